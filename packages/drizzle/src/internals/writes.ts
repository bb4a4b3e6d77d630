// Uses the values that Drizzle's builders hand to the dialect, and a table's column map, because
// there is no public place from which to see a write together with its column.
import { encodeWrite } from "@pgfixed/sql/internal";
import {
  Column,
  getTableName,
  is,
  isSQLWrapper,
  Param,
  Placeholder,
  SQL,
  Subquery,
  sql,
  Table,
} from "drizzle-orm";
import { checkedValue, type Destination } from "../computed-value.ts";
import { contentsOf } from "./column.ts";

export type Row = Record<string, unknown>;

/** A table that has Fixed columns, prepared for writing. */
export interface Writable {
  /** Stands in for the table. Its Fixed columns take every value for a write. */
  readonly table: Table;
  /** `row` with each value for a Fixed column checked, or bound so that it will be. */
  row(row: Row): Row;
  /** The select builder of an `insert … select`, with each Fixed column's source checked. */
  select(select: SelectBuilder): SelectBuilder;
}

export interface SelectBuilder {
  readonly config: {
    readonly fields: Row;
    readonly setOperators: readonly { readonly rightSelect: SelectBuilder }[];
  };
}

interface Slot {
  readonly key: string;
  readonly column: Column;
  readonly destination: Destination;
}

const COLUMNS = Symbol.for("drizzle:Columns");
const ORIGINAL_NAME = Symbol.for("drizzle:OriginalName");
const IS_ALIAS = Symbol.for("drizzle:IsAlias");
const ORIGINAL_COLUMN = Symbol.for("drizzle:OriginalColumn");

/** Prepares `table`, or gives `undefined` if it has no Fixed column. */
export function writable(
  table: Table,
  nameOf: (column: Column) => string,
  allowed: boolean,
): Writable | undefined {
  const columns: Record<string, Column> = Reflect.get(table, COLUMNS);
  const tableName = getTableName(table);
  const scope = {
    allowed,
    trusts: (column: Column) => isOfTable(column) || getTableName(tableOf(column)) === tableName,
    resolve: (path: readonly string[]) =>
      path.length === 1 || (path.length === 2 && ["excluded", tableName].includes(path[0] ?? ""))
        ? Object.values(columns).find((column) => nameOf(column) === path.at(-1))
        : undefined,
  };
  const slots = Object.entries(columns).flatMap(([key, column]): Slot[] => {
    const { type, array = false } = contentsOf(column) ?? {};
    if (!type) return [];
    const target = { name: `${Reflect.get(table, ORIGINAL_NAME)}.${nameOf(column)}`, type };
    const destination = { ...scope, target, array };
    return [{ key, column: writeColumn(column, destination), destination }];
  });
  if (slots.length === 0) return undefined;

  const standIns = Object.fromEntries(slots.map(({ key, column }) => [key, column]));
  return {
    table: Object.create(table, { [COLUMNS]: { value: { ...columns, ...standIns } } }),
    row: (row) => checkedRow(row, slots),
    select: (select) => checkedSelect(select, slots, nameOf),
  };
}

function writeColumn(column: Column, destination: Destination): Column {
  const checked = (make: (() => unknown) | undefined) =>
    make &&
    (() => {
      const value = make();
      return is(value, SQL) ? checkedValue(value, destination) : value;
    });
  return Object.create(column, {
    mapToDriverValue: { value: (value: unknown) => encodeWrite(value, destination.target) },
    defaultFn: { value: checked(column.defaultFn) },
    onUpdateFn: { value: checked(column.onUpdateFn) },
  });
}

function checkedRow(row: Row, slots: readonly Slot[]): Row {
  let copy: Row | undefined;
  for (const { key, column, destination } of slots) {
    const cell = row[key];
    // Drizzle 1 binds an insert's plain values later, by the table's columns.
    if (!isSQLWrapper(cell)) continue;
    // `is` is slow to say no, so the usual case is asked first.
    const isBound = is(cell, Param);
    if (!isBound && is(cell, Placeholder)) continue;
    const value = isBound ? cell.value : cell;
    const isComputed = isSQLWrapper(value) && !is(value, Placeholder);
    copy ??= { ...row };
    copy[key] = isComputed ? checkedValue(sql`${value}`, destination) : new Param(value, column);
  }
  return copy ?? row;
}

function checkedSelect(
  select: SelectBuilder,
  slots: readonly Slot[],
  nameOf: (column: Column) => string,
): SelectBuilder {
  const fields = { ...select.config.fields };
  for (const { key, destination } of slots) {
    const field = fields[key];
    if (field === undefined) continue;
    // In a select, a bare name is not a column of the table that is written to.
    const scope = { ...destination, trusts: isOfTable, resolve: () => undefined };
    const checked = checkedValue(sourceOf(field), scope);
    // The name stays, for an ORDER BY to find.
    const name = is(field, SQL.Aliased) ? field.fieldAlias : is(field, Column) && nameOf(field);
    fields[key] = sql`${checked}`.as(name || key);
  }
  const setOperators = select.config.setOperators.map((operator) => ({
    ...operator,
    rightSelect: checkedSelect(operator.rightSelect, slots, nameOf),
  }));
  const config = { ...select.config, fields, fieldsFlat: undefined, setOperators };
  return Object.create(select, { config: { value: config } });
}

function sourceOf(field: unknown): SQL {
  if (is(field, SQL.Aliased) && !Reflect.get(field, "isSelectionField")) return field.sql;
  if (!is(field, Column)) return is(field, Subquery) ? sql`(${field._.sql})` : sql`${field}`;
  return sql`${Reflect.get(field, "isAlias") ? Reflect.get(field, ORIGINAL_COLUMN)() : field}`;
}

/** A subquery's or a view's column has the type of its source, which a union need not keep. */
function isOfTable(column: Column): boolean {
  return is(tableOf(column), Table) && !Reflect.get(tableOf(column), IS_ALIAS);
}

function tableOf(column: Column): Table {
  return Reflect.get(column, "table");
}
