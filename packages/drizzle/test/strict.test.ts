import { fixed } from "@pgfixed/core";
import { fixedColumn, withFixed } from "@pgfixed/drizzle";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { check, getTableConfig, PgDialect, pgTable } from "drizzle-orm/pg-core";
import { afterAll, expect, test } from "vitest";

const server = await testDatabase();
const db = withFixed(drizzle(server.url));
afterAll(() => db.$client.end());

const strict = (name) => fixedColumn(name, { precision: 19, scale: 2, strict: true });
const entry = pgTable(
  "entry",
  { unitPrice: strict("unitPrice"), parts: strict("parts").array() },
  (t) => [check("positive", sql`${t.unitPrice} > 0`)],
);

test("a strict column is a bare numeric, with a check beside the table's own", async () => {
  const { columns, checks } = getTableConfig(entry);
  expect(checks.map(({ name }) => name)).toEqual([
    "positive",
    "unit_price_numeric_19_2",
    "parts_numeric_19_2",
  ]);
  expect(columns[0].getSQLType()).toBe("numeric");

  const conditions = checks.map(({ value }) => `check (${new PgDialect().sqlToQuery(value).sql})`);
  await server.query(`create table entry ("unitPrice" numeric, parts numeric[], ${conditions});
    insert into entry values (1.5, '{2}')`);
  for (const row of ["1.005, null", "1, '{1.005}'"]) {
    await expect(server.query(`insert into entry values (${row})`)).rejects.toThrow(
      "violates check",
    );
  }
  expect(await db.select().from(entry)).toStrictEqual([
    { unitPrice: fixed("1.50"), parts: [fixed("2.00")] },
  ]);
});

test("a table with no third argument gets its check too", () => {
  expect(getTableConfig(pgTable("t", { a: strict("a") })).checks).toHaveLength(1);
});

test("a strict column needs a precision", () => {
  expect(() => fixedColumn({ strict: true })).toThrow("needs a precision");
});
