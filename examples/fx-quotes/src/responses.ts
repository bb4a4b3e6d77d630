import { type Fixed, toWire } from "@pgfixed/core";
import type { Selectable } from "kysely";
import type { Asset, Tables } from "./database.ts";
import type { Quote } from "./quoting.ts";

/** One amount three ways: its exact value, its count of units, and what a person is shown. */
export function describeAmount(amount: Fixed, asset: Asset) {
  // No mode: an amount that is not a whole count of units would be a bug, and so an error.
  const value = amount.rescale(asset.decimals);
  return {
    asset: asset.code,
    value,
    units: `${value.units}`,
    display: value.rescale(asset.display_decimals, "halfEven"),
  };
}

export function describeQuote({ status, id, rate, expiresAt, base, counter }: Quote) {
  return {
    status,
    id,
    rate: toWire(rate),
    expiresAt,
    base: describeAmount(base.amount, base.asset),
    counter: describeAmount(counter.amount, counter.asset),
  };
}

export function describeOffer({
  rate,
  min_amount,
  max_amount,
  ...terms
}: Selectable<Tables["offer"]>) {
  return { ...terms, rate: toWire(rate), minAmount: min_amount, maxAmount: max_amount };
}
