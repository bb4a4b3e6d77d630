import type { Fixed } from "@pgfixed/core";
import { create } from "@pgfixed/core/internal";

/** One way to write an amount: what stands around its digits, and the marks among them. */
interface Spelling {
  readonly before: string;
  readonly after: string;
  readonly negative: boolean;
  /** Character codes, or NaN for a mark that it does not have. */
  readonly group: number;
  readonly decimal: number;
}

const MAX_SPELLINGS = 16;
const SAFE_DIGITS = 15;

/**
 * The spellings that core has accepted in one column. A file has only a few, so most amounts can be
 * read in one pass over their digits. Whatever differs from them goes back to core.
 */
export class Spellings {
  readonly #known: Spelling[] = [];

  read(text: string): Fixed | undefined {
    for (const spelling of this.#known) {
      const value = scan(text, spelling);
      if (value) return value;
    }
    return undefined;
  }

  /** Remembers how `text`, which core read as `value`, is spelled. `mark` is the column's. */
  learn(text: string, value: Fixed, mark: string): void {
    if (this.#known.length >= MAX_SPELLINGS || value.isZero()) return;
    const [, before = "", number = "", after = ""] =
      /^(\D*)(\d(?:.*\d)?)(?![.,])(\D*)$/.exec(text) ?? [];
    const spelling = {
      before,
      after,
      negative: value.isNegative(),
      group: number.replaceAll(mark, "").replace(/\d/g, "").charCodeAt(0),
      decimal: number.includes(mark) ? mark.charCodeAt(0) : Number.NaN,
    };
    // The newest is often the fullest, and so fits the most cells.
    if (scan(text, spelling)?.eq(value)) this.#known.unshift(spelling);
  }
}

function scan(
  text: string,
  { before, after, negative, group, decimal }: Spelling,
): Fixed | undefined {
  if ((before && !text.startsWith(before)) || (after && !text.endsWith(after))) return undefined;
  let units = 0;
  let digits = 0;
  // The digits since the last mark, of which there have to be three after a group mark.
  let run = 0;
  let grouped = false;
  let fraction = false;
  for (let at = before.length, end = text.length - after.length; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= 48 && code <= 57) {
      units = units * 10 + (code - 48);
      digits++;
      run++;
      continue;
    }
    if (fraction || run === 0 || (grouped && run !== 3)) return undefined;
    if (code === decimal) fraction = true;
    else if (code !== group || run > 3 || text.charCodeAt(before.length) === 48) return undefined;
    grouped = !fraction;
    run = 0;
  }
  if (run === 0 || (grouped && run !== 3) || digits > SAFE_DIGITS) return undefined;
  return create(negative ? 0 - units : units, fraction ? run : 0);
}
