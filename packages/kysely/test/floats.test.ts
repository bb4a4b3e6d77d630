// Postgres picks the float form of a function for an integer or a parameter, and a float beside an
// amount makes the amount one. The balance here has more digits than a float holds.
import { fixed, numeric } from "@pgfixed/core";
import { exact, round } from "@pgfixed/kysely";
import { sql } from "kysely";
import { beforeEach, describe, expect, test } from "vitest";
import { BIG, ledger, POOLS, refused } from "./ledger.ts";

const { witness, connect, stored } = await ledger();
beforeEach(() => witness.query(`update account set balance = ${BIG}`));

const money = numeric(19, 2);
const cents = { scale: 2, rounding: "halfEven" };
const FLOAT = sql`date_part('day', date '2025-01-01')`;
const balance = async () => (await stored("balance", "account"))[0];

describe.each(Object.entries(POOLS))("on a pool with %s", (_, pool) => {
  const db = connect({ pool });
  const set = async (value) =>
    db.updateTable("account").set("balance", value).where("id", "=", 1).execute();

  describe.each([
    ["abs of a Fixed", sql`abs(${fixed("-1.00")})`],
    ["abs of a number", sql`abs(${-1})`],
    ["abs of a string", sql`abs((${"-1.00"}))`],
    ["abs of a quoted literal", sql`abs('-1')`],
    ["a plus sign", sql`+${"1"}`],
    ["a minus sign", sql`-${"-1"}`],
    ["floor of an integer column", sql`floor(id)`],
    ["sign of an integer column", sql`sign(id)`],
    ["floor of a float", sql`floor(${FLOAT})`],
    ["round of a string", sql`round(${"1.2"})`],
    ["ceil of a quotient", sql`ceil(id / 3.0)`],
    ["a case", sql`case when id / 3.0 > 0 then floor(id) else 0 end`],
    ["a case of values", sql`case when id = 1 then ${fixed("1.00")} else ${fixed("2.00")} end`],
    [
      "a built case of values",
      db.case().when("id", "=", 1).then(fixed("1.00")).else(fixed("2")).end(),
    ],
    ["the least of values", sql`least(${fixed("1.00")}, ${fixed("2.00")})`],
    ["a built least of values", db.fn("least", [sql.val(fixed("1.00")), sql.val(fixed("2.00"))])],
    ["a built call", db.fn("floor", ["id"])],
    ["a built call of a value", db.fn("abs", [sql.val("-1")])],
    ["an integer times a Fixed", sql`id * ${fixed("0.25")} * 4`],
    ["a subquery with a division in its condition", sql`(select id from entry where id / 2.0 < 1)`],
  ])("adding %s keeps every digit", (_, one) => {
    const sum = sql`balance + ${one}`;
    test.each([
      ["in a write", sum],
      ["in exact", exact(sum, money)],
      ["in round", round(sum, cents)],
    ])("%s", async (_, value) => {
      await set(value);
      expect(await balance()).toBe("12345678901234568.89");
    });
  });

  test("a case of values is written by itself", async () => {
    await set((eb) => eb.case().when("id", "=", 1).then(fixed("1.50")).else(fixed("2.50")).end());
    expect(await balance()).toBe("1.50");
  });

  const built = (one) => (eb) =>
    eb
      .selectFrom("account as a")
      .select((inner) => inner("a.balance", "+", one).as("x"))
      .where("a.id", "=", 1);

  const [WHOLE, NEXT] = ["12345678901234567.00", "12345678901234568.89"];
  test.each([
    ["a product", sql`balance * ${FLOAT}`, BIG],
    ["a cast of one", sql`(balance * ${FLOAT})::numeric`, BIG],
    ["a cast of one, as a call", sql`cast(balance * ${FLOAT} as numeric)`, BIG],
    ["the floor of one", sql`floor(balance * ${FLOAT})`, WHOLE],
    ["a built floor", (eb) => eb.fn("floor", [eb("balance", "*", FLOAT)]), WHOLE],
    ["a built cast", (eb) => round(eb.cast(eb("balance", "*", FLOAT), "numeric"), cents), BIG],
    ["a built choice", (eb) => eb.fn("floor", [eb.fn.coalesce("balance", FLOAT)]), WHOLE],
    ["the floor of a Fixed times one", sql`floor(${fixed(BIG)} * ${FLOAT})`, WHOLE],
    ["exact", exact(sql`balance * ${FLOAT}`, money), BIG],
    ["a built subquery", built(sql`floor(a.id)`), NEXT],
    ["a built subquery with a parameter", built(sql`abs(${fixed("1.00")})`), NEXT],
  ])("a float in the arithmetic of %s changes no digit", async (_, value, expected) => {
    await set(value);
    expect(await balance()).toBe(expected);
  });

  test("a sum of an undeclared float changes no digit on its way through a text", async () => {
    await witness.query(`create table if not exists legacy as
      select 12345.67::real as cost, date '2025-01-01' as due`);
    await set(sql`(select round((1e15::bigint + cost)::text::numeric, 2) from legacy)`);
    expect(await balance()).toBe("1000000000012345.67");
    await set(sql`(select replace((due + 1)::text, '-', '')::numeric from legacy)`);
    expect(await balance()).toBe("20250102.00");
  });

  test("a fractional number or NaN is refused even where the result is rounded", async () => {
    const lossy = refused("LOSSY_SOURCE", "account.balance");
    await expect(set(sql`round(balance * ${0.1}, 2)`)).rejects.toMatchObject(lossy);
    await expect(set(sql`round(balance * ${"NaN"}, 2)`)).rejects.toMatchObject(
      refused("NOT_FINITE"),
    );
    expect(() => round(sql`balance * (1 + ${0.1})`, cents)).toThrow(/float 0\.1/);
  });
});
