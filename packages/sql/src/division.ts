import { checkMode, checkScale } from "@pgfixed/core/internal";
import { type Fragment, isLong, operand, sql } from "./fragment.ts";
import { failureMarker } from "./markers.ts";
import { fromUnits, MAX_PLACES, type Rounding } from "./rounding.ts";

/**
 * `dividend / divisor`, rounded once.
 *
 * ```ts
 * render(divide("amount", "quantity", { scale: 2, rounding: "halfEven" }), quoteName);
 * ```
 */
export function divide<T>(dividend: T, divisor: T, options: Rounding): Fragment<T> {
  const once = options?.once ?? (isLong(dividend) || isLong(divisor));
  return quotient(operand(dividend), operand(divisor), { ...options, once });
}

/**
 * Makes an integer or an untyped parameter `numeric`. Unlike a cast, which keeps 15 digits of a
 * float, it refuses one.
 */
export function asNumeric<T>(value: Fragment<T>): Fragment<T> {
  return sql`numeric_uplus(${value})`;
}

// With each operand written once there is no remainder to look at. These further digits stand in for
// it: a quotient that is not exact, or not a tie, shows it within as many digits as its divisor has.
const FURTHER_DIGITS = 500;

/** Postgres's `/` rounds before we could, so this works on integers, with `div` and `mod`. */
export function quotient<T>(n: Fragment<T>, d: Fragment<T>, options: Rounding): Fragment<T> {
  const scale = checkScale(options?.scale);
  const { rounding } = options;
  checkMode(rounding);
  const cutAt = (places: number): Fragment<T> => sql`div(${n} * 1e${places}, ${d})`;
  const atScale = (units: Fragment<T>): Fragment<T> => sql`(${units} * 1e-${scale})`;
  const truncated = atScale(cutAt(scale));
  const nearest =
    scale > MAX_PLACES
      ? atScale(sql`round(${cutAt(scale + 1)} * 0.1)`)
      : sql`round(${cutAt(scale + 1)} * 1e-${scale + 1}, ${scale})`;
  if (rounding === "trunc") return truncated;
  if (rounding === "halfExpand") return nearest;
  if (options.once) {
    return fromUnits(sql`(${cutAt(scale + FURTHER_DIGITS)} * 1e-${FURTHER_DIGITS})`, options);
  }

  const remainder = sql`mod(${n} * 1e${scale}, ${d})`;
  // `sign` of an integer is a float.
  const divisor = asNumeric(d);
  const droppedSign = sql`(sign(${remainder}) * sign(${divisor}))`;
  const doubled = sql`mod(${n} * 2e${scale}, 2e0 * ${d})`;
  // Whether the quotient's units, counted in ones or in twos, have this fraction.
  const endsIn = (per: 1 | 2, fraction: number): Fragment<T> =>
    sql`abs(mod(${n} * ${1 / per}e${scale}, ${d})) = abs(${d} * ${fraction})`;
  // The other half modes differ from halfExpand only in the ties that go toward zero.
  const exceptTies = (tie: Fragment<T>): Fragment<T> =>
    sql`(case when ${tie} then ${truncated} else ${nearest} end)`;
  switch (rounding) {
    case "expand":
      return atScale(sql`(${cutAt(scale)} + ${droppedSign})`);
    case "floor":
      return atScale(sql`floor(${cutAt(scale)} + (${droppedSign} * 0.5))`);
    case "ceil":
      return atScale(sql`ceil(${cutAt(scale)} + (${droppedSign} * 0.5))`);
    case "halfTrunc":
      return exceptTies(endsIn(1, 0.5));
    case "halfFloor":
      return exceptTies(sql`${doubled} = ${divisor}`);
    case "halfCeil":
      return exceptTies(sql`${doubled} + ${divisor} = 0`);
    case "halfEven":
      return exceptTies(endsIn(2, 0.25));
    case "halfOdd":
      return exceptTies(endsIn(2, 0.75));
    case undefined: {
      const marker = failureMarker("inexact", options.column, scale);
      const digits = sql`case when ${remainder} <> 0 then ${marker} else ${cutAt(scale)}::text end`;
      return atScale(sql`(${digits})::numeric`);
    }
  }
}
