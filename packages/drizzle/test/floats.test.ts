// Postgres picks the float form of a function for an integer or a parameter, and a float beside an
// amount makes the amount one. The balance here has more digits than a float holds.
import { fixed, numeric } from "@pgfixed/core";
import { exact, round, withFixed } from "@pgfixed/drizzle";
import { withFixed as guardedPool } from "@pgfixed/pg";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import pg from "pg";
import { afterAll, beforeEach, describe, expect, test } from "vitest";
import { account, BIG, drivers, expectRefusal, RESET } from "./ledger.ts";

const server = await testDatabase();
const pool = guardedPool(new pg.Pool({ connectionString: server.url, max: 2 }));
afterAll(() => pool.end());
beforeEach(() => server.query(RESET));

const { id, balance } = account;
const stored = async () => (await server.query("select balance from account"))[0].balance;
const ONE = sql`date_part('day', date '2025-01-01')`;

describe.each([
  ...drivers(server.url),
  { name: "a withFixed pool", connect: () => drizzle({ client: pool }) },
])("on $name", ({ connect }) => {
  const db = withFixed(connect());
  const set = (value) => db.update(account).set({ balance: value });

  test.each([
    ["abs of a number", sql`abs(${-1})`],
    ["abs of a string", sql`abs((${"-1.00"}))`],
    ["a plus sign", sql`+${"1"}`],
    ["a minus sign", sql`-${"-1"}`],
    ["floor of an integer column", sql`floor(${id})`],
    ["round of a string", sql`round(${"1.2"})`],
    ["ceil of a quotient", sql`ceil(${id} / 3.0)`],
  ])("adding %s keeps every digit", async (_, one) => {
    await set(sql`${balance} + ${one}`);
    expect(await stored()).toBe("12345678901234568.89");
  });

  test("so does adding abs of a placeholder", async () => {
    const add = set(sql`${balance} + abs(${sql.placeholder("delta")})`).prepare("add");
    await add.execute({ delta: fixed("-1.00") });
    expect(await stored()).toBe("12345678901234568.89");
  });

  test("so does adding a float that was rounded to an integer", async () => {
    await set(sql`${balance} + floor(${ONE})`);
    expect(await stored()).toBe("12345678901234568.89");
  });

  const WHOLE = "12345678901234567.00";
  test.each([
    ["a product", sql`${balance} * ${ONE}`, BIG],
    ["a subquery", sql`(select balance + floor(id) from account)`, "12345678901234568.89"],
    ["the floor of a product", sql`floor(${balance} * ${ONE})`, WHOLE],
    ["the floor of a Fixed times one", sql`floor(${fixed(BIG)} * ${ONE})`, WHOLE],
    [
      "a cast in round",
      round(sql`(${balance} * ${ONE})::numeric`, { scale: 2, rounding: "ceil" }),
      BIG,
    ],
    ["exact", exact(sql`${balance} * ${ONE}`, numeric(19, 2)), BIG],
  ])("a float in the arithmetic of %s is made NUMERIC", async (_, value, result) => {
    expect(await set(value).returning({ balance })).toStrictEqual([{ balance: fixed(result) }]);
    expect(await stored()).toBe(result);
  });

  test("a Fixed in a helper's template is numeric, whatever stands beside it", async () => {
    const delta = sql`abs(${fixed("-0.25")}) + ${id} * ${fixed("0.75")}`;
    await set(exact(sql`${balance} + ${delta}`, numeric(19, 2)));
    expect(await stored()).toBe("12345678901234568.89");
  });

  test("a fractional number or NaN is refused even where the result is rounded", async () => {
    const cents = { scale: 2, rounding: "halfEven" };
    await expectRefusal(() => set(sql`round(${balance} * ${0.1}, 2)`), "LOSSY_SOURCE");
    await expectRefusal(() => set(sql`round(${balance} * ${"NaN"}, 2)`), "NOT_FINITE");
    await expectRefusal(() => set(round(sql`${balance} * (1 + ${0.1})`, cents)), "LOSSY_SOURCE");
  });
});
