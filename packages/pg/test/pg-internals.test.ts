// What src/internals/ relies on, asserted of the stock libraries.
import { once } from "node:events";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import pg from "pg";
import Cursor from "pg-cursor";
import QueryStream from "pg-query-stream";
import { afterAll, expect, test, vi } from "vitest";
import { fieldsOf, firstRow } from "../src/internals/requests.ts";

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

test("a pool destroys a client in _release", async () => {
  const other = await pool.connect();
  const release = vi.spyOn(pool, "_release");
  other.release("reason");
  expect(release).toHaveBeenCalledWith(other, expect.any(Function), "reason");
  expect(pool._clients).toEqual([client]);
});

test("a connection remembers the text of a named statement", async () => {
  await client.query({ name: "one", text: "select 1" });
  expect(client.connection.parsedStatements.one).toBe("select 1");
});

test("a client sends a query only when its queue is pulsed, and fails the queue at its end", async () => {
  const held = new pg.Client(db.url);
  await held.connect();
  const pulse = vi.spyOn(held, "_pulseQueryQueue").mockImplementation(() => {});
  const errorAll = vi.spyOn(held, "_errorAllQueries");
  const result = held.query("select 1").catch((error) => error.message);
  expect(pulse).toHaveBeenCalledOnce();
  expect(held).toMatchObject({ readyForQuery: true, _connected: true, _ending: false });
  expect(held._queryQueue).toMatchObject([{ text: "select 1" }]);
  expect(held._queryQueue[0]._result._types).toBe(held._types);
  await held.end();
  expect(await result).toBe("Connection terminated");
  expect(errorAll).toHaveBeenCalled();
});

test("a query object can describe a statement without running it, or fetch a row", async () => {
  const queue = { send: (request) => client.query(request) };
  expect(await fieldsOf(queue, "select 1.0 / 0 as x")).toMatchObject([{ dataTypeID: 1700 }]);
  expect(await firstRow(queue, "select $1::int, null", ["7"])).toEqual(["7", null]);
});

test("a connection says whether a transaction is open", async () => {
  for (const [text, status] of [
    ["begin", "T"],
    ["commit", "I"],
  ]) {
    const [[message]] = await Promise.all([
      once(client.connection, "readyForQuery"),
      client.query(text),
    ]);
    expect(message.status).toBe(status);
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
