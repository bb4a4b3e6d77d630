import { FixedError, type Numeric } from "@pgfixed/core";
import { parseNumericType } from "./typmod.ts";

// SQL has no built-in function that raises. A check fails by casting one of these markers to
// numeric, and Postgres quotes the marker in its error, whatever the language of its messages.
const UNFIT = /pgfixed: (?:(.*) is )?(numeric(?:\(\d+ -?\d+\))?) (?:and )?cannot hold ([-\w.]+)/s;
const INEXACT =
  /pgfixed: (?:(.*): )?(The result is not exact at scale \d+\. Name a rounding mode\.)/s;

/** Unary plus as a function. It changes nothing, takes an integer as numeric, and refuses a float. */
export const NO_FLOAT = "numeric_uplus";
const FLOAT = new RegExp(`${NO_FLOAT}\\((?:double precision|real)\\)`);

const INVALID_TEXT = "22P02";
const UNDEFINED_FUNCTION = "42883";

/** The text that `exact` puts in front of an unfit value. It is valid inside array text. */
export function unfitMarker(type: Numeric, column: string | undefined): string {
  const sql = type.sql.replace(",", " ");
  if (column === undefined) return `pgfixed: ${sql} cannot hold `;
  const name = column.replace(/[%{},"\\]/g, (mark) => encodeURIComponent(mark));
  return `pgfixed: ${name} is ${sql} and cannot hold `;
}

/** The text with which a division that has no rounding mode fails. */
export function inexactMarker(scale: number, column?: string): string {
  const name = column === undefined ? "" : `${column}: `;
  return `pgfixed: ${name}The result is not exact at scale ${scale}. Name a rounding mode.`;
}

/**
 * The `FixedError` behind a statement that a pgfixed check failed in the server, found in `error`
 * or among its causes. `undefined` for any other error.
 *
 * ```ts
 * declare const error: unknown;
 * console.log(fromServerError(error)?.code); // SCALE_EXCEEDED
 * ```
 */
export function fromServerError(error: unknown): FixedError | undefined {
  if (FLOAT.test(messageOf(error, UNDEFINED_FUNCTION) ?? "")) {
    return new FixedError(
      "LOSSY_SOURCE",
      "Postgres would compute this value as a float, which keeps only about 15 digits. " +
        "Make the operand that is a float NUMERIC first, as in rate::text::numeric.",
      { cause: error },
    );
  }
  const message = messageOf(error, INVALID_TEXT);
  if (message === undefined) return undefined;
  const [, target, inexact] = INEXACT.exec(message) ?? [];
  if (inexact) {
    const text = target ? `${target}: ${inexact}` : inexact;
    return new FixedError("SCALE_EXCEEDED", text, { column: target, cause: error });
  }

  const [, name, type = "", value] = UNFIT.exec(message) ?? [];
  const column = name?.replace(/%(25|7B|7D|2C|22|5C)/g, (escaped) => decodeURIComponent(escaped));
  const refusal = parseNumericType(type.replace(" ", ","))?.safeFrom(value, { column }).error;
  return refusal && new FixedError(refusal.code, refusal.message, { column, cause: error });
}

// A wrapper's message may quote the whole statement, markers and all, so only the driver's own
// error is read.
function messageOf(error: unknown, state: string): string | undefined {
  for (let depth = 0; depth < 8 && error instanceof Object; depth++) {
    const { code, originalCode, message, originalMessage, cause, meta } = error as DriverError;
    if ((originalCode ?? code) === state) return originalMessage ?? message;
    error = cause ?? meta?.driverAdapterError;
  }
  return undefined;
}

/** pg and postgres.js give `code` and `message`; the other fields are Prisma's. */
interface DriverError {
  code?: string;
  message?: string;
  cause?: unknown;
  originalCode?: string;
  originalMessage?: string;
  meta?: { driverAdapterError?: unknown };
}
