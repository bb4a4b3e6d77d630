import { describe } from "@pgfixed/core/internal";
import { looksLikeAmount, looksLikeDecimal } from "../cells/looks.ts";
import { type CsvRecord, isBlank } from "../file/records.ts";
import type { Layout } from "./layout.ts";

const SIGN_MARK = /^\W*(?:cr|dr|db)\W*$/i;
const SIGN_WORD = /^\s*(?:cr[ée]dit|d[ée]bit|soll|haben|af|bij)\s*$/i;
const SIGN_LETTER = /^\s*[-+cdsh]\s*$/i;

// The halves of an unquoted 1,204.50 or 1.204,50.
const FIRST_HALF = /^[^\d.]*(?:\d+|[1-9]\d{0,2}(?:[. ']\d{3})+)$/;
const SECOND_HALF = /^(?:\d{3}\.\d+|\d{2,3})\D{0,5}$/;
const ANY_SECOND_HALF = /^\d+(?:\.\d+)?\D{0,5}$/;

type Cells = readonly string[];

/**
 * Checks that each row has its cells where the header says. A row may lack its last cells or have a
 * note after them. But an unquoted 1,234.50 or a lost cell looks much the same, and would move the
 * wrong figure into an amount's column. So such a row is compared with the ordinary ones.
 */
export class RowShape {
  readonly #layout: Layout;
  readonly #loadsAll: boolean;
  /** The count of cells in an ordinary row, and the count up to the last that has a name. */
  readonly #width: number;
  readonly #named: number;
  readonly #ordinary: readonly Cells[];
  /** The places that have no name, are not loaded, and lie within an ordinary row. */
  readonly #nameless: readonly number[];
  /** The places where ordinary rows have amounts, loaded or not. */
  readonly #figures: readonly number[];
  readonly #signed: boolean;
  #dropsCells = false;
  #maybeSplit: CsvRecord | undefined;

  constructor(layout: Layout, loadsAll: boolean) {
    const { header, fields, amounts, sample } = layout;
    this.#layout = layout;
    this.#loadsAll = loadsAll;
    const loaded = fields.map(({ index }) => index);
    const named = header.names.findLastIndex((name) => !isBlank(name)) + 1;
    const least = Math.max(named, ...loaded.map((index) => index + 1));
    const rows = sample.map(({ cells }) => cells);
    const whole = rows.filter((cells) => cells.length >= least && this.#mayBeOrdinary(cells));
    const decimal = whole.filter((cells) => amounts.some((at) => /[.,]/.test(cells[at] ?? "")));
    this.#width = commonWidth(decimal.length > 0 ? decimal : whole, header.names.length || least);
    this.#named = header.line > 0 ? least : this.#width;

    const usual = whole.filter((cells) => cells.length === this.#width);
    const plain = usual.filter((cells) => cells.slice(this.#named).every(isBlank));
    this.#ordinary = plain.length > 0 ? plain : usual;
    const places = [...Array(this.#width).keys()];
    this.#nameless = places.filter((at) => isBlank(header.names[at] ?? "") && !loaded.includes(at));
    // Where no row is whole, any cell after the first amount may be another, such as the balance.
    const open = (at: number): boolean => whole.length === 0 && at > Math.min(...amounts);
    this.#figures = places.filter(
      (at) =>
        amounts.includes(at) ||
        (open(at) && rows.every((cells) => cells.length < least)) ||
        this.#ordinary.some((cells) => /\d[.,٫]/.test(`${cells[at]}`) && isDecimalAt(cells, at)),
    );
    this.#signed = rows.some((cells) => amounts.some((at) => /[-−(]/.test(cells[at] ?? "")));
  }

  /** Why a record's cells cannot be trusted, if they cannot. */
  faultIn(record: CsvRecord): string | undefined {
    if (record.fault) return record.fault;
    const { cells } = record;
    if (cells.length < this.#named) return this.#faultInShort(record);
    if (cells.length > this.#width && this.#isMoved(cells)) return this.#miscount(cells);
    for (const at of this.#nameless) {
      const fault = isBlank(cells[at] ?? "") ? undefined : this.#faultInNameless(cells, at);
      if (fault) return fault;
    }
    for (let at = this.#width; at < cells.length; at++) {
      const fault = isBlank(cells[at] as string) ? undefined : this.#faultInNameless(cells, at);
      if (fault) return fault;
    }
    if (cells.length < this.#width) this.#dropsCells = true;
    return this.#faultInAmounts(record);
  }

  /** Whether a good row has text after its last named cell, which is not loaded. */
  hasStrayText({ cells }: CsvRecord): boolean {
    return cells.length > this.#named && !cells.slice(this.#named).every(isBlank);
  }

  /**
   * After the last row: one whose count of cells seemed right but proves nothing, since other rows
   * turned out to lack their last cells.
   */
  lateFault(): { record: CsvRecord; cause: string } | undefined {
    const record = this.#dropsCells ? this.#maybeSplit : undefined;
    return record && { record, cause: this.#splitFault(record.cells) };
  }

  #faultInShort(record: CsvRecord): string | undefined {
    const { cells } = record;
    const { amounts, fields } = this.#layout;
    const last = cells.length - 1;
    const reached = amounts.length > 0 ? amounts : fields.map(({ index }) => index);
    if (reached.every((at) => at > last) || this.#hasFigureAstray(cells)) {
      return this.#miscount(cells);
    }
    const loaded = fields.some(({ index }) => index === last);
    if (record.unended && loaded && !/[.,]\d\d\D*$/.test(`${cells[last]}`)) {
      return `${this.#miscount(cells)} Is the file cut short?`;
    }
    // With as many amounts as a whole row has, it has lost an empty cell between them.
    const count = (row: Cells): number => this.#figures.filter((at) => row[at]?.trim()).length;
    const endsInAmount = (row: Cells): boolean =>
      this.#figures.some((at) => at > last && row[at]?.trim());
    const peers = this.#ordinary.filter(endsInAmount);
    if (count(cells) > 1 && peers.some((row) => count(row) <= count(cells))) {
      return this.#miscount(cells);
    }
    for (const at of this.#nameless) {
      const fault = isBlank(cells[at] ?? "") ? undefined : this.#faultInNameless(cells, at);
      if (fault) return fault;
    }
    if (this.#isSplit(cells)) return this.#splitFault(cells);
    this.#dropsCells = true;
    return undefined;
  }

  #faultInNameless(cells: Cells, at: number): string | undefined {
    const { header, amounts, fields } = this.#layout;
    const cell = cells[at] as string;
    if (amounts.length > 0 && this.#isSign(cells, at)) {
      return (
        `Cell ${at + 1} has ${describe(cell.trim())}, which may change the amount's sign. Put the ` +
        `sign in the amount, or load the cell into a text column with --map ${at + 1}=COLUMN.`
      );
    }
    const beyond = at >= this.#width;
    const unnamed = `Cell ${at + 1} has text but no header.`;
    if (this.#loadsAll) {
      return beyond ? this.#miscount(cells) : `${unnamed} Choose the cells to load with --map.`;
    }
    if (at < this.#named) return undefined;
    // Past the row's end, text may be the rest of a loaded cell that has a comma in it.
    const cut = beyond && fields.some(({ index, reader }) => index === at - 1 && reader.verbatim);
    const figure = looksLikeAmount(cell) && (beyond || header.line === 0 || !this.#isUsual(at));
    if (!cut && !figure && !this.#hasFigureAstray(cells) && !this.#isSplit(cells)) return undefined;
    return beyond ? this.#miscount(cells) : `${unnamed} Does a cell with a separator lack quotes?`;
  }

  // A row that lacks its empty last cell has the right count again once an amount in it splits.
  #faultInAmounts(record: CsvRecord): string | undefined {
    const { cells } = record;
    const { fields, header } = this.#layout;
    const at = record.allQuoted ? undefined : this.#splitAt(cells, SECOND_HALF, this.#figures);
    if (at === undefined) return undefined;
    const split = this.#isSplit(cells);
    if (!fields.some(({ index, reader }) => index === at + 1 && reader.convention)) {
      const decimals = `${cells[at + 1]}`.includes(".");
      // A file that writes 4.50 would write 1.00, and not 1.
      const padded = this.#ordinary.some((row) => /\.\d*0\D*$/.test(`${row[at]}`));
      const unproved = header.line === 0 && this.#ordinary.length === 0;
      // Among amounts such as "4,50", the cells 20 and 75 are one that has lost its quotes.
      const commas = split && this.#ordinary.some((row) => /\d,\d\d\D*$/.test(`${row[at]}`));
      if (unproved || commas || (decimals && (split || padded))) return this.#splitFault(cells);
    }
    if (!split) return undefined;
    this.#maybeSplit ??= record;
    return undefined;
  }

  #isSign(cells: Cells, at: number): boolean {
    const { header, amounts } = this.#layout;
    const cell = cells[at] as string;
    const first = Math.min(...amounts);
    // Beside amounts that have signs, a file with no header may just name each row's kind.
    if (header.line === 0 && this.#signed) return SIGN_MARK.test(cell) && at > first;
    if (SIGN_MARK.test(cell) || SIGN_WORD.test(cell)) return true;
    if (header.line > 0 && at >= this.#named && /\b[CD]R\b/.test(cell)) return true;
    const bare = at >= this.#named && /\w/.test(cell) && !/[-−(]/.test(`${cells[first]}`);
    return SIGN_LETTER.test(cell) && (bare || !this.#signed);
  }

  /** Whether a row that is too long shows that its cells have moved to the right. */
  #isMoved(cells: Cells): boolean {
    // A debit that has moved into the credit column leaves nothing else to show for it.
    const crossed = (at: number): boolean =>
      this.#figures.includes(at + 1) && isBlank(`${cells[at]}`) && !isBlank(`${cells[at + 1]}`);
    return (
      this.#splitAt(cells, ANY_SECOND_HALF, this.#figures) !== undefined ||
      this.#hasFigureAstray(cells) ||
      this.#figures.some(crossed)
    );
  }

  #hasFigureAstray(cells: Cells): boolean {
    return cells.some((_, at) => !this.#figures.includes(at) && isDecimalAt(cells, at));
  }

  // 100 beside a balance of 275.50 is no split amount, if that leaves no figure over.
  #isSplit(cells: Cells): boolean {
    const at = this.#splitAt(cells, SECOND_HALF, this.#figures);
    if (at === undefined) return false;
    let after = at + 1;
    while (this.#isUsual(after)) after++;
    return after === at + 1 || looksLikeAmount(cells[after] ?? "");
  }

  /** Whether every ordinary row has a number at a place. */
  #isUsual(at: number): boolean {
    const rows = this.#ordinary;
    return rows.length > 0 && rows.every((cells) => looksLikeAmount(cells[at] ?? ""));
  }

  #splitAt(cells: Cells, secondHalf: RegExp, places: readonly number[]): number | undefined {
    if (this.#layout.header.dialect.separator !== ",") return undefined;
    for (const at of places) {
      const cell = cells[at] ?? "";
      // Nearly every amount has two decimals, and stops here.
      if (cell.charCodeAt(Math.max(cell.length - 3, 0)) === 46) continue;
      const next = cells[at + 1] ?? "";
      if (cell.includes(".") && next.includes(".")) continue;
      if (secondHalf.test(next) && FIRST_HALF.test(cell)) return at;
    }
    return undefined;
  }

  // Some programs end each row with a separator but not the header. The first rows show that,
  // unless an amount in them may have split at its comma.
  #mayBeOrdinary(cells: Cells): boolean {
    const { header, amounts } = this.#layout;
    const extra = header.line > 0 ? cells.slice(header.names.length) : [];
    const half = extra.length > 0 ? ANY_SECOND_HALF : SECOND_HALF;
    return extra.every(isBlank) && this.#splitAt(cells, half, amounts) === undefined;
  }

  #miscount({ length }: Cells): string {
    const advice = length > this.#width ? " Does a cell with a separator lack quotes?" : "";
    return `It has ${length} cell${length === 1 ? "" : "s"} where ${this.#width} are expected.${advice}`;
  }

  #splitFault(cells: Cells): string {
    const at = this.#splitAt(cells, SECOND_HALF, this.#figures) as number;
    const amount = describe(`${cells[at]},${cells[at + 1]}`);
    return `Cells ${at + 1} and ${at + 2} may be one amount, ${amount}. If so, it needs quotes; if not, give the first its decimals.`;
  }
}

function isDecimalAt(cells: Cells, at: number): boolean {
  return looksLikeDecimal(cells[at] ?? "");
}

/** The count of cells that most rows have. A tie goes to `expected`, and then to the least. */
function commonWidth(rows: readonly Cells[], expected: number): number {
  const counts = new Map([[expected, 0.5]]);
  for (const { length } of rows) counts.set(length, (counts.get(length) ?? 0) + 1);
  const [best] = [...counts].sort(([a, ofA], [b, ofB]) => ofB - ofA || a - b);
  return best?.[0] ?? expected;
}
