import { fixed, type Operand, type RoundingMode } from "@pgfixed/core";
import { checkMode, checkScale, describe, fail } from "@pgfixed/core/internal";
import { type Grid, located } from "./grid.ts";
import { resolve, showShape } from "./shape.ts";
import { StoreBuilder } from "./store.ts";
import { joinValues } from "./text.ts";

/**
 * How to read a table of numbers.
 *
 * ```ts
 * FixedArray.fromCsv("day;USD\nMon;1.0321\n", 4, { delimiter: ";", columns: ["USD"] });
 * ```
 */
export interface CsvOptions {
  /** What stands between two cells. By default, a comma. */
  readonly delimiter?: "," | ";" | "\t" | "|" | undefined;
  /** Whether the first row holds names. By default, true if `columns` has a name in it. */
  readonly header?: boolean | undefined;
  /** The columns to read, by name or by index from 0. By default, all of them. */
  readonly columns?: readonly (string | number)[] | undefined;
  /** Reads a cell that is not plain digits, for example with `parseAmount`. */
  readonly parse?: ((cell: string) => Operand) | undefined;
  readonly rounding?: RoundingMode | undefined;
}

/** A vector if one column is read, and otherwise a matrix of rows and columns. */
export function fromCsv(text: string, scale: number, options: CsvOptions = {}): Grid {
  if (typeof text !== "string") {
    fail("INVALID_ARGUMENT", `fromCsv takes text, not ${describe(text)}. Decode the file first.`);
  }
  const { columns, rounding, parse = String } = options;
  if (columns !== undefined && !Array.isArray(columns)) {
    fail("INVALID_ARGUMENT", `columns is a list, such as ["net"], not ${describe(columns)}.`);
  }
  const header = options.header ?? columns?.some((column) => typeof column === "string");
  const to = checkScale(scale);
  checkMode(rounding);
  const builder = new StoreBuilder();
  let first: string[] | undefined;
  let chosen: number[] = [];
  let row = 0;
  let count = 0;

  for (const cells of records(text, checkDelimiter(options.delimiter))) {
    row++;
    if (!first) {
      first = cells;
      chosen = columns?.map((column) => indexOf(column, cells)) ?? [...cells.keys()];
      if (header) continue;
    }
    // A blank line is a missing value only where a row has one cell.
    if (first.length > 1 && cells.length === 1 && cells[0] === "") continue;
    count++;
    if (cells.length !== first.length) {
      fail(
        "INVALID_ARGUMENT",
        `Row ${row} has ${cells.length} cells, but row 1 has ${first.length}.`,
      );
    }
    for (const index of chosen) {
      try {
        builder.push(fixed(parse(cells[index] as string), to, rounding)._units);
      } catch (error) {
        throw located(`Row ${row}, column ${index + 1}`, error);
      }
    }
  }
  if (header && !first) fail("INVALID_ARGUMENT", "The text is empty, so it has no header.");
  const width = columns?.length ?? first?.length ?? 1;
  return { shape: width === 1 ? [count] : [count, width], scale: to, _store: builder.finish() };
}

/** One line for each value of a vector, or for each row of a matrix. */
export function toCsv(grid: Grid, options: Pick<CsvOptions, "delimiter"> = {}): string {
  const delimiter = checkDelimiter(options.delimiter);
  const [, width = 1, ...deeper] = grid.shape;
  if (deeper.length > 0) {
    fail(
      "INVALID_ARGUMENT",
      `CSV has rows and columns, and cannot hold shape ${showShape(grid.shape)}. ` +
        `Use reshape([-1, ${grid.shape.at(-1)}]) first.`,
    );
  }
  return joinValues(grid, (written) => (written % width === 0 ? "\n" : delimiter));
}

/** The trimmed cells of each row. Empty rows at the end, which spreadsheets leave, are dropped. */
function* records(file: string, delimiter: string): Generator<string[]> {
  let end = file.length;
  while (end > 0 && `${delimiter} \r\n`.includes(file[end - 1] as string)) end--;
  // The last row keeps its own empty cells.
  while (end > 0 && end < file.length && !"\r\n".includes(file[end] as string)) end++;
  const text = file.slice(file.startsWith("\uFEFF") ? 1 : 0, end);
  const cell = new RegExp(
    `(?: *"([^"]*(?:""[^"]*)*)" *|([^${delimiter}\r\n]*))(?:([${delimiter}])|\r\n?|\n|$)`,
    "y",
  );
  while (cell.lastIndex < text.length) {
    const cells: string[] = [];
    for (let more = true; more; ) {
      const [, quoted, bare = "", next] = cell.exec(text) as RegExpExecArray;
      cells.push((quoted?.replaceAll('""', '"') ?? bare).trim());
      more = next !== undefined;
    }
    yield cells;
  }
}

function indexOf(column: string | number, cells: readonly string[]): number {
  if (typeof column !== "string") return resolve("index", column, cells.length);
  const index = cells.indexOf(column);
  if (index >= 0 && index === cells.lastIndexOf(column)) return index;
  fail(
    "INVALID_ARGUMENT",
    `${index < 0 ? "No" : "More than one"} column is named ${describe(column)} in the header, ` +
      `${describe(cells.join(" | "))}. Check the delimiter, or give the column's index.`,
  );
}

function checkDelimiter(delimiter = ","): string {
  if ([",", ";", "\t", "|"].includes(delimiter)) return delimiter;
  fail("INVALID_ARGUMENT", `A delimiter is ",", ";", "|" or a tab, not ${describe(delimiter)}.`);
}
