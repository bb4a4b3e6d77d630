import fs from "node:fs";
import { Fixed, fixed, numeric } from "@pgfixed/core";
import { expect, test } from "vitest";
import { sharedData } from "../../../test/postgres/src/shared-data.ts";

function outcome(work) {
  try {
    return `${work()}`;
  } catch (error) {
    return error.code;
  }
}

const f = fixed;

test.each([
  ["0.11", () => f("0.1").add("0.01")],
  ["103.425", () => f("3.42").add("100.005")],
  ["0.0001", () => f("0.01").mul("0.01")],
  ["100.2001", () => f("10.01").mul("10.01")],
  ["41.752", () => f("1.7").mul("24.56")],
  ["60.000", () => f("12.00").mul("5.0")],
  ["7.500", () => f("11.0").sub(9).mul("3.75")],
  ["114.9885", () => f("99.99").mul("1.15")],
  ["114.98", () => f("99.99").mul("1.15", 2, "trunc")],
  ["114.99", () => f("99.99").mul("1.15", 2, "halfExpand")],
  ["11", () => f("43.5001").div("4.3500", 0, "ceil")],
  ["0.7366", () => f("5.23").div("7.10", 4, "halfEven")],
  ["SCALE_EXCEEDED", () => f("5.23").div("7.10", 4)],
  ["10.000025825287356", () => f("43.50011234").ratio("4.35")],
  ["0.14", () => Fixed.fromRatio(1n, 7n, 2, "halfEven")],
  ["0.142857142857142857142857142857", () => Fixed.fromRatio(1n, 7n, 30, "halfEven")],
  ["0.14", () => f(7).reciprocal(2, "halfEven")],
  ["5.6", () => f("5.55").rescale(1, "halfEven")],
  ["5.4", () => f("5.45").rescale(1, "halfEven")],
  ["-3", () => f("-2.5").rescale(0, "halfExpand")],
  ["33.440", () => f("33.44").rescale(3)],
  ["-1.5", () => f("-7.5").mod(2)],
  ["-3,-0.75,-4,-3", () => ["trunc", "frac", "floor", "ceil"].map((name) => f("-3.75")[name]())],
  ["1100000000000000000000000000000.00", () => f("1.1e30", 2)],
  ["1099999999999999993725589651456", () => Fixed.fromNumberExact(1.1e30)],
  ["2.1349999999999997868371792719699442386627197265625", () => Fixed.fromNumberExact(2.135)],
  ["1.4142135624", () => f(2).sqrt(10, "halfEven")],
  ["INVALID_ARGUMENT", () => f(-1).sqrt(10, "halfEven")],
  ["3.6917", () => Fixed.fromParts(3, 6917, 4)],
  ["-3.05", () => Fixed.fromParts(-3, 5, 2)],
  ["-0.05", () => Fixed.fromParts(0, -5, 2)],
  ["INVALID_ARGUMENT", () => Fixed.fromParts(3, 100, 2)],
  ["INVALID_ARGUMENT", () => Fixed.fromParts(3, -5, 2)],
  ["42000.000000", () => Fixed.fromUnits(42000000000n, 6)],
  ["42000.000000,42000000000", () => [f(42000, 6), f(42000, 6).units]],
  ["33.34,33.33,33.33", () => f("100.00").allocate([1, 1, 1])],
  ["-0.02,-0.03", () => f("-0.05").allocate([3, 7])],
  ["0.00,0.33,0.67", () => f("1.00").allocate([0, "0.5", f(1)])],
  ["INVALID_ARGUMENT", () => f("1.00").allocate([])],
  ["2.00,-1.00", () => f("1.00").allocate([2, -1])],
  ["true,true", () => [f(100).withinTolerance(99, 10000), f(99).withinTolerance(100, 10000)]],
  ["false,false", () => [f(100).withinTolerance(99, 9999), f(99).withinTolerance(100, 9999)]],
  ["true,false", () => [f("1.5").withinTolerance("1.50", 0), f(1).withinTolerance("1.01", 0)]],
  ["PRECISION_EXCEEDED", () => numeric(5, 2).from("1000.00")],
  ["999.99", () => numeric(5, 2).from("1000.00", { overflow: "saturate" })],
  ["-999.99", () => numeric(5, 2).from("-1000.005", { overflow: "saturate" })],
  ["PRECISION_EXCEEDED", () => numeric(5, 2).from("999.995", { rounding: "halfExpand" })],
  ["SCALE_EXCEEDED", () => numeric(5, 2).from("999.991", { overflow: "saturate" })],
  ["SCALE_EXCEEDED", () => numeric(5, 2).from("999.991")],
  ["-10.50", () => Fixed.fromUnits(-1050n, 2)],
  ["20.00", () => f("19.999", 2, "halfEven")],
  ["0.10", () => Fixed.fromNumber(0.1, 2)],
  ["1.01", () => Fixed.fromNumber(1.005, 2, "halfExpand")],
  ["SCALE_EXCEEDED", () => Fixed.fromNumber(0.1 + 0.2, 2)],
  ["0.00", () => f("-0.001").rescale(2, "trunc")],
  ["0.00", () => Fixed.sum([], 2)],
  ["1.5,2.25", () => [Fixed.min("2.25", "1.5"), Fixed.max(["2.25", "1.5"])]],
  ["1.00,2.50,1.50", () => ["0.5", "3.0", "1.5"].map((x) => f(x).clamp(1, "2.50"))],
  ["1.00", () => f("1.00").pow(2 ** 40, 2)],
  ["1.00,0.00", () => [f("0.00").pow(0, 2), f("0.00").pow(3, 2)]],
  ["DIVISION_BY_ZERO", () => f(0).pow(-1, 2)],
  ["DIVISION_BY_ZERO", () => f(1).mod("0.0")],
  ["SCALE_EXCEEDED", () => f("1.5").toBigInt()],
])("case %# gives %s", (expected, work) => {
  expect(outcome(work)).toBe(expected);
});

const regression = sharedData("postgres-numeric.tsv");

test.skipIf(!regression)("gives all 410 results of Postgres's own numeric tests", () => {
  const rows = fs.readFileSync(regression, "utf8").trimEnd().split("\n").slice(1);
  expect(rows).toHaveLength(410);
  for (const row of rows) {
    const [op, a, b, result] = row.split("\t");
    const scale = result.split(".")[1]?.length ?? 0;
    const args = { div: [b, scale, "trunc"], sqrt: [scale, "trunc"] }[op] ?? [b];
    const plain = (text) => text.replace(/(\.\d*?)0*$/, "$1").replace(/\.$|(?<!\d)0(?=\.\d)/, "");
    const refusal = op === "div" ? "DIVISION_BY_ZERO" : "INVALID_ARGUMENT";
    expect(plain(outcome(() => f(a)[op](...args))), row).toBe(
      result === "NaN" ? refusal : plain(result),
    );
  }
});
