// NUMERIC with a float makes a float, which has lost digits before any check sees it. Postgres makes
// floats unasked: of `abs($1)`, of `-$1`, and of `floor(an_integer)`. Those are given their type.
// The map does not say which columns are floats, so for the rest the server is made to tell.
import { Fixed } from "@pgfixed/core";
import {
  encodeOperand,
  type Formula,
  NAMED_ROUNDING,
  NO_FLOAT,
  refuseMixedFloats,
} from "@pgfixed/sql/internal";
import { shapeOfTokens } from "../inference/arithmetic.ts";
import type { Scope } from "../inference/scope.ts";
import { type Token, tokensOf } from "../tree/lexer.ts";
import { markOf } from "../tree/marks.ts";
import { isQuery, known, mapChildren, type Node, raw } from "../tree/nodes.ts";
import { jsonCall } from "../tree/stock-json.ts";
import {
  inParens,
  is,
  onlyNode,
  regrouped,
  split,
  type Tokens,
  toNode,
  unwrap,
} from "../tree/tokens.ts";

/** `value`, in a statement that Postgres refuses to plan if arithmetic makes it a float. */
export function notFloat(value: Node, scope: Scope): Node {
  const tokens = tokensOf(value);
  const { formula, array } = shapeOfTokens(tokens, scope);
  const computes = !array && hasUnknown(formula) && hasArithmetic(tokens);
  return computes || mixesColumn(tokens, scope) ? raw(`${NO_FLOAT}(`, value, ")") : value;
}

/** `value` with a type for each part that Postgres would take for a float. */
export function inDecimals(value: Node, scope: Scope): Node {
  const node = known(value);
  if (node.kind === "ValueNode" || isQuery(node) || markOf(node) || jsonCall(node)) return value;
  const tokens = tokensOf(value);
  if (node.kind === "RawNode" || tokens[0]?.node !== value) {
    const typed = inText(unmixed(tokens, scope), scope, true);
    return typed === tokens ? value : toNode(typed);
  }
  const inner = mapChildren(node, (child) =>
    isFixedValue(child) ? toNode(cast(tokensOf(child), "::numeric")) : inDecimals(child, scope),
  );
  if (inner.kind !== "FunctionNode" || inner.arguments.length !== 1) return inner;
  const given = tokensOf(inner.arguments[0] as Node);
  const converted = argument(inner.func.toLowerCase(), given, scope);
  const typed = converted === given ? given : unmixed(converted, scope);
  return typed === given ? inner : ({ ...inner, arguments: [toNode(typed)] } as Node);
}

// A raw subquery is not `own`: its names are unknown, and much of it is conditions.
function inText(tokens: Tokens, scope: Scope, outside: boolean): Tokens {
  const own = outside && !is(tokens[0], "select", "with");
  const typed = tokens.flatMap((token, at): Tokens => {
    const [before, after] = [tokens[at - 1], tokens[at + 1]];
    const signed = is(before, "+", "-") && isPrefix(tokens[at - 2]);
    if (signed && isUntyped([token]) && !is(after, "::")) return cast([token], "::numeric");
    if (token.items) return [inGroup(token, before, scope, own)];
    const node = token.node && known(token.node);
    if (!node) return [token];
    if (node.kind !== "ValueNode") {
      const inner = inDecimals(node, scope);
      const pieces = token.pieces.map((piece) => (piece === node ? inner : piece));
      return [inner === node ? token : { ...token, node: inner, pieces }];
    }
    if (own && [before, after].some((beside) => is(beside, "+", "-", "*", "/", "%"))) {
      refuseInexact(node.value);
    }
    // Beside an integer, Postgres would take a Fixed for one; in a `case`, for text.
    const follows = at === 2 && !after && shapeOfTokens(tokens.slice(0, 1), scope).numeric;
    const hasType = follows || is(after, "::", "as") || (at === 0 && !after);
    return isFixedValue(node) && !hasType ? cast([token], "::numeric") : [token];
  });
  return typed.every((token, at) => token === tokens[at]) ? tokens : typed;
}

function inGroup(group: Token, before: Token | undefined, scope: Scope, own: boolean): Token {
  let items = inText(group.items ?? [], scope, own);
  if (inParens(group) && before?.kind === "word" && split(items, ",").length === 1) {
    items = argument(before.text, items, scope);
  }
  return items === group.items ? group : regrouped(group, items);
}

/** The one argument of `func`, as NUMERIC where any other type would make the result a float. */
function argument(func: string, tokens: Tokens, scope: Scope): Tokens {
  if (func !== "abs" && func !== "sign" && !NAMED_ROUNDING.test(func)) return tokens;
  if (isUntyped(tokens)) return cast(tokens, "::numeric");
  if (func === "abs" || shapeOfTokens(tokens, scope).numeric) return tokens;
  // Through text, a float keeps its digits.
  return cast(tokens, "::text::numeric");
}

/** A conversion would hide from `notFloat` that an amount has been through a float. */
function unmixed(tokens: Tokens, scope: Scope): Tokens {
  if (scope.lenient) return tokens;
  return refuseMixedFloats(tokens, {
    text: (token) =>
      token?.items || token?.kind === "word" || token?.kind === "symbol" ? token.text : "",
    inside: (token) => token?.items,
    regroup: regrouped,
    noFloat: (items) => tokensOf(raw(` ${NO_FLOAT}(`, toNode(items), ")")),
    traits(operand) {
      const { formula, numeric, column, array, json } = shapeOfTokens(operand, scope);
      const amount = formula.kind === "value" ? Fixed.isFixed(formula.value) : numeric || column;
      return { amount: !!amount && !array && !json, open: !numeric && hasUnknown(formula) };
    },
  });
}

/** Whether a mapped column is computed with a value whose type only the server knows. */
function mixesColumn(tokens: Tokens, scope: Scope): boolean {
  const { formula, column, array } = shapeOfTokens(tokens, scope);
  return !array && column !== undefined && "parts" in formula && hasUnknown(formula);
}

function cast(tokens: Tokens, type: string): Tokens {
  return tokensOf(raw(" (", toNode(tokens), `)${type}`));
}

function isUntyped(tokens: Tokens): boolean {
  const [only, more] = unwrap(tokens);
  const node = only?.node && known(only.node);
  if (node?.kind === "ValueNode") refuseInexact(node.value);
  return !more && (only?.kind === "string" || node?.kind === "ValueNode");
}

function isFixedValue(given: Node): boolean {
  const node = known(onlyNode(tokensOf(given)) ?? given);
  return node.kind === "ValueNode" && Fixed.isFixed(node.value);
}

function isPrefix(token: Token | undefined): boolean {
  return !token || token.kind === "symbol" || is(token, "select", "when", "then", "else");
}

function refuseInexact(value: unknown): void {
  if (
    typeof value === "number" ||
    (typeof value === "string" && /^[-+]?(nan|inf|infinity)$/i.test(value))
  ) {
    encodeOperand(value);
  }
}

function hasArithmetic(tokens: Tokens): boolean {
  return tokens.some((token) => is(token, "+", "-", "*") || hasArithmetic(token.items ?? []));
}

function hasUnknown(formula: Formula): boolean {
  return "parts" in formula ? formula.parts.some(hasUnknown) : formula.kind === "unknown";
}
