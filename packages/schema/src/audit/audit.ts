import { describe, fail } from "@pgfixed/core/internal";
import { holdsAmounts } from "../amounts.ts";
import { byTable, type Column, findColumn, findTable, readColumns } from "../catalog.ts";
import { describeType } from "../column-type.ts";
import type { Connection } from "../connection.ts";
import { pinned } from "../pinned.ts";
import { currencyColumn, currencyRisk } from "./currencies.ts";
import { numericRanges } from "./ranges.ts";
import { limitOf, type Risk, risksOf } from "./risks.ts";
import { measure, rowsOf, type Usage } from "./usage.ts";

/**
 * Which tables an audit reads, and how much of each.
 *
 * ```ts
 * const options: AuditOptions = { tables: ["invoice", "billing.entry"], sample: 100_000 };
 * ```
 */
export interface AuditOptions {
  /** By default, every table but those of Postgres and its extensions. */
  readonly tables?: readonly string[] | undefined;
  /** Floats and integers to list as well, whose names do not suggest money: `TABLE.COLUMN`. */
  readonly columns?: readonly string[] | undefined;
  /** Read about this many rows of a table that has more. */
  readonly sample?: number | undefined;
  /** Called before each table is read. */
  readonly onTable?: ((done: number, total: number) => void) | undefined;
}

/**
 * A column that holds amounts.
 *
 * ```ts
 * declare const found: AuditedColumn;
 * console.log(found.column, found.type, found.usage?.scale, found.headroom);
 * ```
 */
export interface AuditedColumn {
  readonly column: string;
  readonly type: string;
  readonly strict: boolean;
  /** `undefined` where this role may not read the column. */
  readonly usage: Usage | undefined;
  /** The digits before the point that the type has and no value uses; `undefined` with no limit. */
  readonly headroom: number | undefined;
  readonly risks: readonly Risk[];
}

/**
 * The columns that hold amounts, and whether all are free of risks.
 *
 * ```ts
 * declare const report: AuditReport;
 * process.exitCode = report.ok ? 0 : 1;
 * ```
 */
export interface AuditReport {
  readonly ok: boolean;
  readonly columns: readonly AuditedColumn[];
}

/**
 * Lists the columns that hold amounts, with what their values use.
 *
 * ```ts
 * declare const connection: Connection;
 * const { columns } = await audit(connection);
 * console.log(columns.flatMap((column) => column.risks));
 * ```
 */
export async function audit(
  connection: Connection,
  options: AuditOptions = {},
): Promise<AuditReport> {
  const { sample, onTable } = options;
  if (sample !== undefined && !(Number.isSafeInteger(sample) && sample > 0)) {
    fail("INVALID_ARGUMENT", `sample is a number of rows, 1 or more, not ${describe(sample)}.`);
  }
  const named = await namedColumns(connection, options.columns ?? []);
  const isNamed = ({ label }: Column): boolean => named.some((column) => column.label === label);
  const chosen = await chooseColumns(connection, options.tables ?? []);
  const all = [...chosen, ...named.filter(({ label }) => !chosen.some((it) => it.label === label))];
  const reader = pinned(connection);
  const ranges = await numericRanges(reader, all);
  const odd = all.find((it) => isNamed(it) && !ranges.has(it) && /text|other/.test(it.type.kind));
  if (odd)
    fail("INVALID_ARGUMENT", `${odd.label} is ${odd.type.sql}, which is not a type of number.`);
  const listed = (column: Column): boolean =>
    holdsAmounts(column.name, column.type) || ranges.has(column) || isNamed(column);

  const tables = byTable(all).filter((table) => table.some(listed));
  const columns: AuditedColumn[] = [];
  for (const [done, table] of tables.entries()) {
    onTable?.(done, tables.length);
    const readable = table.filter((column) => listed(column) && column.readable);
    const rows = await rowsOf(reader, table[0], readable.length > 0 ? sample : undefined);
    const usages = readable.length > 0 ? await measure(reader, readable, rows, ranges) : [];
    for (const column of table.filter(listed)) {
      const usage = usages[readable.indexOf(column)];
      const currency = usage?.scale ? currencyColumn(column, table, isNamed(column)) : undefined;
      const more = currency ? await currencyRisk(reader, column, currency, rows) : [];
      columns.push(describeColumn(column, usage, more));
    }
  }
  const ok = columns.every(({ risks }) => risks.every(({ level }) => level === "note"));
  return { ok, columns };
}

function stores({ tableKind }: Column): boolean {
  return tableKind === "table" || tableKind === "partitioned";
}

async function namedColumns(connection: Connection, names: readonly string[]): Promise<Column[]> {
  const columns = new Map<string, Column>();
  for (const name of names) {
    const column = await findColumn(connection, name);
    if (!stores(column))
      fail("INVALID_ARGUMENT", `${name} is not a column of a table. Audit its source.`);
    columns.set(column.label, column);
  }
  return [...columns.values()];
}

async function chooseColumns(connection: Connection, tables: readonly string[]): Promise<Column[]> {
  // A partition's rows are read through its parent.
  if (tables.length === 0)
    return (await readColumns(connection)).filter((column) => stores(column) && !column.partition);
  const chosen = new Map<string, Column>();
  for (const name of tables) {
    const columns = await findTable(connection, name);
    if (!columns.every(stores))
      fail("INVALID_ARGUMENT", `${name} stores no rows of its own. Audit the tables under it.`);
    for (const column of columns) chosen.set(column.label, column);
  }
  return [...chosen.values()];
}

function describeColumn(column: Column, usage: Usage | undefined, more: Risk[]): AuditedColumn {
  const limit = limitOf(column);
  return {
    column: column.label,
    type: describeType({ ...column.type, strict: false }),
    strict: column.type.strict,
    usage,
    headroom: limit && usage && `${limit}`.search(/^0|\.|$/) - usage.digits,
    risks: [...more, ...risksOf(column, usage)],
  };
}
