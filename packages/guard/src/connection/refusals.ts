// Who hears of a refusal, and what they may read in it.
import { FixedError, type FixedErrorCode } from "@pgfixed/core";
import { blankQuoted } from "./blank-quoted.ts";
import type { GuardSettings, Refusal } from "./options.ts";

/** The little that is used of Node's `process`, which an edge runtime may lack. */
interface Process {
  getBuiltinModule?(name: string): { channel(name: string): Channel } | undefined;
  emitWarning?(warning: string): void;
}

interface Channel {
  readonly hasSubscribers: boolean;
  publish(message: unknown): void;
}

const host = globalThis as { process?: Process };
let channel: Channel | undefined;

function isHeard({ onRefusal }: GuardSettings): boolean {
  channel ??= host.process
    ?.getBuiltinModule?.("node:diagnostics_channel")
    ?.channel("pgfixed:refusal");
  return onRefusal !== undefined || channel?.hasSubscribers === true;
}

/** Tells the listeners of `error`, and gives it as the program may see it. */
export function report(
  settings: GuardSettings,
  error: FixedError,
  text: string | undefined,
  outcome: Refusal["outcome"],
): FixedError {
  const shown = settings.redact ? redacted(error) : error;
  if (!isHeard(settings)) return shown;
  const statement = settings.redact && text !== undefined ? withoutLiterals(text) : text;
  const copy = new FixedError(shown.code, shown.message, { column: shown.column });
  const refusal: Refusal = Object.assign(copy, { statement, outcome });
  channel?.publish(refusal);
  // A fault in the logging must not change what happens to the statement.
  new Promise((resolve) => resolve(settings.onRefusal?.(refusal))).catch((thrown) =>
    host.process?.emitWarning?.(`pgfixed: onRefusal failed: ${(thrown as Error)?.stack ?? thrown}`),
  );
  return shown;
}

/** Reports the columns whose values a trial run has sent with no check. */
export function reportUnproved(
  settings: GuardSettings,
  columns: readonly string[],
  text: string | undefined,
): void {
  if (columns.length === 0 || !isHeard(settings)) return;
  for (const column of new Set(columns)) {
    const message =
      `The value computed for ${column} is not proved to fit. With enforce on, the server checks ` +
      "it, and the statement fails where Postgres would have rounded.";
    report(settings, new FixedError("UNCHECKED_WRITE", message, { column }), text, "unproved");
  }
}

const WITHOUT_VALUE: Partial<Record<FixedErrorCode, string>> = {
  SCALE_EXCEEDED: "The value has more decimals than fit. Round it first, in a mode that you name.",
  PRECISION_EXCEEDED: "The value has more digits before the point than fit.",
  INVALID_DECIMAL: "The value is not a decimal number.",
  NOT_FINITE: "The value is NaN or an infinity.",
  LOSSY_SOURCE: "The value is, or would pass through, a float. Keep it as text or as a Fixed.",
};

/** `error` with no amount in its message, and without its `cause`, which may quote one. */
export function redacted({ code, column, message }: FixedError): FixedError {
  const sentence = WITHOUT_VALUE[code];
  const text = sentence
    ? `${column === undefined ? "" : `${column}: `}${sentence}`
    : message.replace(NUMBER_IN_MESSAGE, (_number, kept) => kept ?? "?");
  return new FixedError(code, text, { column });
}

const NUMBER = String.raw`(?<![\w$])\.?\d[\w.]*(?:(?<=e)[-+]\d+)?(?<!\.)`;
// The digits of `numeric(19,2)` and of "scale 2" describe a column, not an amount.
const NUMBER_IN_MESSAGE = new RegExp(String.raw`(numeric\([-\d, ]+\)|scale -?\d+)|${NUMBER}`, "gi");
const LITERAL = new RegExp(`' *'?|${NUMBER}`, "gi");

/** SQL with `?` for each number and string, and with no comment. */
function withoutLiterals(text: string): string {
  return blankQuoted(text, { keepNames: true }).replace(LITERAL, "?").replace(/ {2,}/g, " ");
}
