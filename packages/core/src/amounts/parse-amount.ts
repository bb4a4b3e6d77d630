import { abridge, describe, fail } from "../error.ts";
import { type Fixed, fixed } from "../fixed.ts";
import { checkScale } from "../limits.ts";
import type { RoundingMode } from "../rounding.ts";
import { notationOf } from "./notation.ts";
import { readingsOf } from "./readings.ts";

/**
 * How `parseAmount` reads a text.
 *
 * ```ts
 * const options: ParseAmountOptions<2> = { scale: 2, locale: "de", rounding: "halfEven" };
 * ```
 */
export interface ParseAmountOptions<S extends number = number> {
  readonly scale: S;
  /** Says which mark is the decimal one. Without it, a text with two readings is refused. */
  readonly locale?: string | undefined;
  /** Without it, a non-zero digit past `scale` is refused. */
  readonly rounding?: RoundingMode | undefined;
}

/**
 * Reads an amount as people type it or as `Intl.NumberFormat` prints it, and never guesses.
 *
 * ```ts
 * parseAmount("(£1,234.50)", { scale: 2 }); // -1234.50
 * parseAmount("4,884", { scale: 3, locale: "de" }); // 4.884
 * ```
 */
export function parseAmount<S extends number>(
  text: string,
  options: ParseAmountOptions<S>,
): Fixed<S> {
  const scale = checkScale(options?.scale) as S;
  return fixed(readAmount(text, options.locale).digits, scale, options.rounding);
}

/**
 * The one reading of a text, as a plain decimal, and the currency's signs and codes beside it.
 * `isCode` adds to the words that may stand there.
 */
export function readAmount(
  text: string,
  locale: string | undefined,
  isCode?: (word: string) => boolean,
): { digits: string; words: readonly string[] } {
  if (typeof text !== "string") {
    fail(
      typeof text === "number" ? "LOSSY_SOURCE" : "INVALID_DECIMAL",
      `An amount is parsed from text, not ${describe(text)}.`,
    );
  }
  const notation = locale === undefined ? undefined : notationOf(locale);
  const { point, comma, words } = readingsOf(text, notation, isCode);
  if (point && comma && point !== comma) {
    const advice = locale === undefined ? "Pass a locale" : "Use the locale's own marks";
    fail(
      "AMBIGUOUS_AMOUNT",
      `${describe(text)} may be ${abridge(point)} or ${abridge(comma)}. ${advice} to say which.`,
    );
  }
  return { digits: (point ?? comma) as string, words };
}
