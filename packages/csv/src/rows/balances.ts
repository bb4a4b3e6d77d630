import type { Value } from "../cells/cell-reader.ts";
import type { CsvRecord } from "../file/records.ts";
import { type Checkpoint, follows, hasBalance, isDistinctive, isSum } from "./arithmetic.ts";
import { BALANCE, doubtful, type Finding, type LateFindings, TOTAL } from "./findings.ts";
import type { Layout } from "./layout.ts";
import { type RowText, shareRareWord, textOf } from "./row-text.ts";
import { type Placed, type RunningTotals, shifted } from "./running-totals.ts";

// Over more rows than this, some payment is likely to equal the running balance by chance.
const NEAR = 60;

/**
 * Finds totals and balances by arithmetic: a row that equals an opening figure plus the rows between
 * is a balance. An opening balance may show itself only once the closing one adds up, so some
 * findings come late.
 */
export class Balances {
  readonly #layout: Layout;
  readonly #totals: RunningTotals;
  readonly #late: LateFindings;
  /** A payment that equals the running balance, and the row from which that was counted. */
  #guess: { row: Placed; from: Checkpoint } | undefined;

  constructor(layout: Layout, totals: RunningTotals, late: LateFindings) {
    this.#layout = layout;
    this.#totals = totals;
    this.#late = late;
  }

  /** A quick test, for every row, of whether it is worth judging. */
  mayAddUp(values: readonly Value[]): boolean {
    const totals = this.#totals;
    if (totals.standsOut(values)) return true;
    const latest = Math.max(this.#guess?.row.rows ?? 0, totals.checkpoints.at(-1)?.rows ?? 0);
    if (totals.rows - latest > NEAR) return false;
    if (latest > 0 && totals.rows === latest) return true;
    const { sums, rows } = totals;
    const row = { record: undefined, figures: totals.figuresIn(values), sums, rows };
    return totals.addsUp(row, 1) || (!!this.#guess && follows(row, this.#guess.row));
  }

  /** Takes in a row that is no payment. Says what it is, if its figures add up. */
  explain(row: Placed, text: RowText): Finding | undefined {
    // One page's closing balance is the next page's opening one.
    const previous = this.#repeatedBy(row);
    const carried = previous !== undefined && !this.#late.isDeferred(previous.record);
    // Two equal payments in a row are common, so a sum of one needs a label.
    const least = text.label || text.words.length === 0 ? 1 : 2;
    const balance = this.#settleOpening(row, text) || carried;
    const finding = balance ? BALANCE : this.#totals.addsUp(row, least) ? TOTAL : undefined;
    this.#totals.mark(row);
    return finding && text.namesBalance ? BALANCE : finding;
  }

  /** Finds daily balances in unknown words: one that adds up is a guess, and the next confirms it. */
  judgeUnlabelled(row: Placed, text: RowText): Finding | undefined {
    const totals = this.#totals;
    const earlier = [...totals.checkpoints, ...(this.#guess ? [this.#guess.row] : [])];
    const alike = (from: Placed): boolean => this.#textOf(from).wording === text.wording;
    if (text.own.length > 0 && earlier.some((from) => alike(from) && hasBalance(row, from))) {
      this.explain(row, text);
      return BALANCE;
    }
    const from = totals.openings().find((one) => row.rows - one.rows <= NEAR && follows(row, one));
    if (text.namesPayment || !row.figures.every(isDistinctive)) return undefined;
    const previous = this.#repeatedBy(row);
    const repeats = previous?.rows && this.#textOf(previous).suggestsBalance;
    // `End of period` adds up, and the next `Start of period` has its figure again.
    if (text.suggestsBalance && (from || repeats)) {
      this.explain(row, text);
      return BALANCE;
    }
    if (from && this.#isNew(row)) this.#guess ??= { row: shifted(row, 1), from };
    if (!repeats) return undefined;
    if (text.label) return BALANCE;
    return doubtful(`It repeats the balance on line ${previous.record.line}.`, row.record.line);
  }

  /** Whether a row is the sum of several payments, and unlikely to be so by chance. */
  isSurelySum(row: Placed): boolean {
    const { start, checkpoints } = this.#totals;
    const sums = (from: Checkpoint): boolean =>
      row.rows - from.rows > 1 &&
      row.figures.some((one) => isDistinctive(one) && isSum(one, row, from));
    return [start, ...checkpoints].some(sums) && this.#isNew(row);
  }

  /** After the last row: judges the first and the last payment, which is where balances stand. */
  finish(): void {
    const { first, rows } = this.#totals;
    const last = this.#totals.last();
    if (!first || !last || rows < 2) return;
    if (this.#guess?.row.record === last.record) this.#guess = undefined;
    const text = this.#textOf(last);
    const total = this.#judgeLastTotal(last, text);
    if (total) this.#late.add(last.record, total);
    else if (!text.namesPayment) this.#judgeLast(last, text);
    this.#judgeByLabel(first);
    this.#judgeByLabel(last);
    const guess = this.#guess;
    const likely = guess?.from !== first || (guess.row.rows > 3 && this.#totals.spends);
    if (guess && likely) this.#doubt(guess.row, guess.from);
  }

  #judgeLastTotal(row: Placed, text: RowText): Finding | undefined {
    const { record } = row;
    const sum = row.figures.some((figure) => isSum(figure, row, this.#totals.start));
    const labelled = text.label && !text.namesBalance && !text.namesPayment;
    if (labelled && this.isSurelySum(row)) return TOTAL;
    const bare = this.#layout.dates.length === 0 && !/^\d+$/.test(`${record.cells[0]}`);
    const lone = bare && text.words.length < 2;
    if (lone && (text.label === "total" || (sum && (text.sparse || labelled)))) return TOTAL;
    if (!sum || text.label !== "total") return undefined;
    return doubtful("It equals the sum of the rows above, as a total would.", record.line);
  }

  #judgeLast(row: Placed, text: RowText): void {
    const { first, spends } = this.#totals;
    const openings = [...(this.#guess ? [this.#guess.row] : []), ...this.#totals.openings()];
    const down = (one: Checkpoint): boolean => this.#mayCountDown(one) && follows(row, one, true);
    const from = openings.find((one) => follows(row, one)) ?? openings.find(down);
    if (!from) return;
    const ends = from.record ? [row, from] : [row];
    const distinctive =
      this.#isNew(row) && ends.some(({ figures }) => figures.every(isDistinctive));
    let named = text.suggestsBalance || shareRareWord(row.record, from.record, this.#layout);
    let sure = distinctive || named;
    if (from === first) {
      // Both rows look like payments, so it takes more: 5, 5, 10 adds up too.
      const opening = this.#textOf(first);
      const several = row.rows - first.rows > 1;
      const spent = spends && isPositive(first);
      named ||= opening.suggestsBalance;
      const signs = [distinctive, several, spent].filter(Boolean).length;
      sure = !opening.namesPayment && (named ? distinctive || several : signs === 3);
      if (!sure && signs < 2) return;
    }
    // A closing balance on top, less the payments, also leaves the first payment of a new account.
    if (sure && (named || follows(row, from))) {
      if (from === first) this.#late.add(first.record, BALANCE);
      this.#settleOpening(row, text);
      this.#late.add(row.record, BALANCE);
    } else if (from.record || distinctive) this.#doubt(row, from);
  }

  /** Whether a row may be the closing balance on top of a statement that has its newest row first. */
  #mayCountDown(from: Checkpoint): boolean {
    const label = from.record && textOf(from.record, undefined, this.#layout).label;
    return from.record !== undefined && label !== "total" && label !== "sum";
  }

  /** The row just above, if that is no payment and has the same figure. */
  #repeatedBy(row: Placed): Placed | undefined {
    const previous = this.#totals.checkpoints.at(-1);
    const same = previous?.figures.some(({ value }) =>
      row.figures.some((one) => one.value.eq(value)),
    );
    return same && previous?.rows === row.rows ? previous : undefined;
  }

  // A sum comes back to an amount that repeats, as in 5, -5, 7, 7, and that is no sign of a balance.
  #isNew({ record }: Placed): boolean {
    const { sample, amounts } = this.#layout;
    const digits = ({ cells }: CsvRecord): string =>
      amounts
        .map((at) => cells[at])
        .join("")
        .replace(/\D/g, "");
    return !sample.some((other) => other.line < record.line && digits(other) === digits(record));
  }

  // `Balance Yoga` and `New Balance` are shops, but at either end of a statement they may not be.
  #judgeByLabel(row: Placed): void {
    const { label, described, namesBalance, namesPayment } = this.#textOf(row);
    if (!namesBalance || namesPayment || described) return;
    if (label === "balance" && isPositive(row)) this.#late.add(row.record, BALANCE);
    else if (label === "balance" || isPositive(row)) {
      const reason = "It stands where a balance would, and its text names one.";
      this.#late.add(row.record, doubtful(reason, row.record.line));
    }
  }

  /** If a row follows from an earlier one, settles what that one is. Returns whether it does. */
  #settleOpening(row: Placed, text: RowText): boolean {
    const reaches = (from: Checkpoint): boolean => hasBalance(row, from);
    const guess = this.#guess && reaches(this.#guess.row) ? this.#guess : undefined;
    const from = guess?.from ?? this.#totals.openings().find(reaches);
    if (!from) return false;
    this.#guess = undefined;
    if (guess) this.#late.add(guess.row.record, BALANCE);
    const { first } = this.#totals;
    if (from === first) {
      this.#judgeFirst(first, row, text, !!guess);
      return !!guess;
    }
    if (from.record && this.#late.isDeferred(from.record)) this.#late.add(from.record, BALANCE);
    return true;
  }

  // A closing balance equals the sum of all rows if the first is the opening balance, but also if
  // the account started from nothing.
  #judgeFirst(first: Placed, closing: Placed, text: RowText, daily: boolean): void {
    const opening = this.#textOf(first);
    if (opening.namesPayment || (text.label && !text.suggestsBalance)) return;
    const alike =
      (daily && opening.wording === text.wording) ||
      shareRareWord(first.record, closing.record, this.#layout);
    if (opening.suggestsBalance || alike) {
      this.#late.add(first.record, BALANCE);
    } else if (daily || (text.words.length > 0 && isPositive(first))) {
      if (!this.#totals.spends && closing.rows < 3) return;
      const reason = `It may be an opening balance: with the rows below, it makes line ${closing.record.line}.`;
      this.#late.add(first.record, doubtful(reason, first.record.line));
    }
  }

  #doubt({ record }: Placed, from: Checkpoint): void {
    const opening = from.record ? `line ${from.record.line}` : "a figure above the header";
    const also = from === this.#totals.first ? ` If ${opening} is one too, name it as well.` : "";
    const reason = `It equals ${opening} and the rows between taken together, as a balance would.`;
    this.#late.add(record, doubtful(reason, record.line, also));
  }

  #textOf({ record }: Placed): RowText {
    return textOf(record, undefined, this.#layout);
  }
}

function isPositive({ figures }: Checkpoint): boolean {
  return figures.every(({ value }) => !value.isNegative());
}
