import { type Numeric, numeric, type RoundingMode } from "@pgfixed/core";
import { checkMode, describe, fail } from "@pgfixed/core/internal";
import { parseNumericType } from "@pgfixed/sql/internal";
import type { Column } from "../catalog.ts";
import { type ColumnType, describeType, numericColumnType } from "../column-type.ts";

/**
 * What a column is to become.
 *
 * ```ts
 * const options: MigrationOptions = { to: numeric(19, 4), minorUnits: 2, strict: true };
 * ```
 */
export interface MigrationOptions {
  /** The new type, or its SQL. For a column of arrays, the type of an element. */
  readonly to: Numeric | string;
  /** How to round a value that does not fit. Without a mode, such a value stops the migration. */
  readonly rounding?: RoundingMode | undefined;
  /** The decimals that an integer column implies: 2 where it counts cents. */
  readonly minorUnits?: number | undefined;
  /** Makes the server refuse, rather than round, what any client writes that does not fit. */
  readonly strict?: boolean | undefined;
  /** `true` forces the online route and `false` rules it out. By default the table's size decides. */
  readonly online?: boolean | undefined;
}

/** One column's change of type, with the options checked. */
export interface Change {
  readonly column: Column;
  readonly to: Numeric;
  readonly target: ColumnType;
  readonly rounding: RoundingMode | undefined;
  readonly minorUnits: number;
  readonly online: boolean | undefined;
}

/** Checks the options against the column. */
export function toChange(column: Column, options: MigrationOptions): Change {
  const { rounding, online, strict = false } = options ?? {};
  checkMode(rounding);
  const minorUnits = integerOption("minorUnits", options?.minorUnits ?? 0, 0, 1000);
  const to = targetType(column, options?.to);
  if (strict && to.scale === undefined) {
    fail(
      "INVALID_ARGUMENT",
      "A strict column needs a precision and a scale, as in numeric(19,2), not bare numeric.",
    );
  }
  const target = numericColumnType(to, { array: column.type.array, strict });
  return { column, to, target, rounding, minorUnits, online };
}

/** Whether the column has the new type already. */
export function isDone({ column: { type }, target }: Change): boolean {
  const same = type.kind === "numeric" && describeType(type) === describeType(target);
  return same && type.domain === target.domain;
}

/** `value`, if it is an integer within the bounds. */
export function integerOption(name: string, value: number, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  fail(
    "INVALID_ARGUMENT",
    `${name} is an integer from ${least} to ${most}, not ${describe(value)}.`,
  );
}

function targetType(column: Column, to: Numeric | string): Numeric {
  const text = typeof to === "string" ? to : to?.sql;
  const element = column.type.array ? text?.replace(/\[\]\s*$/, "") : text;
  const type = element === undefined ? undefined : parseNumericType(element);
  if (type) return type;
  fail(
    "INVALID_ARGUMENT",
    `The new type of ${column.label} must be a NUMERIC such as ${numeric(19, 4).sql}, ` +
      `not ${describe(to)}.`,
  );
}
