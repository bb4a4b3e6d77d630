import { type Fixed, FixedError } from "@pgfixed/core";
import type { Value } from "../cells/cell-reader.ts";
import type { CsvRecord } from "../file/records.ts";
import { type Checkpoint, type Figure, hasBalance, isSum, looseFigures } from "./arithmetic.ts";
import type { Layout } from "./layout.ts";

/** A row, and how far the payments had got beside it. */
export interface Placed extends Checkpoint {
  readonly record: CsvRecord;
}

/** The sums of the payments so far, and the rows from which a total or a balance may be counted. */
export class RunningTotals {
  /** The sum of each amount column, and the count of payments that have an amount. */
  readonly sums: Fixed[];
  rows = 0;
  /** Whether the payments after the first include one that takes money out. */
  spends = false;
  /** The top of the file, with the figures of its title. */
  readonly start: Checkpoint;
  /** The first row that was no payment, and the latest few. */
  readonly checkpoints: Placed[] = [];
  /** The first payment, which may be an opening balance. */
  first: Placed | undefined;

  readonly #layout: Layout;
  /** The places of the amounts among a row's values. */
  readonly #amounts: readonly number[];
  #lastRecord: CsvRecord | undefined;
  #lastValues: readonly Value[] = [];

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#amounts = layout.fields.flatMap(({ reader }, at) => (reader.zero ? [at] : []));
    this.sums = layout.fields.flatMap(({ reader }) => reader.zero ?? []);
    const figures = layout.header.title.flatMap(({ cells }) => looseFigures(cells));
    this.start = { record: undefined, figures, sums: [...this.sums], rows: 0 };
  }

  /** Adds a payment. */
  add(record: CsvRecord, values: readonly Value[]): void {
    const { sums } = this;
    let any = false;
    for (let column = 0; column < sums.length; column++) {
      const value = values[this.#amounts[column] as number] as Fixed | null | undefined;
      if (!value) continue;
      any = true;
      this.spends ||= this.rows > 0 && (value.isNegative() || sums.length > 1);
      try {
        sums[column] = (sums[column] as Fixed).add(value);
      } catch (cause) {
        this.#refuseOverflow(record, column, cause);
      }
    }
    if (!any) return;
    this.rows++;
    this.#lastRecord = record;
    this.#lastValues = values;
    this.first ??= this.place(record, this.figuresIn(values));
  }

  /** Remembers a row that is no payment. */
  mark(row: Placed): void {
    this.checkpoints.splice(1, this.checkpoints.length - 3);
    this.checkpoints.push(row);
  }

  /** A row that stands after the payments so far. */
  place(record: CsvRecord, figures: readonly Figure[]): Placed {
    return { record, figures, sums: [...this.sums], rows: this.rows };
  }

  /** The last payment, as it stood before it was added. */
  last(): Placed | undefined {
    if (!this.#lastRecord) return undefined;
    const row = this.place(this.#lastRecord, this.figuresIn(this.#lastValues));
    return shifted(row, -1);
  }

  /** The rows that a balance may be counted from, the likeliest first. */
  openings(): Checkpoint[] {
    const first = this.first && this.checkpoints[0]?.rows !== 0 ? [this.first] : [];
    return [...this.checkpoints.toReversed(), this.start, ...first];
  }

  /** Whether a figure of a row is a balance, or the sum of at least `least` payments. */
  addsUp(row: Checkpoint, least: number): boolean {
    const starts = [this.start, ...this.checkpoints].filter(({ rows }) => row.rows - rows >= least);
    return (
      row.figures.some((figure) => starts.some((from) => isSum(figure, row, from))) ||
      this.openings().some((from) => hasBalance(row, from))
    );
  }

  /** Whether a row has no amount, or one that equals its column's sum. */
  standsOut(values: readonly Value[]): boolean {
    let any = false;
    for (let column = 0; column < this.sums.length; column++) {
      const value = values[this.#amounts[column] as number] as Fixed | null;
      if (value?.eq(this.sums[column] as Fixed)) return true;
      any ||= value !== null;
    }
    return !any;
  }

  figuresIn(values: readonly Value[]): Figure[] {
    return this.#amounts.flatMap((at, column) => {
      const value = values[at] as Fixed | null | undefined;
      return value ? [{ value, column }] : [];
    });
  }

  #refuseOverflow({ line }: CsvRecord, column: number, cause: unknown): never {
    const name = this.#layout.fields[this.#amounts[column] as number]?.column;
    const message =
      `At line ${line}, the total of ${name} grows past the largest numeric, so it cannot be ` +
      "confirmed. Import the file in parts.";
    throw new FixedError("LIMIT_EXCEEDED", message, { column: name, cause });
  }
}

/** A payment's place with its own amounts added to the sums, or taken out of them. */
export function shifted(row: Placed, by: 1 | -1): Placed {
  const own = (column: number): Fixed | undefined =>
    row.figures.find((figure) => figure.column === column)?.value.mul(by);
  return {
    ...row,
    sums: row.sums.map((sum, column) => sum.add(own(column) ?? 0)),
    rows: row.rows + by,
  };
}
