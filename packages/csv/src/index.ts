// Moves statements and ledgers between CSV files and Postgres with no digit changed.
//
// An import has four steps, each in a folder:
// - `file/` works out the encoding, the separator and the header, and cuts the text into records.
// - `cells/` has a `CellReader` for each kind of column. It gives a value or refuses the cell.
// - `rows/` checks that a row's cells are in place, and tells payments from totals and balances.
// - `database/` describes the table, sends the rows by `COPY`, and has Postgres confirm the totals.
//
// Start reading at `import.ts`. `read.ts` takes the first three steps alone; `export.ts` goes back.

export { BadRowsError, type Problem } from "./bad-rows.ts";
export type { Database } from "./database/database.ts";
export { type ExportOptions, type ExportResult, exportCsv } from "./export.ts";
export { NoHeaderError } from "./file/no-header.ts";
export type { CsvSource } from "./file/source.ts";
export { type ImportOptions, type ImportResult, importCsv } from "./import.ts";
export type { CsvOptions } from "./options.ts";
export type { ImportPreview } from "./preview.ts";
export { type CsvColumns, type CsvRow, readCsv } from "./read.ts";
