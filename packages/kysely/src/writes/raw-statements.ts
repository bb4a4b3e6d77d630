// A plugin must answer at once, and Postgres's own parser loads asynchronously. So writes in raw SQL
// are found by their key words, which are reserved or stand in fixed places.
import type { RawNode } from "kysely";
import type { Table } from "../column-map.ts";
import type { Scope } from "../inference/scope.ts";
import { isPlainRaw, tokensOf } from "../tree/lexer.ts";
import type { Node } from "../tree/nodes.ts";
import {
  inParens,
  is,
  mapParts,
  parenthesized,
  pathAt,
  type Tokens,
  toNode,
} from "../tree/tokens.ts";
import { checkAssignment, columnsIn } from "./assignment.ts";
import { checkSource, unread } from "./insert-source.ts";
import { checkUnnamed } from "./unnamed-columns.ts";

interface Target {
  readonly table: Table;
  /** The name by which the statement's expressions know the table. */
  readonly alias: string;
}

/** A run of tokens to put in place of those from `from` up to `end`. */
interface Edit {
  readonly from: number;
  readonly end: number;
  readonly tokens: Tokens;
}

/** `node` with every value that it writes to a mapped column checked. */
export function checkRaw(node: RawNode, scope: Scope): Node {
  if (!mayWrite(node)) return node;
  const tokens = tokensOf(node);
  // Raw text at the end of a built insert may be its `on conflict … do update`.
  const target = scope.target && { table: scope.target, alias: scope.sources[0]?.name ?? "" };
  const queries = tokens.filter((token) => isSubquery(token.items));
  const checked = checkStatements(tokens, target, unread(queries, scope));
  return checked === tokens ? node : toNode(checked);
}

function mayWrite({ sqlFragments, parameters }: RawNode): boolean {
  return (
    sqlFragments.some((text) => /insert|update/i.test(text)) ||
    parameters.some((child) => isPlainRaw(child) && mayWrite(child as RawNode))
  );
}

function checkStatements(original: Tokens, outer: Target | undefined, scope: Scope): Tokens {
  let tokens = original;
  let target = outer;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    const items = inParens(token);
    let edit: Edit | undefined;

    if (items) {
      const checked = checkStatements(items, undefined, scope);
      if (checked !== items) edit = { from: at, end: at + 1, tokens: [parenthesized(checked)] };
    } else if (is(token, "insert", "merge") && is(tokens[at + 1], "into")) {
      const found = targetAt(tokens, at + 2, scope);
      target = found.target;
      if (target && is(token, "insert")) edit = checkInsert(tokens, found.end, target, scope);
    } else if (is(token, "insert") && is(tokens[at - 1], "then")) {
      edit = target && checkInsert(tokens, at + 1, target, scope);
    } else if (is(token, "update") && !is(tokens[at - 1], "for", "on", "key")) {
      const found = is(tokens[at - 1], "do", "then")
        ? { target, end: at + 1 }
        : targetAt(tokens, at + 1, scope);
      target = found.target;
      if (target && is(tokens[found.end], "set"))
        edit = checkSet(tokens, found.end + 1, target, scope);
    }
    if (edit) tokens = [...tokens.slice(0, edit.from), ...edit.tokens, ...tokens.slice(edit.end)];
  }
  return tokens;
}

/** Reads `[only] name [*] [[as] alias]`. */
function targetAt(
  tokens: Tokens,
  from: number,
  scope: Scope,
): { target: Target | undefined; end: number } {
  const start = is(tokens[from], "only") ? from + 1 : from;
  const enclosed = start > from && inParens(tokens[start]);
  const path = enclosed ? { ...pathAt(enclosed), end: start + 1 } : pathAt(tokens, start);
  let end = is(tokens[path.end], "*") ? path.end + 1 : path.end;
  const bare = is(tokens[end + 1], "set", "using") && !is(tokens[end], "set");
  if (is(tokens[end], "as")) end++;
  const alias =
    bare || is(tokens[end - 1], "as") ? pathAt(tokens, end++).names[0] : path.names.at(-1);
  const table = path.names.length ? scope.map?.find(path.names) : undefined;
  return { target: table?.fields.length ? { table, alias: alias ?? "" } : undefined, end };
}

function checkInsert(
  tokens: Tokens,
  at: number,
  { table }: Target,
  scope: Scope,
): Edit | undefined {
  if (is(tokens[at], "default")) return undefined;
  const list = inParens(tokens[at]);
  if (!list || isSubquery(list)) {
    if (scope.lenient && !is(tokens[at], "values")) return undefined;
    checkUnnamed(tokens.slice(at, endOfSource(tokens, at)), table, scope);
    return undefined;
  }
  const columns = columnsIn(list, table);
  if (!columns.some(Boolean)) return undefined;
  const from = at + (is(tokens[at + 1], "overriding") ? 4 : 1);
  const end = endOfSource(tokens, from);
  return { from, end, tokens: checkSource(tokens.slice(from, end), columns, scope) };
}

function checkSet(
  tokens: Tokens,
  from: number,
  { table, alias }: Target,
  scope: Scope,
): Edit | undefined {
  const end = endOf(
    tokens,
    from,
    (at) => is(tokens[at], "where", "from") && !is(tokens[at - 1], "distinct"),
  );
  const own = [alias, "excluded"].map((name) => ({
    name,
    row: { fields: table.fields, rest: table.rest },
  }));
  // An unqualified name that the table has is the table's, or else Postgres finds it ambiguous.
  const inner = { ...scope, sources: [...scope.sources, ...own] };
  const assignments = tokens.slice(from, end);
  const checked = mapParts(assignments, [","], (assignment) => {
    const value = assignment.findIndex((token) => is(token, "=")) + 1;
    const right = assignment.slice(value);
    const result = checkAssignment(assignment.slice(0, value - 1), right, table, inner);
    return result === right ? assignment : [...assignment.slice(0, value), ...result];
  });
  return checked === assignments ? undefined : { from, end, tokens: checked };
}

function endOfSource(tokens: Tokens, from: number): number {
  return endOf(tokens, from, (at) => is(tokens[at], "on") && is(tokens[at + 1], "conflict"));
}

function endOf(tokens: Tokens, from: number, ends: (at: number) => boolean): number {
  const end = tokens.findIndex(
    (token, at) =>
      at >= from &&
      !is(tokens[at - 1], ".", "as") &&
      (is(token, "returning", "when", ";") || ends(at)),
  );
  return end < 0 ? tokens.length : end;
}

function isSubquery(items: Tokens | undefined): boolean {
  return is(items?.[0], "select", "with", "values", "table");
}
