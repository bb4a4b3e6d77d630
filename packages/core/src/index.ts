export type { FormatOptions } from "./amounts/format.ts";
export { type ParseAmountOptions, parseAmount } from "./amounts/parse-amount.ts";
export { FixedError, type FixedErrorCode } from "./error.ts";
export { Fixed, fixed, type Operand } from "./fixed.ts";
export { fromPlain, type Plain, type Revived, toPlain } from "./json/plain.ts";
export { fromWire, toWire, type Wire } from "./json/wire.ts";
export {
  type BoundedNumeric,
  type FitOptions,
  type Numeric,
  numeric,
  type SafeResult,
} from "./numeric.ts";
export type { RoundingMode } from "./rounding.ts";
export type { AddScales, MaxScale, ScaleOf, ScalesUpTo, ValueScale } from "./scale-types.ts";
