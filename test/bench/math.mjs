// pow, exp, ln and log10 against decimal.js, at 30 significant digits. It compares CPU time.
import { fixed } from "@pgfixed/core";
import { exp, ln, log10, pow } from "@pgfixed/math";
import { Decimal } from "decimal.js";
import { amounts } from "./harness/amounts.mjs";
import { printTable, times, verdict } from "./harness/report.mjs";

const [COUNT, DIGITS, RUNS] = [300, 30, 5];
const D = Decimal.clone({ precision: DIGITS, rounding: Decimal.ROUND_HALF_EVEN });
const FUNCTIONS = {
  pow: [(x, y, scale) => pow(x, y, scale, "halfEven"), (x, y) => x.pow(y)],
  exp: [(_, y, scale) => exp(y, scale, "halfEven"), (_, y) => y.exp()],
  ln: [(x, _, scale) => ln(x, scale, "halfEven"), (x) => x.ln()],
  log10: [(x, _, scale) => log10(x, scale, "halfEven"), (x) => x.log(10)],
};

const xs = amounts(COUNT, { whole: 2, scale: 8 }).map((text) => text.replace("-", ""));
const ys = amounts(COUNT, { whole: 1, scale: 8 }, 2026);

function microseconds(work, cases) {
  const runs = Array.from({ length: RUNS }, () => {
    const start = process.cpuUsage();
    for (const each of cases) work(...each);
    const { user, system } = process.cpuUsage(start);
    return (user + system) / cases.length;
  });
  return Math.min(...runs);
}

const rows = Object.entries(FUNCTIONS).map(([name, [ours, theirs]]) => {
  const theirCases = xs.map((x, i) => [new D(x), new D(ys[i])]);
  const ourCases = theirCases.map((operands, i) => {
    const expected = theirs(...operands);
    // The scale at which this result has 30 significant digits.
    const each = [fixed(xs[i]), fixed(ys[i]), DIGITS - 1 - expected.e];
    if (!ours(...each).eq(expected.toFixed())) throw new Error(`${name} differs on ${each}.`);
    return each;
  });
  return [name, microseconds(ours, ourCases), microseconds(theirs, theirCases)];
});

printTable(`Microseconds of CPU for one result of ${DIGITS} digits`, [
  ["", "pgfixed", "decimal.js", "lead"],
  ...rows.map(([name, ours, theirs]) => [
    name,
    ours.toFixed(1),
    theirs.toFixed(1),
    times(theirs / ours),
  ]),
]);
console.log(`  faster on each: ${verdict(rows.every(([, ours, theirs]) => ours < theirs))}`);
