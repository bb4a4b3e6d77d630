export {
  type AggregateOptions,
  avg,
  max,
  min,
  sum,
  sumProduct,
  total,
  weightedAvg,
} from "./aggregates.ts";
export { divide, exact, round } from "./arithmetic.ts";
export { type Expression, operand } from "./expression.ts";
export { type FixedColumnBuilder, fixedColumn } from "./fixed-column.ts";
export { type FixedOptions, withFixed } from "./with-fixed.ts";
