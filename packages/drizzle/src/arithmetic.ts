import type { Fixed, Numeric, ValueScale } from "@pgfixed/core";
import type { Rounding } from "@pgfixed/sql";
import * as fragments from "@pgfixed/sql";
import { valueScale } from "@pgfixed/sql/internal";
import type { SQL } from "drizzle-orm";
import { type Expression, type NullIn, operandOf, readAs, toSql } from "./expression.ts";

/**
 * `dividend / divisor`, rounded once. With no mode, an inexact quotient fails the statement.
 *
 * ```ts
 * declare const amount: import("drizzle-orm").SQL<Fixed<2>>;
 * divide(amount, 12, { scale: 2, rounding: "halfEven" }); // SQL<Fixed<2>>
 * ```
 */
export function divide<A extends Expression, B extends Expression, S extends number>(
  dividend: A,
  divisor: B,
  options: Rounding<S>,
): SQL<Fixed<S> | NullIn<A> | NullIn<B>> {
  const a = operandOf(dividend, "divide", options?.column);
  const b = operandOf(divisor, "divide", options?.column);
  const fragment = fragments.divide(a.chunk, b.chunk, { ...options, once: a.once || b.once });
  return readAs(toSql(fragment), options.scale);
}

/**
 * `value` at another scale, in any mode.
 *
 * ```ts
 * import { sql } from "drizzle-orm";
 *
 * round(sql`balance * rate`, { scale: 2, rounding: "halfEven" }); // SQL<Fixed<2> | null>
 * ```
 */
export function round<T extends Expression, S extends number>(
  value: T,
  options: Rounding<S>,
): SQL<Fixed<S> | NullIn<T>> {
  const { chunk, once } = operandOf(value, "round", options?.column);
  return readAs(toSql(fragments.round(chunk, { ...options, once })), options.scale);
}

/**
 * The value at the scale of `type`, or a failed statement where a column of that type would round
 * it or could not hold it.
 *
 * ```ts
 * import { sql } from "drizzle-orm";
 *
 * exact(sql`balance * rate`, numeric(19, 2)); // SQL<Fixed<2> | null>
 * ```
 */
export function exact<T extends Expression, S extends number>(
  value: T,
  type: Numeric<S>,
  options: Pick<fragments.ExactOptions, "column"> = {},
): SQL<Fixed<ValueScale<S>> | NullIn<T>> {
  const { chunk, once } = operandOf(value, "exact", options.column);
  return readAs(toSql(fragments.exact(chunk, type, { ...options, once })), valueScale(type));
}
