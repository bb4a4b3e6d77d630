// An extension may hand a call to another client, as `@prisma/extension-read-replicas` does. If that
// one lacks `fixedExtension`, it gives a `Decimal` where the types promise a `Fixed`.
import { FixedError } from "@pgfixed/core";
import { decodeRead } from "@pgfixed/sql/internal";
import { refuseAverage } from "./field-values.ts";
import { type Input, isDecimal, unwrap } from "./input.ts";
import { clientExtensions, interceptorOf, type Request } from "./request-hook.ts";
import type { DecimalField, Model } from "./schema.ts";

/** `$primary()` and `$replica()` of an earlier extension, made to give an extended client. */
export function extendingReplicas(client: unknown, extend: (other: unknown) => unknown): Input {
  const earlier = clientExtensions(client);
  const extended = new WeakMap<object, unknown>();
  const wrap = (pick: () => object) =>
    function (this: unknown): unknown {
      const other = pick.call(this);
      if (interceptorOf(other)) return other;
      if (!extended.has(other)) extended.set(other, extend(other));
      return extended.get(other);
    };
  return Object.fromEntries(
    ["$primary", "$replica"]
      .filter((name) => typeof earlier[name] === "function")
      .map((name) => [name, wrap(earlier[name] as () => object)]),
  );
}

/**
 * The answer of another client, with `Fixed` for each `Decimal`. A `Decimal` has every digit unless
 * it came through a join, so under `joins` one of a related model is refused.
 */
export function adoptResult(
  { dataPath }: Request,
  result: unknown,
  model: Model,
  joins: boolean,
): unknown {
  let reached: Model | undefined = model;
  for (const field of dataPath.filter((_, index) => index % 2 === 1)) {
    reached = reached?.relations.get(field)?.model;
  }
  return reached ? adopt(result, reached, joins && dataPath.length > 0, joins) : result;
}

/** Gives `result` itself where nothing changes, since a cache or a `result` extension may own it. */
function adopt(result: unknown, model: Model, joined: boolean, joins: boolean): unknown {
  if (typeof result !== "object" || result === null) return result;
  if (Array.isArray(result)) {
    const records = result.map((record) => adopt(record, model, joined, joins));
    return records.some((record, index) => record !== result[index]) ? records : result;
  }
  const record = result as Input;
  const changes: Input = {};
  for (const key of Object.keys(record)) {
    const [field, related] = [model.decimals.get(key), model.relations.get(key)?.model];
    if (!field && !related && !/^_(sum|min|max|avg)$/.test(key)) continue;
    if (key === "_avg") {
      const averages = (record._avg ?? {}) as Input;
      for (const each of model.decimals.values())
        if (isDecimal(averages[each.field])) refuseAverage(each);
      continue;
    }
    const value = field
      ? toFixed(record[key], field, joined)
      : adopt(record[key], related ?? model, related ? joins : joined, joins);
    if (value !== record[key]) changes[key] = value;
  }
  return Object.keys(changes).length > 0 ? { ...record, ...changes } : result;
}

function toFixed(value: unknown, { name, scale }: DecimalField, joined: boolean): unknown {
  if (![value].flat().some(isDecimal)) return value;
  if (!joined)
    return decodeRead(Array.isArray(value) ? value.map(unwrap) : unwrap(value), scale, name);
  throw new FixedError(
    "LOSSY_SOURCE",
    `${name} was loaded by a client that lacks fixedExtension, where a join passes it through a ` +
      "float. Extend that client too: replicas: [replica.$extends(fixedExtension)].",
    { column: name },
  );
}
