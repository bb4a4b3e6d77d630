// Logarithms and exponentials in binary fixed point: the bigint n at `bits` stands for n ÷ 2^bits.
import type { Fixed } from "@pgfixed/core";
import { units } from "@pgfixed/core/internal";

/** Gives a real number × 2^bits, with an error of less than 2. */
export type Estimate = (bits: number) => bigint;

// Each step below truncates, and so loses a unit or two of its last bit. No series here has a
// million terms, so with these extra bits all the losses together stay far below one unit.
const GUARD = 32;

/** The count of bits in `n`, rounded up to a multiple of four. */
export function bitsIn(n: bigint): number {
  return 4 * (n < 0n ? -n : n).toString(16).length;
}

/** A decimal as an estimate. */
export function estimateOf(x: Fixed): Estimate {
  return (bits) => (x.units << BigInt(bits)) / units.bigPow10(x.scale);
}

/** ln 2, which is 2 atanh(1/3). */
const LN2 = remembered((bits) => 2n * atanhOfReciprocal(3n, bits));

/** ln 10, which is ln 8 + ln 1.25, or 3 ln 2 + 2 atanh(1/9). */
const LN10 = remembered((bits) => 3n * LN2(bits) + 2n * atanhOfReciprocal(9n, bits));

/** The natural logarithm of a positive decimal. */
export function logarithm(x: Fixed): Estimate {
  const denominator = units.bigPow10(x.scale);
  // x = m × 2^twos, with m between 1/16 and 16.
  const twos = bitsIn(x.units) - bitsIn(denominator);
  return (bits) => {
    const work = Math.max(bits + GUARD, 64);
    const shift = BigInt(work);
    const one = 1n << shift;
    const m = (x.units << BigInt(work - twos)) / denominator;
    // A float's logarithm is only a start. The series adds the logarithm of what it leaves over,
    // m ÷ e^guess, so the float's error decides how many terms there are and nothing else.
    const float = Math.log(Number(m >> (shift - 60n)) / 2 ** 60);
    const guess = BigInt(Math.round(float * 2 ** 52)) << (shift - 52n);
    const rest = (m * expOfSmall(-guess, work)) >> shift;
    const sum = guess + 2n * atanh(((rest - one) << shift) / (rest + one), shift);
    return (sum + BigInt(twos) * LN2(work)) >> BigInt(work - bits);
  };
}

/** The common logarithm of a positive decimal. */
export function commonLogarithm(x: Fixed): Estimate {
  const natural = logarithm(x);
  return (bits) => (natural(bits + GUARD) << BigInt(bits)) / LN10(bits + GUARD);
}

/** An estimate times a decimal. */
export function times(estimate: Estimate, factor: Fixed): Estimate {
  const denominator = units.bigPow10(factor.scale);
  const extra = bitsIn(factor.units / denominator) + 2;
  return (bits) => ((estimate(bits + extra) * factor.units) / denominator) >> BigInt(extra);
}

/** e^t, given the value of t to within 0.1 as `roughly`. */
export function exponential(t: Estimate, roughly: number): Estimate {
  // e^t = 2^twos × e^rest, with a small rest.
  const twos = Math.round(roughly / Math.LN2);
  return (bits) => {
    const work = Math.max(bits + twos, 0) + GUARD;
    const rest = t(work) - BigInt(twos) * LN2(work);
    return expOfSmall(rest, work) >> BigInt(work - bits - twos);
  };
}

// For |r| < 3: Taylor's series of r ÷ 2^halvings, which is short, squared that many times.
function expOfSmall(r: bigint, bits: number): bigint {
  const halvings = Math.ceil(Math.sqrt(bits) / 2);
  // Each squaring doubles the error. At this many bits, `r` itself stands for r ÷ 2^halvings.
  const shift = BigInt(bits + halvings);
  let sum = 1n << shift;
  for (let term = r, n = 2n; term !== 0n; n++) {
    sum += term;
    term = ((term * r) >> shift) / n;
  }
  for (let i = 0; i < halvings; i++) sum = (sum * sum) >> shift;
  return sum >> BigInt(halvings);
}

// z + z³/3 + z⁵/5 + …, for a z near zero.
function atanh(z: bigint, shift: bigint): bigint {
  if (z < 0n) return -atanh(-z, shift);
  const square = (z * z) >> shift;
  let sum = 0n;
  for (let power = z, n = 1n; power !== 0n; n += 2n) {
    sum += power / n;
    power = (power * square) >> shift;
  }
  return sum;
}

// The same series for z = 1/k, where each power is a cheap division by a small number.
function atanhOfReciprocal(k: bigint, bits: number): bigint {
  let sum = 0n;
  for (let power = (1n << BigInt(bits)) / k, n = 1n; power !== 0n; n += 2n) {
    sum += power / n;
    power /= k * k;
  }
  return sum;
}

// Keeps a constant at the most bits that have been asked for so far.
function remembered(compute: (bits: number) => bigint): Estimate {
  let known = 0;
  let value = 0n;
  return (bits) => {
    if (bits + GUARD > known) {
      value = compute(bits + GUARD);
      known = bits + GUARD;
    }
    return value >> BigInt(known - bits);
  };
}
