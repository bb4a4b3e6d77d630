import { Fixed } from "@pgfixed/core";
// @ts-expect-error pg has no types for this file, which pg-cursor imports too.
import utils from "pg/lib/utils.js";

const { prepareValue } = utils as { prepareValue(value: unknown): string | Buffer | null };

/** Parameters as pg would send them now, whatever the program does to its objects afterwards. */
export function copyValues(values: readonly unknown[]): unknown[] {
  return values.map(copy);
}

function copy(value: unknown): unknown {
  if (typeof value !== "object" || value === null || Fixed.isFixed(value)) return value;
  try {
    if (Array.isArray(value)) return value.map(copy);
    const sent = prepareValue(value);
    if (typeof sent !== "string") return sent && Buffer.from(sent);
    // A decimal of another library prints as a JSON string. Its error should still call it an object.
    const isJsonString = sent.startsWith('"') && !("toPostgres" in value);
    return isJsonString ? { toJSON: () => JSON.parse(sent) } : sent;
  } catch {
    // pg will meet the same error, and report it in its own way.
    return value;
  }
}
