import type { RawNode } from "kysely";
import { shapeOf } from "../inference/expressions.ts";
import { rowOf } from "../inference/queries.ts";
import type { Scope } from "../inference/scope.ts";
import { type Field, type Row, UNKNOWN } from "../inference/shape.ts";
import { isPlainRaw, tokensOf } from "../tree/lexer.ts";
import { isQuery, type Node } from "../tree/nodes.ts";
import { is, onlyNode, pathAt, type Tokens, unwrap } from "../tree/tokens.ts";

/** The columns of a raw statement that were built with Kysely: a whole query, or JSON by its alias. */
export function rawOutput(statement: RawNode, scope: Scope): Row {
  const tokens = hasExpression(statement) ? unwrap(tokensOf(statement)) : [];
  const only = onlyNode(tokens);
  if (only && isQuery(only)) return rowOf(only, scope);
  return { fields: aliasedJson(tokens, scope), rest: UNKNOWN };
}

// Most raw statements hold only text, names and values, and need not be read.
function hasExpression(node: Node): boolean {
  if (isPlainRaw(node)) return (node as RawNode).parameters.some(hasExpression);
  return !["ValueNode", "IdentifierNode", "ReferenceNode", "TableNode"].includes(node.kind);
}

// An alias in a subquery counts too, since the outer select may pass it on.
function aliasedJson(tokens: Tokens, scope: Scope): Field[] {
  return tokens.flatMap(({ node, items }, at) => {
    if (items) return aliasedJson(items, scope);
    const [name] = pathAt(tokens, at + (is(tokens[at + 1], "as") ? 2 : 1)).names;
    if (!node || name === undefined) return [];
    const shape = shapeOf(node, scope);
    return shape.json ? [{ name, shape }] : [];
  });
}
