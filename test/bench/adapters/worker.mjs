// One library, stock or with pgfixed, in a process of its own. It does a round of work on request.
import { createHash } from "node:crypto";
import { fixed } from "@pgfixed/core";
import pg from "pg";
import { amounts, WORKLOADS } from "../harness/amounts.mjs";
import { CLIENTS } from "./clients.mjs";

const [name, side] = process.argv.slice(2);
const stock = side === "stock";

let roundTrips = 0;
function makePool(config) {
  const pool = new pg.Pool({
    connectionString: process.env.BENCH_URL,
    idleTimeoutMillis: 0,
    ...config,
  });
  return pool.on("connect", (client) => client.connection.on("readyForQuery", () => roundTrips++));
}
const client = await CLIENTS[name](makePool, stock);
const values = amounts(2000, WORKLOADS.money).map((text) => (stock ? text : fixed(text)));

function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const tasks = {
  async check({ rows }) {
    const text = (value) => value.toFixed?.(2) ?? `${value}`;
    const read = (await client.read(rows)).map((row) => `${text(row.amount)} ${text(row.balance)}`);
    return { hash: createHash("sha256").update(read.sort().join()).digest("hex") };
  },

  // Several reads in a row, so that the time has its share of garbage collection.
  async read({ rows, repeats }) {
    const start = performance.now();
    for (let n = 0; n < repeats; n++) await client.read(rows);
    return { ms: (performance.now() - start) / repeats };
  },

  async hold({ rows }) {
    const before = heapUsed();
    const read = await client.read(rows);
    return { bytes: heapUsed() - before, rows: read.length };
  },

  async insert({ statements, rows }) {
    const row = (id) => ({
      id,
      account: 1,
      amount: values[id % 1000],
      balance: values[1000 + (id % 1000)],
    });
    const batches = Array.from({ length: statements }, (_, n) =>
      Array.from({ length: rows }, (_, i) => row(n * rows + i)),
    );
    roundTrips = 0;
    const start = performance.now();
    for (const batch of batches) await client.insert(batch);
    return { ms: performance.now() - start, roundTrips };
  },
};

process.on("message", async ({ task, ...options }) => process.send(await tasks[task](options)));
process.on("disconnect", () => process.exit());
process.send("ready");
