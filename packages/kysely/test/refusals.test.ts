import { fixed, numeric } from "@pgfixed/core";
import { FixedPlugin, operand } from "@pgfixed/kysely";
import { sql } from "kysely";
import { expect, test } from "vitest";
import { ledger, refused } from "./ledger.ts";

const { connect } = await ledger();
const SCALE = refused("SCALE_EXCEEDED", "entry.amount");

const db = connect();
const compile = (value) => db.updateTable("entry as e").set({ amount: value }).compile();
const refusal = (work) =>
  Promise.resolve()
    .then(work)
    .then(
      () => undefined,
      (error) => error,
    );

test("a sum that fits goes as it is", () => {
  expect(compile((eb) => eb("e.amount", "+", fixed("1.00"))).sql).toBe(
    'update "entry" as "e" set "amount" = "e"."amount" + $1',
  );
  expect(compile(sql`coalesce(amount, 0) - ${fixed("1.500")} * 2`).sql).not.toContain("pgfixed");
});

test.each([
  ["a value", fixed("1.005"), "SCALE_EXCEEDED"],
  ["a sum", (eb) => eb("amount", "+", operand("1.005")), "SCALE_EXCEEDED"],
  ["a raw sum", sql`amount-1.005`, "SCALE_EXCEEDED"],
  ["a string literal", sql`'1.005'`, "SCALE_EXCEEDED"],
  ["a value under a cast", sql`${"1.005"}::numeric(19,2)`, "SCALE_EXCEEDED"],
  ["a large literal", sql`1e17`, "PRECISION_EXCEEDED"],
  ["a float in a product", (eb) => eb("amount", "*", 1.1), "LOSSY_SOURCE"],
  ["NaN in a sum", sql`amount + 'NaN'`, "NOT_FINITE"],
  ["a root", (eb) => eb.fn("sqrt", ["amount"]), "UNCHECKED_WRITE"],
  ["a power", sql`amount * 1.05 ^ quantity`, "UNCHECKED_WRITE"],
  ["text cast to a domain", sql`(memo->>'amount')::plain_amount`, "UNCHECKED_WRITE"],
  ["a cast in a case", sql`case when true then fx_rate::plain_amount end`, "UNCHECKED_WRITE"],
  ["a cast in a subquery", sql`(select cast(r as plain_amount) from rate)`, "UNCHECKED_WRITE"],
  ["a cast to a domain", sql`fx_rate::plain_amount`, "UNCHECKED_WRITE"],
])("%s is refused", async (_, value, code) => {
  expect(await refusal(() => compile(value))).toMatchObject(refused(code, "entry.amount"));
});

test("1000.00 into numeric(5,2) is refused, naming the column", async () => {
  const narrow = connect({ plugins: [new FixedPlugin({ entry: { amount: numeric(5, 2) } })] });
  const error = await refusal(() =>
    narrow
      .insertInto("entry")
      .values({ amount: fixed("1000.00") })
      .compile(),
  );
  expect(error).toMatchObject(refused("PRECISION_EXCEEDED", "entry.amount"));
});

test("a division is followed through a CTE", async () => {
  const query = db
    .with("third", (cte) => cte.selectFrom("entry").select(sql`amount / 3`.as("part")))
    .updateTable("entry")
    .from("third")
    .set((eb) => ({ amount: eb.ref("part") }));
  await expect(query.execute()).rejects.toMatchObject(SCALE);
});

test("a CTE named after a mapped table does not borrow its scale", async () => {
  const query = db
    .with("archive", (cte) =>
      cte.selectFrom("entry").select("fx_rate as amount").where("id", "=", 1),
    )
    .updateTable("entry")
    .from("archive")
    .set((eb) => ({ amount: eb.ref("archive.amount") }));
  await expect(query.execute()).rejects.toMatchObject(SCALE);
});

test("a float in a filter is refused, and other columns take floats as before", async () => {
  const where = (...filter) =>
    refusal(() =>
      db
        .selectFrom("entry")
        .select("id")
        .where(...filter)
        .compile(),
    );
  const lossy = refused("LOSSY_SOURCE", "entry.amount");
  expect(await where("amount", ">", 0.1)).toMatchObject(lossy);
  expect(await where("amount", "in", [1, 0.1])).toMatchObject(lossy);
  expect(await where((eb) => eb.between("amount", 0, 0.1))).toMatchObject(lossy);
  expect(await where("quantity", ">", 0.1)).toBeUndefined();
});

test.each([
  ["a map that is not an object", () => new FixedPlugin(new Map())],
  ["a type in place of a table", () => new FixedPlugin({ amount: numeric(19, 2) })],
  ["a scale in place of a type", () => new FixedPlugin({ entry: { amount: 2 } })],
  ["an unknown option", () => new FixedPlugin({}, { computed: true })],
])("%s is refused", (_, make) => {
  expect(make).toThrow(expect.objectContaining(refused("INVALID_ARGUMENT")));
});
