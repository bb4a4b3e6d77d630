import { Fixed, fixed, type Operand, type RoundingMode } from "@pgfixed/core";
import { abridge, checkMode, checkScale, fail, units } from "@pgfixed/core/internal";
import { isExactPower } from "./exact-power.ts";
import {
  bitsIn,
  commonLogarithm,
  type Estimate,
  estimateOf,
  exponential,
  logarithm,
  times,
} from "./series.ts";
import { settle } from "./settle.ts";

/** The most digits in an operand or a result, which leaves room for the largest scale. */
const MAX_DIGITS = 20_000;

// An integer power of up to this many bits is quicker worked out in full than estimated.
const SMALL_POWER_BITS = 4000;

/**
 * `base` to any decimal power, rounded once to `scale`. An exact result needs no mode.
 *
 * ```ts
 * pow("1.05", "0.25", 10, "halfEven"); // 1.0122722344
 * pow("1.21", "0.5", 2); // 1.10
 * ```
 */
export function pow<S extends number>(
  base: Operand,
  exponent: Operand,
  scale: S,
  mode?: RoundingMode,
): Fixed<S> {
  checkRounding(scale, mode);
  const x = operand(base);
  const y = operand(exponent);
  const call = (): string => `pow(${show(x)}, ${show(y)})`;
  if (x.isZero()) return x.pow(y.sign(), scale, mode);

  const whole = y.isInteger() ? y.toBigInt() : undefined;
  if (x.isNegative() && whole === undefined) {
    fail("INVALID_ARGUMENT", `${call()} has no value: a negative base needs an integer exponent.`);
  }
  const bits = Math.max(bitsIn(x.units), 4 * x.scale);
  if (whole !== undefined && Math.abs(Number(whole)) * bits <= SMALL_POWER_BITS) {
    return x.pow(Number(whole), scale, mode);
  }

  const size = x.abs();
  const negative = x.isNegative() && (whole as bigint) % 2n !== 0n;
  if (size.eq(1)) return fixed(negative ? -1 : 1, scale);
  const t = times(logarithm(size), y);
  const quarters = settleExponential(t, roughLogOfPower(size, y), scale, call, (halves) =>
    isExactPower(size, y, halves, 2n * units.bigPow10(scale)),
  );
  return rounded(negative ? -quarters : quarters, scale, mode, call);
}

/**
 * e to the power `exponent`, rounded once to `scale`.
 *
 * ```ts
 * exp("0.05", 10, "halfEven"); // 1.0512710964
 * ```
 */
export function exp<S extends number>(exponent: Operand, scale: S, mode?: RoundingMode): Fixed<S> {
  checkRounding(scale, mode);
  const x = operand(exponent);
  const call = (): string => `exp(${show(x)})`;
  // e to any other decimal power is irrational.
  const quarters = settleExponential(estimateOf(x), Number(`${x}`), scale, call, () => x.isZero());
  return rounded(quarters, scale, mode, call);
}

/**
 * The natural logarithm, rounded once to `scale`.
 *
 * ```ts
 * ln(2, 10, "halfEven"); // 0.6931471806
 * ```
 */
export function ln<S extends number>(value: Operand, scale: S, mode?: RoundingMode): Fixed<S> {
  checkRounding(scale, mode);
  const x = positive(value);
  // The logarithm of any other decimal is irrational.
  const quarters = settle(logarithm(x), scale, () => x.eq(1));
  return rounded(quarters, scale, mode, () => `ln(${show(x)})`);
}

/**
 * The logarithm to base ten, rounded once to `scale`. That of a power of ten needs no mode.
 *
 * ```ts
 * log10(2, 10, "halfEven"); // 0.3010299957
 * log10("0.001", 0); // -3
 * ```
 */
export function log10<S extends number>(value: Operand, scale: S, mode?: RoundingMode): Fixed<S> {
  checkRounding(scale, mode);
  const x = positive(value);
  // Only a power of ten has a rational one.
  const quarters = settle(commonLogarithm(x), scale, () => /^10*$/.test(`${x.units}`));
  return rounded(quarters, scale, mode, () => `log10(${show(x)})`);
}

/** y × ln x as a float, which may be infinite. It is quick however large y is. */
function roughLogOfPower(x: Fixed, y: Fixed): number {
  const excess = x.sub(1);
  // So near to 1, ln x is x - 1 to nine digits, and may be too small for a float.
  if (excess.abs().lt("1e-9")) return Number(`${excess.units * y.units}e-${x.scale + y.scale}`);
  return (Number(logarithm(x)(80)) / 2 ** 80) * Number(`${y}`);
}

/** As `settle`, for e^t. A result far too large or too small is known from t's rough value. */
function settleExponential(
  t: Estimate,
  roughly: number,
  scale: number,
  call: () => string,
  isExactly: (halves: bigint) => boolean,
): bigint {
  const digits = roughly / Math.LN10 + scale;
  if (digits > MAX_DIGITS) {
    fail("LIMIT_EXCEEDED", `${call()} has over ${MAX_DIGITS} digits at scale ${scale}.`);
  }
  // Above zero, and below half of the last digit.
  if (digits < -1) return 1n;
  return settle(exponential(t, roughly), scale, isExactly);
}

function rounded<S extends number>(
  quarters: bigint,
  scale: S,
  mode: RoundingMode | undefined,
  call: () => string,
): Fixed<S> {
  return Fixed.fromUnits(
    units.divide(units.compact(quarters), 4, mode) ??
      fail(
        "SCALE_EXCEEDED",
        `${call()} is not exact at scale ${scale}. Name a rounding mode, such as "halfEven".`,
      ),
    scale,
  );
}

function checkRounding(scale: number, mode: RoundingMode | undefined): void {
  checkScale(scale);
  checkMode(mode);
}

let tooLong: bigint | undefined;

function operand(value: Operand): Fixed {
  const x = fixed(value);
  tooLong ??= units.bigPow10(MAX_DIGITS);
  return x.abs().units < tooLong
    ? x
    : fail(
        "LIMIT_EXCEEDED",
        `An operand of pow, exp, ln or log10 has at most ${MAX_DIGITS} digits.`,
      );
}

function positive(value: Operand): Fixed {
  const x = operand(value);
  return x.isPositive()
    ? x
    : fail("INVALID_ARGUMENT", `${show(x)} has no logarithm. Only a value above zero has one.`);
}

function show(x: Fixed): string {
  return abridge(`${x}`);
}
