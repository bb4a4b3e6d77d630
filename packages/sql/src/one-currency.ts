// The check that an aggregate's rows share one currency, and the error that it becomes.
import { FixedError } from "@pgfixed/core";
import { type Fragment, sql } from "./fragment.ts";

// As with the other checks, the statement fails by casting this text to numeric.
const MARKER = "pgfixed: The rows mix currencies";
const MIXED = new RegExp(`${MARKER} \\((.*)\\)`, "s");

/**
 * `result`, or a failed statement where the rows hold two currencies. NULL counts as one.
 * `overRows` calls an aggregate function on the rows that make up the result.
 */
export function inOneCurrency<T>(
  result: Fragment<T>,
  currency: Fragment<T>,
  overRows: (name: string, argument: Fragment<T>) => Fragment<T>,
): Fragment<T> {
  // Unlike count(distinct …), these work in a window, and each shard can compute its part.
  const least = overRows("min", sql`${currency}::text`);
  const greatest = overRows("max", sql`${currency}::text`);
  const missing = overRows("bool_or", sql`${currency} is null`);
  const mixed = sql`${least} <> ${greatest} or (${missing} and ${least} is not null)`;
  const other = sql`coalesce(nullif(${greatest}, ${least}), 'NULL')`;
  const refusal = sql`('${MARKER} (' || ${least} || ' and ' || ${other} || ')')::numeric`;
  return sql`(case when ${mixed} then ${refusal} else ${result} end)`;
}

/** The error for a server's `message`, if it comes from the check above. */
export function currencyMismatch(message: string, cause: unknown): FixedError | undefined {
  const [, currencies] = MIXED.exec(message) ?? [];
  if (currencies === undefined) return undefined;
  return new FixedError(
    "CURRENCY_MISMATCH",
    `An aggregate's rows mix currencies: ${currencies}. Group by the currency, or filter to one.`,
    { cause },
  );
}
