import { MINOR_UNITS } from "@pgfixed/money";
import { quoteName } from "@pgfixed/sql";
import { quoteLiteral } from "@pgfixed/sql/internal";
import { minorUnitsOf, suggestsMoney, words } from "../amounts.ts";
import type { Column } from "../catalog.ts";
import { isIntegral } from "../column-type.ts";
import { select } from "../connection.ts";
import type { PinnedConnection } from "../pinned.ts";
import { keySql } from "../survey.ts";
import { exactValueSql } from "../type-change.ts";
import type { Risk } from "./risks.ts";
import type { Rows } from "./usage.ts";

const MAX_SAMPLES = 5;
const CURRENCY_WORD = /^(currency|ccy|currencycode)$/;
const FILLER_WORD = /^(code|iso|amount|amt|value)$/;
// These stand beside amounts, and are not in the row's currency.
const NO_AMOUNT_WORD = /^(rate|ratio|percent|percentage|pct|factor|bps|usd|eur|gbp|jpy|chf)$/;
// A price for one unit is often finer than the smallest coin.
const UNIT_PRICE_WORD = /^(unit|per|avg|average)$/;

/**
 * The column of the same table that names an amount's currency: `fee_currency` for `fee` or
 * `fee_amount`, and else a plain `currency`. `named` is whether the user said that it is an amount.
 */
export function currencyColumn(
  amount: Column,
  table: readonly Column[],
  named: boolean,
): Column | undefined {
  const own = words(amount.name);
  const { type } = amount;
  if (type.array || type.kind === "other" || isIntegral(type) || minorUnitsOf(amount.name))
    return undefined;
  if (own.some((word) => NO_AMOUNT_WORD.test(word))) return undefined;
  const stem = (name: string): string =>
    words(name)
      .filter((word) => !CURRENCY_WORD.test(word) && !FILLER_WORD.test(word))
      .join();
  const candidates = table.filter(
    ({ name, type, readable }) =>
      readable &&
      !type.array &&
      (type.kind === "text" || type.kind === "other") &&
      words(name).some((word) => CURRENCY_WORD.test(word)),
  );
  const paired = candidates.find(({ name }) => stem(name) === stem(amount.name));
  if (paired || !(named || suggestsMoney(amount.name))) return paired;
  return candidates.find(({ name }) => stem(name) === "");
}

/** The risk of an amount that has more decimals than its row's currency, if any row does. */
export async function currencyRisk(
  connection: PinnedConnection,
  amount: Column,
  currency: Column,
  rows: Rows,
): Promise<Risk[]> {
  const value = exactValueSql(`t.${quoteName(amount.name)}`, amount.type);
  const code = `upper(trim(t.${quoteName(currency.name)}::text))`;
  const allowed = `(${quoteLiteral(JSON.stringify(MINOR_UNITS))}::jsonb ->> ${code})::int4`;
  const found = await select<{ count: string; sample: string }>(
    connection.on(amount.tableOid),
    `select count(*) over ()::text as count,
       format('%s %s (%s)', trim_scale(${value}), ${code}, ${await keySql(connection, amount)}) as sample
     from ${rows.from("t")} where min_scale(${value}) > ${allowed} limit ${MAX_SAMPLES}`,
  );
  const count = Number(found[0]?.count ?? 0);
  if (count === 0) return [];
  const samples =
    found.map(({ sample }) => sample).join(", ") + (count > found.length ? ", …" : "");
  const message =
    `${count === 1 ? "1 row has" : `${count.toLocaleString("en-US")} rows have`} more decimals than ` +
    `the currency in ${currency.name} allows: ${samples}. If that is not meant, correct the rows, ` +
    "then add the constraint that currencyCheck gives.";
  const level = words(amount.name).some((word) => UNIT_PRICE_WORD.test(word)) ? "note" : "risk";
  return [{ code: "currency", level, message, rows: count }];
}
