// Reads the `queryChunks` of a `sql` template, which are the only tree that Drizzle has of it.
import { Fixed } from "@pgfixed/core";
import {
  Column,
  getTableColumns,
  isSQLWrapper,
  Name,
  Param,
  Placeholder,
  SQL,
  type SQLWrapper,
  StringChunk,
  Subquery,
  Table,
  View,
} from "drizzle-orm";
import { contentsOf } from "./column.ts";
import { is } from "./is.ts";

/** The decoder that `mapWith` gave an expression. A column is its own. */
export function decoderOf(expression: unknown): unknown {
  const source = is(expression, SQL.Aliased) ? expression.sql : expression;
  return is(source, SQL) ? (source as unknown as { decoder: unknown }).decoder : source;
}

/** The text of a chunk that is SQL text. Drizzle 0.45 holds it in an array. */
export function textOf(chunk: unknown): string | undefined {
  if (!is(chunk, StringChunk)) return undefined;
  const text = chunk.value as string | string[];
  return typeof text === "string" ? text : text.join("");
}

/** `root` and every chunk in it, with those behind a subquery's or an expression's alias. */
export function chunksIn(root: unknown): unknown[] {
  const found = [root];
  // What is behind an alias is printed once however often it is named, so it is opened once too.
  let opened: Set<unknown> | undefined;
  for (const chunk of found) {
    if (typeof chunk !== "object" || is(chunk, StringChunk)) continue;
    if (is(chunk, SQL)) for (const part of chunk.queryChunks) found.push(part);
    else if (is(chunk, Param)) found.push(chunk.value);
    else if (Array.isArray(chunk)) for (const part of chunk) found.push(part);
    else if (isWrapper(chunk)) {
      const inner = is(chunk, Subquery) ? chunk._.sql : chunk.getSQL();
      opened ??= new Set();
      if (!opened.has(inner)) found.push(inner);
      opened.add(inner);
    }
  }
  return found;
}

/** Whether a template holds a Fixed value, column or helper, or a table that has such a column. */
export function mentionsFixed(root: unknown): boolean {
  return chunksIn(root).some((chunk) =>
    is(chunk, Table)
      ? Object.values(getTableColumns(chunk)).some(contentsOf)
      : Fixed.isFixed(chunk) || contentsOf(decoderOf(chunk)),
  );
}

const LEAVES = [Column, Name, Placeholder, Table, View];

function isWrapper(chunk: unknown): chunk is SQLWrapper {
  return isSQLWrapper(chunk) && !LEAVES.some((kind) => is(chunk, kind));
}
