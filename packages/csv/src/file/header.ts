import { describe, fail } from "@pgfixed/core/internal";
import { unescapeFormula } from "../cells/formula.ts";
import { type CsvRecord, type Dialect, isBlank, RecordReader } from "./records.ts";

/** A file's header, and what it shows about the rows below. */
export interface Header {
  readonly line: number;
  readonly names: readonly string[];
  readonly dialect: Dialect;
  /** Whether the file quotes what needs no quotes. Then `""` is just an empty cell. */
  readonly quotesAll: boolean;
}

/** A column to load, and the place of its cell in a row. */
export interface Match {
  readonly column: string;
  readonly index: number;
}

const SEPARATORS = [",", ";", "\t", "|"];

/**
 * Finds the header in the start of a file: the row, under any separator, that has the most of the
 * `wanted` names. Whatever stands above it is a title.
 */
export function findHeader(start: string, whole: boolean, wanted: readonly string[]): Header {
  const declared = /^"?sep=(.)"?[,;\t]*[\r\n]/i.exec(start)?.[1];
  const keys = new Set(wanted.map(keyOf));
  // All the separators that do not occur give the same rows, of one cell each.
  const absent = SEPARATORS.find((separator) => !start.includes(separator));
  const tried = SEPARATORS.filter((separator) => separator === absent || start.includes(separator));
  const spaced = start.includes(' "');
  const candidates = (declared ? [declared] : tried).flatMap((separator) =>
    (separator !== "\t" && spaced ? [false, true] : [false]).flatMap((padded) =>
      new RecordReader({ separator, padded })
        .read(start, whole)
        .slice(declared ? 1 : 0)
        .filter(({ cells, fault }) => !fault && !cells.every(isBlank))
        .map((record) => {
          const known = new Set(record.cells.map(keyOf).filter((key) => keys.has(key))).size;
          const words = record.cells.filter((cell) => /^\s*\p{L}/u.test(cell)).length;
          return { record, separator, padded, known, words };
        }),
    ),
  );
  const [best] = candidates.sort(
    (a, b) => b.known - a.known || b.words - a.words || a.record.line - b.record.line,
  );
  if (!best) fail("INVALID_CSV", "The file has no header: it is empty, or a quote is not closed.");
  const { record, separator } = best;
  if (best.known === 0) {
    fail(
      "INVALID_CSV",
      `Found no header that has any of ${list(wanted)}. Line ${record.line} has ` +
        `${list(record.cells)}. Say which goes where with --map "Header=column".`,
    );
  }
  const peers = candidates
    .filter((other) => other.separator === separator && other.padded === best.padded)
    .sort((a, b) => a.record.line - b.record.line);
  const at = peers.indexOf(best);
  // What stands above the header is left out, so it must not be a table of the same columns.
  const rival = peers
    .slice(0, Math.max(at - 1, 0))
    .find((row, index) => row.known === best.known && heads(row, peers[index + 1], keys));
  if (rival) {
    fail(
      "INVALID_CSV",
      `Lines ${rival.record.line} and ${record.line} both look like the header. Import one table ` +
        "at a time, or --map a header that only one of them has.",
    );
  }
  const alone = record.cells.length === 1;
  return {
    line: record.line,
    names: record.cells.map(unescapeFormula),
    dialect: {
      separator: alone && !declared ? "\0" : separator,
      padded: best.padded || (!alone && separator !== "\t" && isPadded(record)),
    },
    quotesAll: peers
      .slice(at, alone ? at + 1 : undefined)
      .some(({ record: row }) => row.allQuoted && !row.cells.every(needsQuotes)),
  };
}

/** Whether text has to be quoted to come back as it is, under any separator. */
export function needsQuotes(text: string): boolean {
  return /[",;\t\r\n]|^\s|\s$|^$/.test(text);
}

/** Pairs each header, or each one that `map` names, with its column. */
export function matchColumns(
  { names, line }: Header,
  columns: readonly string[],
  map: Readonly<Record<string, string>> | undefined,
): Match[] {
  const pairs = map
    ? Object.entries(map).map(([name, column]) => ({ column, index: indexIn(names, name, line) }))
    : names.flatMap((column, index) => (isBlank(column) ? [] : [{ column, index }]));
  const unknown = pairs.filter(({ column }) => lookUp(columns, column).length !== 1);
  if (unknown.length > 0) {
    const advice = map ? "" : ' Choose the ones to load with --map "Header=column".';
    fail(
      map ? "INVALID_ARGUMENT" : "INVALID_CSV",
      `No single column matches ${list(unknown.map(({ column }) => column))}. ` +
        `The columns are ${list(columns)}.${advice}`,
    );
  }
  const matches = pairs.map(({ column, index }) => ({
    column: columns[lookUp(columns, column)[0] as number] as string,
    index,
  }));
  for (const { column } of matches) {
    const rivals = matches.filter((other) => other.column === column);
    if (rivals.length === 1) continue;
    const headers = list(rivals.map(({ index }) => names[index] as string));
    fail("INVALID_CSV", `The headers ${headers} all go to the column ${describe(column)}.`);
  }
  return matches;
}

function indexIn(names: readonly string[], name: string, line: number): number {
  const [index, second] = lookUp(names, name);
  if (index !== undefined && second === undefined) return index;
  fail(
    "INVALID_CSV",
    `The header on line ${line} has ${index === undefined ? "no" : "more than one"} ` +
      `${describe(name)}. It has ${list(names)}.`,
  );
}

// The exact spelling comes first, since a table may have both `a_b` and `ab`.
function lookUp(names: readonly string[], name: string): number[] {
  const where = (test: (other: string) => boolean): number[] =>
    names.flatMap((other, index) => (test(other) ? [index] : []));
  const exact = where((other) => other === name);
  return exact.length > 0 ? exact : where((other) => keyOf(other) === keyOf(name));
}

function keyOf(name: string): string {
  return unescapeFormula(name)
    .normalize()
    .toLowerCase()
    .replace(/[\s_\p{Cf}]|(?<=\p{L})-(?=\p{L})/gu, "");
}

// Whether the next row has a figure under one of this row's known names.
function heads(
  { record }: { record: CsvRecord },
  next: { record: CsvRecord } | undefined,
  keys: ReadonlySet<string>,
): boolean {
  const below = next?.record.cells ?? [];
  const isFigure = (cell = ""): boolean => /\d/.test(cell) && !/\p{L}{4}/u.test(cell);
  return (
    below.length === record.cells.length &&
    record.cells.some((name, index) => keys.has(keyOf(name)) && isFigure(below[index]))
  );
}

function isPadded({ cells }: CsvRecord): boolean {
  const later = cells.slice(1).filter(Boolean);
  return later.length > 0 && later.every((cell) => cell.startsWith(" "));
}

function list(names: readonly string[]): string {
  const shown = names.slice(0, 20).map(describe).join(", ");
  return names.length > 20 ? `${shown} and ${names.length - 20} more` : shown;
}
