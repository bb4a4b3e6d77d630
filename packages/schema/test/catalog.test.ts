import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { expect, test } from "vitest";
import { findColumn, findTable } from "../src/catalog.ts";
import { describeType } from "../src/column-type.ts";
import { poolOn } from "./project.ts";

const db = await testDatabase();
const pool = poolOn(db.url);

await db.query(`
  create domain price as numeric(12,3);
  create domain list_price as price not null;
  create domain cents as int8;
  create domain exact_2 as numeric check (value = trunc(value, 2) and abs(value) < 1e17);
  create table kinds (a numeric(19,2), b numeric, c list_price, d price[], e exact_2, f float4[],
    g money, h cents, i varchar(9), j point, k int2vector);
  create table "Line item" ("net.amount" numeric, "Total" numeric(5,1), total numeric(5,2));`);

test("sees through domains and arrays to what a column holds", async () => {
  const columns = await findTable(pool, "kinds");
  expect(columns.map(({ type }) => [type.kind, describeType(type)])).toEqual([
    ["numeric", "numeric(19,2)"],
    ["numeric", "numeric"],
    ["numeric", "numeric(12,3)"],
    ["numeric", "numeric(12,3)[]"],
    ["numeric", "numeric(19,2) strict"],
    ["float", "real[]"],
    ["money", "money"],
    ["integer", "cents"],
    ["text", "character varying(9)"],
    ["other", "point"],
    ["other", "int2vector"],
  ]);
  expect(columns.filter((column) => column.notNull).map((column) => column.name)).toEqual(["c"]);
});

test.each([
  ["KINDS.A", "kinds.a"],
  [`${db.schema}.kinds.a`, "kinds.a"],
  ['"Line item"."net.amount"', '"Line item"."net.amount"'],
  ["Line item.Total", '"Line item".Total'],
  ["Line item.TOTAL", '"Line item".total'],
])("finds %s", async (name, label) => {
  expect((await findColumn(pool, name)).label).toBe(label);
});

test.each([
  ["kinds", /Give TABLE\.COLUMN/],
  ["a.b.c.d", /Give TABLE\.COLUMN/],
  ["kinds..a", /is not a name/],
  ['"KINDS".a', /no table KINDS/],
  ["elsewhere.kinds.a", /Did you mean \w+\.kinds\?/],
  ["kinds.z", /The table has: a, b, c/],
])("refuses %s", async (name, message) => {
  await expect(findColumn(pool, name)).rejects.toThrow(message);
});
