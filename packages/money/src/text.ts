// Money as people read and type it. Core does the digits; this file does the currency's sign.
import type { Fixed, FormatOptions, RoundingMode } from "@pgfixed/core";
import { describe, fail, readAmount } from "@pgfixed/core/internal";
import { type AnyCurrency, type Currency, resolve } from "./currency.ts";
import { MINOR_UNITS } from "./iso-4217.ts";
import { codePrintedAs, isSignOf } from "./signs.ts";

/**
 * The options of `Fixed`'s `format`, less the two that `Money` sets.
 *
 * ```ts
 * const accounting: MoneyFormatOptions = { currencySign: "accounting" };
 * money("-5", "USD").format("en", accounting); // ($5.00)
 * ```
 */
export type MoneyFormatOptions = Omit<FormatOptions, "style" | "currency">;

/**
 * How `Money.parse` reads a text.
 *
 * ```ts
 * const options: ParseMoneyOptions<"EUR"> = { currency: "EUR", locale: "de" };
 * ```
 */
export interface ParseMoneyOptions<T extends AnyCurrency = AnyCurrency> {
  /** The currency that is expected. Without it, the text has to name one beyond doubt. */
  readonly currency?: T | undefined;
  /** Says which mark is the decimal one, and which currency a sign such as `$` stands for. */
  readonly locale?: string | undefined;
  /** Without it, a non-zero digit past the minor unit is refused. */
  readonly rounding?: RoundingMode | undefined;
}

// Intl takes only codes of three letters, and capitalises them. ISO keeps this one for tests.
const STAND_IN = "XTS";

/** Prints an amount with its currency's sign. */
export function formatMoney(
  amount: Fixed,
  code: string,
  locale: string | string[] | undefined,
  options: MoneyFormatOptions | undefined,
): string {
  const style = { ...options, style: "currency" } as const;
  if (/^[A-Z]{3}$/.test(code)) return amount.format(locale, { ...style, currency: code });
  return amount
    .format(locale, { ...style, currency: STAND_IN, currencyDisplay: "code" })
    .replace(STAND_IN, () => code);
}

/** The digits of a text, and its currency. Every sign or code in it must be that currency's. */
export function readMoney(
  text: string,
  { currency: expected, locale }: ParseMoneyOptions = {},
): { amount: string; currency: Currency } {
  const given = expected === undefined ? undefined : resolve(expected);
  const isCode = (word: string): boolean =>
    word === given?.code || Object.hasOwn(MINOR_UNITS, word);
  const { digits, words } = readAmount(text, locale, isCode);
  const currency = given ?? resolve(words.find(isCode) ?? codeOf(words[0], text, locale));
  const stray = words.find((word) => !isSignOf(word, currency.code, locale));
  if (stray !== undefined) {
    fail(
      "CURRENCY_MISMATCH",
      `${describe(text)} is not in ${currency.code}: ${describe(stray)} is no sign of that currency.`,
    );
  }
  return { amount: digits, currency };
}

function codeOf(sign: string | undefined, text: string, locale: string | undefined): string {
  return (
    (sign && locale && codePrintedAs(sign, locale)) ||
    fail(
      "AMBIGUOUS_AMOUNT",
      `${describe(text)} does not say which currency it is in. Pass the currency, or write its code.`,
    )
  );
}
