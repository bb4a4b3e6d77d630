// Single cases of behaving as a stock client. test/deployments/stock-client.test.ts mixes them at random.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import vm from "node:vm";
import { fixed } from "@pgfixed/core";
import { withFixed } from "@pgfixed/pg";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import pg from "pg";
import Cursor from "pg-cursor";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { openClient, openPool, outcome } from "./connections.ts";

const db = await testDatabase();
await db.query(`
  create domain strict_cents as numeric check (value = trunc(value, 2) and abs(value) < 1e17);
  create table entry (id serial, amount numeric(19,2), doc jsonb, at timestamptz, bytes bytea)`);
beforeEach(() => db.query("truncate entry; drop table if exists made"));

const INSERT = "insert into entry (amount) values ($1)";
const stored = async () =>
  (await db.query("select amount from entry order by id")).map((row) => row.amount);

/** Another client, which is changing `entry` until the function that this gives is called. */
async function lockEntry() {
  const other = new pg.Client(db.url);
  await other.connect();
  onTestFinished(() => other.end());
  await other.query("begin; alter table entry add extra int");
  return () => other.query("rollback");
}

describe.each([false, true])("with pipeline: %s", (pipeline) => {
  test("a refused credit with a commit queued behind it takes the debit along", async () => {
    const client = await openClient(db, {}, { pipeline });
    const calls = [["begin"], [INSERT, ["-5.00"]], [INSERT, ["5.005"]], ["commit"]];
    const sent = calls.map((call) => client.query(...call));
    expect(await Promise.all(sent.map(outcome))).toEqual(["ok", "ok", "SCALE_EXCEEDED", "ok"]);
    expect((await sent[3]).command).toBe("ROLLBACK");
    expect(await stored()).toEqual([]);
  });

  test("a refusal outside a transaction leaves the queue behind it alone", async () => {
    const client = await openClient(db, {}, { pipeline });
    await Promise.allSettled(["1.005", "2"].map((amount) => client.query(INSERT, [amount])));
    expect(await stored()).toEqual(["2.00"]);
    expect(client.sent.join()).not.toContain("pgfixed refused");
  });

  test("parameters are sent as they were at the call", async () => {
    const client = await openClient(db, {}, { pipeline });
    class Amount {
      #text = "1.50";
      toPostgres = () => this.#text;
      change = () => {
        this.#text = "1.005";
      };
    }
    const [amount, doc, at, bytes] = [new Amount(), { a: [1] }, new Date(0), Buffer.from("a")];
    const text = "insert into entry (amount, doc, at, bytes) values ($1, $2, $3, $4)";
    const sent = client.query(text, [amount, doc, at, bytes]);
    amount.change();
    doc.a.push(2);
    at.setTime(1000);
    bytes.fill(0);
    await sent;
    expect(await db.query("select amount, doc, at, bytes from entry")).toEqual([
      { amount: "1.50", doc: { a: [1] }, at: new Date(0), bytes: Buffer.from("a") },
    ]);
  });

  test("drain waits for a query object", async () => {
    const client = await openClient(db, {}, { pipeline });
    let hasEnded = false;
    client.query(new pg.Query("select 1.5, pg_sleep(0.05)")).on("end", () => {
      hasEnded = true;
    });
    await once(client, "drain");
    expect(hasEnded).toBe(true);
  });

  test("query_timeout counts the wait for the catalog", async () => {
    const client = await openClient(db, {}, { pipeline });
    client.on("error", () => {});
    const unlock = await lockEntry();
    const sent = [INSERT, "select $1"].map((text) =>
      outcome(client.query({ text, values: ["1"], query_timeout: 100 })),
    );
    expect(await sent[0]).toBe("Query read timeout");
    expect(await sent[1]).toMatch(/Query read timeout|terminated/);
    await unlock();
  });

  test("a read is finished before later statements can hide its table", async () => {
    await db.query(
      "create table made (a strict_cents, b strict_cents[]); insert into made values (1.5, '{2}')",
    );
    const client = await openClient(db, { maxAgeMillis: 0 }, { pipeline });
    for (const later of [["select 1 / 0"], ["drop table made"]]) {
      const texts = ["begin", "table made", ...later];
      const [, read] = await Promise.allSettled(texts.map((text) => client.query(text)));
      expect(read.value.rows).toEqual([{ a: fixed("1.50"), b: [fixed("2.00")] }]);
      await client.query("rollback");
    }
    const read = client.query("table made");
    await client.query("begin");
    await client.query("set transaction isolation level serializable");
    await read;
  });
});

test("in a pipeline, end() waits for the writes that wait for the catalog", async () => {
  const client = withFixed(new pg.Client({ connectionString: db.url, pipeline: true }));
  await client.connect();
  const sent = ["1", "2", "3"].map((amount) => outcome(client.query(INSERT, [amount])));
  await client.end();
  expect(await Promise.all(sent)).toEqual(["ok", "ok", "ok"]);
  expect(await stored()).toEqual(["1.00", "2.00", "3.00"]);
});

test("a look-up that waits for a lock does not hold up end()", async () => {
  const client = withFixed(new pg.Client(db.url));
  await client.connect();
  const unlock = await lockEntry();
  const sent = outcome(client.query(INSERT, ["1"]));
  await client.end();
  expect(await sent).toBe("Connection terminated");
  await unlock();
});

test("a cursor that times out before it is sent leaves the connection free", async () => {
  const client = await openClient(db);
  const unlock = await lockEntry();
  const cursor = Object.assign(new Cursor("table entry"), { query_timeout: 50 });
  expect(await outcome(client.query(cursor).read(1))).toBe("Query read timeout");
  await unlock();
  expect(await outcome(client.query("select 1"))).toBe("ok");
});

test("no timer outlives a cursor on pg 8.11.0", async () => {
  const { default: oldest } = await import("pg-8.11");
  const client = withFixed(new oldest.Client({ connectionString: db.url, query_timeout: 2000 }));
  await client.connect();
  const timers = () => process.getActiveResourcesInfo().filter((name) => name === "Timeout").length;
  const before = timers();
  await new Promise((done) => client.query(new oldest.Query("select 1.5"), done));
  expect(timers()).toBeLessThanOrEqual(before);
  await client.end();
});

test("a syntax error is the server's, and what only this parser rejects is not run", async () => {
  const client = await openClient(db);
  const text = "insert into entry (amount) values (1); update entry set amount = = 1";
  const stock = await db.query(text).catch((error) => error);
  const { code, message, position } = stock;
  await expect(client.query(text)).rejects.toMatchObject({ code, message, position });
  // With this setting the server reads a string that the parser takes to be unterminated.
  await client.query("set standard_conforming_strings = off; set escape_string_warning = off");
  const odd = "insert into entry (amount, doc) values (1.005, to_json('it\\'s'::text))";
  for (const query of [odd, { text: odd, queryMode: "extended" }]) {
    expect(await outcome(client.query(query))).toBe("UNCHECKED_WRITE");
  }
  expect(await stored()).toEqual([]);
});

test("a config keeps what it inherits, and a client its own Promise", async () => {
  class Own extends Promise {}
  const [guarded, stock] = [await openClient(db, {}, { Promise: Own }), new pg.Client(db.url)];
  await stock.connect();
  onTestFinished(() => stock.end());
  expect(guarded.query("select 1")).toBeInstanceOf(Own);
  const inheriting = (text, base) => Object.assign(Object.create(base), { text });
  expect((await guarded.query(inheriting("select 1 as a", { rowMode: "array" }))).rows).toEqual([
    [1],
  ]);
  const two = () => inheriting("select 1; select 2", { queryMode: "extended" });
  expect(await outcome(guarded.query(two()))).toBe(await outcome(stock.query(two())));
});

test("a pool keeps its connection after a refusal, unless it is told not to", async () => {
  const pool = openPool(db, {}, { max: 1 });
  const pid = async () => (await pool.query("select pg_backend_pid() as pid")).rows[0].pid;
  const first = await pid();
  await pool.query(INSERT, ["10.10"]);
  expect(await outcome(pool.query(INSERT, ["1.005"]))).toBe("SCALE_EXCEEDED");
  expect(await outcome(pool.query("update entry set amount = amount / 3"))).toMatch(/_/);
  expect(await pid()).toBe(first);
  const client = await pool.connect();
  client.release(await client.query(INSERT, ["1.005"]).catch((error) => error));
  expect(await pid()).not.toBe(first);
});

test("a string of four million escapes is written, and the client goes on", async () => {
  const client = await openClient(db);
  const long = `e'${"\\\\".repeat(4_000_000)}'`;
  const result = await outcome(client.query(`update entry set amount = length(${long}); select 1`));
  expect(["ok", "LIMIT_EXCEEDED"]).toContain(result);
  expect((await client.query(`select length(${long}) as n; select 1`))[0].rows).toEqual([
    { n: 4_000_000 },
  ]);
});

test("a text that is remembered does not keep the string that it was cut from", () => {
  const program = `
    import { withFixed } from "@pgfixed/pg";
    import pg from "pg";
    const pool = withFixed(new pg.Pool({ connectionString: process.argv[1] }));
    for (let n = 0; n < 40; n++) {
      const text = \`update entry set amount = \${n} where false\`;
      await pool.query((text + " ".repeat(5e6)).toLowerCase().slice(0, text.length));
    }
    gc();
    console.log(process.memoryUsage().heapUsed < 80e6);
    await pool.end();`;
  const flags = ["--expose-gc", "--conditions=pgfixed-source", "--input-type=module"];
  const options = { cwd: import.meta.dirname, encoding: "utf8" };
  expect(execFileSync(process.execPath, [...flags, "-e", program, db.url], options)).toBe("true\n");
});

test("a pool from another realm is taken", async () => {
  const pool = new pg.Pool({ connectionString: db.url });
  onTestFinished(() => pool.end());
  // As under Jest, where Node's EventEmitter does not descend from the test's own Object.
  const members = vm.runInNewContext("({})");
  for (
    let each = pg.Pool.prototype;
    each !== Object.prototype;
    each = Object.getPrototypeOf(each)
  ) {
    Object.defineProperties(members, Object.getOwnPropertyDescriptors(each));
  }
  Object.setPrototypeOf(pool, members);
  expect(pool instanceof Object).toBe(false);
  expect(await outcome(withFixed(pool).query(INSERT, ["1.005"]))).toBe("SCALE_EXCEEDED");
});

test("what a callback throws after a refusal is uncaught, and the client goes on", async () => {
  const client = await openClient(db);
  const listeners = process.listeners("uncaughtException");
  process.removeAllListeners("uncaughtException");
  onTestFinished(() => listeners.map((each) => process.on("uncaughtException", each)));
  const uncaught = new Promise((resolve) => process.once("uncaughtException", resolve));
  client.query(INSERT, ["1.005"], (error) => {
    throw error;
  });
  expect(await uncaught).toMatchObject({ code: "SCALE_EXCEEDED" });
  expect(
    await Promise.race([outcome(client.query("select 1")), sleep(60_000, "hangs", { ref: false })]),
  ).toBe("ok");
});
