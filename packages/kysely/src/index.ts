// The adapter for Kysely. It translates between Kysely's tree and the guard, and judges no SQL.
//
// `FixedPlugin` has a map of the NUMERIC columns, and takes each statement through three steps.
// rewrite.ts checks bound values, tells helpers their scales and makes JSON exact. writes/engine.ts
// gives the SQL of any other write to the guard's engine, and tree/splice.ts puts its changes back.
// reads/ notes how to read the result, by the `Shape` that inference/ finds for each column.
// `fixedDialect` adds what a plugin cannot see: errors, and the order of a transaction's statements.
//
// Start at plugin.ts. Kysely's internals are used in tree/, late-schemas.ts and dialect/waiting.ts.

export type { Refusal } from "@pgfixed/guard";
export type { FixedMap } from "./column-map.ts";
export type { FixedArrayColumn, FixedColumn, FixedColumns, WithDefault } from "./column-types.ts";
export { fixedDialect } from "./dialect/dialect.ts";
export type { AggregateOptions } from "./expressions/aggregate-nodes.ts";
export { avg, max, min, sum, sumProduct, total, weightedAvg } from "./expressions/aggregates.ts";
export { divide, exact, operand, round } from "./expressions/arithmetic.ts";
export { jsonArrayFrom, jsonBuildObject, jsonObjectFrom } from "./expressions/json.ts";
export { FixedPlugin, type FixedPluginOptions } from "./plugin.ts";
