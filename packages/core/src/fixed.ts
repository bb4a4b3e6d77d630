import { allocate } from "./allocation.ts";
import { type FormatOptions, format } from "./amounts/format.ts";
import { abridge, describe, fail } from "./error.ts";
import { survivesJest, UNDER_JEST } from "./jest-workers.ts";
import { checkScale, exceedLimit, MAX_WHOLE_DIGITS } from "./limits.ts";
import { floorSqrt, power } from "./powers.ts";
import { checkMode, type RoundingMode } from "./rounding.ts";
import type { AddScales, MaxScale, ScaleOf, TimesScale } from "./scale-types.ts";
import { parse, print } from "./text.ts";
import {
  add,
  big,
  bigPow10,
  compact,
  compare,
  divide,
  multiply,
  multiplyDivide,
  negate,
  pow10,
  rescale,
  shift,
  subtract,
  trailingZeros,
  type Units,
} from "./units.ts";

/**
 * What arithmetic takes: a `Fixed`, a decimal string, a bigint or a safe integer.
 *
 * ```ts
 * const operands: Operand[] = [fixed("1.50"), "1.5", 2n, 2];
 * ```
 */
export type Operand = Fixed | string | bigint | number;

const BRAND = Symbol.for("pgfixed.Fixed");

/**
 * An immutable decimal with `S` digits after the point. Make one with `fixed()`.
 *
 * ```ts
 * const gross: Fixed<2> = fixed("19.99").mul("1.19", 2, "halfEven"); // 23.79
 * ```
 */
export class Fixed<S extends number = number> {
  // The state is in own enumerable fields, so that deep equality and deep clones see it.
  /** Not public: the units in canonical form. Use `units`. */
  declare readonly _units: number | bigint;
  /** The count of digits after the point. */
  declare readonly scale: S;

  /** Not public: takes canonical units, unchecked. Use `fixed()` or `Fixed.fromUnits()`. */
  protected constructor(units: number | bigint, scale: S) {
    this._units = units;
    this.scale = scale;
  }

  /** Whether `value` is a `Fixed`, from this copy of core or another. */
  static isFixed(value: unknown): value is Fixed {
    return (value as Record<symbol, unknown> | null)?.[BRAND] === true;
  }

  /** From a count of minor units: `Fixed.fromUnits(1999n, 2)` is 19.99. */
  static fromUnits<S extends number>(units: bigint | number, scale: S): Fixed<S> {
    return checked(integer(units), checkScale(scale));
  }

  /**
   * From a whole part and the minor units after the point: `Fixed.fromParts(3, 6917, 4)` is
   * 3.6917. A minus on the whole part covers the fraction; for -0.5, put it on the fraction.
   */
  static fromParts<S extends number>(
    whole: bigint | number,
    fraction: bigint | number,
    scale: S,
  ): Fixed<S> {
    const { _units: minor } = Fixed.fromUnits(fraction, scale).abs();
    if (minor >= pow10(scale) || (whole > 0 && fraction < 0)) {
      fail("INVALID_ARGUMENT", `${fraction} is not a fraction of ${whole} at scale ${scale}.`);
    }
    const combine = whole < 0 || fraction < 0 ? subtract : add;
    return Fixed.fromUnits(combine(shift(integer(whole), scale), minor), scale);
  }

  /** From a float's shortest text: `Fixed.fromNumber(0.1, 2)` is 0.10. */
  static fromNumber(value: number): Fixed;
  static fromNumber<S extends number>(value: number, scale: S, mode?: RoundingMode): Fixed<S>;
  static fromNumber(value: number, scale?: number, mode?: RoundingMode): Fixed {
    return fixed(`${value}`, scale as number, mode);
  }

  /** From a float's exact binary value: `Fixed.fromNumberExact(0.1)` has 55 decimals. */
  static fromNumberExact(value: number): Fixed {
    if (!Number.isFinite(value)) return toFixed(value);
    let scale = 0;
    for (; !Number.isInteger(value); scale++) value *= 2;
    return Fixed.fromUnits(BigInt(value) * 5n ** BigInt(scale), scale);
  }

  /** From a fraction: `Fixed.fromRatio(1, 7, 2, "halfEven")` is 0.14. */
  static fromRatio<S extends number>(
    numerator: Operand,
    denominator: Operand,
    scale: S,
    mode?: RoundingMode,
  ): Fixed<S> {
    return toFixed(numerator).div(denominator, scale, mode);
  }

  /**
   * The exact sum, at the largest scale among the values or at `scale`. An empty list has no scale
   * of its own, so give one to keep 0 out of the type: `Fixed.sum(amounts, 2)` is a `Fixed<2>`.
   */
  static sum<T extends Operand>(values: readonly [T, ...T[]]): Fixed<ScaleOf<T>>;
  static sum<T extends Operand>(values: Iterable<T> & object): Fixed<ScaleOf<T> | 0>;
  static sum<S extends number>(
    values: Iterable<Operand> & object,
    scale: S,
    mode?: RoundingMode,
  ): Fixed<S>;
  static sum(values: Iterable<Operand>, scale?: number, mode?: RoundingMode): Fixed {
    if (!isList(values)) fail("INVALID_ARGUMENT", "Fixed.sum takes a list: Fixed.sum([a, b]).");
    let total: Fixed = create(0, 0);
    for (const value of values) total = total.add(value);
    return fixed(total, scale as number, mode);
  }

  /** The least value, at its own scale: `Fixed.min(a, b)` or `Fixed.min(list)`. */
  static min<T extends Operand>(values: Iterable<T> & object): Fixed<ScaleOf<T>>;
  static min<T extends Operand[]>(...values: T): Fixed<ScaleOf<T[number]>>;
  static min(...values: unknown[]): Fixed {
    return extreme(values, -1);
  }

  /** The greatest value, at its own scale: `Fixed.max(a, b)` or `Fixed.max(list)`. */
  static max<T extends Operand>(values: Iterable<T> & object): Fixed<ScaleOf<T>>;
  static max<T extends Operand[]>(...values: T): Fixed<ScaleOf<T[number]>>;
  static max(...values: unknown[]): Fixed {
    return extreme(values, 1);
  }

  /** The value × 10^scale: 1999n for 19.99. */
  get units(): bigint {
    return big(this._units);
  }

  /** The exact sum, at the larger scale. */
  add<A extends number, B extends Operand>(
    this: Fixed<A>,
    other: B,
  ): Fixed<MaxScale<A, ScaleOf<B>>> {
    const b = operand(other);
    if (this.scale === b.scale) return checked(add(this._units, b._units), b.scale);
    const scale = Math.max(this.scale, b.scale);
    return checked(add(unitsAt(this, scale), unitsAt(b, scale)), scale);
  }

  /** The exact difference, at the larger scale. */
  sub<A extends number, B extends Operand>(
    this: Fixed<A>,
    other: B,
  ): Fixed<MaxScale<A, ScaleOf<B>>> {
    const b = operand(other);
    if (this.scale === b.scale) return checked(subtract(this._units, b._units), b.scale);
    const scale = Math.max(this.scale, b.scale);
    return checked(subtract(unitsAt(this, scale), unitsAt(b, scale)), scale);
  }

  /** The remainder, with this value's sign as in Postgres: -7.5 mod 2 is -1.5. */
  mod<A extends number, B extends Operand>(
    this: Fixed<A>,
    other: B,
  ): Fixed<MaxScale<A, ScaleOf<B>>> {
    const b = divisor(other);
    const scale = Math.max(this.scale, b.scale);
    return create(compact(big(unitsAt(this, scale)) % big(unitsAt(b, scale))), scale);
  }

  /** The product: exact at the sum of the scales, or rounded once to `scale`. */
  mul<A extends number, B extends Operand>(
    this: Fixed<A>,
    other: B,
  ): Fixed<AddScales<A, ScaleOf<B>>>;
  mul<R extends number>(other: Operand, scale: R, mode?: RoundingMode): Fixed<R>;
  mul(other: Operand, scale?: number, mode?: RoundingMode): Fixed {
    const b = operand(other);
    const full = this.scale + b.scale;
    const to = target(scale ?? full, mode);
    const units =
      to < full
        ? multiplyDivide(this._units, b._units, pow10(full - to), mode)
        : shift(multiply(this._units, b._units), to - full);
    return checked(units ?? inexact(to, this, " × ", b), to);
  }

  /** The quotient, rounded once to `scale`. */
  div<R extends number>(other: Operand, scale: R, mode?: RoundingMode): Fixed<R> {
    const b = divisor(other);
    const to = target(scale, mode);
    const digits = to + b.scale - this.scale;
    const units =
      digits < 0
        ? divide(this._units, shift(b._units, -digits), mode)
        : multiplyDivide(this._units, pow10(digits), b._units, mode);
    return checked(units ?? inexact(to, this, " ÷ ", b), to);
  }

  /** 1 ÷ this, rounded once to `scale`. */
  reciprocal<R extends number>(scale: R, mode?: RoundingMode): Fixed<R> {
    return Fixed.fromRatio(1, this, scale, mode);
  }

  /** An integer power: exact, or rounded once to `scale`, which a negative exponent needs. */
  pow<A extends number, N extends number>(this: Fixed<A>, exponent: N): Fixed<TimesScale<A, N>>;
  pow<R extends number>(exponent: number, scale: R, mode?: RoundingMode): Fixed<R>;
  pow(exponent: number, scale?: number, mode?: RoundingMode): Fixed {
    if (exponent < 0 && scale === undefined) {
      fail("INVALID_ARGUMENT", 'A negative power needs a scale: pow(-2, 10, "halfEven").');
    }
    const to = target(scale ?? this.scale * Math.trunc(exponent), mode);
    const [n, d] = power((exponent < 0 ? divisor(this) : this).units, this.scale, exponent);
    return checked(divide(n * bigPow10(to), d, mode) ?? inexact(to, this, "^", exponent), to);
  }

  /** The square root, rounded once to `scale`. */
  sqrt<R extends number>(scale: R, mode?: RoundingMode): Fixed<R> {
    const to = target(scale, mode);
    if (this._units < 0) fail("INVALID_ARGUMENT", `${abridge(`${this}`)} has no square root.`);
    // One more digit, and a last one that says whether any follow, decide every mode.
    const digits = Math.max(to + 1, this.scale);
    const square = this.units * bigPow10(2 * digits - this.scale);
    const root = floorSqrt(square);
    const sticky = compact(root * 10n + (root * root < square ? 1n : 0n));
    return create(rescale(sticky, digits + 1, to, mode) ?? inexact(to, "√", this), to);
  }

  /** The same value at another scale. Dropping a non-zero digit takes a mode. */
  rescale<R extends number>(scale: R, mode?: RoundingMode): Fixed<R> {
    const to = target(scale, mode);
    if (to === this.scale) return this as Fixed as Fixed<R>;
    return checked(rescale(this._units, this.scale, to, mode) ?? inexact(to, this), to);
  }

  /** The multiple of `step` that `mode` chooses, at the step's scale: 1.34 by "0.05" is 1.35. */
  roundTo<T extends Operand>(step: T, mode?: RoundingMode): Fixed<ScaleOf<T>> {
    const b = toFixed(step);
    if (b._units <= 0) fail("INVALID_ARGUMENT", "roundTo needs a step above zero.");
    const scale = target(Math.max(this.scale, b.scale), mode);
    const steps =
      divide(unitsAt(this, scale), unitsAt(b, scale), mode) ?? inexact(0, this, " ÷ the step ", b);
    return checked(multiply(steps, b._units), b.scale);
  }

  /** The same value with no zeros at the end of its decimals: 19.9900 becomes 19.99. */
  trim(): Fixed {
    return this.rescale(this.scale - trailingZeros(this._units, this.scale));
  }

  /** The integer that `mode` chooses. For decimals, use `rescale`. */
  round(mode: RoundingMode): Fixed<0> {
    return this.rescale(0, mode);
  }

  /** The integer toward zero. */
  trunc(): Fixed<0> {
    return this.round("trunc");
  }

  /** The integer toward -∞. */
  floor(): Fixed<0> {
    return this.round("floor");
  }

  /** The integer toward +∞. */
  ceil(): Fixed<0> {
    return this.round("ceil");
  }

  /** What `trunc` drops: -0.75 for -3.75. */
  frac(): Fixed<S> {
    return this.mod(1) as Fixed as Fixed<S>;
  }

  /** The value with the opposite sign. */
  neg(): Fixed<S> {
    return create(negate(this._units), this.scale);
  }

  /** The value without its sign. */
  abs(): Fixed<S> {
    return this._units < 0 ? this.neg() : this;
  }

  /** The nearest value from `min` to `max`, at the largest of the three scales. */
  clamp<A extends number, Min extends Operand, Max extends Operand>(
    this: Fixed<A>,
    min: Min,
    max: Max,
  ): Fixed<MaxScale<A, MaxScale<ScaleOf<Min>, ScaleOf<Max>>>> {
    const low = toFixed(min);
    const high = toFixed(max);
    if (low.gt(high)) fail("INVALID_ARGUMENT", "clamp needs min ≤ max.");
    const scale = Math.max(this.scale, low.scale, high.scale);
    return create(unitsAt(this.lt(low) ? low : this.gt(high) ? high : this, scale), scale);
  }

  /** Parts in proportion to `weights`, of any sign, that add up exactly (largest remainder). */
  allocate<const W extends readonly Operand[]>(weights: W): { -readonly [K in keyof W]: Fixed<S> };
  allocate(weights: readonly Operand[]): Fixed<S>[] {
    const { scale } = Fixed.sum(weights);
    const integers = weights.map((weight) => fixed(weight, scale).units);
    return allocate(this.units, integers).map((part) => Fixed.fromUnits(part, this.scale));
  }

  /** Whether the two differ by at most `ppm` millionths of the larger magnitude. */
  withinTolerance(other: Operand, ppm: Operand): boolean {
    const b = toFixed(other);
    const tolerance = toFixed(ppm);
    if (tolerance._units < 0) fail("INVALID_ARGUMENT", "A tolerance cannot be negative.");
    return this.sub(b).abs().mul(1e6).lte(Fixed.max(this.abs(), b.abs()).mul(tolerance));
  }

  /** -1, 0 or 1 as this value is below, equal to or above the other. 1.5 equals 1.50. */
  cmp(other: Operand): -1 | 0 | 1 {
    const b = operand(other);
    const x = this._units;
    const y = b._units;
    if (this.scale === b.scale) {
      if (typeof x !== "number" || typeof y !== "number") return compare(x, y);
      // Which of two amounts is larger is a coin toss, so numbers are compared without a branch.
      return (+(x > y) - +(x < y)) as -1 | 0 | 1;
    }
    const scale = Math.max(this.scale, b.scale);
    return compare(unitsAt(this, scale), unitsAt(b, scale));
  }

  /** `this = other`, by value. */
  eq(other: Operand): boolean {
    return this.cmp(other) === 0;
  }

  /** `this < other`. */
  lt(other: Operand): boolean {
    return this.cmp(other) < 0;
  }

  /** `this ≤ other`. */
  lte(other: Operand): boolean {
    return this.cmp(other) <= 0;
  }

  /** `this > other`. */
  gt(other: Operand): boolean {
    return this.cmp(other) > 0;
  }

  /** `this ≥ other`. */
  gte(other: Operand): boolean {
    return this.cmp(other) >= 0;
  }

  /** -1, 0 or 1. */
  sign(): -1 | 0 | 1 {
    return this.cmp(0);
  }

  /** Whether the value is zero. */
  isZero(): boolean {
    return this._units === 0;
  }

  /** Whether the value is above zero. */
  isPositive(): boolean {
    return this._units > 0;
  }

  /** Whether the value is below zero. */
  isNegative(): boolean {
    return this._units < 0;
  }

  /** Whether every digit after the point is zero. */
  isInteger(): boolean {
    return this.frac().isZero();
  }

  /** The value as a bigint. A fraction takes a mode. For minor units, see `units`. */
  toBigInt(mode?: RoundingMode): bigint {
    return this.rescale(0, mode).units;
  }

  /** The nearest float, for a chart or a statistic. Never store it. */
  toNumber(): number {
    return finite(`${this}`);
  }

  /** The float nearest to the exact quotient this ÷ other. */
  ratio(other: Operand): number {
    const b = divisor(other);
    const n = unitsAt(this, this.scale + b.scale);
    const d = unitsAt(b, this.scale + b.scale);
    if (typeof n === "number" && typeof d === "number") return n / d + 0;
    // No tie between two floats has over 1,075 decimals, so these and a sticky digit decide.
    const scaled = shift(n, 1075);
    const sticky = divide(scaled, d) === undefined ? 1 : 0;
    return finite(`${divide(scaled, d, "trunc")}${sticky}e-1076`);
  }

  /** The value as a locale writes it, at full scale unless `options` name fewer digits. */
  format(locale?: string | string[], options?: FormatOptions): string {
    return format(this, locale, options);
  }

  /** Plain digits at full scale, never an exponent: `"33.440"`. */
  toString(): string {
    return print(this._units, this.scale);
  }

  /** The same text as `toString`. */
  toJSON(): string {
    // Prisma calls this on a clone that has the fields but no other method.
    return print(this._units, this.scale);
  }

  /** The same text as `toString`. node-postgres calls it on a parameter. */
  toPostgres(): string {
    return print(this._units, this.scale);
  }

  /** The value itself, never a float. graphql-js calls it, and then `toJSON`. */
  valueOf(): this {
    return this;
  }
}

// So that `instanceof` also knows the values of a second copy of core.
Object.defineProperty(Fixed, Symbol.hasInstance, { value: Fixed.isFixed });

Object.defineProperties(Fixed.prototype, {
  [BRAND]: { value: true },
  // Only text may be asked for, so that `a < b` and `a + b` cannot quietly compare or join it.
  [Symbol.toPrimitive]: {
    value(this: Fixed, hint: string): string {
      if (hint === "string") return this.toString();
      fail(
        "LOSSY_SOURCE",
        "Operators do not work on a Fixed. Use add, lt, toString or toNumber. " +
          "If a library that shares your pool did this, give it withoutFixed(pool).",
      );
    },
  },
  [Symbol.for("nodejs.util.inspect.custom")]: {
    value(this: Fixed): string {
      return `Fixed<${this.scale}>(${this})`;
    },
  },
  // Prisma keeps only enumerable properties when it clones the arguments of a query.
  toJSON: { enumerable: true },
});

/**
 * Makes a `Fixed` from decimal text, an integer or another `Fixed`.
 *
 * ```ts
 * fixed("19.99"); // Fixed<2>
 * fixed(5, 2); // 5.00
 * fixed("19.999", 2, "halfEven"); // 20.00
 * ```
 */
export function fixed<T extends Operand>(value: T): Fixed<ScaleOf<T>>;
export function fixed<S extends number>(value: Operand, scale: S, mode?: RoundingMode): Fixed<S>;
export function fixed(value: Operand, scale?: number, mode?: RoundingMode): Fixed {
  const exact = typeof value === "string" ? parse(value, create) : toFixed(value);
  return scale === undefined ? exact : exact.rescale(scale, mode);
}

/** A `Fixed` from canonical units and a valid scale, with no check. */
export function create<S extends number>(units: Units, scale: number): Fixed<S> {
  // @ts-expect-error: the constructor is closed to users, and this is the one way in.
  const value: Fixed<S> = new Fixed(units, scale);
  return UNDER_JEST && typeof units === "bigint" ? survivesJest(value, units) : value;
}

// V8 lays a field out for what it has held so far. Once `_units` has held a bigint, small integers
// stay inline for good, instead of all being boxed when the first large number arrives.
create(0n, 0);

// Every integer below 2^435411 has at most 131,072 digits, so few values need the exact test.
const LARGE = 1n << 435411n;
const MINUS_LARGE = -LARGE;

function checked<S extends number>(units: Units, scale: number): Fixed<S> {
  if (typeof units === "bigint") checkSize(units, scale);
  return create(units, scale);
}

function checkSize(units: bigint, scale: number): void {
  if ((units > LARGE || units < MINUS_LARGE) && units / bigPow10(MAX_WHOLE_DIGITS + scale))
    exceedLimit();
}

function toFixed(value: Operand): Fixed {
  return value?.constructor === Fixed ? (value as Fixed) : convert(value);
}

// Another copy's value will do where only its fields are read.
const operand = (value: Operand): Fixed =>
  (value as { [BRAND]?: true } | null)?.[BRAND] === true ? (value as Fixed) : convert(value);

function convert(value: unknown): Fixed {
  if (typeof value === "string") return parse(value, create);
  return Fixed.isFixed(value) ? create(value._units, value.scale) : checked(integer(value), 0);
}

function integer(value: unknown): Units {
  if (typeof value === "bigint") return compact(value);
  if (Number.isSafeInteger(value)) return (value as number) + 0;
  if (typeof value !== "number") fail("INVALID_DECIMAL", `Cannot use ${describe(value)} here.`);
  if (!Number.isFinite(value)) return convert(`${value}`)._units;
  fail(
    "LOSSY_SOURCE",
    `The float ${value} may have lost digits already. Pass a string, or use Fixed.fromNumber.`,
  );
}

function divisor(value: Operand): Fixed {
  const b = operand(value);
  return b._units === 0 ? fail("DIVISION_BY_ZERO", "Cannot divide by zero.") : b;
}

function unitsAt(value: Fixed, scale: number): Units {
  return shift(value._units, scale - value.scale);
}

function target(scale: number, mode: RoundingMode | undefined): number {
  checkMode(mode);
  return checkScale(scale);
}

function inexact(scale: number, ...what: unknown[]): never {
  fail(
    "SCALE_EXCEEDED",
    `${abridge(what.join(""))} is not exact at scale ${scale}. Name a rounding mode, such as "halfEven".`,
  );
}

function finite(text: string): number {
  const value = Number(text);
  return Number.isFinite(value) ? value : fail("NOT_FINITE", "The value is too large for a float.");
}

function isList(value: unknown): value is Iterable<Operand> {
  return typeof value === "object" && Symbol.iterator in Object(value);
}

function extreme(values: unknown[], direction: 1 | -1): Fixed {
  let best: Fixed | undefined;
  for (const value of values.length === 1 && isList(values[0]) ? values[0] : values) {
    const candidate = toFixed(value as Operand);
    if (!best || candidate.cmp(best) === direction) best = candidate;
  }
  return best ?? fail("INVALID_ARGUMENT", "min and max need at least one value.");
}
