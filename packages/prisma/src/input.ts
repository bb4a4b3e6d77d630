// Reads a caller's arguments the way Prisma's serializer does, so that no value passes unseen.
import { Fixed } from "@pgfixed/core";

export type Input = Record<string, unknown>;

/** What Prisma would make of a value: it takes a `Decimal`'s digits, and obeys `toJSON`. */
export function unwrap(value: unknown): unknown {
  if (typeof value !== "object" || value === null || Fixed.isFixed(value)) return value;
  if (isDecimal(value)) return value.toFixed();
  const { toJSON } = value as Input;
  // This covers the copy of a Fixed that a `query` extension passes on.
  return typeof toJSON === "function" ? toJSON.call(value) : value;
}

/** Whether a value is a `Decimal`, of any copy of Prisma or of decimal.js. */
export function isDecimal(value: unknown): value is { toFixed(): string } {
  const { d, toFixed } = Object(value) as Input;
  return typeof toFixed === "function" && d !== undefined;
}

/** Whether a value is no value of ours: `null`, `undefined`, `Prisma.skip` or a field reference. */
export function isInert(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return value === null || value === undefined;
  const { ifUndefined, _toGraphQLInputType } = value as Input;
  return typeof (ifUndefined ?? _toGraphQLInputType) === "function";
}

/** Whether an unwrapped value is an object of fields or of operators. */
export function isInput(value: unknown): value is Input {
  return (
    typeof value === "object" && !isInert(value) && !Array.isArray(value) && !Fixed.isFixed(value)
  );
}

/** A copy of an object, or of each in a list, with its values mapped. The rest passes as it is. */
export function mapInput(given: unknown, map: (key: string, value: unknown) => unknown): unknown {
  const input = unwrap(given);
  if (Array.isArray(input)) return input.map((item) => mapInput(item, map));
  if (!isInput(input)) return input;
  const copy: Input = {};
  for (const key in input) {
    // Assigning it would make its fields inherited ones, which Prisma reads. No field has this name.
    if (key !== "__proto__") copy[key] = map(key, input[key]);
  }
  return copy;
}
