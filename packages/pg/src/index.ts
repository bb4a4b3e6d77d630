export {
  type AggregateOptions,
  avg,
  divide,
  exact,
  max,
  min,
  round,
  sum,
  sumProduct,
  total,
  weightedAvg,
} from "./expressions.ts";
export { fixedTypes, type TypeParsers } from "./fixed-types.ts";
export { parseJson } from "./parse-json.ts";
export { column, type Sql, type SqlOperand, sql } from "./sql.ts";
export { type WithFixedOptions, withFixed } from "./with-fixed.ts";
