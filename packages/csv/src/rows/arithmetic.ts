import { type Fixed, fixed } from "@pgfixed/core";
import { attempt, readingsOf } from "@pgfixed/core/internal";
import { looksLikeAmount } from "../cells/looks.ts";
import type { CsvRecord } from "../file/records.ts";

/** An amount in a row. `column` counts among the amount columns; a footer's figure may have none. */
export interface Figure {
  readonly value: Fixed;
  readonly column: number | undefined;
}

/** A row that may be a total or a balance, and how far the payments had got beside it. */
export interface Checkpoint {
  readonly record: CsvRecord | undefined;
  readonly figures: readonly Figure[];
  /** The sum of each amount column, and the count of payments. */
  readonly sums: readonly Fixed[];
  readonly rows: number;
}

/** The amounts among cells that belong to no column, under each of their readings. */
export function looseFigures(cells: readonly string[]): Figure[] {
  return cells.filter(looksLikeAmount).flatMap((cell) => {
    const { point, comma } = attempt(() => readingsOf(cell)).value ?? {};
    return [...new Set([point, comma])].flatMap((text) =>
      text ? [{ value: fixed(text), column: undefined }] : [],
    );
  });
}

/** Whether a figure of `row` is the sum of the payments since `from`. */
export function isSum(figure: Figure, row: Checkpoint, from: Checkpoint): boolean {
  return movements(figure, row, from).some((movement) => movement.eq(figure.value));
}

/**
 * Whether a figure of `row` is one of `from` plus the payments between, or `minus` them, as in a
 * statement that has its newest row first.
 */
function isBalance(figure: Figure, row: Checkpoint, from: Checkpoint, minus: boolean): boolean {
  const { value, column } = figure;
  // A zero beside another figure only fills a cell. A row of nothing else may open a new account.
  const opensAtZero = from.record && row.rows - from.rows > 1 && nonZero(from).length === 0;
  return from.figures.some((opening) => {
    if (opening.value.isZero() && !opensAtZero) return false;
    const reaches = (movement: Fixed, end: Fixed): boolean =>
      // 49.99 after 99.98 and -49.99 is a refund.
      (row.rows - from.rows > 1 || !movement.abs().eq(end.abs())) &&
      opening.value.add(movement).eq(end);
    const sameColumn = (opening.column ?? column) === (column ?? opening.column);
    const own = sameColumn ? movements(figure, row, from) : [];
    const nets = from.figures.length === 1 || opening.column === undefined ? netsOf(row, from) : [];
    return (
      own.some((movement) => reaches(minus ? movement.neg() : movement, value)) ||
      nets.some((net) => reaches(net, value) || reaches(net, value.neg()))
    );
  });
}

/** Whether some figure of `row` is a balance, counted either way. That will do beside another sign. */
export function hasBalance(row: Checkpoint, from: Checkpoint): boolean {
  // A total in the title, less the payments, always leaves the last payment.
  const ways = from.record ? [false, true] : [false];
  return row.figures.some((figure) => ways.some((minus) => isBalance(figure, row, from, minus)));
}

/** Whether every figure of `row` is a balance, as it takes for a row that looks like a payment. */
export function follows(row: Checkpoint, from: Checkpoint, minus = false): boolean {
  const reached = (figure: Figure): boolean => isBalance(figure, row, from, minus);
  const figures = nonZero(row);
  // An account that was emptied or paid off closes at zero.
  return figures.length > 0 ? figures.every(reached) : row.figures.some(reached);
}

function nonZero({ figures }: Checkpoint): Figure[] {
  return figures.filter(({ value }) => !value.isZero());
}

/** Whether a sum would seldom come to this value by chance, as one of round figures often does. */
export function isDistinctive({ value }: Figure): boolean {
  return `${value}`.replace(/\D/g, "").replace(/^0+|(?<!0)0+$/g, "").length >= 3;
}

function movements({ column }: Figure, row: Checkpoint, from: Checkpoint): Fixed[] {
  return (column === undefined ? [...row.sums.keys()] : [column])
    .map((at) => (row.sums[at] as Fixed).sub(from.sums[at] as Fixed))
    .filter((movement) => !movement.isZero());
}

// With a debit and a credit column, a balance stands in one and moves by both.
function netsOf(row: Checkpoint, from: Checkpoint): Fixed[] {
  if (row.sums.length !== 2 || row.figures.length !== 1) return [];
  const [a, b] = row.sums.map((sum, at) => sum.sub(from.sums[at] as Fixed).abs()) as [Fixed, Fixed];
  // Nothing says which of the two is the credit.
  return a.eq(b) || (!from.record && (a.isZero() || b.isZero())) ? [] : [a.sub(b), b.sub(a)];
}
