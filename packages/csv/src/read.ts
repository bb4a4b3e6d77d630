import type { Fixed, Numeric, ValueScale } from "@pgfixed/core";
import { describe, fail } from "@pgfixed/core/internal";
import { amountReader } from "./cells/amounts.ts";
import type { CellReader } from "./cells/cell-reader.ts";
import { dateReader } from "./cells/dates.ts";
import { textReader } from "./cells/text.ts";
import { openCsv } from "./file/csv-file.ts";
import { list, matchColumns } from "./file/names.ts";
import { type CsvSource, openBytes } from "./file/source.ts";
import { type CsvOptions, checkOptions } from "./options.ts";
import { RowReader } from "./rows/row-reader.ts";

/**
 * The columns to read from a file: amounts by their type, dates, and text.
 *
 * ```ts
 * const columns = { booked: "date", amount: numeric(19, 2) } satisfies CsvColumns;
 * ```
 */
export type CsvColumns = Readonly<Record<string, Numeric | "date" | "text">>;

/**
 * A row of `readCsv`. A date is ISO text, and an empty cell is `null`.
 *
 * ```ts
 * const row: CsvRow<{ booked: "date" }> = { booked: "2025-01-31" };
 * ```
 */
export type CsvRow<C extends CsvColumns> = {
  -readonly [K in keyof C]: (C[K] extends Numeric<infer S> ? Fixed<ValueScale<S>> : string) | null;
};

/**
 * Reads the named columns of a file, with the checks of an import and no database. A `BadRowsError` may
 * follow the last of them, so act on them only once the loop has ended.
 *
 * ```ts
 * let total = fixed("0.00");
 * for await (const { amount } of readCsv("statement.csv", { amount: numeric(19, 2) })) {
 *   if (amount) total = total.add(amount);
 * }
 * ```
 */
export async function* readCsv<const C extends CsvColumns>(
  source: CsvSource,
  columns: C,
  options: CsvOptions = {},
): AsyncIterable<CsvRow<C>> {
  checkOptions(options);
  const names = Object.keys(columns);
  // A column that the map leaves out goes by its own name.
  const own = names.filter((name) => !Object.values(options.map ?? {}).includes(name));
  if (options.header === false && own.length > 0) {
    fail("INVALID_ARGUMENT", `With no header, the map has to give a position for ${list(own)}.`);
  }
  const map = { ...Object.fromEntries(own.map((name) => [name, name])), ...options.map };
  const bytes = await openBytes(source);
  try {
    const wanted = Object.entries(map).map(([name, column]) => {
      const type = columns[column] ?? "text";
      return { name, column, kind: typeof type === "string" ? type : ("amount" as const) };
    });
    const file = await openCsv(bytes, wanted, options);
    const fields = matchColumns(file.header, names, map).map((match) => ({
      ...match,
      reader: readerOf(columns[match.column], options),
      required: false,
    }));
    for await (const rows of new RowReader(file, fields, { ...options, map }).batches()) {
      for (const { values } of rows) {
        yield Object.fromEntries(fields.map(({ column }, at) => [column, values[at]])) as CsvRow<C>;
      }
    }
  } finally {
    await bytes.close();
  }
}

function readerOf(type: CsvColumns[string] | undefined, options: CsvOptions): CellReader {
  if (type === "text") return textReader();
  if (type === "date") return dateReader({ name: "date" }, options);
  if (typeof type?.safeFrom === "function") return amountReader(type, options);
  fail("INVALID_ARGUMENT", `A column is numeric(p, s), "date" or "text", not ${describe(type)}.`);
}
