import type { Operand, SafeResult } from "@pgfixed/core";
import {
  abridge,
  attempt,
  decimalJsonSchema,
  describe,
  fail,
  type StandardSchema,
  standardSchema,
} from "@pgfixed/core/internal";
import { type AnyCurrency, type Currency, isoCurrencies, resolveAll } from "./currency.ts";
import { type Money, type MoneyIn, money, partsOf } from "./money.ts";

/**
 * Checks `{ amount, currency }` from a request or a row, and gives `M`. It is a Standard Schema.
 *
 * ```ts
 * const price: MoneySchema<Money<"EUR">> = moneySchema(["EUR"]);
 * ```
 */
export interface MoneySchema<M = Money>
  extends StandardSchema<M, { readonly amount: Operand; readonly currency: string }> {
  /** The amount, or an error if its currency is not listed or cannot hold it. */
  from(value: unknown): M;
  /** As `from`, with a result object in place of a throw. */
  safeFrom(value: unknown): SafeResult<M>;
}

/**
 * A schema for amounts in these currencies, or in any of ISO 4217 if there is no list.
 *
 * ```ts
 * const payment = moneySchema(["EUR", defineCurrency("BTC", 8)]);
 * payment.from({ amount: "0.5", currency: "BTC" }); // 0.50000000 BTC
 * ```
 */
export function moneySchema<T extends AnyCurrency = string>(
  currencies?: readonly T[],
): MoneySchema<MoneyIn<T>> {
  const listed = resolveAll(currencies ?? isoCurrencies());
  if (listed.size === 0) fail("INVALID_ARGUMENT", "moneySchema needs at least one currency.");

  const from = (value: unknown): MoneyIn<T> => {
    const { amount, currency } = partsOf(value);
    return money(amount, listed.get(currency) ?? notListed(currency)) as Money as MoneyIn<T>;
  };
  const safeFrom = (value: unknown): SafeResult<MoneyIn<T>> => attempt(() => from(value));
  // Whoever sent the request reads this, so it has no advice for a programmer.
  const notListed = (code: string): never =>
    currencies
      ? fail(
          "CURRENCY_MISMATCH",
          `The currency is one of ${abridge([...listed.keys()].join(", "))}, not ${describe(code)}.`,
        )
      : fail("INVALID_ARGUMENT", `${describe(code)} is not an ISO 4217 currency.`);

  return {
    from,
    safeFrom,
    "~standard": standardSchema(safeFrom, () => jsonSchema([...listed.values()])),
  };
}

// One alternative for each count of decimals, so that 100.5 JPY does not match.
function jsonSchema(currencies: readonly Currency[]): Record<string, unknown> {
  const alternatives = [...new Set(currencies.map(({ scale }) => scale))].map((scale) => ({
    type: "object",
    properties: {
      amount: decimalJsonSchema(undefined, scale),
      currency: {
        type: "string",
        enum: currencies.filter((each) => each.scale === scale).map(({ code }) => code),
      },
    },
    required: ["amount", "currency"],
  }));
  return alternatives.length === 1 ? { ...alternatives[0] } : { anyOf: alternatives };
}
