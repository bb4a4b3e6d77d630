// One library on one workload. "check" prints a hash of each operation's results; "time" prints
// its nanoseconds for each value.
import { createHash } from "node:crypto";
import { amounts, WORKLOADS } from "../harness/amounts.mjs";
import { LIBRARIES } from "./libraries.mjs";

const COUNT = 10_000;
const MILLISECONDS = 200;

const [task, name, workload] = process.argv.slice(2);
const library = await LIBRARIES[name](WORKLOADS[workload].scale);
const { parse, make = parse, add, multiply, divide, compare, print } = library;

const texts = amounts(COUNT, WORKLOADS[workload]);
const a = texts.map((text) => make(text));
const b = amounts(COUNT, WORKLOADS[workload], 2026).map((text) => make(text));
// Keeping each result stops the compiler from dropping the work.
const out = Array(COUNT).fill(null);

// A loop of its own for each operation, as in a program, rather than one that calls them all.
const loops = {
  parse() {
    for (let i = 0; i < COUNT; i++) out[i] = parse(texts[i]);
  },
  add() {
    for (let i = 0; i < COUNT; i++) out[i] = add(a[i], b[i]);
  },
  multiply() {
    for (let i = 0; i < COUNT; i++) out[i] = multiply(a[i], b[i]);
  },
  divide() {
    for (let i = 0; i < COUNT; i++) out[i] = divide(a[i], b[i]);
  },
  compare() {
    for (let i = 0; i < COUNT; i++) out[i] = compare(a[i], b[i]);
  },
  print() {
    for (let i = 0; i < COUNT; i++) out[i] = print(a[i]);
  },
};

function check(loop) {
  loop();
  const text = (value) => (typeof value === "object" ? print(value) : `${value}`);
  const results = out.map((value) => text(value).replace(/^-(?=[0.]+$)/, ""));
  return createHash("sha256").update(results.join()).digest("hex");
}

function time(loop) {
  const rounds = [];
  const end = performance.now() + MILLISECONDS;
  while (rounds.length < 5 || performance.now() < end) {
    const start = performance.now();
    loop();
    rounds.push(performance.now() - start);
  }
  // The mean of the later half: warm, and with its share of garbage collection.
  const warm = rounds.slice(rounds.length >> 1);
  return (warm.reduce((x, y) => x + y) / warm.length / COUNT) * 1e6;
}

const offered = Object.entries(loops).filter(([operation]) => operation in library);
// The first use of each page of the heap is slow, and is no cost of the first operation.
if (task === "time") time(offered[0][1]);
const results = offered.map(([operation, loop]) => [operation, { check, time }[task](loop)]);
console.log(JSON.stringify(Object.fromEntries(results)));
