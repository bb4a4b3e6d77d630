// SQL has no built-in function that raises. A check fails by casting a marker, a text that starts
// with "pgfixed: ", to numeric. Postgres quotes the marker in its error, whatever the language of its
// messages.
import { FixedError, type Numeric } from "@pgfixed/core";
import { quoteLiteral } from "./quoting.ts";
import { parseNumericType } from "./typmod.ts";

const PREFIX = "pgfixed: ";

/** Put in front of a column's name where the type that refuses is that of a cast. */
export const CAST_TO = "A cast on the way to ";

/** What each marker says, and the way out that its error adds. */
const FAILURES = {
  inexact: ["The result is not exact at scale", " Name a rounding mode."],
  remainder: [
    "An integer division drops a remainder",
    " Write div(a, b) to drop it, or a / 100.0 or a::numeric / b to keep the decimals.",
  ],
  endless: ["A quotient has no last digit", " Name a rounding, as in round(a / b, 10)."],
  money: [
    "The money type cannot hold every decimal of the value",
    " Round it first, or make the column numeric.",
  ],
} as const;

const UNFIT = /pgfixed: (?:(.*) is )?(numeric(?:\(\d+ -?\d+\))?) (?:and )?cannot hold ([-\w.]*)/s;
const FAILURE = /pgfixed: (?:(.*): )?([A-Z][\w ]+)\./s;
const REDACTED = "...";

/** Whether a literal is a marker, which fails its statement and so is never stored. */
export function isMarker(text: string): boolean {
  return text.startsWith(PREFIX);
}

/**
 * The replacement, as SQL, with which `regexp_replace` spoils a value that does not fit. The value is
 * the pattern's one group. The result is valid inside array text.
 */
export function unfitMarker(type: Numeric, column: string | undefined): string {
  const sql = type.sql.replace(",", " ");
  const subject = column === undefined ? sql : `${escaped(column)} is ${sql} and`;
  return quoteLiteral(`${PREFIX}${subject} cannot hold \\1`);
}

export function isRemainderMarker(marker: string): boolean {
  return marker.endsWith(`${FAILURES.remainder[0]}.`);
}

/** The type that an `unfitMarker` holds a value to. */
export function markedType(marker: string): Numeric | undefined {
  return parseNumericType(UNFIT.exec(marker)?.[2]?.replace(" ", ",") ?? "");
}

/** Any other marker, as SQL. It holds no value. */
export function failureMarker(
  kind: keyof typeof FAILURES,
  column: string | undefined,
  scale?: number,
): string {
  const subject = column === undefined ? "" : `${escaped(column)}: `;
  return quoteLiteral(
    `${PREFIX}${subject}${FAILURES[kind][0]}${scale === undefined ? "" : ` ${scale}`}.`,
  );
}

/** A statement whose checks keep the value out of their errors. Its length does not change. */
export function redactChecks(sql: string): string {
  if (!sql.includes(PREFIX)) return sql;
  return sql.replace(/(?<=numeric(?:\(\d+ -?\d+\))? (?:and )?cannot hold )\\\\1'/g, `${REDACTED}'`);
}

/** The error for a server's `message` that quotes a marker. */
export function markedFailure(message: string, cause: unknown): FixedError | undefined {
  const [unfit, name, , value] = UNFIT.exec(message) ?? [];
  const type = unfit === undefined ? undefined : markedType(unfit);
  if (type) {
    const subject = unescaped(name);
    const options = { column: subject?.replace(CAST_TO, ""), cause };
    if (value === REDACTED) {
      return new FixedError(
        "SCALE_EXCEEDED",
        `${subject ?? type.sql} cannot hold the value.`,
        options,
      );
    }
    const refusal = type.safeFrom(value, { column: subject }).error;
    // The value was computed in the server, so that is where it has to be rounded.
    const advice = `Name a rounding in the SQL, as in round(…, ${type.scale}).`;
    const text = refusal?.message.replace(/Round it first.*/s, advice) ?? "";
    return refusal && new FixedError(refusal.code, text, options);
  }
  const [, target, sentence = ""] = FAILURE.exec(message) ?? [];
  const [, advice] = Object.values(FAILURES).find(([start]) => sentence.startsWith(start)) ?? [];
  if (advice === undefined) return undefined;
  const column = unescaped(target);
  const text = `${column === undefined ? "" : `${column}: `}${sentence}.${advice}`;
  return new FixedError("SCALE_EXCEEDED", text, { column, cause });
}

function escaped(name: string): string {
  return name.replace(/[%{},"\\]/g, (mark) => encodeURIComponent(mark));
}

function unescaped(name: string | undefined): string | undefined {
  return name?.replace(/%(25|7B|7D|2C|22|5C)/g, (mark) => decodeURIComponent(mark));
}
