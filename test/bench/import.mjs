// Imports 100,000 and 1,000,000 rows, beside a plain COPY of the clean file. Each run has a process
// of its own, so that its peak memory is its own. `npm run bench -- import ROWS` sets the larger size.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { importCsv } from "@pgfixed/csv";
import pg from "pg";
import copyStreams from "pg-copy-streams";

const ROUNDS = 5;
const TABLE = `create table entry (id bigint, booked date, payee text,
  amount numeric(19,2), fee numeric(19,4))`;

/** Each way to save the same rows: its separator, and how it spells a day and an amount. */
const SPELLINGS = {
  clean: { separator: ",", day: (y, m, d) => `${y}-${m}-${d}`, amount: plain },
  statement: {
    separator: ";",
    day: (y, m, d) => `${d}.${m}.${y}`,
    amount: (units, scale) =>
      `${plain(units, scale)
        .replace(".", ",")
        .replace(/\B(?=(\d{3})+,)/g, ".")} €`,
  },
};

function plain(units, scale) {
  const digits = `${Math.abs(units)}`.padStart(scale + 1, "0");
  return `${units < 0 ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** Writes a seeded file, and returns the total of its amounts in cents. */
function writeFile(file, rows, { separator, day, amount }) {
  let seed = 1;
  const next = (below) => {
    seed = (seed * 48271) % 2147483647;
    return seed % below;
  };
  const two = (number) => `${number}`.padStart(2, "0");
  const lines = [["id", "booked", "payee", "amount", "fee"].join(separator)];
  let total = 0n;
  for (let id = 1; id <= rows; id++) {
    const cents = next(20_000_000) - 10_000_000;
    const payee = id % 5 ? `Supplier ${next(5000)}` : `"Müller, Smith; Partners ${next(50)}"`;
    const booked = day(2025, two(next(12) + 1), two(next(28) + 1));
    lines.push([id, booked, payee, amount(cents, 2), amount(next(100_000), 4)].join(separator));
    total += BigInt(cents);
  }
  fs.writeFileSync(file, `${lines.join("\n")}\n`);
  return total;
}

async function measure(way, url, file) {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(`drop table if exists entry; ${TABLE}`);
  const start = performance.now();
  if (way === "copy") {
    const copy = client.query(copyStreams.from("copy entry from stdin (format csv, header)"));
    await pipeline(fs.createReadStream(file), copy);
  } else await importCsv(client, file, { table: "entry" });
  const ms = performance.now() - start;
  const { rows } = await client.query("select count(*), (sum(amount) * 100)::int8 sum from entry");
  await client.end();
  return { ms, megabytes: process.resourceUsage().maxRSS / 1024, ...rows[0] };
}

function benchmark(node, url, folder, rows) {
  const [clean, statement] = Object.entries(SPELLINGS).map(([name, spelling]) => {
    const file = path.join(folder, `${name}.csv`);
    return { file, total: writeFile(file, rows, spelling) };
  });
  const runs = [
    { name: "plain COPY, clean file", way: "copy", ...clean },
    { name: "import, clean file", way: "import", ...clean },
    { name: "import, German statement", way: "import", ...statement },
  ].map((run) => ({ ...run, ms: Number.POSITIVE_INFINITY, megabytes: 0 }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const run of runs) {
      const args = [import.meta.filename, "--measure", run.way, url, run.file];
      const result = JSON.parse(execFileSync(node, args));
      if (Number(result.count) !== rows || BigInt(result.sum) !== run.total) {
        throw new Error(`${run.name} stored ${result.count} rows that total ${result.sum} cents.`);
      }
      run.ms = Math.min(run.ms, result.ms);
      run.megabytes = Math.max(run.megabytes, result.megabytes);
    }
  }
  return runs.map(({ name, ms, megabytes }) => ({
    work: name,
    rows,
    ms: Math.round(ms),
    "µs a row": Number(((ms * 1000) / rows).toFixed(2)),
    "× COPY": Number((ms / runs[0].ms).toFixed(2)),
    "peak MB": Math.round(megabytes),
  }));
}

const [first, ...rest] = process.argv.slice(2);
if (first === "--measure") console.log(JSON.stringify(await measure(...rest)));
else {
  const { launchPostgres } = await import("@pgfixed/test-postgres");
  const { NODES } = await import("./harness/nodes.mjs");
  const large = Number(first ?? 1_000_000);
  const database = await launchPostgres();
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "pgfixed-bench-"));
  try {
    for (const [version, node] of NODES) {
      console.log(`Node ${version}`);
      console.table(
        [large / 10, large].flatMap((rows) => benchmark(node, database.url, folder, rows)),
      );
    }
    console.log(`The best time of ${ROUNDS} runs. The target is at most 2.8× COPY.`);
  } finally {
    fs.rmSync(folder, { recursive: true });
    await database.stop();
  }
}
