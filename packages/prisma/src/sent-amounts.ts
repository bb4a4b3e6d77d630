// Prisma's internals: the form in which an amount reaches the driver adapter with every digit.
import { Fixed } from "@pgfixed/core";
import { sharedState } from "@pgfixed/core/internal";
import { type DecimalJsLike, Sql } from "@prisma/client/runtime/client";
import { isSql } from "./expression.ts";
import { isDecimal } from "./input.ts";

/**
 * The versions that are not known to keep a `Decimal` as text. 7.0 makes a float of one in a batch
 * of `findUnique`. A string is safe in all of them.
 */
const THROUGH_FLOAT = /^(6|7\.[0-5])\./;

/** Makes what Prisma is given for a decimal field, from the value's text. */
export type ToSent = (text: string) => DecimalJsLike | string;

// Prisma binds a `Decimal` to a cached plan, and splits a long `in` of them. It does neither for a
// string. Of a `Decimal` it reads only `toFixed()`, so this one keeps its trailing zeros too.
const asDecimal: ToSent = (text) => ({ d: [], e: 0, s: 1, toFixed: () => text });

/** The form for a model's arguments, in Prisma `version`. */
export function sentForm(version: string): ToSent {
  return THROUGH_FLOAT.test(version) ? String : asDecimal;
}

/** The `Fixed` parameters of the raw queries under way, with how many queries have each. */
const underWay = sharedState("prisma.amounts", () => new Map<string, number>());

/**
 * Sends a raw query with its amounts as strings. Every version makes a float of a raw `Decimal` in a
 * batch that also has a model's call, and older ones always do.
 */
export async function withExactAmounts(
  args: unknown,
  send: (args: unknown) => Promise<unknown>,
): Promise<unknown> {
  // `$queryRawUnsafe` has a list, which starts with the text.
  const values: readonly unknown[] = Array.isArray(args)
    ? args.slice(1)
    : isSql(args)
      ? args.values
      : [];
  const keys = values.flatMap((value, index) => (Fixed.isFixed(value) ? `${index} ${value}` : []));
  count(keys, 1);
  try {
    if (!values.flat().some(isDecimal)) return await send(args);
    const texts = values.map(decimalsAsText);
    return await send(
      Array.isArray(args) ? [args[0], ...texts] : new Sql((args as Sql).strings, texts),
    );
  } finally {
    count(keys, -1);
  }
}

/** Whether the parameter at `index` of a raw query was a `Fixed`, before Prisma made `text` of it. */
export function wasFixed(index: number, text: string): boolean {
  return underWay.size > 0 && underWay.has(`${index} ${text}`);
}

function count(keys: readonly string[], step: 1 | -1): void {
  for (const key of keys) {
    const queries = (underWay.get(key) ?? 0) + step;
    if (queries > 0) underWay.set(key, queries);
    else underWay.delete(key);
  }
}

function decimalsAsText(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(decimalsAsText);
  return isDecimal(value) ? value.toFixed() : value;
}
