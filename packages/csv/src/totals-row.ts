import { isBlank } from "./file/records.ts";

const TOTAL =
  "(?:grand |sub-? ?|page )?(?:totals?|totale|totalt|totaal|totaux|sous-total|sum|summen?|summa|" +
  "suma|soma|somme|zwischensumme|gesamt(?:summe|betrag|ergebnis)?|razem|celkem|toplam|i alt|" +
  "yhteensä|итого|всего|合計|小計|合计|总计|합계)";
const BALANCE =
  "(?:(?:opening|beginning|closing|ending|final|new) balance|balance (?:carried|brought) forward|" +
  "(?:anfangs|end|schluss|eind|slut)saldo|saldo final|kontostand|(?:nouveau )?solde(?: final)?)";
const WORD = `(?:${TOTAL}|${BALANCE})`;
const OF_WHAT =
  "(?: (?:amount|general|général|net|due|debits?|credits?|payments|deposits|withdrawals|" +
  "(?:paid |money )?(?:in|out)|(?:for|of|as of|on) .*))?(?: \\(.*\\))?";

/** A cell that is nothing but a label, and one that starts or ends with such a word. */
const LABEL = new RegExp(`^${WORD}${OF_WHAT}\\s*:?$`, "iu");
const LIKE_A_LABEL = new RegExp(`^${WORD}(?!\\p{L})| ${TOTAL}:?$|^(?:net|balance|saldo)\\b`, "iu");

const DATE = /^(?:\d{1,4}[-/. ]+(?:\d\d?|\p{L}+)[-/. ]+\d|\p{L}{3,9}\.? \d\d?, \d{4})/u;
const INTEGER = /^\d+$/;

/** What is known about a row that may add up the others. */
export interface Suspect {
  readonly cells: readonly string[];
  /** The cells of an ordinary row: the nearest above, or else the one below. */
  readonly neighbour: readonly string[];
  /** The places of the amounts among the cells. */
  readonly amounts: readonly number[];
  /** Whether one of its amounts is the sum of those above, or of those since the last total. */
  readonly addsUp: boolean;
  readonly last: boolean;
}

/**
 * Whether a row is a total, a balance or a remark. One sign is not enough: Total is also a
 * chain of petrol stations, and 5, 5, 10 are three ordinary payments.
 */
export function isTotalsRow({ cells, neighbour, amounts, addsUp, last }: Suspect): boolean {
  if (!addsUp && !last && !standsOut(cells, neighbour, amounts)) return false;
  const others = cells.map((cell, index) => (amounts.includes(index) ? "" : cell.trim()));
  const usual = neighbour.map((cell, index) => (amounts.includes(index) ? "" : cell.trim()));
  // Figures beside the label may be the totals of columns that are not loaded.
  const words = others.filter((cell) => /\p{L}/u.test(cell) || DATE.test(cell));
  const emptied = usual.filter((cell, index) => cell && !others[index]);
  const odd = last || emptied.length > 0;
  if (addsUp && words.some((cell) => (odd ? LIKE_A_LABEL : LABEL).test(cell))) return true;

  // Words where the other rows have their date or their number.
  const inPlaceOf = (figure: RegExp): string[] =>
    words.filter((cell) => figure.test(usual[others.indexOf(cell)] ?? ""));
  if (inPlaceOf(DATE).some((cell) => LIKE_A_LABEL.test(cell))) return true;
  const numbered = INTEGER.test(others[0] ?? "") && INTEGER.test(usual[0] ?? "");
  if (numbered || words.some((cell) => DATE.test(cell))) return false;
  if (inPlaceOf(INTEGER).some((cell) => LIKE_A_LABEL.test(cell))) return true;

  const [word, second] = words;
  if (second !== undefined) return false;
  const lostDate = emptied.some((cell) => DATE.test(cell));
  if (word === undefined) return addsUp && (lostDate || (last && emptied.length > 0));
  if (odd && LABEL.test(word)) return true;
  if (addsUp && last && emptied.length > 0 && !/\d/.test(word)) return true;
  const alone = cells.filter((cell) => !isBlank(cell)).length === 1;
  return alone && [DATE, INTEGER].flatMap(inPlaceOf).length > 0 && /^\D.*\s/su.test(word);
}

// The quick test that nearly every row stops at: has a cell gone blank, or lost its first digit?
function standsOut(
  cells: readonly string[],
  neighbour: readonly string[],
  amounts: readonly number[],
): boolean {
  for (let index = 0; index < neighbour.length; index++) {
    const cell = cells[index];
    const usual = neighbour[index];
    if (!usual || (cell && (startsWithDigit(cell) || !startsWithDigit(usual)))) continue;
    if (!amounts.includes(index)) return true;
  }
  return false;
}

function startsWithDigit(text: string): boolean {
  const code = text.charCodeAt(0);
  return code >= 48 && code <= 57;
}
