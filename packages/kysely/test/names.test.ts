import { fixed, numeric } from "@pgfixed/core";
import { FixedPlugin, jsonArrayFrom, total } from "@pgfixed/kysely";
import { quoteName } from "@pgfixed/sql";
import { CamelCasePlugin, ParseJSONResultsPlugin, sql, WithSchemaPlugin } from "kysely";
import { afterAll, beforeEach, describe, expect, test } from "vitest";
import { columns, ledger, refused } from "./ledger.ts";

const { witness, connect } = await ledger();
const money = numeric(19, 2);
const other = `${witness.schema}_other`;
await witness.query(`
  create table order_line (line_id int, unit_price strict_amount, tax_rates numeric(19,2)[]);
  create schema ${other};
  create table ${other}.entry (id int, amount numeric(19,4))`);
afterAll(() => witness.query(`drop schema ${other} cascade`));

const MAPS = {
  snake: { order_line: { unit_price: money, tax_rates: money } },
  camel: { orderLine: { unitPrice: money, taxRates: money } },
};

describe.each([
  ["snake", "before"],
  ["snake", "after"],
  ["camel", "before"],
  ["camel", "after"],
])("with a %s map, %s CamelCasePlugin", (map, order) => {
  const plugins = [new FixedPlugin(MAPS[map]), new CamelCasePlugin()];
  const db = connect({ plugins: order === "before" ? plugins : plugins.toReversed() });
  const lines = db.selectFrom("orderLine");

  test("writes are checked", async () => {
    const unitPrice = fixed("1.005");
    for (const write of [
      () => db.insertInto("orderLine").values({ unitPrice }).execute(),
      () =>
        db
          .updateTable("orderLine")
          .set((eb) => ({ unitPrice: eb("unitPrice", "+", unitPrice) }))
          .execute(),
      () => sql`update order_line set unit_price = ${unitPrice}`.execute(db),
    ]) {
      await expect(write()).rejects.toMatchObject(refused("SCALE_EXCEEDED"));
    }
  });

  test("reads are whole Fixed values, at any depth", async () => {
    await witness.query("delete from order_line; insert into order_line values (1, 2.5, '{0.10}')");
    const line = { lineId: 1, unitPrice: fixed("2.50"), taxRates: [fixed("0.10")] };
    const query = lines.selectAll().select((eb) => [
      jsonArrayFrom(lines.selectAll()).as("allLines"),
      jsonArrayFrom(eb.selectFrom("orderLine").select("unitPrice as netPrice")).as("netPrices"),
      total(eb.ref("unitPrice"), {
        filter: eb("lineId", "=", 0),
        over: (w) => w.orderBy("lineId"),
      }).as("soFar"),
    ]);
    expect(await query.execute()).toStrictEqual([
      { ...line, allLines: [line], netPrices: [{ netPrice: fixed("2.50") }], soFar: fixed("0.00") },
    ]);
  });
});

test.each(["before", "after"])("%s ParseJSONResultsPlugin, values stay whole", async (order) => {
  const plugins = [new FixedPlugin(columns), new ParseJSONResultsPlugin()];
  const db = connect({ plugins: order === "before" ? plugins : plugins.toReversed() });
  await witness.query("update entry set list = '{}'");
  const first = db.selectFrom("entry").select(["amount", "list"]).where("id", "=", 1);
  const entry = { amount: fixed("9.10"), list: [] };
  expect(await first.select(jsonArrayFrom(first).as("all")).execute()).toStrictEqual([
    { ...entry, all: [entry] },
  ]);
});

describe("schemas", () => {
  const open = (map) => connect({ plugins: [new FixedPlugin(map)] });
  const insert = (db, table, amount) =>
    db
      .insertInto(table)
      .values({ id: 9, amount: fixed(amount) })
      .returning("amount")
      .executeTakeFirst();

  test("a key with a schema goes before one without", async () => {
    const db = open({ entry: { amount: money }, [`${other}.entry`]: { amount: numeric(19, 4) } });
    expect(await insert(db.withSchema(other), "entry", "1.005")).toStrictEqual({
      amount: fixed("1.0050"),
    });
    await expect(insert(db, `${other}.entry`, "1.00005")).rejects.toMatchObject(
      refused("SCALE_EXCEEDED", `${other}.entry.amount`),
    );
    await expect(insert(db, "entry", "1.005")).rejects.toMatchObject(
      refused("SCALE_EXCEEDED", "entry.amount"),
    );
    await expect(insert(db.withSchema(witness.schema), "entry", "1.005")).rejects.toMatchObject(
      refused("SCALE_EXCEEDED"),
    );
  });

  test("JSON and helpers follow withSchema", async () => {
    const db = open({ [`${other}.entry`]: { amount: numeric(19, 4) } }).withSchema(other);
    await witness.query(`delete from ${other}.entry; insert into ${other}.entry values (1, 2.3)`);
    const query = db
      .selectFrom("entry")
      .select((eb) => [eb.fn.jsonAgg("entry").as("all"), total(eb.ref("entry.amount")).as("sum")]);
    const amount = fixed("2.3000");
    expect(await query.execute()).toStrictEqual([{ all: [{ id: 1, amount }], sum: amount }]);
  });

  describe("with WithSchemaPlugin after FixedPlugin", () => {
    // The other schema's column has scale 4.
    const fine = { [`${other}.entry`]: { amount: numeric(19, 4) } };
    const MAPS = {
      "a finer table": { entry: { amount: numeric(19, 6) }, ...fine },
      "a coarser table": { "public.entry": { amount: money }, ...fine },
      "a table of a third schema": { "a.entry": { amount: money }, ...fine },
    };
    const late = (map, wrap?) =>
      connect({
        plugins: [new FixedPlugin(map), new CamelCasePlugin(), new WithSchemaPlugin(other)],
        wrap,
      });
    const amounts = () => witness.query(`select amount::text from ${other}.entry`);
    beforeEach(() => witness.query(`delete from ${other}.entry`));

    test.each(Object.entries(MAPS))("its table is checked and read, beside %s", async (_, map) => {
      const db = late(map);
      const error = refused("SCALE_EXCEEDED", `${other}.entry.amount`);
      const multiply = (by) =>
        db
          .updateTable("entry")
          .set({ amount: sql`amount * ${by}` })
          .execute();
      await expect(insert(db, "entry", "1.00005")).rejects.toMatchObject(error);
      expect(await insert(db, "entry", "1.005")).toStrictEqual({ amount: fixed("1.0050") });
      await multiply(fixed("0.1"));
      await expect(multiply(fixed("0.1"))).rejects.toMatchObject(error);
      const entries = db.selectFrom("entry").select("amount");
      const amount = fixed("0.1005");
      expect(await entries.select(jsonArrayFrom(entries).as("all")).execute()).toStrictEqual([
        { amount, all: [{ amount }] },
      ]);
    });

    test.each(Object.entries(MAPS))(
      "only fixedDialect can follow it, beside %s",
      async (_, map) => {
        const db = late(map, (dialect) => dialect);
        await expect(insert(db, "entry", "1.00005")).rejects.toThrow("before FixedPlugin");
        expect(await amounts()).toEqual([]);
      },
    );

    test("a map that has one table of that name needs no fixedDialect", async () => {
      const db = late({ entry: { amount: numeric(19, 4) } }, (dialect) => dialect);
      expect(await insert(db, "entry", "1.005")).toStrictEqual({ amount: fixed("1.0050") });
    });
  });

  test("a bare name finds the one table that has it, and is refused where two do", async () => {
    await expect(
      insert(open({ "a.entry": { amount: money } }), "entry", "1.005"),
    ).rejects.toMatchObject(refused("SCALE_EXCEEDED"));
    const two = open({ "a.entry": { amount: money }, "b.entry": { amount: money } });
    await expect(insert(two, "entry", "1.00")).rejects.toMatchObject(refused("INVALID_ARGUMENT"));
  });
});

test.each(["a \"quoted' name", "with.dot", "with space", "__proto__", "back\\slash"])(
  "%s stays a name",
  async (name) => {
    await witness.query(`create table ${quoteName(name)} (${quoteName(name)} numeric(19,2))`);
    const db = connect({ plugins: [new FixedPlugin({ [name]: { [name]: money } })] });
    // Kysely splits a string at its dots, so such a name goes through `sql.id`.
    const table = sql.id(name).as("t");
    const error = refused("SCALE_EXCEEDED", `${name}.${name}`);

    await sql`insert into ${sql.id(name)} (${sql.id(name)}) values (${fixed("2.3")})`.execute(db);
    await expect(
      db
        .updateTable(table)
        .set({ [name]: fixed("1.005") })
        .execute(),
    ).rejects.toMatchObject(error);
    await expect(
      db
        .updateTable(table)
        .set({ [name]: sql`${sql.id(name)} * 1.001` })
        .execute(),
    ).rejects.toMatchObject(error);

    const row = await db
      .selectFrom(table)
      .selectAll()
      .select([
        jsonArrayFrom(db.selectFrom(table).selectAll()).as("all"),
        jsonArrayFrom(db.selectFrom(table).select(total(sql.id(name)).as(name))).as("totals"),
      ])
      .executeTakeFirst();
    for (const object of [row, row.all[0], row.totals[0]]) {
      expect(Object.getOwnPropertyDescriptor(object, name).value).toStrictEqual(fixed("2.30"));
    }
  },
);
