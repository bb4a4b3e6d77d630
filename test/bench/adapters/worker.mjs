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

const row = (id) => ({
  id,
  account: 1,
  amount: values[id % 1000],
  balance: values[1000 + (id % 1000)],
});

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
    const batches = Array.from({ length: statements }, (_, n) =>
      Array.from({ length: rows }, (_, i) => row(n * rows + i)),
    );
    roundTrips = 0;
    const start = performance.now();
    for (const batch of batches) await client.insert(batch);
    return { ms: performance.now() - start, roundTrips };
  },

  // Each client has accounts of its own, so that none waits for another's lock.
  async transfers({ clients, each, accounts }) {
    const run = async (_, own) => {
      for (let n = 0; n < each; n++) {
        await client.transfer(2 * own + 1, 2 * own + 2, row(accounts + 1 + own * each + n));
      }
    };
    const [start, cpu] = [performance.now(), process.cpuUsage()];
    await Promise.all(Array.from({ length: clients }, run));
    const { user, system } = process.cpuUsage(cpu);
    return { ms: performance.now() - start, cpu: user + system };
  },
};

process.on("message", async ({ task, ...options }) => process.send(await tasks[task](options)));
process.on("disconnect", () => process.exit());
process.send("ready");
