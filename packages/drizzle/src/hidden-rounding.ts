// Postgres rounds some results by itself, and a check of such a result would come too late.
import { contentsOf } from "./internals/column.ts";
import { type Item, inside, textOf } from "./syntax.ts";

/** Functions with which the caller names a rounding. */
export const NAMED_ROUNDING: RegExp = /^(round|trunc|floor|ceil|ceiling)$/;

const INEXACT_FUNCTION = /^(avg|sqrt|cbrt|pow|power|exp|ln|log|log10|stddev.*|var_.*|variance)$/;
const FLOAT_TYPE = /^(real|float[48]?|double|money)\b/;
const INTEGER_TYPE = /^(smallint|integer|bigint|int[248]?|(small|big)?serial)$/;

/** Whether a column of this SQL type holds integers. */
export function isIntegerType(sqlType: string): boolean {
  return INTEGER_TYPE.test(sqlType);
}

/** The first thing among `items` that rounds with no mode named, in words. */
export function hiddenRounding(items: readonly Item[]): string | undefined {
  for (const [index, item] of items.entries()) {
    const before = textOf(items[index - 1]);
    if (item.kind === "group" && NAMED_ROUNDING.test(before)) continue;
    const found = rounds(item, before, items, index) ?? hiddenRounding(inside(item));
    if (found) return found;
  }
  return undefined;
}

/** Whether a Fixed column, value or helper is among `items`, at any depth. */
export function mentionsFixed(items: readonly Item[]): boolean {
  return items.some((item) =>
    item.kind === "column"
      ? contentsOf(item.column)
      : item.kind === "rounded" || mentionsFixed(inside(item)),
  );
}

function rounds(
  item: Item,
  before: string,
  items: readonly Item[],
  index: number,
): string | undefined {
  const text = textOf(item);
  const isCall = textOf(items[index + 1]) === "(";
  if (item.kind === "column" && FLOAT_TYPE.test(item.column.getSQLType())) {
    return `arithmetic on the float ${item.column.name}`;
  }
  if (text === "/") return "a quotient";
  if (text === "^") return "a power";
  if (isCall && INEXACT_FUNCTION.test(text)) return `the result of ${text}()`;
  if (before !== "::" && before !== "as") return undefined;
  const source = items.slice(before === "::" ? index - 2 : 0, index);
  const narrows =
    FLOAT_TYPE.test(text) ||
    (isCall && /^(numeric|decimal)$/.test(text)) ||
    (isIntegerType(text) && mentionsFixed(source));
  return narrows ? `a cast to ${text}` : undefined;
}
