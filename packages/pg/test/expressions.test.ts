import { fixed, numeric } from "@pgfixed/core";
import { avg, column, divide, exact, max, round, sql, sum, total } from "@pgfixed/pg";
import { quoteName } from "@pgfixed/sql";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { expect, test } from "vitest";
import { openPool, outcome } from "./connections.ts";

const db = await testDatabase();
await db.query(`
  create table entry (id int, book int, amount numeric(19,2), list numeric(19,2)[]);
  insert into entry values (1, 1, 1.10, '{1.10}'), (2, 1, 2.20, null), (3, 2, -10.05, null)`);

const cents = { scale: 2, rounding: "halfEven" };
const values = async (text, parameters) =>
  (await openPool(db).query({ text, values: parameters, rowMode: "array" })).rows.flat();

test("1.10 and 2.20 sum to 3.30 at scale 2", async () => {
  const sums = await values(`select ${sum(column("e", "amount"))} from entry e where book = 1`);
  expect(sums).toStrictEqual([fixed("3.30")]);
});

test("helpers nest, and stand in GROUP BY queries, HAVING and ORDER BY", async () => {
  const third = divide(sum("amount"), 3, cents);
  const text = `select ${third} from entry group by book having ${max("id")} > $1 order by ${third}`;
  expect(await values(text, [fixed("0.5")])).toEqual([fixed("-3.35"), fixed("1.10")]);
});

test("a filter and a window are SQL, and may have parameters", async () => {
  const options = { filter: sql`amount > $1`, over: sql`order by id rows ${1} preceding` };
  const text = `select ${total("amount", { scale: 2, ...options })}, ${avg("id", { ...cents, over: "w" })}
    from entry window w as (partition by book) order by id`;
  expect((await values(text, [0])).join(" ")).toBe("1.10 1.50 3.30 1.50 2.20 3.00");
});

test("a negative operand does not start a comment", async () => {
  expect(await values(`select ${round(sql`1-${fixed("-0.125")}`, cents)}`)).toEqual([
    fixed("1.12"),
  ]);
});

test("exact checks an array element by element", async () => {
  const list = exact(sql`array[amount * $1]`, numeric(19, 2), { array: true });
  const text = `update entry set list = ${list} where id = 1 returning list`;
  expect(await values(text, ["1.5"])).toEqual([[fixed("1.65")]]);
  expect(await outcome(values(text, ["1.05"]))).toBe("SCALE_EXCEEDED");
});

test.each([
  ["a float", () => divide("amount", 0.5, cents), "LOSSY_SOURCE"],
  [
    "an object that poses as SQL",
    () => sum({ sql: "1); drop table entry; --" }),
    "INVALID_ARGUMENT",
  ],
  ["sql called with a string", () => sql("amount"), "INVALID_ARGUMENT"],
  ["a total with no scale", () => total("amount"), "INVALID_ARGUMENT"],
])("%s is refused", (_, build, code) => {
  expect(build).toThrow(expect.objectContaining({ code }));
});

test.each(['a"b', "a.b", "net amount", "__proto__", "it's; --", "Größe"])(
  "%s stays a name",
  async (name) => {
    const pool = openPool(db);
    const quoted = quoteName(name);
    await pool.query(`create table ${quoted} (${quoted} numeric(5,2))`);
    const insert = (value) => pool.query(`insert into ${quoted} values ($1) returning *`, [value]);
    expect(Object.entries((await insert("8.7")).rows[0])).toEqual([[name, fixed("8.70")]]);
    await expect(insert("1000.00")).rejects.toMatchObject({
      code: "PRECISION_EXCEEDED",
      column: `${name}.${name}`,
    });
    const text = `select ${sum(name)}, ${sum(column(name, name))}, ${sum(sql`2 * ${name}`)} from ${quoted}`;
    expect((await values(text)).join(" ")).toBe("8.70 8.70 17.40");
  },
);

test("exact checks rows that are sent as JSON", async () => {
  const insert = `insert into entry (id, amount) select id, ${exact("amount", numeric(19, 2))}
    from jsonb_to_recordset($1) as r (id int, amount numeric) returning amount`;
  const rows = (amount) => [JSON.stringify([{ id: 9, amount: fixed(amount) }])];
  expect(await outcome(values(insert, rows("1.005")))).toBe("SCALE_EXCEEDED");
  const big = "12345678901234567.89";
  expect(await values(insert, rows(big))).toStrictEqual([fixed(big)]);
});

test("a result has the scale that was stated, or is refused", async () => {
  const select = (helper, scale) =>
    values(`select ${helper("amount", { scale })} from entry where id = 3`);
  for (const helper of [sum, max, total]) {
    expect(await select(helper, 3)).toStrictEqual([fixed("-10.050")]);
    expect(await outcome(select(helper, 1))).toBe("SCALE_EXCEEDED");
  }
});

test.each([
  ["a quotient", sql`amount / 12 * 3`],
  ["a cast to a float", sql`cast(rate as double precision)`],
  ["Postgres's avg", sql`(select avg(amount) from entry where id > 1)`],
  ["a result of a case", sql`case when id > 1 then amount / 3 end`],
])("a helper refuses %s, which Postgres would round first", (_, operand) => {
  const lossy = expect.objectContaining({ code: "LOSSY_SOURCE" });
  expect(() => round(operand, { scale: 2, rounding: "floor" })).toThrow(lossy);
  expect(() => divide(1, operand, { scale: 2 })).toThrow(lossy);
  expect(() => sum(operand)).toThrow(lossy);
  expect(() => exact(operand, numeric(19, 2))).toThrow(/operand of exact/);
});

test.each([
  ["an integer division", sql`n / 100`, "1900", "19.00", "1999"],
  ["a rounded one", sql`round(n / 100, 2)`, "1900", "19.00", "1999"],
  ["a cast that narrows", sql`(n * 0.001)::numeric(19,2)`, "1990", "1.99", "1999"],
  ["a cast to an integer", sql`(n * 0.5)::int`, "4", "2.00", "3"],
])("%s in a helper's operand is exact or fails", async (_, operand, good, result, bad) => {
  const value = round(operand, { scale: 2, rounding: "halfEven" });
  const select = (n) => values(`select ${value} from (select ${n} as n) s`);
  expect(await select(good)).toStrictEqual([fixed(result)]);
  expect(await outcome(select(bad))).toBe("SCALE_EXCEEDED");
});

test("a float under a cast in a helper's operand keeps every digit", async () => {
  const value = round(sql`(n * x)::numeric + x::numeric`, { scale: 2, rounding: "floor" });
  const from = "(select 12345678901234567.89 as n, '12345.67'::real as x) s";
  expect(await values(`select ${value} from ${from}`)).toStrictEqual([
    fixed("152415677640604580108.20"),
  ]);
});

test.each([
  ["round", (x, rounding) => round(x, { scale: 2, rounding })],
  ["divide", (x, rounding) => divide(x, 1, { scale: 2, rounding })],
  ["exact", (x) => exact(sql`${x} + 0`, numeric(19, 2))],
])("the SQL of nested %s helpers grows linearly", async (_, helper) => {
  for (const rounding of [undefined, "halfEven", "halfOdd", "expand", "floor", "halfCeil"]) {
    for (const operand of [sql`1.25`, sql`sum(1.25) over ()`]) {
      const nested = (depth) => (depth === 0 ? operand : helper(nested(depth - 1), rounding));
      const [a, b, c] = [8, 16, 24].map((depth) => nested(depth).sql.length);
      expect(c - b).toBe(b - a);
      expect(a).toBeLessThan(6000);
      expect(await values(`select ${nested(24)}`)).toStrictEqual([fixed("1.25")]);
    }
  }
});

test.each([
  ["a named rounding", sql`round(10 / 3.0, 2)`, "3.33"],
  ["a condition", sql`case when 10 / 3.0 > 3 then 1.5 end`, "1.50"],
  ["a subquery's condition", sql`(select 2.5 where 1 / 2 = 0)`, "2.50"],
  ["text", sql`length('a/b') /* a/b */`, "3.00"],
])("a division in %s is no cause to refuse", async (_, operand, expected) => {
  const [row] = await db.query(`select ${round(operand, { scale: 2 })} as value`);
  expect(row.value).toBe(expected);
});
