// What can be told of a statement without the parser. Each test errs only toward more work.

// A keyword cannot be quoted, escaped or split, so a text without these words writes no value.
const WRITE_WORD = /\b(?:insert|update|merge|execute)\b/i;
// Comments nest, so one that holds another ends the match, and leaves the command unknown.
const COMMAND = /^(?:[\s(]|--[^\n\r]*[\n\r]|\/\*(?:[^*/]|\*(?!\/)|\/(?!\*))*\*\/)*([a-z]+)\b/i;
// Only a `with` at the very start can hold a write, so `select … for update` is none.
const NEVER_WRITES = /^(?:select|delete|declare|alter|drop|comment|grant|revoke|do|call)$/;
const QUOTED =
  /--[^\n\r]*|\/\*.*?\*\/|\be'[^'\\]*(?:(?:\\.|'')[^'\\]*)*'|'[^']*'|"[^"]*"|(?<![\w$])(\$(?:[a-z_]\w*)?\$).*?\1|;/gis;

/**
 * Whether a text could write a value. Where it is false, there is no need to load the parser.
 *
 * ```ts
 * import { mayWrite } from "@pgfixed/sql/guard";
 * mayWrite("select * from account for update"); // false
 * ```
 */
export function mayWrite(text: string): boolean {
  return WRITE_WORD.test(text) && !(isSingle(text) && NEVER_WRITES.test(commandOf(text)));
}

/**
 * Whether a text is certain to hold at most one statement.
 *
 * ```ts
 * import { isSingle } from "@pgfixed/sql/guard";
 * isSingle("begin; commit"); // false
 * ```
 */
export function isSingle(text: string): boolean {
  const semicolon = text.indexOf(";");
  return semicolon < 0 || text.slice(semicolon + 1).trim() === "";
}

/** How a statement can change what a name refers to. */
export type Effect =
  /** DDL, which other connections see once it is committed. */
  | "schema"
  /** `search_path`, the role, a temporary table or a prepared statement. */
  | "session"
  /** The end of a transaction, which publishes or undoes the two above. */
  | "end"
  /** A rollback to a savepoint. */
  | "rewind";

const QUERIES = /^(?:select|with|insert|update|delete|merge|values|table|explain|execute)$/;
const INERT =
  /^(?:begin|start|savepoint|release|show|declare|fetch|move|close|copy|call|lock|truncate|listen|unlisten|notify|vacuum|analy[sz]e|refresh|checkpoint|comment)$/;
const NAME_SETTING = /search_path|\b(?:schema|role|authorization|session_authorization|all)\b/i;
// A setting with a dot in its name is the application's own.
const SET_CONFIG = /\b(?:set_config\b(?!\s*\(\s*'\w+\.)|pg_settings\b)/i;
const SELECT_INTO = /\binto\b(?<!\b(?:insert|merge)\s+into)/i;

/** The effects of the statements of a text, in order. */
export function effectsOf(text: string): Effect[] {
  return statementsOf(text).flatMap((statement) => effectOf(statement) ?? []);
}

export function effectOf(statement: string): Effect | undefined {
  const command = commandOf(statement);
  if (QUERIES.test(command)) {
    if (command === "explain" && /\bcreate\b/i.test(statement)) return "schema";
    // A text is cheap to search, and seldom holds the word outside quotes.
    if (SELECT_INTO.test(statement) && SELECT_INTO.test(unquoted(statement))) return "schema";
    return SET_CONFIG.test(statement) ? "session" : undefined;
  }
  if (INERT.test(command)) return undefined;
  switch (command) {
    case "set":
    case "reset":
      return NAME_SETTING.test(statement) ? "session" : undefined;
    case "commit":
    case "end":
    case "abort":
    case "rollback":
      if (/\bprepared\b/i.test(statement)) return "schema";
      return /\bto\b/i.test(unquoted(statement)) ? "rewind" : "end";
    case "prepare":
      return /^\s*prepare\s+transaction\s*$/i.test(unquoted(statement)) ? "end" : "session";
    case "deallocate":
    case "discard":
      return "session";
    default:
      if (/^\s*create\s+temp(?:orary)?\s/i.test(statement)) return "session";
      return unquoted(statement).trim() === "" ? undefined : "schema";
  }
}

/** The first keyword in lower case, or "" where that is not plain to see. */
export function commandOf(statement: string): string {
  return COMMAND.exec(statement.slice(0, 10_000))?.[1]?.toLowerCase() ?? "";
}

function statementsOf(text: string): string[] {
  if (isSingle(text)) return [text];
  const ends = [...text.matchAll(QUOTED)].filter(([token]) => token === ";").map((m) => m.index);
  return [...ends, text.length].map((end, i) => text.slice((ends[i - 1] ?? -1) + 1, end));
}

function unquoted(statement: string): string {
  return statement.replace(QUOTED, " ");
}
