import { FixedError } from "@pgfixed/core";
import {
  type Expression,
  type RawBuilder,
  type ShallowDehydrateObject,
  type ShallowDehydrateValue,
  type Simplify,
  sql,
} from "kysely";
import { refusal, replacement } from "../tree/marks.ts";
import { JSON_ARRAY_FROM, JSON_BUILD_OBJECT, JSON_OBJECT_FROM } from "../tree/stock-json.ts";
import { fragmentNode, toExpression } from "./operands.ts";

/**
 * A subquery's rows as an array, with each NUMERIC as an exact `Fixed`.
 *
 * ```ts
 * import type { Kysely } from "kysely";
 * declare const db: Kysely<{ entry: { amount: FixedColumn<2> } }>;
 * db.selectNoFrom((eb) => jsonArrayFrom(eb.selectFrom("entry").selectAll()).as("entries"));
 * ```
 */
export function jsonArrayFrom<O>(
  subquery: Expression<O>,
): RawBuilder<Simplify<ShallowDehydrateObject<O>>[]> {
  return forPlugin(JSON_ARRAY_FROM, subquery);
}

/**
 * A subquery's one row as an object, or `null`, with each NUMERIC as an exact `Fixed`.
 *
 * ```ts
 * import type { Kysely } from "kysely";
 * declare const db: Kysely<{ entry: { amount: FixedColumn<2> } }>;
 * db.selectNoFrom((eb) => jsonObjectFrom(eb.selectFrom("entry").selectAll().limit(1)).as("entry"));
 * ```
 */
export function jsonObjectFrom<O>(
  subquery: Expression<O>,
): RawBuilder<Simplify<ShallowDehydrateObject<O>> | null> {
  return forPlugin(JSON_OBJECT_FROM, subquery);
}

/**
 * An object of expressions, with each NUMERIC as an exact `Fixed`.
 *
 * ```ts
 * import { sql } from "kysely";
 * jsonBuildObject({ amount: sql.ref<Fixed<2>>("amount") }).as("money");
 * ```
 */
export function jsonBuildObject<O extends Record<string, Expression<unknown>>>(
  fields: O,
): RawBuilder<
  Simplify<{ [K in keyof O]: O[K] extends Expression<infer V> ? ShallowDehydrateValue<V> : never }>
> {
  const pairs = Object.entries(fields).flatMap(([key, value]) => [sql.lit(key), value]);
  return forPlugin(JSON_BUILD_OBJECT, sql.join(pairs));
}

// The plugin makes these exact as it does Kysely's own. Unlike those, they do not run without it.
function forPlugin<T>(strings: readonly string[], argument: Expression<unknown>): RawBuilder<T> {
  const stock = fragmentNode({ strings, operands: [argument.toOperationNode()] });
  const message =
    "Numbers inside JSON would arrive as floats. Add FixedPlugin to Kysely's plugins.";
  const unready = refusal(() => new FixedError("LOSSY_SOURCE", message));
  return toExpression(replacement(unready, stock));
}
