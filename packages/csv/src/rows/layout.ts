import type { CellReader } from "../cells/cell-reader.ts";
import { looksLikeAmount, looksLikeDate, looksLikeWords, mayBeAmount } from "../cells/looks.ts";
import type { CsvFile } from "../file/csv-file.ts";
import type { Header } from "../file/header.ts";
import type { CsvRecord } from "../file/records.ts";

/** A column to load. */
export interface Field {
  /** The name for errors. */
  readonly column: string;
  /** The place of its cell in a row. */
  readonly index: number;
  readonly reader: CellReader;
  readonly required: boolean;
}

/** What the first rows of a file show about its ordinary rows. A place is an index into a row. */
export interface Layout {
  readonly header: Header;
  readonly fields: readonly Field[];
  /** The first rows that have an amount, or all of the first rows if no amount is loaded. */
  readonly sample: readonly CsvRecord[];
  /** The places of the amounts that are loaded. */
  readonly amounts: readonly number[];
  /** Whether they have decimals, so that a whole number is more likely a count or a reference. */
  readonly decimals: boolean;
  /** The places of the dates, loaded or not. */
  readonly dates: readonly number[];
  /** The places where a label could stand. */
  readonly texts: readonly number[];
}

/** Studies the first rows of a file. */
export function layoutOf({ header, firstRows }: CsvFile, fields: readonly Field[]): Layout {
  const amounts = fields.filter(({ reader }) => reader.zero).map(({ index }) => index);
  const sample = firstRows.filter(
    ({ cells, fault }) =>
      !fault && (amounts.length === 0 || amounts.some((at) => mayBeAmount(cells[at] ?? ""))),
  );
  const places = [...Array(Math.max(0, ...sample.map(({ cells }) => cells.length))).keys()];
  const cellsAt = (at: number): string[] => sample.map(({ cells }) => cells[at] ?? "");
  const dates = places.filter((at) => {
    const reader = fields.find(({ index }) => index === at)?.reader;
    if (reader?.dates) return cellsAt(at).some((cell) => /\d/.test(cell));
    if (reader && !reader.verbatim) return false;
    // A memo may be a date now and then.
    const filled = cellsAt(at).filter((cell) => /\d/.test(cell));
    const dated = filled.filter(looksLikeDate).length;
    return dated * 2 > filled.length && dated * (reader ? 2 : 4) >= sample.length;
  });
  const texts = places.filter(
    (at) =>
      !amounts.includes(at) &&
      !dates.includes(at) &&
      (cellsAt(at).some(looksLikeWords) || !cellsAt(at).every(looksLikeAmount)),
  );
  const decimals = amounts.some((at) => cellsAt(at).some((cell) => /[.,]\d\d?\D*$/.test(cell)));
  return { header, fields, sample, amounts, decimals, dates, texts };
}
