// What operators join: constants, names, calls, `case`, arrays, rows and subqueries.
import { BARE_FUNCTIONS, RESERVED } from "./keywords.ts";
import type { Expression, ExpressionBody } from "./nodes.ts";
import { call } from "./parse-call.ts";
import { skipIntervalFields, typeName } from "./parse-type.ts";
import type { Parser } from "./parser.ts";

export function operand(parser: Parser): Expression {
  const { start } = parser;
  const grouped = parser.sees("(");
  let node = grouped ? parenthesized(parser) : parser.spanning(start, atom(parser));
  if (!grouped && node.kind !== "column" && node.kind !== "parameter") return node;
  while (parser.sees("[") || parser.sees(".")) node = parser.spanning(start, part(parser, node));
  return node;
}

/** `(a)`, the row `(a, b)` or a subquery. */
export function parenthesized(parser: Parser): Expression {
  const { start } = parser;
  if (parser.seesQuery(1)) return parser.spanning(start, subquery(parser, false));
  const items = parser.inParentheses(() => parser.expressions());
  return items.length > 1
    ? parser.spanning(start, { kind: "row", items })
    : (items[0] as Expression);
}

function subquery(parser: Parser, array: boolean): ExpressionBody {
  return { kind: "subquery", query: parser.inParentheses(() => parser.query()), array };
}

/** `.name`, `.*`, `[1]` or `[1:2]`, after `whole`. */
function part(parser: Parser, whole: Expression): ExpressionBody {
  if (parser.take(".", "*")) return { kind: "star", path: [], row: whole };
  if (parser.take(".")) return { kind: "field", operand: whole, name: parser.label() };
  parser.expect("[");
  const bound = (): Expression[] =>
    parser.sees(":") || parser.sees("]") ? [] : [parser.expression()];
  const low = bound();
  const slice = parser.take(":");
  const conditions = [...low, ...bound()];
  parser.expect("]");
  return { kind: "subscript", operand: whole, slice, conditions };
}

function atom(parser: Parser): ExpressionBody {
  const { type, text } = parser.next();
  if (type === "number" || type === "string") return { kind: type, text };
  if (type === "parameter") return { kind: "parameter", index: Number(text) - 1 };
  if (type === "bits") return { kind: "unknown" };
  const special = type === "word" ? keyword(parser, text) : undefined;
  if (special) return special;
  parser.at--;
  return type === "name" || (type === "word" && !RESERVED.has(text))
    ? named(parser)
    : parser.fail();
}

function keyword(parser: Parser, word: string): ExpressionBody | undefined {
  if (word === "null" || word === "default") return { kind: word };
  if (word === "true" || word === "false") return { kind: "test", conditions: [] };
  if (word === "case") return caseExpression(parser);
  if (word === "array") return parser.sees("(") ? subquery(parser, true) : arrayItems(parser);
  if (BARE_FUNCTIONS.has(word)) {
    if (parser.sees("(")) parser.skip();
    return { kind: "call", name: { schema: undefined, name: word }, args: [], conditions: [] };
  }
  if (!parser.sees("(")) return undefined;
  if (word === "exists") return { kind: "test", conditions: [parenthesized(parser)] };
  if (word === "row") {
    const items = parser.inParentheses(() => (parser.sees(")") ? [] : parser.expressions()));
    return { kind: "row", items };
  }
  if (word !== "cast") return undefined;
  return parser.inParentheses(() => {
    const operand = parser.expression();
    parser.expect("as");
    return { kind: "cast", operand, type: typeName(parser) };
  });
}

function caseExpression(parser: Parser): ExpressionBody {
  const conditions = parser.sees("when") ? [] : [parser.expression()];
  const results: Expression[] = [];
  while (parser.take("when")) {
    conditions.push(parser.expression());
    parser.expect("then");
    results.push(parser.expression());
  }
  const { start } = parser;
  results.push(parser.take("else") ? parser.expression() : { kind: "null", start, end: start });
  parser.expect("end");
  return { kind: "case", conditions, results };
}

function arrayItems(parser: Parser): ExpressionBody {
  parser.expect("[");
  const item = (): Expression =>
    parser.sees("[")
      ? parser.nested(() => parser.spanning(parser.start, arrayItems(parser)))
      : parser.expression();
  const items = parser.sees("]") ? [] : parser.list(item);
  parser.expect("]");
  return { kind: "array", items };
}

/** A column, a call, or a string after its type, as in `date '2026-01-31'`. */
function named(parser: Parser): ExpressionBody {
  if (seesTypedString(parser)) {
    const type = typeName(parser, true);
    const operand = parser.spanning(parser.start, { kind: "string", text: parser.next().text });
    if (type.name.name === "interval") skipIntervalFields(parser);
    return { kind: "cast", operand, type };
  }
  const bare = parser.peek()?.type === "word";
  const path = parser.path();
  if (parser.sees("(")) return call(parser, path, bare && path.length === 1);
  return parser.take(".", "*") ? { kind: "star", path } : { kind: "column", path };
}

function seesTypedString(parser: Parser): boolean {
  const from = parser.at;
  if (!parser.take("double", "precision")) {
    parser.take("national");
    if (parser.peek()?.type === "word" || parser.peek()?.type === "name") parser.path();
    parser.take("varying");
    if (parser.sees("(")) parser.skip();
    if (!parser.take("with", "time", "zone")) parser.take("without", "time", "zone");
  }
  const found = parser.peek()?.type === "string";
  parser.at = from;
  return found;
}
