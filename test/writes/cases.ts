// Ordinary ledger writes, each with its right outcome. The twin database has the same tables with
// bare `numeric` columns, so what it stores is the exact result.
import fs from "node:fs";
import path from "node:path";
import { testDatabase } from "@pgfixed/test-postgres/vitest";

const file = (name) => fs.readFileSync(path.join(import.meta.dirname, name), "utf8");
export const schema = file("schema.sql");

export const ledger = await testDatabase();
const twin = await testDatabase();
/** The statements name the schemas `public` and `billing`, so they need a whole database. */
export const runnable = ledger.schema === "public";
if (runnable) {
  await ledger.query(schema);
  await twin.query(schema.replace(/numeric\(\d+,\d+\)/g, "numeric"));
}

export const snapshot = async (db = ledger) => (await db.query("table snapshot"))[0].rows;
export const seeded = runnable ? await snapshot() : "";

const SINCE = [
  [/^merge/, 15],
  [/1_000/, 16],
  [/json_table|json_value/, 17],
  [/returning old/, 18],
];

export const cases = [];
for (const each of runnable ? JSON.parse(file("writes.json")) : []) {
  if (SINCE.some(([syntax, version]) => syntax.test(each.sql) && ledger.version < version))
    continue;
  await twin.query(each.exact ?? each.sql, each.params);
  cases.push({ ...each, right: await snapshot(twin) });
  await twin.query("call seed()");
}
