import { NEEDS_AS } from "./keywords.ts";
import { type Expression, NOWHERE, type Output, type Query, qualifiedName } from "./nodes.ts";
import { orderBy, windowOf } from "./parse-call.ts";
import { sources, tableName } from "./parse-from.ts";
import type { Parser } from "./parser.ts";

/** A `select`, a `values` list or a union of them, with its `order by` and `limit`. */
export function rowsQuery(parser: Parser): Query {
  const { start } = parser;
  const arms = [arm(parser)];
  while (parser.takeAny("union", "intersect", "except")) {
    parser.takeAny("all", "distinct");
    arms.push(arm(parser));
  }
  const [only] = arms as [Query];
  const query = arms.length > 1 ? ({ kind: "union", arms, ...PLAIN } as const) : only;
  const conditions = [...query.conditions, ...tail(parser)];
  return parser.spanning(start, { ...query, conditions });
}

/** The list of a `select` or of `returning`. */
export function outputs(parser: Parser): Output[] {
  return parser.list(() => {
    const { start } = parser;
    const value: Expression = parser.take("*")
      ? parser.spanning(start, { kind: "star", path: [] })
      : parser.expression();
    const type = parser.peek()?.type;
    const named =
      parser.take("as") || type === "name" || (type === "word" && !NEEDS_AS.has(parser.word()));
    return parser.spanning(start, { value, alias: named ? parser.label() : undefined });
  });
}

/** The condition after `keyword`, if that comes next. */
export function condition(parser: Parser, keyword: string): Expression[] {
  return parser.take(keyword) ? [parser.expression()] : [];
}

const PLAIN = { with: undefined, conditions: [] } as const;

function arm(parser: Parser): Query {
  const { start } = parser;
  if (parser.sees("(")) return parser.inParentheses(() => parser.query());
  if (parser.take("values")) {
    const rows = parser.list(() => parser.inParentheses(() => parser.expressions()));
    return parser.spanning(start, { kind: "values", rows, ...PLAIN });
  }
  if (!parser.take("table")) return select(parser);
  return parser.spanning(start, {
    kind: "select",
    outputs: [{ value: { kind: "star", path: [], ...NOWHERE }, alias: undefined, ...NOWHERE }],
    from: [{ kind: "table", name: tableName(parser), alias: undefined }],
    groups: [],
    into: undefined,
    ...PLAIN,
  });
}

function select(parser: Parser): Query {
  const { start } = parser;
  parser.expect("select");
  const distinct = parser.take("distinct", "on")
    ? parser.inParentheses(() => parser.expressions())
    : [];
  parser.takeAny("all", "distinct");
  const empty = !parser.peek() || /^(?:\)|from|where|union|into)$/.test(parser.word());
  const list = empty ? [] : outputs(parser);
  let into: ReturnType<typeof qualifiedName> | undefined;
  if (parser.take("into")) {
    while (/^(?:global|local|temp|temporary|unlogged|table)$/.test(parser.word())) parser.next();
    into = qualifiedName(parser.path());
  }
  const from = parser.take("from") ? sources(parser) : [];
  const conditions = [...distinct, ...condition(parser, "where")];
  const grouped = parser.take("group", "by");
  if (grouped) parser.takeAny("all", "distinct");
  const groups = grouped ? groupItems(parser) : [];
  conditions.push(...condition(parser, "having"));
  if (parser.take("window")) {
    parser.list(() => {
      parser.name();
      parser.expect("as");
      conditions.push(...windowOf(parser));
    });
  }
  const body = { kind: "select", outputs: list, from, groups, into, conditions } as const;
  return parser.spanning(start, { ...body, with: undefined });
}

function groupItems(parser: Parser): Expression[] {
  const item = (): Expression[] => {
    if (parser.take("(", ")")) return [];
    if (!parser.take("grouping", "sets")) return [parser.expression()];
    return parser.nested(() => parser.inParentheses(() => groupItems(parser)));
  };
  return parser.list(item).flat();
}

/** The expressions of `order by`, `limit`, `offset` and `fetch`. It moves past `for update` too. */
function tail(parser: Parser): Expression[] {
  const found = orderBy(parser);
  for (;;) {
    if (parser.take("limit", "all")) continue;
    if (parser.takeAny("limit", "offset")) {
      found.push(parser.expression());
      parser.takeAny("row", "rows");
    } else if (parser.take("fetch")) {
      parser.next();
      if (!parser.sees("row") && !parser.sees("rows")) found.push(parser.expression());
      parser.next();
      if (!parser.take("only")) parser.expect("with", "ties");
    } else if (parser.take("for")) {
      while (parser.takeAny("no", "key", "update", "share", "read", "only"));
      if (parser.take("of")) parser.list(() => parser.path());
      if (!parser.take("nowait")) parser.take("skip", "locked");
    } else return found;
  }
}
