import { FixedError } from "@pgfixed/core";
import { markedFailure } from "./markers.ts";
import { currencyMismatch } from "./one-currency.ts";

// The helpers call only functions that have no form for floats.
const FLOAT =
  /(?:numeric_uplus|pg_catalog\.(?:numeric_mul|numeric_abs|div|mod|round|trunc|min_scale|trim_scale))\([^)]*(?:double precision|real)/;

// A write that no guard saw, as one in a trigger, meets the strict column's own check. That is known
// by the name which `pgfixed migrate` gives it: a domain's, or a table's.
const STRICT = /(?<=[ .])(\w+_(\d+)_(\d+)) .*"\1_check"|"(\w+_numeric_(\d+)_((?:minus)?\d+))"/;

const CHECK_VIOLATION = "23514";
const INVALID_TEXT = "22P02";
const UNDEFINED_FUNCTION = "42883";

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
  const [, name, precision, scale] =
    STRICT.exec(messageOf(error, CHECK_VIOLATION) ?? "")?.filter(Boolean) ?? [];
  if (name) {
    const type = `numeric(${precision},${scale?.replace("minus", "-")})`;
    const text = `A strict column is ${type}, and its check ${name} refused a value. Round it first.`;
    return new FixedError("SCALE_EXCEEDED", text, { cause: error });
  }
  const message = messageOf(error, INVALID_TEXT);
  if (message === undefined) return undefined;
  return currencyMismatch(message, error) ?? markedFailure(message, error);
}

// A wrapper's message may quote the whole statement, markers and all, so only the driver's own
// error is read.
function messageOf(error: unknown, state: string): string | undefined {
  for (let depth = 0; depth < 8 && Object(error) === error; depth++) {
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
