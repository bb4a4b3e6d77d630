import { FixedError } from "@pgfixed/core";
import { tooDeep } from "../limits.ts";
import { Unreadable } from "./lexer.ts";
import { loadParser, parseWithPostgres } from "./load-postgres-parser.ts";
import type { Command, Span } from "./nodes.ts";
import { parseCommands } from "./parse-command.ts";
import { commandOf } from "./postgres-command.ts";

/** A text of SQL that has been read. Reading depends on no catalog, so it can be kept. */
export interface Script {
  readonly text: string;
  readonly statements: readonly Statement[];
}

export interface Statement extends Span {
  readonly command: Command;
  /** Whether it may put a value in a column, of any table. */
  readonly writes: boolean;
}

/**
 * Reads a text at once, or gives `undefined` where it takes Postgres's own parser: see
 * `readAnyScript`. It throws `LIMIT_EXCEEDED` for a text that is too large or too deep.
 */
export function readScript(text: string): Script | undefined {
  try {
    return { text, statements: parseCommands(text).map(statement) };
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

/**
 * Reads any text, and loads Postgres's parser if need be. It rejects with `LIMIT_EXCEEDED`, or with
 * `UNCHECKED_WRITE` whose `cause` is that parser's error.
 */
export async function readAnyScript(text: string): Promise<Script> {
  const script = readScript(text);
  if (script) return script;
  await loadParser();
  return readWithPostgres(text);
}

/** Reads a text with Postgres's parser, once that is loaded. Its writes can be proved, but not rewritten. */
export function readWithPostgres(text: string): Script {
  // The parser would stop at a NUL, and it counts in bytes.
  if (text.includes("\0")) unreadable(text);
  const bytes = new TextEncoder().encode(text);
  let [offset, position] = [0, 0];
  const at = (next: number): number => {
    position += new TextDecoder().decode(bytes.subarray(offset, next)).length;
    offset = next;
    return position;
  };
  try {
    const statements = parseWithPostgres(text).map(
      ({ stmt, stmt_location: from = 0, stmt_len: length }) =>
        statement({
          start: at(from),
          end: at(length ? from + length : bytes.length),
          command: commandOf(stmt),
        }),
    );
    return { text, statements };
  } catch (cause) {
    if (cause instanceof RangeError) throw tooDeep();
    throw refusal((cause as Error)?.message ?? `${cause}`, cause);
  }
}

/** Throws the refusal of a text for which `readScript` gave nothing. */
export function unreadable(text: string): never {
  try {
    parseCommands(text);
  } catch (error) {
    throw refusal((error as Error).message, undefined);
  }
  throw refusal("it is not understood", undefined);
}

function refusal(reason: string, cause: unknown): FixedError {
  const message = `The statement may write, but could not be read, so it was not sent: ${reason}.`;
  return new FixedError("UNCHECKED_WRITE", message, { cause });
}

function statement(parsed: Span & { readonly command: Command }): Statement {
  return { ...parsed, writes: writes(parsed.command) };
}

function writes(command: Command): boolean {
  if (!("with" in command)) return command.kind === "execute" || command.kind === "create-table";
  if (command.kind === "insert" || command.kind === "update" || command.kind === "merge")
    return true;
  const inside = command.with?.queries.some(({ query }) => writes(query)) ?? false;
  return inside || (command.kind === "select" && command.into !== undefined);
}
