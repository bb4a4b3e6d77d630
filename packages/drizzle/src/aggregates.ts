import type { AddScales, Fixed } from "@pgfixed/core";
import { describe, fail } from "@pgfixed/core/internal";
import type { Rounding } from "@pgfixed/sql";
import * as fragments from "@pgfixed/sql";
import { isSQLWrapper, type SQL, type SQLWrapper } from "drizzle-orm";
import { type Expression, operandOf, readAs, type ScaleIn, scaleIn, toSql } from "./expression.ts";

/**
 * Which rows an aggregate sees: a `filter`, and the inside of `over (…)`. With `currency`, a
 * column, rows that mix two currencies fail as `CURRENCY_MISMATCH`.
 *
 * ```ts
 * import { sql } from "drizzle-orm";
 *
 * const credits: AggregateOptions = { filter: sql`amount > 0`, over: sql`order by id` };
 * ```
 */
export type AggregateOptions = fragments.AggregateOptions<SQLWrapper>;

/** `scale` states that of a `sql` operand. The result is padded to it, and never cut. */
type Scaled<S extends number> = AggregateOptions & { readonly scale?: S | undefined };

/**
 * The sum at the column's scale, or `null` over no rows.
 *
 * ```ts
 * declare const amount: import("drizzle-orm").SQL<Fixed<2>>;
 * sum(amount); // SQL<Fixed<2> | null>
 * ```
 */
export function sum<T extends Expression, S extends number = ScaleIn<T>>(
  value: T,
  options?: Scaled<S>,
): SQL<Fixed<NoInfer<S>> | null> {
  return keepingScale("sum", value, options);
}

/**
 * The sum, or zero at the column's scale over no rows.
 *
 * ```ts
 * import { type SQL, sql } from "drizzle-orm";
 *
 * declare const amount: SQL<Fixed<2>>;
 * total(amount, { over: sql`order by id` }); // a running balance
 * ```
 */
export function total<T extends Expression, S extends number = ScaleIn<T>>(
  value: T,
  options?: Scaled<S>,
): SQL<Fixed<NoInfer<S>>> {
  return keepingScale("total", value, options);
}

/**
 * The least value, or `null` over no rows.
 *
 * ```ts
 * declare const amount: import("drizzle-orm").SQL<Fixed<2>>;
 * min(amount); // SQL<Fixed<2> | null>
 * ```
 */
export function min<T extends Expression, S extends number = ScaleIn<T>>(
  value: T,
  options?: Scaled<S>,
): SQL<Fixed<NoInfer<S>> | null> {
  return keepingScale("min", value, options);
}

/**
 * The greatest value, or `null` over no rows.
 *
 * ```ts
 * declare const amount: import("drizzle-orm").SQL<Fixed<2>>;
 * max(amount); // SQL<Fixed<2> | null>
 * ```
 */
export function max<T extends Expression, S extends number = ScaleIn<T>>(
  value: T,
  options?: Scaled<S>,
): SQL<Fixed<NoInfer<S>> | null> {
  return keepingScale("max", value, options);
}

/**
 * The exact sum of `a * b`, at the sum of their scales, or `null` over no rows.
 *
 * ```ts
 * declare const price: import("drizzle-orm").SQL<Fixed<2>>;
 * sumProduct(price, fixed("1.075")); // SQL<Fixed<5> | null>
 * ```
 */
export function sumProduct<
  A extends Expression,
  B extends Expression,
  S extends number = AddScales<ScaleIn<A>, ScaleIn<B>>,
>(a: A, b: B, options?: Scaled<S>): SQL<Fixed<NoInfer<S>> | null> {
  const [x, y] = [scaleIn(a), scaleIn(b)];
  const scale = options?.scale ?? (x === undefined || y === undefined ? undefined : x + y);
  const [left, right] = [operandOf(a, "sumProduct"), operandOf(b, "sumProduct")];
  const fragment = fragments.sumProduct(left.chunk, right.chunk, checked({ ...options, scale }));
  return readAs(toSql(fragment), scale);
}

/**
 * The mean, rounded once, or `null` over no rows.
 *
 * ```ts
 * declare const amount: import("drizzle-orm").Column;
 * avg(amount, { scale: 2, rounding: "halfEven" }); // SQL<Fixed<2> | null>
 * ```
 */
export function avg<S extends number>(
  value: Expression,
  options: Rounding<S> & AggregateOptions,
): SQL<Fixed<S> | null> {
  const { chunk, once } = operandOf(value, "avg");
  return readAs(toSql(fragments.avg(chunk, checked({ ...options, once }))), options.scale);
}

/**
 * The weighted mean, rounded once, or `null` where the weights add up to zero.
 *
 * ```ts
 * declare const price: import("drizzle-orm").Column;
 * declare const quantity: import("drizzle-orm").Column;
 * weightedAvg(price, quantity, { scale: 4, rounding: "halfEven" }); // SQL<Fixed<4> | null>
 * ```
 */
export function weightedAvg<S extends number>(
  value: Expression,
  weight: Expression,
  options: Rounding<S> & AggregateOptions,
): SQL<Fixed<S> | null> {
  const [x, w] = [operandOf(value, "weightedAvg"), operandOf(weight, "weightedAvg")];
  const settings = checked({ ...options, once: x.once || w.once });
  return readAs(toSql(fragments.weightedAvg(x.chunk, w.chunk, settings)), options.scale);
}

const AGGREGATES = {
  sum: fragments.sum,
  total: fragments.total,
  min: fragments.min,
  max: fragments.max,
};

function keepingScale<T>(
  helper: "sum" | "total" | "min" | "max",
  value: Expression,
  options: Scaled<number> | undefined,
): SQL<T> {
  const scale = options?.scale ?? scaleIn(value);
  const { chunk } = operandOf(value, helper);
  return readAs(toSql(AGGREGATES[helper](chunk, checked({ ...options, scale }))), scale);
}

// Drizzle would bind a column's name as a value, which is the same in every row and so never mixes.
function checked<O extends AggregateOptions>(options: O): O {
  const currency = options?.currency;
  if (currency === undefined || isSQLWrapper(currency)) return options;
  fail(
    "INVALID_ARGUMENT",
    `currency takes a column, as in entry.currency, not ${describe(currency)}.`,
  );
}
