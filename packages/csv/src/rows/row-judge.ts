import type { Value } from "../cells/cell-reader.ts";
import {
  looksLikeAmount,
  looksLikeDate,
  looksLikeDecimal,
  looksLikePayment,
  mayBeAmount,
} from "../cells/looks.ts";
import { keyOf } from "../file/names.ts";
import { type CsvRecord, isBlank } from "../file/records.ts";
import { looseFigures } from "./arithmetic.ts";
import { Balances } from "./balances.ts";
import {
  BALANCE,
  DEFERRED,
  doubtful,
  type Finding,
  HARMLESS,
  HEADER,
  LateFindings,
  REMARK,
  TOTAL,
  UNDATED,
} from "./findings.ts";
import { MAY_BE_LABEL } from "./labels.ts";
import type { Layout } from "./layout.ts";
import { type RowText, textOf } from "./row-text.ts";
import { type Placed, RunningTotals } from "./running-totals.ts";

/** How the cells of a row fared: all good, one of them bad, or not where the header says. */
export type Fit = "good" | "bad cell" | "bad shape";

/** A row with an amount and no date, and whether it looks more like a footer or a payment. */
interface Undated {
  readonly row: Placed;
  readonly leaning: "footer" | "payment" | undefined;
}

/** How many undated rows may wait for a later row to explain them. */
const MAX_DEFERRED = 100;

// The only letters that a date has, even a bad or a cut one.
const DATE_WORDS =
  /\b(?:jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)[a-z]*|as of|[ap]m|utc|gmt|bc|st|nd|rd|th/gi;

/**
 * Tells the payments of a statement from its totals, balances and remarks, in one pass. It goes by
 * three signs: a missing date, a label, and arithmetic. One sign is seldom enough: Total is also a
 * chain of petrol stations, and 5, 5, 10 are three ordinary payments.
 */
export class RowJudge {
  readonly totals: RunningTotals;

  readonly #layout: Layout;
  readonly #nulls: readonly string[];
  readonly #late = new LateFindings();
  readonly #balances: Balances;
  #deferred: Undated[] = [];
  #above: CsvRecord | undefined;
  /** A row of names, after which a payment would belong to another table. */
  #heading: CsvRecord | undefined;
  #secondTable = false;

  constructor(layout: Layout, nulls: readonly string[]) {
    this.#layout = layout;
    this.#nulls = nulls;
    this.totals = new RunningTotals(layout);
    this.#balances = new Balances(layout, this.totals, this.#late);
  }

  /** What a row is, unless it is a payment, good or bad. */
  judge(record: CsvRecord, values: readonly Value[], fit: Fit): Finding | undefined {
    if (record.fault || (fit === "good" && this.#isPlain(record, values))) return undefined;
    const { header, dates, amounts } = this.#layout;
    const { cells } = record;
    const repeats = (name: string, at: number): boolean => keyOf(name) === keyOf(cells[at] ?? "");
    if (fit !== "good" && header.line > 0 && header.names.every(repeats)) return HEADER;

    const text = textOf(record, this.#above, this.#layout);
    const figures = this.totals.figuresIn(values);
    const row = this.totals.place(record, figures.length > 0 ? figures : looseFigures(cells));
    const dated = dates.length === 0 ? undefined : this.#isDated(record);
    const anywhere = fit === "bad shape" || amounts.length === 0;
    const hasAmount =
      figures.length > 0 ||
      amounts.some((at) => mayBeAmount(cells[at] ?? "")) ||
      (anywhere && cells.some(this.#layout.decimals ? looksLikeDecimal : looksLikeAmount));
    if (!hasAmount) return this.#judgeWords(row, text, fit, dated);
    if (dated === false) return this.#judgeUndated(row, text, fit);
    return this.#judgeByLabel(row, text, fit, dated);
  }

  /** Counts a row as a payment. */
  count(record: CsvRecord, values: readonly Value[]): void {
    this.totals.add(record, values);
    this.#above = record;
    if (!this.#heading || this.#secondTable) return;
    const what =
      "It looks like the header of another table, whose columns may mean something else. Import " +
      `one table at a time: --skip-lines ${this.#heading.line}- leaves this one out.`;
    this.#late.add(this.#heading, { certainty: "doubtful", what });
    this.#secondTable = true;
  }

  /** After the last row: the findings that had to wait for it. */
  finish(): LateFindings {
    this.#balances.finish();
    const open = this.#deferred.filter(({ row }) => this.#late.isDeferred(row.record));
    for (const { row, leaning } of open) {
      const atAnEnd = row.rows === 0 || row.rows === this.totals.rows;
      const peers = open.filter(
        (other) => other.row.rows === row.rows && other.leaning !== "footer",
      );
      const sure = atAnEnd && (leaning === "footer" || (!leaning && peers.length === 1));
      this.#late.add(row.record, sure ? UNDATED : undatedPayment(row.record));
    }
    return this.#late;
  }

  // The quick test that nearly every row stops at.
  #isPlain({ cells }: CsvRecord, values: readonly Value[]): boolean {
    const { dates, texts, amounts } = this.#layout;
    if (amounts.length === 0) return true;
    const key = cells[dates[0] ?? 0] ?? "";
    if (!startsWithDigit(key)) {
      const lost =
        dates.length > 0
          ? !looksLikeDate(key)
          : !key || startsWithDigit(this.#above?.cells[0] ?? "");
      if (lost) return false;
    }
    for (const at of texts) if (MAY_BE_LABEL.test(cells[at] ?? "")) return false;
    return !this.#balances.mayAddUp(values);
  }

  // A word for NULL, or the `""` that an export writes, says that the date is meant to be missing.
  #isDated({ cells, quotedBlanks }: CsvRecord): boolean {
    const { dates, header } = this.#layout;
    return dates.some((at) => {
      const cell = cells[at]?.trim() ?? "";
      if (cell === "") return !header.quotesAll && !!quotedBlanks?.includes(at);
      if (looksLikeDate(cell) || this.#nulls.includes(cell) || /^-?infinity$/.test(cell))
        return true;
      return /^\d|^\p{L}{3,9} \d/u.test(cell) && !/\p{L}{2}/u.test(cell.replace(DATE_WORDS, ""));
    });
  }

  /** Judges a row that has no amount to load. `dated` is undefined in a file with no dates. */
  #judgeWords(row: Placed, text: RowText, fit: Fit, dated: boolean | undefined) {
    const { record } = row;
    const { cells } = record;
    const { dates, amounts, header } = this.#layout;
    const labelled = text.label === "balance" || text.label === "sum";
    if (row.figures.length > 0 && (dated === false || labelled)) this.#balances.explain(row, text);
    if (dated) {
      // `31/03/2025 10:00 printed by Ann`. Any other short row with a date may have lost its amount.
      const footer =
        text.suggestsBalance || (cells.length === 1 && /\p{L}{2} \p{L}{2}/u.test(`${cells}`));
      return labelled ? HARMLESS : footer && fit === "bad shape" ? REMARK : undefined;
    }
    if (fit === "good") {
      const keys = /^\d+$/.test(`${this.#above?.cells[0]}`) ? [0, ...dates] : dates;
      const sentence = keys.some((at) => /^\D.*\s/su.test(cells[at] ?? ""));
      if (sentence && cells.filter((cell) => !isBlank(cell)).length === 1) return REMARK;
      return dated === false || labelled ? HARMLESS : undefined;
    }
    // Where rows have no dates, one with a word for its amount may still be a payment.
    if (dated === undefined && fit === "bad cell" && (this.#above || header.line > 0)) return;
    // The file may be cut short in a payment.
    if (record.unended && cells[0] && cells[0] === this.#above?.cells[0]) return undefined;
    const named = amounts.some((at) => /^\p{L}/u.test(cells[at] ?? ""));
    if (this.#above && named && text.words.length > 1) this.#heading ??= record;
    return REMARK;
  }

  /** Judges a row that has an amount and no date, in a file of dated rows. */
  #judgeUndated(row: Placed, text: RowText, fit: Fit): Finding | undefined {
    const { record } = row;
    if (!text.label && this.#isBadPayment(record, text, fit)) return undefined;
    const explained = this.#balances.explain(row, text);
    if (explained) return explained;
    if (text.label && text.label !== "mention") return text.label === "balance" ? BALANCE : TOTAL;
    if (this.#deferred.length >= MAX_DEFERRED) {
      this.#deferred = this.#deferred.filter((other) => this.#late.isDeferred(other.row.record));
      if (this.#deferred.length >= MAX_DEFERRED) return undatedPayment(record);
    }
    this.#deferred.push({ row, leaning: this.#leaningOf(row, text) });
    this.#late.add(record, DEFERRED);
    return DEFERRED;
  }

  // Its cells have moved, its amount is misspelt, or it has `Pending` for a date beside its payee.
  #isBadPayment({ cells }: CsvRecord, text: RowText, fit: Fit): boolean {
    if (fit === "good") return false;
    if (looksLikePayment(cells)) return true;
    const wordForDate = this.#layout.dates.some((at) => !isBlank(cells[at] ?? ""));
    return fit === "bad cell" && (!wordForDate || text.namesPayment || text.words.length > 1);
  }

  #leaningOf({ record: { cells }, figures }: Placed, text: RowText): Undated["leaning"] {
    const { sample, amounts } = this.#layout;
    if (text.label && !text.namesPayment) return "footer";
    if (amounts.every((at) => at >= cells.length) && text.words.length === 1) return "footer";
    const isPayee = (word: string): boolean =>
      sample.some((other) => other.cells.includes(word) && looksLikePayment(other.cells));
    const payment =
      text.namesPayment ||
      text.own.length > 1 ||
      (text.words.length > 0 && text.words.every(isPayee)) ||
      figures.some(({ value }) => value.isNegative());
    return payment ? "payment" : undefined;
  }

  /** Judges a row with an amount that has its date, or that is in a file with no dates. */
  #judgeByLabel(row: Placed, text: RowText, fit: Fit, dated: true | undefined) {
    const { label, described, sparse, words } = text;
    const shoes = words.some((cell) => /^\s*new balance\s*$/i.test(cell));
    const plain = (label === "balance" && !shoes) || label === "sum";
    const odd = !dated && (sparse || fit === "bad shape");
    const found =
      label === "mention"
        ? (odd || text.suggestsBalance) && this.totals.addsUp(row, odd ? 1 : 2)
        : label && ((plain && !described) || odd || this.#confirms(row, text));
    if (found) {
      this.#balances.explain(row, text);
      return label === "balance" || text.namesBalance ? BALANCE : TOTAL;
    }
    if (fit !== "good") return undefined;
    if (plain && (sparse || words.some((cell) => /opening|closing|forward|saldo/i.test(cell)))) {
      const reason = "It has the label of a balance or a total, and other text too.";
      return doubtful(reason, row.record.line);
    }
    return this.#balances.judgeUnlabelled(row, text);
  }

  // A payment to Total equals the sum so far now and then, if the amounts are round or repeat.
  #confirms(row: Placed, { label }: RowText): boolean {
    return label === "total" ? this.#balances.isSurelySum(row) : this.totals.addsUp(row, 1);
  }
}

function undatedPayment({ line }: CsvRecord): Finding {
  return doubtful("It has an amount but no date, and does not add up as a balance would.", line);
}

function startsWithDigit(text: string): boolean {
  const code = text.length > 0 ? text.charCodeAt(0) : 0;
  return code >= 48 && code <= 57;
}
