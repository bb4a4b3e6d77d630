import { fixedColumn } from "@pgfixed/drizzle";
import { integer, pgTable, text } from "drizzle-orm/pg-core";

export const invoiceLine = pgTable("invoice_line", {
  id: integer().primaryKey().generatedAlwaysAsIdentity(),
  description: text().notNull(),
  amount: fixedColumn({ precision: 19, scale: 2 }).notNull(),
});
