import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { expect, test } from "vitest";
import { pgfixed } from "./run.ts";

const db = await testDatabase();

test("half a million rows and their remarks import in a heap of 32 MB", async () => {
  await db.query("create table entry (day date, memo text, amount numeric(19,2))");
  const rows = "2025-03-14,Quill Cafe,-4.50\n2025-03-15,Larch Tools,1.25\n,at the till\n";
  const { json } = await pgfixed("import - --table entry --totals-row skip --json".split(" "), {
    env: { DATABASE_URL: db.url, NODE_OPTIONS: "--max-old-space-size=32" },
    input: `day,memo,amount\n${rows.repeat(250_000)}`,
  });
  expect(json).toMatchObject({ rows: 500_000, totals: { amount: "-812500.00" } });
});
