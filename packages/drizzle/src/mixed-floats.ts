import { Fixed } from "@pgfixed/core";
import { NO_FLOAT, parseNumericType, refuseMixedFloats, type Traits } from "@pgfixed/sql/internal";
import { type Column, sql } from "drizzle-orm";
import { isIntegerType } from "./hidden-rounding.ts";
import type { Token } from "./internals/tokens.ts";
import { type Group, type Item, namePath, textOf } from "./syntax.ts";

type Resolve = (path: readonly string[]) => Column | undefined;

/** `items`, made to fail in the server where an amount is cast or rounded from a float. */
export function unmixed(items: readonly Item[], resolve?: Resolve): readonly Item[] {
  return refuseMixedFloats(items, {
    text: textOf,
    inside: (item) => (item?.kind === "group" ? item.items : undefined),
    regroup: (group, inside) => ({ ...(group as Group), items: inside }),
    noFloat: (inside): Item[] => [
      token("word", NO_FLOAT),
      { kind: "group", open: token("symbol", "("), items: inside, close: token("symbol", ")") },
    ],
    traits: (operand) => traitsOf(operand, resolve),
  });
}

function traitsOf(operand: readonly Item[], resolve: Resolve | undefined): Traits {
  const only = operand.length === 1 ? operand[0] : undefined;
  switch (only?.kind) {
    case "rounded":
      return { amount: true, open: false };
    case "value":
      return { amount: Fixed.isFixed(only.value), open: false };
    case "number":
    case "string":
    case "placeholder":
      return { amount: false, open: false };
  }
  const column = only?.kind === "column" ? only.column : resolve?.(namePath(operand) ?? []);
  const type = column?.getSQLType() ?? "";
  const amount = parseNumericType(type) !== undefined;
  return { amount, open: !amount && !isIntegerType(type) };
}

function token(kind: "word" | "symbol", text: string): Token {
  return { kind, text, chunk: sql.raw(kind === "word" ? ` ${text}` : text) };
}
