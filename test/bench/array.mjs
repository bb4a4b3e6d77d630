// Sums 1,000,000 values as a FixedArray and as a list of Fixed, and compares time and memory.
import assert from "node:assert";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { FixedArray } from "@pgfixed/array";
import { Fixed } from "@pgfixed/core";

const COUNT = 1_000_000;
const ROUNDS = 15;
const WORKLOADS = [
  { name: "money", scale: 2, wholeDigits: 7 },
  { name: "wide", scale: 18, wholeDigits: 12 },
];

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

/** The same signed units on every call, from a linear congruential generator. */
function* seededUnits({ scale, wholeDigits }) {
  const limit = 10n ** BigInt(scale + wholeDigits);
  let state = 1n;
  for (let i = 0; i < COUNT; i++) {
    state = BigInt.asUintN(160, state * 0xda942042e4dd58b5da942042e4dd58b5n + 1n);
    yield ((state >> 48n) % (2n * limit - 1n)) - limit + 1n;
  }
}

function bytesInUse() {
  // The second pass waits for the first to finish freeing typed arrays.
  collectGarbage();
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function weigh(make) {
  const before = bytesInUse();
  const value = make();
  return { value, bytes: bytesInUse() - before };
}

/** The median milliseconds of each piece of work. They take turns, so that noise hits all alike. */
function time(works, expected) {
  const samples = works.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, work] of works.entries()) {
      const start = performance.now();
      const sum = work();
      samples[index].push(performance.now() - start);
      assert.strictEqual(sum.units, expected);
    }
  }
  return samples.map((times) => times.sort((a, b) => a - b)[ROUNDS >> 1]);
}

function measure(workload) {
  let expected = 0n;
  for (const units of seededUnits(workload)) expected += units;
  const { scale } = workload;
  const list = weigh(() => Array.from(seededUnits(workload), (n) => Fixed.fromUnits(n, scale)));
  const array = weigh(() => FixedArray.from(list.value, scale));
  const [listMs, arrayMs] = time([() => Fixed.sum(list.value), () => array.value.sum()], expected);
  const round = (value) => Number(value.toFixed(2));
  return {
    "Fixed.sum ms": round(listMs),
    "FixedArray ms": round(arrayMs),
    "times as fast (≥ 5)": round(listMs / arrayMs),
    "Fixed MB": round(list.bytes / 1e6),
    "FixedArray MB": round(array.bytes / 1e6),
    "share of memory (≤ 0.33)": round(array.bytes / list.bytes),
  };
}

console.log(`The sum of ${COUNT.toLocaleString("en")} values, on Node ${process.versions.node}`);
console.table(Object.fromEntries(WORKLOADS.map((workload) => [workload.name, measure(workload)])));
