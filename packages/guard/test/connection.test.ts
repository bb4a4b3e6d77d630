// The interface for drivers, on the least that an adapter can be.
import { setTimeout as sleep } from "node:timers/promises";
import { FixedError } from "@pgfixed/core";
import { Guard } from "@pgfixed/guard";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import pg from "pg";
import { afterAll, beforeEach, describe, expect, onTestFinished, test } from "vitest";

const db = await testDatabase();
const other = `other_${process.pid}_${Date.now()}`;
await db.query(`create table t (amount numeric(19,2), doc jsonb); create table u (a numeric(19,2));
  create schema ${other}; create table ${other}.t (amount numeric(19,1))`);
afterAll(() => db.query(`drop schema ${other} cascade`));
beforeEach(() => db.query("truncate t"));

const INSERT = "insert into t (amount) values ($1)";
const FOREVER = { maxAgeMillis: Number.POSITIVE_INFINITY };
const stored = async () => (await db.query("table t")).map((row) => row.amount);
const outcome = (promise) =>
  promise.then(
    () => "ok",
    (error) => error.code,
  );

/** `target` behind `connect(driver)`. `asked` has the guard's own statements. */
function adapt(target, connect, driver) {
  const asked = [];
  const ask = async (text, values) => {
    asked.push(text);
    return (await target.query(text, values)).rows[0];
  };
  const connection = connect({ ask, ...driver });
  const send = ({ text, values }) => target.query(text, values);
  const query = (text, values, sender) => connection.run({ text, values }, { send, ...sender });
  return { connection, query, asked };
}

async function stockClient() {
  const client = new pg.Client(db.url);
  await client.connect();
  onTestFinished(() => client.end());
  return client;
}

async function single(options) {
  const client = await stockClient();
  return { client, ...adapt(client, (driver) => new Guard(options).connection(driver)) };
}

function pooled(max) {
  const pool = new pg.Pool({ connectionString: db.url, max });
  onTestFinished(() => pool.end());
  return adapt(pool, (driver) => new Guard(FOREVER).connection(driver), { pooled: true });
}

test.each([
  { computed: "yes" },
  { maxAgeMillis: Number.NaN },
  { enforce: "false" },
  { redact: 1 },
  { onRefusal: "log" },
  null,
])("the options %j are refused", (options) => {
  expect(() => new Guard(options)).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" }));
});

describe("one connection", () => {
  test("sends a warm statement at once", async () => {
    const { connection, query } = await single(FOREVER);
    await query(INSERT, ["1"]);
    const sent = [];
    connection.submit({ text: INSERT, values: ["2"], send: ({ text }) => sent.push(text) });
    expect(sent).toEqual([INSERT]);
  });

  test("copies the values of a statement that waits", async () => {
    const { query } = await single();
    const doc = { list: [1], at: new Date(0) };
    const sent = query("insert into t values ($1, $2)", ["1", doc]);
    doc.list.push(2);
    doc.at.setTime(1000);
    await sent;
    expect(await db.query("select doc from t")).toEqual([
      { doc: { list: [1], at: "1970-01-01T00:00:00.000Z" } },
    ]);
  });

  test("aborts for a refusal made while a statement was built, if the driver's commit is waiting", async () => {
    const { client, connection, query } = await single();
    await client.query("begin");
    const sent = [query(INSERT, ["-5"]), connection.fail(new FixedError("SCALE_EXCEEDED", "No."))];
    const outcomes = Promise.all(sent.map(outcome));
    await connection.settle();
    expect((await client.query("commit")).command).toBe("ROLLBACK");
    expect(await outcomes).toEqual(["ok", "SCALE_EXCEEDED"]);
  });

  test("finds out that a script is in a transaction that it was not told of", async () => {
    const { client, query } = await single();
    await client.query("begin");
    await query("set role none; insert into t values (1)", [], { join: (results) => results });
    await client.query("rollback");
    expect(await stored()).toEqual([]);
  });

  test("gives a prepared statement a new variant when its table changes", async () => {
    const { connection, query } = await single(FOREVER);
    const variant = () =>
      connection.run({ text: "update u set a = 1" }, { send: async (cleared) => cleared.variant });
    const before = await variant();
    expect(await variant()).toBe(before);
    await query("alter table u alter a type numeric(20,2)");
    expect([before, await variant()]).toEqual([
      expect.stringMatching(/^[a-z\d]{1,12}$/),
      expect.not.stringMatching(before),
    ]);
  });
});

describe("a pool", () => {
  test("does not hold other statements behind a look-up that waits for a lock", async () => {
    const { query } = pooled(3);
    const locker = await stockClient();
    await locker.query("begin; alter table t add extra int");
    const waiting = query(INSERT, ["1"]);
    const others = Promise.all([query("select 1"), query("update u set a = 1")]);
    expect(await Promise.race([outcome(others), sleep(60_000, "held", { ref: false })])).toBe("ok");
    await locker.query("rollback");
    await waiting;
  });

  test("keeps order, and aborts, after a begin sent by hand", async () => {
    const { query } = pooled(1);
    const sent = [query("begin"), query(INSERT, ["-5"]), query(INSERT, ["5.005"]), query("commit")];
    expect(await Promise.all(sent.map(outcome))).toEqual(["ok", "ok", "SCALE_EXCEEDED", "ok"]);
    expect(await stored()).toEqual([]);
  });

  test("lends its answers to a transaction, until that changes what a name means", async () => {
    const pool = pooled(2);
    await pool.query(INSERT, ["1.25"]);
    const client = await stockClient();
    await client.query("begin");
    const tx = adapt(client, (driver) => pool.connection.transaction(driver));
    await tx.query(INSERT, ["1.25"]);
    expect(tx.asked).toEqual([]);
    await tx.query(`set local search_path = ${other}`);
    expect(await outcome(tx.query(INSERT, ["1.25"]))).toBe("SCALE_EXCEEDED");
    expect(await outcome(pool.query(INSERT, ["1.25"]))).toBe("ok");
  });

  test("asks each time once its connections may differ", async () => {
    const { query, asked } = pooled(1);
    await query(`set search_path = ${other}, "${db.schema}"`);
    for (const _ of [1, 2]) await query("update u set a = 1");
    expect(asked).toHaveLength(2);
  });

  test("refuses a script that needs one connection, unless the driver can give it one", async () => {
    const { query } = pooled(2);
    const script = "set role none; update t set amount = 1";
    const pinned = async () => "pinned";
    expect(await outcome(query(script))).toBe("UNCHECKED_WRITE");
    expect(await query(script, [], { pinned })).toBe("pinned");
    expect(await outcome(query(`begin; ${script}`, [], { pinned }))).toBe("UNCHECKED_WRITE");
  });
});

describe("a batch", () => {
  async function batch(statements, canAskAfter) {
    const { client, connection } = await single();
    const send = async (all) => {
      const results = [];
      await client.query("begin");
      for (const { text, values } of all) results.push(await client.query(text, values));
      await client.query("commit");
      return results;
    };
    const askAfter = async (settings, text, values) =>
      (await send([...settings, { text, values }])).at(-1).rows[0];
    const given = statements.map(([text, ...values]) => ({ text, values }));
    return outcome(connection.batch(given, { send, askAfter: canAskAfter ? askAfter : undefined }));
  }

  test("is sent whole or not at all", async () => {
    expect(
      await batch([
        [INSERT, "-5"],
        [INSERT, "5.005"],
      ]),
    ).toBe("SCALE_EXCEEDED");
    expect(
      await batch([
        [INSERT, "-5"],
        [INSERT, "5"],
      ]),
    ).toBe("ok");
    expect(await stored()).toEqual(["-5.00", "5.00"]);
  });

  test("is checked by the settings that it makes, and refused after DDL", async () => {
    const setPath = ["select set_config('search_path', $1, true)", other];
    expect(await batch([setPath, [INSERT, "1.25"]], true)).toBe("SCALE_EXCEEDED");
    expect(await batch([setPath, [INSERT, "1.2"]], true)).toBe("ok");
    expect(await batch([setPath, [INSERT, "1.2"]], false)).toBe("UNCHECKED_WRITE");
    expect(await batch([["drop table t"], [INSERT, "1"]], true)).toBe("UNCHECKED_WRITE");
  });
});

test("a hook's refusal is thrown, or in a trial run only reported", () => {
  const error = new FixedError("SCALE_EXCEEDED", "1.005 does not fit.", { column: "t.amount" });
  const heard = [];
  const onRefusal = ({ outcome, message }) => heard.push([outcome, message.includes("1.005")]);
  expect(() => new Guard({ onRefusal }).refuse(error)).toThrow(error);
  const trial = new Guard({ enforce: false, redact: true, onRefusal });
  trial.refuse(error);
  trial.unproved(["t.amount", "t.amount"]);
  expect(() => trial.refuse(new TypeError("a fault"))).toThrow(TypeError);
  expect(heard).toEqual([
    ["refused", true],
    ["wouldRefuse", false],
    ["unproved", false],
  ]);
});
