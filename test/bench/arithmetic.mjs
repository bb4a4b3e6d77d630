// Core against its peers. Name libraries as arguments to keep to those.
import { LIBRARIES } from "./arithmetic/libraries.mjs";
import { WORKLOADS } from "./harness/amounts.mjs";
import { inProcess, NODES } from "./harness/nodes.mjs";
import { printTable, times, verdict } from "./harness/report.mjs";

const RUNS = 3;
const worker = `${import.meta.dirname}/arithmetic/worker.mjs`;
const chosen = process.argv.slice(2);
const names = chosen.length ? ["pgfixed", ...chosen] : Object.keys(LIBRARIES);
const peers = names.filter((name) => name !== "pgfixed" && name !== "floats");

for (const [version, node] of NODES) {
  for (const workload of Object.keys(WORKLOADS)) {
    const expected = inProcess(node, worker, "check", "pgfixed", workload);
    for (const peer of peers) {
      for (const [op, hash] of Object.entries(inProcess(node, worker, "check", peer, workload))) {
        if (hash !== expected[op]) throw new Error(`${peer} disagrees on ${workload} ${op}.`);
      }
    }

    const best = Object.fromEntries(names.map((name) => [name, {}]));
    for (let run = 0; run < RUNS; run++) {
      for (const name of names) {
        for (const [op, ns] of Object.entries(inProcess(node, worker, "time", name, workload))) {
          best[name][op] = Math.min(best[name][op] ?? ns, ns);
        }
      }
    }

    const ops = Object.keys(expected);
    const leads = ops.map(
      (op) => Math.min(...peers.map((peer) => best[peer][op] ?? Infinity)) / best.pgfixed[op],
    );
    const mean = leads.reduce((x, y) => x * y) ** (1 / leads.length);
    printTable(`${workload}, Node ${version}: nanoseconds for each operation`, [
      ["", ...ops],
      ...names.map((name) => [name, ...ops.map((op) => best[name][op]?.toFixed(1) ?? "-")]),
      ["lead over the fastest peer", ...leads.map(times)],
    ]);
    const met = mean >= 2 && leads.every((lead) => lead >= 1);
    console.log(`  geometric mean ${times(mean)}; at least 2×, behind on none: ${verdict(met)}`);
  }
}
