// Columns that are not NUMERIC, but in which an amount may be put.
import { fixed } from "@pgfixed/core";
import { afterAll, describe, expect, test } from "vitest";
import { client, db, verdict } from "./guard-database.ts";

await db.query(`
  create type band as range (subtype = cents);
  create table other (cash money, coins money[], single real, double float8, count int,
    band band, bands band_multirange, free numrange);
  insert into other (cash) values (0)`);

const write = (assignment, values, shown, options) =>
  verdict(`update other set ${assignment}`, values, {
    ...options,
    read: `select ${shown} from other`,
  });

const german = await db
  .query("select set_config('lc_monetary', 'de_DE.UTF-8', true)")
  .catch(() => false);
afterAll(() => client.query("reset lc_monetary"));

describe.each(["C", "de_DE.UTF-8"])(
  "a Fixed for a money column, under lc_monetary=%s",
  (locale) => {
    test.skipIf(locale !== "C" && !german).each(["check", "allow"])(
      "reads back unchanged or fails: %s",
      async (computed) => {
        await client.query(`set lc_monetary = '${locale}'`);
        for (const value of ["$1", "cash + $1", "coalesce($1, cash)", "$1::money"]) {
          const put = (text) =>
            write(`cash = ${value}`, [fixed(text)], "cash::numeric", { computed });
          expect(await put("12.50")).toBe("12.50");
          expect(await put("12.505")).toBe("SCALE_EXCEEDED");
        }
        expect(await write("coins = $1", [[fixed("12.50")]], "coins")).toBe("UNCHECKED_WRITE");
      },
    );
  },
);

test.each([
  ["single", "12.5", "12.5"],
  ["single", "12345.67", "12345.67"],
  ["single", "123456.78", "123456.78"],
  ["single", "1234567.89", "PRECISION_EXCEEDED"],
  ["double", "0.10", "0.1"],
  ["double", "12345678901234.56", "12345678901234.56"],
  ["double", "12345678901234567.89", "PRECISION_EXCEEDED"],
  ["double", "1e400", "PRECISION_EXCEEDED"],
])(
  "a Fixed for the float column %s reads back unchanged or is refused: %s",
  async (column, value, outcome) => {
    for (const form of ["$1", "coalesce($1::numeric, 0)"]) {
      expect(await write(`${column} = ${form}`, [fixed(value)], `${column}::text`)).toBe(outcome);
    }
  },
);

test("other writes to float and integer columns are left to Postgres", async () => {
  expect(await write("single = $1", [1234567.89], "single::text")).toBe("1.2345679e+06");
  expect(await write("double = 1 / 3.0, count = 7 / 2 + 0.4", [], "count")).toBe("3");
  expect(await write("cash = $1", ["12"], "cash::numeric")).toBe("12.00");
});

test.each([
  ["band = $1", (v) => `[1,${v})`],
  ["band = $1::band", (v) => `["1","${v}"]`],
  ["band = band(1, $1)", (v) => v],
  ["band = band(1, $1::numeric * (count is null)::int, '[]')", (v) => v],
  ["bands = $1", (v) => `{[0,0.5), [1,${v})}`],
  ["bands = band_multirange(band(1, $1))", (v) => v],
])("a bound of a range over a domain is checked: %s", async (assignment, wrap) => {
  const shown = "coalesce(upper(band), upper(bands))";
  expect(await write(assignment, [wrap("2.25")], shown)).toBe("2.25");
  expect(await write(assignment, [wrap("2.255")], shown)).toBe("SCALE_EXCEEDED");
});

test("a range that is stored, empty or over bare numeric passes", async () => {
  expect(
    await write("band = band, bands = $1, free = $2", ["{}", "[1,2.255)"], "upper(free)"),
  ).toBe("2.255");
  expect(await write("band = 'empty'", [], "band")).toBe("empty");
  expect(await write("band = free::text::band", [], "band")).toBe("UNCHECKED_WRITE");
});

test("a strict column's own refusal, of a write in a function, is a FixedError too", async () => {
  await db.query(`
    create domain strict_a_19_2 as numeric check (value = trunc(value, 2) and abs(value) < 1e17);
    create table strict (a strict_a_19_2, c numeric,
      b numeric constraint b_numeric_19_2 check (b = trunc(b, 2) and abs(b) < 1e17),
      constraint strict_2026_1_check check (c > 0))`);
  const inside = (column, value) =>
    verdict(`do $$ begin insert into strict (${column}) values (${value}); end $$`);
  expect(await inside("a", 1.005)).toBe("SCALE_EXCEEDED");
  expect(await inside("b", 1.005)).toBe("SCALE_EXCEEDED");
  await expect(inside("c", -1)).rejects.toMatchObject({ code: "23514" });
});
