import { fail } from "@pgfixed/core/internal";
import { hasNoEmptyValue, isDate, printerFor, printText } from "./cells/printing.ts";
import type { Database } from "./database/database.ts";
import { AS_TEXT, inTransaction, moneyFormat, type Session } from "./database/session.ts";
import { describeTable } from "./database/table.ts";
import { writingTo } from "./file/destination.ts";

/**
 * What to export: a table, in the order of its primary key, or the rows of one query.
 *
 * ```ts
 * const options: ExportOptions = { query: "select * from entry where amount > $1", values: ["0"] };
 * ```
 */
export type ExportOptions =
  | { readonly table: string; readonly query?: undefined; readonly values?: undefined }
  | { readonly query: string; readonly values?: readonly unknown[]; readonly table?: undefined };

/**
 * What an export wrote.
 *
 * ```ts
 * declare const result: ExportResult;
 * console.log(result.rows, result.notes);
 * ```
 */
export interface ExportResult {
  readonly rows: number;
  /** What an import would not bring back, in sentences. */
  readonly notes: readonly string[];
}

const BATCH = 2000;

/**
 * Writes rows as CSV, with every digit, to a file or a stream. A stream is left open.
 *
 * ```ts
 * import pg from "pg";
 * const { rows } = await exportCsv(new pg.Pool(), "entries.csv", { table: "entry" });
 * ```
 */
export async function exportCsv(
  database: Database,
  destination: string | NodeJS.WritableStream,
  options: ExportOptions,
): Promise<ExportResult> {
  if ((options.table === undefined) === (options.query === undefined)) {
    fail("INVALID_ARGUMENT", "An export takes a table or a query, and not both.");
  }
  const counts = { rows: 0, empty: 0 };
  await writingTo(destination, (write) =>
    inTransaction(database, "read only", async (session) => {
      const prefix = await declareCursor(session, options);
      await write(lines(session, prefix, counts));
    }),
  );
  const note = `Rows of nothing but NULL, which an import skips as empty: ${counts.empty}.`;
  return { rows: counts.rows, notes: counts.empty > 0 ? [note] : [] };
}

/** Returns what goes before a column's name in an error. */
async function declareCursor(session: Session, options: ExportOptions): Promise<string> {
  const table =
    options.table === undefined ? undefined : await describeTable(session, options.table);
  const query = table
    ? `select * from ${table.sql} ${table.key && `order by ${table.key}`}`
    : options.query;
  await session.query("set local cursor_tuple_fraction = 1");
  // The extended protocol takes one statement only, so none can follow a `commit;`.
  const statement = {
    text: `declare pgfixed_export no scroll cursor for ${query}`,
    values: [...(options.values ?? [])],
    queryMode: "extended",
  };
  await session.query(statement);
  return table ? `${table.name}.` : "";
}

// A cursor rather than COPY: it names each column's type, and it can be left at any row.
async function* lines(
  session: Session,
  prefix: string,
  counts: { rows: number; empty: number },
): AsyncIterable<string> {
  const { scale } = await moneyFormat(session);
  const fetch = (count: number) =>
    session.query<(string | null)[]>({
      text: `fetch ${count} from pgfixed_export`,
      rowMode: "array",
      types: AS_TEXT,
    });
  let { rows, fields } = await fetch(BATCH);
  const printers = fields.map(({ dataTypeID, name }) =>
    printerFor(dataTypeID, prefix + name, scale),
  );
  // An import skips an empty row. One pair of quotes keeps a row of NULLs from being one.
  const marked = fields.findIndex(({ dataTypeID }) => hasNoEmptyValue(dataTypeID));
  const nulls = fields.map((_, at) => (at === marked ? '""' : "")).join(",");
  // An import asks about a row with no date, which may be a balance. Quotes say that it is meant.
  const dates = fields.flatMap(({ dataTypeID }, at) => (isDate(dataTypeID) ? [at] : []));
  let text = `${fields.map(({ name }) => printText(name))}\n`;
  for (;;) {
    const columns = printers.map((print, at) => print(rows.map((row) => row[at] ?? null)));
    for (const index of rows.keys()) {
      const cells = columns.map((column) => column[index]);
      const empty = !cells.some(Boolean);
      if (!dates.some((at) => cells[at])) for (const at of dates) cells[at] = '""';
      if (empty && marked < 0) counts.empty++;
      text += `${empty ? nulls : cells.join(",")}\n`;
    }
    counts.rows += rows.length;
    yield text;
    if (rows.length < BATCH) return;
    text = "";
    ({ rows } = await fetch(BATCH));
  }
}
