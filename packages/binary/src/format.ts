import { type BoundedNumeric, Fixed, numeric, type SafeResult } from "@pgfixed/core";
import { attempt, describe, fail } from "@pgfixed/core/internal";
import { checkOptions, fit, type QOptions, type Ratio, toDecimal } from "./fit.ts";
import {
  checkLayout,
  type FractionBitsOf,
  parseNotation,
  printNotation,
  type QLayout,
  rawRange,
  wrap,
} from "./layout.ts";
import { createValue, nameOf, type QOperand, type QValue, toRatio } from "./value.ts";

/** The most digits that a `numeric(p,s)` can declare. */
const MAX_PRECISION = 1000;

/**
 * A binary fixed-point format with `F` fraction bits, and the factory of its values.
 *
 * ```ts
 * const sample: QFormat<15> = qFormat("1.15");
 * sample.from("0.5").raw; // 16384n
 * ```
 */
export class QFormat<F extends number = number> implements QLayout<F> {
  readonly signed: boolean;
  readonly bits: number;
  readonly fractionBits: F;

  constructor(layout: QLayout<F>) {
    checkLayout(layout);
    this.signed = layout.signed;
    this.bits = layout.bits;
    this.fractionBits = (layout.fractionBits + 0) as F;
    Object.freeze(this);
  }

  /** The least value. */
  get min(): QValue<F> {
    return createValue(rawRange(this)[0], this);
  }

  /** The greatest value. */
  get max(): QValue<F> {
    return createValue(rawRange(this)[1], this);
  }

  /** Every bit set: `0xffffffn` for 24 bits. */
  get mask(): bigint {
    return (1n << BigInt(this.bits)) - 1n;
  }

  /** The narrowest `numeric(p,s)` that holds every value. */
  get numeric(): BoundedNumeric<F> {
    const [min, max] = rawRange(this);
    const precision = `${toDecimal(this.signed ? -min : max, this).units}`.length;
    if (Math.max(precision, this.fractionBits) > MAX_PRECISION) {
      fail(
        "LIMIT_EXCEEDED",
        `${this} needs over ${MAX_PRECISION} digits, the most that numeric(p,s) can declare. ` +
          "Store it in a bare numeric column.",
      );
    }
    return numeric(precision, this.fractionBits);
  }

  /** The same value in this format, or an error unless `options` say how to change it. */
  from(value: QOperand, options?: QOptions): QValue<F> {
    return fitInto(this, toRatio(value), options, () => nameOf(value));
  }

  /** As `from`, with a result object in place of a throw. */
  safeFrom(value: unknown, options?: QOptions): SafeResult<QValue<F>> {
    return attempt(() => this.from(value as QOperand, options));
  }

  /** As `from`, but an overflow is reported in a flag. It wraps unless told to saturate. */
  overflowingFrom(
    value: QOperand,
    options?: QOptions & { readonly overflow?: "saturate" | "wrap" | undefined },
  ): { readonly value: QValue<F>; readonly overflowed: boolean } {
    const { rounding, overflow = "wrap" } = checkOptions(options);
    const result = fit(toRatio(value), this, { rounding, overflow }, () => nameOf(value));
    return { value: createValue(result.raw, this), overflowed: result.overflowed };
  }

  /** From a count of steps. To read an unsigned register as two's complement, wrap it. */
  fromRaw(raw: bigint | number, options?: Pick<QOptions, "overflow">): QValue<F> {
    const steps = Fixed.fromUnits(raw, 0).units;
    return fitInto(this, [steps, 1n << BigInt(this.fractionBits)], options, () => `raw ${raw}`);
  }

  /** From a bit pattern as `toHex` writes it, with or without `0x`. */
  fromHex(text: string): QValue<F> {
    return fromPattern(this, text, "0x", /^(?:0x)?([\da-f]+)$/i);
  }

  /** From a bit pattern as `toBinary` writes it, with or without `0b`. */
  fromBinary(text: string): QValue<F> {
    return fromPattern(this, text, "0b", /^(?:0b)?([01]+)$/i);
  }

  /** The format's name: `"Q4.20"` or `"UQ8.8"`. */
  toString(): string {
    return printNotation(this);
  }
}

/**
 * Describes a binary fixed-point format. In the notation, the whole bits include the sign.
 *
 * ```ts
 * const q = qFormat("4.20"); // signed, 24 bits
 * qFormat("UQ8.8"); // unsigned, 16 bits
 * qFormat({ signed: true, bits: 24, fractionBits: 20 });
 * q.from("5.1234", { rounding: "trunc" }).toHex(); // "51F972"
 * ```
 */
export function qFormat<N extends string>(notation: N): QFormat<FractionBitsOf<N>>;
export function qFormat<F extends number>(layout: QLayout<F>): QFormat<F>;
export function qFormat(format: string | QLayout): QFormat {
  return new QFormat(typeof format === "string" ? parseNotation(format) : format);
}

/** An exact ratio as a value of a format. */
export function fitInto<F extends number>(
  layout: QLayout<F>,
  ratio: Ratio,
  options: QOptions | undefined,
  what: () => string,
): QValue<F> {
  const format: QFormat<F> = layout instanceof QFormat ? layout : new QFormat(layout);
  return createValue(fit(ratio, format, options, what).raw, format);
}

function fromPattern<F extends number>(
  format: QFormat<F>,
  text: string,
  prefix: "0x" | "0b",
  syntax: RegExp,
): QValue<F> {
  const digits = typeof text === "string" ? syntax.exec(text)?.[1] : undefined;
  if (digits === undefined) {
    fail("INVALID_ARGUMENT", `${describe(text)} is not a bit pattern, such as "${prefix}10".`);
  }
  const pattern = BigInt(prefix + digits);
  if (pattern > format.mask) {
    fail(
      "PRECISION_EXCEEDED",
      `${describe(text)} has more than the ${format.bits} bits of ${format}.`,
    );
  }
  return createValue(wrap(format, pattern), format);
}
