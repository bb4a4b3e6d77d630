// Prints a `sql` template from its chunks, and puts a changed text back together from them. A helper
// has no dialect to print its operand with, and must hand Drizzle its columns and values again.
import { Fixed } from "@pgfixed/core";
import type { Change } from "@pgfixed/guard/internal";
import { quoteName } from "@pgfixed/sql";
import {
  Column,
  getTableName,
  getViewName,
  isSQLWrapper,
  Name,
  Param,
  Placeholder,
  SQL,
  type SQLChunk,
  StringChunk,
  Subquery,
  sql,
  Table,
  View,
} from "drizzle-orm";
import { textOf } from "./chunks.ts";
import { contentsOf } from "./column.ts";
import { is } from "./is.ts";

/** A part of the text. One that has a `chunk` is a name or a parameter, and cannot be cut. */
interface Leaf {
  readonly start: number;
  readonly end: number;
  readonly chunk?: unknown;
}

/** A template as the text that the engine reads. */
export class TemplateText {
  text = "";
  /** The value of each `$n`, with `null` for a placeholder. */
  readonly values: unknown[] = [];
  /** Whether a `Fixed` is among the values, to which `changed` gives its type. */
  bindsFixed = false;
  readonly #leaves: Leaf[] = [];

  constructor(template: unknown) {
    this.#print(template, false);
  }

  /** The template again, with the engine's changes. */
  changed(changes: readonly Change[]): SQL {
    const chunks: unknown[] = [];
    let at = 0;
    for (const { start, end, pieces } of changes) {
      for (const piece of [{ start: at, end: start }, ...pieces]) {
        if (typeof piece === "string") chunks.push(new StringChunk(piece));
        else this.#copy(piece.start, piece.end, chunks);
      }
      at = end;
    }
    this.#copy(at, this.text.length, chunks);
    return sql.join(chunks as SQLChunk[]);
  }

  #copy(from: number, to: number, chunks: unknown[]): void {
    for (const { start, end, chunk } of this.#leaves) {
      if (start >= to) return;
      if (end <= from) continue;
      if (chunk && start < from) continue;
      chunks.push(
        chunk ?? new StringChunk(this.text.slice(Math.max(start, from), Math.min(end, to))),
      );
    }
  }

  #add(text: string, chunk?: unknown): void {
    // Plain text joins the plain text before it, since Drizzle takes time over each chunk.
    const joins = !chunk && !this.#leaves.at(-1)?.chunk;
    const start = (joins ? this.#leaves.pop()?.start : undefined) ?? this.text.length;
    this.text += text;
    this.#leaves.push({ start, end: this.text.length, chunk });
  }

  #print(chunk: unknown, inline: boolean): void {
    const text = chunk === undefined ? "" : textOf(chunk);
    if (text !== undefined) this.#add(text);
    else if (is(chunk, SQL)) {
      const inlined = inline || Reflect.get(chunk, "shouldInlineParams");
      for (const part of chunk.queryChunks) this.#print(part, inlined);
    } else this.#printOther(chunk, inline);
  }

  #printOther(chunk: unknown, inline: boolean): void {
    const name = nameOf(chunk);
    if (name !== undefined) this.#add(name, chunk);
    else if (Array.isArray(chunk)) this.#print(sql`(${sql.join(chunk, sql`, `)})`, inline);
    else if (is(chunk, Subquery)) {
      this.#print(sql`(${chunk._.sql}) ${sql.identifier(chunk._.alias)}`, inline);
    } else if (is(chunk, Param) || is(chunk, Placeholder) || !isSQLWrapper(chunk)) {
      this.#bind(chunk, inline);
    } else {
      const inner = chunk.getSQL();
      this.#print(chunk.shouldOmitSQLParens?.() ? inner : sql`(${inner})`, inline);
    }
  }

  #bind(chunk: unknown, inline: boolean): void {
    const given = is(chunk, Param) ? chunk.value : chunk;
    const value = is(given, Placeholder) ? null : given;
    // A Fixed column's encoder changes no digit, and has its say when the statement is compiled.
    const encodes = is(chunk, Param) && value !== null && !contentsOf(chunk.encoder);
    const sent = encodes ? chunk.encoder.mapToDriverValue(value) : value;
    const isFixed = Fixed.isFixed(sent);
    if (is(sent, SQL)) {
      this.#print(sent, inline);
      return;
    }
    const bound = isFixed ? sent.toString() : sql`${chunk}`;
    this.#add(`$${this.values.push(sent)}`, inline ? sql`${bound}`.inlineParams() : bound);
    // Beside an integer, Postgres would take a parameter with no type for an integer.
    if (isFixed) this.#add("::numeric");
    this.bindsFixed ||= isFixed;
  }
}

/** The text of a chunk that Drizzle prints as a name. */
function nameOf(chunk: unknown): string | undefined {
  if (is(chunk, Column)) {
    return `${quoteName(getTableName(Reflect.get(chunk, "table")))}.${quoteName(chunk.name)}`;
  }
  if (is(chunk, Name)) return quoteName(chunk.value);
  if (is(chunk, Table)) return quoteName(getTableName(chunk));
  if (is(chunk, View)) return quoteName(getViewName(chunk));
  if (is(chunk, SQL.Aliased)) return quoteName(chunk.fieldAlias);
  if (is(chunk, Subquery) && chunk._.isWith) return quoteName(chunk._.alias);
  const { enumName } = typeof chunk === "function" ? Object(chunk) : { enumName: undefined };
  return enumName && quoteName(enumName);
}
