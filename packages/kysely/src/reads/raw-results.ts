import type { RawNode } from "kysely";
import { shapeOfTokens } from "../inference/arithmetic.ts";
import { rowOf } from "../inference/queries.ts";
import type { Scope } from "../inference/scope.ts";
import { type Field, type Row, UNKNOWN } from "../inference/shape.ts";
import { isPlainRaw, tokensOf } from "../tree/lexer.ts";
import { isQuery, type Node } from "../tree/nodes.ts";
import { inParens, is, onlyNode, pathAt, type Tokens, unwrap } from "../tree/tokens.ts";

export interface RawOutput {
  /** The columns that were built with Kysely: those of a whole query, or JSON by its alias. */
  readonly row: Row;
  /** Whether the statement gives back only what it has after `returning`. */
  readonly writes: boolean;
}

export function rawOutput(statement: RawNode, scope: Scope): RawOutput {
  const tokens = hasExpression(statement) ? unwrap(tokensOf(statement)) : [];
  const only = onlyNode(tokens);
  if (only && isQuery(only)) return { row: rowOf(only, scope), writes: false };
  const writes = tokens.some(
    (token, at) =>
      is(token, "insert", "update", "merge", "create") && !is(tokens[at - 1], "for", "key", "as"),
  );
  const start = writes ? tokens.findIndex((token) => is(token, "returning")) : 0;
  const fields = start < 0 ? [] : aliasedJson(tokens.slice(start), scope);
  return { row: { fields, rest: UNKNOWN }, writes };
}

// Most raw statements hold only text, names and values, and need not be read.
function hasExpression(node: Node): boolean {
  if (isPlainRaw(node)) return (node as RawNode).parameters.some(hasExpression);
  return !["ValueNode", "IdentifierNode", "ReferenceNode", "TableNode"].includes(node.kind);
}

// An alias in a subquery counts too, since the outer select may pass it on.
function aliasedJson(tokens: Tokens, scope: Scope): Field[] {
  return tokens.flatMap((token, at) => {
    const inner = token.items ? aliasedJson(token.items, scope) : [];
    const [name] = pathAt(tokens, at + (is(tokens[at + 1], "as") ? 2 : 1)).names;
    if (name === undefined || !(token.node || inParens(token))) return inner;
    const start = token.items && is(tokens[at - 1], "coalesce") ? at - 1 : at;
    const shape = shapeOfTokens(tokens.slice(start, at + 1), scope);
    return shape.json ? [...inner, { name, shape }] : inner;
  });
}
