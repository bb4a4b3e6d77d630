import { statementTokens, type Token, Unreadable } from "./lexer.ts";
import {
  type ColumnDefinition,
  type Command,
  type Expression,
  qualifiedName,
  type Span,
} from "./nodes.ts";
import { expression } from "./parse-expression.ts";
import { typeName } from "./parse-type.ts";
import { query } from "./parse-write.ts";
import { Parser } from "./parser.ts";

const OTHER: Command = { kind: "other" };

/** The statements of a text. It throws `Unreadable` where it does not know the syntax. */
export function parseCommands(text: string): (Span & { readonly command: Command })[] {
  return Array.from(statementTokens(text), (tokens) => ({
    start: (tokens[0] as Token).start,
    end: (tokens.at(-1) as Token).end,
    command: command(new Parser(tokens, { expression, query })),
  }));
}

/** A text that is one expression. It throws `Unreadable` for any other. */
export function parseExpression(text: string): Expression {
  const [tokens = [], more] = statementTokens(text);
  if (more) throw new Unreadable("it holds a semicolon");
  const parser = new Parser(tokens, { expression, query });
  return whole(parser, parser.expression());
}

function command(parser: Parser): Command {
  switch (parser.word()) {
    case "(":
    case "with":
    case "select":
    case "values":
    case "table":
    case "insert":
    case "update":
    case "delete":
    case "merge":
      return whole(parser, parser.query());
    case "explain":
      return explained(parser) ? parser.nested(() => command(parser)) : OTHER;
    case "copy":
      return parser.take("copy", "(") ? parser.query() : OTHER;
    case "create":
      return createTable(parser);
    case "prepare":
      return prepare(parser);
    case "execute": {
      parser.next();
      const name = parser.name();
      const args = parser.sees("(") ? parser.inParentheses(() => parser.expressions()) : [];
      return whole(parser, { kind: "execute", name, args });
    }
    default:
      return OTHER;
  }
}

// `create table … as` may end in `with no data`.
function whole<T>(parser: Parser, node: T): T {
  if (!parser.take("with", "data")) parser.take("with", "no", "data");
  return parser.peek() ? parser.fail() : node;
}

/** Moves past `explain` and its options, and says whether it runs the statement. */
function explained(parser: Parser): boolean {
  parser.next();
  if (!parser.sees("(") || parser.seesQuery(1)) {
    const runs = parser.takeAny("analyze", "analyse") !== undefined;
    parser.take("verbose");
    return runs;
  }
  let runs = false;
  for (parser.next(); !parser.take(")"); ) {
    if (/^analy[sz]e$/.test(parser.next().text)) runs ||= !/^(?:false|off)$/.test(parser.word());
  }
  return runs;
}

function createTable(parser: Parser): Command {
  while (parser.takeAny("create", "global", "local", "temp", "temporary", "unlogged"));
  if (!parser.take("table")) return OTHER;
  parser.take("if", "not", "exists");
  const name = qualifiedName(parser.path());
  const list = parser.at;
  while (parser.peek() && !parser.sees("as")) parser.skip();
  if (parser.take("as"))
    return { kind: "create-table", name, command: parser.nested(() => command(parser)) };
  parser.at = list;
  if (!parser.sees("(") || parser.sees("(", ")")) return OTHER;

  let partial = false;
  const item = (): ColumnDefinition[] => {
    partial ||= parser.sees("like");
    // A constraint of the table starts with a reserved word, or with `exclude`.
    const isColumn = parser.seesName() && !parser.sees("exclude");
    const column = isColumn ? [{ name: parser.name(), type: typeName(parser) }] : [];
    while (!parser.sees(",") && !parser.sees(")")) parser.skip();
    return column;
  };
  const columns = parser.inParentheses(() => parser.list(item)).flat();
  return { kind: "define-table", name, columns, partial: partial || parser.sees("inherits") };
}

function prepare(parser: Parser): Command {
  parser.next();
  if (parser.peek(1)?.type === "string") return OTHER;
  const name = parser.name();
  const types = parser.sees("(")
    ? parser.inParentheses(() => parser.list(() => typeName(parser)))
    : [];
  parser.expect("as");
  return whole(parser, { kind: "prepare", name, types, query: parser.query() });
}
