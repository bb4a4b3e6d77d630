import { Fixed, fixed, numeric } from "@pgfixed/core";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { MODES, mode, plainText, roundedQuotient, scale, ten, units } from "./oracle.ts";

const value = fc.record({ u: units, s: scale });
const nonZero = value.filter(({ u }) => u !== 0n);
const weightsFrom = (least, most = 1000n) =>
  fc.array(fc.bigInt(least, most), { minLength: 1, maxLength: 6 });
const make = ({ u, s }) => Fixed.fromUnits(u, s);
const at = ({ u, s }, to) => u * ten(to - s);
const holds = (...args) => fc.assert(fc.property(...args), { numRuns: 6000 });

/** Whether `work` gives these units in canonical form, or SCALE_EXCEEDED where there are none. */
function gives(work, expected, to) {
  try {
    const result = work();
    const canonical = Number.isSafeInteger(Number(expected)) ? Number(expected) : expected;
    return Object.is(result._units, canonical) && Object.is(result.scale, to);
  } catch (error) {
    return expected === undefined && error.code === "SCALE_EXCEEDED";
  }
}

test("text goes out and comes back", () =>
  holds(value, (a) => {
    const text = plainText(a.u, a.s);
    return `${make(a)}` === text && gives(() => fixed(text), a.u, a.s);
  }));

test("an exponent moves the point", () =>
  holds(value, fc.integer({ min: -40, max: 40 }), ({ u, s }, e) =>
    gives(() => fixed(`${plainText(u, s)}e${e}`), u * ten(Math.max(e - s, 0)), Math.max(s - e, 0)),
  ));

test("add, sub and cmp work at the larger scale", () =>
  holds(value, value, fc.boolean(), (a, other, sameScale) => {
    const b = sameScale ? { ...other, s: a.s } : other;
    const to = Math.max(a.s, b.s);
    const [x, y] = [at(a, to), at(b, to)];
    return (
      gives(() => make(a).add(make(b)), x + y, to) &&
      gives(() => make(a).sub(make(b)), x - y, to) &&
      gives(() => Fixed.sum([make(a), make(b), make(a)]), x + y + x, to) &&
      make(a).cmp(make(b)) === Math.sign(Number(x - y))
    );
  }));

test("mod keeps the dividend's sign", () =>
  holds(value, nonZero, (a, b) => {
    const to = Math.max(a.s, b.s);
    return gives(() => make(a).mod(make(b)), at(a, to) % at(b, to), to);
  }));

test("mul is exact at the sum of the scales", () =>
  holds(value, value, (a, b) => gives(() => make(a).mul(make(b)), a.u * b.u, a.s + b.s)));

test.each([undefined, ...MODES])("mul, div and rescale round once in mode %s", (m) =>
  holds(value, nonZero, scale, (a, b, to) => {
    const quotient = (n, d) => roundedQuotient(n * ten(to), d, m);
    return (
      gives(() => make(a).mul(make(b), to, m), quotient(a.u * b.u, ten(a.s + b.s)), to) &&
      gives(() => make(a).div(make(b), to, m), quotient(a.u * ten(b.s), b.u * ten(a.s)), to) &&
      gives(() => make(a).rescale(to, m), quotient(a.u, ten(a.s)), to)
    );
  }),
);

test("products of two safe integers that a double cannot hold are still exact", () => {
  const factor = fc.noBias(fc.bigInt(-(10n ** 10n), 10n ** 10n));
  return holds(factor, factor, fc.integer({ min: 1, max: 8 }), mode, (x, y, drop, m) => {
    const work = () => Fixed.fromUnits(x, drop).mul(Fixed.fromUnits(y, 2), 2, m);
    return gives(work, roundedQuotient(x * y, ten(drop), m), 2);
  });
});

test("pow is repeated multiplication, rounded once", () =>
  holds(nonZero, fc.integer({ min: -4, max: 6 }), scale, mode, (a, n, to, m) => {
    const [top, bottom] = [a.u ** BigInt(Math.abs(n)), ten(a.s * Math.abs(n))];
    const [x, y] = n < 0 ? [bottom, top] : [top, bottom];
    return (
      gives(() => make(a).pow(n, to, m), roundedQuotient(x * ten(to), y, m), to) &&
      (n < 0 || gives(() => make(a).pow(n), top, a.s * n))
    );
  }));

test("sqrt is bracketed by its neighbours' squares, and rounds by the midpoint's", () =>
  holds(value, scale, mode, fc.boolean(), (given, to, m, square) => {
    const size = given.u < 0n ? -given.u : given.u;
    const a = square ? { u: size * size, s: 2 * given.s } : { u: size, s: given.s };
    const low = make(a).sqrt(to, "floor").units;
    // The sign of (quarters ÷ 4)² - a, in units of the result.
    const side = (quarters) =>
      Math.sign(Number(quarters ** 2n * ten(a.s) - 16n * a.u * ten(2 * to)));
    if (side(4n * low) > 0 || side(4n * low + 4n) <= 0) return false;
    const quarters = side(4n * low) === 0 ? 0n : 2n - BigInt(side(4n * low + 2n));
    return gives(() => make(a).sqrt(to, m), roundedQuotient(4n * low + quarters, 4n, m), to);
  }));

test("ratio is no farther from the quotient than either neighbouring float", () =>
  holds(nonZero, nonZero, (a, b) => {
    const bits = new BigInt64Array(new Float64Array([make(a).ratio(make(b))]).buffer)[0];
    const error = (step) => {
      const [float] = new Float64Array(new BigInt64Array([bits + step]).buffer);
      return Fixed.fromNumberExact(float).mul(make(b)).sub(make(a)).abs();
    };
    return error(0n).lte(error(1n)) && error(0n).lte(error(-1n));
  }));

test("allocated parts add up, and each is within one unit of its share", () =>
  holds(value, weightsFrom(-1000n), (a, weights) => {
    const whole = weights.reduce((x, y) => x + y);
    if (whole === 0n) return true;
    const parts = make(a).allocate(weights);
    const errors = parts.map((part, i) => part.units * whole - a.u * weights[i]);
    return errors.reduce((x, y) => x + y) === 0n && errors.every((e) => e * e < whole * whole);
  }));

test("a credit note's parts mirror its invoice's, whichever sign its weights have", () =>
  holds(value, weightsFrom(-9n, 9n), (a, weights) => {
    if (weights.reduce((x, y) => x + y) === 0n) return true;
    const invoice = make(a).allocate(weights);
    return [weights, weights.map((weight) => -weight)].every((each) =>
      make(a)
        .neg()
        .allocate(each)
        .every((part, i) => part.neg().eq(invoice[i])),
    );
  }));

test("with no negative weight, left-over units go to the largest remainders, earliest first", () =>
  holds(value, weightsFrom(0n, 9n), (a, weights) => {
    const whole = weights.reduce((x, y) => x + y);
    if (whole === 0n) return true;
    const sign = a.u < 0n ? -1n : 1n;
    const parts = weights.map((weight) => (sign * a.u * weight) / whole);
    while (parts.reduce((x, y) => x + y) < sign * a.u) {
      const owed = weights.map((weight, i) => Number(sign * a.u * weight - parts[i] * whole));
      parts[owed.indexOf(Math.max(...owed))]++;
    }
    return make(a)
      .allocate(weights)
      .every((part, i) => part.units === sign * parts[i]);
  }));

test("roundTo gives the multiple of the step that the mode chooses", () =>
  holds(value, nonZero, mode, (a, { u, s }, m) => {
    const step = { u: u < 0n ? -u : u, s };
    const steps = roundedQuotient(a.u * ten(s), step.u * ten(a.s), m);
    return gives(() => make(a).roundTo(make(step), m), steps && steps * step.u, s);
  }));

test("trim drops the zeros that end the decimals, and nothing else", () =>
  holds(value, (a) => {
    let { u, s } = a;
    for (; s > 0 && u % 10n === 0n; s--) u /= 10n;
    return gives(() => make(a).trim(), u, s);
  }));

test("a value is its trunc plus its frac", () =>
  holds(value, (a) => {
    const x = make(a);
    return gives(() => x.trunc(), a.u / ten(a.s), 0) && gives(() => x.frac(), a.u % ten(a.s), a.s);
  }));

test("a column type takes exactly what it can hold", () =>
  holds(
    value,
    fc.integer({ min: 1, max: 30 }),
    fc.integer({ min: -5, max: 20 }),
    mode,
    (a, p, s, m) => {
      const digits = roundedQuotient(a.u * ten(s + 5), ten(a.s + 5), m);
      const result = numeric(p, s).safeFrom(make(a), { rounding: m });
      if (digits === undefined) return !result.ok;
      if (digits >= ten(p) || -digits >= ten(p)) return result.error?.code === "PRECISION_EXCEEDED";
      return gives(() => result.value, digits * ten(Math.max(-s, 0)), Math.max(s, 0));
    },
  ));

const column = fc.record({
  p: fc.integer({ min: 1, max: 30 }),
  s: fc.integer({ min: -5, max: 20 }),
});

test("arithmetic within a type rounds the true result once, and saturates or refuses", () =>
  holds(value, nonZero, column, fc.constantFrom(...MODES), (a, b, { p, s }, rounding) => {
    const [x, y, d] = [a.u * ten(b.s), b.u * ten(a.s), ten(a.s + b.s)];
    const exact = { add: [x + y, d], sub: [x - y, d], mul: [a.u * b.u, d], div: [x, y] };
    return Object.entries(exact).every(([name, [top, bottom]]) => {
      const digits = roundedQuotient(top * ten(s + 5), bottom * ten(5), rounding);
      const most = ten(p) - 1n;
      const held = digits > most ? most : digits < -most ? -most : digits;
      const work = (overflow) => numeric(p, s)[name](make(a), make(b), { rounding, overflow });
      if (held !== digits) expect(work).toThrow("Its range is");
      const overflow = held === digits ? "throw" : "saturate";
      return gives(() => work(overflow), held * ten(Math.max(-s, 0)), Math.max(s, 0));
    });
  }));

test("a type's JSON Schema takes every value of the type, and no text that the type refuses", () =>
  holds(value, column, (a, { p, s }) => {
    const type = numeric(p, s);
    const pattern = new RegExp(type["~standard"].jsonSchema.input({ target: "draft-07" }).pattern);
    const held = type.from(make(a), { rounding: "trunc", overflow: "saturate" });
    return pattern.test(`${held}`) && (!pattern.test(`${make(a)}`) || type.safeFrom(make(a)).ok);
  }));

test("a float comes back from its shortest text and from its exact value", () =>
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (float) => {
      expect(Fixed.fromNumber(float).toNumber()).toBe(float + 0);
      expect(Fixed.fromNumberExact(float).toNumber()).toBe(float + 0);
    }),
  ));

test("text of up to 35 digits is read as its digits, wherever the point and the zeros are", async () => {
  const digits = fc
    .stringMatching(/^0{0,20}[09]{0,18}[0-9]{1,35}$/)
    .map((text) => text.slice(0, 35));
  await fc.assert(
    fc.property(fc.constantFrom("", "-"), digits, fc.nat(36), (sign, all, at) => {
      const text = at > all.length ? all : `${all.slice(0, at)}.${all.slice(at)}`;
      const scale = Math.max(all.length - at, 0);
      expect(fixed(sign + text)).toStrictEqual(Fixed.fromUnits(BigInt(sign + all), scale));
      for (const stray of ["x", "-", " ", ".."]) {
        const spoilt = `${sign}1${text.slice(0, at >> 1)}${stray}${text.slice(at >> 1)}`;
        expect(() => fixed(spoilt)).toThrow(/not a decimal/);
      }
    }),
    { numRuns: 3000 },
  );
});

test("each count of cents around the groups of digits is printed as its digits", () => {
  for (const base of [0, 1e3, 1e6, 1e9, 2 ** 53 - 1200]) {
    for (let units = base - 1100; units < base + 1100; units++) {
      const digits = `${Math.abs(units)}`.padStart(3, "0");
      const text = `${units < 0 ? "-" : ""}${digits.slice(0, -2)}.${digits.slice(-2)}`;
      expect(`${Fixed.fromUnits(units, 2)}`).toBe(text);
    }
  }
});
