import { Fixed, type RoundingMode } from "@pgfixed/core";
import { abridge, checkMode, describe, fail, units } from "@pgfixed/core/internal";
import { printNotation, type QLayout, rawRange, wrap } from "./layout.ts";

/**
 * What to do with a value that a format cannot hold. By default it is refused.
 *
 * ```ts
 * const options: QOptions = { rounding: "trunc", overflow: "saturate" };
 * ```
 */
export interface QOptions {
  readonly rounding?: RoundingMode | undefined;
  /** `"saturate"` gives the format's `min` or `max`; `"wrap"` keeps the low bits. */
  readonly overflow?: "throw" | "saturate" | "wrap" | undefined;
}

/** An exact value on its way into a format. The denominator is positive. */
export type Ratio = readonly [numerator: bigint, denominator: bigint];

/** The raw integer for a value: rounded once, then held to the range. `what` names it in errors. */
export function fit(
  [numerator, denominator]: Ratio,
  layout: QLayout,
  options: QOptions | undefined,
  what: () => string,
): { raw: bigint; overflowed: boolean } {
  const { rounding, overflow = "throw" } = checkOptions(options);
  const scaled = numerator << BigInt(layout.fractionBits);
  const rounded = units.divide(scaled, denominator, rounding);
  // Where there is no mode, the exact value decides the range, as it does for a numeric(p,s).
  const candidate = units.big(rounded ?? (units.divide(scaled, denominator, "expand") as bigint));
  const raw = wrap(layout, candidate);
  const overflowed = raw !== candidate;

  if (overflowed && overflow !== "wrap") {
    const [min, max] = rawRange(layout);
    if (overflow === "saturate") return { raw: candidate < min ? min : max, overflowed };
    const range = [min, max].map((end) => abridge(`${toDecimal(end, layout)}`)).join(" to ");
    const advice = `Its range is ${range}. Use a wider format, or set overflow to "saturate" or "wrap".`;
    fail("PRECISION_EXCEEDED", refusal(layout, what(), advice));
  }
  if (rounded === undefined) {
    const advice = 'It lies between two steps. Name a mode, such as { rounding: "halfEven" }.';
    fail("SCALE_EXCEEDED", refusal(layout, what(), advice));
  }
  return { raw, overflowed };
}

/** The exact decimal of a raw integer: raw ÷ 2^n is raw × 5^n ÷ 10^n. */
export function toDecimal<F extends number>(raw: bigint, { fractionBits }: QLayout<F>): Fixed<F> {
  return Fixed.fromUnits(raw * 5n ** BigInt(fractionBits), fractionBits);
}

/** Refuses misspelt options, even on a call that happens not to need them. */
export function checkOptions(options: QOptions = {}): QOptions {
  if (typeof options !== "object" || options === null) {
    fail("INVALID_ARGUMENT", `Options look like { rounding: "trunc" }, not ${describe(options)}.`);
  }
  const { rounding, overflow = "throw" } = options;
  checkMode(rounding);
  if (overflow === "throw" || overflow === "saturate" || overflow === "wrap") return options;
  fail("INVALID_ARGUMENT", `overflow is "throw", "saturate" or "wrap", not ${describe(overflow)}.`);
}

function refusal(layout: QLayout, what: string, advice: string): string {
  return `${printNotation(layout)} cannot hold ${abridge(what)}. ${advice}`;
}
