// Exact SQL expressions, and what every adapter shares about Postgres's NUMERIC. There is no parser
// and no driver here.
//
// A helper, such as `round` or `avg`, gives a `Fragment`: SQL text around an adapter's own operands.
// It uses built-in functions alone. Where a result cannot be exact, the SQL fails by casting a
// marker to numeric, and `fromServerError` turns that into a `FixedError`.
//
// Start with rounding.ts, then markers.ts.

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
export { divide } from "./division.ts";
export { type ExactOptions, exact } from "./exact.ts";
export { type Fragment, render } from "./fragment.ts";
export { quoteName } from "./quoting.ts";
export { type Rounding, round } from "./rounding.ts";
export { fromServerError } from "./server-error.ts";
