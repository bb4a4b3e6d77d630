import type { AddScales, Fixed } from "@pgfixed/core";
import type { Rounding } from "@pgfixed/sql";
import * as fragments from "@pgfixed/sql";
import type { SQL, SQLWrapper } from "drizzle-orm";
import {
  type Expression,
  readAs,
  readRounded,
  type ScaleIn,
  scaleIn,
  toChunk,
  toSql,
} from "./expression.ts";

/**
 * Which rows an aggregate sees: a `filter`, and the inside of `over (…)`.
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
  return keepingScale(fragments.sum, value, options);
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
  return keepingScale(fragments.total, value, options);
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
  return keepingScale(fragments.min, value, options);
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
  return keepingScale(fragments.max, value, options);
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
  return readAs(toSql(fragments.sumProduct(toChunk(a), toChunk(b), { ...options, scale })), scale);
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
  return readRounded(fragments.avg(toChunk(value), options), options.scale);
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
  const fragment = fragments.weightedAvg(toChunk(value), toChunk(weight), options);
  return readRounded(fragment, options.scale);
}

function keepingScale<T>(
  aggregate: typeof fragments.total<SQLWrapper>,
  value: Expression,
  options: Scaled<number> | undefined,
): SQL<T> {
  const scale = options?.scale ?? scaleIn(value);
  return readAs(toSql(aggregate(toChunk(value), { ...options, scale })), scale);
}
