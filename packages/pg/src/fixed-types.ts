import { FixedError, fixed } from "@pgfixed/core";
import {
  callersOf,
  NUMERIC_ARRAY_OID,
  NUMERIC_OID,
  parseArrayText,
  unreadableCell,
} from "@pgfixed/sql/internal";
import pg from "pg";

/**
 * What pg takes as `types`, in the config of a pool, a client or one query.
 *
 * ```ts
 * import pg from "pg";
 * const own: TypeParsers = {
 *   getTypeParser: (oid, format) => (oid === 20 ? BigInt : pg.types.getTypeParser(oid, format)),
 * };
 * ```
 */
export interface TypeParsers {
  getTypeParser(oid: number, format?: "text" | "binary"): (value: never) => unknown;
}

/**
 * Parsers that read `numeric` and its arrays as `Fixed`, and leave every other type to `others`.
 *
 * ```ts
 * import pg from "pg";
 * const pool = new pg.Pool({ types: fixedTypes() });
 * ```
 */
export function fixedTypes(others: TypeParsers = pg.types): TypeParsers {
  return {
    getTypeParser(oid, format) {
      if (oid !== NUMERIC_OID && oid !== NUMERIC_ARRAY_OID) {
        return others.getTypeParser(oid, format);
      }
      if (format === "binary") return refuseBinary;
      return oid === NUMERIC_OID ? parseValue : parseArray;
    },
  };
}

export function parseValue(text: string): unknown {
  try {
    return fixed(text);
  } catch (error) {
    return failed(error, parseValue);
  }
}

export function parseArray(text: string): unknown {
  try {
    return parseArrayText(text, (item) => fixed(item));
  } catch (error) {
    return failed(error, parseArray);
  }
}

// pg tells a parser nothing of its query, so only the callers show that no one would catch `error`.
function failed(error: unknown, parser: (text: string) => unknown): unknown {
  const callers = callersOf(parser).filter((name) => name !== "Result._parseRowAsArray");
  if (callers[0] !== "Result.parseRow" || callers[1] !== "Cursor.handleDataRow") throw error;
  return unreadableCell(error);
}

function refuseBinary(): never {
  throw binaryRefusal();
}

/** pg decodes a binary value as UTF-8 before any parser sees it, which reads 200.00 as 239. */
export function binaryRefusal(): FixedError {
  return new FixedError(
    "LOSSY_SOURCE",
    "pg's binary mode corrupts numeric values. Leave out binary: true, or select the value as text.",
  );
}
