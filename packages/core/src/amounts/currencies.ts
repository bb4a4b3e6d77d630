import { normalize } from "./characters.ts";

// Any currency sign but those of cents, mills and pfennigs: 50¢ is not 50.
const SIGN = /^(?![¢￠₥₰])\p{Sc}$/u;

// After a number these may mean thousands, millions, lakhs, pence or a debit.
const MULTIPLIER = /^(?:[a-z]\.?|db|[KMB]\p{Sc})$/iu;

// Between them, these print most of the symbols that are used outside their own country.
const WIDELY_READ = ["en", "en-CA", "fr", "fr-CA", "ar"];

// What people type, and the symbols that a currency has only at home.
const TYPED =
  "usd eur gbp chf Fr. SFr. Rs. kr. Kr Kr. Dkr Nkr Skr zl Ksh KSh USh TSh TL Tk S/ S/. B/. Bs. " +
  "Bs.S Gs. RD$ S$ MOP$ Lekë soʻm DA DT FCFA лв. лв руб. руб грн грн. ден. дин. сом сом. КМ " +
  "円 元 원 ریال रू रु. රු. ብር đ";

// In Arabic script a dinar, dirham, riyal, pound or lira is its initial and its country's, as in
// د.ك, or the word itself. People spell both in more ways than Intl prints.
const ARABIC = /^(?:[درجل]\. ?[ء-يک]\.?|(?:د[يی]نار|درهم|ر[يی]ال|جني[هة]|لير[هة]|دج|دت)\.?)$/;

let codes: Set<string> | undefined;
const printed = new Map<string, Symbols>();

interface Symbols {
  readonly all: Set<string>;
  /** The full symbols that the locale itself puts after the number. */
  readonly trailing: Set<string>;
}

/** Whether `word` is an ISO 4217 code. */
export function isCurrencyCode(word: string): boolean {
  codes ??= new Set(Intl.supportedValuesOf("currency"));
  return codes.has(word);
}

/** Whether a word before or `after` a number names a currency, and nothing else. */
export function isCurrency(word: string, after: boolean, locale: string | undefined): boolean {
  if (SIGN.test(word) || ARABIC.test(word) || isCurrencyCode(word)) return true;
  const own = locale === undefined ? undefined : symbolsOf(locale);
  if (after && MULTIPLIER.test(word)) return own?.trailing.has(word) ?? false;
  return (
    own?.all.has(word) ||
    TYPED.split(" ").includes(word) ||
    WIDELY_READ.some((other) => symbolsOf(other).all.has(word))
  );
}

function symbolsOf(locale: string): Symbols {
  let symbols = printed.get(locale);
  if (symbols) return symbols;
  symbols = { all: new Set(), trailing: new Set() };
  for (const currency of Intl.supportedValuesOf("currency")) {
    for (const currencyDisplay of ["symbol", "narrowSymbol"] as const) {
      const style = { style: "currency", currency, currencyDisplay } as const;
      const text = normalize(new Intl.NumberFormat(locale, style).format(1));
      const [before = "", after = ""] = text.split(/\d(?:.*\d)?/).map((side) => side.trim());
      symbols.all.add(before || after);
      if (currencyDisplay === "symbol") symbols.trailing.add(after);
    }
  }
  printed.set(locale, symbols);
  return symbols;
}
