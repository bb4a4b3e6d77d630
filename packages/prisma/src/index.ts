// Prisma's `Decimal` fields as `Fixed`. There are three parts.
//
// The generator (`generator/`) records a schema's decimals and relations as a `FixedSchema`.
// The extension (`extension.ts`) goes by that record: it checks a call's arguments, reads results as
// `Fixed`, and adds exact aggregates. `types/` does the same to Prisma's types.
// `withFixed` (`with-fixed.ts`) puts a driver adapter behind `@pgfixed/guard`, which judges the SQL.
//
// Start at extension.ts. Prisma's private methods are wrapped in request-hook.ts.

export type { GuardOptions, Refusal } from "@pgfixed/guard";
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
  FixedOverrides,
  PayloadWithFixed,
  RecordWithFixed,
  WhereWithFixed,
} from "./types/extension.ts";
export type { FixedRelations } from "./types/operations.ts";
export { withFixed } from "./with-fixed.ts";
