import { checkScale, describe, fail } from "@pgfixed/core/internal";
import { type CurrencyCode, MINOR_UNITS } from "./iso-4217.ts";

/**
 * A currency's code, and its count of decimals. Make one with `defineCurrency`.
 *
 * ```ts
 * const BTC: Currency<"BTC", 8> = defineCurrency("BTC", 8);
 * ```
 */
export interface Currency<C extends string = string, S extends number = number> {
  readonly code: C;
  readonly scale: S;
}

/**
 * The count of decimals that ISO 4217 gives a code; `number` for any other code.
 *
 * ```ts
 * const decimals: MinorUnits<"KWD"> = 3;
 * ```
 */
export type MinorUnits<C extends string> = C extends CurrencyCode
  ? (typeof MINOR_UNITS)[C]
  : number;

/** A code of ISO 4217, or a currency of the user's own. */
export type AnyCurrency = string | Currency;

/** The code of a currency, however it was given. */
export type CodeOf<T> = T extends Currency<infer C> ? C : T & string;

/** The count of decimals of a currency, however it was given. */
export type DecimalsOf<T> = T extends Currency<string, infer S> ? S : MinorUnits<T & string>;

const CODE = /^[^\s\p{C}]{1,32}$/u;

/**
 * A currency of your own. It may also give a code of ISO 4217 another count of decimals.
 *
 * ```ts
 * money("0.5", defineCurrency("BTC", 8)); // 0.50000000 BTC
 * ```
 */
export function defineCurrency<C extends string, S extends number>(
  code: C,
  scale: S,
): Currency<C, S> {
  if (typeof code !== "string" || !CODE.test(code)) {
    fail(
      "INVALID_ARGUMENT",
      `A currency's code is 1 to 32 characters with no space, not ${describe(code)}.`,
    );
  }
  return Object.freeze({ code, scale: checkScale(scale) as S });
}

const ISO: ReadonlyMap<unknown, Currency> = new Map(
  Object.entries(MINOR_UNITS).map(([code, scale]) => [code, { code, scale }]),
);

/** Every currency of ISO 4217. */
export function isoCurrencies(): Currency[] {
  return [...ISO.values()];
}

/** The currency that a code or a definition stands for. */
export function resolve(currency: AnyCurrency): Currency {
  if (typeof currency === "object" && currency !== null) {
    return defineCurrency(currency.code, currency.scale);
  }
  return ISO.get(currency) ?? unknownCode(currency);
}

/** A list of currencies by code. Two that share a code must be the same. */
export function resolveAll(currencies: readonly AnyCurrency[]): Map<string, Currency> {
  if (!Array.isArray(currencies)) {
    fail("INVALID_ARGUMENT", `Expected a list of currencies, not ${describe(currencies)}.`);
  }
  const byCode = new Map<string, Currency>();
  for (const currency of currencies.map(resolve)) {
    if ((byCode.get(currency.code) ?? currency).scale !== currency.scale) {
      fail("INVALID_ARGUMENT", `${currency.code} is listed with two counts of decimals.`);
    }
    byCode.set(currency.code, currency);
  }
  return byCode;
}

function unknownCode(code: unknown): never {
  const tidy = String(code).trim().toUpperCase();
  const advice = ISO.has(tidy)
    ? `Write it as "${tidy}".`
    : 'For a currency of your own, or gold, pass a definition: defineCurrency("BTC", 8).';
  fail(
    "INVALID_ARGUMENT",
    `${describe(code)} is not an ISO 4217 currency with a minor unit. ${advice}`,
  );
}

/** The step to which a cash payment is rounded, where that is not the minor unit. */
export const CASH_STEPS: ReadonlyMap<string, string> = new Map([
  ["AUD", "0.05"],
  ["CAD", "0.05"],
  ["CHF", "0.05"],
  ["CZK", "1"],
  ["DKK", "0.5"],
  ["HUF", "5"],
  ["NOK", "1"],
  ["NZD", "0.1"],
  ["SEK", "1"],
]);
