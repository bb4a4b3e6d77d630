import { CommanderError } from "commander";
import { paint } from "./color.ts";
import { FOUND, OK, WRONG_CALL } from "./exit-code.ts";
import { printJson } from "./output.ts";

const WRONG_CALL_CODES = [
  "INVALID_ARGUMENT",
  "CONNECTION_FAILED",
  "ENOENT",
  "EISDIR",
  "ENOTDIR",
  "EACCES",
];

/** A failure of the call itself, before any work. The command exits 2. */
export class WrongCall extends Error {
  readonly code: "INVALID_ARGUMENT" | "CONNECTION_FAILED";

  constructor(message: string, code: WrongCall["code"] = "INVALID_ARGUMENT") {
    super(message);
    this.code = code;
  }
}

/** Prints whatever a command threw, and sets the exit code. */
export function reportFailure(thrown: unknown, json: boolean): void {
  // Commander has printed the help or the version already.
  if (thrown instanceof CommanderError && /help|version/.test(thrown.code)) {
    process.exitCode = thrown.exitCode === 0 ? OK : WRONG_CALL;
    return;
  }
  const error = thrown instanceof CommanderError ? new WrongCall(usageMessage(thrown)) : thrown;
  const { code = "FAILED", column } = Object(error) as { code?: string; column?: string };
  const message = withoutPasswords(messageOf(error));
  if (json)
    printJson({ ok: false, error: { code, message, column: column && withoutPasswords(column) } });
  else process.stderr.write(`${paint("red", "error:", process.stderr)} ${message}\n`);
  process.exitCode = WRONG_CALL_CODES.includes(code) ? WRONG_CALL : FOUND;
}

/** An error's message. Node gives a host with several addresses one error for each, and no text. */
export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

function usageMessage({ message }: CommanderError): string {
  const early = /unknown option '(--url|--json)['=]/.exec(message)?.[1];
  if (early) return `${early} goes after the command's name, as in pgfixed audit ${early}.`;
  return `${message.replace(/^error: /, "")}\nSee --help.`;
}

// A URL in the wrong place on the command line is quoted back, perhaps as a path with one slash.
function withoutPasswords(text: string): string {
  return text
    .replace(/(\w:\/+[^\s:/]*:).*@/g, "$1***@")
    .replace(/(password=)(?:'[^']*'|[^\s&]+)/gi, "$1***");
}
