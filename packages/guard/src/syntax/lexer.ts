import { MAX_TOKENS, pastLimit } from "../limits.ts";
import type { Span } from "./nodes.ts";

export interface Token extends Span {
  /** A "word" is a keyword or a bare name, a "name" is in double quotes, and a "sign" is the rest. */
  readonly type: "word" | "name" | "number" | "string" | "bits" | "parameter" | "operator" | "sign";
  /** A word in lower case, or what is between the quotes with its escapes undone. */
  readonly text: string;
  /** For an opening bracket, the index of the token that closes it. */
  closer: number;
}

/** Thrown where our parser gives up. The text may be bad SQL, or only rare SQL. */
export class Unreadable extends Error {}

const WORD = /[A-Za-z_\x80-\uffff][\w$\x80-\uffff]*/y;
const NUMBER =
  /0[xX][\da-fA-F_]+|0[oO][0-7_]+|0[bB][01_]+|(?:\d[\d_]*(?:\.(?!\.)[\d_]*)?|\.\d[\d_]*)(?:[eE][-+]?\d[\d_]*)?/y;
const DOLLAR = /\$(?:\d+|(?:[A-Za-z_\x80-\uffff][\w\x80-\uffff]*)?\$)/y;
const OPERATOR = /[-+*/<>=~!@#%^&|`?]{1,64}/y;
const SIGN = /::|:=|[()[\],;:.]/y;
const LINE_END = /[\n\r]/g;
const COMMENT_MARK = /\/\*|\*\//g;
const QUOTE_OR_ESCAPE = /['\\]/g;
const MAX_NAME_BYTES = 63;

/** Cuts a text into statements, each as its tokens without the semicolon. */
export function* statementTokens(text: string): Generator<Token[]> {
  if (text.includes("\0")) throw new Unreadable("it holds a NUL character");
  let tokens: Token[] = [];
  const open: Token[] = [];
  // Between `begin atomic` and its `end`, semicolons belong to the function's body.
  let blocks = 0;
  for (let at = skipSpace(text, 0); at < text.length; ) {
    const token = tokenAt(text, at);
    at = skipSpace(text, token.end);
    if (token.type === "sign") {
      if (token.text === ";" && open.length === 0 && blocks === 0) {
        if (tokens.length > 0) yield tokens;
        tokens = [];
        continue;
      }
      if (token.text === "(" || token.text === "[") open.push(token);
      else if (token.text === ")" || token.text === "]") {
        (open.pop() ?? unexpected(text, token.start)).closer = tokens.length;
      }
    } else if (token.type === "word" && tokens[0]?.text === "create") {
      const body = token.text === "atomic" && tokens.at(-1)?.text === "begin" && open.length === 0;
      if (body || (blocks > 0 && token.text === "case")) blocks++;
      else if (blocks > 0 && token.text === "end") blocks--;
    }
    if (tokens.push(token) > MAX_TOKENS) throw pastLimit(`has more than ${MAX_TOKENS} tokens`);
  }
  if (open.length > 0 || blocks > 0) throw new Unreadable("a bracket is not closed");
  if (tokens.length > 0) yield tokens;
}

function skipSpace(text: string, from: number): number {
  for (let at = from; ; ) {
    const code = text.charCodeAt(at);
    if (code === 32 || (code >= 9 && code <= 13)) at++;
    else if (code === 45 && text[at + 1] === "-")
      at = find(LINE_END, text, at)?.index ?? text.length;
    else if (code === 47 && text[at + 1] === "*") at = commentEnd(text, at);
    else return at;
  }
}

// Block comments nest.
function commentEnd(text: string, start: number): number {
  let at = start + 2;
  for (let depth = 1; depth > 0; ) {
    const mark = find(COMMENT_MARK, text, at) ?? unexpected(text, start);
    depth += mark[0] === "/*" ? 1 : -1;
    at = mark.index + 2;
  }
  return at;
}

function tokenAt(text: string, start: number): Token {
  const token = (type: Token["type"], value: string, end: number): Token => ({
    type,
    text: value,
    start,
    end,
    closer: -1,
  });
  const first = text[start];
  if (first === "'") return token("string", ...stringAt(text, start, false));
  if (first === '"') {
    const [name, end] = quoted(text, start);
    return token("name", clipped(name) || unexpected(text, start), end);
  }

  const word = find(WORD, text, start)?.[0];
  if (word) {
    const end = start + word.length;
    // Postgres folds only A to Z.
    const lower = word.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
    if (text[end] === "'" && /^[ebxn]$/.test(lower)) {
      return token(/[bx]/.test(lower) ? "bits" : "string", ...stringAt(text, end, lower === "e"));
    }
    if (lower === "u" && /^&['"]/.test(text.slice(end, end + 2))) unexpected(text, start);
    return token("word", clipped(lower), end);
  }

  const number = find(NUMBER, text, start)?.[0];
  if (number) {
    const end = start + number.length;
    return find(WORD, text, end) ? unexpected(text, end) : token("number", number, end);
  }
  const sign = find(SIGN, text, start)?.[0];
  if (sign) return token("sign", sign, start + sign.length);

  const dollar = find(DOLLAR, text, start)?.[0];
  if (dollar) {
    const after = start + dollar.length;
    if (!dollar.endsWith("$")) return token("parameter", dollar.slice(1), after);
    const close = text.indexOf(dollar, after);
    if (close < 0) unexpected(text, start);
    return token("string", text.slice(after, close), close + dollar.length);
  }

  const operator = operatorIn(find(OPERATOR, text, start)?.[0] ?? unexpected(text, start));
  const type = operator === "=>" ? "sign" : "operator";
  return token(type, operator === "!=" ? "<>" : operator, start + operator.length);
}

// A comment ends an operator. `*-` is two operators, while `@-` is one.
function operatorIn(run: string): string {
  const [operator = run] = run.split(/--|\/\*/);
  return /[~!@#%^&|`?]/.test(operator) ? operator : operator.replace(/(?<=.)[-+]+$/, "");
}

/** What is between the quote at `start` and its partner, and where that ends. */
function quoted(text: string, start: number): [string, number] {
  const quote = text[start] as string;
  for (let at = start + 1; ; at += 2) {
    at = text.indexOf(quote, at);
    if (at < 0) unexpected(text, start);
    if (text[at + 1] === quote) continue;
    return [text.slice(start + 1, at).replaceAll(quote + quote, quote), at + 1];
  }
}

// Two strings with a line break between them are one.
function stringAt(text: string, start: number, escapes: boolean): [string, number] {
  let value = "";
  for (let at = start; ; ) {
    const [part, end] = escapes ? escaped(text, at) : quoted(text, at);
    value += part;
    at = skipSpace(text, end);
    if (text[at] !== "'" || !/[\n\r]/.test(text.slice(end, at))) return [value, end];
  }
}

const ESCAPE = /''|\\(?:([0-7]{1,3})|x([\da-fA-F]{1,2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|(.))/gs;
const CONTROLS: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

function escaped(text: string, start: number): [string, number] {
  let at = start + 1;
  for (; ; at += 2) {
    at = (find(QUOTE_OR_ESCAPE, text, at) ?? unexpected(text, start)).index;
    if (text[at] === "'" && text[at + 1] !== "'") break;
  }
  const value = text.slice(start + 1, at).replace(ESCAPE, (_, octal, byte, short, long, other) => {
    if (other) return CONTROLS[other] ?? other;
    const code = octal
      ? Number.parseInt(octal, 8) & 255
      : Number.parseInt(byte ?? short ?? long, 16);
    return Number.isNaN(code) ? "'" : String.fromCodePoint(Math.min(code, 0x10ffff));
  });
  return [value, at + 1];
}

/** A name as Postgres cuts it, at 63 bytes. */
function clipped(name: string): string {
  if (name.length * 3 <= MAX_NAME_BYTES) return name;
  return name.slice(0, new TextEncoder().encodeInto(name, new Uint8Array(MAX_NAME_BYTES)).read);
}

function find(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function unexpected(text: string, at: number): never {
  throw new Unreadable(`it is not understood at ${JSON.stringify(text.slice(at, at + 20))}`);
}
