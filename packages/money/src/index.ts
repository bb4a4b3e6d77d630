// An amount with its currency, on the two plain columns that a table already has.
//
// - A *currency* is a code and a count of decimals. ISO 4217's are named by their codes, and one of
//   your own is a value: there is no registry (`currency.ts`).
// - `Money` is a `Fixed` at just that count of decimals, and the code. It does no arithmetic of its
//   own: it checks that currencies agree, and leaves the digits to core (`money.ts`).
// - At the borders, `text.ts` prints and reads what people see, `schema.ts` validates requests, and
//   `currency-check.ts` gives Postgres the same rule as a constraint.
//
// Start reading at `money.ts`.

export { type Currency, defineCurrency, type MinorUnits } from "./currency.ts";
export { currencyCheck } from "./currency-check.ts";
export { type CurrencyCode, MINOR_UNITS } from "./iso-4217.ts";
export { type ExchangeRate, Money, money } from "./money.ts";
export { type MoneySchema, moneySchema } from "./schema.ts";
export type { MoneyFormatOptions, ParseMoneyOptions } from "./text.ts";
