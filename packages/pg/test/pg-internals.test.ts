// What src/pg-internals.ts relies on, asserted of the stock libraries.
import { once } from "node:events";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import pg from "pg";
import Cursor from "pg-cursor";
import QueryStream from "pg-query-stream";
import { afterAll, expect, test } from "vitest";
import { description, inTransaction, textOf } from "../src/pg-internals.ts";

const db = await testDatabase();
const pool = new pg.Pool({ connectionString: db.url });
const client = await pool.connect();
afterAll(() => {
  client.release();
  return pool.end();
});

test("a pool lists its clients, and the class that it makes them of", () => {
  expect(pool._clients).toEqual([client]);
  expect(pool.Client).toBe(pg.Client);
});

test("a connection remembers the text of a named statement", async () => {
  await client.query({ name: "one", text: "select 1" });
  expect(textOf({ name: "one" }, client)).toBe("select 1");
});

test("a connection can describe a statement without running it", async () => {
  const fields = await new Promise((resolve) => {
    client.query(description("select 1.0 / 0 as x", (_, described) => resolve(described)));
  });
  expect(fields).toMatchObject([{ name: "x", dataTypeID: 1700 }]);
});

test("a connection says whether a transaction is open", async () => {
  for (const [text, open] of [
    ["begin", true],
    ["commit", false],
  ]) {
    await client.query(text);
    expect(await inTransaction(client, client.query.bind(client))).toBe(open);
  }
});

test("a stream keeps its text in a cursor, whose result has a parser for each field", async () => {
  const stream = new QueryStream("select $1::int, 2", [1]);
  expect(stream.cursor).toBeInstanceOf(Cursor);
  expect(stream.cursor).toMatchObject({ text: "select $1::int, 2", values: ["1"] });
  expect(stream._result._types).toBeUndefined();
  await once(client.query(stream).resume(), "close");
  expect(stream._result._parsers).toHaveLength(2);
});

test("binary mode corrupts a numeric before any parser sees it", async () => {
  const types = { getTypeParser: () => (bytes) => bytes.toString("hex") };
  const text = "select $1::numeric as sent, encode(numeric_send($1), 'hex')::bytea as real";
  const [row] = (await client.query({ text, values: ["200.00"], binary: true, types })).rows;
  expect(row.sent).not.toBe(Buffer.from(row.real, "hex").toString());
});
