export { defineFixedColumns, type FixedColumn, type FixedColumns } from "./columns.ts";
export type { FixedSql, ResultOf } from "./expression.ts";
export { defineFixedExtension, type FixedExtensionOptions } from "./extension.ts";
export type { SqlOperand } from "./operands.ts";
export type { FixedSchema } from "./schema.ts";
export {
  avg,
  divide,
  exact,
  max,
  min,
  round,
  type SqlAggregateOptions,
  sum,
  sumProduct,
  total,
  weightedAvg,
} from "./sql-helpers.ts";
export type {
  ArgsWithFixed,
  FixedExtension,
  RecordWithFixed,
  WhereWithFixed,
} from "./types/extension.ts";
