export type { QOptions } from "./fit.ts";
export { type QFormat, qFormat } from "./format.ts";
export type { QLayout } from "./layout.ts";
export { type QOperand, QValue } from "./value.ts";
