// JSON whose numbers keep every digit, as Postgres's `jsonb` does. In both directions each number
// gives way to its index in a list of texts, which `JSON.parse` and `JSON.stringify` cannot harm.
import { abridge, describe, FixedError, fail } from "../error.ts";
import { Fixed, fixed } from "../fixed.ts";
import type { Numeric } from "../numeric.ts";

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

/**
 * Writes JSON in which each `Fixed` and bigint is a number with every digit, where `JSON.stringify`
 * writes a string. It refuses NaN and the infinities, which `JSON.stringify` turns into `null`.
 *
 * ```ts
 * stringifyJson({ amount: fixed("12345678901234567.80") }); // {"amount":12345678901234567.80}
 * ```
 */
export function stringifyJson(value: unknown): string {
  const digits: string[] = [];
  const indexed: string | undefined = JSON.stringify(
    value,
    function (this: Record<string, unknown>, key, item: unknown) {
      // `item` is what `toJSON` gave, so a Fixed is found on its holder.
      const text = numberText(typeof item === "string" ? this[key] : item, key);
      return text === undefined ? item : digits.push(text) - 1;
    },
  );
  if (indexed === undefined) fail("INVALID_ARGUMENT", `JSON has no form for ${describe(value)}.`);
  return indexed.replace(STRING_OR_NUMBER, (token) =>
    token[0] === '"' ? token : (digits[Number(token)] as string),
  );
}

/** The text of anything that could reach the JSON as a number. */
function numberText(value: unknown, key: string): string | undefined {
  if (Fixed.isFixed(value)) return value.toString();
  const json = JSON as { isRawJSON?(value: unknown): value is { rawJSON: string } };
  if (json.isRawJSON?.(value)) return value.rawJSON;
  const kind = Object.prototype.toString.call(value);
  if (kind === "[object Number]" && !Number.isFinite(Number(value))) {
    throw new FixedError("NOT_FINITE", `JSON cannot hold the ${value} at ${describe(key)}.`, {
      column: key,
    });
  }
  return kind === "[object Number]" || kind === "[object BigInt]" ? `${value}` : undefined;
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
