import { fixed, numeric } from "@pgfixed/core";
import { divide, exact, FixedPlugin, round, total } from "@pgfixed/kysely";
import { fromServerError } from "@pgfixed/sql";
import { Kysely, PostgresDialect, sql } from "kysely";
import { describe, expect, test } from "vitest";
import { columns, ledger, POOLS, refused } from "./ledger.ts";

const { witness, connect, stored } = await ledger();
const SCALE = refused("SCALE_EXCEEDED", "entry.amount");
const halfEven = { scale: 2, rounding: "halfEven" };

describe.each(Object.keys(POOLS))("on a %s pool", (name) => {
  const db = connect({ pool: POOLS[name] });
  // Entry 2 has amount 10.10, quantity 2 and fx_rate 2.0000; entry 1 has 9.10, 3 and 1.0050.
  const update = (value, id = 2) =>
    db.updateTable("entry").set("amount", value).where("id", "=", id);

  test.each([
    ["8.7", fixed("8.7"), "8.70"],
    ["a product", (eb) => eb("amount", "*", eb.ref("fx_rate")), "20.20"],
    ["a quotient", (eb) => eb("amount", "/", eb.ref("quantity")), "5.05"],
    ["a percentage", sql`amount + amount / 100 * ${10}`, "11.11"],
    ["a quotient in parentheses", (eb) => eb.parens("amount", "/", 2), "5.05"],
    ["a cast", sql`fx_rate::numeric(19, 2)`, "2.00"],
    ["a built cast", (eb) => eb.cast("fx_rate", "numeric(19, 2)"), "2.00"],
    [
      "a subquery",
      (eb) => eb.selectFrom("entry").select((e) => e.fn.max("fx_rate").as("m")),
      "2.00",
    ],
    [
      "a subquery built from db",
      db.selectFrom("entry").select(total(sql.ref("amount")).as("t")),
      "19.20",
    ],
    ["a case", (eb) => eb.case().when("id", "=", 2).then(eb.ref("fx_rate")).end(), "2.00"],
    ["a division of integers", sql`quantity / 2`, "1.00"],
    [
      "Postgres's avg",
      (eb) => eb.selectFrom("entry").select((e) => e.fn.avg("amount").as("a")),
      "9.60",
    ],
    ["round", round(sql`amount * 1.005`, halfEven), "10.15"],
    ["round of a quotient", round(sql`amount / 3`, halfEven), "3.37"],
    ["Postgres's round", sql`round(amount / 3, 2)`, "3.37"],
    ["divide", divide(sql.ref("amount"), 3, halfEven), "3.37"],
    ["exact", exact(sql`amount / 2`, numeric(19, 2)), "5.05"],
    ["a literal", sql.lit(fixed("-1.5")), "-1.50"],
    ["a closing comment", sql`amount * fx_rate -- doubled\n`, "20.20"],
    ["the default", sql`default`, null],
    ["NULL", sql`null`, null],
  ])("%s that fits is stored", async (_, value, expected) => {
    await update(value).execute();
    expect(await stored()).toEqual(["9.10", expected]);
  });

  test.each([
    ["a product", (eb) => eb("amount", "*", eb.ref("fx_rate"))],
    ["a quotient", (eb) => eb("amount", "/", eb.ref("quantity"))],
    ["a finer column", (eb) => eb.ref("fx_rate")],
    ["a cast", sql`fx_rate::numeric(19,2)`],
    ["a cast in a sum", sql`amount + cast(fx_rate as decimal(19,2))`],
    ["a subquery", (eb) => eb.selectFrom("entry").select((e) => e.fn.min("fx_rate").as("m"))],
    ["a raw subquery", sql`(select fx_rate as amount from entry where id = 1)`],
    ["a function", (eb) => eb.fn("mod", ["fx_rate", "amount"])],
    ["a float column", sql`quantity * 0.001::float8`],
    ["a division of integers", sql`quantity / 2`],
    ["a division in a call", sql`greatest(0, amount / 3)`],
    ["a cast to an integer", sql`amount::int`],
    ["Postgres's avg", (eb) => eb.selectFrom("entry").select((e) => e.fn.avg("fx_rate").as("a"))],
    ["a finer helper", round(sql.ref("fx_rate"), { scale: 3, rounding: "floor" })],
    // Kysely sends `0 * amount + fx_rate`, whatever the tree says.
    [
      "operators that Kysely leaves unbracketed",
      (eb) => eb(eb.lit(0), "*", eb("amount", "+", eb.ref("fx_rate"))),
    ],
  ])("%s that would round fails, and nothing is written", async (_, value) => {
    await expect(update(value, 1).execute()).rejects.toMatchObject(SCALE);
    expect(await stored()).toEqual(["9.10", "10.10"]);
  });

  test("a quotient that Postgres would round into a fit is refused", async () => {
    const value = sql`(amount * 0 + 100000000000000000.01) / 3`;
    await expect(update(value).execute()).rejects.toMatchObject(SCALE);
  });

  test("a computed array is checked element by element", async () => {
    const append = (value) =>
      db
        .updateTable("entry")
        .set({ list: sql`list || ${value}` })
        .where("id", "=", 2)
        .execute();
    await append(sql.ref("fx_rate"));
    await append([fixed("1.5")]);
    await expect(append([fixed("1.005")])).rejects.toMatchObject(
      refused("SCALE_EXCEEDED", "entry.list"),
    );
    expect((await stored("list"))[1]).toBe("{2.00,1.50}");
  });

  test("an element and a row are assigned", async () => {
    const set = (left, right) =>
      db.updateTable("entry").set(left, right).where("id", "=", 2).execute();
    await set(sql`list[1]`, fixed("1.5"));
    await set(sql`(quantity, amount)`, sql`(${7}, ${fixed("1.5")})`);
    await expect(set(sql`list[1]`, fixed("1.005"))).rejects.toMatchObject(
      refused("SCALE_EXCEEDED"),
    );
    await expect(set(sql`(quantity, amount)`, sql`row(1, 1.005)`)).rejects.toMatchObject(SCALE);
    await expect(set(sql`(quantity, amount)`, sql`(select 1, 1.005)`)).rejects.toMatchObject(SCALE);
    expect(await stored("(quantity, amount, list)")).toContain("(7,1.50,{1.50})");
  });

  test("an upsert adds the excluded row's value", async () => {
    const upsert = (column) =>
      db
        .insertInto("entry")
        .values({ id: 2, amount: fixed("1.00"), fx_rate: fixed("0.0001") })
        .onConflict((c) =>
          c.column("id").doUpdateSet((eb) => ({
            amount: eb("entry.amount", "+", eb.ref(`excluded.${column}`)),
          })),
        )
        .execute();
    await upsert("amount");
    await expect(upsert("fx_rate")).rejects.toMatchObject(SCALE);
    expect(await stored()).toEqual(["9.10", "11.10"]);
  });

  const entries = (id) => db.selectFrom("entry").where("id", "=", id);
  test.each([
    ["a select", (id) => entries(id).select([sql.val(5).as("id"), "fx_rate"])],
    [
      "a distinct select",
      (id) => entries(id).select(["id", "fx_rate"]).distinct().orderBy("entry.fx_rate"),
    ],
    ["a star", (id) => db.selectFrom(entries(id).select(["id", "fx_rate"]).as("e")).selectAll()],
    [
      "a union",
      (id) =>
        entries(0)
          .select(["id", "amount"])
          .unionAll(entries(id).select(["id", "fx_rate"])),
    ],
    ["a quotient", (id) => entries(id).select((eb) => ["id", eb("fx_rate", "/", 1).as("q")])],
    ["raw SQL", (id) => sql`select ${5}, fx_rate rate from entry where id = ${id}`],
    ["raw values", (id) => sql`values (${5}, (select fx_rate from entry where id = ${id}))`],
    [
      "unnest",
      (id) => sql`select * from unnest(${[5]}::int[], ${[id === 1 ? "1.005" : "2"]}::numeric[])`,
    ],
  ])("an insert from %s is checked", async (_, source) => {
    const insert = (id) =>
      db.insertInto("archive").columns(["id", "amount"]).expression(source(id)).execute();
    await expect(insert(1)).rejects.toMatchObject(refused("SCALE_EXCEEDED", "archive.amount"));
    await insert(2);
    expect(await stored("amount", "archive")).toEqual(["2.00"]);
  });

  test.skipIf(witness.version < 15)(
    "the insert of a MERGE reads the source's column, not the target's",
    async () => {
      const merge = (id) =>
        db
          .mergeInto("archive")
          .using(
            sql`(select id, fx_rate as amount from entry where id = ${id})`.as("s"),
            "s.id",
            "archive.id",
          )
          .whenNotMatched()
          .thenInsertValues((eb) => ({ id: eb.ref("id"), amount: eb.ref("amount") }))
          .execute();
      await expect(merge(1)).rejects.toMatchObject(refused("SCALE_EXCEEDED", "archive.amount"));
      await merge(2);
      expect(await stored("amount", "archive")).toEqual(["2.00"]);
    },
  );
});

test('computed: "allow" lets Postgres round what it computes, and nothing else', async () => {
  const db = connect({ plugins: [new FixedPlugin(columns, { computed: "allow" })] });
  await db.updateTable("entry").set({ amount: sql`amount / 3` }).execute();
  expect(await stored()).toEqual(["3.03", "3.37"]);
  for (const amount of [fixed("1.005"), sql`${"1.005"}`]) {
    await expect(db.updateTable("entry").set({ amount }).execute()).rejects.toMatchObject(SCALE);
  }
});

test("without fixedDialect, a failed check is Postgres's error, which fromServerError reads", async () => {
  const pool = POOLS.fixedTypes({ connectionString: witness.url });
  const db = new Kysely({
    dialect: new PostgresDialect({ pool }),
    plugins: [new FixedPlugin(columns)],
  });
  const error = await db
    .updateTable("entry")
    .set({ amount: sql`fx_rate` })
    .execute()
    .catch((e) => e);
  await db.destroy();
  expect(error.code).toBe("22P02");
  expect(fromServerError(error)).toMatchObject(SCALE);
});

test("a check that fails in a stream is a FixedError", async () => {
  const stream = connect()
    .updateTable("entry")
    .set({ amount: sql`fx_rate` })
    .returning("id")
    .stream();
  await expect(stream.next()).rejects.toMatchObject(SCALE);
});
