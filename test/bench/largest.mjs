// The largest legal operands, against one multiplication of plain bigints of the same size.
import assert from "node:assert";
import { fixed } from "@pgfixed/core";
import { amounts } from "./harness/amounts.mjs";
import { inProcess, NODES } from "./harness/nodes.mjs";
import { printTable, times } from "./harness/report.mjs";

function measure() {
  const digits = (count, seed) => amounts(1, { whole: 1, scale: count }, seed)[0].slice(-count);
  const text = `9${digits(131071, 1)}.${digits(16383, 2)}`;
  const largest = fixed(text);
  const half = fixed(`9${digits(65535, 3)}.${digits(16383, 4)}`);
  assert.equal(`${largest}`, text);
  const work = {
    "bigint multiply": () => largest.units * largest.units,
    parse: () => fixed(text),
    print: () => `${largest}`,
    subtract: () => largest.sub(half),
    multiply: () => half.mul(half, 16383, "halfEven"),
    divide: () => largest.div(half, 16383, "halfEven"),
    sqrt: () => largest.sqrt(16383, "halfEven"),
    pow: () => fixed("1.000000001").pow(110_000, 16383, "halfEven"),
    allocate: () => largest.allocate([1, 2, half]),
    format: () => largest.format("en"),
  };
  return Object.entries(work).map(([name, run]) => {
    const start = performance.now();
    run();
    return [name, performance.now() - start];
  });
}

if (process.argv[2] === "worker") {
  console.log(JSON.stringify(measure()));
} else {
  for (const [version, node] of NODES) {
    const results = inProcess(node, import.meta.filename, "worker");
    printTable(
      `Node ${version}: one call on 131,072 + 16,383 digits`,
      results.map(([name, ms]) => [name, `${ms.toFixed(1)} ms`, times(ms / results[0][1])]),
    );
  }
}
