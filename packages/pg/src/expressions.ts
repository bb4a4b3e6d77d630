import type { Fixed, Numeric, ValueScale } from "@pgfixed/core";
import { checkScale } from "@pgfixed/core/internal";
import { readOperand } from "@pgfixed/guard/internal";
import * as fragments from "@pgfixed/sql";
import { type ExactOptions, type Fragment, type Rounding, render } from "@pgfixed/sql";
import { expression, print, type Sql, type SqlOperand } from "./sql.ts";

/**
 * Which rows an aggregate sees.
 *
 * ```ts
 * const credits: AggregateOptions = { filter: sql`amount > 0`, over: sql`order by id` };
 * ```
 */
export type AggregateOptions = fragments.AggregateOptions<string | Sql>;

type Scaled<S extends number> = AggregateOptions & { readonly scale?: S | undefined };

function toSql<T>(fragment: Fragment<SqlOperand>): Sql<T> {
  return expression(render(fragment, print));
}

/** An operand that Postgres does not round before `helper` sees it, and how the helper must write it. */
function read(helper: string, value: SqlOperand, column?: string): [SqlOperand, once: boolean] {
  const { text, once } = readOperand(print(value), { helper, column });
  return [expression(text), once];
}

function unrounded(helper: string, value: SqlOperand): SqlOperand {
  return read(helper, value)[0];
}

// A result is read as Postgres sends it, so only the server can hold it to the scale in its type.
function atStatedScale<T>(fragment: Fragment<SqlOperand>, scale: number | undefined): Sql<T> {
  if (scale === undefined) return toSql(fragment);
  return toSql(fragments.round<SqlOperand>(toSql(fragment), { scale }));
}

/**
 * The sum, or `null` over no rows. Give `scale` to have it in the type, or for a strict column.
 *
 * ```ts
 * console.log(`select ${sum("amount", { scale: 2 })} as balance from entry`);
 * ```
 */
export function sum<S extends number>(
  value: SqlOperand,
  options?: Scaled<S>,
): Sql<Fixed<S> | null> {
  return atStatedScale(fragments.sum(unrounded("sum", value), options), options?.scale);
}

/**
 * The least value, or `null` over no rows.
 *
 * ```ts
 * console.log(`select ${min("amount")} as least from entry`);
 * ```
 */
export function min<S extends number>(
  value: SqlOperand,
  options?: Scaled<S>,
): Sql<Fixed<S> | null> {
  return atStatedScale(fragments.min(unrounded("min", value), options), options?.scale);
}

/**
 * The greatest value, or `null` over no rows.
 *
 * ```ts
 * console.log(`select ${max("amount")} as greatest from entry`);
 * ```
 */
export function max<S extends number>(
  value: SqlOperand,
  options?: Scaled<S>,
): Sql<Fixed<S> | null> {
  return atStatedScale(fragments.max(unrounded("max", value), options), options?.scale);
}

/**
 * The sum, or zero at `scale` over no rows.
 *
 * ```ts
 * console.log(`select ${total("amount", { scale: 2, over: sql`order by id` })} from entry`);
 * ```
 */
export function total<S extends number>(
  value: SqlOperand,
  options: AggregateOptions & { readonly scale: S },
): Sql<Fixed<S>> {
  // Without it, zero rows would give a zero of another scale than one row's.
  checkScale(options?.scale);
  return atStatedScale(fragments.total(unrounded("total", value), options), options?.scale);
}

/**
 * The exact sum of `a * b`, or `null` over no rows.
 *
 * ```ts
 * console.log(`select ${sumProduct("unit_price", "quantity")} as revenue from line`);
 * ```
 */
export function sumProduct<S extends number>(
  a: SqlOperand,
  b: SqlOperand,
  options?: Scaled<S>,
): Sql<Fixed<S> | null> {
  return atStatedScale(
    fragments.sumProduct(unrounded("sumProduct", a), unrounded("sumProduct", b), options),
    options?.scale,
  );
}

/**
 * The mean, rounded once, or `null` over no rows.
 *
 * ```ts
 * console.log(`select ${avg("amount", { scale: 2, rounding: "halfEven" })} as mean from entry`);
 * ```
 */
export function avg<S extends number>(
  value: SqlOperand,
  options: Rounding<S> & AggregateOptions,
): Sql<Fixed<S> | null> {
  return toSql(fragments.avg(unrounded("avg", value), options));
}

/**
 * The weighted mean, rounded once, or `null` where the weights add up to zero.
 *
 * ```ts
 * weightedAvg("price", "quantity", { scale: 4, rounding: "halfEven" });
 * ```
 */
export function weightedAvg<S extends number>(
  value: SqlOperand,
  weight: SqlOperand,
  options: Rounding<S> & AggregateOptions,
): Sql<Fixed<S> | null> {
  return toSql(
    fragments.weightedAvg(
      unrounded("weightedAvg", value),
      unrounded("weightedAvg", weight),
      options,
    ),
  );
}

/**
 * `dividend / divisor`, rounded once. With no mode, an inexact result fails the statement.
 *
 * ```ts
 * divide("amount", sql`$1`, { scale: 2, rounding: "halfEven" });
 * ```
 */
export function divide<S extends number>(
  dividend: SqlOperand,
  divisor: SqlOperand,
  options: Rounding<S>,
): Sql<Fixed<S> | null> {
  const [[a, first], [b, second]] = [read("divide", dividend), read("divide", divisor)];
  return toSql(fragments.divide(a, b, { ...options, once: first || second }));
}

/**
 * A value at another scale, in any mode.
 *
 * ```ts
 * round(sql`balance * rate`, { scale: 2, rounding: "halfEven" });
 * ```
 */
export function round<S extends number>(
  value: SqlOperand,
  options: Rounding<S>,
): Sql<Fixed<S> | null> {
  const [operand, once] = read("round", value);
  return toSql(fragments.round(operand, { ...options, once }));
}

/**
 * The value, or a failed statement where a column of `type` would round it.
 *
 * ```ts
 * console.log(`update account set balance = ${exact(sql`balance * $1`, numeric(19, 2))}`);
 * ```
 */
export function exact<S extends number>(
  value: SqlOperand,
  type: Numeric<S>,
  options?: ExactOptions & { readonly array?: false | undefined },
): Sql<Fixed<ValueScale<S>> | null>;
export function exact<S extends number>(
  value: SqlOperand,
  type: Numeric<S>,
  options: ExactOptions & { readonly array: true },
): Sql<(Fixed<ValueScale<S>> | null)[] | null>;
export function exact(value: SqlOperand, type: Numeric, options?: ExactOptions): Sql {
  const [operand, once] = read("exact", value, options?.column);
  return toSql(fragments.exact(operand, type, { ...options, once }));
}
