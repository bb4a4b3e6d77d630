import type { Numeric } from "@pgfixed/core";
import { describe, fail } from "@pgfixed/core/internal";
import { type Fragment, operand, sql } from "./fragment.ts";
import { unfitMarker } from "./markers.ts";

/**
 * What `exact` is told about the place that the value goes to.
 *
 * ```ts
 * const options: ExactOptions = { column: "account.balance" };
 * ```
 */
export interface ExactOptions {
  /** The name to put in the error, as `table.column`. */
  readonly column?: string | undefined;
  /** Whether the expression is an array, of any depth, to be checked element by element. */
  readonly array?: boolean | undefined;
  /** `false` gives faster SQL, which repeats the expression and takes no float. */
  readonly once?: boolean | undefined;
}

/**
 * The expression's value at the scale of `type`, or a failed statement where a column of that type
 * would round it or could not hold it.
 *
 * ```ts
 * render(exact("balance * rate", numeric(19, 2)), String);
 * ```
 */
export function exact<T>(expression: T, type: Numeric, options: ExactOptions = {}): Fragment<T> {
  if (typeof type?.sql !== "string") {
    fail("INVALID_ARGUMENT", `exact needs a type, such as numeric(19, 2), not ${describe(type)}.`);
  }
  const { precision = 0, scale } = type;
  const x = operand(expression);
  const marker = unfitMarker(type, options.column);
  if (options.once === false && !options.array && scale !== undefined) {
    const limit = `1e${precision - scale}`;
    // Each mention computes the value anew. So `least` makes one that is too large look too fine,
    // and a single test finds both. `abs` would take a parameter with no type for a float.
    const fits =
      scale < 0
        ? sql`mod(${x}, 1e${-scale}) = 0 and abs(${x}) < ${limit}`
        : sql`min_scale(least(numeric_abs(${x}), ${limit} - 1e-${scale + 1})) <= ${scale}`;
    const failure = sql`regexp_replace(${x}::text, '(.*)', ${marker})::numeric`;
    return sql`(case when ${fits} then trunc(${x}, ${scale}) else ${failure} end)`;
  }
  // A pattern spoils the text of an unfit value, so that the cast back fails. Unlike `case`, this
  // evaluates the expression once; unlike a subquery, it leaves aggregates and windows in place.
  const cast = options.array ? "numeric[]" : "numeric";
  // Going through text first keeps every digit of a float.
  const digits = sql`${x}::text::${cast}::text`;
  const checked = sql`regexp_replace(${digits}, '${unfitPattern(type, options.array)}', ${marker})`;
  if (scale === undefined) return sql`${checked}::${cast}`;
  if (options.array) return sql`${checked}::${type.sql}[]`;
  return sql`trunc(${checked}::numeric, ${scale})`;
}

/** Matches a value that does not fit, as its one group. */
export function unfitPattern(type: Numeric, array = false): string {
  if (array) return `(?<=[{,])(?![{}]|NULL|-?${fitting(type)}[,}])([^,}]*)`;
  return `^(?!-?${fitting(type)}$)(.*)`;
}

function fitting({ precision, scale }: Numeric): string {
  if (precision === undefined || scale === undefined) return "[0-9]+(?:[.][0-9]+)?";
  if (scale < 0) return `(?:0|${upTo(precision)}${zeros(-scale)})(?:[.]0*)?`;
  if (scale > precision) return `0(?:[.](?:0*|${zeros(scale - precision)}${upTo(precision)}0*))?`;
  return `${scale === precision ? "0" : upTo(precision - scale)}(?:[.]${upTo(scale)}0*)?`;
}

function upTo(count: number): string {
  return repeated(count, (n) => `[0-9]{0,${n}}`);
}

function zeros(count: number): string {
  return repeated(count, (n) => `0{${n}}`);
}

// Postgres allows no bound over 255 in a pattern.
function repeated(count: number, pattern: (count: number) => string): string {
  return pattern(255).repeat(Math.floor(count / 255)) + pattern(count % 255);
}
