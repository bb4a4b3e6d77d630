import { type AddScales, Fixed, fixed, type MaxScale, type Operand } from "@pgfixed/core";
import { describe, fail, units } from "@pgfixed/core/internal";
import { type QOptions, type Ratio, toDecimal } from "./fit.ts";
import { fitInto, type QFormat } from "./format.ts";
import {
  differenceLayout,
  negationLayout,
  productLayout,
  type QLayout,
  sumLayout,
} from "./layout.ts";

/**
 * What a format takes: decimal text, a `Fixed`, a bigint, a boolean, a number at its exact binary
 * value, or a value of any format.
 *
 * ```ts
 * const ones: QOperand[] = ["1", fixed("1.0"), 1n, true, 1, qFormat("8.8").from(1)];
 * ```
 */
export type QOperand = QValue | Operand | boolean;

const BRAND = Symbol.for("pgfixed.QValue");

/**
 * An immutable binary fixed-point value with `F` fraction bits. A format makes them.
 *
 * ```ts
 * const gain: QValue<15> = qFormat("1.15").from("0.75");
 * gain.mul(gain).toDecimal(); // Fixed<30>: 0.5625
 * ```
 */
export class QValue<F extends number = number> {
  /** The value × 2^fractionBits, with its sign. */
  readonly raw: bigint;
  readonly format: QFormat<F>;

  /** Not public: takes a raw integer, unchecked. Use a format's `from` or `fromRaw`. */
  protected constructor(raw: bigint, format: QFormat<F>) {
    this.raw = raw;
    this.format = format;
    Object.freeze(this);
  }

  /** Whether `value` is a `QValue`, from this copy of the package or another. */
  static isQValue(value: unknown): value is QValue {
    return (value as Record<symbol, unknown> | null)?.[BRAND] === true;
  }

  /** The field before the point, with its sign: the floor, so -2n for -1.25. */
  get whole(): bigint {
    return this.raw >> BigInt(this.format.fractionBits);
  }

  /** The field after the point: the count of steps above `whole`. */
  get fraction(): bigint {
    return BigInt.asUintN(this.format.fractionBits, this.raw);
  }

  /** The sum: exact in a format one bit wider, or rounded once into `format`. */
  add<A extends number, B extends number>(
    this: QValue<A>,
    other: QValue<B>,
  ): QValue<MaxScale<A, B>>;
  add<R extends number>(other: QOperand, format: QFormat<R>, options?: QOptions): QValue<R>;
  add(other: QOperand, format?: QFormat, options?: QOptions): QValue {
    const [a, b, d] = aligned(this, other);
    const layout = format ?? sumLayout(this.format, formatOf(other));
    return fitInto(layout, [a + b, d], options, () => `${this} + ${nameOf(other)}`);
  }

  /** The difference: exact in a signed format one bit wider, or rounded once into `format`. */
  sub<A extends number, B extends number>(
    this: QValue<A>,
    other: QValue<B>,
  ): QValue<MaxScale<A, B>>;
  sub<R extends number>(other: QOperand, format: QFormat<R>, options?: QOptions): QValue<R>;
  sub(other: QOperand, format?: QFormat, options?: QOptions): QValue {
    const [a, b, d] = aligned(this, other);
    const layout = format ?? differenceLayout(this.format, formatOf(other));
    return fitInto(layout, [a - b, d], options, () => `${this} - ${nameOf(other)}`);
  }

  /** The product: exact in a format as wide as both, or rounded once into `format`. */
  mul<A extends number, B extends number>(
    this: QValue<A>,
    other: QValue<B>,
  ): QValue<AddScales<A, B>>;
  mul<R extends number>(other: QOperand, format: QFormat<R>, options?: QOptions): QValue<R>;
  mul(other: QOperand, format?: QFormat, options?: QOptions): QValue {
    const [a, b, d] = aligned(this, other);
    const layout = format ?? productLayout(this.format, formatOf(other));
    return fitInto(layout, [a * b, d * d], options, () => `${this} × ${nameOf(other)}`);
  }

  /** The quotient, rounded once into `format`. */
  div<R extends number>(other: QOperand, format: QFormat<R>, options?: QOptions): QValue<R> {
    const [a, b] = aligned(this, other);
    if (b === 0n) fail("DIVISION_BY_ZERO", "Cannot divide by zero.");
    return fitInto(format, b < 0n ? [-a, -b] : [a, b], options, () => `${this} ÷ ${nameOf(other)}`);
  }

  /** The opposite value: exact in a signed format one bit wider, or fitted into `format`. */
  neg(): QValue<F>;
  neg<R extends number>(format: QFormat<R>, options?: QOptions): QValue<R>;
  neg(format?: QFormat, options?: QOptions): QValue {
    const [n, d] = toRatio(this);
    return fitInto(format ?? negationLayout(this.format), [-n, d], options, () => `-(${this})`);
  }

  /** The value without its sign: exact in a format one bit wider if signed, or fitted into `format`. */
  abs(): QValue<F>;
  abs<R extends number>(format: QFormat<R>, options?: QOptions): QValue<R>;
  abs(format?: QFormat, options?: QOptions): QValue {
    const [n, d] = toRatio(this);
    const layout = format ?? (this.format.signed ? negationLayout(this.format) : this.format);
    return fitInto(layout, [n < 0n ? -n : n, d], options, () => `|${this}|`);
  }

  /** -1, 0 or 1. */
  sign(): -1 | 0 | 1 {
    return units.compare(this.raw, 0n);
  }

  /** Whether the value is zero. */
  isZero(): boolean {
    return this.raw === 0n;
  }

  /** Whether the value is above zero. */
  isPositive(): boolean {
    return this.raw > 0n;
  }

  /** Whether the value is below zero. */
  isNegative(): boolean {
    return this.raw < 0n;
  }

  /** -1, 0 or 1 as this value is below, equal to or above the other, whatever its format. */
  cmp(other: QOperand): -1 | 0 | 1 {
    const [a, b] = aligned(this, other);
    return a < b ? -1 : a > b ? 1 : 0;
  }

  /** `this = other`, by value. */
  eq(other: QOperand): boolean {
    return this.cmp(other) === 0;
  }

  /** `this < other`. */
  lt(other: QOperand): boolean {
    return this.cmp(other) < 0;
  }

  /** `this ≤ other`. */
  lte(other: QOperand): boolean {
    return this.cmp(other) <= 0;
  }

  /** `this > other`. */
  gt(other: QOperand): boolean {
    return this.cmp(other) > 0;
  }

  /** `this ≥ other`. */
  gte(other: QOperand): boolean {
    return this.cmp(other) >= 0;
  }

  /** The two's complement bit pattern at full width, in upper case: `"51F972"`. */
  toHex(): string {
    const width = Math.ceil(this.format.bits / 4);
    return (this.raw & this.format.mask).toString(16).toUpperCase().padStart(width, "0");
  }

  /** The two's complement bit pattern at full width, with no point: `"00011000"`. */
  toBinary(): string {
    return (this.raw & this.format.mask).toString(2).padStart(this.format.bits, "0");
  }

  /** The same value as a decimal, exactly. */
  toDecimal(): Fixed<F> {
    return toDecimal(this.raw, this.format);
  }

  /** The nearest float, which is exact up to 53 significant bits. */
  toNumber(): number {
    return this.toDecimal().toNumber();
  }

  /** The exact decimal digits, as many after the point as there are fraction bits. */
  toString(): string {
    return this.toDecimal().toString();
  }

  /** The same text as `toString`. */
  toJSON(): string {
    return this.toString();
  }

  /** The same text as `toString`. node-postgres calls it on a parameter. */
  toPostgres(): string {
    return this.toString();
  }

  /** Throws, so that `a < b` and `a + b` cannot quietly compare or join text. */
  valueOf(): never {
    fail("LOSSY_SOURCE", "Operators do not work on a QValue. Use add, lt, toString or toNumber.");
  }
}

// So that `instanceof` also knows the values of a second copy of this package.
Object.defineProperty(QValue, Symbol.hasInstance, { value: QValue.isQValue });

Object.defineProperties(QValue.prototype, {
  [BRAND]: { value: true },
  [Symbol.for("nodejs.util.inspect.custom")]: {
    value(this: QValue): string {
      return `${this.format}(${this}, 0x${this.toHex()})`;
    },
  },
});

/** A value from a raw integer that is known to be in range. */
export function createValue<F extends number>(raw: bigint, format: QFormat<F>): QValue<F> {
  // @ts-expect-error: the constructor is closed to users, and this is the one way in.
  return new QValue(raw, format);
}

/** The exact value of an operand. */
export function toRatio(value: QOperand): Ratio {
  if (QValue.isQValue(value)) return [value.raw, 1n << BigInt(value.format.fractionBits)];
  if (typeof value === "boolean") return [BigInt(value), 1n];
  const decimal = typeof value === "number" ? Fixed.fromNumberExact(value) : fixed(value);
  return [decimal.units, units.bigPow10(decimal.scale)];
}

/** Names a valid operand in a message. A float's short text is not its value. */
export function nameOf(value: QOperand): string {
  return typeof value === "number" && !Number.isSafeInteger(value)
    ? `the float ${value}`
    : `${value}`;
}

function aligned(x: QValue, y: QOperand): [a: bigint, b: bigint, denominator: bigint] {
  const [a, aDenominator] = toRatio(x);
  const [b, bDenominator] = toRatio(y);
  return [a * bDenominator, b * aDenominator, aDenominator * bDenominator];
}

function formatOf(operand: QOperand): QLayout {
  if (QValue.isQValue(operand)) return operand.format;
  fail(
    "INVALID_ARGUMENT",
    `${describe(operand)} has no Q format to grow from. Convert it with format.from(value), ` +
      "or name the result's format.",
  );
}
