// Postgres rounds some results by itself, and a check of such a result would come too late.
import { Fixed } from "@pgfixed/core";
import {
  CHOOSING_CLAUSE,
  clauseOf,
  FLOAT_TYPE,
  INEXACT_FUNCTION,
  NAMED_ROUNDING,
  NO_FLOAT,
} from "@pgfixed/sql/internal";
import { getTableColumns, is, type SQL, type SQLWrapper, sql, Table } from "drizzle-orm";
import { contentsOf } from "./internals/column.ts";
import { type Item, inside, textOf } from "./syntax.ts";

const INTEGER_TYPE = /^(smallint|integer|bigint|int[248]?|(small|big)?serial)$/;
const LOSSLESS_TYPE = /^(numeric|decimal|text|varchar)$/;

/** Whether a column of this SQL type holds integers. */
export function isIntegerType(sqlType: string): boolean {
  return INTEGER_TYPE.test(sqlType);
}

function isInexactType(sqlType: string): boolean {
  return FLOAT_TYPE.test(sqlType) || /^money\b/.test(sqlType);
}

/** The first thing among `items` that rounds with no mode named, in words. */
export function hiddenRounding(items: readonly Item[], caller = ""): string | undefined {
  let clause = "";
  for (const [index, item] of items.entries()) {
    const before = textOf(items[index - 1]);
    clause = clauseOf([before, textOf(item), textOf(items[index + 1])], clause);
    // In `within group (order by x)`, x is the value.
    if (CHOOSING_CLAUSE.test(clause) && caller !== "group") continue;
    if (item.kind === "group" && NAMED_ROUNDING.test(before)) continue;
    const isType = before === "::" || (before === "as" && caller === "cast");
    const source = isType ? items.slice(before === "::" ? Math.max(index - 3, 0) : 0, index) : [];
    const found = isType
      ? narrowingCast(items.slice(index), mentionsFixed(source))
      : (inexactOperation(item, items[index + 1]) ?? hiddenRounding(inside(item), before));
    if (found) return found;
  }
  return undefined;
}

/** The cast to the type that `items` start with, in words, if it could round. */
export function narrowingCast(
  [name, next]: readonly Item[],
  ofDecimal: boolean,
): string | undefined {
  const type = textOf(name);
  const hasScale = textOf(next) === "(" && /^(numeric|decimal)$/.test(type);
  // Any other type may be an integer, or a domain that has a scale.
  const narrows = hasScale || isInexactType(type) || (ofDecimal && !LOSSLESS_TYPE.test(type));
  return narrows ? `a cast to ${type || "another type"}` : undefined;
}

/** Whether a Fixed column, value or helper is among `items`, or else a table that has one. */
export function mentionsFixed(items: readonly Item[], orTable = false): boolean {
  return items.some((item, index) => {
    if (item.kind === "column") return contentsOf(item.column);
    if (item.kind === "value") return [item.value].flat(6).some(Fixed.isFixed);
    if (item.kind === "other" && is(item.chunk, Table)) {
      return orTable && Object.values(getTableColumns(item.chunk)).some(contentsOf);
    }
    if (textOf(items[index - 1]) === "count") return false;
    return item.kind === "rounded" || mentionsFixed(inside(item), orTable);
  });
}

/** Whether there is arithmetic among `items`, at any depth. */
export function hasArithmetic(items: readonly Item[]): boolean {
  return items.some(
    (item, index) =>
      (/^[-+*%]$/.test(textOf(item)) && index > 0 && textOf(items[index + 1]) !== ">") ||
      hasArithmetic(inside(item)),
  );
}

/** A function's result may be a float, and make the arithmetic one. This refuses it. */
export function noFloat(value: SQLWrapper): SQL {
  return sql`${sql.raw(NO_FLOAT)}(${value})`;
}

/** The JS numbers that are operands of the arithmetic in `items`, outside subqueries and conditions. */
export function numberOperands(items: readonly Item[]): number[] {
  if (textOf(items[0]) === "select") return [];
  return items.flatMap((item, index) => {
    if (textOf(item) === "(") return numberOperands(inside(item));
    const beside = [items[index - 1], items[index + 1]].map(textOf);
    const computes = items.length === 1 || beside.some((text) => /^(?:[-+*/%]|::)$/.test(text));
    return computes && item.kind === "value" && typeof item.value === "number" ? [item.value] : [];
  });
}

function inexactOperation(item: Item, next: Item | undefined): string | undefined {
  const text = textOf(item);
  if (item.kind === "column" && isInexactType(item.column.getSQLType())) {
    return `arithmetic on the float ${item.column.name}`;
  }
  if (text === "/") return "a quotient";
  if (text === "^") return "a power";
  return textOf(next) === "(" && INEXACT_FUNCTION.test(text)
    ? `the result of ${text}()`
    : undefined;
}
