import type { Fixed, Numeric, ValueScale } from "@pgfixed/core";
import type { Rounding } from "@pgfixed/sql";
import * as fragments from "@pgfixed/sql";
import { valueScale } from "@pgfixed/sql/internal";
import { type SQL, sql } from "drizzle-orm";
import { type Expression, type NullIn, readAs, readRounded, toChunk, toSql } from "./expression.ts";
import { hasArithmetic, noFloat } from "./hidden-rounding.ts";
import { parse } from "./syntax.ts";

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
  const fragment = fragments.divide(toChunk(dividend), toChunk(divisor), options);
  return readRounded(fragment, options.scale);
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
  return readRounded(fragments.round(toChunk(value), options), options.scale);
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
  const chunk = toChunk(value);
  const computes = hasArithmetic(parse(sql`${chunk}`) ?? []);
  const fragment = fragments.exact(computes ? noFloat(chunk) : chunk, type, options);
  const scale = valueScale(type);
  return scale === undefined ? readAs(toSql(fragment), scale) : readRounded(fragment, scale);
}
