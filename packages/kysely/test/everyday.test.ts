import { fixed } from "@pgfixed/core";
import { avg, FixedPlugin, jsonArrayFrom, round, total } from "@pgfixed/kysely";
import * as kysely from "kysely";
import { describe, expect, test } from "vitest";
import { columns, ledger, POOLS, refused } from "./ledger.ts";

const { CamelCasePlugin, CompiledQuery, Kysely, PostgresDialect, sql } = kysely;
// Kysely 0.29 moved it.
const migration = "kysely/migration";
const Migrator = kysely.Migrator ?? (await import(/* @vite-ignore */ migration)).Migrator;

const { witness, connect, stored } = await ledger();
const db = connect();
const SCALE = refused("SCALE_EXCEEDED", "entry.amount");
const halfEven = { scale: 2, rounding: "halfEven" };

test("a pool with fixedTypes and the plugin are the whole set-up", async () => {
  const pool = POOLS.fixedTypes({ connectionString: witness.url });
  const plugins = [new FixedPlugin(columns)];
  const plain = new Kysely({ dialect: new PostgresDialect({ pool }), plugins });
  const insert = (amount) => plain.insertInto("entry").values({ id: 3, amount }).execute();
  await expect(insert(fixed("1.005"))).rejects.toMatchObject(SCALE);
  await insert(fixed("0.8"));
  const mean = plain.selectFrom("entry").select((eb) => avg(eb.ref("amount"), halfEven).as("mean"));
  expect(await mean.execute()).toStrictEqual([{ mean: fixed("6.67") }]);
  await plain.destroy();
});

describe.each(Object.keys(POOLS))("on a %s pool", (name) => {
  const db = connect({
    pool: POOLS[name],
    plugins: [new FixedPlugin(columns), new CamelCasePlugin()],
  });

  test("a Migrator runs schema changes and a checked data change", async () => {
    const migrations = {
      1: {
        async up(on) {
          await on.schema
            .createTable("fee")
            .addColumn("id", "serial", (c) => c.primaryKey())
            .addColumn("netAmount", "numeric(19, 2)", (c) => c.check(sql`net_amount / 2 >= 0`))
            .addColumn("entryId", "integer", (c) => c.references("entry.id").onUpdate("cascade"))
            .execute();
          await on.schema
            .alterTable("fee")
            .alterColumn("netAmount", (c) => c.setDefault(fixed("0.50")))
            .execute();
          await on.schema
            .createIndex("feeIndex")
            .on("fee")
            .column("id")
            .where(sql.ref("netAmount"), ">", fixed("1.00"))
            .execute();
          const balances = on
            .selectFrom("entry")
            .select((eb) => [
              total(eb.ref("amount")).as("balance"),
              avg(eb.ref("amount"), halfEven).as("mean"),
            ])
            .where("amount", "in", [fixed("9.10"), fixed("10.10")]);
          await on.schema.createView("summary").as(balances).execute();
          await sql`update entry set amount = amount * quantity where id = 2`.execute(on);
        },
        async down(on) {
          await on.schema.dropView("summary").execute();
          await on.schema.dropTable("fee").execute();
        },
      },
      2: { up: (on) => sql`update entry set amount = amount * fx_rate`.execute(on) },
    };
    const provider = { getMigrations: async () => migrations };
    const migrator = new Migrator({ db, provider, migrationTableSchema: witness.schema });

    expect((await migrator.migrateUp()).error).toBeUndefined();
    expect((await migrator.migrateUp()).error).toMatchObject(SCALE);
    expect(await stored()).toEqual(["9.10", "20.20"]);
    expect(await db.selectFrom("summary").selectAll().execute()).toStrictEqual([
      { balance: fixed("9.10"), mean: fixed("9.10") },
    ]);
    expect((await migrator.migrateDown()).error).toBeUndefined();
  });

  test("interest is credited from a subquery, with a join and RETURNING", async () => {
    const interest = db
      .selectFrom("entry")
      .select((eb) => [
        "accountId",
        round(sql`${total(eb.ref("amount"))} * 0.0125`, halfEven).as("due"),
      ])
      .groupBy("accountId");
    const rows = await db
      .updateTable("account")
      .from(interest.as("i"))
      .set((eb) => ({ balance: eb("balance", "+", eb.ref("i.due")) }))
      .whereRef("i.accountId", "=", "account.id")
      .returning(["balance", "due"])
      .execute();
    expect(rows).toStrictEqual([{ balance: fixed("10.34"), due: fixed("0.24") }]);
  });

  test("many rows are updated from a list of values", async () => {
    const update = (amount) =>
      db
        .updateTable("entry")
        .from(sql`(values (1, ${fixed("1.50")}), (2, ${amount}))`.as(sql`v(id, amount)`))
        .set((eb) => ({ amount: eb.ref("v.amount") }))
        .whereRef("v.id", "=", "entry.id")
        .execute();
    await expect(update(fixed("1.005"))).rejects.toMatchObject(SCALE);
    await update(fixed("2.5"));
    expect(await stored()).toEqual(["1.50", "2.50"]);
  });

  test("rows move from a DELETE to an INSERT", async () => {
    await db
      .with("moved", (cte) => cte.deleteFrom("entry").returning(["id", "amount"]))
      .insertInto("archive")
      .columns(["id", "amount"])
      .expression((eb) => eb.selectFrom("moved").selectAll())
      .execute();
    await sql`insert into entry (id, amount) select * from archive`.execute(db);
    await sql`insert into archive (amount) select a.* from (select 1.5) a`.execute(db);
    expect(await stored("amount", "archive")).toEqual(["9.10", "10.10", "1.50"]);
  });

  test("a raw statement may name its table with a built alias", async () => {
    const table = sql.table("entry").as("e");
    const update = sql`update ${table} set amount = ${fixed("1.005")}`;
    await expect(update.execute(db)).rejects.toMatchObject(SCALE);
  });

  test("an insert with no column list is checked", async () => {
    const insert = (balance) =>
      sql`insert into account values (3, 'No. 1.005', ${balance}), (4, ${"Till"}, -1.5), (5, null, default)`.execute(
        db,
      );
    for (const unfit of [fixed("1.005"), sql`'1_0.005'`, "NaN", sql`1.0 / 3`]) {
      await expect(insert(unfit)).rejects.toMatchObject({ name: "FixedError" });
    }
    await expect(insert(fixed("1.005"))).rejects.toMatchObject(
      refused("SCALE_EXCEEDED", "account.balance"),
    );
    await insert(fixed("1.500"));
    expect(await stored("balance", "account")).toEqual(["10.10", "0.00", "1.50", "-1.50", "0.00"]);
  });

  test("arithmetic with a float column is done in NUMERIC, and loses no cent", async () => {
    await witness.query(`
      drop table if exists factor; create table factor as select 1::float8 one;
      update entry set amount = 1234567890123456.78`);
    const update = (amount) => db.updateTable("entry").from("factor").set({ amount }).execute();
    for (const product of [
      sql`amount * one`,
      sql`case when true then amount * one end`,
      (eb) => eb("amount", "*", eb.ref("one")),
      sql`amount * one::text::numeric`,
    ]) {
      await update(product);
      expect(await stored()).toEqual(["1234567890123456.78", "1234567890123456.78"]);
    }
  });
});

test("introspection and EXPLAIN run", async () => {
  const tables = await db.introspection.getTables();
  const archive = tables.find(
    ({ schema, name }) => schema === witness.schema && name === "archive",
  );
  expect(archive.columns.map((column) => column.dataType)).toEqual(["int4", "numeric"]);
  const [plan] = await db.selectFrom("entry").selectAll().explain();
  expect(plan["QUERY PLAN"]).toContain("Seq Scan on entry");
});

test("a savepoint recovers from a check that fails in the server", async () => {
  const trx = await db.startTransaction().execute();
  const point = await trx.savepoint("before").execute();
  const multiply = (id) =>
    point
      .updateTable("entry")
      .set({ amount: sql`amount * fx_rate` })
      .where("id", "=", id)
      .execute();
  await expect(multiply(1)).rejects.toMatchObject(SCALE);
  await point.rollbackToSavepoint("before").execute();
  await multiply(2);
  await trx.commit().execute();
  expect(await stored()).toEqual(["9.10", "20.20"]);
});

test("a compiled query is read in full each time, and so is one inside raw SQL", async () => {
  const query = db.selectFrom("entry").select("strict").where("id", "=", 1);
  const compiled = query.compile();
  const results = [db.executeQuery(compiled), db.executeQuery(compiled), sql`${query}`.execute(db)];
  for (const { rows } of await Promise.all(results)) {
    expect(rows).toStrictEqual([{ strict: fixed("2.50") }]);
  }
});

test("a withFixed pool checks what Kysely shows to no plugin", async () => {
  const query = CompiledQuery.raw("update entry set amount = $1", [fixed("1.005")]);
  await expect(connect({ pool: POOLS.withFixed }).executeQuery(query)).rejects.toMatchObject(SCALE);
});

test("a table that is not in the map is written as before, and read as Fixed", async () => {
  await witness.query(
    "create table other (id int, label text, price numeric(19,2), weight float8)",
  );
  await db.insertInto("other").values({ id: 1, label: "1.5", price: 1.005, weight: 0.1 }).execute();
  const row = { id: 1, label: "1.5", price: fixed("1.01"), weight: 0.1 };
  const all = db.selectFrom("other").select(["id", "label", "price", "weight"]);
  expect(await all.select(jsonArrayFrom(all).as("all")).execute()).toStrictEqual([
    { ...row, all: [row] },
  ]);
});
