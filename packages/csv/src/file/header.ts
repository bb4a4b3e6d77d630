import { fail } from "@pgfixed/core/internal";
import { unescapeFormula } from "../cells/formula.ts";
import {
  looksLikeAmount,
  looksLikeDate,
  looksLikeDecimal,
  looksLikePayment,
} from "../cells/looks.ts";
import { keyOf, list, positionOf, type Wanted } from "./names.ts";
import { refuseHeaderless } from "./no-header.ts";
import { likeliest, type Reading, readingsOf, type Start } from "./readings.ts";
import type { CsvRecord, Dialect } from "./records.ts";
import { refuseDataInTitle } from "./title.ts";

/** A file's header, and what it shows about the rows below. */
export interface Header {
  /** 0 in a file that has none. */
  readonly line: number;
  readonly names: readonly string[];
  /** The rows above it, which are left out. */
  readonly title: readonly CsvRecord[];
  /** The most cells that any of the first rows has. */
  readonly widest: number;
  readonly dialect: Dialect;
  /** Whether the file quotes what needs no quotes. Then `""` is just an empty cell. */
  readonly quotesAll: boolean;
}

/** A row that may be the header, with its counts of wanted names and of cells that are words. */
interface Candidate {
  readonly reading: Reading;
  readonly row: CsvRecord;
  readonly known: number;
  readonly words: number;
}

/**
 * Finds the header in the start of a file: the row, under any separator, that has the most of the
 * `wanted` names. What stands above it is a title, unless it looks like data.
 */
export function findHeader(start: Start, wanted: readonly Wanted[]): Header {
  const keys = new Set(wanted.map(({ name }) => keyOf(name)));
  const readings: Reading[] = [];
  let best: Candidate | undefined;
  for (const reading of readingsOf(start)) {
    readings.push(reading);
    for (const [at, row] of reading.rows.entries()) {
      const known = row.fault ? 0 : countKnown(row.cells, keys);
      if (known === 0 || isData(reading.rows, at, keys)) continue;
      const words = countWords(row);
      const lead = best && (known - best.known || words - best.words || best.row.line - row.line);
      if (lead === undefined || lead > 0) best = { reading, row, known, words };
      // Nothing can beat a first line that has all the names and nothing else.
      const perfect =
        row.line === 1 && known > 1 && known === keys.size && known === row.cells.length;
      if (perfect && !start.text.includes(' "')) return headerOf(reading, row);
    }
  }
  refuseOpenQuote(start, best, keys);
  const { reading, row } = best ?? unnamedHeader(likeliest(readings), wanted);
  const below = reading.rows.filter(({ line }) => line > row.line);
  // A first table may have another separator than the second.
  for (const { rows } of new Set([reading, ...readings])) {
    const title = rows.filter(({ line }) => line < row.line);
    refuseDataInTitle(title, row, below, (name) => keys.has(keyOf(name)));
  }
  return headerOf(reading, row);
}

/** What stands in for the header of a file that has none. */
export function withoutHeader(start: Start): Header {
  const reading = likeliest([...readingsOf(start)]);
  if (reading.rows.length === 0) fail("INVALID_CSV", "The file is empty.");
  const payment = reading.rows.find(({ cells }) => looksLikePayment(cells));
  const model = payment ?? (reading.rows[0] as CsvRecord);
  return { ...headerOf(reading, model), line: 0, names: [], title: [] };
}

/** Whether text has to be quoted to come back as it is, under any separator. */
export function needsQuotes(text: string): boolean {
  return /[",;\t\r\n]|^\s|\s$|^$/.test(text);
}

function headerOf({ dialect, declared, rows }: Reading, row: CsvRecord): Header {
  const { separator, padded } = dialect;
  const alone = row.cells.length === 1;
  const at = rows.indexOf(row);
  return {
    line: row.line,
    names: row.cells.map(unescapeFormula),
    title: rows.slice(0, at),
    widest: Math.max(...rows.slice(at).map(({ cells }) => cells.length)),
    dialect: {
      separator: alone && !declared ? "\0" : separator,
      padded: padded || (!alone && separator !== "\t" && isPadded(row)),
    },
    quotesAll: rows
      .slice(at, alone ? at + 1 : undefined)
      .some(({ fault, allQuoted, cells }) => !fault && allQuoted && !cells.every(needsQuotes)),
  };
}

function isData(rows: readonly CsvRecord[], at: number, keys: ReadonlySet<string>): boolean {
  const { cells } = rows[at] as CsvRecord;
  if (!cells.some((cell) => /\d/.test(cell))) return false;
  // A row with a date and an amount is no header. A year is a name, though.
  if (looksLikePayment(cells.filter((cell) => !/^\s*(?:19|20)\d\d\s*$/.test(cell)))) return true;
  const known = [...cells.keys()].filter((index) => keys.has(keyOf(`${cells[index]}`)));
  // Nor is one whose "name" is a date or an amount, like the cell below it.
  const likeBelow = (index: number, looks: (cell: string) => boolean): boolean =>
    looks(`${cells[index]}`) && looks(rows[at + 1]?.cells[index] ?? `${cells[index]}`);
  if (
    known.some((index) => likeBelow(index, looksLikeDate) || likeBelow(index, looksLikeDecimal))
  ) {
    return true;
  }
  // The 3 of `--map 3=amount` may be a position, and any row may have a 3 in it.
  if (!known.every((index) => /^\s*\d{1,3}\s*$/.test(`${cells[index]}`))) return false;
  return (
    cells.some((cell) => looksLikeDecimal(cell) || looksLikeDate(cell)) ||
    known.some((index) => Number(cells[index]) === index + 1) ||
    rows.slice(0, at).some((above) => above.cells.length === cells.length)
  );
}

// A quote that is left open swallows the lines below it, and the header with them.
function refuseOpenQuote({ text }: Start, best: Candidate | undefined, keys: ReadonlySet<string>) {
  const lines = text.split(/\r\n?|\n/);
  const cellsOf = (line = ""): string[] => line.split(/[,;\t|"]/);
  const opens = (line = ""): boolean => /(?:^|[,;\t|])"(?:[^"]|"")*$/.test(line);
  const better = lines.findIndex((line) => countKnown(cellsOf(line), keys) > (best?.known ?? 0));
  // A name may have a line end in it, but not a payment.
  const header = best ? best.row.line - 1 : better;
  const swallows = best && opens(lines[header]) && looksLikePayment(cellsOf(lines[header + 1]));
  const own = swallows
    ? header
    : opens(lines[better]) && better !== (best ? header : -1)
      ? better
      : -1;
  const at = own >= 0 || best ? own : lines.slice(0, Math.max(better, 0)).findLastIndex(opens);
  if (at < 0) return;
  const place = own >= 0 ? "the header" : "above the header";
  fail("INVALID_CSV", `Line ${at + 1}, ${place}, has a quote that is never closed.`);
}

/** The header where no row has a wanted name. That will do only for a map by position. */
function unnamedHeader(
  reading: Reading,
  wanted: readonly Wanted[],
): Pick<Candidate, "reading" | "row"> {
  const rows = reading.rows.filter(({ fault }) => !fault);
  if (rows.length === 0) {
    const line = reading.rows[0]?.line;
    const cause = line ? `line ${line} has a quote that is never closed` : "it is empty";
    fail("INVALID_CSV", `The file has no header: ${cause}.`);
  }
  const dated = rows.findIndex(({ cells }) => looksLikePayment(cells));
  const at = dated >= 0 ? dated : rows.findIndex(({ cells }) => cells.some(looksLikeAmount));
  const width = rows[at]?.cells.length ?? 0;
  const [row] = rows
    .slice(0, at < 0 ? undefined : at)
    .filter(({ cells }) => !cells.some(looksLikeDecimal))
    .sort((a, b) => countWords(b) - countWords(a));
  if (!row || countWords(row) * 2 <= width) refuseHeaderless(rows.slice(Math.max(at, 0)), wanted);
  const byPosition = wanted.every(({ name }) => positionOf(name) !== undefined);
  if (byPosition && at >= 0 && !row.cells.some(looksLikeAmount)) return { reading, row };
  fail(
    "INVALID_CSV",
    `Found no header that has any of ${list(wanted.map(({ name }) => name))}. Line ${row.line} ` +
      `has ${list(row.cells)}. Say which goes where with --map "Header=column". If that line is ` +
      "data, pass --no-header, and --map 1=column by position.",
  );
}

function countKnown(cells: readonly string[], keys: ReadonlySet<string>): number {
  return new Set(cells.map(keyOf).filter((key) => keys.has(key))).size;
}

function countWords({ cells }: CsvRecord): number {
  return cells.filter((cell) => /^\s*\p{L}/u.test(cell)).length;
}

function isPadded({ cells }: CsvRecord): boolean {
  const later = cells.slice(1).filter(Boolean);
  return later.length > 0 && later.every((cell) => cell.startsWith(" "));
}
