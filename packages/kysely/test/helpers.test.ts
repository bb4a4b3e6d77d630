import { readFileSync } from "node:fs";
import { fixed, numeric } from "@pgfixed/core";
import {
  avg,
  divide,
  exact,
  FixedPlugin,
  max,
  min,
  operand,
  round,
  sum,
  sumProduct,
  total,
  weightedAvg,
} from "@pgfixed/kysely";
import { sharedData } from "@pgfixed/test-postgres/vitest";
import { sql } from "kysely";
import { expect, test } from "vitest";
import { ledger, refused } from "./ledger.ts";

const { witness, connect } = await ledger();
const db = connect();
const entries = db.selectFrom("entry");
const none = entries.where("id", "=", 0);
const halfEven = { scale: 2, rounding: "halfEven" };
const values = async (query, helper) =>
  (await query.select((eb) => helper(eb).as("v")).execute()).map((row) => row.v);

test("the sum of 1.10 and 2.20 is 3.30", async () => {
  await db
    .insertInto("archive")
    .values([{ amount: fixed("1.10") }, { amount: fixed("2.20") }])
    .execute();
  expect(await values(db.selectFrom("archive"), (eb) => sum(eb.ref("amount")))).toStrictEqual([
    fixed("3.30"),
  ]);
});

test.each([
  ["sum of a strict column", (eb) => sum(eb.ref("strict")), "3.50"],
  ["min of a strict column", (eb) => min(eb.ref("strict")), "1.00"],
  ["max at a stated scale", (eb) => max(eb.ref("amount"), { scale: 4 }), "10.1000"],
  ["sum of integers", (eb) => sum(eb.ref("quantity")), "5"],
  ["sumProduct of two scales", (eb) => sumProduct(eb.ref("strict"), eb.ref("fx_rate")), "4.512500"],
  ["sumProduct with integers", (eb) => sumProduct(eb.ref("strict"), eb.ref("quantity")), "9.50"],
  ["sumProduct with a value", (eb) => sumProduct(eb.ref("quantity"), fixed("0.10")), "0.50"],
  ["avg of integers", (eb) => avg(eb.ref("quantity"), { scale: 0, rounding: "halfEven" }), "2"],
  ["weightedAvg", (eb) => weightedAvg(eb.ref("amount"), eb.ref("quantity"), halfEven), "9.50"],
  [
    "a filter",
    (eb) => total(eb.ref("amount"), { filter: eb("amount", ">", operand("9.105")) }),
    "10.10",
  ],
  [
    "nested helpers",
    (eb) => divide(total(round(eb.ref("fx_rate"), halfEven)), eb.fn.countAll(), halfEven),
    "1.50",
  ],
  ["exact of an aggregate", (eb) => exact(sum(eb.ref("amount")), numeric(19, 4)), "19.2000"],
  [
    "round of a quotient, once",
    () => round(sql`max(amount * 0 + 100000000000000000.01) / 3`, { scale: 4, rounding: "floor" }),
    "33333333333333333.3366",
  ],
])("%s", async (_, helper, expected) => {
  expect(await values(entries, helper)).toStrictEqual([fixed(expected)]);
});

test("a window can be built or written", async () => {
  for (const over of [
    (w) => w.partitionBy("account_id").orderBy("id"),
    sql`order by id rows 1 preceding`,
  ]) {
    const running = await values(entries.orderBy("id"), (eb) => total(eb.ref("amount"), { over }));
    expect(running).toStrictEqual([fixed("9.10"), fixed("19.20")]);
  }
});

test("helpers work in GROUP BY, HAVING and ORDER BY", async () => {
  const whole = round(sql.ref("amount"), { scale: 0, rounding: "floor" });
  const credit = total(sql.ref("amount"));
  const query = entries
    .groupBy(whole)
    .having(credit, ">", operand("9.099"))
    .orderBy(credit, "desc");
  expect(await values(query, () => whole)).toStrictEqual([fixed("10"), fixed("9")]);
});

test.each([
  ["an alias", db.selectFrom("entry as e").where("id", "=", 0), "e.fx_rate", "0.0000"],
  ["a subquery", db.selectFrom(none.select("fx_rate as r").as("s")), "r", "0.0000"],
  [
    "a CTE of helpers",
    db
      .with("c", () =>
        none.select((eb) => sumProduct(eb.ref("amount"), eb.ref("quantity")).as("p")),
      )
      .selectFrom("c"),
    "p",
    "0.00",
  ],
  ["an integer column", none, "quantity", "0"],
  ["bare numeric", none, "bare", "0"],
])("total finds the scale of its zero through %s", async (_, query, column, zero) => {
  expect(await values(query, (eb) => total(eb.ref(column)))).toStrictEqual([fixed(zero)]);
});

test("total asks for a scale that it cannot find", async () => {
  const element = sql`list[1]`;
  await expect(values(none, () => total(element))).rejects.toThrow("{ scale: 2 }");
  await expect(
    values(db.withoutPlugins().selectFrom("entry"), (eb) => total(eb.ref("amount"))),
  ).rejects.toThrow("{ scale: 2 }");
  expect(await values(none, () => total(element, { scale: 2 }))).toStrictEqual([fixed("0.00")]);
});

test("an operand that Postgres has rounded is refused", async () => {
  for (const helper of [sum(sql`amount / 3`), round(sql`sqrt(amount)`, halfEven)]) {
    await expect(values(entries, () => helper)).rejects.toMatchObject(refused("LOSSY_SOURCE"));
  }
  const thirds = db.selectFrom(entries.select(sql`amount / 3`.as("part")).as("thirds"));
  for (const helper of [sum(sql.ref("part")), round(sql`part * 3`, halfEven)]) {
    await expect(values(thirds, () => helper)).rejects.toMatchObject(refused("LOSSY_SOURCE"));
  }
});

test("a quotient in the operand of round or exact is made exact", async () => {
  expect(await values(entries, () => round(sql`avg(amount)`, halfEven))).toStrictEqual([
    fixed("9.60"),
  ]);
  const absolute = (divisor) =>
    values(entries.orderBy("id"), () => exact(sql`abs(amount / ${divisor})`, numeric(19, 2)));
  expect(await absolute(2)).toStrictEqual([fixed("4.55"), fixed("5.05")]);
  await expect(absolute(3)).rejects.toMatchObject(refused("SCALE_EXCEEDED"));
});

test("with no mode, an inexact result fails", async () => {
  const third = values(entries, (eb) => divide(eb.ref("amount"), 3, { scale: 2 }));
  await expect(third).rejects.toMatchObject(refused("SCALE_EXCEEDED"));
});

test.each([
  ["a column's name as a string", () => sum("amount"), "INVALID_ARGUMENT"],
  ["a float", () => divide(sql`amount`, 0.1, halfEven), "LOSSY_SOURCE"],
  ["no options", () => avg(sql`amount`), "INVALID_ARGUMENT"],
  ["an unknown mode", () => round(sql`amount`, { scale: 2, rounding: "up" }), "INVALID_ARGUMENT"],
  [
    "a scale that is SQL",
    () => total(sql`amount`, { scale: "2); drop table entry" }),
    "INVALID_ARGUMENT",
  ],
  ["no type", () => exact(sql`amount / 2`), "INVALID_ARGUMENT"],
])("%s is refused at once", (_, build, code) => {
  expect(build).toThrow(expect.objectContaining(refused(code)));
});

const chinook = sharedData("chinook.sql");
test.skipIf(!chinook)("Chinook's invoices total 2328.60, and so do their lines", async () => {
  await witness.query(readFileSync(chinook, "utf8"));
  const price = numeric(10, 2);
  const shop = connect({
    plugins: [new FixedPlugin({ invoice: { total: price }, invoice_line: { unit_price: price } })],
  });
  const expected = [fixed("2328.60")];
  expect(await values(shop.selectFrom("invoice"), (eb) => sum(eb.ref("total")))).toStrictEqual(
    expected,
  );
  expect(
    await values(shop.selectFrom("invoice_line"), (eb) =>
      sumProduct(eb.ref("unit_price"), eb.ref("quantity")),
    ),
  ).toStrictEqual(expected);
});
