import { KEYWORD_FUNCTIONS } from "./keywords.ts";
import { type Expression, type ExpressionBody, qualifiedName, type TypeName } from "./nodes.ts";
import { typeName } from "./parse-type.ts";
import type { Parser } from "./parser.ts";
import { PRECEDENCE } from "./precedence.ts";

interface Arguments {
  readonly args: Expression[];
  readonly conditions: Expression[];
  firstNamed?: number;
  returning?: TypeName;
}

/** A call, from its opening parenthesis. A `bare` name may be a keyword with a syntax of its own. */
export function call(parser: Parser, path: readonly string[], bare: boolean): ExpressionBody {
  const name = qualifiedName(path);
  const found: Arguments = { args: [], conditions: [] };
  parser.inParentheses(() => argumentsOf(parser, bare ? name.name : "", found));
  if (parser.take("within", "group"))
    found.args.push(...parser.inParentheses(() => orderBy(parser)));
  if (parser.take("filter", "(", "where")) {
    found.conditions.push(parser.expression());
    parser.expect(")");
  }
  if (parser.take("over")) {
    if (parser.sees("(")) found.conditions.push(...windowOf(parser));
    else parser.name();
  }
  return { kind: "call", name, ...found };
}

/** The expressions of `order by`, if that comes next. */
export function orderBy(parser: Parser): Expression[] {
  if (!parser.take("order", "by")) return [];
  return parser.list(() => {
    const key = parser.expression();
    if (parser.take("using")) {
      parser.take("operator");
      parser.skip();
    }
    parser.takeAny("asc", "desc");
    if (parser.take("nulls")) parser.next();
    return key;
  });
}

/** The expressions of `(partition by … order by …)`. Its frame holds no amount, and is skipped. */
export function windowOf(parser: Parser): Expression[] {
  return parser.inParentheses(() => {
    if (parser.seesName() && !/^(?:partition|rows|range|groups)$/.test(parser.word()))
      parser.next();
    const keys = parser.take("partition", "by") ? parser.expressions() : [];
    keys.push(...orderBy(parser));
    if (parser.takeAny("rows", "range", "groups")) while (!parser.sees(")")) parser.skip();
    return keys;
  });
}

function argumentsOf(parser: Parser, keyword: string, found: Arguments): void {
  const { args, conditions } = found;
  if (parser.sees(")") || parser.take("*")) return;
  if (keyword === "extract") {
    args.push(parser.spanning(parser.start, { kind: "string", text: parser.next().text }));
    parser.expect("from");
    args.push(parser.expression());
  } else if (keyword === "position") {
    const sought = parser.expression(PRECEDENCE.pattern);
    parser.expect("in");
    args.push(parser.expression(), sought);
  } else if (keyword === "trim") {
    parser.takeAny("both", "leading", "trailing");
    const first = parser.sees("from") ? [] : parser.expressions();
    args.push(...(parser.take("from") ? parser.expressions() : []), ...first);
  } else if (KEYWORD_FUNCTIONS.has(keyword)) amongKeywords(parser, found);
  else {
    parser.takeAny("distinct", "all");
    parser.list(() => addArgument(parser, found));
    conditions.push(...orderBy(parser));
  }
}

function addArgument(parser: Parser, found: Arguments): void {
  parser.take("variadic");
  if (/^(?:=>|:=)$/.test(parser.word(1))) {
    parser.at += 2;
    found.firstNamed ??= found.args.length;
  }
  found.args.push(parser.expression());
}

// The words between the arguments of the SQL/JSON and XML functions.
const JOINING =
  /^(?:[,:]|=>|:=|from|for|placing|similar|escape|passing|default|on|with|without|unique)$/;
const OPTION =
  /^(?:value|error|empty|absent|format|json|encoding|utf8|keys|wrapper|conditional|unconditional|keep|omit|quotes|scalar|string|name|document|content|version|by|ref)$/;

/** The expressions in arguments such as `doc, '$.a' returning numeric default 0 on empty`. */
function amongKeywords(parser: Parser, found: Arguments): void {
  // Where an expression must come, `value` or `name` is a column and no keyword.
  let expected = true;
  while (!parser.sees(")")) {
    const word = parser.word();
    const option = OPTION.test(word) || /^(?:null|array|object)$/.test(word);
    if (parser.take("returning")) found.returning = typeName(parser);
    else if (parser.sees("order", "by")) found.conditions.push(...orderBy(parser));
    else if (parser.take("as")) parser.label();
    else if (JOINING.test(word) || (option && !expected)) {
      parser.next();
      expected = /^(?:[,:]|from|for|placing|passing|default|value)$/.test(word);
    } else if (parser.seesQuery()) {
      const { start } = parser;
      found.args.push(
        parser.spanning(start, { kind: "subquery", query: parser.query(), array: false }),
      );
      expected = false;
    } else if (parser.peek(1)?.type === "string" && option) parser.next();
    else {
      found.args.push(parser.expression());
      expected = false;
    }
  }
}
