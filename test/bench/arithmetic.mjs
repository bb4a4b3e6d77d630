// Core against its peers. Name libraries as arguments to keep to those.
import { LIBRARIES } from "./arithmetic/libraries.mjs";
import { WORKLOADS } from "./harness/amounts.mjs";
import { inProcess, NODES } from "./harness/nodes.mjs";
import { printTable, times, verdict } from "./harness/report.mjs";

// A library that comes within 1.5× of the fastest peer at anything decides a ratio, and runs more often.
const RUNS = 2;
const CLOSE_RUNS = 9;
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
    const fastest = (op) => Math.min(...peers.map((peer) => best[peer][op] ?? Infinity));
    const isClose = (name) =>
      name !== "floats" && Object.entries(best[name]).some(([op, ns]) => ns < 1.5 * fastest(op));
    for (let run = 0; run < CLOSE_RUNS; run++) {
      for (const name of run < RUNS ? names : names.filter(isClose)) {
        for (const [op, ns] of Object.entries(inProcess(node, worker, "time", name, workload))) {
          best[name][op] = Math.min(best[name][op] ?? ns, ns);
        }
      }
    }

    const ops = Object.keys(expected);
    const leads = ops.map((op) => fastest(op) / best.pgfixed[op]);
    const mean = leads.reduce((x, y) => x * y) ** (1 / leads.length);
    printTable(`${workload}, Node ${version}: nanoseconds for each operation`, [
      ["", ...ops],
      ...names.map((name) => [name, ...ops.map((op) => best[name][op]?.toFixed(1) ?? "-")]),
      ["lead over the fastest peer", ...leads.map(times)],
    ]);
    const met = mean >= 2 && leads.every((lead) => lead >= 1);
    console.log(`  geometric mean ${times(mean)}; at least 2×, behind on none: ${verdict(met)}`);
    if (!best["bigdecimal.js"]) continue;
    const over = ops.map((op) => best["bigdecimal.js"][op] / best.pgfixed[op]);
    const meanOver = over.reduce((x, y) => x * y) ** (1 / over.length);
    const ahead = meanOver >= 3 && over.every((lead) => lead >= 1.3);
    console.log(
      `  over bigdecimal.js ${times(meanOver)}; at least 3×, and 1.3× on each: ${verdict(ahead)}`,
    );
  }
}
