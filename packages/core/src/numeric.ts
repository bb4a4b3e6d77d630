import { abridge, describe, FixedError, fail } from "./error.ts";
import { create, type Fixed, fixed, type Operand } from "./fixed.ts";
import { checkMode, type RoundingMode } from "./rounding.ts";
import type { ValueScale } from "./scale-types.ts";
import { decimalJsonSchema, type StandardSchema, standardSchema } from "./standard-schema.ts";
import { pow10, rescale, shift, subtract, type Units } from "./units.ts";

/**
 * What to do with a value that does not fit. By default it is refused.
 *
 * ```ts
 * const options: FitOptions = { rounding: "halfEven", overflow: "saturate" };
 * ```
 */
export interface FitOptions {
  readonly rounding?: RoundingMode | undefined;
  /** `"saturate"` gives the type's `min` or `max` for a value beyond them. */
  readonly overflow?: "throw" | "saturate" | undefined;
  /** The name to put in an error, as `table.column`. */
  readonly column?: string | undefined;
}

/**
 * A value, or the error that a throwing call would have thrown.
 *
 * ```ts
 * const result: SafeResult<Fixed<2>> = numeric(19, 2).safeFrom("1.005");
 * console.log(result.ok ? result.value : result.error.code);
 * ```
 */
export type SafeResult<T> =
  | { readonly ok: true; readonly value: T; readonly error?: undefined }
  | { readonly ok: false; readonly error: FixedError; readonly value?: undefined };

/**
 * A Postgres column type: `numeric(p,s)` with declared scale `S`, or bare `numeric`.
 *
 * ```ts
 * const columns: Numeric[] = [numeric(19, 2), numeric()];
 * ```
 */
export interface Numeric<S extends number = number> extends StandardSchema<Fixed<ValueScale<S>>> {
  /** `undefined` for bare `numeric`, as are `scale`, `min`, `max` and `step`. */
  readonly precision: number | undefined;
  readonly scale: S | undefined;
  readonly min: Fixed<ValueScale<S>> | undefined;
  readonly max: Fixed<ValueScale<S>> | undefined;
  /** The distance between neighbouring values: 0.01 at scale 2, and 100 at scale -2. */
  readonly step: Fixed<ValueScale<S>> | undefined;
  /** The type as SQL: `"numeric(19,2)"`. */
  readonly sql: string;
  /** The value as the column stores it, or an error if that would be another value. */
  from(value: Operand, options?: FitOptions): Fixed<ValueScale<S>>;
  /** As `from`, with a result object in place of a throw. */
  safeFrom(value: unknown, options?: FitOptions): SafeResult<Fixed<ValueScale<S>>>;
}

/**
 * A `Numeric` that has a precision and a scale.
 *
 * ```ts
 * const money: BoundedNumeric<2> = numeric(19, 2);
 * ```
 */
export interface BoundedNumeric<S extends number = number> extends Numeric<S> {
  readonly precision: number;
  readonly scale: S;
  readonly min: Fixed<ValueScale<S>>;
  readonly max: Fixed<ValueScale<S>>;
  readonly step: Fixed<ValueScale<S>>;
  /** `a + b` as a value of this type. As with `from`, what does not fit is refused by default. */
  add(a: Operand, b: Operand, options?: FitOptions): Fixed<ValueScale<S>>;
  /** `a - b` as a value of this type. */
  sub(a: Operand, b: Operand, options?: FitOptions): Fixed<ValueScale<S>>;
  /** `a × b` as a value of this type, rounded once. */
  mul(a: Operand, b: Operand, options?: FitOptions): Fixed<ValueScale<S>>;
  /** `a ÷ b` as a value of this type, rounded once. */
  div(a: Operand, b: Operand, options?: FitOptions): Fixed<ValueScale<S>>;
}

/**
 * Describes a column type, with the arguments that Postgres takes.
 *
 * ```ts
 * const money = numeric(19, 4);
 * money.from("12.5"); // 12.5000
 * money.from("0.00005", { rounding: "halfEven" }); // 0.0000
 * ```
 */
export function numeric(): Numeric;
export function numeric(precision: number): BoundedNumeric<0>;
export function numeric<S extends number>(precision: number, scale: S): BoundedNumeric<S>;
export function numeric(precision?: number, scale?: number): Numeric {
  if (precision === undefined && scale === undefined) return new NumericType();
  return new NumericType(within("precision", precision, 1), within("scale", scale ?? 0, -1000));
}

function within(name: string, value: number | undefined, least: number): number {
  if (value !== undefined && Number.isInteger(value) && value >= least && value <= 1000) {
    return value + 0;
  }
  fail(
    "INVALID_ARGUMENT",
    `A numeric's ${name} is an integer from ${least} to 1000, not ${describe(value)}.`,
  );
}

class NumericType implements Numeric {
  readonly precision: number | undefined;
  readonly scale: number | undefined;
  readonly min: Fixed | undefined;
  readonly max: Fixed | undefined;
  readonly step: Fixed | undefined;
  readonly sql: string = "numeric";

  constructor(precision?: number, scale = 0) {
    if (precision === undefined) return;
    this.precision = precision;
    this.scale = scale;
    this.max = atDeclaredScale(subtract(pow10(precision), 1), scale);
    this.min = this.max.neg();
    this.step = atDeclaredScale(1, scale);
    this.sql = `numeric(${precision},${scale})`;
  }

  get "~standard"(): Numeric["~standard"] {
    return standardSchema(
      (value) => this.safeFrom(value),
      () => decimalJsonSchema(this.precision, this.scale),
    );
  }

  from(input: Operand, options: FitOptions = {}): Fixed {
    const { rounding, overflow = "throw", column } = options;
    checkMode(rounding);
    if (overflow !== "throw" && overflow !== "saturate") {
      fail("INVALID_ARGUMENT", `overflow is "throw" or "saturate", not ${describe(overflow)}.`);
    }
    const value = column === undefined ? fixed(input) : operandFor(column, input);
    const { scale, min, max } = this;
    if (scale === undefined || !min || !max) return value;

    const fitted = value.scale === scale ? value : toDeclaredScale(value, scale, rounding);
    // A value that needs rounding is too large only if it would be so in every mode.
    const candidate = fitted ?? (toDeclaredScale(value, scale, "trunc") as Fixed);
    if (candidate.gt(max) || candidate.lt(min)) {
      if (overflow === "saturate") return candidate.isNegative() ? min : max;
      this.refuse("PRECISION_EXCEEDED", value, column, `Its range is ±${abridge(`${max}`)}.`);
    }
    return fitted ?? this.refuse("SCALE_EXCEEDED", value, column, roundingAdvice(this.sql, scale));
  }

  safeFrom(value: unknown, options?: FitOptions): SafeResult<Fixed> {
    return attempt(() => this.from(value as Operand, options));
  }

  add(a: Operand, b: Operand, options?: FitOptions): Fixed {
    return this.from(fixed(a).add(b), options);
  }

  sub(a: Operand, b: Operand, options?: FitOptions): Fixed {
    return this.from(fixed(a).sub(b), options);
  }

  mul(a: Operand, b: Operand, options?: FitOptions): Fixed {
    return this.from(fixed(a).mul(b), options);
  }

  div(a: Operand, b: Operand, options?: FitOptions): Fixed {
    const step = this.step ?? fail("INVALID_ARGUMENT", "Bare numeric has no scale to divide to.");
    // Two more digits, of which the last is odd if any follow, round as the true quotient does.
    const scale = step.scale + 2;
    const cut = fixed(a).div(b, scale, "trunc");
    const standIn = cut.units % 2n ? cut : fixed(a).div(b, scale, "expand");
    return this.from(standIn, options);
  }

  private refuse(
    code: "SCALE_EXCEEDED" | "PRECISION_EXCEEDED",
    value: Fixed,
    column: string | undefined,
    advice: string,
  ): never {
    const subject = column === undefined ? this.sql : `${column} is ${this.sql} and`;
    const message = `${subject} cannot hold ${abridge(`${value}`)}. ${advice}`;
    throw new FixedError(code, message, { column });
  }
}

/** Turns a thrown `FixedError` into a result object. */
export function attempt<T>(work: () => T): SafeResult<T> {
  try {
    return { ok: true, value: work() };
  } catch (error) {
    if (error instanceof FixedError) return { ok: false, error };
    throw error;
  }
}

function operandFor(column: string, input: Operand): Fixed {
  try {
    return fixed(input);
  } catch (error) {
    if (!(error instanceof FixedError)) throw error;
    throw new FixedError(error.code, `${column}: ${error.message}`, { column });
  }
}

// At a negative scale the units count tens, hundreds and so on, and the value is an integer.
function atDeclaredScale(units: Units, scale: number): Fixed {
  return scale < 0 ? create(shift(units, -scale), 0) : create(units, scale);
}

function toDeclaredScale(value: Fixed, scale: number, mode?: RoundingMode): Fixed | undefined {
  const units = rescale(value._units, value.scale, scale, mode);
  return units === undefined ? undefined : atDeclaredScale(units, scale);
}

function roundingAdvice(sql: string, scale: number): string {
  return scale < 0
    ? `Round it first: ${sql}.from(value, { rounding: "halfEven" }).`
    : `Round it first: value.rescale(${scale}, "halfEven").`;
}
