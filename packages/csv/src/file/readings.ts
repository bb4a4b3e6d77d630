import { looksLikePayment } from "../cells/looks.ts";
import { type CsvRecord, type Dialect, isBlank, RecordReader } from "./records.ts";

/** The first lines of a file, and whether they are all of it. */
export interface Start {
  readonly text: string;
  readonly whole: boolean;
}

/** The first rows of a file, cut in one way. */
export interface Reading {
  readonly dialect: Dialect;
  readonly declared: boolean;
  /** Those that are not empty. */
  readonly rows: readonly CsvRecord[];
}

const SEPARATORS = [",", ";", "\t", "|"];

/** The start of a file under each separator that it may have. */
export function* readingsOf({ text, whole }: Start): Iterable<Reading> {
  const declared = /^"?sep=(.)"?[,;\t]*[\r\n]/i.exec(text)?.[1];
  // All the separators that do not occur give the same rows, of one cell each.
  const absent = SEPARATORS.find((separator) => !text.includes(separator));
  const tried = SEPARATORS.filter((separator) => separator === absent || text.includes(separator));
  for (const separator of declared ? [declared] : tried) {
    for (const padded of separator !== "\t" && text.includes(' "') ? [false, true] : [false]) {
      const dialect = { separator, padded };
      const records = new RecordReader(dialect).read(text, whole).slice(declared ? 1 : 0);
      const rows = records.filter(({ cells }) => !cells.every(isBlank));
      yield { dialect, declared: !!declared, rows };
    }
  }
}

/**
 * With no names to go by: the reading that gives dates and amounts, or else that cuts the most rows.
 * A comma loses a tie, since it may be the decimal mark.
 */
export function likeliest(readings: readonly Reading[]): Reading {
  const scored = readings.map((reading) => {
    const rows = reading.rows.filter(({ fault }) => !fault).map(({ cells }) => cells);
    const clean = (cells: readonly string[]): boolean => !cells.some((cell) => /^ +"/.test(cell));
    const cut = rows.filter((cells) => cells.length > 1 && clean(cells));
    const comma = reading.dialect.separator === "," ? 1 : 0;
    return { reading, payments: cut.filter(looksLikePayment).length, cut: cut.length, comma, rows };
  });
  const [best] = scored.sort(
    (a, b) =>
      b.payments - a.payments ||
      b.cut - a.cut ||
      b.rows.length - a.rows.length ||
      a.comma - b.comma,
  );
  return best?.reading as Reading;
}
