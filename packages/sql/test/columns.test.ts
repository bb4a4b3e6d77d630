import { fixed, numeric } from "@pgfixed/core";
import { quoteName } from "@pgfixed/sql";
import * as sql from "@pgfixed/sql/internal";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { describe, expect, test } from "vitest";

const db = await testDatabase();
const column = { name: "entry.amount", type: numeric(5, 2) };
const refused = (code) => expect.objectContaining({ code, column: "entry.amount" });

async function resolved(columns) {
  await db.query(`drop table if exists t; create table t (${columns.map((c, i) => `c${i} ${c}`)})`);
  const rows = await db.query(`
    select n.*, a.atttypmod from pg_attribute a join (${sql.NUMERIC_TYPES_QUERY}) n
      on n.oid::oid = a.atttypid
    where a.attrelid = 't'::regclass order by a.attnum`);
  return rows
    .map((row) => sql.resolveNumeric(row, row.atttypmod))
    .map(({ type, array, strict }) => `${strict ? "strict " : ""}${type.sql}${array ? "[]" : ""}`);
}

describe("a column's type", () => {
  test("is read from its typmod", async () => {
    const types = ["numeric", "numeric(19,4)", "numeric(1000,1000)", "numeric(5,2)[]"];
    if (db.version >= 15) types.push("numeric(5,-2)", "numeric(2,4)", "numeric(1,-1000)");
    expect(await resolved([...types, "integer", "money", "float8[]"])).toEqual(types);
  });

  test("is seen through domains and arrays", async () => {
    await db.query(`create domain a as numeric(9,3); create domain b as a check (value > 0);
      create domain c as b[]; create domain d as numeric(7,1)[]`);
    expect(await resolved(["b", "b[]", "c", "d"])).toEqual([
      "numeric(9,3)",
      "numeric(9,3)[]",
      "numeric(9,3)[]",
      "numeric(7,1)[]",
    ]);
  });

  test("is known as strict where the domain's check is not validated", async () => {
    await db.query(`create domain late as numeric;
      alter domain late add check (${sql.strictCheck(numeric(19, 2))}) not valid`);
    expect(await resolved(["late"])).toEqual(["strict numeric(19,2)"]);
  });

  test.each([
    [19, 2],
    [4, 4],
    [2, 4],
    [5, -2],
    [78, 0],
  ])("is known for a strict numeric(%i,%i), which refuses what does not fit", async (p, s) => {
    const type = numeric(p, s);
    const name = quoteName(`strict ${p} ${s}`);
    await db.query(`create domain ${name} as numeric check (${sql.strictCheck(type)})`);
    expect(await resolved([name])).toEqual([`strict ${type.sql}`]);
    const put = (value) => db.query("insert into t values ($1)", [`${value}`]);
    await put(type.max);
    for (const value of [type.max.add(`1e${-s}`), fixed(`5e${-s - 1}`), "NaN", "Infinity"]) {
      await expect(put(value)).rejects.toMatchObject({ code: "23514" });
    }
  });
});

describe("a write", () => {
  test.each([
    [fixed("1.500"), "1.50"],
    [" 7 ", "7.00"],
    [7n, "7.00"],
    [null, null],
    [[[fixed("1.1"), null]], "{{1.10,NULL}}"],
    ['{ "1.1" , null }', "{1.10,NULL}"],
    ["[0:1]={1,2}", "[0:1]={1.00,2.00}"],
    [[], "{}"],
  ])("of %o is sent as %s", (value, text) => expect(sql.encodeWrite(value, column)).toBe(text));

  test.each([
    ["1.005", "SCALE_EXCEEDED"],
    ["{1,{1.005}}", "SCALE_EXCEEDED"],
    [[1000], "PRECISION_EXCEEDED"],
    [0.5, "LOSSY_SOURCE"],
    ["NaN", "NOT_FINITE"],
    ["{1,}", "INVALID_DECIMAL"],
    ["{1} 2", "INVALID_DECIMAL"],
    ["{".repeat(100_000), "LIMIT_EXCEEDED"],
  ])("is refused with its column (%#)", (value, code) => {
    expect(() => sql.encodeWrite(value, column)).toThrow(refused(code));
  });
});

test("a read comes at the declared scale, or is refused", () => {
  const read = (raw) => sql.decodeRead(raw, 2, column.name);
  expect(read("[2:3]={1.5,NULL}")).toStrictEqual([fixed("1.50"), null]);
  expect(read(fixed("1.500"))).toStrictEqual(fixed("1.50"));
  expect(() => read("1.005")).toThrow(refused("SCALE_EXCEEDED"));
  expect(() => read([1])).toThrow(refused("LOSSY_SOURCE"));
});

test.each(["on", "off"])("text stays text with standard_conforming_strings %s", async (setting) => {
  const text = `a'b\\'; "c".$1 --`;
  await db.query(`set standard_conforming_strings = ${setting}`);
  const rows = await db.query(`select ${sql.quoteLiteral(text)} as ${quoteName(text)}`);
  await db.query("reset standard_conforming_strings");
  expect(rows).toEqual([{ [text]: text }]);
});
