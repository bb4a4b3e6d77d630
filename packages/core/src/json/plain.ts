import { describe, fail } from "../error.ts";
import { Fixed, fixed } from "../fixed.ts";

/**
 * What `toPlain` makes of a `T`: the same shape, with nothing that JSON would change.
 *
 * ```ts
 * const row: Plain<{ amount: Fixed<2> }> = { amount: { $fixed: "12.50", scale: 2 } };
 * ```
 */
export type Plain<T> =
  T extends Fixed<infer S>
    ? { $fixed: string; scale: S }
    : T extends Date
      ? { $date: string }
      : T extends bigint
        ? { $bigint: string }
        : T extends { toPlain(): infer P }
          ? P
          : T extends object
            ? { [K in keyof T]: Plain<T[K]> }
            : T;

/**
 * What `fromPlain` makes of a `P`: the reverse of `Plain`.
 *
 * ```ts
 * const row: Revived<Plain<{ amount: Fixed<2> }>> = { amount: fixed("12.50") };
 * ```
 */
export type Revived<P> = P extends { $fixed: string; scale: infer S extends number }
  ? Fixed<S>
  : P extends { $date: string }
    ? Date
    : P extends { $bigint: string }
      ? bigint
      : P extends object
        ? { [K in keyof P]: Revived<P[K]> }
        : P;

const MAX_DEPTH = 500;

// A key of the user's that looks like a tag travels with one more `$`, so a JSON column that
// holds {"$fixed": …} comes back as it was.
const TAG = /^\$+(fixed|date|bigint)$/;

/**
 * Copies rows into plain data that passes unchanged through JSON, `structuredClone` or a server
 * component's props. Each `Fixed`, `Date` and bigint becomes a tagged object. An object that has
 * a `toPlain` method, as `Money` does, becomes what that returns.
 *
 * ```ts
 * toPlain({ amount: fixed("12.50") }); // { amount: { $fixed: "12.50", scale: 2 } }
 * ```
 */
export function toPlain<T>(rows: T): Plain<T> {
  return flatten(rows, "the value", 0) as Plain<T>;
}

/**
 * Turns what `toPlain` made back into rows, each `Fixed` at its scale.
 *
 * ```ts
 * const row = fromPlain(toPlain({ amount: fixed("12.50") }));
 * row.amount.add("0.25"); // Fixed<2>
 * ```
 */
export function fromPlain<P>(plain: P): Revived<P> {
  return revive(plain, 0) as Revived<P>;
}

function flatten(value: unknown, name: string, depth: number): unknown {
  if (typeof value === "bigint") return { $bigint: `${value}` };
  if (Object(value) !== value) return value;
  if (Fixed.isFixed(value)) return { $fixed: value.toString(), scale: value.scale };
  if (isDate(value) && !Number.isNaN(value.getTime())) return { $date: value.toJSON() };
  const custom = value as { toPlain?: () => unknown };
  if (typeof custom.toPlain === "function") return custom.toPlain();
  checkDepth(depth);
  if (Array.isArray(value)) return value.map((item) => flatten(item, name, depth + 1));
  if (!isRecord(value)) {
    const kind = isDate(value) ? "invalid Date" : (value as object).constructor?.name;
    fail(
      "INVALID_ARGUMENT",
      `toPlain cannot bring back ${name} (${kind}). Turn it into text or a plain object first.`,
    );
  }
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [
      TAG.test(key) ? `$${key}` : key,
      flatten(item, key, depth + 1),
    ]),
  );
}

function revive(value: unknown, depth: number): unknown {
  checkDepth(depth);
  if (Array.isArray(value)) return value.map((item) => revive(item, depth + 1));
  if (!isRecord(value)) return value;
  if ("$fixed" in value) return fixed(tagged(value.$fixed, /./), value.scale as number);
  if ("$bigint" in value) return fixed(tagged(value.$bigint, /^-?\d+$/)).units;
  if ("$date" in value) {
    const date = new Date(tagged(value.$date, /Z$/));
    return Number.isNaN(date.getTime()) ? refuse(value.$date) : date;
  }
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [
      TAG.test(key) ? key.slice(1) : key,
      revive(item, depth + 1),
    ]),
  );
}

// `instanceof` would miss a Date from another realm, as Jest's tests meet.
function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === "[object Date]";
}

// Looks at the length of the prototype chain, so that an object from another realm counts too.
function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function tagged(text: unknown, form: RegExp): string {
  return typeof text === "string" && form.test(text) ? text : refuse(text);
}

function refuse(text: unknown): never {
  fail("INVALID_ARGUMENT", `fromPlain takes what toPlain made, but a tag holds ${describe(text)}.`);
}

function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) {
    fail("LIMIT_EXCEEDED", `Plain data is at most ${MAX_DEPTH} levels deep, and has no cycle.`);
  }
}
