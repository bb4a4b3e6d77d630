// The SQL helpers as `Prisma.Sql`, for `$queryRaw` and `$executeRaw`.
import type { AddScales, Numeric, ValueScale } from "@pgfixed/core";
import { fail } from "@pgfixed/core/internal";
import * as sql from "@pgfixed/sql";
import { valueScale } from "@pgfixed/sql/internal";
import type { Sql } from "@prisma/client/runtime/client";
import type { DecimalColumn } from "./columns.ts";
import { expression, type FixedSql, isSql } from "./expression.ts";
import {
  read,
  type ScaleOfOperand,
  type SqlOperand,
  scaleOf,
  toClause,
  toSql,
  toUnrounded,
} from "./operands.ts";

/**
 * The options of an aggregate. `scale` is for an operand whose scale pgfixed cannot know, and pads
 * the result. One that has more decimals fails the statement.
 *
 * ```ts
 * const options: SqlAggregateOptions<2> = { scale: 2 };
 * ```
 */
export interface SqlAggregateOptions<S extends number = number> extends RowOptions {
  readonly scale?: S | undefined;
}

interface RowOptions extends Omit<sql.AggregateOptions<Sql>, "currency"> {
  /** The column of each row's currency. Rows that mix two fail as `CURRENCY_MISMATCH`. */
  readonly currency?: Sql | string | undefined;
}

type Rounded<S extends number> = sql.Rounding<S> & RowOptions;

/**
 * The sum, or NULL over no rows.
 *
 * ```ts
 * sum("amount", { scale: 2 }); // FixedSql<2>
 * ```
 */
export function sum<T extends SqlOperand, S extends number = ScaleOfOperand<T>>(
  value: T,
  options?: SqlAggregateOptions<S>,
): FixedSql<NoInfer<S>> {
  return atOwnScale(sql.sum, value, options);
}

/**
 * The least value, or NULL over no rows.
 *
 * ```ts
 * min("amount", { scale: 2 });
 * ```
 */
export function min<T extends SqlOperand, S extends number = ScaleOfOperand<T>>(
  value: T,
  options?: SqlAggregateOptions<S>,
): FixedSql<NoInfer<S>> {
  return atOwnScale(sql.min, value, options);
}

/**
 * The greatest value, or NULL over no rows.
 *
 * ```ts
 * max("amount", { scale: 2 });
 * ```
 */
export function max<T extends SqlOperand, S extends number = ScaleOfOperand<T>>(
  value: T,
  options?: SqlAggregateOptions<S>,
): FixedSql<NoInfer<S>> {
  return atOwnScale(sql.max, value, options);
}

/**
 * The sum, or zero at the operand's scale over no rows.
 *
 * ```ts
 * total("amount", { scale: 2 }); // never null
 * ```
 */
export function total<T extends SqlOperand, S extends number = ScaleOfOperand<T>>(
  value: T,
  options?: SqlAggregateOptions<S>,
): FixedSql<NoInfer<S>, never> {
  return atOwnScale(sql.total, value, options);
}

/**
 * The exact sum of `a * b`, at the sum of their scales, or NULL over no rows.
 *
 * ```ts
 * sumProduct("unit_price", "quantity");
 * ```
 */
export function sumProduct<
  A extends SqlOperand,
  B extends SqlOperand,
  S extends number = AddScales<ScaleOfOperand<A>, ScaleOfOperand<B>>,
>(a: A, b: B, options: SqlAggregateOptions<S> = {}): FixedSql<NoInfer<S>> {
  const [left, right] = [scaleOf(a), scaleOf(b)];
  const own = left === undefined || right === undefined ? undefined : left + right;
  const scale = resultScale(own, options);
  const result = sql.sumProduct(toUnrounded("sumProduct", a), toUnrounded("sumProduct", b), {
    ...clauses(options),
    scale,
  });
  return heldToScale(result, own, scale);
}

/**
 * The mean, rounded once, or NULL over no rows.
 *
 * ```ts
 * avg("amount", { scale: 2, rounding: "halfEven" });
 * ```
 */
export function avg<S extends number>(value: SqlOperand, options: Rounded<S>): FixedSql<S> {
  return expression(sql.avg(toUnrounded("avg", value), clauses(options)), options.scale);
}

/**
 * The weighted mean, rounded once, or NULL where the weights add up to zero.
 *
 * ```ts
 * weightedAvg("price", "quantity", { scale: 4, rounding: "halfEven" });
 * ```
 */
export function weightedAvg<S extends number>(
  value: SqlOperand,
  weight: SqlOperand,
  options: Rounded<S>,
): FixedSql<S> {
  return expression(
    sql.weightedAvg(
      toUnrounded("weightedAvg", value),
      toUnrounded("weightedAvg", weight),
      clauses(options),
    ),
    options.scale,
  );
}

/**
 * `dividend / divisor`, rounded once.
 *
 * ```ts
 * divide("amount", 3, { scale: 2, rounding: "halfEven" });
 * ```
 */
export function divide<S extends number>(
  dividend: SqlOperand,
  divisor: SqlOperand,
  options: sql.Rounding<S>,
): FixedSql<S> {
  const [[n, first], [d, second]] = [read("divide", dividend), read("divide", divisor)];
  return expression(sql.divide(n, d, { ...options, once: first || second }), options.scale);
}

/**
 * `value` at another scale, in any mode.
 *
 * ```ts
 * round("rate", { scale: 2, rounding: "halfEven" });
 * ```
 */
export function round<S extends number>(value: SqlOperand, options: sql.Rounding<S>): FixedSql<S> {
  const [operand, once] = read("round", value);
  return expression(sql.round(operand, { ...options, once }), options.scale);
}

/**
 * The value, or a failed statement where `target` (a generated column, or a type) would round it.
 *
 * ```ts
 * exact("rate", numeric(19, 2));
 * ```
 */
export function exact<S extends number>(
  value: SqlOperand,
  target: DecimalColumn<S> | Numeric<S>,
  options: sql.ExactOptions = {},
): FixedSql<ValueScale<S>> {
  const { type, name, list } = isSql(target)
    ? target
    : { type: target, name: undefined, list: false };
  const { column = name, array = list } = options;
  const [operand, once] = read("exact", value, column);
  return expression(sql.exact(operand, type, { column, array, once }), valueScale(type));
}

function atOwnScale<S extends number, Empty extends null>(
  aggregate: typeof sql.total<Sql>,
  value: SqlOperand,
  options: SqlAggregateOptions = {},
): FixedSql<S, Empty> {
  const own = scaleOf(value);
  const scale = resultScale(own, options);
  return heldToScale(
    aggregate(toUnrounded(aggregate.name, value), { ...clauses(options), scale }),
    own,
    scale,
  );
}

// A result is read as Postgres sends it, so only the server can check a scale that was just stated.
function heldToScale<S extends number, Empty extends null>(
  fragment: sql.Fragment<Sql>,
  own: number | undefined,
  scale: number | undefined,
): FixedSql<S, Empty> {
  const result = expression<S, Empty>(fragment, scale);
  if (own !== undefined || scale === undefined) return result;
  return expression(sql.round(result, { scale }), scale);
}

// Padding never cuts, so a smaller scale would be a type that the value does not have.
function resultScale(
  own: number | undefined,
  { scale = own }: SqlAggregateOptions,
): number | undefined {
  if (own === undefined || scale === undefined || scale >= own) return scale;
  fail("INVALID_ARGUMENT", `The result has scale ${own}. For scale ${scale}, put it in round().`);
}

function clauses<O extends RowOptions>(
  options: O,
): Omit<O, "currency"> & sql.AggregateOptions<Sql> {
  const { filter, over, currency } = options ?? {};
  return {
    ...options,
    filter: toClause("filter", filter),
    over: toClause("over", over),
    currency: typeof currency === "string" ? toSql(currency) : toClause("currency", currency),
  };
}
