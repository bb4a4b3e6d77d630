import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { inspect } from "node:util";
import { fixed, numeric } from "@pgfixed/core";
import { exact, FixedPlugin, round, total } from "@pgfixed/kysely";
import { sql } from "kysely";
import { jsonArrayFrom } from "kysely/helpers/postgres";
import pg from "pg";
import { describe, expect, test } from "vitest";
import { columns, ledger, refused } from "./ledger.ts";

const { witness, connect, stored } = await ledger();
const plainPool = (config) => new pg.Pool(config);
const set = (db, amount) => db.updateTable("entry").set({ amount }).where("id", "=", 1);

function listening(options, pool?) {
  const heard = [];
  const plugin = new FixedPlugin(columns, { ...options, onRefusal: (each) => heard.push(each) });
  return { heard, db: connect({ plugins: [plugin], pool }) };
}

describe("a trial run", () => {
  const stock = connect({ plugins: [], pool: plainPool });

  test("sends what Kysely alone would, and reports what it would refuse", async () => {
    const { heard, db } = listening({ enforce: false }, plainPool);
    const writes = [
      (on) => set(on, "1.5"),
      (on) => set(on, "1.005"),
      (on) => on.insertInto("entry").values({ id: 3, amount: 0.125 }),
    ];
    for (const write of writes) {
      const { sql: text, parameters } = write(stock).compile();
      const query = write(db).compile();
      expect(query).toMatchObject({ sql: text, parameters });
      await db.executeQuery(query);
    }
    expect(await stored()).toEqual(["1.01", "10.10", "0.13"]);
    const column = "entry.amount";
    expect(heard).toMatchObject([
      {
        outcome: "wouldRefuse",
        code: "SCALE_EXCEEDED",
        column,
        statement: set(stock, "").compile().sql,
      },
      { outcome: "wouldRefuse", code: "LOSSY_SOURCE", column },
    ]);
  });

  test("reports a computed value that the server would have checked", async () => {
    const { heard, db } = listening({ enforce: false }, plainPool);
    const { sql: statement } = set(stock, sql`amount * fx_rate`).compile();
    expect(set(db, sql`amount * fx_rate`).compile().sql).toBe(statement);
    expect(heard).toMatchObject([{ outcome: "unproved", column: "entry.amount", statement }]);
  });

  test("still runs pgfixed's helpers, beside a query that shares their base", async () => {
    const { db } = listening({ enforce: false }, plainPool);
    const base = db.selectFrom("entry");
    expect(await base.select(total(sql.ref("strict")).as("v")).execute()).toStrictEqual([
      { v: fixed("3.50") },
    ]);
    expect(await base.select((eb) => eb.fn.sum("strict").as("v")).execute()).toStrictEqual([
      { v: "3.5" },
    ]);
  });

  test("reads as Kysely alone would", async () => {
    const { db } = listening({ enforce: false }, plainPool);
    const read = (on) => {
      const entries = on.selectFrom("entry").select(["amount", "strict"]).orderBy("id");
      return entries.select(jsonArrayFrom(entries).as("all")).execute();
    };
    expect(await read(db)).toStrictEqual(await read(stock));
  });
});

test("onRefusal and the channel hear once of each refusal, the server's too", async () => {
  const { heard, db } = listening({});
  const published = [];
  const publish = (refusal) => published.push(refusal);
  subscribe("pgfixed:refusal", publish);
  const error = refused("SCALE_EXCEEDED", "entry.amount");
  await expect(set(db, fixed("1.005")).execute()).rejects.toMatchObject(error);
  await expect(set(db, sql`fx_rate`).execute()).rejects.toMatchObject(error);
  unsubscribe("pgfixed:refusal", publish);
  const report = { ...error, outcome: "refused", statement: expect.stringContaining("update") };
  expect(heard).toMatchObject([report, report]);
  expect(published).toEqual(heard);
});

test.each([
  ["a value", (db) => set(db, fixed("7531.005"))],
  ["a literal", (db) => set(db, sql`7531.005`)],
  ["a check in the server", (db) => set(db, sql`bare`)],
  ["a filter", (db) => db.selectFrom("entry").select("id").where("amount", ">", 7531.005)],
  [
    "a read",
    (db) => db.selectFrom("entry").select((eb) => eb("amount", "+", eb.ref("bare")).as("v")),
  ],
])("redact keeps the amount out of the error of %s", async (_, query) => {
  await witness.query("update entry set amount = 0, bare = 7531.005");
  const { heard, db } = listening({ redact: true });
  const error = await query(db)
    .execute()
    .catch((thrown) => thrown);
  expect(error).toMatchObject({ name: "FixedError", column: "entry.amount" });
  expect(inspect([error, heard], { depth: 5 })).not.toContain("7531");
});

test.each([
  ["a write", (db) => set(db, sql`bare`)],
  ["a helper in a write", (db) => set(db, exact(sql`bare`, numeric(19, 2)))],
  [
    "a helper in a read",
    (db) => db.selectFrom("entry").select(exact(sql`bare`, numeric(19, 2)).as("v")),
  ],
])("redact keeps the amount out of the server's own error for %s", async (_, query) => {
  await witness.query("update entry set bare = 7531.005");
  const plugins = [new FixedPlugin(columns, { redact: true })];
  const error = await query(connect({ plugins, wrap: (dialect) => dialect }))
    .execute()
    .catch((thrown) => thrown);
  expect(error.code).toBe("22P02");
  expect(error.message).not.toContain("7531");
});

test('computed: "prove" refuses what only the server could check', async () => {
  const { db } = listening({ computed: "prove" });
  await expect(set(db, sql`amount * fx_rate`).execute()).rejects.toMatchObject(
    refused("UNCHECKED_WRITE", "entry.amount"),
  );
  await set(db, sql`amount * trunc(quantity, 0) + ${fixed("0.50")}`).execute();
  await set(db, round(sql`amount * fx_rate`, { scale: 2, rounding: "floor" })).execute();
  expect(await stored()).toEqual(["27.93", "10.10"]);
});
