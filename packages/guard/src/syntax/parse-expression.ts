// Operators, by precedence climbing. What they join is in parse-operand.ts.
import { type Expression, type ExpressionBody, operation } from "./nodes.ts";
import { operand, parenthesized } from "./parse-operand.ts";
import { typeName } from "./parse-type.ts";
import type { Parser } from "./parser.ts";
import { PRECEDENCE } from "./precedence.ts";

const INFIX: ReadonlyMap<string, number> = new Map(
  (
    [
      ["or", PRECEDENCE.or],
      ["and", PRECEDENCE.and],
      ["is isnull notnull", PRECEDENCE.is],
      ["< > = <= >= <>", PRECEDENCE.comparison],
      ["between in like ilike similar overlaps", PRECEDENCE.pattern],
      ["+ -", PRECEDENCE.sum],
      ["* / %", PRECEDENCE.product],
      ["^", PRECEDENCE.power],
      ["collate", PRECEDENCE.collate],
      ["::", PRECEDENCE.cast],
    ] as const
  ).flatMap(([words, level]) => words.split(" ").map((word) => [word, level] as const)),
);

/** An expression whose operators bind more tightly than `above`. */
export function expression(parser: Parser, above: number): Expression {
  const { start } = parser;
  let left = prefixed(parser);
  for (let level = infixLevel(parser); level > above; level = infixLevel(parser)) {
    left = parser.spanning(start, infix(parser, left, level));
  }
  return left;
}

function infixLevel(parser: Parser): number {
  const word = parser.word();
  if (word === "not")
    return INFIX.get(parser.word(1)) === PRECEDENCE.pattern ? PRECEDENCE.pattern : 0;
  if (word === "at") return /^(?:time|local)$/.test(parser.word(1)) ? PRECEDENCE.zone : 0;
  // In `substring(a similar b escape c)` the word joins nothing.
  if (word === "similar" && parser.word(1) !== "to") return 0;
  return INFIX.get(word) ?? (seesOperator(parser) ? PRECEDENCE.other : 0);
}

function seesOperator(parser: Parser): boolean {
  return parser.peek()?.type === "operator" || parser.sees("operator", "(");
}

/** `+`, or the parts of `operator(pg_catalog.+)`. */
function operatorPath(parser: Parser): string[] {
  if (!parser.take("operator", "(")) return [parser.next().text];
  const path = [parser.next().text];
  while (parser.take(".")) path.push(parser.next().text);
  parser.expect(")");
  return path;
}

function prefixed(parser: Parser): Expression {
  const { start } = parser;
  if (parser.take("not")) return parser.spanning(start, test(parser.expression(PRECEDENCE.not)));
  if (!seesOperator(parser)) return operand(parser);
  const word = parser.word();
  const level = INFIX.get(word);
  if (level !== undefined && level !== PRECEDENCE.sum) parser.fail();
  const path = operatorPath(parser);
  const right = parser.expression(level ? PRECEDENCE.sign : PRECEDENCE.other);
  if (word === "-" && right.kind === "number") {
    const text = right.text.startsWith("-") ? right.text.slice(1) : `-${right.text}`;
    return parser.spanning(start, { kind: "number", text });
  }
  return parser.spanning(start, operation(path, undefined, right));
}

function infix(parser: Parser, left: Expression, level: number): ExpressionBody {
  switch (level) {
    case PRECEDENCE.or:
    case PRECEDENCE.and:
      parser.next();
      return test(left, parser.expression(level));
    case PRECEDENCE.is:
      return test(left, ...afterIs(parser));
    case PRECEDENCE.pattern:
      return { kind: "test", conditions: [left, ...afterPattern(parser)] };
    case PRECEDENCE.cast:
      parser.next();
      return { kind: "cast", operand: left, type: typeName(parser) };
    case PRECEDENCE.collate:
      parser.next();
      parser.path();
      return { ...left };
    case PRECEDENCE.zone: {
      const zone = parser.take("at", "local") ? [] : [timeZone(parser)];
      const name = { schema: "pg_catalog", name: "timezone" };
      return { kind: "call", name, args: [...zone, left], conditions: [] };
    }
  }
  const path = operatorPath(parser);
  if (parser.takeAny("any", "some", "all")) return test(left, parenthesized(parser));
  return operation(path, left, parser.expression(level));
}

function timeZone(parser: Parser): Expression {
  parser.expect("at", "time", "zone");
  return parser.expression(PRECEDENCE.zone);
}

function afterIs(parser: Parser): Expression[] {
  if (parser.next().text !== "is") return [];
  parser.take("not");
  if (parser.take("distinct", "from")) return [parser.expression(PRECEDENCE.is)];
  parser.takeAny("nfc", "nfd", "nfkc", "nfkd");
  if (parser.take("json")) {
    parser.takeAny("value", "array", "object", "scalar");
    if (parser.take("with", "unique") || parser.take("without", "unique")) parser.take("keys");
  } else if (!parser.takeAny("null", "true", "false", "unknown", "document", "normalized")) {
    parser.fail();
  }
  return [];
}

function afterPattern(parser: Parser): Expression[] {
  parser.take("not");
  const word = parser.next().text;
  if (word === "in" || parser.takeAny("any", "some", "all")) return [parenthesized(parser)];
  if (word === "between") {
    parser.takeAny("symmetric", "asymmetric");
    const low = parser.expression(PRECEDENCE.not);
    parser.expect("and");
    return [low, parser.expression(PRECEDENCE.pattern)];
  }
  parser.take("to");
  const pattern = parser.expression(PRECEDENCE.pattern);
  return parser.take("escape") ? [pattern, parser.expression(PRECEDENCE.pattern)] : [pattern];
}

function test(...conditions: Expression[]): ExpressionBody {
  return { kind: "test", conditions };
}
