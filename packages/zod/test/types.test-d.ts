import { type Fixed, fixed, numeric } from "@pgfixed/core";
import { fixedColumn } from "@pgfixed/drizzle";
import { fixedRefinements, fixedSchema } from "@pgfixed/zod";
import { sql } from "drizzle-orm";
import { jsonb, pgTable, text } from "drizzle-orm/pg-core";
import { createInsertSchema, createSelectSchema, createUpdateSchema } from "drizzle-zod";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

const money = () => fixedColumn({ precision: 19, scale: 2 });
const entry = pgTable("entry", {
  amount: money().notNull(),
  fee: money().notNull().default(fixed("0.00")),
  rate: fixedColumn({ precision: 12, scale: 6 }),
  parts: money().array().notNull(),
  doubled: money().generatedAlwaysAs(sql`amount * 2`),
  tags: text().array(),
  details: jsonb(),
});
const refinements = fixedRefinements(entry);

test("the scale is in the output", () => {
  const payment = z.object({ amount: fixedSchema(numeric(19, 2)), any: fixedSchema(numeric()) });
  expectTypeOf(payment.parse({})).toEqualTypeOf<{ amount: Fixed<2>; any: Fixed }>();
});

test("only the Fixed columns are refined", () => {
  expectTypeOf<keyof typeof refinements>().toEqualTypeOf<"amount" | "fee" | "rate" | "parts">();
});

test("what an insert schema gives can be inserted", () => {
  const schema = createInsertSchema(entry, refinements);
  const input: z.input<typeof schema> = { amount: "1", parts: [] };
  expectTypeOf(schema.parse(input)).toExtend<typeof entry.$inferInsert>();
  expectTypeOf(schema.parse(input).parts).toEqualTypeOf<Fixed<2>[]>();
  // @ts-expect-error: the amount is missing
  const _: z.input<typeof schema> = { parts: [] };
});

test("select and update schemas take the same refinements", () => {
  const row = createSelectSchema(entry, refinements).parse({});
  expectTypeOf(row.rate).toEqualTypeOf<Fixed<6> | null>();
  expectTypeOf(row.fee).toEqualTypeOf<Fixed<2>>();
  const change = createUpdateSchema(entry, refinements).parse({});
  expectTypeOf(change.amount).toEqualTypeOf<Fixed<2> | undefined>();
});
