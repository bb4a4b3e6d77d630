// Reads the `queryChunks` of a `sql` template, which are the only tree that Drizzle has of it.
import { Fixed } from "@pgfixed/core";
import {
  Column,
  is,
  isSQLWrapper,
  Name,
  Param,
  Placeholder,
  SQL,
  StringChunk,
  Subquery,
  sql,
  Table,
  View,
} from "drizzle-orm";

/** A piece of a `sql` template. `chunk` puts it back into one. */
export type Token = { readonly chunk: unknown } & (
  | { readonly kind: "word" | "name" | "number" | "string" | "symbol"; readonly text: string }
  | { readonly kind: "column"; readonly column: Column }
  | { readonly kind: "value"; readonly value: unknown }
  | { readonly kind: "placeholder"; readonly placeholder: Placeholder }
  /** The result of a helper that has a stated scale. */
  | { readonly kind: "rounded"; readonly scale: number }
  /** A table, a subquery or an alias, with the SQL behind it. */
  | { readonly kind: "other"; readonly behind?: SQL }
);

/** The scale of each helper's result that can have no more decimals, whatever its operands. */
export const roundedScales: WeakMap<SQL, number> = new WeakMap();

const LEXEME = new RegExp(
  String.raw`(\s*)(?:(--.*|/\*(?:(?!/\*)[^])*?\*/)|((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?![\w.]))` +
    String.raw`|(e'(?:[^'\\]|''|\\[^])*'|'(?:[^']|'')*'|\$(\w*)\$[^]*?\$\5\$)|("(?:[^"]|"")*")` +
    String.raw`|([\w\u0080-\uffff][\w$\u0080-\uffff]*)|(::|(?!/\*)[^\s'"])|$)`,
  "iy",
);

/** The tokens of `expression`, or `undefined` where a quote or a comment is left open. */
export function tokenize(expression: SQL): Token[] | undefined {
  const tokens: Token[] = [];
  let text = "";
  for (const piece of [...pieces(expression, false), undefined]) {
    if (typeof piece === "string") text += piece;
    else {
      if (!lex(text, tokens)) return undefined;
      text = "";
      if (piece) tokens.push(piece);
    }
  }
  return tokens;
}

/** The decoder that `mapWith` gave an expression. A column is its own. */
export function decoderOf(expression: unknown): unknown {
  const source = is(expression, SQL.Aliased) ? expression.sql : expression;
  return is(source, SQL) ? (source as unknown as { decoder: unknown }).decoder : source;
}

/** The text of a chunk that is SQL text. Drizzle 0.45 holds it in an array. */
export function textOf(chunk: unknown): string | undefined {
  return is(chunk, StringChunk) ? [chunk.value].flat().join("") : undefined;
}

function* pieces(chunk: unknown, inline: boolean): Generator<string | Token> {
  const text = textOf(chunk);
  if (text !== undefined) yield text;
  else if (is(chunk, SQL)) {
    const scale = roundedScales.get(chunk);
    const inlined = inline || (chunk as unknown as Record<string, boolean>).shouldInlineParams;
    if (scale !== undefined) yield { kind: "rounded", scale, chunk: inlineIf(inline, chunk) };
    else for (const part of chunk.queryChunks) yield* pieces(part, !!inlined);
  } else if (Array.isArray(chunk)) yield* pieces(sql`(${sql.join(chunk, sql`, `)})`, inline);
  else if (chunk !== undefined) yield tokenOf(chunk, inline);
}

function tokenOf(chunk: unknown, inline: boolean): Token {
  if (is(chunk, Column)) return { kind: "column", column: chunk, chunk };
  if (is(chunk, Name)) return { kind: "name", text: chunk.value, chunk };
  const value = is(chunk, Param) ? chunk.value : chunk;
  if (is(value, Placeholder)) return { kind: "placeholder", placeholder: value, chunk };
  if (is(value, Table) || is(value, View)) return { kind: "other", chunk };
  if (is(value, Subquery)) return { kind: "other", behind: value._.sql, chunk };
  if (isSQLWrapper(value)) return { kind: "other", behind: value.getSQL(), chunk };
  // Beside an integer, Postgres would take a parameter with no type for an integer.
  if (Fixed.isFixed(value)) {
    return { kind: "value", value, chunk: inlineIf(inline, sql`${`${value}`}::numeric`) };
  }
  const sent = is(chunk, Param) && value !== null ? chunk.encoder.mapToDriverValue(value) : value;
  return { kind: "value", value: sent, chunk: inlineIf(inline, chunk) };
}

function inlineIf(inline: boolean, chunk: unknown): unknown {
  return inline ? sql`${chunk}`.inlineParams() : chunk;
}

function lex(text: string, tokens: Token[]): boolean {
  LEXEME.lastIndex = 0;
  let gap = "";
  while (LEXEME.lastIndex < text.length) {
    const match = LEXEME.exec(text);
    if (!match) return false;
    const [all, space, comment, number, string, , name, word, symbol] = match;
    const chunk = new StringChunk(gap + all);
    gap = comment ? `${gap}${space} ` : "";
    if (number) tokens.push({ kind: "number", text: number, chunk });
    else if (string) tokens.push({ kind: "string", text: string, chunk });
    else if (name)
      tokens.push({ kind: "name", text: name.slice(1, -1).replaceAll('""', '"'), chunk });
    else if (word) tokens.push({ kind: "word", text: word.toLowerCase(), chunk });
    else if (symbol) tokens.push({ kind: "symbol", text: symbol, chunk });
  }
  // The space before the next chunk goes with the token before it.
  const last = /\s$|\*\/$/.test(text) && tokens.pop();
  if (last) tokens.push({ ...last, chunk: sql`${last.chunk} ` });
  return true;
}
