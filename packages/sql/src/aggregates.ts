import { checkScale } from "@pgfixed/core/internal";
import { asNumeric, quotient } from "./division.ts";
import { type Fragment, operand, sql } from "./fragment.ts";
import { inOneCurrency } from "./one-currency.ts";
import type { Rounding } from "./rounding.ts";

/**
 * Which rows an aggregate sees, as the adapter's own expressions.
 *
 * ```ts
 * render(sum("amount", { filter: "amount > 0", over: "order by id" }), String);
 * ```
 */
export interface AggregateOptions<T> {
  /** The condition of `filter (where …)`. */
  readonly filter?: T | undefined;
  /** What goes between the parentheses of `over (…)`. */
  readonly over?: T | undefined;
  /** The column of each row's currency. Rows that mix two fail as `CURRENCY_MISMATCH`. */
  readonly currency?: T | undefined;
}

/**
 * An aggregate's options where its result keeps the operand's scale.
 *
 * ```ts
 * render(sum("amount", { scale: 2 }), quoteName);
 * ```
 */
export interface ScaledAggregateOptions<T> extends AggregateOptions<T> {
  /** The declared scale, where known. The result is padded to it, and never cut. */
  readonly scale?: number | undefined;
}

/**
 * The sum, or NULL over no rows.
 *
 * ```ts
 * render(sum("amount"), quoteName);
 * ```
 */
export function sum<T>(value: T, options: ScaledAggregateOptions<T> = {}): Fragment<T> {
  return scaled("sum", operand(value), options);
}

/**
 * The least value, or NULL over no rows.
 *
 * ```ts
 * render(min("amount"), quoteName);
 * ```
 */
export function min<T>(value: T, options: ScaledAggregateOptions<T> = {}): Fragment<T> {
  return scaled("min", operand(value), options);
}

/**
 * The greatest value, or NULL over no rows.
 *
 * ```ts
 * render(max("amount"), quoteName);
 * ```
 */
export function max<T>(value: T, options: ScaledAggregateOptions<T> = {}): Fragment<T> {
  return scaled("max", operand(value), options);
}

/**
 * The sum, or zero over no rows. No row is there to give that zero a scale, so the caller does.
 *
 * ```ts
 * render(total("amount", { scale: 2 }), quoteName);
 * ```
 */
export function total<T>(
  value: T,
  options: AggregateOptions<T> & { readonly scale: number | undefined },
): Fragment<T> {
  const x = operand(value);
  const result = atScale(sql`coalesce(${aggregate("sum", x, options)}, 0)`, options.scale);
  return unmixed(result, x, options);
}

/**
 * The exact sum of `a * b`, or NULL over no rows.
 *
 * ```ts
 * render(sumProduct("unit_price", "quantity"), quoteName);
 * ```
 */
export function sumProduct<T>(a: T, b: T, options: ScaledAggregateOptions<T> = {}): Fragment<T> {
  return scaled("sum", product(a, b), options);
}

/**
 * The mean, rounded once, or NULL over no rows.
 *
 * ```ts
 * render(avg("amount", { scale: 2, rounding: "halfEven" }), quoteName);
 * ```
 */
export function avg<T>(value: T, options: Rounding & AggregateOptions<T>): Fragment<T> {
  const x = operand(value);
  const mean = quotient(aggregate("sum", x, options), aggregate("count", x, options), options);
  return unmixed(mean, x, options);
}

/**
 * The weighted mean of the rows that have both a value and a weight, rounded once. It is NULL
 * where their weights add up to zero.
 *
 * ```ts
 * render(weightedAvg("price", "quantity", { scale: 4, rounding: "halfEven" }), quoteName);
 * ```
 */
export function weightedAvg<T>(
  value: T,
  weight: T,
  options: Rounding & AggregateOptions<T>,
): Fragment<T> {
  // The weight, or NULL where the value is. Postgres 14 would not send a `case` to a shard.
  const counted = sql`${asNumeric(operand(weight))} + (0 * ${asNumeric(operand(value))})`;
  const weights = sql`nullif(${aggregate("sum", counted, options)}, 0.0)`;
  const mean = quotient(aggregate("sum", product(value, weight), options), weights, options);
  return unmixed(mean, counted, options);
}

// Two integers would overflow their own type.
function product<T>(a: T, b: T): Fragment<T> {
  return sql`${asNumeric(operand(a))} * ${operand(b)}`;
}

function scaled<T>(
  name: string,
  argument: Fragment<T>,
  options: ScaledAggregateOptions<T>,
): Fragment<T> {
  return unmixed(atScale(aggregate(name, argument, options), options.scale), argument, options);
}

// A row whose `argument` is NULL adds nothing to the result, so its currency does not matter.
function unmixed<T>(
  result: Fragment<T>,
  argument: Fragment<T>,
  options: AggregateOptions<T>,
): Fragment<T> {
  if (options.currency === undefined) return result;
  return inOneCurrency(result, operand(options.currency), (name, currency) =>
    aggregate(name, currency, options, sql`(${argument}) is not null`),
  );
}

function aggregate<T>(
  name: string,
  argument: Fragment<T>,
  { filter, over }: AggregateOptions<T> = {},
  condition?: Fragment<T>,
): Fragment<T> {
  if (filter !== undefined) {
    condition = condition ? sql`${operand(filter)} and ${condition}` : operand(filter);
  }
  const filtered = condition ? sql` filter (where ${condition})` : "";
  const windowed = over === undefined ? "" : sql` over ${operand(over)}`;
  return sql`pg_catalog.${name}(${argument})${filtered}${windowed}`;
}

// A strict column keeps each value's scale as written. Trimming and padding changes no digit.
function atScale<T>(result: Fragment<T>, scale: number | undefined): Fragment<T> {
  if (scale === undefined) return asNumeric(result);
  return sql`(trim_scale(${result}) + 0e-${checkScale(scale)})`;
}
