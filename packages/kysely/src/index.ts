export type { FixedMap } from "./column-map.ts";
export type { FixedArrayColumn, FixedColumn, FixedColumns, WithDefault } from "./column-types.ts";
export { fixedDialect } from "./dialect.ts";
export type { AggregateOptions } from "./expressions/aggregate-nodes.ts";
export { avg, max, min, sum, sumProduct, total, weightedAvg } from "./expressions/aggregates.ts";
export { divide, exact, operand, round } from "./expressions/arithmetic.ts";
export { jsonArrayFrom, jsonBuildObject, jsonObjectFrom } from "./expressions/json.ts";
export { FixedPlugin, type FixedPluginOptions } from "./plugin.ts";
