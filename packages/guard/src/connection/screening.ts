// What can be told of a text without a parser. Each test errs only toward more work.
import { blankQuoted } from "./blank-quoted.ts";

// A keyword cannot be quoted, escaped or split, so a text without these words stores no value.
const WRITE_WORD = /\b(?:insert|update|merge|execute|into|create)\b/i;
const WRITE = /\b(?:insert|merge|execute|into|update(?<!\b(?:for|key)\s+update))\b/i;
// The query that fills a new table or a materialized view may hold a cast that rounds.
const CREATE_AS =
  /\bcreate\s+(?:\w+\s+){0,3}?(?:materialized\b|table\b.*\bas[\s(]+(?:select|with|values|table|execute)\b)/is;
const NEVER_WRITES = /^(?:delete|declare|alter|drop|comment|grant|revoke|do|call)$/;

/**
 * Whether a text could write a value. Where it is false, the guard does not parse it.
 *
 * ```ts
 * import { mayWrite } from "@pgfixed/guard";
 * mayWrite("select * from account for update"); // false
 * ```
 */
export function mayWrite(text: string): boolean {
  if (!WRITE_WORD.test(text)) return false;
  // Where a string with a backslash ends depends on more than `blankQuoted` knows.
  if (text.includes("\\'") && !isSingle(text)) return true;
  return statementsOf(text).some(({ source, words }) => {
    const command = commandOf(words);
    const searched = source.includes("\\'") ? source : words;
    if (CREATE_AS.test(searched)) return true;
    if (command === "select") return /\binto\b/i.test(searched);
    return command !== "create" && !NEVER_WRITES.test(command) && WRITE.test(searched);
  });
}

/**
 * Whether a text is certain to hold at most one statement.
 *
 * ```ts
 * import { isSingle } from "@pgfixed/guard";
 * isSingle("begin; commit"); // false
 * ```
 */
export function isSingle(text: string): boolean {
  const semicolon = text.indexOf(";");
  return semicolon < 0 || text.slice(semicolon + 1).trim() === "";
}

/** How a statement can change what a name refers to, or when such a change takes hold. */
export type Effect =
  /** DDL, which other connections see once it is committed. */
  | "schema"
  /** `search_path` or the role, for as long as the server connection lasts. */
  | "setting"
  /** The same until the transaction ends; a temporary table; a prepared statement. */
  | "local"
  | "begin"
  /** The end of a transaction, which publishes or undoes the changes above. */
  | "end"
  /** A rollback to a savepoint. */
  | "rewind";

const QUERIES = /^(?:select|with|insert|update|delete|merge|values|table|explain|execute)$/;
const INERT =
  /^(?:savepoint|release|show|declare|fetch|move|close|copy|call|lock|truncate|listen|unlisten|notify|vacuum|analy[sz]e|refresh|checkpoint|comment)$/;
const NAME_SETTING = /search_path|\b(?:schema|role|authorization|session_authorization|all)\b/i;
// A setting with a dot in its name is the application's own.
const SET_CONFIG = /\b(?:set_config\b(?!"?\s*\(\s*'\w+\.)|pg_settings\b)/i;
const LOCAL_SET_CONFIG = /\bset_config\s*\([^()]*,\s*true\s*\)/gi;
const SELECT_INTO = /\binto\b(?<!\b(?:insert|merge)\s+into)/i;

/** The effects of the statements of a text, in order. */
export function effectsOf(text: string): Effect[] {
  const statements = statementsOf(text);
  // The `end` of a function's `begin atomic` body is not that of a transaction.
  const hasBody = statements.some(({ words }) => /\bbegin\s+atomic\b/i.test(words));
  return statements.flatMap(({ source, words }) =>
    hasBody && commandOf(words) === "end" ? [] : effectsOfOne(source, words),
  );
}

function effectsOfOne(source: string, words: string): Effect[] {
  const command = commandOf(words);
  if (QUERIES.test(command)) {
    if (command === "explain" && /\bcreate\b/i.test(words)) return ["schema"];
    if (SELECT_INTO.test(words)) return ["schema"];
    if (!SET_CONFIG.test(source)) return [];
    const calls = words.match(LOCAL_SET_CONFIG)?.length ?? 0;
    return [
      calls === source.match(/\b(?:set_config|pg_settings)\b/gi)?.length ? "local" : "setting",
    ];
  }
  if (INERT.test(command)) return [];
  switch (command) {
    case "begin":
    case "start":
      return ["begin"];
    case "set":
    case "reset":
      if (!NAME_SETTING.test(source) || /^\s*set\s+constraints\b/i.test(words)) return [];
      return [/^\s*set\s+local\b/i.test(words) ? "local" : "setting"];
    case "commit":
    case "end":
    case "abort":
    case "rollback":
      if (/\bprepared\b/i.test(words)) return ["schema"];
      if (/\bto\b/i.test(words)) return ["rewind"];
      return /\band\s+chain\b/i.test(words) ? ["end", "begin"] : ["end"];
    case "prepare":
      return [/^\s*prepare\s+transaction\s*'/i.test(words) ? "end" : "local"];
    case "deallocate":
    case "discard":
      return ["local"];
    default:
      if (/^\s*create\s+temp(?:orary)?\s/i.test(words)) return ["local"];
      return words.trim() === "" ? [] : ["schema"];
  }
}

/** The first keyword, in lower case, of a statement whose comments are blanked. */
function commandOf(words: string): string {
  return /^[\s(]*([a-z]+)\b/i.exec(words)?.[1]?.toLowerCase() ?? "";
}

/** Each statement as it is written, and with its comments and quoted text blanked. */
function statementsOf(text: string): { source: string; words: string }[] {
  let start = 0;
  return blankQuoted(text)
    .split(";")
    .map((words) => {
      const source = text.slice(start, start + words.length);
      start += words.length + 1;
      return { source, words };
    });
}
