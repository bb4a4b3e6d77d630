// Apostrophes that the text has already count too, so that escaping can always be undone.
const FORMULA = /^'*(?:[\t\r\n]|\s*[-=+@＝＋－＠])/;

/** Text that a spreadsheet shows rather than runs. */
export function escapeFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

/** The reverse of `escapeFormula`. */
export function unescapeFormula(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

/** A cell that is not text, without its spaces and what guards it from a spreadsheet: '-5, ="5". */
export function unwrap(cell: string): string {
  const text = cell.trim();
  if (text[0] === "=") return /^="([^"]+)"$/.exec(text)?.[1] ?? text;
  return text[0] === "'" ? unescapeFormula(text) : text;
}
