import { toPlain } from "@pgfixed/core";
import { db } from "../db";
import { invoiceLine } from "../db/schema";
import { LineForm } from "./line-form";
import { LineTable } from "./line-table";

export const dynamic = "force-dynamic";

export default async function InvoicePage() {
  const lines = await db.select().from(invoiceLine).orderBy(invoiceLine.id);
  return (
    <main>
      <h1>Invoice</h1>
      {/* Only plain data can be passed to a client component. */}
      <LineTable lines={toPlain(lines)} />
      <LineForm />
    </main>
  );
}
