// NUMERIC columns as `Fixed` for Drizzle. The package translates; @pgfixed/guard judges the SQL.
//
// `fixedColumn` declares a column. It checks each plain value as it encodes it, and reads exactly.
// A builder's statement that computes a value is printed, and judged by its tables' declarations.
// `withFixed` puts a database's sessions behind a guarded connection, for hand-written SQL.
// The helpers (`round`, `divide`, `sum`…) turn the fragments of @pgfixed/sql into `sql` templates.
//
// Drizzle has no plugins, so each use of its internals has a file in internals/. Start at
// internals/dialect.ts for how a statement is built, and at internals/session.ts for how it is sent.

export type { Refusal } from "@pgfixed/guard";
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
