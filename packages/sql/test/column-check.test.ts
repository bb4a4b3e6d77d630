import { fixed, numeric } from "@pgfixed/core";
import { quoteName } from "@pgfixed/sql";
import { columnCheck, columnCheckName, parseColumnCheck } from "@pgfixed/sql/internal";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import pg from "pg";
import { afterAll, expect, test } from "vitest";

const db = await testDatabase();
const client = new pg.Client({ connectionString: db.url });
await client.connect();
afterAll(() => client.end());

async function definition(columns, check, settings = "") {
  await client.query(`drop table if exists t; create table t (${columns}, check (${check}))`);
  const results = await client.query(`select 1; ${settings}
    select pg_get_constraintdef(oid) as text from pg_constraint where conrelid = '${db.schema}.t'::regclass`);
  return results.at(-1).rows[0].text;
}
const put = (value) => client.query("insert into t values ($1)", [`${value}`]);

test.each([
  [19, 2],
  [4, 4],
  [2, 4],
  [5, -2],
  [78, 0],
])(
  "the check of a strict numeric(%i,%i) is read back, and refuses what does not fit",
  async (p, s) => {
    const type = numeric(p, s);
    const text = await definition("amount numeric", columnCheck("amount", type));
    expect(parseColumnCheck(text, "amount")?.sql).toBe(type.sql);
    expect(parseColumnCheck(text, "fee")).toBeUndefined();
    await put(type.max);
    for (const value of [type.max.add(`1e${-s}`), fixed(`5e${-s - 1}`), "NaN", "Infinity"]) {
      await expect(put(value)).rejects.toMatchObject({ code: "23514" });
    }
  },
);

test("the check of a strict array covers each element", async () => {
  const text = await definition("amount numeric[]", columnCheck("amount", numeric(5, 2), true));
  expect(parseColumnCheck(text, "amount")?.sql).toBe("numeric(5,2)");
  for (const value of ["{}", "{{999.99,NULL},{1.500,0}}", "[0:0]={1}"]) await put(value);
  for (const value of ["{1,1.005}", "{{1},{NaN}}", "{1000}", "{Infinity}"]) {
    await expect(put(value)).rejects.toThrow(/violates check|overflow/);
  }
});

test.each(["unitPrice", 'a "b" (c)', "trunc", "numeric", "VALUE", "AND", "it's", "größe", "e17"])(
  "a column named %s is known by its check, however Postgres quotes",
  async (name) => {
    for (const settings of ["", "set local quote_all_identifiers = on;"]) {
      for (const array of [false, true]) {
        const column = `${quoteName(name)} numeric${array ? "[]" : ""}`;
        const check = columnCheck(quoteName(name), numeric(19, 2), array);
        const text = await definition(column, check, settings);
        expect(parseColumnCheck(text, name)?.sql).toBe("numeric(19,2)");
      }
    }
  },
);

test("the check is known where the search path hides the built-in functions", async () => {
  const hide = `create function ${db.schema}.abs(numeric) returns numeric language sql as 'select 0';
    create operator ${db.schema}.< (leftarg = numeric, rightarg = numeric, function = numeric_gt);
    set local search_path = ${db.schema}, pg_catalog;`;
  const text = await definition("a numeric", columnCheck("a", numeric(9, 2)), hide);
  expect(text).toContain("pg_catalog.abs");
  expect(parseColumnCheck(text, "a")?.sql).toBe("numeric(9,2)");
});

test.each([
  "a = trunc(a, 2)",
  "a = trunc(a, 2) or abs(a) < 1e17",
  "a = trunc(b, 2) and abs(a) < 1e17",
  "a = trunc(a, 2) and abs(a) < 2e17",
  "a = trunc(a, 2) and abs(a) < 1e17 or b > 0",
  "a = trunc(a::numeric(9,1), 2) and abs(a) < 1e17",
])("check (%s) does not make a column strict", async (check) => {
  expect(parseColumnCheck(await definition("a numeric, b numeric", check), "a")).toBeUndefined();
});

test("a check's name fits Postgres's limit, and tells long names apart", () => {
  const type = numeric(19, 2);
  expect(columnCheckName("unitPrice", type)).toBe("unit_price_numeric_19_2");
  const names = ["a", "b"].map((last) => columnCheckName("é".repeat(31) + last, type));
  expect(names.map((name) => Buffer.byteLength(name) <= 63)).toEqual([true, true]);
  expect(names[0]).not.toBe(names[1]);
});
