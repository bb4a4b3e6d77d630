import { type BoundedNumeric, type Numeric, numeric, type RoundingMode } from "@pgfixed/core";
import { checkMode, describe, fail } from "@pgfixed/core/internal";
import { columnCheckName, parseNumericType } from "@pgfixed/sql/internal";
import { type Column, findColumn } from "../catalog.ts";
import { type ColumnType, describeType, numericColumnType } from "../column-type.ts";
import type { Connection } from "../connection.ts";
import { holdsAll, isInstant } from "../type-change.ts";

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
  /**
   * What makes a strict column so: a `domain` of its own, which is the default, or a `check` on a
   * bare `numeric`, which Prisma and drizzle-kit leave alone. It implies `strict`.
   */
  readonly strictBy?: "domain" | "check" | undefined;
  /** Takes the online route, which moves the column last, though a function may go by position. */
  readonly allowReorder?: boolean | undefined;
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
  readonly allowReorder: boolean;
}

/** A list with at least one member. */
export type Some<T> = readonly [T, ...T[]];

/** Finds the columns, and checks the options against each. */
export async function readChanges(
  connection: Connection,
  columns: readonly string[],
  options: MigrationOptions,
): Promise<Some<Change>> {
  if (!Array.isArray(columns) || columns.length === 0) {
    fail("INVALID_ARGUMENT", `Give a list of columns to migrate, not ${describe(columns)}.`);
  }
  const changes: Change[] = [];
  for (const name of columns) {
    const column = await findColumn(connection, name);
    if (changes.some((change) => change.column.label === column.label)) {
      fail("INVALID_ARGUMENT", `${column.label} is named twice.`);
    }
    changes.push(toChange(column, options));
  }
  return changes as [Change, ...Change[]];
}

function toChange(column: Column, options: MigrationOptions): Change {
  const { rounding, online, strictBy, strict = !!strictBy, allowReorder = false } = options ?? {};
  if (strictBy !== undefined && strictBy !== "domain" && strictBy !== "check") {
    fail("INVALID_ARGUMENT", `strictBy is "domain" or "check", not ${describe(strictBy)}.`);
  }
  checkMode(rounding);
  const minorUnits = integerOption("minorUnits", options?.minorUnits ?? 0, 0, 1000);
  const to = targetType(column, options?.to);
  if (strict && to.scale === undefined) {
    fail(
      "INVALID_ARGUMENT",
      "A strict column needs a precision and a scale, as in numeric(19,2), not bare numeric.",
    );
  }
  const declared = numericColumnType(to, { array: column.type.array, strict });
  const target =
    strict && strictBy === "check"
      ? { ...declared, domain: false, check: columnCheckName(column.name, to as BoundedNumeric) }
      : declared;
  return { column, to, target, rounding, minorUnits, online, allowReorder };
}

/** Whether the change leaves every row as it is stored, so that the catalog alone changes. */
export function touchesNoRow({ column: { type }, to, target, minorUnits }: Change): boolean {
  if (minorUnits > 0) return false;
  if (target.check === undefined) return isInstant(type, target);
  // The column becomes a bare `numeric`, where each value keeps the decimals that it has now.
  const keeps =
    type.numeric && holdsAll(type.numeric, to) && (type.strict || type.numeric.scale === to.scale);
  return !!keeps && isInstant(type, numericColumnType(numeric(), { array: type.array }));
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
