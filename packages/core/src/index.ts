// Exact decimals, and every rule about numbers that the other packages rely on. It has no dependency
// and uses no Node API.
//
// - A `Fixed` is a count of *units* and a *scale*: 19.99 is 1999 at scale 2 (`fixed.ts`). The units
//   are a number while that is exact, and a bigint beyond (`units.ts`).
// - A digit is dropped only in a named *rounding mode* (`rounding.ts`). With none, it is an error.
// - `numeric(p,s)` is a column's type, and says what that column can hold (`numeric.ts`).
// - `amounts/` reads and prints what people see, and `json/` what programs exchange.
//
// Start reading at `fixed.ts`.

export type { FormatOptions } from "./amounts/format.ts";
export { type ParseAmountOptions, parseAmount } from "./amounts/parse-amount.ts";
export { FixedError, type FixedErrorCode } from "./error.ts";
export { Fixed, fixed, type Operand } from "./fixed.ts";
export { parseJson, stringifyJson } from "./json/exact-numbers.ts";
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
