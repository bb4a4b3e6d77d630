import { type Numeric, numeric } from "@pgfixed/core";

export const NUMERIC_OID = 1700;
export const NUMERIC_ARRAY_OID = 1231;

/** The type that a `numeric` type modifier stands for; -1 is bare `numeric`. */
export function numericFromTypmod(typmod: number): Numeric {
  if (typmod < 4) return numeric();
  // The scale is an 11-bit signed field.
  return numeric((typmod - 4) >> 16, (((typmod - 4) & 0x7ff) ^ 1024) - 1024);
}

/** Reads `numeric(19, 4)`, `decimal(5)` or `numeric`; `undefined` for any other type. */
export function parseNumericType(text: string): Numeric | undefined {
  const match = /^\s*(?:numeric|decimal)\s*(?:\(\s*(\d+)\s*(?:,\s*(-?\d+)\s*)?\)\s*)?$/i.exec(text);
  if (!match) return undefined;
  return match[1] === undefined ? numeric() : numeric(Number(match[1]), Number(match[2] ?? 0));
}

/** The scale at which a type's values are read; `undefined` where each keeps its own. */
export function valueScale(type: Numeric): number | undefined {
  return type.max?.scale;
}
