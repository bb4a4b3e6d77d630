import { describe, fail } from "./error.ts";
import { exceedLimit, MAX_WHOLE_DIGITS } from "./limits.ts";
import { bigPow10, trailingZeros } from "./units.ts";

/** The most digits in a power before it is rounded: about a tenth of a second of work. */
const MAX_WORKING_DIGITS = 1e6;

/** (units ÷ 10^scale)^exponent, as an exact numerator and denominator. */
export function power(units: bigint, scale: number, exponent: number): [bigint, bigint] {
  if (!Number.isSafeInteger(exponent)) {
    fail("INVALID_ARGUMENT", `An exponent is an integer, not ${describe(exponent)}.`);
  }
  // Trailing zeros would only add work: 1.00 to any power is 1.
  const zeros = trailingZeros(units, scale);
  const text = `${units < 0n ? -units : units}`;
  const size = units ? Math.log10(Number(`0.${text}`)) + text.length - zeros : 0;
  const places = scale - zeros;
  const times = Math.abs(exponent);
  if ((size - places) * exponent > MAX_WHOLE_DIGITS + 1) exceedLimit();
  if (Math.max(size, places) * times > MAX_WORKING_DIGITS) {
    fail("LIMIT_EXCEEDED", `This power needs over ${MAX_WORKING_DIGITS} digits to work out.`);
  }
  const top = (units / bigPow10(zeros)) ** BigInt(times);
  const bottom = bigPow10(places * times);
  return exponent < 0 ? [bottom, top] : [top, bottom];
}

/** The square root of `n`, rounded down. */
export function floorSqrt(n: bigint): bigint {
  if (n < 1n << 52n) return BigInt(Math.floor(Math.sqrt(Number(n))));
  // The root of the upper half of the bits is so close that one Newton step ends within 1.
  const bits = BigInt(n.toString(16).length - 2);
  const guess = (floorSqrt(n >> (2n * bits)) + 1n) << bits;
  const root = (guess + n / guess) >> 1n;
  return root * root > n ? root - 1n : root;
}
