// Reads and checked writes through each adapter, against the stock library. The two sides take
// turns, and a figure is the median of the rounds' ratios. Name adapters to keep to those.
import assert from "node:assert";
import { admin, fill, names, pairs, startSides, stop } from "./adapters/stage.mjs";
import { NODES } from "./harness/nodes.mjs";
import { median, printTable, times, verdict } from "./harness/report.mjs";

const PROCESSES = 3;

const ratio = (rounds) => median(rounds.map(([stock, ours]) => ours.ms / stock.ms));
const judged = (value, target) => `${times(value)} ${verdict(value <= target)}`;

async function writes(sides, statements, rows) {
  const rounds = await pairs(sides, 10, 21, async (side) => {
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

async function speed(node, name) {
  const sides = await startSides(node, name);
  await fill(100_000);
  const [[expected, got]] = await pairs(sides, 0, 1, (s) =>
    s.ask({ task: "check", rows: 100_000 }),
  );
  assert.equal(got.hash, expected.hash);
  const reads = await pairs(sides, 1, 5, (s) => s.ask({ task: "read", rows: 100_000, repeats: 3 }));
  const single = await writes(sides, 300, 1);
  const bulk = await writes(sides, 3, 1000);
  for (const side of sides) side.stop();
  return { read: ratio(reads), single: single.ratio, trips: single.extraTrips, bulk: bulk.ratio };
}

/** What ten times the rows cost: time with pgfixed, time without, and memory with. */
async function growth(node, name) {
  const sides = await startSides(node, name);
  const costs = [];
  for (const [rows, repeats] of [
    [100_000, 10],
    [1_000_000, 2],
  ]) {
    await fill(rows);
    const [[stock, ours]] = await pairs(sides, 1, 1, (s) => s.ask({ task: "read", rows, repeats }));
    costs.push([ours.ms, stock.ms, (await sides[1].ask({ task: "hold", rows })).bytes]);
  }
  for (const side of sides) side.stop();
  return costs[1].map((cost, at) => times(cost / costs[0][at]));
}

async function measure(node, name) {
  // How V8 compiles and collects differs from one process to the next.
  const runs = [];
  for (let n = 0; n < PROCESSES; n++) runs.push(await speed(node, name));
  const middle = (key) => median(runs.map((run) => run[key]));
  const [time, stockTime, memory] = await growth(node, name);
  return [
    name,
    judged(middle("read"), name === "Prisma" ? 1.25 : 1.1),
    judged(middle("single"), 1.08),
    middle("trips"),
    judged(middle("bulk"), 1.25),
    `${time} (stock ${stockTime})`,
    memory,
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
  await stop();
}
