import type { Fixed } from "@pgfixed/core";
import { units } from "@pgfixed/core/internal";
import { bitsIn } from "./series.ts";

/** Whether a positive `base` to the power `exponent` is exactly `numerator` ÷ `denominator`. */
export function isExactPower(
  base: Fixed,
  exponent: Fixed,
  numerator: bigint,
  denominator: bigint,
): boolean {
  if (numerator <= 0n) return false;
  // (a/b)^(p/q) = c/d, with both fractions in lowest terms, means a^p = c^q and b^p = d^q.
  const [a, b] = lowestTerms(base.units, units.bigPow10(base.scale));
  const [c, d] = exponent.isNegative()
    ? lowestTerms(denominator, numerator)
    : lowestTerms(numerator, denominator);
  const p = exponent.abs().units;
  const q = units.bigPow10(exponent.scale);
  return powersAreEqual(a, p, c, q) && powersAreEqual(b, p, d, q);
}

// Whether m^p = n^q, by Euclid's algorithm on the exponents, since the powers may be far too large
// to work out. With p = kq + r, the two are equal just when m^r = (n ÷ m^k)^q.
function powersAreEqual(m: bigint, p: bigint, n: bigint, q: bigint): boolean {
  while (m !== 1n && q !== 0n) {
    const k = p / q;
    if (k * BigInt(Math.max(bitsIn(m) - 4, 1)) > bitsIn(n)) return false;
    const factor = m ** k;
    if (n % factor !== 0n) return false;
    [m, p, n, q] = [n / factor, q, m, p % q];
  }
  return (m === 1n || p === 0n) && (n === 1n || q === 0n);
}

function lowestTerms(numerator: bigint, denominator: bigint): [bigint, bigint] {
  let [divisor, rest] = [numerator, denominator];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  return [numerator / divisor, denominator / divisor];
}
