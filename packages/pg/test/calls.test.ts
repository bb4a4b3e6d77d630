import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { fixed, numeric } from "@pgfixed/core";
import { divide, exact, sql, withFixed } from "@pgfixed/pg";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import pg from "pg";
import Cursor from "pg-cursor";
import { beforeEach, describe, expect, test } from "vitest";
import { openClient, openPool, outcome } from "./connections.ts";

const db = await testDatabase();
await db.query("create table entry (id serial, amount numeric(19,2))");
beforeEach(() => db.query("truncate entry"));

const INSERT = "insert into entry (amount) values ($1)";
const stored = async () =>
  (await db.query("select amount from entry order by id")).map((row) => row.amount);

describe("withFixed", () => {
  test("gives back the same pool, and covers the clients that it had already", async () => {
    const pool = new pg.Pool({ connectionString: db.url });
    const client = await pool.connect();
    expect(withFixed(pool)).toBe(pool);
    expect(await outcome(client.query(INSERT, ["1.005"]))).toBe("SCALE_EXCEEDED");
    client.release();
    await pool.end();
  });

  test("covers a pool's onConnect hook", async () => {
    const pool = openPool(db, {}, { onConnect: (client) => client.query(INSERT, ["1.005"]) });
    expect(await outcome(pool.query("select 1"))).toBe("SCALE_EXCEEDED");
  });

  test("may be repeated, but not with other options", () => {
    const pool = openPool(db);
    expect(withFixed(pool)).toBe(pool);
    expect(() => withFixed(pool, { computed: "allow" })).toThrow(/already/);
  });

  test("refuses what is not a pool, a client or an option", () => {
    const bad = expect.objectContaining({ code: "INVALID_ARGUMENT" });
    for (const target of [undefined, {}, "postgres://"])
      expect(() => withFixed(target)).toThrow(bad);
    expect(() => withFixed(new pg.Client(), { computed: "yes" })).toThrow(bad);
    expect(() => withFixed(new pg.Client(), { maxAgeMillis: -1 })).toThrow(bad);
  });

  test("loads Postgres's parser only for a write in rare syntax", () => {
    const program = `
      import { withFixed } from "@pgfixed/pg";
      import { registerHooks } from "node:module";
      import pg from "pg";
      registerHooks({ resolve(name, context, next) {
        if (name === "libpg-query") console.log("parser");
        return next(name, context);
      } });
      const pool = withFixed(new pg.Pool({ connectionString: process.argv[1] }));
      await pool.query("select * from entry for update");
      await pool.query("begin; delete from entry; commit");
      await pool.query("update entry set amount = amount * 1.5");
      console.log("read");
      await pool.query("update entry set amount = U&'1'");
      await pool.end();`;
    const args = ["--conditions=pgfixed-source", "--input-type=module", "-e", program, db.url];
    const printed = execFileSync(process.execPath, args, { cwd: import.meta.dirname });
    expect(`${printed}`).toBe("read\nparser\n");
  });
});

describe("a write", () => {
  test("is refused in each of pg's styles of call", async () => {
    for (const target of [openPool(db), await openClient(db)]) {
      const calls = [
        (values, done) => target.query(INSERT, values, done),
        (values, done) => target.query({ text: INSERT, values }, done),
        (values, done) => target.query({ text: INSERT }, values).then(() => done(), done),
        (values, done) => target.query(new pg.Query(INSERT, values), done),
        (values, done) => target.query(`insert into entry (amount) values (${values})`, done),
        (values, done) => target.query(Object.create({ text: INSERT, values }), done),
      ];
      for (const call of calls) {
        expect(await new Promise((done) => call(["1.50"], done))).toBeFalsy();
        expect(await new Promise((done) => call(["1.005"], done))).toMatchObject({
          code: "SCALE_EXCEEDED",
          column: "entry.amount",
        });
      }
    }
    expect(await stored()).toEqual(Array(12).fill("1.50"));
  });

  test("is checked when a named statement is run by its name alone", async () => {
    const client = await openClient(db);
    await client.query({ name: "add", text: INSERT, values: ["1.50"] });
    expect(await outcome(client.query({ name: "add", values: ["1.005"] }))).toBe("SCALE_EXCEEDED");
    expect(await outcome(client.query("execute add(1.005)"))).toBe("SCALE_EXCEEDED");
    await client.query({ name: "add", values: ["2.50"] });
    expect(await stored()).toEqual(["1.50", "2.50"]);
  });

  test("is checked at EXECUTE, by what the name stands for then", async () => {
    const client = await openClient(db);
    expect(await outcome(client.query("execute p(1)"))).toBe("26000");
    await client.query(`prepare other as select 1; prepare p(numeric) as ${INSERT}`);
    await client.query("execute p(1.50)");
    for (const text of ["execute p(1.005)", "explain analyze execute p('1.005')"]) {
      expect(await outcome(client.query(text))).toBe("SCALE_EXCEEDED");
    }
    await client.query("deallocate p; prepare p(numeric) as select $1; execute p(1.005)");
    await client.query(`deallocate p; prepare p(real) as ${INSERT}`);
    expect(await outcome(client.query("execute p(1234567.89)"))).toBe("UNCHECKED_WRITE");
    expect(await stored()).toEqual(["1.50"]);
  });

  test("in a cursor is checked", async () => {
    const client = await openClient(db);
    const write = (value) =>
      client.query(new Cursor(`${INSERT} returning amount`, [value])).read(9);
    expect(await outcome(write(fixed("1.005")))).toBe("SCALE_EXCEEDED");
    expect(await write(fixed("1.5"))).toEqual([{ amount: fixed("1.50") }]);
  });

  test("has the values of the moment of the call", async () => {
    const client = await openClient(db);
    const batch = ["1.50"];
    const sent = client.query("insert into entry (amount) select unnest($1::numeric[])", [batch]);
    batch.length = 0;
    await sent;
    expect(await stored()).toEqual(["1.50"]);
  });

  test("among several statements stops them all", async () => {
    const text = "insert into entry (amount) values (1); insert into entry (amount) values (1.005)";
    expect(await outcome(openPool(db).query(text))).toBe("SCALE_EXCEEDED");
    expect(await stored()).toEqual([]);
  });

  test("costs no further round trip once warm, and is sent as given", async () => {
    const client = await openClient(db, { maxAgeMillis: Number.POSITIVE_INFINITY });
    await client.query(INSERT, ["1"]);
    client.sent.length = 0;
    const texts = ["begin", INSERT, "update entry set amount = amount + $1", "commit", INSERT];
    for (const text of texts) await client.query(text, text.includes("$1") ? [fixed("1.5")] : []);
    expect(client.sent).toEqual(texts);
  });

  test("that fails a check in the server is a FixedError with its column", async () => {
    const pool = openPool(db);
    await pool.query(INSERT, ["10.10"]);
    const update = (value, where = "true") =>
      pool.query(`update entry set amount = ${value} where ${where}`, ["1.05"]);
    const third = divide("amount", sql`$1`, { scale: 2 });
    for (const value of [exact(sql`amount * $1`, numeric(19, 2)), third]) {
      await expect(update(value)).rejects.toMatchObject({
        code: "SCALE_EXCEEDED",
        column: "entry.amount",
        cause: { code: "22P02" },
      });
    }
    const unrelated = update(exact("amount", numeric(19, 2)), `${third} > 0`);
    await expect(unrelated).rejects.toMatchObject({ code: "SCALE_EXCEEDED", column: undefined });
  });

  test("gets Postgres's own error for an unknown name, or in an aborted transaction", async () => {
    const client = await openClient(db);
    expect(await outcome(client.query("insert into nowhere values (1.005)"))).toBe("42P01");
    expect(await outcome(client.query("update entry set nothing = 1.005"))).toBe("42703");
    await outcome(client.query("begin; select 1 / 0"));
    expect(await outcome(client.query(INSERT, ["1.005"]))).toBe("25P02");
    await client.query("rollback; insert into entry (amount) values (2)");
    expect(await stored()).toEqual(["2.00"]);
  });
});

describe.each([false, true])("a client's queries, with pipeline: %s", (pipeline) => {
  test("run and end in the order of the calls while a check is pending", async () => {
    const client = await openClient(db, {}, { pipeline });
    const ended = [];
    const calls = [
      ["begin"],
      [INSERT, ["1"]],
      ["update entry set amount = amount * 3"],
      ["savepoint s"],
      [INSERT, ["7"]],
      [INSERT, ["1.005"]],
      ["rollback to s"],
      ["commit"],
    ];
    await Promise.all(
      calls.map((call, i) =>
        outcome(client.query(...call)).then((code) => ended.push(`${i} ${code}`)),
      ),
    );
    expect(ended).toEqual(calls.map((_, i) => `${i} ${i === 5 ? "SCALE_EXCEEDED" : "ok"}`));
    expect(await stored()).toEqual(["3.00"]);
  });

  test("are all done before it emits drain", async () => {
    const client = await openClient(db, {}, { pipeline });
    const codes = [];
    for (const value of ["1", "2", "1.005"])
      client.query(INSERT, [value], (e) => codes.push(e?.code));
    await once(client, "drain");
    expect(codes).toEqual([undefined, undefined, "SCALE_EXCEEDED"]);
  });

  test("all end when the connection does", async () => {
    const client = await openClient(db, {}, { pipeline });
    client.on("error", () => {});
    const waiting = ["select pg_terminate_backend(pg_backend_pid())", INSERT, "select 1"].map(
      (text) => outcome(client.query(text, text === INSERT ? ["1"] : [])),
    );
    expect(await Promise.all(waiting)).not.toContain("ok");
  });
});

describe("a write that the guard rewrites", () => {
  const TIMES = "update entry set amount = amount * $1 returning amount";
  beforeEach(() => db.query("insert into entry (amount) values (10.10)"));

  test("runs by its name, whichever text its values call for", async () => {
    const client = await openClient(db);
    const times = (factor, text) => client.query({ name: "times", text, values: [factor] });
    for (const factor of ["2", "0.5", "2", "0.5"]) await times(factor, TIMES);
    await expect(times("1.05")).rejects.toMatchObject({
      code: "SCALE_EXCEEDED",
      column: "entry.amount",
    });
    expect(await stored()).toEqual(["10.10"]);
    expect(client.sent.filter((text) => text.startsWith("update"))).toHaveLength(2);
  });

  test("is sent so by a cursor, a Query and a script, and the objects keep their text", async () => {
    const client = await openClient(db);
    const [cursor, query] = [new Cursor(TIMES, ["1.05"]), new pg.Query(TIMES, ["1.05"])];
    const script = `set role none; ${TIMES.replace("$1", "1.05")}`;
    expect(await outcome(client.query(cursor).read(1))).toBe("SCALE_EXCEEDED");
    expect((await once(client.query(query), "error"))[0].code).toBe("SCALE_EXCEEDED");
    expect(await outcome(client.query(script))).toBe("SCALE_EXCEEDED");
    expect([cursor.text, query.text, ...(await stored())]).toEqual([TIMES, TIMES, "10.10"]);
  });

  test("has an error's position in the text that was given", async () => {
    const client = await openClient(db);
    for (const before of ["", "set role none; /* é😀 */ "]) {
      const text = `${before}update entry set amount = amount * 1.5 where no_such_function(id)`;
      const { position } = await db.query(text).catch((error) => error);
      await expect(client.query(text)).rejects.toMatchObject({ code: "42883", position });
    }
  });

  test('is refused under computed: "prove"', async () => {
    const pool = openPool(db, { computed: "prove" });
    expect(await outcome(pool.query(TIMES, ["0.5"]))).toBe("UNCHECKED_WRITE");
    expect(await outcome(pool.query(TIMES, ["2"]))).toBe("ok");
  });
});

test("an object for a NUMERIC column is called one", async () => {
  const pool = openPool(db);
  for (const value of [{ cents: 1 }, { toJSON: () => "1.50" }]) {
    await expect(pool.query(INSERT, [value])).rejects.toThrow(/object/);
  }
});
