import { Fixed } from "@pgfixed/core";
import { encodeOperand } from "@pgfixed/sql/internal";
import { Param, Placeholder } from "drizzle-orm";
import { is } from "./internals/is.ts";

/** A `Fixed`, or an array of them, as text. postgres.js would use `+` on it. */
export function plainParameter(value: unknown): unknown {
  if (typeof value !== "object") return value;
  if (Fixed.isFixed(value)) return value.toString();
  const items = Array.isArray(value) ? value.flat(5).filter((item) => item !== null) : [];
  return items.length > 0 && items.every(Fixed.isFixed) ? encodeOperand(value) : value;
}

/** Whether a value is a `Fixed`, or an array that has one. */
export function holdsFixed(value: unknown): boolean {
  return Array.isArray(value) ? value.some(holdsFixed) : Fixed.isFixed(value);
}

/** Whether a parameter of a compiled statement gets its value only when that runs. */
export function isPlaceholder(parameter: unknown): parameter is Param | Placeholder {
  return typeof parameter === "object" && (is(parameter, Param) || is(parameter, Placeholder));
}
