import { fail } from "@pgfixed/core/internal";
import { parse } from "csv-parse/sync";

/** How a file parts its cells. */
export interface Dialect {
  /** One character. A file of one column has NUL, which never occurs. */
  readonly separator: string;
  /** Whether the file has spaces after its separators that are no part of the cells. */
  readonly padded: boolean;
}

/** One row of a file, as text. */
export interface CsvRecord {
  /** The line on which it starts, from 1. */
  readonly line: number;
  cells: string[];
  /** The indexes of the cells that have quotes and nothing but spaces in them. */
  quotedBlanks: number[] | undefined;
  /** Whether every cell that has any text has quotes too. */
  allQuoted: boolean;
  /** Why it is not valid CSV. `cells` then holds its whole text. */
  fault: string | undefined;
  /** Whether the file ends in it with no line end, as a file that is cut short does. */
  unended: boolean;
}

export const MAX_LINE_BYTES: number = 1024 * 1024;

export function refuseLongLine(which: string): never {
  fail("LIMIT_EXCEEDED", `${which} is over 1 MB long. Is a closing quote missing, or a line end?`);
}

/**
 * Cuts text into records, a chunk at a time. csv-parse reads every record that has an escaped
 * quote, a line end in a cell or a fault. Any other line is cut at its separators, which is several
 * times faster; a property test holds the two to the same result.
 */
export class RecordReader {
  readonly #dialect: Dialect;
  readonly #extent: RegExp;
  readonly #quoted: RegExp;
  #rest = "";
  #line = 1;

  constructor(dialect: Dialect) {
    this.#dialect = dialect;
    const separator = `\\u${dialect.separator.charCodeAt(0).toString(16).padStart(4, "0")}`;
    const cell = `(?:${dialect.padded ? " *" : ""}"[^"]*(?:""[^"]*)*"?)?[^${separator}\\r\\n]*`;
    this.#extent = new RegExp(`${cell}(?:${separator}${cell})*`, "y");
    const gap = dialect.separator === "\t" ? " *" : "[ \\t]*";
    const quoted = `(?<=^|${separator})("[^"]*(?:""[^"]*)*")${gap}(?=${separator}|$)`;
    this.#quoted = new RegExp(quoted, "g");
  }

  /** The records that end in `chunk`. */
  read(chunk: string, last: boolean): CsvRecord[] {
    const text = this.#rest + chunk;
    const records: CsvRecord[] = [];
    const intricate: CsvRecord[] = [];
    const nul = find(text, "\0", 0);
    let start = 0;
    for (let cr = -1, lf = -1; start < text.length; ) {
      if (cr < start) cr = find(text, "\r", start);
      if (lf < start) lf = find(text, "\n", start);
      let end = Math.min(cr, lf);
      const record = this.#cut(text.slice(start, end));
      if (record.fault !== undefined) {
        this.#extent.lastIndex = start;
        this.#extent.test(text);
        end = this.#extent.lastIndex;
      }
      if (nul < end) this.#refuseBytes();
      if (end - start > MAX_LINE_BYTES / 3) this.#checkLength(text.slice(start, end));
      // A CR at the very end may be half of a CRLF.
      if (!last && end >= text.length - (text.endsWith("\r") ? 1 : 0)) break;
      if (record.fault !== undefined) {
        const raw = text.slice(start, end);
        record.cells = [raw];
        intricate.push(record);
        this.#line += raw.match(/\r\n?|\n/g)?.length ?? 0;
      }
      record.unended = end === text.length;
      records.push(record);
      this.#line++;
      start = end + (text.charCodeAt(end) === 13 && text.charCodeAt(end + 1) === 10 ? 2 : 1);
    }
    this.#rest = text.slice(start);
    if (intricate.length > 0) this.#parse(intricate);
    return records;
  }

  #cut(line: string): CsvRecord {
    const { separator, padded } = this.#dialect;
    const cells: string[] = [];
    let quotedBlanks: number[] | undefined;
    let allQuoted = true;
    let simple = !(padded && line.includes('"'));
    for (let at = 0, end = 0; simple && end < line.length; at = end + 1) {
      if (at < line.length && line.charCodeAt(at) === 34) {
        end = line.indexOf('"', at + 1) + 1;
        simple = end > 0 && (end === line.length || line[end] === separator);
        const cell = line.slice(at + 1, end - 1);
        if (isBlank(cell)) quotedBlanks = noted(quotedBlanks, cells.length);
        cells.push(cell);
      } else {
        end = find(line, separator, at);
        allQuoted &&= end === at;
        cells.push(padded ? line.slice(at, end).trim() : line.slice(at, end));
      }
    }
    const fault = simple ? undefined : "A quote is misplaced or never closed.";
    return { line: this.#line, cells, quotedBlanks, allQuoted, fault, unended: false };
  }

  #parse(records: CsvRecord[]): void {
    const { separator: delimiter, padded: trim } = this.#dialect;
    const options = { delimiter, trim, record_delimiter: "\n", relax_column_count: true };
    const texts = records.map((record) => this.#withoutGaps(record.cells[0] as string));
    let rows: string[][] = [];
    try {
      rows = parse(texts.join("\n"), options);
    } catch {
      // Each record is tried alone below, so that the fault is pinned on the right one.
    }
    if (rows.length !== records.length) {
      if (records.length > 1) for (const record of records) this.#parse([record]);
      return;
    }
    records.forEach((record, index) => {
      record.cells = rows[index] as string[];
      record.fault = undefined;
      noteQuotes(record, texts[index] as string, trim);
    });
  }

  // Some banks put a tab or a space after a closing quote, to keep a spreadsheet off the cell.
  #withoutGaps(text: string): string {
    return /"[ \t]/.test(text) ? text.replace(this.#quoted, "$1") : text;
  }

  #checkLength(text: string): void {
    if (Buffer.byteLength(text) > MAX_LINE_BYTES) refuseLongLine(`Line ${this.#line}`);
  }

  #refuseBytes(): never {
    fail(
      "INVALID_CSV",
      `Line ${this.#line} has a NUL, or bytes that the file's encoding does not allow. ` +
        "Mend the line, or name the right --encoding.",
    );
  }
}

/** Whether a cell has nothing but spaces. */
export function isBlank(cell: string): boolean {
  const first = cell.length === 0 ? 32 : cell.charCodeAt(0);
  return (first <= 32 || first > 126) && cell.trim() === "";
}

// csv-parse tells which cells had quotes only through a slow callback. Their lengths tell it too.
function noteQuotes(record: CsvRecord, raw: string, padded: boolean): void {
  record.quotedBlanks = undefined;
  record.allQuoted = !padded;
  if (padded) return;
  let at = 0;
  record.cells.forEach((cell, index) => {
    const quoted = raw[at] === '"';
    at += cell.length + (quoted ? cell.split('"').length + 2 : 1);
    record.allQuoted &&= quoted || cell === "";
    if (quoted && isBlank(cell)) record.quotedBlanks = noted(record.quotedBlanks, index);
  });
}

function noted(indexes: number[] | undefined, index: number): number[] {
  indexes?.push(index);
  return indexes ?? [index];
}

function find(text: string, mark: string, from: number): number {
  const at = text.indexOf(mark, from);
  return at < 0 ? text.length : at;
}
