import { Fixed } from "@pgfixed/core";

/**
 * Parameters as they are now. An idle driver reads them at once, so a program may change or reuse
 * an array, a `Date`, a `Buffer` or an object as soon as it has made the call.
 */
export function copyValues(values: readonly unknown[]): readonly unknown[] {
  return values.map((value) => {
    try {
      return copy(value);
    } catch {
      // It holds itself, or a getter throws. The driver reports that in its own way.
      return value;
    }
  });
}

function copy(value: unknown): unknown {
  if (typeof value !== "object" || value === null || Fixed.isFixed(value)) return value;
  if (Array.isArray(value)) return value.map(copy);
  // By the tag, since `instanceof` fails for an object from another realm.
  const tag = Object.prototype.toString.call(value);
  if (tag === "[object Date]") return new Date(value as Date);
  // A Buffer's own `slice` would share its bytes.
  if (tag === "[object Uint8Array]") return Uint8Array.prototype.slice.call(value);
  const prototype = Object.getPrototypeOf(value);
  // An instance of a class may have private state, which only its driver knows how to read.
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]));
}
