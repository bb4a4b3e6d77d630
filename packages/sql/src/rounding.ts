import type { RoundingMode } from "@pgfixed/core";
import { checkMode, checkScale } from "@pgfixed/core/internal";
import { type Fragment, isLong, operand, sql } from "./fragment.ts";
import { failureMarker } from "./markers.ts";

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
  /** Write each operand once, in slower SQL. An adapter sets it for a long or a volatile operand. */
  readonly once?: boolean | undefined;
}

/** Past this scale, Postgres's `round(x, scale)` and `trunc(x, scale)` are not to be relied on. */
export const MAX_PLACES = 1000;

/**
 * `value` at another scale, in any mode.
 *
 * ```ts
 * render(round("amount", { scale: 2, rounding: "halfEven" }), quoteName);
 * ```
 */
export function round<T>(value: T, options: Rounding): Fragment<T> {
  const scale = checkScale(options?.scale);
  const { rounding } = options;
  checkMode(rounding);
  const x = operand(value);
  // Unlike `*`, the function refuses a float.
  const units = sql`numeric_mul(${x}, 1e${scale})`;
  if (scale > MAX_PLACES) return fromUnits(units, options);

  const [truncated, nearest] = [sql`trunc(${x}, ${scale})`, sql`round(${x}, ${scale})`];
  if (rounding === "trunc") return truncated;
  if (rounding === "halfExpand") return nearest;
  if (options.once ?? isLong(value)) return fromUnits(units, options);

  // Only a value with one more decimal can be a tie, and `min_scale` is much cheaper than `mod`.
  const exceptTies = (period: number, rest: number): Fragment<T> => {
    const tie = sql`abs(mod(${x}, ${period}e-${scale})) = ${rest}e-${scale}`;
    return sql`(case when min_scale(${x}) = ${scale + 1} and ${tie} then ${truncated} else ${nearest} end)`;
  };
  switch (rounding) {
    case "halfEven":
      return exceptTies(2, 0.5);
    case "halfOdd":
      return exceptTies(2, 1.5);
    case "halfTrunc":
      return exceptTies(1, 0.5);
    case "expand":
      return sql`(sign(${units}) * ceil(abs(${units})) * 1e-${scale})`;
    default:
      return fromUnits(units, options);
  }
}

// These modes need two looks at the value. A pattern takes both at once: it changes the decimals
// so that `round`, which goes half away from zero, gives the mode's result.
const TIES = {
  halfEven: ["(?<=[02468])[.]50*$", ""],
  halfOdd: ["(?<=[13579])[.]50*$", ""],
  halfTrunc: ["[.]50*$", ""],
  expand: ["[.]0*[1-9].*", ".5"],
} as const;

/** Whether a pattern is one with which a helper rounds. */
export function isTiePattern(pattern: string): boolean {
  return Object.values(TIES).some(([known]) => known === pattern);
}

/** Rounds a count of units to a whole one, and gives it its scale. It writes `units` once. */
export function fromUnits<T>(units: Fragment<T>, options: Rounding): Fragment<T> {
  return sql`(${wholeUnits(units, options)} * 1e-${options.scale})`;
}

function wholeUnits<T>(units: Fragment<T>, { rounding, scale, column }: Rounding): Fragment<T> {
  switch (rounding) {
    case "trunc":
      return sql`trunc(${units})`;
    case "halfExpand":
      return sql`round(${units})`;
    case "floor":
      return sql`floor(${units})`;
    case "ceil":
      return sql`ceil(${units})`;
    case "halfCeil":
      return sql`floor(${units} + 0.5)`;
    case "halfFloor":
      return sql`ceil(${units} - 0.5)`;
    case undefined: {
      const marker = failureMarker("inexact", column, scale);
      return sql`trunc(regexp_replace(${units}::text, '.*[.]0*[1-9].*', ${marker})::numeric)`;
    }
    default: {
      const [pattern, replacement] = TIES[rounding];
      return sql`round(regexp_replace(${units}::text, '${pattern}', '${replacement}')::numeric)`;
    }
  }
}
