export {
  type AggregateOptions,
  avg,
  max,
  min,
  type ScaledAggregateOptions,
  sum,
  sumProduct,
  total,
  weightedAvg,
} from "./aggregates.ts";
export { divide, type Rounding, round } from "./division.ts";
export { type ExactOptions, exact } from "./exact.ts";
export { type Fragment, render } from "./fragment.ts";
export { quoteName } from "./quoting.ts";
export { fromServerError } from "./server-error.ts";
