// Reads and checked writes through each adapter, against the stock library. The two sides take
// turns, and a figure is the median of the rounds' ratios. Name adapters to keep to those.
import assert from "node:assert";
import { fork } from "node:child_process";
import { once } from "node:events";
import { startEmbedded } from "@pgfixed/test-postgres";
import { build } from "esbuild";
import pg from "pg";
import { CLIENTS } from "./adapters/clients.mjs";
import { NODES } from "./harness/nodes.mjs";
import { median, printTable, times, verdict } from "./harness/report.mjs";

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CLIENTS);

// Node 20 cannot run the generated TypeScript.
await build({
  stdin: {
    contents: 'export * from "./client/client.ts"; export * from "./fixed/index.ts";',
    resolveDir: `${import.meta.dirname}/prisma/generated`,
  },
  outfile: `${import.meta.dirname}/prisma/generated/bundle.mjs`,
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
});

const server = await startEmbedded({
  settings: { autovacuum: "off", synchronize_seqscans: "off" },
});
const admin = new pg.Client(server.url);
await admin.connect();
await admin.query(`create table entry (id integer primary key, account integer not null,
  amount numeric(19,2) not null, balance numeric(19,2) not null)`);

const fill = (rows) =>
  admin.query(`truncate entry; insert into entry
    select n, n % 1000, (n * 7919::int8 % 100000007 - 25000000) * 0.01, n * 104729::int8 % 999999937 * 0.01
    from generate_series(1, ${rows}) n; analyze entry`);

async function startWorker(execPath, name, side) {
  const child = fork(`${import.meta.dirname}/adapters/worker.mjs`, [name, side], {
    execPath,
    execArgv: ["--expose-gc", "--max-old-space-size=8192"],
    env: { ...process.env, BENCH_URL: server.url },
  });
  child.on("exit", (code) => assert(!code, `The ${side} ${name} worker failed.`));
  await once(child, "message");
  const ask = async (message) => child.send(message) && (await once(child, "message"))[0];
  return { ask, stop: () => child.disconnect() };
}

/** Runs `round` on both sides in turn, and gives the warm rounds as [stock, pgfixed] pairs. */
async function pairs(sides, warmUp, count, round) {
  const rounds = [];
  for (let n = 0; n < warmUp + count; n++) {
    const pair = [];
    for (const side of n % 2 ? [0, 1] : [1, 0]) pair[side] = await round(sides[side]);
    rounds.push(pair);
  }
  return rounds.slice(warmUp);
}

const ratio = (rounds) => median(rounds.map(([stock, ours]) => ours.ms / stock.ms));
const judged = (value, target) => `${times(value)} ${verdict(value <= target)}`;

async function writes(sides, statements, rows) {
  const rounds = await pairs(sides, 10, 41, async (side) => {
    await admin.query("truncate entry");
    const result = await side.ask({ task: "insert", statements, rows });
    const stored = await admin.query(
      "select md5(string_agg(e::text, '' order by id)) from entry e",
    );
    return { ...result, stored: stored.rows[0].md5 };
  });
  for (const [stock, ours] of rounds) assert.equal(ours.stored, stock.stored);
  const extraTrips = median(rounds.map(([stock, ours]) => ours.roundTrips - stock.roundTrips));
  return { ratio: ratio(rounds), extraTrips };
}

async function measure(node, name) {
  const sides = [await startWorker(node, name, "stock"), await startWorker(node, name, "pgfixed")];
  await fill(100_000);
  const [[expected, got]] = await pairs(sides, 0, 1, (s) =>
    s.ask({ task: "check", rows: 100_000 }),
  );
  assert.equal(got.hash, expected.hash);
  const reads = await pairs(sides, 2, 15, (s) => s.ask({ task: "read", rows: 100_000 }));
  const single = await writes(sides, 300, 1);
  const bulk = await writes(sides, 3, 1000);

  await fill(1_000_000);
  const tenfold = await pairs(sides, 0, 3, (s) => s.ask({ task: "read", rows: 1_000_000 }));
  const growth = (side, key) =>
    median(tenfold.map((pair) => pair[side][key])) / median(reads.map((pair) => pair[side][key]));
  for (const side of sides) side.stop();
  return [
    name,
    judged(ratio(reads), name === "Prisma" ? 1.25 : 1.3),
    judged(single.ratio, 1.15),
    single.extraTrips,
    judged(bulk.ratio, 1.25),
    `${times(growth(1, "ms"))} (stock ${times(growth(0, "ms"))})`,
    times(growth(1, "bytes")),
  ];
}

try {
  for (const [version, node] of NODES) {
    const rows = [];
    for (const name of names) rows.push(await measure(node, name));
    printTable(`Node ${version}: time against the stock library`, [
      ["", "read 100,000", "write 1", "extra trips", "insert 1,000", "10× rows: time", "memory"],
      ...rows,
    ]);
  }
} finally {
  await admin.end();
  await server.stop();
}
