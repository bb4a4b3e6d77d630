import { type RoundingMode, roundsAway } from "./rounding.ts";

/**
 * An integer of any size. In canonical form it is a number exactly while it is a safe integer,
 * and never -0. The functions here take and return that form.
 */
export type Units = number | bigint;

const MAX_SAFE = Number.MAX_SAFE_INTEGER;
const MAX_SAFE_BIG = BigInt(MAX_SAFE);
const MIN_SAFE_BIG = -MAX_SAFE_BIG;

const BIG_POWERS = Array.from({ length: 80 }, (_, n) => 10n ** BigInt(n));

/** 10^0 to 10^15: the powers of ten that are safe integers. */
export const POWERS: readonly number[] = BIG_POWERS.slice(0, 16).map(Number);

/** 10^n as a bigint. */
export function bigPow10(n: number): bigint {
  return BIG_POWERS[n] ?? 10n ** BigInt(n);
}

/** 10^n. */
export function pow10(n: number): Units {
  return n < 16 ? (POWERS[n] as number) : bigPow10(n);
}

/** The canonical form of a bigint. */
export function compact(units: bigint): Units {
  return units > MAX_SAFE_BIG || units < MIN_SAFE_BIG ? units : Number(units);
}

/** Any units as a bigint. */
export function big(units: Units): bigint {
  if (typeof units === "bigint") return units;
  // `BigInt(number)` calls into the runtime, and takes three times as long as this.
  HALVES[LOW] = units;
  HALVES[1 - LOW] = Math.floor(units / 2 ** 32);
  return WORD[0] as bigint;
}

const WORD = BigInt64Array.of(1n);
const HALVES = new Int32Array(WORD.buffer);
const LOW = HALVES.indexOf(1);

export function compare(a: Units, b: Units): -1 | 0 | 1 {
  return a < b ? -1 : a > b ? 1 : 0;
}

// A float result that is still a safe integer is exact: rounding is monotonic, so a true result
// past the limit never comes back inside it.
function isSafe(result: number): boolean {
  return Math.abs(result) <= MAX_SAFE;
}

export function negate(a: Units): Units {
  return a === 0 ? a : -a;
}

export function add(a: Units, b: Units): Units {
  if (typeof a === "number" && typeof b === "number" && isSafe(a + b)) return a + b;
  return compact(big(a) + big(b));
}

export function subtract(a: Units, b: Units): Units {
  if (typeof a === "number" && typeof b === "number" && isSafe(a - b)) return a - b;
  return compact(big(a) - big(b));
}

export function multiply(a: Units, b: Units): Units {
  if (typeof a === "number" && typeof b === "number" && isSafe(a * b)) return a * b + 0;
  return compact(big(a) * big(b));
}

/** a × 10^digits, for `digits` from 0 up. */
export function shift(a: Units, digits: number): Units {
  return digits === 0 ? a : multiply(a, pow10(digits));
}

/** How many zeros end the digits of `a`, up to `most`. Zero has as many as are asked for. */
export function trailingZeros(a: Units, most: number): number {
  const text = `${a}`;
  let zeros = a ? 0 : most;
  while (zeros < most && text.at(-1 - zeros) === "0") zeros++;
  return zeros;
}

/** n ÷ d, rounded by `mode`; `undefined` if it needs rounding and there is no mode. */
export function divide(n: Units, d: Units, mode?: RoundingMode): Units | undefined {
  if (typeof n === "number" && typeof d === "number") return divideSafe(0, n, d, mode);
  return divideBig(big(n), big(d), mode);
}

/**
 * a × b ÷ d, rounded once as `divide` does it. The rarer cases have functions of their own, since V8
 * inlines only so much code into `mul` and `div`.
 */
export function multiplyDivide(
  a: Units,
  b: Units,
  d: Units,
  mode?: RoundingMode,
): Units | undefined {
  if (typeof a !== "number" || typeof b !== "number" || typeof d !== "number") {
    return multiplyDivideBig(a, b, d, mode);
  }
  return isSafe(a * b) ? divideSafe(0, a * b, d, mode) : multiplyDivideInParts(a, b, d, mode);
}

// With a = high × d + low, a product too large for a double often has two parts that fit.
function multiplyDivideInParts(
  a: number,
  b: number,
  d: number,
  mode?: RoundingMode,
): Units | undefined {
  const high = Math.trunc(a / d);
  const rest = (a - high * d) * b;
  return isSafe(rest) && Math.abs(high * b) + Math.abs(b) <= MAX_SAFE
    ? divideSafe(high * b, rest, d, mode)
    : multiplyDivideBig(a, b, d, mode);
}

function multiplyDivideBig(a: Units, b: Units, d: Units, mode?: RoundingMode): Units | undefined {
  return divideBig(big(a) * big(b), big(d), mode);
}

// whole + n ÷ d, where both parts have one sign. The float quotient of two safe integers never
// rounds across an integer, so truncating it is exact, and much faster than `%`.
function divideSafe(whole: number, n: number, d: number, mode?: RoundingMode): number | undefined {
  const part = Math.trunc(n / d);
  const remainder = n - part * d;
  const quotient = whole + part;
  if (remainder === 0) return quotient + 0;
  if (mode === undefined) return undefined;
  const negative = n * d < 0;
  const half = 2 * Math.abs(remainder) - Math.abs(d);
  // The half modes, which have the longer names, agree except on a tie. Leaving `roundsAway` out of
  // the usual case keeps `mul` and `div` small enough for V8 to inline.
  const away =
    half !== 0 && mode.length > 6 ? half > 0 : roundsAway(mode, negative, half, quotient % 2 !== 0);
  return quotient + +away * (1 - 2 * +negative) + 0;
}

function divideBig(n: bigint, d: bigint, mode?: RoundingMode): Units | undefined {
  if (mode === undefined) {
    const quotient = n / d;
    return quotient * d === n ? compact(quotient) : undefined;
  }
  // The quotient in halves says on which side of one half the dropped part is.
  const twice = n + n;
  const halves = twice / d;
  const negative = n < 0n !== d < 0n;
  const upper = BigInt.asUintN(1, halves) === 1n;
  const odd = BigInt.asUintN(2, halves) === (negative ? 1n : 3n);
  // A remainder costs a multiplication, so it is looked for only where it would change the result.
  const ifRemainder = roundsAway(mode, negative, upper ? 1 : -1, false);
  const ifNone = upper && roundsAway(mode, negative, 0, odd);
  const away = ifRemainder === ifNone || halves * d === twice ? ifNone : ifRemainder;
  const step = (2 * +away - +upper) * (negative ? -1 : 1);
  return compact((step ? halves + (STEPS[step + 2] as bigint) : halves) >> 1n);
}

const STEPS = [-2n, -1n, 0n, 1n, 2n];

/** The units at another scale; `undefined` if that needs rounding and there is no mode. */
export function rescale(
  units: Units,
  from: number,
  to: number,
  mode?: RoundingMode,
): Units | undefined {
  return to >= from ? shift(units, to - from) : divide(units, pow10(from - to), mode);
}
