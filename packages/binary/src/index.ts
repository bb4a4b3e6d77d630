// Binary fixed point, which converts exactly to a `Fixed` and so to NUMERIC.
//
// - A *layout* is a sign, a width and a count of fraction bits (`layout.ts`). Arithmetic grows it.
// - A *format* is a layout that makes values (`format.ts`), and a `QValue` is a raw integer in one.
// - Every operation works out an exact ratio, and *fits* it: one rounding, then the range (`fit.ts`).
//
// Start reading at `format.ts`.

export type { QOptions } from "./fit.ts";
export { type QFormat, qFormat } from "./format.ts";
export type { QLayout } from "./layout.ts";
export { type QOperand, QValue } from "./value.ts";
