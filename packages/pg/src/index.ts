// Postgres NUMERIC as `Fixed` for node-postgres, with every write checked.
//
// `withFixed` puts each client of a pool behind the guard, and `withoutFixed` gives a way round it.
// A `GuardedClient` takes each query from pg's own queue when its turn comes. As a `GuardedQuery`
// it is checked and handed back to pg, and a `Reading` turns its NUMERIC fields into `Fixed`.
// The helpers in expressions.ts give exact SQL to put in a statement's text.
//
// Start at with-fixed.ts. Whatever relies on pg's private parts is in internals/.

export { parseJson, stringifyJson } from "@pgfixed/core";
export type { Refusal } from "@pgfixed/guard";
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
export { column, type Sql, type SqlOperand, sql } from "./sql.ts";
export { type WithFixedOptions, withFixed } from "./with-fixed.ts";
export { withoutFixed } from "./without-fixed.ts";
