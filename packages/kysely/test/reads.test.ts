import { fixed, numeric } from "@pgfixed/core";
import { FixedPlugin, jsonArrayFrom, operand } from "@pgfixed/kysely";
import { sql } from "kysely";
import { expect, test } from "vitest";
import { columns, ledger, POOLS, refused } from "./ledger.ts";

const { witness, connect } = await ledger();
const db = connect();
const first = db.selectFrom("entry").where("id", "=", 1);
const value = async (expression) =>
  (
    await first
      .select((eb) => expression(eb).as("v"))
      .groupBy("id")
      .executeTakeFirst()
  ).v;

test.each([
  ["an alias", db.selectFrom("entry as e").select("e.strict as v")],
  [
    "a join's star",
    db
      .selectFrom("account")
      .innerJoin(first.select("strict as v").as("e"), (j) => j.onTrue())
      .selectAll(),
  ],
  [
    "a CTE with column names",
    db
      .with("c(v)", () => first.select("strict"))
      .selectFrom("c")
      .selectAll(),
  ],
  ["a scalar subquery", db.selectNoFrom(first.select("strict").as("v"))],
  ["a union", first.select("strict as v").unionAll(first.select("amount as v"))],
  [
    "a lateral join",
    db
      .selectFrom("entry")
      .innerJoinLateral(
        (eb) => eb.selectFrom("account").select("entry.strict as v").as("l"),
        (j) => j.onTrue(),
      )
      .select("v"),
  ],
  [
    "a recursive CTE",
    db
      .withRecursive("r(v)", (cte) => first.select("strict").union(cte.selectFrom("r").select("v")))
      .selectFrom("r")
      .selectAll(),
  ],
  ["RETURNING", db.deleteFrom("entry").where("id", "=", 1).returning("strict as v")],
])("a strict column has its full scale through %s", async (_, query) => {
  expect((await query.execute()).map((row) => row.v)).toContainEqual(fixed("2.50"));
});

test.each([
  [
    "coalesce with an integer",
    (eb) => eb.fn.coalesce(eb.fn("nullif", ["amount", "amount"]), sql.lit(0)),
    "0.00",
  ],
  ["coalesce with an operand", (eb) => eb.fn.coalesce("amount", operand("0.000")), "9.10"],
  ["coalesce of two scales", (eb) => eb.fn.coalesce("amount", "fx_rate"), "9.10"],
  [
    "coalesce that reaches the finer scale",
    (eb) => eb.fn.coalesce(eb.fn("nullif", ["amount", "amount"]), "fx_rate"),
    "1.0050",
  ],
  ["case", (eb) => eb.case().when("id", "=", 0).then(eb.ref("amount")).else(0).end(), "0.00"],
  ["max", (eb) => eb.fn.max("strict"), "2.50"],
  ["sum", (eb) => eb.fn.sum("strict"), "2.50"],
  ["neg", (eb) => eb.neg("strict"), "-2.50"],
  ["a product", (eb) => eb("amount", "*", fixed("2.00")), "18.20"],
  ["a bound value", (eb) => eb.val(fixed("1.50")), "1.50"],
  ["raw arithmetic", () => sql`amount * fx_rate`, "9.145500"],
  ["a raw division", () => sql`amount / 2`, "4.5500000000000000"],
  ["bare numeric", (eb) => eb.ref("bare"), "0.100"],
])("%s has the scale of its type", async (_, expression, expected) => {
  expect(await value(expression)).toStrictEqual(fixed(expected));
});

test("a product with more digits than Kysely's type for it is refused", async () => {
  const product = value((eb) => eb("amount", "*", fixed("1.01")));
  await expect(product).rejects.toMatchObject(refused("SCALE_EXCEEDED", "entry.amount"));
  await expect(product).rejects.toThrow("round(");
});

test("Kysely's division and avg are refused as results, and run in a filter", async () => {
  for (const rounded of [(eb) => eb("amount", "/", fixed("3.00")), (eb) => eb.fn.avg("amount")]) {
    await expect(value(rounded)).rejects.toMatchObject(refused("LOSSY_SOURCE", "entry.amount"));
  }
  const mean = db.selectFrom("entry").select((eb) => eb.fn.avg("amount").as("mean"));
  expect(await db.selectFrom("entry").select("id").where("amount", ">", mean).execute()).toEqual([
    { id: 2 },
  ]);
});

test("what is not NUMERIC is left as it was", async () => {
  expect(await value(() => sql`amount::text`)).toBe("9.10");
  expect(await value(() => sql`amount * 2::float8`)).toBe(18.2);
  expect(await value((eb) => eb("amount", ">", 1))).toBe(true);
  expect(await value((eb) => eb.val("1.50"))).toBe("1.50");
  expect(await value((eb) => eb.ref("memo"))).toEqual({ amount: 0.1 });
});

test("a map that is coarser than the column is reported, naming the column", async () => {
  const wrong = connect({ plugins: [new FixedPlugin({ entry: { fx_rate: numeric(10, 2) } })] });
  await expect(wrong.selectFrom("entry").selectAll().execute()).rejects.toMatchObject(
    refused("SCALE_EXCEEDED", "entry.fx_rate"),
  );
});

test("queries that share a base builder are each read in their own way, at once", async () => {
  const base = db.selectFrom("entry").where("id", "=", 1);
  const strict = base.select("strict as v");
  const rows = await Promise.all(
    [
      base.select("fx_rate as v"),
      strict,
      base.select(sql`'1.5'`.as("v")),
      strict.union(strict),
      db.selectFrom("entry").select("id as v").where("strict", "=", strict),
      base.select(["id", "strict"]).distinct(),
    ].map((query) => query.executeTakeFirst()),
  );
  expect(rows).toStrictEqual([
    { v: fixed("1.0050") },
    { v: fixed("2.50") },
    { v: "1.5" },
    { v: fixed("2.50") },
    { v: 1 },
    { id: 1, strict: fixed("2.50") },
  ]);
});

test("every chunk of a stream is read", async () => {
  const values = [];
  for await (const row of db.selectFrom("entry").selectAll().orderBy("id").stream(1))
    values.push(row.strict);
  expect(values).toStrictEqual([fixed("2.50"), fixed("1.00")]);
});

test.each(Object.keys(POOLS))("a NaN in a stream is NOT_FINITE, on a %s pool", async (name) => {
  await witness.query("update entry set amount = 'NaN', list = '{1,NaN}' where id = 2");
  const db = connect({ pool: POOLS[name], wrap: (dialect) => dialect });
  const streamed = (selection) =>
    Array.fromAsync(db.selectFrom("entry").select(selection).orderBy("id").stream(1));
  for (const column of ["amount", "list"]) {
    await expect(streamed(column)).rejects.toMatchObject(refused("NOT_FINITE", `entry.${column}`));
  }
  await expect(streamed(sql`mod(amount, 2)`.as("v"))).rejects.toMatchObject(refused("NOT_FINITE"));
  expect(await streamed("strict")).toHaveLength(2);
});

test("a query that was compiled on another instance is read in full", async () => {
  const other = connect({ plugins: [new FixedPlugin(columns)] });
  const base = other.selectFrom("entry").where("id", "=", 1);
  const queries = [
    base.select("fx_rate as v"),
    base.select("strict as v"),
    base.select(jsonArrayFrom(first.select("amount")).as("v")),
  ];
  const results = await Promise.all(queries.map((query) => db.executeQuery(query.compile())));
  expect(results.flatMap(({ rows }) => rows)).toStrictEqual([
    { v: fixed("1.0050") },
    { v: fixed("2.50") },
    { v: [{ amount: fixed("9.10") }] },
  ]);
});

test("a Fixed can be a column's default", async () => {
  await db.schema
    .createTable("fee")
    .addColumn("amount", "numeric(19, 2)", (c) => c.defaultTo(fixed("-0.50")))
    .execute();
  expect(await db.insertInto("fee").defaultValues().returningAll().execute()).toStrictEqual([
    { amount: fixed("-0.50") },
  ]);
});
