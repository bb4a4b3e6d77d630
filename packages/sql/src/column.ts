import { Fixed, FixedError, fixed, type Numeric, type Operand } from "@pgfixed/core";
import { abridge } from "@pgfixed/core/internal";
import { isArrayText, type Nested, parseArrayText, printArrayText } from "./array-text.ts";

/** A NUMERIC column, or a column of arrays of that type. */
export interface NumericColumn {
  /** `table.column`, for errors. */
  readonly name: string;
  readonly type: Numeric;
}

/** What a NUMERIC column, or an array of it, is read as. */
export type ColumnValue = Fixed | Nested<Fixed> | null;

/**
 * The text to send for a write of `value`, which may be an array of any depth or array text.
 * Throws unless the column would store that same value. The text is at the column's scale.
 */
export function encodeWrite(value: unknown, column: NumericColumn): string | null {
  try {
    return encode(value, (item) => fit(item, column).toString());
  } catch (error) {
    throw naming(column.name, error);
  }
}

/** The text to send for a filter's operand, which may have any scale but may not be a float. */
export function encodeOperand(value: unknown, columnName?: string): string | null {
  try {
    return encode(value, (item) => toOperand(item).toString());
  } catch (error) {
    throw naming(columnName, error);
  }
}

/**
 * Turns what a driver gave (text, array text, a `Fixed`, or arrays of those) into values at exactly
 * `scale`, or at their own where it is `undefined`. A JS number has been through a float, so it
 * is refused.
 */
export function decodeRead(raw: unknown, scale?: number, columnName?: string): ColumnValue {
  try {
    return decode(raw, scale);
  } catch (error) {
    throw naming(columnName, error);
  }
}

/** `error` with the column's name in it, if it is a `FixedError` that has none yet. */
export function naming(columnName: string | undefined, error: unknown): unknown {
  if (columnName === undefined || !(error instanceof FixedError) || error.column) return error;
  return new FixedError(error.code, `${columnName}: ${error.message}`, { column: columnName });
}

/** A value as Postgres would read it, which allows spaces around text. */
export function toOperand(given: unknown): Fixed {
  const value = asSent(given);
  return fixed((typeof value === "string" ? value.trim() : value) as Operand);
}

// node-postgres sends an object, such as a Q value or a FixedArray, as its `toPostgres` says.
function asSent(value: unknown): unknown {
  if (typeof value !== "object" || value === null || Fixed.isFixed(value)) return value;
  const custom = value as { toPostgres?: (prepare: typeof asSent) => unknown };
  return typeof custom.toPostgres === "function" ? custom.toPostgres(asSent) : value;
}

function fit(value: unknown, { name, type }: NumericColumn): Fixed {
  return type.from(toOperand(value), { column: name });
}

function encode(given: unknown, element: (value: unknown) => string): string | null {
  const value = asSent(given);
  if (value === null || value === undefined) return null;
  if (Array.isArray(value)) return printArrayText(value, element);
  if (typeof value !== "string" || !isArrayText(value)) return element(value);
  const bounds = value.slice(0, value.indexOf("{"));
  return bounds + printArrayText(parseArrayText(value, String), element);
}

function decode(raw: unknown, scale: number | undefined): ColumnValue {
  if (typeof raw === "string") {
    const first = raw.charCodeAt(0);
    if (first !== 123 && first !== 91) return atScale(fixed(raw), scale);
    return parseArrayText(raw, (text) => atScale(fixed(text), scale));
  }
  if (raw === null || raw === undefined) return null;
  if (Fixed.isFixed(raw) || typeof raw === "bigint") return atScale(fixed(raw), scale);
  if (Array.isArray(raw)) return raw.map((item) => decode(item, scale));
  throw new FixedError(
    "LOSSY_SOURCE",
    `The driver gave ${abridge(String(raw))} as a JS ${typeof raw}, so digits may be lost ` +
      "already. Select the value as numeric or as text.",
  );
}

function atScale(value: Fixed, scale: number | undefined): Fixed {
  if (scale === undefined || value.scale === scale) return value;
  const kept = value.rescale(scale, "trunc");
  if (kept.eq(value)) return kept;
  throw new FixedError(
    "SCALE_EXCEEDED",
    `The database gave ${abridge(`${value}`)} where scale ${scale} is declared. ` +
      "Make the declaration match the column, or round what the query computes.",
  );
}
