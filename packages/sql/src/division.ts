import type { RoundingMode } from "@pgfixed/core";
import { checkMode, checkScale } from "@pgfixed/core/internal";
import { type Fragment, operand, sql } from "./fragment.ts";
import { quoteLiteral } from "./quoting.ts";
import { inexactMarker } from "./server-error.ts";

/**
 * The scale of a result, and how to get there. With no mode, an inexact result fails the statement.
 *
 * ```ts
 * const cents: Rounding<2> = { scale: 2, rounding: "halfEven" };
 * ```
 */
export interface Rounding<S extends number = number> {
  readonly scale: S;
  readonly rounding?: RoundingMode | undefined;
  /** The name to put in the error of an inexact result, as `table.column`. */
  readonly column?: string | undefined;
}

/**
 * `dividend / divisor`, rounded once.
 *
 * ```ts
 * render(divide("amount", "quantity", { scale: 2, rounding: "halfEven" }), quoteName);
 * ```
 */
export function divide<T>(dividend: T, divisor: T, options: Rounding): Fragment<T> {
  return quotient(operand(dividend), operand(divisor), options);
}

/**
 * `value` at another scale, in any mode.
 *
 * ```ts
 * render(round("amount", { scale: 2, rounding: "halfEven" }), quoteName);
 * ```
 */
export function round<T>(value: T, options: Rounding): Fragment<T> {
  return quotient(operand(value), sql`1`, options);
}

/**
 * Makes an integer or an untyped parameter `numeric`. Unlike a cast, which keeps 15 digits of a
 * float, it leaves a float as it is, for `div` or `trim_scale` to refuse.
 */
export function asNumeric<T>(value: Fragment<T>): Fragment<T> {
  return sql`(${value} * 1e0)`;
}

/** Postgres's `/` rounds before we could, so this works on integers, with `div` and `mod`. */
export function quotient<T>(n: Fragment<T>, divisor: Fragment<T>, options: Rounding): Fragment<T> {
  const scale = checkScale(options?.scale);
  checkMode(options.rounding);
  const units = sql`${n} * 1e${scale}`;
  // `sign` of an integer is a float, and would make the whole result one.
  const d = asNumeric(divisor);
  const rounded = options.rounding
    ? integerQuotient(units, d, options.rounding)
    : exactQuotient(units, d, options);
  return sql`(${rounded} * 1e-${scale})`;
}

function integerQuotient<T>(n: Fragment<T>, d: Fragment<T>, mode: RoundingMode): Fragment<T> {
  const truncated = sql`div(${n}, ${d})`;
  const remainder = sql`mod(${n}, ${d})`;
  const droppedSign = sql`sign(${remainder}) * sign(${d})`;
  const halfExpand = sql`round(div(${n} * 10, ${d}) * 0.1)`;
  // The other half modes differ from halfExpand only in the ties that go toward zero.
  const exceptTies = (tie: Fragment<T>): Fragment<T> =>
    sql`case when ${tie} then ${truncated} else ${halfExpand} end`;

  switch (mode) {
    case "trunc":
      return truncated;
    case "expand":
      return sql`(${truncated} + ${droppedSign})`;
    case "floor":
      return sql`floor(${truncated} + ${droppedSign} * 0.5)`;
    case "ceil":
      return sql`ceil(${truncated} + ${droppedSign} * 0.5)`;
    case "halfExpand":
      return halfExpand;
    case "halfTrunc":
      return exceptTies(sql`2 * abs(${remainder}) = abs(${d})`);
    case "halfFloor":
      return exceptTies(sql`2 * ${remainder} = ${d}`);
    case "halfCeil":
      return exceptTies(sql`-2 * ${remainder} = ${d}`);
    case "halfEven":
      return exceptTies(sql`2 * abs(mod(${n}, 2 * ${d})) = abs(${d})`);
    case "halfOdd":
      return exceptTies(sql`2 * abs(mod(${n}, 2 * ${d})) = 3 * abs(${d})`);
  }
}

function exactQuotient<T>(n: Fragment<T>, d: Fragment<T>, options: Rounding): Fragment<T> {
  const refusal = quoteLiteral(inexactMarker(options.scale, options.column));
  const digits = sql`case when mod(${n}, ${d}) <> 0 then ${refusal} else div(${n}, ${d})::text end`;
  return sql`trunc((${digits})::numeric)`;
}
