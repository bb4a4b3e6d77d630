import { describe, fail } from "@pgfixed/core/internal";
import { holdsAmounts } from "../amounts.ts";
import { byTable, type Column, findTable, readColumns } from "../catalog.ts";
import { describeType } from "../column-type.ts";
import type { Connection } from "../connection.ts";
import { limitOf, type Risk, risksOf } from "./risks.ts";
import { measure, type Usage } from "./usage.ts";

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
 * Lists the columns that hold amounts, with what their values use, reading each table once.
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
  const candidates = await chooseColumns(connection, options.tables ?? []);
  const tables = byTable(candidates.filter(({ name, type }) => holdsAmounts(name, type)));
  const columns: AuditedColumn[] = [];
  for (const [done, table] of tables.entries()) {
    onTable?.(done, tables.length);
    const [first, ...others] = table.filter((column) => column.readable);
    const usages = first ? await measure(connection, [first, ...others], sample) : [];
    columns.push(
      ...table.map((column) =>
        describeColumn(column, column.readable ? usages.shift() : undefined),
      ),
    );
  }
  const ok = columns.every(({ risks }) => risks.every(({ level }) => level === "note"));
  return { ok, columns };
}

async function chooseColumns(connection: Connection, tables: readonly string[]): Promise<Column[]> {
  const stores = ({ tableKind }: Column): boolean =>
    tableKind === "table" || tableKind === "partitioned";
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

function describeColumn(column: Column, usage: Usage | undefined): AuditedColumn {
  const limit = limitOf(column);
  return {
    column: column.label,
    type: describeType({ ...column.type, strict: false }),
    strict: column.type.strict,
    usage,
    headroom: limit && usage && `${limit}`.search(/^0|\.|$/) - usage.digits,
    risks: risksOf(column, usage),
  };
}
