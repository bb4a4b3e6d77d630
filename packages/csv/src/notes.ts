import { abridge } from "@pgfixed/core/internal";
import { looksLikePayment } from "./cells/looks.ts";
import type { CsvFile } from "./file/csv-file.ts";
import type { CsvRecord } from "./file/records.ts";
import type { CsvOptions } from "./options.ts";
import type { Layout } from "./rows/layout.ts";
import type { RowReader } from "./rows/row-reader.ts";

const SIDE = /^\s*(?:[cd]r?|db|cr[ée]dit|d[ée]bit|[sh]|soll|haben|af|bij)\.?\s*$/i;

/** What an import detected or left out, in sentences. */
export function* notesOn(
  { encoding, header }: CsvFile,
  { layout, skipped, empty, withoutAmount, withStrayText }: RowReader,
  { skipLines }: CsvOptions,
): Iterable<string> {
  const textOf = ({ cells }: CsvRecord): string => abridge(cells.join(header.dialect.separator));
  if (encoding !== "utf-8") yield `The file was read as ${encoding}.`;
  if (skipLines !== undefined) yield `Left out by --skip-lines: ${skipLines}.`;
  if (header.line > 1) yield `The header is on line ${header.line}; the lines above were left out.`;
  for (const row of header.title.filter(({ cells }) => looksLikePayment(cells))) {
    yield `  Line ${row.line} has a date and an amount: ${textOf(row)}`;
  }
  if (skipped.count > 0) yield `Left out as totals: ${skipped.lines}.`;
  for (const { record, what } of skipped.first) {
    yield `  Line ${record.line} looks like ${what}: ${textOf(record)}`;
  }
  if (empty.count > 0) yield `Left out, since every mapped cell is empty: ${empty.lines}.`;
  if (withStrayText.count > 0) yield `Text with no header was not loaded: ${withStrayText.lines}.`;
  const [first] = withoutAmount.first;
  if (first) {
    yield `Rows stored with no amount: ${withoutAmount.count}, the first on line ${first.record.line}.`;
  }
  const side = sideColumn(layout);
  if (side) yield `No amount has a sign, and "${side}", which seems to give it, was not loaded.`;
  for (const { column, reader } of layout.fields) {
    for (const note of reader.notes?.() ?? []) yield `${column} ${note}`;
  }
}

/** The header of a column of `DR` and `CR` that is not loaded, beside one amount with no sign. */
function sideColumn({ header, fields, sample, amounts }: Layout): string | undefined {
  const [amount, second] = amounts;
  if (amount === undefined || second !== undefined || sample.length === 0) return undefined;
  if (sample.some(({ cells }) => /[-−(]/.test(cells[amount] ?? ""))) return undefined;
  return header.names.find(
    (_, at) =>
      !fields.some(({ index }) => index === at) &&
      sample.every(({ cells }) => SIDE.test(cells[at] ?? "")),
  );
}
