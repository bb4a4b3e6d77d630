import type { AddScales, Fixed } from "@pgfixed/core";
import * as fragments from "@pgfixed/sql";
import type { Expression, RawBuilder } from "kysely";
import {
  type AggregateOptions,
  quotientAggregate,
  type Rows,
  scaledAggregate,
} from "./aggregate-nodes.ts";
import type { Argument, ScaleOfValue, ValueOf } from "./operands.ts";

type Scaled<S> = { readonly scale?: S | undefined };

/**
 * The sum at the operand's scale, or `null` over no rows.
 *
 * ```ts
 * import { sql } from "kysely";
 * sum(sql.ref<Fixed<2>>("amount"), { filter: sql`amount > 0` }).as("credits");
 * ```
 */
export function sum<A, DB, TB extends keyof DB, S extends number = ScaleOfValue<ValueOf<A>>>(
  value: A & Rows<DB, TB>,
  options?: AggregateOptions<DB, TB> & Scaled<S>,
): RawBuilder<Fixed<NoInfer<S>> | null> {
  return scaledAggregate("sum", [value], options, ([x], given) => fragments.sum(x, given));
}

/**
 * The least value, or `null` over no rows.
 *
 * ```ts
 * import { sql } from "kysely";
 * min(sql.ref<Fixed<2>>("amount")).as("least");
 * ```
 */
export function min<A, DB, TB extends keyof DB, S extends number = ScaleOfValue<ValueOf<A>>>(
  value: A & Rows<DB, TB>,
  options?: AggregateOptions<DB, TB> & Scaled<S>,
): RawBuilder<Fixed<NoInfer<S>> | null> {
  return scaledAggregate("min", [value], options, ([x], given) => fragments.min(x, given));
}

/**
 * The greatest value, or `null` over no rows.
 *
 * ```ts
 * import { sql } from "kysely";
 * max(sql.ref<Fixed<2>>("amount")).as("greatest");
 * ```
 */
export function max<A, DB, TB extends keyof DB, S extends number = ScaleOfValue<ValueOf<A>>>(
  value: A & Rows<DB, TB>,
  options?: AggregateOptions<DB, TB> & Scaled<S>,
): RawBuilder<Fixed<NoInfer<S>> | null> {
  return scaledAggregate("max", [value], options, ([x], given) => fragments.max(x, given));
}

/**
 * The sum, or zero over no rows, at a scale that the plugin finds or `options.scale` gives.
 *
 * ```ts
 * import { sql } from "kysely";
 * total(sql.ref<Fixed<2>>("amount"), { over: sql`order by id` }).as("balance");
 * ```
 */
export function total<A, DB, TB extends keyof DB, S extends number = ScaleOfValue<ValueOf<A>>>(
  value: A & Rows<DB, TB>,
  options?: AggregateOptions<DB, TB> & Scaled<S>,
): RawBuilder<Fixed<NoInfer<S>>> {
  return scaledAggregate(
    "total",
    [value],
    options,
    ([x], given) => fragments.total(x, given),
    "needs scale",
  );
}

/**
 * The exact sum of `a * b` at the sum of their scales, or `null` over no rows.
 *
 * ```ts
 * import { sql } from "kysely";
 * sumProduct(sql.ref<Fixed<2>>("unit_price"), sql.ref<number>("quantity")).as("sales");
 * ```
 */
export function sumProduct<
  A,
  B extends Argument,
  DB,
  TB extends keyof DB,
  S extends number = AddScales<ScaleOfValue<ValueOf<A>>, ScaleOfValue<ValueOf<B>>>,
>(
  a: A & Rows<DB, TB>,
  b: B,
  options?: AggregateOptions<DB, TB> & Scaled<S>,
): RawBuilder<Fixed<NoInfer<S>> | null> {
  return scaledAggregate("sumProduct", [a, b], options, ([x, y], given) =>
    fragments.sumProduct(x, y, given),
  );
}

/**
 * The mean, rounded once, or `null` over no rows.
 *
 * ```ts
 * import { sql } from "kysely";
 * avg(sql.ref("amount"), { scale: 2, rounding: "halfEven" }).as("mean");
 * ```
 */
export function avg<DB, TB extends keyof DB, S extends number>(
  value: Rows<DB, TB>,
  options: fragments.Rounding<S> & AggregateOptions<DB, TB>,
): RawBuilder<Fixed<S> | null> {
  return quotientAggregate("avg", [value], options, ([x], given) => fragments.avg(x, given));
}

/**
 * The weighted mean, rounded once; `null` over no rows, or where the weights add up to zero.
 *
 * ```ts
 * import { sql } from "kysely";
 * weightedAvg(sql.ref("price"), sql.ref("quantity"), { scale: 4, rounding: "halfEven" }).as("vwap");
 * ```
 */
export function weightedAvg<DB, TB extends keyof DB, S extends number>(
  value: Rows<DB, TB>,
  weight: Expression<unknown>,
  options: fragments.Rounding<S> & AggregateOptions<DB, TB>,
): RawBuilder<Fixed<S> | null> {
  return quotientAggregate("weightedAvg", [value, weight], options, ([x, w], given) =>
    fragments.weightedAvg(x, w, given),
  );
}
