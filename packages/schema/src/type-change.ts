import type { Numeric, RoundingMode } from "@pgfixed/core";
import { fail } from "@pgfixed/core/internal";
import { render, round } from "@pgfixed/sql";
import { quoteLiteral } from "@pgfixed/sql/internal";
import { type ColumnType, describeType } from "./column-type.ts";

// Decimal text that every supported server reads alike, and that cannot overflow `numeric`.
const DECIMAL_TEXT =
  "^[ \t\r\n]*[-+]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][-+]?[0-9]{1,4})?[ \t\r\n]*$";
const MAX_TEXT_LENGTH = 6000;

/** Whether `alter column … type`, with no `using`, changes the catalog and no row. */
export function isInstant(from: ColumnType, to: ColumnType): boolean {
  const named = from.sql === to.sql && from.domain === to.domain;
  if (named && describeType(from) === describeType(to)) return true;
  if (from.base !== to.base || from.array !== to.array || to.constrained) return false;
  if (from.array && (from.domain || to.domain)) return false;
  const [before, after] = [from.numeric, to.numeric];
  if (!before || !after) return from.kind !== "text" && from.kind !== "other";
  if (after.precision === undefined) return true;
  // A domain's column, or a strict one, has no type modifier of its own to compare.
  if (from.domain || from.strict || from.array || before.precision === undefined) return false;
  return after.scale === before.scale && after.precision >= before.precision;
}

/** Whether `to` holds every finite value that `from` can. */
export function holdsAll(from: Numeric, to: Numeric): boolean {
  if (to.precision === undefined || to.scale === undefined) return true;
  if (from.precision === undefined || from.scale === undefined) return false;
  return to.scale >= from.scale && to.precision - to.scale >= from.precision - from.scale;
}

/**
 * SQL for the exact value of `expression` as bare `numeric`, or `numeric[]` for an array. It has no
 * subquery, so it is valid in `using`. A float needs `PINNED_SETTINGS`. Text that is no number
 * fails the statement, so guard it with `isDecimalTextSql`.
 */
export function exactValueSql(expression: string, from: ColumnType, minorUnits = 0): string {
  if (from.kind === "other") {
    fail("INVALID_ARGUMENT", `${from.sql} is not a NUMERIC, float, money, integer or text type.`);
  }
  // A float's own cast keeps 15 digits. Money's text depends on the locale, but its cast is exact.
  const source = from.kind === "float" ? `(${expression})::text` : `(${expression})`;
  if (!from.array)
    return minorUnits ? `(${source}::numeric * 1e${-minorUnits})` : `${source}::numeric`;
  if (!minorUnits) return `${source}::numeric[]`;
  // Giving each element an exponent in the array's text keeps its dimensions and bounds.
  const text = `${source}::numeric[]::text`;
  return `regexp_replace(${text}, '(?<=[0-9])(?=[,}])', 'e${-minorUnits}', 'g')::numeric[]`;
}

/** SQL for whether one text value is a plain decimal: no grouping, no currency, no NaN. */
export function isDecimalTextSql(expression: string): string {
  const text = `(${expression})::text collate "C"`;
  const pattern = quoteLiteral(DECIMAL_TEXT.replaceAll("\t\r\n", "\\t\\r\\n"));
  return `(${text} ~ ${pattern} and length(${text}) <= ${MAX_TEXT_LENGTH})`;
}

/** SQL for whether one `numeric` value is neither NaN nor an infinity. */
export function isFiniteSql(value: string): string {
  // Postgres 14 to 18 fail on `is not null` in the `using` of a partitioned table.
  return `(num_nulls(scale(${value})) = 0)`;
}

/** SQL for one `numeric` value at a scale, which may be negative. NaN and infinities stay. */
export function roundedSql(value: string, scale: number, rounding: RoundingMode): string {
  if (rounding === "halfExpand") return `round(${value}, ${scale})`;
  const shift = Math.min(scale, 0);
  const shifted = shift ? `(${value}) * 1e${shift}` : value;
  const rounded = render(round(shifted, { scale: scale - shift, rounding }), String);
  const result = shift ? `${rounded} * 1e${-shift}` : rounded;
  return `(case when ${isFiniteSql(value)} then ${result} else ${value} end)`;
}
