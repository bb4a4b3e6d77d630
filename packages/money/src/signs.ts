// Which signs stand for which currency. `$` has some twenty meanings, so a locale or the caller
// has to say which one is meant.
import { normalize, notationOf } from "@pgfixed/core/internal";
import { MINOR_UNITS } from "./iso-4217.ts";

// What people type, though no locale of Intl prints it.
const TYPED: ReadonlyMap<string, readonly string[]> = new Map([
  ["CHF", ["Fr", "SFr"]],
  ["CNY", ["元"]],
  ["DKK", ["Dkr"]],
  ["INR", ["Rs"]],
  ["JPY", ["円"]],
  ["KRW", ["원"]],
  ["NOK", ["Nkr"]],
  ["PLN", ["zl"]],
  ["RUB", ["руб"]],
  ["SEK", ["Skr"]],
  ["SGD", ["S$"]],
  ["TRY", ["TL"]],
  ["TWD", ["元"]],
  ["UAH", ["грн"]],
]);

// The keys are locales that Intl resolved and codes of ISO 4217, so these stay bounded.
const printed = new Map<string, string>();

/** Whether `word` is the code, or a sign that the currency has in `locale`, at home or abroad. */
export function isSignOf(word: string, code: string, locale: string | undefined): boolean {
  const same = (sign: string): boolean => loosely(sign) === loosely(word);
  if (same(code) || TYPED.get(code)?.some(same)) return true;
  if (!Object.hasOwn(MINOR_UNITS, code)) return false;
  // The first two letters of a code are those of its country.
  const { language, region } = new Intl.Locale(`und-${code.slice(0, 2)}`).maximize();
  const places = [locale && notationOf(locale).locale, "en", "en-CA", `${language}-${region}`];
  return places.some(
    (place) =>
      place && (same(signIn(place, code, "symbol")) || same(signIn(place, code, "narrowSymbol"))),
  );
}

/** The one currency that `locale` prints with this sign, if there is just one. */
export function codePrintedAs(sign: string, locale: string): string | undefined {
  const place = notationOf(locale).locale;
  const codes = Object.keys(MINOR_UNITS).filter((code) => signIn(place, code, "symbol") === sign);
  return codes.length === 1 ? codes[0] : undefined;
}

function signIn(
  locale: string,
  currency: string,
  currencyDisplay: "symbol" | "narrowSymbol",
): string {
  const key = `${locale} ${currency} ${currencyDisplay}`;
  let sign = printed.get(key);
  if (sign === undefined) {
    // The second locale keeps the host's own out of it, where Intl lacks the first.
    const format = new Intl.NumberFormat([locale, "en"], {
      style: "currency",
      currency,
      currencyDisplay,
    });
    const part = format.formatToParts(1).find(({ type }) => type === "currency");
    sign = normalize(part?.value ?? currency).trim();
    printed.set(key, sign);
  }
  return sign;
}

// "Kr" is "kr.", and "usd" is "USD".
function loosely(sign: string): string {
  return sign.toLowerCase().replace(/\.$/, "");
}
