import fs from "node:fs";
import { fixed } from "@pgfixed/core";
import { sum, sumProduct, withFixed } from "@pgfixed/pg";
import { sharedData, testDatabase } from "@pgfixed/test-postgres/vitest";
import pg from "pg";
import { afterAll, beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { openClient, openPool, outcome } from "./connections.ts";

const db = await testDatabase();
const other = `other_${process.pid}_${Date.now()}`;
await db.query(`create schema ${other}; create table ${other}.t (amount numeric(19,1))`);
afterAll(() => db.query(`drop schema ${other} cascade`));
beforeEach(() => db.query("drop table if exists t, made; create table t (amount numeric(19,2))"));

const FOREVER = { maxAgeMillis: Number.POSITIVE_INFINITY };
const NARROW = "alter table t alter amount type numeric(19,1)";
/** Whether a value with two decimals is taken. */
const write = (client) => outcome(client.query("insert into t values ($1)", ["1.25"]));

describe("DDL through the pool", () => {
  test("is seen at once on every connection", async () => {
    const pool = openPool(db, FOREVER);
    const [a, b] = [await pool.connect(), await pool.connect()];
    expect([await write(a), await write(b)]).toEqual(["ok", "ok"]);
    await a.query(NARROW);
    expect([await write(a), await write(b)]).toEqual(["SCALE_EXCEEDED", "SCALE_EXCEEDED"]);
    a.release();
    b.release();
  });

  test.each([NARROW, "alter table t rename to made; create table t (amount numeric(19,1))"])(
    "is seen by a write that has to wait for its commit: %s",
    async (change) => {
      const pool = openPool(db, FOREVER);
      const [a, b] = [await pool.connect(), await pool.connect()];
      await write(b);
      await a.query(`begin; ${change}`);
      const waiting = write(b);
      const blocked = "select from pg_locks where pid = $1 and not granted";
      await expect
        .poll(() => db.query(blocked, [b.processID]), { timeout: 60_000 })
        .toHaveLength(1);
      await a.query("commit");
      expect(await waiting).toBe("SCALE_EXCEEDED");
      a.release();
      b.release();
    },
  );

  test.each(["rollback", "rollback to s", "select 1; abort"])(
    "is forgotten at %s",
    async (undo) => {
      await db.query(NARROW);
      const client = await openClient(db, FOREVER);
      await client.query("begin; savepoint s; alter table t alter amount type numeric(19,2)");
      expect(await write(client)).toBe("ok");
      await client.query(undo);
      expect(await write(client)).toBe("SCALE_EXCEEDED");
    },
  );

  test("is seen in a DO block, and by a write that did not wait for it", async () => {
    const client = await openClient(db, FOREVER);
    await write(client);
    const altered = client.query(`do $$ begin ${NARROW}; end $$`);
    expect(await write(client)).toBe("SCALE_EXCEEDED");
    await altered;
  });
});

describe("another client's DDL", () => {
  test("is looked for before a refusal", async () => {
    await db.query(NARROW);
    const client = await openClient(db, FOREVER);
    expect(await write(client)).toBe("SCALE_EXCEEDED");
    await db.query("alter table t alter amount type numeric(19,2)");
    expect(await write(client)).toBe("ok");
  });

  test.each([
    ["insert into made values (1.25)", "create table made (fee numeric(5,1))"],
    ["update t set fee = 1.25", "alter table t add fee numeric(5,1)"],
    ["insert into t values (1, 1.25)", "alter table t add fee numeric(5,1)"],
  ])("is seen at once where it adds a name: %s", async (text, ddl) => {
    const client = await openClient(db, FOREVER);
    await write(client);
    await outcome(client.query(text));
    await db.query(ddl);
    expect(await outcome(client.query(text))).toBe("SCALE_EXCEEDED");
  });

  test("is seen after maxAgeMillis", async () => {
    const client = await openClient(db, { maxAgeMillis: 50 });
    await write(client);
    await db.query(`${NARROW}; select pg_sleep(0.06)`);
    expect(await write(client)).toBe("SCALE_EXCEEDED");
  });
});

describe.each(["repeatable read", "serializable"])("under %s", (level) => {
  test.each([
    ["insert into made values (1.25)", "create table made (fee numeric(5,1))"],
    ["update t set fee = 1.25", "alter table t add fee numeric(5,1)"],
    ["insert into t values (1.25)", NARROW],
  ])("%s is checked by a change made after the snapshot", async (text, ddl) => {
    const client = await openClient(db, FOREVER);
    await client.query(`begin isolation level ${level}; select 1`);
    await db.query(ddl);
    expect(await outcome(client.query(text))).toBe("SCALE_EXCEEDED");
    await client.query(text.replace("1.25", "1.2"));
    await client.query("commit");
    expect(await outcome(client.query(text))).toBe("SCALE_EXCEEDED");
  });
});

describe.each(["real", "float8", "money"])("a statement prepared for a %s column", (type) => {
  const BIG = "123456789012345.6789";
  const text = "insert into made (amount) values ($1)";
  const migrate = "truncate made; alter table made alter amount type numeric(19,4)";
  beforeEach(() => db.query(`create table made (amount ${type})`));

  test.each(["this", "another"])("is exact once %s client has made it NUMERIC", async (who) => {
    const client = await openClient(db, FOREVER);
    await client.query({ name: "add", text, values: ["1"] });
    await (who === "this" ? client : db).query(migrate);
    await client.query({ name: "add", text, values: [BIG] });
    await client.query({ name: "add", values: [BIG] });
    expect(await db.query("table made")).toEqual([{ amount: BIG }, { amount: BIG }]);
  });

  test("is prepared anew if that was before withFixed", async () => {
    const client = new pg.Client(db.url);
    await client.connect();
    onTestFinished(() => client.end());
    await client.query({ name: "add", text, values: ["1"] });
    await withFixed(client).query(migrate);
    await client.query({ name: "add", values: [BIG] });
    expect(await db.query("table made")).toEqual([{ amount: BIG }]);
  });

  test("by SQL's own PREPARE is refused", async () => {
    const client = await openClient(db, FOREVER);
    await client.query(`prepare add as ${text}`);
    await client.query("execute add('1')");
    await client.query(migrate);
    const refusal = { name: "FixedError", column: "made.amount" };
    await expect(client.query(`execute add('${BIG}')`)).rejects.toMatchObject(refusal);
  });
});

test("a role writes through a view to a schema that it may not use", async () => {
  const client = await openClient(db);
  await client.query(`begin; create role ${other};
    create view made as select amount, amount * 2 as twice from ${other}.t;
    grant usage on schema "${db.schema}" to ${other}; grant all on made, t to ${other}; set role ${other}`);
  await client.query("insert into t select twice from made");
  await client.query("insert into made values (1.2)");
  expect(await outcome(client.query("insert into made values (1.25)"))).toBe("SCALE_EXCEEDED");
});

describe("a name means what it means on its own connection", () => {
  test.each([
    [`set search_path = ${other}`, "reset search_path"],
    [`select set_config('search_path', '${other}', false)`, "discard all"],
    ["create temp table t (amount numeric(19,1))", "drop table t"],
  ])("after %s", async (change, undo) => {
    const pool = openPool(db, FOREVER);
    const [a, b] = [await pool.connect(), await pool.connect()];
    await write(a);
    await a.query(change);
    expect([await write(b), await write(a), await write(b)]).toEqual([
      "ok",
      "SCALE_EXCEEDED",
      "ok",
    ]);
    await a.query(undo);
    expect(await write(a)).toBe("ok");
    a.release();
    b.release();
  });

  test.each([
    `set local search_path = "${db.schema}"`,
    `select set_config('search_path', '"${db.schema}"', true)`,
    "create temp table t (amount numeric(19,2)) on commit drop",
  ])("until the transaction ends, after %s", async (change) => {
    const client = await openClient(db, FOREVER);
    await client.query(`set search_path = ${other}`);
    await client.query("begin");
    await client.query(change);
    expect(await write(client)).toBe("ok");
    await client.query("commit");
    expect(await write(client)).toBe("SCALE_EXCEEDED");
  });
});

describe("a script that changes the schema and then writes", () => {
  const script = (value) =>
    `create table made (é numeric(5,1)); -- ü\n insert into made values (${value}); table made`;
  const exists = async () => (await db.query("select to_regclass('made') as t"))[0].t !== null;

  test("gives the results that pg gives", async () => {
    const results = await openPool(db).query(script("1.5"));
    expect(results.map((result) => result.command)).toEqual(["CREATE", "INSERT", "SELECT"]);
    expect(results[2].rows).toEqual([{ é: fixed("1.5") }]);
    expect(await exists()).toBe(true);
  });

  test.each([
    ["1.25", "SCALE_EXCEEDED"],
    ["1, 2", "42601"],
  ])("is undone as a whole when it fails on %s", async (value, code) => {
    const client = await openClient(db);
    expect(await outcome(client.query(script(value)))).toBe(code);
    expect(client.getTransactionStatus()).toBe("I");
    expect(await exists()).toBe(false);
  });

  test("leaves the caller's transaction open, or aborted after a refusal", async () => {
    const client = await openClient(db);
    await client.query("begin");
    await client.query(script("1.5"));
    await client.query("rollback");
    expect(await exists()).toBe(false);
    expect(await outcome(client.query(`begin; ${script("1.25")}; commit`))).toBe("SCALE_EXCEEDED");
    await client.query("commit");
    expect(await exists()).toBe(false);
  });

  test("keeps what it committed itself", async () => {
    const text = `begin; ${script("1.5")}; commit; insert into made values (2); select 1 / 0`;
    expect(await outcome(openPool(db).query(text))).toBe("22012");
    expect(await db.query("table made")).toEqual([{ é: "1.5" }]);
  });

  test("may start by setting its transaction's isolation level", async () => {
    const client = await openClient(db);
    await client.query("begin");
    await client.query("set transaction isolation level serializable; update t set amount = 1");
    const { rows } = await client.query("show transaction_isolation");
    await client.query("rollback");
    expect(rows).toEqual([{ transaction_isolation: "serializable" }]);
  });

  const chinook = sharedData("chinook.sql");
  test.skipIf(!chinook)("loads Chinook, which totals 2328.60 both ways", async () => {
    const pool = openPool(db);
    await pool.query(fs.readFileSync(chinook, "utf8"));
    const { rows } = await pool.query(`select
      (select ${sum("total")} from invoice) as invoices,
      (select ${sumProduct("unit_price", "quantity")} from invoice_line) as lines`);
    expect(rows).toEqual([{ invoices: fixed("2328.60"), lines: fixed("2328.60") }]);
  });
});
