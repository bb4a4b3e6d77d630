import { type Fixed, FixedError } from "@pgfixed/core";
import { abridge, fail } from "@pgfixed/core/internal";
import { BadRowsError, MAX_REPORTED, type Problem } from "../bad-rows.ts";
import type { Value } from "../cells/cell-reader.ts";
import { unwrap } from "../cells/formula.ts";
import type { CsvFile } from "../file/csv-file.ts";
import { type CsvRecord, isBlank } from "../file/records.ts";
import type { CsvOptions } from "../options.ts";
import { causeOf, type Finding, LateFindings } from "./findings.ts";
import { type Field, type Layout, layoutOf } from "./layout.ts";
import { RowJudge } from "./row-judge.ts";
import { RowShape } from "./row-shape.ts";
import { Tally } from "./tally.ts";

/** A row that passed every check. Its values are in the order of the fields. */
export interface Row {
  readonly record: CsvRecord;
  readonly values: readonly Value[];
}

/** Checks the rows of a file, and keeps their count and totals. It reads them once. */
export class RowReader {
  rows = 0;
  readonly layout: Layout;
  /** The rows that `--totals-row skip` left out, and those that have nothing to load. */
  readonly skipped: Tally = new Tally();
  readonly empty: Tally = new Tally();
  /** The rows that were loaded with every amount NULL, or without some text of theirs. */
  readonly withoutAmount: Tally = new Tally();
  readonly withStrayText: Tally = new Tally();

  readonly #file: CsvFile;
  readonly #fields: readonly Field[];
  readonly #options: CsvOptions;
  readonly #nulls: readonly string[];
  readonly #shape: RowShape;
  readonly #judge: RowJudge;
  /** The problems of the first bad rows, by line. */
  readonly #problems = new Map<number, Problem[]>();
  #badRows = 0;
  #stopped = false;
  #seenAll = false;
  /** Under `skip`: what a first reading of the whole file found. */
  #foreseen: LateFindings | undefined;
  /** The values of rows that the judge counted, but that were foreseen to be balances. */
  readonly #uncounted: (readonly Value[])[] = [];

  constructor(file: CsvFile, fields: readonly Field[], options: CsvOptions) {
    this.#file = file;
    this.#fields = fields;
    this.#options = options;
    this.#nulls = [options.null ?? []].flat().map((word) => word.trim());
    this.layout = layoutOf(file, fields);
    this.#shape = new RowShape(this.layout, !options.map);
    this.#judge = new RowJudge(this.layout, this.#nulls);
  }

  /** The total of each amount column. */
  get totals(): Fixed[] {
    const places = this.#fields.flatMap(({ reader }, at) => (reader.zero ? [at] : []));
    return this.#judge.totals.sums.map((sum, column) =>
      this.#uncounted.reduce((rest, values) => rest.sub(values[places[column] ?? 0] ?? 0), sum),
    );
  }

  /** The good rows. After a bad one it only reads on to count the rest, and then throws. */
  async *batches(): AsyncIterable<Row[]> {
    const { totalsRow, onProgress } = this.#options;
    if (totalsRow !== "skip") {
      yield* this.#read(onProgress);
      this.#finish();
      return;
    }
    // The last row may show that the first is a balance, and by then the first would be stored.
    const half = (done: number) => (bytes: number, total: number) =>
      onProgress?.(Math.ceil((done * total + bytes) / 2), total);
    const ahead = new RowReader(this.#file, this.#fields, this.#options);
    for await (const _ of ahead.#read(half(0)));
    this.#foreseen = ahead.#finish();
    yield* this.#read(half(1));
    this.#finish();
  }

  async *#read(onProgress: CsvOptions["onProgress"]): AsyncIterable<Row[]> {
    for await (const records of this.#file.records(onProgress)) {
      await this.#settle(records);
      const rows: Row[] = [];
      for (const record of records) {
        const row = this.#check(record);
        if (row) rows.push(row);
      }
      yield rows;
    }
  }

  #finish(): LateFindings {
    const { totalsRow } = this.#options;
    const late = totalsRow === "keep" ? new LateFindings() : this.#judge.finish();
    for (const { record, finding } of late.all()) {
      if (totalsRow === "skip" && finding.certainty === "sure") continue;
      this.#refuse(record, [this.#rowProblem(record, causeOf(finding, true))]);
    }
    const split = this.#shape.lateFault();
    if (split) this.#refuse(split.record, [this.#rowProblem(split.record, split.cause)]);
    if (this.#badRows === 0) return late;
    const first = [...this.#problems].sort(([a], [b]) => a - b).slice(0, MAX_REPORTED);
    throw new BadRowsError(
      first.flatMap(([, problems]) => problems),
      this.#badRows,
    );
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
      const text = unwrap(record.cells[index] ?? "");
      if (!text || !convention.tells(text) || this.#nulls.includes(text)) continue;
      if (!this.#shape.faultIn(record) && convention.observe(text, record.line)) open = true;
    }
    return open && convention?.ways.length !== 1;
  }

  #check(record: CsvRecord): Row | undefined {
    const fault = this.#shape.faultIn(record);
    let problems = fault ? [this.#rowProblem(record, fault)] : undefined;
    const values: Value[] = [];
    let hasAmount = false;
    let hasValue = false;
    for (const field of fault ? [] : this.#fields) {
      let value: Value = null;
      try {
        value = this.#valueOf(record, field);
      } catch (error) {
        problems = [...(problems ?? []), cellProblem(record, field, error)];
      }
      if (value !== null) {
        hasValue = true;
        hasAmount ||= field.reader.zero !== undefined;
      }
      values.push(value);
    }

    const { totalsRow } = this.#options;
    const fit = fault ? "bad shape" : problems ? "bad cell" : "good";
    const finding = totalsRow === "keep" ? undefined : this.#judge.judge(record, values, fit);
    const empty = !hasValue && !fault && this.#isEmpty(record);
    const loadable = finding?.certainty === "harmless" && totalsRow !== "skip" && !problems;
    if (empty && finding?.certainty !== "sure") this.empty.add(record);
    else if (finding && !loadable) this.#setAside(record, finding, problems);
    else {
      this.#judge.count(record, values);
      if (!problems) return this.#accept({ record, values }, hasAmount);
      this.#refuse(record, problems);
    }
    return undefined;
  }

  #accept(row: Row, hasAmount: boolean): Row | undefined {
    const { record, values } = row;
    const foreseen = this.#foreseen?.of(record);
    if (foreseen) {
      this.#uncounted.push(values);
      this.skipped.add(record, foreseen.what);
    }
    if (foreseen || this.#stopped) return undefined;
    this.rows++;
    if (!hasAmount && this.layout.amounts.length > 0) this.withoutAmount.add(record);
    if (this.#shape.hasStrayText(record)) this.withStrayText.add(record);
    return row;
  }

  /** Leaves out or refuses a row that is no payment. */
  #setAside(record: CsvRecord, finding: Finding, problems: Problem[] | undefined): void {
    const { what } = this.#foreseen?.of(record) ?? finding;
    if (this.#options.totalsRow === "skip" && finding.certainty !== "doubtful") {
      this.skipped.add(record, what);
    } else if (finding.certainty === "deferred") this.#stopped = true;
    else {
      const shape = problems?.[0]?.column === undefined ? problems?.[0]?.cause : undefined;
      const cause = [shape?.replace(/ Does .*/, ""), causeOf(finding, !problems)];
      this.#refuse(record, [this.#rowProblem(record, cause.filter(Boolean).join(" "))]);
    }
  }

  #refuse({ line }: CsvRecord, problems: Problem[]): void {
    if (problems.some(({ code }) => code === "LIMIT_EXCEEDED")) throw new BadRowsError(problems, 1);
    if (!this.#problems.has(line)) this.#badRows++;
    this.#stopped = true;
    const early = (): boolean => [...this.#problems.keys()].some((other) => other >= line);
    if (this.#problems.size < MAX_REPORTED || early()) this.#problems.set(line, problems);
  }

  #valueOf({ cells, quotedBlanks }: CsvRecord, { index, reader, required }: Field): Value {
    const cell = cells[index] ?? "";
    const absent = isBlank(cell)
      ? !reader.verbatim || this.#file.header.quotesAll || !quotedBlanks?.includes(index)
      : this.#nulls.length > 0 && this.#nulls.includes(cell.trim());
    if (!absent) return reader.read(reader.verbatim ? cell : unwrap(cell));
    return required ? fail("INVALID_CSV", "It has no value, and the column is NOT NULL.") : null;
  }

  // A word for NULL is meant as a value, and so is the `""` with which an export keeps such a row.
  #isEmpty({ cells, quotedBlanks }: CsvRecord): boolean {
    const marked = this.#file.header.quotesAll ? undefined : quotedBlanks;
    return this.#fields.every(
      ({ index }) => isBlank(cells[index] ?? "") && !marked?.includes(index),
    );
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
  const text = cells[index] ?? "";
  const word = error.code === "INVALID_DECIMAL" && !/\p{Nd}/u.test(text);
  const cause = word
    ? "It is not an amount. If it means no value, pass it to --null."
    : error.message;
  return { line, column, text: abridge(text), code: error.code, cause };
}
