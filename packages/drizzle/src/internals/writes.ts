// Uses the values that Drizzle's builders hand to the dialect, and a table's column map, because
// there is no public place from which to see a write together with its column.
//
// A plain value for a Fixed column is checked as it is encoded, and its statement is never parsed.
// Any other value that could lose a digit gets a flag, which has the engine judge the statement.
import { kindOf } from "@pgfixed/guard/internal";
import { type NumericColumn, printArrayText } from "@pgfixed/sql/internal";
import {
  type Column,
  isSQLWrapper,
  Param,
  Placeholder,
  type SQLWrapper,
  sql,
  type Table,
} from "drizzle-orm";
import { holdsFixed } from "../parameters.ts";
import { encodeCell, noteComputed } from "../recording.ts";
import { chunksIn, textOf } from "./chunks.ts";
import { contentsOf } from "./column.ts";
import type { Declaration } from "./declarations.ts";
import { is } from "./is.ts";
import { TemplateText } from "./template-text.ts";

export type Row = Record<string, unknown>;

/** A table that has Fixed, float or money columns, prepared for writing. */
export interface Writable {
  /** Stands in for the table. Its Fixed columns take every value for a write. */
  readonly table: Table;
  /** `row` with each value for such a column flagged, or bound so that it will be checked. */
  row(row: Row): Row;
  /** The flag for a statement that may write to any of its columns. */
  readonly flag: SQLWrapper;
  readonly hasFixed: boolean;
}

interface Slot {
  readonly key: string;
  readonly column: Column;
  readonly isFixed: boolean;
  readonly flag: SQLWrapper;
}

const COLUMNS = Symbol.for("drizzle:Columns");

// An array column's own encoder would print a Fixed before the engine saw it.
const KEEPING_FIXED = {
  mapToDriverValue: (value: unknown) =>
    Array.isArray(value) && !holdsFixed(value) ? printArrayText(value, String) : value,
};

/** Prepares `table`, or gives `undefined` if none of its columns could round a `Fixed`. */
export function writable(table: Table, declaration: Declaration): Writable | undefined {
  const columns: Record<string, Column> = Reflect.get(table, COLUMNS);
  const slots = Object.entries(declaration.columns).flatMap(([key, declared]): Slot[] => {
    const column = columns[key] as Column;
    const { type } = contentsOf(column) ?? {};
    if (!type && !/^(?:float|money)$/.test(kindOf(declared))) return [];
    const slot = { key, column, isFixed: !!type, flag: flagOf(table, !!type) };
    const target = type && { name: declared.label as string, type };
    slot.column = standIn(column, target, (value) => cellOf(value, slot));
    return [slot];
  });
  const first = slots.find((slot) => slot.isFixed) ?? slots[0];
  if (!first) return undefined;

  const standIns = Object.fromEntries(slots.map(({ key, column }) => [key, column]));
  return {
    table: Object.create(table, { [COLUMNS]: { value: { ...columns, ...standIns } } }),
    row(row) {
      let copy: Row | undefined;
      for (const slot of slots) {
        const cell = cellOf(row[slot.key], slot);
        if (cell === row[slot.key]) continue;
        copy ??= { ...row };
        copy[slot.key] = cell;
      }
      return copy ?? row;
    },
    flag: first.flag,
    hasFixed: first.isFixed,
  };
}

/** Whether a value in `set` may go on to another column, as `'note', amount = 1.005` does. */
export function mayAssign(value: unknown): boolean {
  if (is(value, Param) || !isSQLWrapper(value)) return false;
  return chunksIn(value).some((chunk) => textOf(chunk)?.includes("="));
}

/** A chunk that prints nothing, and notes that it was printed. */
function flagOf(table: Table, isFixed: boolean): SQLWrapper {
  const nothing = sql.empty();
  return {
    getSQL() {
      noteComputed({ table, isFixed });
      return nothing;
    },
    shouldOmitSQLParens: () => true,
  };
}

function standIn(
  column: Column,
  target: NumericColumn | undefined,
  toCell: (value: unknown) => unknown,
): Column {
  const checked = (make: (() => unknown) | undefined) => make && (() => toCell(make()));
  return Object.create(column, {
    ...(target && { mapToDriverValue: { value: (value: unknown) => encodeCell(value, target) } }),
    defaultFn: { value: checked(column.defaultFn) },
    onUpdateFn: { value: checked(column.onUpdateFn) },
  });
}

function cellOf(cell: unknown, { column, isFixed, flag }: Slot): unknown {
  // Drizzle 1 binds an insert's plain values later, by the table's columns.
  if (!isSQLWrapper(cell) && (isFixed || !holdsFixed(cell))) return cell;
  const isBound = is(cell, Param);
  const value = isBound ? cell.value : cell;
  const isPlaceholder = is(value, Placeholder);
  if (isSQLWrapper(value) && !isPlaceholder) {
    return sql.fromList([flag, isFixed ? typed(value) : value]);
  }
  if (isFixed) return isBound ? new Param(value, column) : cell;
  if (!isPlaceholder && !holdsFixed(value)) return cell;
  // A custom column's own encoder says what a value means.
  const encoder = column.columnType === "PgCustomColumn" ? column : KEEPING_FIXED;
  return sql`${flag}${new Param(value, encoder)}`;
}

/** A computed value in which each `Fixed` is NUMERIC, whatever stands beside it. */
function typed(value: SQLWrapper): SQLWrapper {
  const template = new TemplateText(value);
  const result = template.bindsFixed ? template.changed([]) : value;
  // A comment at the end of the value would take the statement's `where` with it.
  return template.text.includes("--") ? sql`${result}\n` : result;
}
