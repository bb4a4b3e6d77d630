import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { once } from "node:events";
import { inspect } from "node:util";
import { fixed, numeric } from "@pgfixed/core";
import { exact, fixedTypes, sql, withFixed, withoutFixed } from "@pgfixed/pg";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import pg from "pg";
import Cursor from "pg-cursor";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { openClient, openPool, outcome } from "./connections.ts";

const db = await testDatabase();
await db.query("create table entry (id serial, amount numeric(19,2), memo text)");
beforeEach(() => db.query("truncate entry"));

const INSERT = "insert into entry (amount) values ($1)";
const stored = async () =>
  (await db.query("select amount from entry order by id")).map((row) => row.amount);

function listening(options) {
  const heard = [];
  return [{ ...options, onRefusal: (refusal) => heard.push(refusal) }, heard];
}

describe("a trial run", () => {
  test("stores and reads what a stock pool does, and reports each write that would be refused", async () => {
    const [options, heard] = listening({ enforce: false });
    const pool = openPool(db, options);
    for (const amount of ["1.50", "1.005", 0.1, "1.005"]) await pool.query(INSERT, [amount]);
    const { rows } = await pool.query(
      "select amount, 'NaN'::numeric as nan from entry order by id",
    );
    expect(rows.map((row) => row.amount)).toEqual(["1.50", "1.01", "0.10", "1.01"]);
    expect(heard).toMatchObject(
      ["SCALE_EXCEEDED", "LOSSY_SOURCE", "SCALE_EXCEEDED"].map((code) => ({
        code,
        column: "entry.amount",
        statement: INSERT,
        outcome: "wouldRefuse",
      })),
    );
  });

  test("sends a computed value as it is, and reports it", async () => {
    const [options, heard] = listening({ enforce: false });
    const client = await openClient(db, options);
    await client.query(INSERT, ["10.10"]);
    const statement = "update entry set amount = amount * amount / 7";
    await client.query(statement);
    expect(client.sent.at(-1)).toBe(statement);
    expect(await stored()).toEqual(["14.57"]);
    expect(heard).toMatchObject([{ outcome: "unproved", column: "entry.amount", statement }]);
  });

  test("commits a queued transaction, runs a script, and leaves a syntax error to Postgres", async () => {
    const [options, heard] = listening({ enforce: false });
    const client = await openClient(db, options);
    await Promise.all([
      client.query("begin"),
      client.query(INSERT, ["5.005"]),
      client.query("commit"),
    ]);
    await client.query("create temp table made (a numeric(5,1)); insert into made values (1.25)");
    expect(await outcome(client.query("update entry set amount = = 1"))).toBe("42601");
    expect(await stored()).toEqual(["5.01"]);
    expect(heard.map((refusal) => refusal.column)).toEqual(["entry.amount", "made.a"]);
  });

  test("reads Fixed on a pool that has fixedTypes", async () => {
    const pool = openPool(db, { enforce: false }, { types: fixedTypes() });
    expect((await pool.query("select 1.50 as n")).rows).toEqual([{ n: fixed("1.50") }]);
  });
});

describe("a refusal", () => {
  test("reaches onRefusal and the diagnostics channel", async () => {
    const [options, heard] = listening();
    const published = [];
    const listener = (refusal) => published.push(refusal);
    subscribe("pgfixed:refusal", listener);
    onTestFinished(() => unsubscribe("pgfixed:refusal", listener));
    await outcome(openPool(db, options).query(INSERT, ["1.005"]));
    await outcome(openPool(db).query(INSERT, ["1e20"]));
    expect(heard).toMatchObject([
      { outcome: "refused", column: "entry.amount", statement: INSERT },
    ]);
    expect(published).toMatchObject([heard[0], { code: "PRECISION_EXCEEDED" }]);
  });

  test.each([
    () => {
      throw new Error("no log");
    },
    () => Promise.reject(new Error("no log")),
  ])("is as it was when onRefusal fails, which is a warning", async (onRefusal) => {
    const warned = once(process, "warning");
    expect(await outcome(openPool(db, { onRefusal }).query(INSERT, ["1.005"]))).toBe(
      "SCALE_EXCEEDED",
    );
    expect((await warned)[0].message).toContain("no log");
  });
});

test.each([
  [INSERT, ["7654.321"]],
  [INSERT, ["7654321e20"]],
  [INSERT, ["7654,32 €"]],
  [INSERT, [7654.32]],
  [INSERT, [[7654.321]]],
  ["insert into entry (amount, memo) values (7654.321, 'pay 7654') -- 7654"],
  ["insert into entry (amount) values ($$7654.321$$), (e'7654.321')"],
  ["insert into entry (amount) values (sqrt(7654.321))"],
  ["update entry set amount = amount * $1", ["1.001"]],
  ["update entry set amount = amount / 7"],
])("under redact, nothing shows the amount of %s with %j", async (text, values = []) => {
  await db.query(INSERT, ["7654.32"]);
  const [options, heard] = listening({ redact: true });
  const client = await openClient(db, options);
  const fromServer = [];
  client.connection.on("errorMessage", ({ message, detail }) => fromServer.push(message, detail));
  const error = await client.query(text, values).catch((thrown) => thrown);
  expect(error).toMatchObject({ name: "FixedError", column: "entry.amount" });
  expect(heard).toHaveLength(1);
  expect(inspect([error, heard, fromServer], { depth: 9 })).not.toMatch(/7654|7661|1093/);
});

test("under redact, a helper's check in a read shows no amount either", async () => {
  const client = await openClient(db, { redact: true });
  const fromServer = once(client.connection, "errorMessage");
  const checked = exact(sql`$1::numeric`, numeric(19, 2));
  const error = await client.query(`select ${checked}`, ["7654.321"]).catch((thrown) => thrown);
  expect(error.code).toBe("SCALE_EXCEEDED");
  expect(inspect([error, await fromServer])).not.toContain("7654");
});

describe("withoutFixed", () => {
  test("gives pg's strings and checks nothing, on the connections of the pool", async () => {
    const pool = openPool(db, {}, { max: 1 });
    const plain = withoutFixed(pool);
    const text = "select extract(epoch from interval '1.5 s') as n, pg_backend_pid() as pid";
    const [[guarded], [stock]] = [(await pool.query(text)).rows, (await plain.query(text)).rows];
    expect(guarded.n).toEqual(fixed("1.500000"));
    expect(stock).toEqual({ n: "1.500000", pid: guarded.pid });
    await plain.query(INSERT, ["1.005"]);
    await new Promise((done) => plain.query(INSERT, ["2.005"], done));
    expect(await stored()).toEqual(["1.01", "2.01"]);
    expect(plain).toBeInstanceOf(pg.Pool);
    expect(plain.totalCount).toBe(1);
  });

  test("shares a client's queue and transaction, and its DDL is noticed", async () => {
    const client = await openClient(db, { maxAgeMillis: Number.POSITIVE_INFINITY });
    const plain = withoutFixed(client);
    const select = "select amount from entry";
    const [, , stock, guarded, cursor] = await Promise.all([
      client.query("begin"),
      client.query(INSERT, ["1.25"]),
      plain.query(select),
      client.query(select),
      plain.query(new Cursor(select)).read(9),
    ]);
    expect([stock.rows, guarded.rows, cursor]).toEqual(
      ["1.25", fixed("1.25"), "1.25"].map((amount) => [{ amount }]),
    );
    await plain.query("alter table entry alter amount type numeric(19,1)");
    expect(await outcome(client.query(INSERT, ["1.25"]))).toBe("SCALE_EXCEEDED");
  });

  test("gives clients that go back to the pool guarded", async () => {
    const pool = openPool(db, {}, { max: 1 });
    const client = await withoutFixed(pool).connect();
    expect((await client.query("select 1.5 as n")).rows).toEqual([{ n: "1.5" }]);
    client.release();
    expect(await outcome(pool.query(INSERT, ["1.005"]))).toBe("SCALE_EXCEEDED");
  });

  test("is not undone by withFixed, and takes only a pool or a client", () => {
    const bad = expect.objectContaining({ code: "INVALID_ARGUMENT" });
    expect(() => withFixed(withoutFixed(openPool(db)))).toThrow(bad);
    expect(() => withoutFixed({})).toThrow(bad);
  });
});
