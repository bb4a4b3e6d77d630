import { once } from "node:events";
import { fixed, numeric } from "@pgfixed/core";
import { fixedTypes, parseJson } from "@pgfixed/pg";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import pg from "pg";
import Cursor from "pg-cursor";
import QueryStream from "pg-query-stream";
import { describe, expect, onTestFinished, test } from "vitest";
import { openClient, openPool, outcome } from "./connections.ts";

const BIG = "12345678901234567.89";
const db = await testDatabase();
await db.query(`
  create domain cents as numeric(19,2);
  create domain strict_cents as numeric check (value = trunc(value, 2) and abs(value) < 1e17);
  create domain word as text;
  create table t (
    amount numeric(19,2), list numeric(19,2)[], cents cents[], strict strict_cents,
    stricts strict_cents[], bare numeric, words word[], cash money, doc jsonb);
  insert into t values
    (2.3, '{1.1,${BIG}}', '{{1,NULL}}', 1.5, '{1.500}', 1.500, '{1.5}', 1.5, '{"a": 1.10}');
  create table broken (id int, amount numeric(19,2));
  insert into broken values (1, 1), (2, 'NaN'), (3, 3), (4, 4)`);

const [stock] = await db.query("select words, cash, doc from t");
const ROW = {
  amount: fixed("2.30"),
  list: [fixed("1.10"), fixed(BIG)],
  cents: [[fixed("1.00"), null]],
  strict: fixed("1.50"),
  stricts: [fixed("1.50")],
  bare: fixed("1.500"),
  ...stock,
};
const bigints = {
  getTypeParser: (oid, format) => (oid === 20 ? BigInt : pg.types.getTypeParser(oid, format)),
};

describe("fixedTypes", () => {
  const open = (config) => {
    const pool = new pg.Pool({ connectionString: db.url, ...config });
    onTestFinished(() => pool.end());
    return pool;
  };

  test("reads numeric, leaves the rest to the user's parsers, and touches no other pool", async () => {
    const text = "select amount, list, 1::int8 as n from t";
    const { rows } = await open({ types: fixedTypes(bigints) }).query(text);
    expect(rows).toEqual([{ amount: ROW.amount, list: ROW.list, n: 1n }]);
    expect(await db.query(text)).toMatchObject([{ amount: "2.30", n: "1" }]);
  });

  test("refuses NaN and binary mode", async () => {
    const pool = open({ types: fixedTypes() });
    expect(await outcome(pool.query("table broken"))).toBe("NOT_FINITE");
    const binary = { text: "select $1::numeric", values: ["200.00"], binary: true };
    expect(await outcome(pool.query(binary))).toBe("LOSSY_SOURCE");
  });
});

const READERS = {
  query: async (client, text) => (await client.query(text)).rows,
  cursor: async (client, text) => {
    const cursor = client.query(new Cursor(text));
    try {
      return [...(await cursor.read(3)), ...(await cursor.read(3))];
    } finally {
      await cursor.close();
    }
  },
  stream: (client, text) => client.query(new QueryStream(text)).toArray(),
  events: async (client, text) => {
    const rows = [];
    await once(
      client.query(new pg.Query(text)).on("row", (row) => rows.push(row)),
      "end",
    );
    return rows;
  },
};

describe.each(Object.entries(READERS))("withFixed, by %s,", (_, read) => {
  test("reads each kind of column, and leaves the others as they were", async () => {
    const client = await openClient(db);
    expect(await read(client, "table t")).toStrictEqual([ROW]);
    expect(await read(client, "select array_agg(strict) as a from t")).toEqual([
      { a: ROW.stricts },
    ]);
  });

  test("names the column of a NaN, and the connection goes on", async () => {
    const client = await openClient(db);
    await expect(read(client, "select amount as a from broken")).rejects.toMatchObject({
      code: "NOT_FINITE",
      column: "broken.amount",
    });
    await expect(read(client, "select 'NaN'::numeric as x")).rejects.toMatchObject({ column: "x" });
    expect(await outcome(read(client, "table nowhere"))).toBe("42P01");
    expect(await read(client, "select 1.0 as x")).toEqual([{ x: fixed("1.0") }]);
  });
});

describe("withFixed", () => {
  test("reads arrays of values, several results and repeated names", async () => {
    const pool = openPool(db);
    const { rows } = await pool.query({ text: "table t", rowMode: "array" });
    expect(rows).toEqual([Object.values(ROW)]);
    const results = await pool.query("table t; select strict as a, 'x' as a from t");
    expect(results.map((result) => result.rows)).toEqual([[ROW], [{ a: "x" }]]);
  });

  test("keeps the pool's parsers for other types, and a query's for all", async () => {
    const pool = openPool(db, {}, { types: bigints });
    const text = "select strict, 1::int8 as n from t";
    expect((await pool.query(text)).rows).toEqual([{ strict: ROW.strict, n: 1n }]);
    expect((await pool.query({ text, types: bigints })).rows).toEqual([{ strict: "1.5", n: 1n }]);
  });

  test("refuses numerics in binary mode, whoever parses them, and nothing else", async () => {
    const client = await openClient(db, {}, { binary: true });
    const select = (column, types) =>
      client.query({ text: `select ${column} from t where $1`, values: [true], types });
    for (const column of ["amount", "list", "cents"]) {
      for (const types of [undefined, bigints]) {
        const refusal = { code: "LOSSY_SOURCE", column: `t.${column}` };
        await expect(select(column, types)).rejects.toMatchObject(refusal);
      }
    }
    expect((await select("amount::text")).rows).toEqual([{ amount: "2.30" }]);
    expect(await outcome(client.query("update t set amount = $1", ["1.005"]))).toBe(
      "SCALE_EXCEEDED",
    );
  });

  test("asks the catalog nothing for ordinary columns", async () => {
    const client = await openClient(db);
    await client.query("select amount, list, amount * 2 from t");
    expect(client.sent).toHaveLength(1);
  });

  test("goes on after a cursor is closed before its turn", async () => {
    const client = await openClient(db);
    await client.query(new Cursor("table t")).close();
    client.query(new QueryStream("table t")).destroy();
    expect((await client.query("table t")).rows).toEqual([ROW]);
  });
});

describe("parseJson", () => {
  const money = numeric(19, 2);

  test("reads what Postgres writes, at any depth", async () => {
    const [{ text }] = await db.query(
      `select json_build_object('id', 7, 'note', 'a "1.5" \\', 'rows', json_agg(t))::text as text from t`,
    );
    expect(parseJson(text, { list: money, strict: money, bare: numeric() })).toMatchObject({
      id: 7,
      note: 'a "1.5" \\',
      rows: [{ amount: 2.3, list: ROW.list, strict: ROW.strict, bare: ROW.bare }],
    });
    expect(parseJson(null, {})).toBeNull();
  });

  test("takes any key as a name", () => {
    const types = Object.fromEntries([["__proto__", money]]);
    const value = parseJson('{"__proto__": 1.5, "constructor": 2}', types);
    expect(Object.entries(value)).toEqual([
      ["__proto__", fixed("1.50")],
      ["constructor", 2],
    ]);
  });

  test.each([
    [`{"other": ${BIG}}`, "LOSSY_SOURCE"],
    ["[1e999]", "LOSSY_SOURCE"],
    [{ amount: 1.5 }, "LOSSY_SOURCE"],
    ['{"amount": 1.005}', "SCALE_EXCEEDED"],
    ['{"amount": "NaN"}', "NOT_FINITE"],
    ['{"amount": 01}', "INVALID_ARGUMENT"],
  ])("refuses %j", (text, code) => {
    expect(() => parseJson(text, { amount: money })).toThrow(expect.objectContaining({ code }));
  });
});

test("a parser that is set on the client later takes no NUMERIC", async () => {
  const client = await openClient(db);
  client.setTypeParser(1700, Number.parseFloat);
  client.setTypeParser(20, BigInt);
  const text = "select 12345678901234567.89 as amount, 1::int8 as id";
  for (const query of [text, { text }]) {
    const { rows } = await client.query(query);
    expect(rows).toEqual([{ amount: fixed("12345678901234567.89"), id: 1n }]);
  }
});
