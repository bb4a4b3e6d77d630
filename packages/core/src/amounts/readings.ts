import { describe, fail } from "../error.ts";
import { exceedLimit } from "../limits.ts";
import { normalize } from "./characters.ts";
import { isCurrency, isCurrencyCode } from "./currencies.ts";
import type { Marks, Notation } from "./notation.ts";

/** What a text means under each decimal mark, as plain decimals. At least one is there. */
export interface Readings {
  readonly point: string | undefined;
  readonly comma: string | undefined;
  /** The currency's sign or code, or `""`. */
  readonly currency: string;
  /** Each sign or code beside the number: both of "$5 USD". */
  readonly words: readonly string[];
}

/** Says which words name a currency, beyond those that Intl knows. */
type IsCode = (word: string) => boolean;

// Room for the largest value in grouped digits of two code units each.
const MAX_LENGTH = 500_000;

// A dot straight after a word ends an abbreviation: Rs.500 is five hundred.
const NUMBER = /(?:(?<![\p{L}\p{M}/])[.,٫])?\d(?:.*\d)?[.,]?/su;

const GROUPED = /^[1-9]\d{0,2}([ '.,٬])\d{3}(?:\1\d{3})*$/;
const GROUPED_IN_LAKHS = /^[1-9]\d?([,٬])(?:\d\d\1)+\d{3}$/;
const GROUPED_IN_PAIRS = /^[1-9]\d?(?: \d\d)+$/;

/** Every reading of an amount that `notation`, if given, allows. Throws if there is none. */
export function readingsOf(text: string, notation?: Notation, isCode?: IsCode): Readings {
  if (text.length > MAX_LENGTH) exceedLimit();
  const plain = normalize(text).trim();
  const match = NUMBER.exec(plain) ?? refuse(text, "it has no digits");
  const [number] = match;
  const before = plain.slice(0, match.index);
  const after = plain.slice(match.index + number.length);
  const sign = before || after ? signOf(text, before, after) : "";
  const words = before || after ? currencyWords(text, [before, after], notation, isCode) : [];
  const currency = words.find(isCurrencyCode) ?? words[0] ?? "";

  // The escudo's sign stands for the decimal mark, 1234$50, as does the Arabic one everywhere.
  const sure = /^(pt|kea)\b/.test(notation?.locale ?? "") ? /[٫$]/ : /٫/;
  const mark = sure.exec(number)?.[0];
  const marks = currency ? notation?.money : notation?.plain;
  const point = read(number, mark ?? ".", sign, marks);
  const comma = read(number, mark ?? ",", sign, marks);
  const either = point ?? comma ?? refuse(text, faultIn(number, notation));
  if (/[.,]$/.test(number) && after.startsWith("-")) {
    // On a price tag, the dash of 5,- stands for no cents.
    fail(
      "AMBIGUOUS_AMOUNT",
      `${describe(text)} may be ${either.slice(1)} or ${either}. Write one.`,
    );
  }
  return { point, comma, currency, words };
}

function read(number: string, mark: string, sign: string, marks?: Marks): string | undefined {
  const at = number.indexOf(mark);
  if (at >= 0 && marks?.group.includes(mark)) return undefined;
  const whole = at < 0 ? number : number.slice(0, at);
  const fraction = at < 0 ? "" : number.slice(at + 1);
  if (/\D/.test(fraction)) return undefined;
  const group = /\D/.exec(whole)?.[0];
  if (group && (marks?.decimal.includes(group) || !isGrouped(whole, marks))) return undefined;
  return `${sign}${group ? whole.replaceAll(group, "") : whole || 0}${fraction && `.${fraction}`}`;
}

function isGrouped(whole: string, marks?: Marks): boolean {
  return (
    GROUPED.test(whole) ||
    GROUPED_IN_LAKHS.test(whole) ||
    (marks?.groupSize === 2 && GROUPED_IN_PAIRS.test(whole))
  );
}

function signOf(text: string, before: string, after: string): string {
  const signs = `${before.replace(/[^-+()]/g, "")}1${after.replace(/[^-+()]/g, "")}`;
  if (signs === "-1" || signs === "1-" || signs === "(1)") return "-";
  if (signs === "1" || signs === "+1" || signs === "1+") return "";
  refuse(text, "it takes one sign, or one pair of parentheses");
}

function currencyWords(
  text: string,
  sides: string[],
  notation?: Notation,
  isCode?: IsCode,
): string[] {
  const [first, last] = sides.map((side, index) => {
    const word = side
      .trim()
      .replace(/^[-+()]|[-+()]$/, "")
      .trim();
    if (!word || isCode?.(word) || isCurrency(word, index === 1, notation?.locale)) return word;
    return refuse(text, `${describe(word)} is not a currency's sign or code`);
  }) as [string, string];
  // "$5 USD" names one currency twice, but "$5 €" names two.
  if (first && last && isCurrencyCode(first) === isCurrencyCode(last)) {
    refuse(text, "it has two currencies");
  }
  return [first, last].filter(Boolean);
}

function faultIn(number: string, notation?: Notation): string {
  if (/\de[+-]?\d/i.test(number)) return "an exponent may hide lost digits, so write them all";
  const stray = /[^\d '.,٫٬]/u.exec(number)?.[0];
  if (stray) return `${describe(stray)} stands among its digits`;
  if (!notation) return "its grouping or its decimal mark is misplaced";
  return `${notation.locale} writes ${new Intl.NumberFormat(notation.locale).format(1234567.5)}`;
}

function refuse(text: string, why: string): never {
  fail("INVALID_DECIMAL", `${describe(text)} is not an amount: ${why}.`);
}
