import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fixed } from "@pgfixed/core";
import { withFixed } from "@pgfixed/postgres-js";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import postgres4 from "postgres";
import postgres3 from "postgres-3";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";

const db = await testDatabase();
await db.query(`
  create domain strict_cents as numeric check (value = trunc(value, 2) and abs(value) < 1e17);
  create table entry (id serial, amount numeric(19,2), doc jsonb, at timestamptz, ok bool, bytes bytea);
  create table kinds (strict strict_cents, stricts strict_cents[], list numeric(19,2)[], big_id int8);
  insert into kinds values (1.5, '{1.500,NULL}', '{{1.1},{NULL}}', 7), (2, '{}', null, 8);
  create table broken (amount numeric(19,2)); insert into broken values (1), ('NaN')`);
beforeEach(() => db.query("truncate entry; drop table if exists made"));

const KINDS = [
  {
    strict: fixed("1.50"),
    stricts: [fixed("1.50"), null],
    list: [[fixed("1.10")], [null]],
    big_id: "7",
  },
  { strict: fixed("2.00"), stricts: [], list: null, big_id: "8" },
];
const stored = async () =>
  (await db.query("select amount from entry order by id")).map((row) => row.amount);
const outcome = (promise) =>
  promise.then(
    () => "ok",
    (error) => error.code,
  );
const add = (sql, amount) => sql`insert into entry (amount) values (${amount})`;

describe.each([
  [3, postgres3],
  [4, postgres4],
])("postgres.js %i", (version, postgres) => {
  const openStock = (config) => {
    const sql = postgres(db.url, { onnotice() {}, ...config });
    onTestFinished(() => sql.end({ timeout: 1 }));
    return sql;
  };
  const open = (config, options) => withFixed(openStock(config), options);

  test("withFixed refuses what it cannot guard, and leaves the given sql as it was", async () => {
    const bad = expect.objectContaining({ code: "INVALID_ARGUMENT" });
    const reshaping = openStock({ transform: { row: { from: Object.values } } });
    for (const given of [undefined, {}, () => {}, open(), reshaping]) {
      expect(() => withFixed(given)).toThrow(bad);
    }
    const stock = openStock();
    expect(await outcome(add(withFixed(stock), "1.005"))).toBe("SCALE_EXCEEDED");
    expect([...(await stock`select 1.50 as n`)]).toEqual([{ n: "1.50" }]);
  });

  describe.each([1, 4])("with %i connections", (max) => {
    const readers = {
      await: async (query) => [...(await query)],
      async cursor(query) {
        const rows = [];
        for await (const batch of query.cursor(1)) rows.push(...batch);
        return rows;
      },
      async "cursor with a function"(query) {
        const rows = [];
        await query.cursor(3, (batch) => void rows.push(...batch));
        return rows;
      },
      async forEach(query) {
        const rows = [];
        await query.forEach((row) => void rows.push(row));
        return rows;
      },
      simple: async (query) => [...(await query.simple())],
    };

    test.each(Object.entries(readers))("reads by %s, and names a NaN", async (_, read) => {
      const sql = open({ max }, { maxAgeMillis: 0 });
      expect(await read(sql`table kinds`)).toStrictEqual(KINDS);
      expect(await sql.begin((tx) => read(tx`table kinds`))).toStrictEqual(KINDS);
      expect(await read(sql`table kinds`.values())).toStrictEqual(KINDS.map(Object.values));
      const refusal = { code: "NOT_FINITE", column: "broken.amount" };
      await expect(read(sql`table broken`)).rejects.toMatchObject(refusal);
      expect(await read(sql`select 1.0 as n`)).toEqual([{ n: fixed("1.0") }]);
    });

    test("a script is checked part by part, and gives what postgres.js gives", async () => {
      const script = (
        value,
      ) => `create table made (a numeric(5,1)); insert into made values (${value});
        select a::text from made; update made set a = 2; table entry; drop table made`;
      const shape = (results) => results.map((each) => [each.command, each.count, [...each]]);
      const sql = open({ max });
      expect(shape(await sql.unsafe(script("1.5")))).toEqual(
        shape(await openStock().unsafe(script("1.5"))),
      );
      expect(await outcome(sql.unsafe(script("1.25")))).toBe("SCALE_EXCEEDED");
      expect(await db.query("select to_regclass('made') as t")).toEqual([{ t: null }]);
    });

    test("end() lets a write finish that waits for the catalog", async () => {
      const sql = open({ max });
      const written = add(sql, fixed("1.5")).execute();
      await sql.end();
      expect((await written).count).toBe(1);
    });
  });

  test("other parameters, transforms and results are as before", async () => {
    const run = async (sql) => {
      const [at, bytes] = [new Date(86_400_000), Buffer.from("ab")];
      const row = { amount: "1.50", doc: sql.json({ someKey: [1] }), at, ok: true, bytes };
      const result =
        await sql`insert into entry ${sql(row)} returning doc, at, ok, bytes, ${2n}::int8 as big_n`;
      const found = await sql`select ${sql`${1}::int + ${2}::int`} as n where 1 in ${sql([1, 2])}`;
      const failure = await sql`select ${1}::int / nothing`.catch((error) => error);
      return [
        [...result],
        result.count,
        result.command,
        [...found],
        failure.position,
        failure.query,
      ];
    };
    const config = { transform: postgres.camel };
    expect(await run(open(config))).toEqual(await run(openStock(config)));
  });

  test("a Fixed goes in a filter, an array and JSON, but not as a float", async () => {
    const sql = open();
    const big = fixed("12345678901234567.89");
    await sql`insert into entry (amount, doc) values (${sql.typed.fixed(big)}, ${sql.json({ big })})`;
    const [row] =
      await sql`select doc from entry where amount = any (${[big]}) and amount >= ${big}`;
    expect(row.doc).toEqual({ big: "12345678901234567.89" });
    expect(await outcome(add(sql, sql.typed(big, 701)))).toBe("LOSSY_SOURCE");
  });

  test("a file, a reserved connection and a savepoint are checked", async () => {
    const sql = open();
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), "pgfixed-"));
    onTestFinished(() => fs.rmSync(folder, { recursive: true }));
    const file = path.join(folder, "add.sql");
    fs.writeFileSync(file, "insert into entry (amount) values ($1)");
    const reserved = await sql.reserve();
    const writers = [
      (amount) => sql.file(file, [amount]),
      (amount) => add(reserved, amount),
      (amount) => sql.begin((tx) => tx.savepoint((inner) => add(inner, amount))),
      (amount) => sql.begin((tx) => tx.savepoint`insert into entry (amount) values (${amount})`),
      (amount) => sql.begin("isolation level serializable", (tx) => [add(tx, amount)]),
    ];
    for (const write of writers) {
      expect([await outcome(write("1.005")), await outcome(write("1.5"))]).toEqual([
        "SCALE_EXCEEDED",
        "ok",
      ]);
    }
    reserved.release();
    expect(await stored()).toEqual(Array(5).fill("1.50"));
    expect(await outcome(sql.file(path.join(folder, "absent.sql")))).toBe("ENOENT");
  });

  test.each([
    ["is last", () => {}],
    ["is followed by a statement", (tx) => tx`select 1`],
    ["ends before the work does", () => sleep(200)],
  ])("a refused leg that nobody awaits fails the transaction when it %s", async (_, rest) => {
    const transfer = open().begin(async (tx) => {
      add(tx, "-5.00").execute();
      add(tx, "5.005").execute();
      await Promise.resolve(rest(tx)).catch(() => {});
    });
    await expect(transfer).rejects.toMatchObject({
      code: "SCALE_EXCEEDED",
      column: "entry.amount",
    });
    expect(await stored()).toEqual([]);
  });

  test("a refusal with a commit queued behind it aborts a transaction begun by hand", async () => {
    const sql = open({ max: 1 });
    const queries = [sql`begin`, add(sql, "-5"), add(sql, "5.005"), sql`commit`];
    expect(await Promise.all(queries.map(outcome))).toEqual(["ok", "ok", "SCALE_EXCEEDED", "ok"]);
    expect(await stored()).toEqual([]);
  });

  test("a write that waits has the values of its start, and no commit overtakes it", async () => {
    const sql = open();
    const at = new Date(0);
    const work = sql.begin(async (tx) => {
      tx`insert into entry (amount, at) values (1, ${at})`.execute();
      await sleep(0);
      at.setTime(1000);
      throw new Error("changed my mind");
    });
    await expect(work).rejects.toThrow("changed my mind");
    expect(await stored()).toEqual([]);
  });

  test("a prepared write follows its column from real to numeric", async () => {
    const sql = open({ max: 1 }, { maxAgeMillis: Number.POSITIVE_INFINITY });
    await db.query("create table made (amount real)");
    const write = (amount) => sql`insert into made (amount) values (${amount})`;
    await write("1");
    await db.query("truncate made; alter table made alter amount type numeric(19,4)");
    await write("12345.67");
    expect(await db.query("table made")).toEqual([{ amount: "12345.6700" }]);
  });

  test("a transaction's search_path is its own", async () => {
    const other = `other_${version}_${process.pid}_${Date.now()}`;
    await db.query(`create schema ${other}; create table ${other}.entry (amount numeric(19,1))`);
    onTestFinished(() => db.query(`drop schema ${other} cascade`));
    const sql = open({}, { maxAgeMillis: Number.POSITIVE_INFINITY });
    await add(sql, "1.25");
    const inOther = sql.begin(async (tx) => {
      await tx`select set_config('search_path', ${other}, true)`;
      await add(tx, "1.25");
    });
    expect([await outcome(inOther), await outcome(add(sql, "1.25"))]).toEqual([
      "SCALE_EXCEEDED",
      "ok",
    ]);
  });

  test("a query can be cancelled, described, and copied to", async () => {
    const sql = open();
    const slow = sql`select pg_sleep(30)`.execute();
    const busy =
      "select from pg_stat_activity where query = 'select pg_sleep(30)' and state = 'active'";
    await expect.poll(() => db.query(busy)).not.toHaveLength(0);
    slow.cancel();
    expect(await outcome(slow)).toBe("57014");
    expect((await add(sql, "1.005").describe()).types).toEqual([1700]);
    const copied = await (await sql`copy (select 1.50) to stdout`.readable()).toArray();
    expect(copied.join("")).toBe("1.50\n");
    expect(await outcome(sql`update entry set amount = = ${1}`)).toBe("42601");
  });

  test("a trial run changes nothing, and reports", async () => {
    const heard = [];
    const sql = open({}, { enforce: false, redact: true, onRefusal: (each) => heard.push(each) });
    const rows = await sql`insert into entry (amount) values (1.005) returning amount`;
    expect([...rows]).toEqual([{ amount: "1.01" }]);
    expect(heard).toMatchObject([
      {
        outcome: "wouldRefuse",
        column: "entry.amount",
        statement: "insert into entry (amount) values (?) returning amount",
      },
    ]);
  });

  test.runIf(version === 4)("a batch is sent whole or not at all", async () => {
    const sql = open();
    expect(await outcome(sql.batch([add(sql, "-5"), add(sql, "5.005")]))).toBe("SCALE_EXCEEDED");
    const read = sql`select amount from entry`;
    const results = await sql.batch([sql`set local role none`, add(sql, fixed("5")), read]);
    expect([...results[2]]).toEqual([{ amount: fixed("5.00") }]);
    expect(await read).toBe(results[2]);
  });
});
