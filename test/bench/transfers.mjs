// The throughput of transfers by 8 clients through each adapter, against the stock library. The two
// sides take turns, and a figure is the median of the warm rounds' ratios. Name adapters to keep to
// those.
import assert from "node:assert";
import { admin, fill, names, pairs, startSides, stop } from "./adapters/stage.mjs";
import { NODES } from "./harness/nodes.mjs";
import { median, printTable, times, verdict } from "./harness/report.mjs";

const WORK = { task: "transfers", clients: 8, each: 100, accounts: 1000 };
const TARGET = 0.95;

async function measure(node, name) {
  const sides = await startSides(node, name);
  const rounds = await pairs(sides, 10, 15, async (side) => {
    await fill(WORK.accounts);
    const result = await side.ask(WORK);
    const books = await admin.query("select md5(string_agg(e::text, '' order by id)) from entry e");
    return { ...result, books: books.rows[0].md5 };
  });
  for (const side of sides) side.stop();
  for (const [stock, ours] of rounds) assert.equal(ours.books, stock.books);
  const throughput = median(rounds.map(([stock, ours]) => stock.ms / ours.ms));
  const cpu = median(rounds.map(([stock, ours]) => ours.cpu / stock.cpu));
  return [name, `${times(throughput)} ${verdict(throughput >= TARGET)}`, times(cpu)];
}

try {
  for (const [version, node] of NODES) {
    const rows = [];
    for (const name of names) rows.push(await measure(node, name));
    printTable(`Node ${version}: transfers, against the stock library`, [
      ["", "throughput", "the program's CPU time"],
      ...rows,
    ]);
  }
} finally {
  await stop();
}
