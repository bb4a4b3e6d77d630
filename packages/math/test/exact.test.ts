import { Fixed, fixed } from "@pgfixed/core";
import { exp, ln, log10, pow } from "@pgfixed/math";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { mode, roundedQuotient, ten } from "../../core/test/oracle.ts";

function outcome(work) {
  try {
    return `${work()}`;
  } catch (error) {
    return error.code ?? error;
  }
}

const TINY = "1e-3000";

test.each([
  ["1.0122722344", () => pow("1.05", "0.25", 10, "halfEven")],
  ["1.10", () => pow("1.21", "0.5", 2)],
  ["0.125", () => pow(4, "-1.5", 3)],
  ["2,3", () => ["halfEven", "halfOdd"].map((m) => pow("6.25", "0.5", 0, m))],
  ["SCALE_EXCEEDED", () => pow("6.25", "0.5", 0)],
  ["SCALE_EXCEEDED", () => pow(2, "0.5", 30)],
  ["1.0,0.0,1.0", () => [pow(0, 0, 1), pow(0, "0.5", 1), pow(1, "1e19000", 1)]],
  ["-8,-1,1", () => [pow(-2, "3.0", 0), pow(-1, ten(30) + 1n, 0), pow(-1, ten(30), 0)]],
  ["-0.01,0.00", () => ["floor", "ceil"].map((m) => pow("-0.5", ten(30) + 1n, 2, m))],
  ["2.718281828", () => pow("1.000000000000000000000000000001", ten(30), 9, "trunc")],
  ["DIVISION_BY_ZERO", () => pow(0, "-0.5", 2, "floor")],
  ["INVALID_ARGUMENT", () => pow(-8, "0.5", 2, "floor")],
  ["LOSSY_SOURCE", () => pow(2, 0.5, 2, "floor")],
  ["1.00,0.00,-3,50", () => [exp(0, 2), ln("1.000", 2), log10("0.0010", 0), log10(ten(50), 0)]],
  ["SCALE_EXCEEDED", () => exp(1, 2)],
  ["SCALE_EXCEEDED", () => exp("-1e100", 2)],
  ["0.01,0.00", () => ["ceil", "halfCeil"].map((m) => exp("-1e19000", 2, m))],
  ["1.01,0.99", () => [exp(TINY, 2, "ceil"), exp(`-${TINY}`, 2, "floor")]],
  ["-0.01", () => ln(fixed(1).sub(TINY), 2, "floor")],
  ["INVALID_ARGUMENT", () => ln(0, 2, "floor")],
  ["INVALID_ARGUMENT", () => log10(-1, 2, "floor")],
  ["INVALID_ARGUMENT", () => exp(0, 2, "up")],
  ["INVALID_ARGUMENT", () => exp(0)],
  ["LIMIT_EXCEEDED", () => exp(1, 16384, "floor")],
  ["LIMIT_EXCEEDED", () => exp(46100, 0, "floor")],
  ["LIMIT_EXCEEDED", () => exp("1e400", 0, "floor")],
  ["LIMIT_EXCEEDED", () => pow(2, "1e19000", 0, "floor")],
  ["LIMIT_EXCEEDED", () => ln("1e20000", 0, "floor")],
])("case %# gives %s", (expected, work) => {
  expect(outcome(work)).toBe(expected);
});

test("a power of a perfect power is the rational that bigints give, ties and all", () => {
  const root = fc.record({ u: fc.bigInt(1n, 300n), s: fc.nat(3) });
  const q = fc.constantFrom(2, 4, 5, 8, 10, 25);
  const p = fc.integer({ min: -7, max: 7 });
  return fc.assert(
    fc.property(root, q, p, fc.integer({ min: -2, max: 1 }), mode, ({ u, s }, q, p, more, m) => {
      const scale = Math.max(s * Math.abs(p) + more, 0);
      const [top, bottom] = [u ** BigInt(Math.abs(p)), ten(s * Math.abs(p))];
      const [n, d] = p < 0 ? [bottom, top] : [top, bottom];
      const base = Fixed.fromUnits(u ** BigInt(q), s * q);
      expect(outcome(() => pow(base, fixed(p).div(q, 3), scale, m).units)).toBe(
        `${roundedQuotient(n * ten(scale), d, m) ?? "SCALE_EXCEEDED"}`,
      );
    }),
    { numRuns: 3000 },
  );
});

test("the largest scale agrees with core's square root", () => {
  expect(pow(2, "0.5", 16383, "halfEven").eq(fixed(2).sqrt(16383, "halfEven"))).toBe(true);
});
