import { Fixed } from "@pgfixed/core";
import { quoteName } from "@pgfixed/sql";
import { quoteLiteral } from "@pgfixed/sql/internal";
import { type Currency, isoCurrencies, resolveAll } from "./currency.ts";

/**
 * The condition of a CHECK constraint on two columns: the code is ISO 4217's or one of `own`, and
 * the amount is finite, with no more decimals than that currency has.
 *
 * ```ts
 * const BTC = defineCurrency("BTC", 8);
 * console.log(`alter table entry add check (${currencyCheck("amount", "currency", [BTC])})`);
 * ```
 */
export function currencyCheck(
  amountColumn: string,
  currencyColumn: string,
  own: readonly Currency[] = [],
): string {
  const amount = quoteName(amountColumn);
  const currency = quoteName(currencyColumn);
  const defined = resolveAll(own);
  const all = [...isoCurrencies().filter(({ code }) => !defined.has(code)), ...defined.values()];
  const scales = [...new Set(all.map(({ scale }) => scale))].sort((a, b) => a - b);
  const branches = scales.map((scale) => {
    const codes = all.filter((each) => each.scale === scale).map(({ code }) => quoteLiteral(code));
    // The remainder of NaN or Infinity is NaN, so this refuses them too. `x = trunc(x)` would not.
    const fits = `pg_catalog.mod(${amount}, ${Fixed.fromUnits(1, scale)}) = 0`;
    return `when ${currency}::text in (${codes.sort().join(", ")}) then ${fits}`;
  });
  return `case ${branches.join(" ")} else ${currency} is null and ${amount} is null end`;
}
