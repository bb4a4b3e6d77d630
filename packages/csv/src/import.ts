import type { Fixed } from "@pgfixed/core";
import { abridge, fail } from "@pgfixed/core/internal";
import { BadRowsError, MAX_REPORTED } from "./bad-rows.ts";
import { readerFor } from "./database/column-readers.ts";
import { prepareConfirmation } from "./database/confirmation.ts";
import { copyRows, placeOfError } from "./database/copy.ts";
import type { Database } from "./database/database.ts";
import { inTransaction, moneyFormat, type Session } from "./database/session.ts";
import { type Column, describeTable, type Table } from "./database/table.ts";
import { type CsvFile, openCsv } from "./file/csv-file.ts";
import { matchColumns } from "./file/header.ts";
import { type Bytes, type CsvSource, openBytes } from "./file/source.ts";
import { type CsvOptions, checkOptions } from "./options.ts";
import { type Field, RowReader } from "./row-reader.ts";

/**
 * Where to store a file, and how to read it.
 *
 * ```ts
 * const options: ImportOptions = { table: "billing.entry", rounding: "halfEven" };
 * ```
 */
export interface ImportOptions extends CsvOptions {
  readonly table: string;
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
    return await inTransaction(database, "read write", (session) => load(session, bytes, options));
  } finally {
    await bytes.close();
  }
}

type Target = Field & { readonly target: Column };

async function load(session: Session, bytes: Bytes, options: ImportOptions): Promise<ImportResult> {
  const table = await describeTable(session, options.table);
  const money = await moneyFormat(session);
  const names = table.columns.map(({ name }) => name);
  const file = await openCsv(
    bytes,
    options.map ? Object.keys(options.map) : names,
    options.encoding,
  );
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
  const confirm = await prepareConfirmation(session, table, amounts);
  const reader = new RowReader(file, fields, options);
  const columns = fields.map(({ target }) => target);
  await copyRows(session, table, columns, reader.batches(), money.mark).catch(async (error) => {
    throw (await refusedRow(error, table, file, fields, new Set(reader.skipped))) ?? error;
  });
  const totals = reader.totals.filter((total) => total !== undefined);
  await confirm(reader.rows, totals);
  return {
    table: table.name,
    rows: reader.rows,
    totals: Object.fromEntries(amounts.map((name, at) => [name, totals[at] as Fixed])),
    notes: [...notesOn(file, fields, reader), ...notes],
  };
}

// Postgres counts the rows that it was sent. The file is read again to find that row's line.
async function refusedRow(
  error: Error & { detail?: string },
  table: Table,
  file: CsvFile,
  fields: readonly Target[],
  skipped: ReadonlySet<number>,
): Promise<BadRowsError | undefined> {
  const place = placeOfError(error, table);
  if (!place) return undefined;
  let before = place.row - 1;
  for await (const records of file.records()) {
    const sent = records.filter(({ line }) => !skipped.has(line));
    const record = sent[before];
    before -= sent.length;
    if (!record) continue;
    const { line, cells } = record;
    const index = fields.find(({ target }) => target.name === place.column)?.index;
    const text = abridge(cells[index ?? -1] ?? cells.join(file.header.dialect.separator));
    const column = place.column && `${table.name}.${place.column}`;
    const cause = `Postgres refused it: ${error.message}. ${abridge(error.detail ?? "")}`.trim();
    const problem = { line, column, text, code: "INVALID_CSV", cause } as const;
    return new BadRowsError([problem], 1, { cause: error });
  }
  return undefined;
}

function* notesOn(
  { encoding, header }: CsvFile,
  fields: readonly Field[],
  { skipped, withoutAmount }: RowReader,
): Iterable<string> {
  if (encoding !== "utf-8") yield `The file was read as ${encoding}.`;
  if (header.line > 1) yield `The header is on line ${header.line}; the lines above were left out.`;
  if (skipped.length > 0) {
    const more = skipped.length > MAX_REPORTED ? ` and ${skipped.length - MAX_REPORTED} more` : "";
    yield `Left out as totals: line ${skipped.slice(0, MAX_REPORTED).join(", line ")}${more}.`;
  }
  if (withoutAmount.rows > 0) {
    yield `Rows stored with no amount: ${withoutAmount.rows}, the first on line ${withoutAmount.line}.`;
  }
  for (const { column, reader } of fields) {
    const currencies = [...(reader.currencies ?? [])];
    if (currencies.length < 2) continue;
    yield `${column} mixes ${currencies.join(" and ")}. Only the figures were stored.`;
  }
}
