import { looksLikeWords } from "../cells/looks.ts";
import { type CsvRecord, isBlank } from "../file/records.ts";
import { type Label, labelOf, namesBalance, namesMoment, namesPayment, wordsOf } from "./labels.ts";
import type { Layout } from "./layout.ts";

/** What the words of a row say about it. */
export interface RowText {
  /** The cells that are text. */
  readonly words: readonly string[];
  /** Those that an ordinary row does not have too, as it may have a currency or an account. */
  readonly own: readonly string[];
  /** Its text without figures, which is the same for `Stand 14.03.` and `Stand 15.03.`. */
  readonly wording: string;
  /** The plainest label among its cells. */
  readonly label: Label | undefined;
  readonly namesBalance: boolean;
  readonly namesPayment: boolean;
  /** Whether it names a balance, or a start or an end, and no payment. */
  readonly suggestsBalance: boolean;
  /** Whether it has text of its own beside a label, as a payee beside the memo `Final balance`. */
  readonly described: boolean;
  /** Whether a cell is empty, or has words for a number, that an ordinary row fills. */
  readonly sparse: boolean;
}

const PLAINEST_FIRST: readonly Label[] = ["balance", "sum", "total", "mention"];

/** Reads the words of a row, beside the payment `above` it, or else another ordinary row. */
export function textOf(
  { cells, line }: CsvRecord,
  above: CsvRecord | undefined,
  { sample, amounts }: Layout,
): RowText {
  const usual = (above ?? sample.find((other) => other.line !== line))?.cells ?? [];
  const words = cells.filter(looksLikeWords);
  const own = words.filter((cell) => !usual.includes(cell));
  const labels = words.map(labelOf);
  const lost = (cell: string, at: number): boolean =>
    !amounts.includes(at) &&
    !isBlank(cell) &&
    (isBlank(cells[at] ?? "") || (/^\d+$/.test(cell) && words.includes(`${cells[at]}`)));
  const balance = words.some(namesBalance);
  // A cell that every row has, such as `Payment account`, says nothing of this one.
  const payment = words.some(
    (cell, at) => (own.includes(cell) || labels[at]) && namesPayment(cell),
  );
  return {
    words,
    own,
    wording: words.flatMap(wordsOf).join(" "),
    label: PLAINEST_FIRST.find((label) => labels.includes(label)),
    namesBalance: balance,
    namesPayment: payment,
    suggestsBalance: !payment && (balance || words.some(namesMoment)),
    described: own.some((cell) => !labels[words.indexOf(cell)] && cell.trim().length > 4),
    sparse: usual.some(lost),
  };
}

/** Whether two rows have a word that no other of the first rows has: `Stand alt`, `Stand neu`. */
export function shareRareWord(a: CsvRecord, b: CsvRecord | undefined, { sample }: Layout): boolean {
  const wordsIn = (record?: CsvRecord): string[] =>
    record?.cells.filter(looksLikeWords).flatMap(wordsOf) ?? [];
  const others = sample.filter(({ line }) => line !== a.line && line !== b?.line).flatMap(wordsIn);
  const [ofA, ofB] = [wordsIn(a), wordsIn(b)];
  const shared = (word: string): boolean => word.length > 3 && ofB.includes(word);
  return `${ofA}` !== `${ofB}` && ofA.some((word) => shared(word) && !others.includes(word));
}
