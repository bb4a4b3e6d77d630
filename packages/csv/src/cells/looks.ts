// What a cell looks like, before its column is known. These tests only tell a payment from a header
// or a remark. No value is ever read through them.

const DATE = new RegExp(
  `^(?:="|\\p{L}{3,9}\\.?,? )?(?:${[
    "\\d{1,4}([-/.]) ?\\d\\d?\\1 ?\\d{1,4}(?![\\d-]|[.,]\\d)",
    "\\d{1,4}(?:st|nd|rd|th|er| de)?[-/. ]*\\p{L}{3,10}(?:\\.? de)?[-/., ]*\\d\\d",
    "\\p{L}{3,9}\\.? \\d\\d?(?:st|nd|rd|th)?,? \\d{4}",
    "\\d{4}[年년] ?\\d\\d?[月월]",
    "(?:19|20)\\d\\d(?:0[1-9]|1[0-2])[0-3]\\d$",
  ].join("|")})`,
  "u",
);

const CURRENCY =
  "[A-Z]{3}|[A-Z]{1,2}(?=\\p{Sc})|(?:[Kk]r|KSh|Rs|Rp|RM|S?Fr|zł|Kč)\\.?|R(?= )|[^\\P{L}\\p{Script=Latin}][\\p{L}.]{0,4}";
const SIGNS = "[^\\p{L}\\p{Nd}]{0,5}";
const AMOUNT = new RegExp(
  `^${SIGNS}(?:(?:${CURRENCY})${SIGNS})?\\p{Nd}[\\p{Nd}\\s.,'’٫٬]*${SIGNS}(?:\\p{L}[\\p{L}.]{0,3}${SIGNS})?$`,
  "u",
);
const DECIMALS = /[.,٫]\p{Nd}+\P{Nd}*$/u;
const MAX_LENGTH = 60;

/** Whether a cell starts with a date. */
export function looksLikeDate(cell: string): boolean {
  return cell.length <= MAX_LENGTH && DATE.test(cell.trim());
}

/** Whether a cell is one number, perhaps with a sign and a currency: `450`, `(£1,204.50)`. */
export function looksLikeAmount(cell: string): boolean {
  return cell.length <= MAX_LENGTH && AMOUNT.test(cell.trim()) && !looksLikeDate(cell);
}

/** Whether a cell in an amount's place is meant as one, as `12.50 CR` is and `see page 2` is not. */
export function mayBeAmount(cell: string): boolean {
  return /\p{Nd}/u.test(cell) && (!/\p{L}{4}/u.test(cell) || /\d[.,]\d\d(?![\d.])/.test(cell));
}

/** Whether a cell is an amount with a decimal or group mark, and so not a count or a reference. */
export function looksLikeDecimal(cell: string): boolean {
  return looksLikeAmount(cell) && DECIMALS.test(cell);
}

/** Whether a row has a date and an amount, as a payment does. */
export function looksLikePayment(cells: readonly string[]): boolean {
  return cells.some(looksLikeDate) && cells.some(looksLikeAmount);
}

/** Whether a cell is text, and neither a date nor an amount. */
export function looksLikeWords(cell: string): boolean {
  return /\p{L}/u.test(cell) && !looksLikeDate(cell) && !looksLikeAmount(cell);
}
