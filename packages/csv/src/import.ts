import type { Fixed } from "@pgfixed/core";
import { abridge, fail } from "@pgfixed/core/internal";
import { BadRowsError } from "./bad-rows.ts";
import { kindOf, readerFor } from "./database/column-readers.ts";
import { prepareConfirmation } from "./database/confirmation.ts";
import { copyRows, placeOfError } from "./database/copy.ts";
import type { Database } from "./database/database.ts";
import { inTransaction, moneyFormat, type Session } from "./database/session.ts";
import { type Column, describeTable, type Table } from "./database/table.ts";
import { type CsvFile, openCsv } from "./file/csv-file.ts";
import { matchColumns, type Wanted } from "./file/names.ts";
import { type Bytes, type CsvSource, openBytes } from "./file/source.ts";
import { notesOn } from "./notes.ts";
import { type CsvOptions, checkOptions } from "./options.ts";
import { type ImportPreview, preview } from "./preview.ts";
import type { Field } from "./rows/layout.ts";
import { RowReader } from "./rows/row-reader.ts";

const TOO_DEEP = "54001";

/**
 * Where to store a file, and how to read it.
 *
 * ```ts
 * const options: ImportOptions = { table: "billing.entry", rounding: "halfEven" };
 * ```
 */
export interface ImportOptions extends CsvOptions {
  readonly table: string;
  /** Checks the file and gives a `preview`, but sends no row to the database. */
  readonly dryRun?: boolean | undefined;
}

/**
 * What an import stored.
 *
 * ```ts
 * declare const result: ImportResult;
 * console.log(`${result.rows} rows, ${result.totals.amount} in all`);
 * ```
 */
export interface ImportResult {
  readonly table: string;
  readonly rows: number;
  /** The total of each amount column, which the database has confirmed. */
  readonly totals: Readonly<Record<string, Fixed>>;
  /** What was detected or left out, in sentences for the person who ran the import. */
  readonly notes: readonly string[];
  /** Only after a dry run, whose count and totals are the file's own. */
  readonly preview?: ImportPreview;
}

/**
 * Streams a file into a table in one transaction. A bad row throws a `BadRowsError`, and then
 * nothing is stored.
 *
 * ```ts
 * import pg from "pg";
 * const { rows, totals } = await importCsv(new pg.Pool(), "statement.csv", { table: "entry" });
 * ```
 */
export async function importCsv(
  database: Database,
  source: CsvSource,
  options: ImportOptions,
): Promise<ImportResult> {
  checkOptions(options);
  const bytes = await openBytes(source);
  try {
    const access = options.dryRun ? "read only" : "read write";
    return await inTransaction(database, access, (session) => load(session, bytes, options));
  } finally {
    await bytes.close();
  }
}

type Target = Field & { readonly target: Column };

async function load(session: Session, bytes: Bytes, options: ImportOptions): Promise<ImportResult> {
  const table = await describeTable(session, options.table);
  const money = await moneyFormat(session);
  const names = table.columns.map(({ name }) => name);
  const file = await openCsv(bytes, wantedFor(table, options), options);
  const notes: string[] = [];
  const fields = matchColumns(file.header, names, options.map).flatMap(({ column, index }) => {
    const target = table.columns[names.indexOf(column)] as Column;
    const label = `${table.name}.${column}`;
    if (target.generated) {
      notes.push(`${label} is generated, so its cells were not read.`);
      return [];
    }
    const reader = readerFor(target, label, money.scale, options);
    // A trigger may fill in what the file leaves empty.
    return [{ column: label, index, reader, required: target.notNull && !table.triggers, target }];
  });
  if (fields.length === 0) fail("INVALID_CSV", "The file has only generated columns.");

  const amounts = fields.filter(({ reader }) => reader.zero).map(({ target }) => target.name);
  const reader = new RowReader(file, fields, options);
  const columns = fields.map(({ target }) => target);
  const shown = options.dryRun ? { preview: await preview(reader, columns) } : undefined;
  if (!shown) {
    const confirm = await prepareConfirmation(session, table, amounts);
    await copyRows(session, table, columns, reader.batches(), money.mark).catch(async (error) => {
      throw (await refusedRow(error, table, file, fields, options)) ?? error;
    });
    await confirm(reader.rows, reader.totals);
  }
  const { rows, totals } = reader;
  return {
    table: table.name,
    rows,
    totals: Object.fromEntries(amounts.map((name, at) => [name, totals[at] as Fixed])),
    notes: [...notesOn(file, reader, options), ...notes],
    ...shown,
  };
}

function wantedFor({ columns }: Table, { map }: CsvOptions): Wanted[] {
  const pairs = map ? Object.entries(map) : columns.map(({ name }) => [name, name] as const);
  return pairs.map(([name, column]) => {
    const target = columns.find((other) => other.name === column);
    return { name, column, kind: target && !target.generated ? kindOf(target) : "other" };
  });
}

// Postgres counts the rows that it was sent. The file is read again to find that row's line.
async function refusedRow(
  error: Error & { detail?: string; code?: string },
  table: Table,
  file: CsvFile,
  fields: readonly Target[],
  options: CsvOptions,
): Promise<BadRowsError | undefined> {
  const place = placeOfError(error, table);
  if (!place) return undefined;
  let before = place.row - 1;
  const again = new RowReader(file, fields, { ...options, onProgress: undefined });
  for await (const sent of again.batches()) {
    const record = sent[before]?.record;
    before -= sent.length;
    if (!record) continue;
    const { line, cells } = record;
    const index = fields.find(({ target }) => target.name === place.column)?.index;
    const text = abridge(cells[index ?? -1] ?? cells.join(file.header.dialect.separator));
    const column = place.column && `${table.name}.${place.column}`;
    const detail =
      error.code === TOO_DEEP ? "It is nested too deeply." : abridge(error.detail ?? "");
    const cause = `Postgres refused it: ${error.message}. ${detail}`.trim();
    const problem = { line, column, text, code: "INVALID_CSV", cause } as const;
    return new BadRowsError([problem], 1, { cause: error });
  }
  return undefined;
}
