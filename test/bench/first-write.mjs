// The first write of a new process through each adapter, as on a cold serverless start, against the
// stock library. It counts connecting, and not the imports. Name adapters to keep to those.
import { admin, names, pairs, startWorker, stop } from "./adapters/stage.mjs";
import { NODES } from "./harness/nodes.mjs";
import { median, printTable, times, verdict } from "./harness/report.mjs";

const TARGET = 4;

async function measure(node, name) {
  const rounds = await pairs(["stock", "pgfixed"], 1, 11, async (side) => {
    await admin.query("truncate entry");
    const worker = await startWorker(node, name, side);
    const { ms } = await worker.ask({ task: "insert", statements: 1, rows: 1 });
    worker.stop();
    return ms;
  });
  const ratio = median(rounds.map(([stock, ours]) => ours / stock));
  const millis = (side) => `${median(rounds.map((pair) => pair[side])).toFixed(0)} ms`;
  return [name, millis(0), millis(1), `${times(ratio)} ${verdict(ratio <= TARGET)}`];
}

try {
  for (const [version, node] of NODES) {
    const rows = [];
    for (const name of names) rows.push(await measure(node, name));
    printTable(`Node ${version}: a process's first write`, [
      ["", "stock", "pgfixed", "time"],
      ...rows,
    ]);
  }
} finally {
  await stop();
}
