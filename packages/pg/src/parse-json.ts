import { FixedError, fixed, type Numeric } from "@pgfixed/core";
import { abridge, describe, fail } from "@pgfixed/core/internal";

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/g;

/**
 * Reads JSON text with no number passing through a float. The value of each key in `types`, at any
 * depth, becomes a `Fixed` or an array of them. Any other number must fit a JS number exactly.
 *
 * ```ts
 * parseJson('[{ "id": 1, "amount": 12345678901234567.89 }]', { amount: numeric(19, 2) });
 * ```
 */
export function parseJson<T = unknown>(
  text: string | null,
  types: Readonly<Record<string, Numeric>>,
): T {
  if (text === null) return null as T;
  if (typeof text !== "string") {
    fail("LOSSY_SOURCE", `parseJson takes text, not ${describe(text)}. Cast the JSON: (…)::text.`);
  }
  // Each number gives way to its index in `digits`, which JSON.parse cannot harm.
  const digits: string[] = [];
  const indexed = text.replace(STRING_OR_NUMBER, (token) =>
    token[0] === '"' ? token : ` ${digits.push(token) - 1} `,
  );

  function revive(value: unknown, key: string): unknown {
    if (value === null) return null;
    if (Array.isArray(value)) return value.map((item) => revive(item, key));
    if (typeof value === "object") {
      return Object.fromEntries(Object.entries(value).map(([k, item]) => [k, revive(item, k)]));
    }
    const written = typeof value === "number" ? (digits[value] as string) : value;
    // Postgres writes NaN as a string, so strings go this way too.
    if (Object.hasOwn(types, key)) return types[key]?.from(written as string, { column: key });
    return typeof value === "number" ? toNumber(written as string, key) : value;
  }

  return revive(parse(indexed), "") as T;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new FixedError("INVALID_ARGUMENT", "The text is not JSON.", { cause });
  }
}

function toNumber(text: string, key: string): number {
  const value = Number(text);
  if (`${value}` === text || (Number.isFinite(value) && fixed(text).eq(`${value}`))) return value;
  throw new FixedError(
    "LOSSY_SOURCE",
    `A JS number cannot hold ${abridge(text)}. Give parseJson a type for ${describe(key)}.`,
    { column: key },
  );
}
