import { CHOOSING_CLAUSE, clauseOf, INEXACT_FUNCTION, NAMED_ROUNDING } from "@pgfixed/sql/internal";
import type { Token } from "../tree/lexer.ts";
import { inParens, is, onlyNode, onlyPath, pathAt, split, type Tokens } from "../tree/tokens.ts";
import { shapeOf } from "./expressions.ts";
import { callShape, castShape, typeText } from "./functions.ts";
import { resolve, type Scope } from "./scope.ts";
import { combine, type Shape, UNKNOWN, valueShape } from "./shape.ts";

const ANY_VALUE: Token = { kind: "symbol", text: "$1", pieces: [] };

/** The value of SQL text. Whatever is more than arithmetic, calls and casts is unknown. */
export function shapeOfTokens(tokens: Tokens, scope: Scope): Shape {
  const shapes = (parts: Tokens[]): Shape[] => parts.map((part) => shapeOfTokens(part, scope));
  const node = onlyNode(tokens);
  if (node) return shapeOf(node, scope);

  const terms = split(tokens, "+", "-");
  if (terms.length > 1) return combine("sum", shapes(terms));
  const factors = split(tokens, "*");
  if (tokens.some((token) => is(token, "/", "%", "||"))) return unknown(tokens, scope);
  if (factors.length > 1) return combine("product", shapes(factors));
  if (is(tokens[0], "+", "-")) {
    const signed = shapeOfTokens(tokens.slice(1), scope);
    return signed.bare ? UNKNOWN : combine("sum", [signed]);
  }

  const cast = castIn(tokens);
  if (cast) return castShape(shapeOfTokens(cast.value, scope), cast.type);
  const [first, second] = tokens;
  const args = tokens.length === 2 && first?.kind === "word" && inParens(second);
  if (args) return callShape(first.text, shapes(split(args, ",")));
  const group = tokens.length === 1 && inParens(first);
  if (group) return shapeOfTokens(group, scope);
  if (first && !second) {
    if (is(first, "null")) return valueShape(null);
    if (first.kind === "number")
      return { ...valueShape(first.text), numeric: /\D/.test(first.text), bare: false };
    if (/^'[^'\0]*'$/.test(first.text)) return valueShape(first.text.slice(1, -1));
  }
  const path = onlyPath(tokens);
  return path ? resolve(path, scope) : unknown(tokens, scope);
}

/** The two halves of `value::type` or `cast(value as type)`, if `tokens` are that and no more. */
export function castIn(tokens: Tokens): { value: Tokens; type: string } | undefined {
  const call = tokens.length === 2 && is(tokens[0], "cast") && inParens(tokens[1]);
  const all = call || tokens;
  const at = all.findLastIndex((token) => is(token, call ? "as" : "::"));
  const value = all.slice(0, at);
  const type = all.slice(at + 1);
  if (at < 1 || (!call && !isOperand(value))) return undefined;
  const { end } = pathAt(type);
  const modifiers = type.slice(Math.max(end, 1));
  const whole = modifiers.every((token) => token.items || is(token, "precision", "varying"));
  return whole ? { value, type: typeText(type) } : undefined;
}

/** Whether `tokens` bind tighter than any operator: a name, a call, a group or a cast of one. */
export function isOperand(tokens: Tokens): boolean {
  if (is(tokens[0], "+", "-")) return isOperand(tokens.slice(1));
  if (tokens.some((token) => is(token, "::"))) return castIn(tokens) !== undefined;
  const rest = tokens.slice(Math.max(pathAt(tokens).end, 1));
  return tokens.length > 0 && rest.every((token) => token.items || is(token, "filter", "over"));
}

/** What Postgres rounds by itself anywhere in `tokens`, such as "a division". */
export function roundingIn(tokens: Tokens, outer: Scope, ordered = false): string | undefined {
  // A raw subquery has tables of its own, which are not read.
  const unread = { name: "", row: { fields: [], rest: UNKNOWN } };
  const scope = is(tokens[0], "select") ? { ...outer, sources: [unread, ...outer.sources] } : outer;
  let clause = "";
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at] as Token;
    clause = clauseOf([tokens[at - 1], token, tokens[at + 1]].map(keyword), clause);
    // In `within group (order by x)`, x is the value.
    if (CHOOSING_CLAUSE.test(clause) && !ordered) continue;
    const called = token.kind === "word" && inParens(tokens[at + 1]);
    const { names, end } = pathAt(tokens, at);
    let rounded: string | undefined;

    if (is(token, "/")) return "a division";
    if (is(token, "^")) return "a power";
    if (called && INEXACT_FUNCTION.test(token.text)) return token.text;
    if (called && is(token, "numeric", "decimal"))
      return `the cast to ${typeText(tokens.slice(at, at + 2))}`;
    if (called && is(token, "cast")) rounded = roundingOfCast(tokens.slice(at, at + 2), scope);
    else if (called) at += NAMED_ROUNDING.test(token.text) ? 1 : 0;
    else if (is(token, "::")) rounded = roundingOfCast(castAround(tokens, at), scope);
    else if (token.items) rounded = roundingIn(token.items, scope, is(tokens[at - 1], "group"));
    else if (names.length) [rounded, at] = [resolve(names, scope).rounded, end - 1];
    else if (token.node && token.node.kind !== "ValueNode")
      rounded = shapeOf(token.node, scope).rounded;
    if (rounded) return rounded;
  }
  return undefined;
}

function keyword(token: Token | undefined): string {
  return token?.kind === "word" || token?.kind === "symbol" ? token.text : "";
}

function roundingOfCast(tokens: Tokens, scope: Scope): string | undefined {
  const cast = castIn(tokens);
  return cast && castShape(shapeOfTokens(cast.value, scope), cast.type).rounded;
}

/** The operand before the `::` at `at`, and the type after it. */
function castAround(tokens: Tokens, at: number): Tokens {
  let start = at - 1;
  while (is(tokens[start - 1], ".")) start -= 2;
  let { end } = pathAt(tokens, at + 1);
  while (tokens[end]?.items && tokens[end]?.text !== "case") end++;
  // A call's arguments, or an earlier cast's type, say nothing of the value.
  const opaque = inParens(tokens[start]) || is(tokens[start - 1], "::");
  return opaque ? [ANY_VALUE, ...tokens.slice(at, end)] : tokens.slice(Math.max(start, 0), end);
}

function unknown(tokens: Tokens, scope: Scope): Shape {
  const array = is(tokens[0], "array") || tokens.some((token) => is(token, "||"));
  return { ...UNKNOWN, array, rounded: roundingIn(tokens, scope) };
}
