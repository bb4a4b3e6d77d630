// The server, the table and the worker processes that the adapters' benchmarks share.
import assert from "node:assert";
import { fork } from "node:child_process";
import { once } from "node:events";
import { startEmbedded } from "@pgfixed/test-postgres";
import { build } from "esbuild";
import pg from "pg";
import { CLIENTS } from "./clients.mjs";

/** The adapters that the command line names, or all. */
export const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CLIENTS);

// Node 20 cannot run the generated TypeScript.
await build({
  stdin: {
    contents: 'export * from "./client/client.ts"; export * from "./fixed/index.ts";',
    resolveDir: `${import.meta.dirname}/../prisma/generated`,
  },
  outfile: `${import.meta.dirname}/../prisma/generated/bundle.mjs`,
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
});

export const server = await startEmbedded({
  settings: { autovacuum: "off", synchronize_seqscans: "off" },
});
export const admin = new pg.Client(server.url);
await admin.connect();
await admin.query(`create table entry (id integer primary key, account integer not null,
  amount numeric(19,2) not null, balance numeric(19,2) not null)`);

export const fill = (rows) =>
  admin.query(`truncate entry; insert into entry
    select n, n % 1000, (n * 7919::int8 % 100000007 - 25000000) * 0.01, n * 104729::int8 % 999999937 * 0.01
    from generate_series(1, ${rows}) n; analyze entry`);

export async function startWorker(execPath, name, side) {
  const child = fork(`${import.meta.dirname}/worker.mjs`, [name, side], {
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
export async function pairs(sides, warmUp, count, round) {
  const rounds = [];
  for (let n = 0; n < warmUp + count; n++) {
    const pair = [];
    for (const side of n % 2 ? [0, 1] : [1, 0]) pair[side] = await round(sides[side]);
    rounds.push(pair);
  }
  return rounds.slice(warmUp);
}

export const startSides = async (node, name) => [
  await startWorker(node, name, "stock"),
  await startWorker(node, name, "pgfixed"),
];

export async function stop() {
  await admin.end();
  await server.stop();
}
