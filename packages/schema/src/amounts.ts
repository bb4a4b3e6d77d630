import type { ColumnType } from "./column-type.ts";

// biome-ignore format: a word list
const MONEY_WORDS = new Set([
  "amount", "amt", "balance", "bonus", "budget", "cash", "cent", "charge", "commission", "cost",
  "credit", "debit", "debt", "deposit", "discount", "expense", "fare", "fee", "gross", "income",
  "interest", "money", "paid", "payment", "payout", "pence", "pennies", "premium", "price",
  "profit", "refund", "rent", "revenue", "salary", "subtotal", "surcharge", "tax", "tip", "total",
  "vat", "wage", "usd", "eur", "gbp", "jpy", "chf",
]);

// `payment_id` and `total_count` name money, but hold something else.
// biome-ignore format: a word list
const OTHER_WORDS = new Set([
  "id", "fk", "key", "ref", "no", "num", "number", "count", "qty", "quantity", "type", "kind",
  "status", "state", "code", "method", "mode", "level", "tier", "version", "index", "order", "rank",
  "score", "at", "date", "time", "year", "month", "day", "hour", "minute", "second", "ms", "term",
  "item", "row", "page", "view", "user", "vote", "byte", "size", "weight", "attempt", "duration",
]);

const MINOR_UNITS = new Map([
  ["cent", 2],
  ["pence", 2],
  ["pennies", 2],
  ["micro", 6],
]);

/** Whether a column holds amounts: any NUMERIC or `money`, or a float or an integer by its name. */
export function holdsAmounts(name: string, { kind }: ColumnType): boolean {
  if (kind === "numeric" || kind === "money") return true;
  return (kind === "float" || kind === "integer") && suggestsMoney(name);
}

/** Whether a name such as `unitPrice` or `total_cents` suggests money. */
export function suggestsMoney(name: string): boolean {
  const parts = words(name);
  const money = parts.findLastIndex((word) => MONEY_WORDS.has(word));
  // What follows `per` or `by` qualifies the amount, as in `price_per_day`.
  const last = parts.find((_, index) => /^(per|by)$/.test(parts[index + 1] ?? "")) ?? parts.at(-1);
  return money >= 0 && !OTHER_WORDS.has(last ?? "") && !/^(num|count|is|has)$/.test(parts[0] ?? "");
}

/** The decimals of the unit that a name states: 2 for `total_cents`. */
export function minorUnitsOf(name: string): number | undefined {
  return words(name)
    .map((word) => MINOR_UNITS.get(word))
    .find(Boolean);
}

/** The words of a name, in lower case. */
export function words(name: string): string[] {
  const known = (word: string): boolean =>
    MONEY_WORDS.has(word) || OTHER_WORDS.has(word) || MINOR_UNITS.has(word);
  return name
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .split(/[^a-z]+/)
    .filter(Boolean)
    .map((word) => [word, word.replace(/s$/, ""), word.replace(/es$/, "")].find(known) ?? word)
    .flatMap((word) => (known(word) ? word : (RUN_TOGETHER.exec(word)?.slice(1) ?? word)));
}

// Postgres folds an unquoted `unitPrice` to `unitprice`.
const RUN_TOGETHER = /^(.+)(amount|balance|cost|price|salary|total)$/;
