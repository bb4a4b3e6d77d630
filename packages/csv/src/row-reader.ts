import { type Fixed, FixedError } from "@pgfixed/core";
import { abridge, fail } from "@pgfixed/core/internal";
import { BadRowsError, MAX_REPORTED, type Problem } from "./bad-rows.ts";
import type { CellReader, Value } from "./cells/cell-reader.ts";
import { unwrap } from "./cells/formula.ts";
import type { CsvFile } from "./file/csv-file.ts";
import { type CsvRecord, isBlank } from "./file/records.ts";
import type { CsvOptions } from "./options.ts";
import { RowShape } from "./row-shape.ts";
import { isTotalsRow } from "./totals-row.ts";

/** A column to load. */
export interface Field {
  /** The name for errors. */
  readonly column: string;
  /** The place of its cell in a row. */
  readonly index: number;
  readonly reader: CellReader;
  readonly required: boolean;
}

/** A row that passed every check. Its values are in the order of the fields. */
export interface Row {
  readonly record: CsvRecord;
  readonly values: readonly Value[];
}

const TOTALS_ROW =
  "It looks like a totals row or a remark. " +
  "Pass --totals-row skip to leave it out, or --totals-row keep to load it.";

/** Checks the rows of a file, and keeps their count and totals. */
export class RowReader {
  rows = 0;
  /** For each field: its total so far, if it is an amount. */
  readonly totals: (Fixed | undefined)[];
  /** The lines of the totals rows that were left out. */
  readonly skipped: number[] = [];
  /** The rows in which every amount is NULL: their count, and the line of the first. */
  readonly withoutAmount: { rows: number; line: number } = { rows: 0, line: 0 };

  readonly #file: CsvFile;
  readonly #fields: readonly Field[];
  readonly #options: CsvOptions;
  readonly #nulls: readonly string[];
  readonly #amounts: readonly number[];
  readonly #shape: RowShape;
  readonly #problems: Problem[] = [];
  #badRows = 0;
  #above: CsvRecord | undefined;
  /** What `totals` held at the last totals row, since a subtotal starts again from there. */
  #carried: readonly (Fixed | undefined)[] | undefined;
  #seenAll = false;

  constructor(file: CsvFile, fields: readonly Field[], options: CsvOptions) {
    this.#file = file;
    this.#fields = fields;
    this.#options = options;
    this.#nulls = [options.null ?? []].flat().map((word) => word.trim());
    this.#amounts = fields.filter(({ reader }) => reader.zero).map(({ index }) => index);
    this.#shape = new RowShape(file.header, this.#amounts, !options.map);
    this.totals = fields.map(({ reader }) => reader.zero);
  }

  /** The rows up to the first bad one. It reads on to count the rest, then throws. */
  async *batches(): AsyncIterable<Row[]> {
    // The last row waits, since only the end of the file shows that it may be a total.
    let waiting: CsvRecord | undefined;
    for await (const records of this.#file.records(this.#options.onProgress)) {
      await this.#settle(records);
      const rows: Row[] = [];
      for (const record of records) {
        if (waiting) this.#check(waiting, record, rows);
        waiting = record;
      }
      yield rows;
    }
    const rows: Row[] = [];
    if (waiting) this.#check(waiting, undefined, rows);
    if (this.#badRows > 0) throw new BadRowsError(this.#problems, this.#badRows);
    yield rows;
  }

  // Where a cell has two meanings, a second reader runs ahead until its column settles it. That
  // holds no row in memory, and a file with no such cell is read once.
  async #settle(records: readonly CsvRecord[]): Promise<void> {
    if (this.#seenAll) return;
    const open = this.#fields.filter((field) => this.#observe(field, records));
    if (open.length === 0) return;
    for await (const ahead of this.#file.records()) {
      for (const field of this.#fields) this.#observe(field, ahead);
      if (open.every(({ reader }) => reader.convention?.ways.length === 1)) return;
    }
    this.#seenAll = true;
  }

  /** Shows cells to their column's convention. Returns whether one of them is left open. */
  #observe({ index, reader: { convention } }: Field, records: readonly CsvRecord[]): boolean {
    let open = false;
    for (const record of records) {
      if (!convention || convention.ways.length === 1) return false;
      const text = this.#shape.faultIn(record) ? "" : unwrap(record.cells[index] as string);
      if (text && !this.#nulls.includes(text) && convention.observe(text, record.line)) open = true;
    }
    return open && convention?.ways.length !== 1;
  }

  #check(record: CsvRecord, next: CsvRecord | undefined, rows: Row[]): void {
    const fault = this.#shape.faultIn(record);
    let problems = fault ? [this.#rowProblem(record, fault)] : undefined;
    const values: Value[] = [];
    let addsUp = false;
    let hasAmount = false;
    for (const field of fault ? [] : this.#fields) {
      let value: Value = null;
      try {
        value = this.#read(record, field);
      } catch (error) {
        problems = [...(problems ?? []), cellProblem(record, field, error)];
      }
      if (value && this.totals[values.length]) {
        hasAmount = true;
        addsUp ||= this.#addsUp(values.length, value);
      }
      values.push(value);
    }

    if (this.#isTotal(record, addsUp, next)) {
      this.#carried = [...this.totals];
      if (this.#options.totalsRow === "skip") return void this.skipped.push(record.line);
      problems = [this.#rowProblem(record, TOTALS_ROW)];
    } else {
      this.#above = record;
      for (let at = 0; at < values.length; at++) {
        const value = values[at];
        if (value) this.totals[at] &&= this.totals[at]?.add(value);
      }
    }
    if (problems && ++this.#badRows <= MAX_REPORTED) this.#problems.push(...problems);
    if (problems?.some(({ code }) => code === "LIMIT_EXCEEDED"))
      throw new BadRowsError(problems, 1);
    if (this.#badRows > 0) return;
    this.rows++;
    if (!hasAmount && this.#amounts.length > 0 && this.withoutAmount.rows++ === 0) {
      this.withoutAmount.line = record.line;
    }
    rows.push({ record, values });
  }

  #read({ cells, quotedBlanks }: CsvRecord, { index, reader, required }: Field): Value {
    const cell = cells[index] as string;
    const absent = isBlank(cell)
      ? !reader.verbatim || this.#file.header.quotesAll || !quotedBlanks?.includes(index)
      : this.#nulls.length > 0 && this.#nulls.includes(cell.trim());
    if (!absent) return reader.read(reader.verbatim ? cell : unwrap(cell));
    return required ? fail("INVALID_CSV", "It has no value, and the column is NOT NULL.") : null;
  }

  #addsUp(at: number, value: Fixed | string): boolean {
    const total = this.totals[at] as Fixed;
    const carried = this.#carried?.[at];
    if (carried && !total.eq(carried) && total.sub(carried).eq(value)) return true;
    return !total.isZero() && total.eq(value);
  }

  #isTotal({ cells }: CsvRecord, addsUp: boolean, next: CsvRecord | undefined): boolean {
    const amounts = this.#amounts;
    const neighbour = (this.#above ?? next)?.cells;
    if (!neighbour || amounts.length === 0 || this.#options.totalsRow === "keep") return false;
    return isTotalsRow({ cells, neighbour, amounts, addsUp, last: !next });
  }

  #rowProblem({ line, cells }: CsvRecord, cause: string): Problem {
    const text = abridge(cells.join(this.#file.header.dialect.separator));
    return { line, column: undefined, text, code: "INVALID_CSV", cause };
  }
}

function cellProblem(
  { line, cells }: CsvRecord,
  { column, index }: Field,
  error: unknown,
): Problem {
  if (!(error instanceof FixedError)) throw error;
  const text = cells[index] as string;
  const word = error.code === "INVALID_DECIMAL" && !/\p{Nd}/u.test(text);
  const cause = word
    ? "It is not an amount. If it means no value, pass it to --null."
    : error.message;
  return { line, column, text: abridge(text), code: error.code, cause };
}
