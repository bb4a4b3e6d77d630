export { BadRowsError, type Problem } from "./bad-rows.ts";
export type { Database } from "./database/database.ts";
export { type ExportOptions, type ExportResult, exportCsv } from "./export.ts";
export type { CsvSource } from "./file/source.ts";
export { type ImportOptions, type ImportResult, importCsv } from "./import.ts";
export type { CsvOptions } from "./options.ts";
export { type CsvColumns, type CsvRow, readCsv } from "./read.ts";
