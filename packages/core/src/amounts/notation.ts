import { describe, fail } from "../error.ts";
import { normalize } from "./characters.ts";

/** What a locale rules out: a decimal mark never groups, and a group mark is never decimal. */
export interface Marks {
  readonly decimal: readonly string[];
  readonly group: readonly string[];
  /** The count of digits in the last group of the whole part. */
  readonly groupSize: number;
}

/** How a locale writes numbers. Some use other marks beside a currency. */
export interface Notation {
  /** The tag that Intl resolves the locale to, without extensions: one of a finite set. */
  readonly locale: string;
  readonly plain: Marks;
  readonly money: Marks;
}

const MAX_CACHED = 200;
const cache = new Map<string, Notation>();

/** The notation of a locale. One that Intl does not know is refused: Intl would use the host's. */
export function notationOf(locale: string): Notation {
  let notation = cache.get(locale);
  if (!notation) {
    if (cache.size >= MAX_CACHED) cache.clear();
    notation = study(locale);
    cache.set(locale, notation);
  }
  return notation;
}

function study(locale: string): Notation {
  if (!isSupported(locale)) {
    fail("INVALID_ARGUMENT", `${describe(locale)} is not a known locale, such as "en" or "de-CH".`);
  }
  const plain = new Intl.NumberFormat(locale);
  const money = new Intl.NumberFormat(locale, { style: "currency", currency: "USD" });
  return {
    locale: plain.resolvedOptions().locale.replace(/-u-.*/, ""),
    plain: marksOf([plain]),
    // People put a currency beside either spelling.
    money: marksOf([plain, money]),
  };
}

function marksOf(formats: Intl.NumberFormat[]): Marks {
  const parts = formats.flatMap((format) => format.formatToParts(1234567.5));
  const all = (type: string): string[] =>
    parts.filter((part) => part.type === type).map((part) => normalize(part.value));
  return {
    decimal: all("decimal").filter((mark) => !all("group").includes(mark)),
    group: all("group").filter((mark) => !all("decimal").includes(mark)),
    groupSize: all("integer").at(-1)?.length ?? 3,
  };
}

function isSupported(locale: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(locale).length > 0;
  } catch {
    return false;
  }
}
