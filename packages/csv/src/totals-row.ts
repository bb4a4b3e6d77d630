import { isBlank } from "./file/records.ts";

const WORD =
  "(?:grand |sub-? ?)?(?:totals?|totale|totalt|totaal|totaux|sum|summe|summa|suma|soma|somme|" +
  "gesamt(?:summe|betrag)?|razem|celkem|toplam|i alt|yhteensä|итого|всего|合計|合计|总计|합계)";
const LABEL = new RegExp(`^${WORD}\\s*:?$`, "iu");
const STARTS_AS_LABEL = new RegExp(`^${WORD}(?!\\p{L})`, "iu");

/** What is known about a row that may add up the others. */
export interface Suspect {
  readonly cells: readonly string[];
  /** The cells of the row above, if there is one. */
  readonly above: readonly string[] | undefined;
  /** The places of the amounts among the cells. */
  readonly amounts: readonly number[];
  /** Whether one of its amounts is the sum of those above. */
  readonly addsUp: boolean;
  readonly last: boolean;
}

/**
 * Whether a row is a total. One sign is not enough: Total is also a chain of petrol stations, and
 * 5, 5, 10 are three ordinary payments.
 */
export function isTotalsRow({ cells, above, amounts, addsUp, last }: Suspect): boolean {
  if (!above) return false;
  const others = cells.map((cell, index) => (amounts.includes(index) ? "" : cell.trim()));
  const filled = others.filter(Boolean);
  const emptied = above.some(
    (cell, index) => !isBlank(cell) && !amounts.includes(index) && !others[index],
  );
  if (addsUp && filled.some((cell) => LABEL.test(cell))) return true;
  if (addsUp && (last || emptied) && filled.some((cell) => STARTS_AS_LABEL.test(cell))) return true;
  if (!last) return false;
  // Figures beside the label may be the totals of columns that are not loaded.
  const words = filled.filter(
    (cell) => !/^[^\p{L}]*$/u.test(cell) || /\d[-/.]\d+[-/.]\d/.test(cell),
  );
  const [word, second] = words;
  if (second !== undefined) return false;
  if (word !== undefined && LABEL.test(word)) return true;
  return addsUp && emptied && !/\d/.test(word ?? "") && !/^\d+$/.test(others[0] ?? "");
}
