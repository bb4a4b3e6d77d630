import { qFormat } from "@pgfixed/binary";
import { Fixed } from "@pgfixed/core";
import { beforeAll, describe, expect, test } from "vitest";

const MODES = [
  ...["ceil", "floor", "expand", "trunc"],
  ...["halfCeil", "halfFloor", "halfExpand", "halfTrunc", "halfEven", "halfOdd"],
];
const OPTIONS = [undefined, ...MODES].flatMap((rounding) =>
  ["throw", "saturate", "wrap"].map((overflow) => ({ rounding, overflow })),
);
const FORMATS = [true, false].flatMap((signed) =>
  Array.from({ length: 9 }, (_, fractionBits) => qFormat({ signed, bits: 8, fractionBits })),
);

// Most of the cost of a refusal is its stack trace.
const { stackTraceLimit } = Error;
beforeAll(() => {
  Error.stackTraceLimit = 0;
  return () => Object.assign(Error, { stackTraceLimit });
});

/** What n ÷ d steps come to in an 8-bit format, worked from the floor in plain bigints. */
function expected(n, d, signed, { rounding, overflow }) {
  if (d === 0n) return "DIVISION_BY_ZERO";
  if (d < 0n) return expected(-n, -d, signed, { rounding, overflow });
  const [min, max] = signed ? [-128n, 127n] : [0n, 255n];
  const rest = ((n % d) + d) % d;
  const floor = (n - rest) / d;
  let raw = floor;
  if (rest && rounding) raw += roundsUp(rounding, n < 0n, 2n * rest - d, floor) ? 1n : 0n;
  const [below, above] = rounding ? [raw < min, raw > max] : [n < min * d, n > max * d];
  if ((below || above) && overflow === "throw") return "PRECISION_EXCEEDED";
  if ((below || above) && overflow === "saturate") return below ? min : max;
  if (rest && !rounding) return "SCALE_EXCEEDED";
  return ((((raw - min) % 256n) + 256n) % 256n) + min;
}

function roundsUp(mode, negative, pastHalf, floor) {
  if (mode.startsWith("half") && pastHalf !== 0n) return pastHalf > 0n;
  if (mode === "ceil" || mode === "halfCeil") return true;
  if (mode === "floor" || mode === "halfFloor") return false;
  if (mode === "expand" || mode === "halfExpand") return !negative;
  if (mode === "trunc" || mode === "halfTrunc") return negative;
  return (floor % 2n === 0n) === (mode === "halfOdd");
}

function outcome(work) {
  try {
    return work().raw;
  } catch (error) {
    return error.code;
  }
}

const valuesOf = (q) => Array.from({ length: 256 }, (_, i) => q.fromRaw(q.signed ? i - 128 : i));

describe.each(FORMATS.map((q) => [`${q}`, q]))("%s", (_, q) => {
  const one = 1n << BigInt(q.fractionBits);
  const values = valuesOf(q);

  test("takes every quarter step in and around its range, in every mode", () => {
    const wrong = [];
    const [first, last] = q.signed ? [-130n, 130n] : [-2n, 258n];
    for (let quarters = first * 4n; quarters <= last * 4n; quarters++) {
      const decimal = Fixed.fromUnits(
        quarters * 25n * 5n ** BigInt(q.fractionBits),
        q.fractionBits + 2,
      );
      for (const options of OPTIONS) {
        const got = outcome(() => q.from(decimal, options));
        if (got !== expected(quarters, 4n, q.signed, options)) wrong.push([quarters, options, got]);
      }
    }
    expect(wrong.slice(0, 5)).toEqual([]);
  });

  test("reads back every value from its text, number, bits and fields", () => {
    const wrong = values.filter(
      (x) =>
        x.toNumber() !== Number(x.raw) / Number(one) ||
        x.whole * one + x.fraction !== x.raw ||
        [q.from(`${x}`), q.fromHex(x.toHex()), q.fromBinary(x.toBinary())]
          .concat(q.from(q.numeric.from(x.toDecimal())))
          .some(({ raw }) => raw !== x.raw),
    );
    expect(wrong).toEqual([]);
  });

  test("negates every value, exactly or in every mode", () => {
    const wrong = values.filter(
      (x) =>
        x.neg().raw !== -x.raw ||
        OPTIONS.some((o) => outcome(() => x.neg(q, o)) !== expected(-x.raw, 1n, q.signed, o)),
    );
    expect(wrong).toEqual([]);
  });

  // Every pair in every mode is 156 million cases over the 18 formats. So by default each pair
  // takes one operation in one mode, in turn, and PGFIXED_EXHAUSTIVE=1 runs them all.
  test("adds, subtracts, multiplies and divides every pair", { timeout: 3_600_000 }, () => {
    const operations = [
      (a, b, o) => [outcome(() => a.add(b, q, o)), a.raw + b.raw, 1n],
      (a, b, o) => [outcome(() => a.sub(b, q, o)), a.raw - b.raw, 1n],
      (a, b, o) => [outcome(() => a.mul(b, q, o)), a.raw * b.raw, one],
      (a, b, o) => [outcome(() => a.div(b, q, o)), a.raw * one, b.raw],
    ];
    const cases = OPTIONS.flatMap((options) => operations.map((operate) => [operate, options]));
    const all = process.env.PGFIXED_EXHAUSTIVE === "1";
    const wrong = [];
    for (const [i, a] of values.entries()) {
      for (const [j, b] of values.entries()) {
        for (const [operate, options] of all ? cases : [cases[(i * 7 + j) % cases.length]]) {
          const [got, n, d] = operate(a, b, options);
          if (got !== expected(n, d, q.signed, options)) wrong.push([a, b, options, got]);
        }
      }
    }
    expect(wrong.slice(0, 5)).toEqual([]);
  });

  // A result is extreme where both operands are, so the ends decide whether a format is wide enough.
  test("loses nothing when it grows with any other 8-bit format", () => {
    const ends = (format) => [format.min, format.fromRaw(1), format.max];
    const steps = (x) => x.raw << BigInt(16 - x.format.fractionBits);
    const wrong = ends(q).flatMap((a) =>
      FORMATS.flatMap(ends).filter(
        (b) =>
          steps(a.add(b)) !== steps(a) + steps(b) ||
          steps(a.sub(b)) !== steps(a) - steps(b) ||
          steps(a.mul(b)) << 16n !== steps(a) * steps(b) ||
          a.cmp(b) !== Math.sign(Number(steps(a) - steps(b))),
      ),
    );
    expect(wrong).toEqual([]);
  });
});
