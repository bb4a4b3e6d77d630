// `insert`, `update`, `delete` and `merge`, and the `with` clause in front of any query.
import type {
  Assignment,
  Expression,
  MergeAction,
  Output,
  Place,
  Query,
  TableReference,
  With,
} from "./nodes.ts";
import { source, sources, tableName } from "./parse-from.ts";
import { condition, outputs, rowsQuery } from "./parse-select.ts";
import type { Parser } from "./parser.ts";

export function query(parser: Parser): Query {
  const { start } = parser;
  const clause = parser.take("with") ? withClause(parser) : undefined;
  const body = (WRITES.get(parser.word()) ?? rowsQuery)(parser);
  return parser.spanning(start, { ...body, with: clause ?? body.with });
}

const WRITES: ReadonlyMap<string, (parser: Parser) => Query> = new Map([
  ["insert", insert],
  ["update", update],
  ["delete", remove],
  ["merge", merge],
]);

function withClause(parser: Parser): With {
  const recursive = parser.take("recursive");
  const queries = parser.list(() => {
    const [name, columns] = [parser.name(), parser.names()];
    parser.expect("as");
    parser.take("not");
    parser.take("materialized");
    const query = parser.inParentheses(() => parser.query());
    // `search … set a` and `cycle … using b` add columns that hold no amount.
    while (parser.sees("search") || parser.sees("cycle")) {
      const last = parser.sees("search") ? "set" : "using";
      while (!parser.take(last)) parser.skip();
      parser.name();
    }
    return { name, columns, query };
  });
  return { recursive, queries };
}

function insert(parser: Parser): Query {
  const { start } = parser;
  parser.expect("insert", "into");
  const table = target(parser, false);
  const places = parser.sees("(") && !parser.seesQuery(1) ? placeList(parser) : undefined;
  if (parser.take("overriding")) parser.at += 2;
  const rows = parser.take("default", "values") ? undefined : parser.query();
  let onConflict: Assignment[] = [];
  const conditions: Expression[] = [];
  if (parser.take("on", "conflict")) {
    while (!parser.take("do")) parser.skip();
    if (!parser.take("nothing")) {
      parser.expect("update");
      onConflict = assignments(parser);
      conditions.push(...where(parser));
    }
  }
  const body = { kind: "insert", table, places, rows, onConflict, from: [], conditions } as const;
  return parser.spanning(start, { ...body, ...ending(parser) });
}

function update(parser: Parser): Query {
  const { start } = parser;
  parser.expect("update");
  const table = target(parser, true);
  const set = assignments(parser);
  const from = parser.take("from") ? sources(parser) : [];
  const body = { kind: "update", table, set, from, conditions: where(parser) } as const;
  return parser.spanning(start, { ...body, ...ending(parser) });
}

function remove(parser: Parser): Query {
  const { start } = parser;
  parser.expect("delete", "from");
  const table = target(parser, true);
  const from = parser.take("using") ? sources(parser) : [];
  const body = { kind: "delete", table, from, conditions: where(parser) } as const;
  return parser.spanning(start, { ...body, ...ending(parser) });
}

function merge(parser: Parser): Query {
  const { start } = parser;
  parser.expect("merge", "into");
  const table = target(parser, true);
  parser.expect("using");
  const from = [source(parser)];
  const conditions = condition(parser, "on");
  const actions: MergeAction[] = [];
  while (parser.take("when")) {
    const matched = !parser.take("not");
    parser.expect("matched");
    if (parser.take("by")) parser.next();
    conditions.push(...condition(parser, "and"));
    parser.expect("then");
    if (parser.take("update")) actions.push({ kind: "update", matched, set: assignments(parser) });
    else if (parser.take("insert")) {
      const places = parser.sees("(") ? placeList(parser) : undefined;
      if (parser.take("overriding")) parser.at += 2;
      if (parser.take("default", "values")) continue;
      parser.expect("values");
      actions.push({
        kind: "insert",
        places,
        values: parser.inParentheses(() => parser.expressions()),
      });
    } else if (!parser.take("delete")) parser.expect("do", "nothing");
  }
  return parser.spanning(start, {
    kind: "merge",
    table,
    from,
    actions,
    conditions,
    ...ending(parser),
  });
}

/** The table that is written. Only `insert` needs `as` before an alias. */
function target(parser: Parser, bareAlias: boolean): TableReference {
  const name = tableName(parser);
  const aliased = parser.take("as") || (bareAlias && parser.seesName() && !parser.sees("set"));
  return { kind: "table", name, alias: aliased ? { name: parser.name(), columns: [] } : undefined };
}

function assignments(parser: Parser): Assignment[] {
  parser.expect("set");
  return parser.list(() => {
    const row = parser.sees("(");
    const places = row ? placeList(parser) : [place(parser)];
    parser.expect("=");
    return { places, value: parser.expression(), row };
  });
}

function placeList(parser: Parser): Place[] {
  return parser.inParentheses(() => parser.list(() => place(parser)));
}

function place(parser: Parser): Place {
  const column = parser.name();
  const fields: string[] = [];
  let element = false;
  while (parser.sees(".") || parser.sees("[")) {
    if (parser.take(".")) {
      fields.push(parser.label());
      element = false;
      continue;
    }
    parser.next();
    element = true;
    // With a colon it is a slice, which takes an array.
    for (; !parser.take("]"); parser.skip()) element &&= !parser.sees(":");
  }
  return { column, fields, element };
}

function where(parser: Parser): Expression[] {
  if (!parser.take("where", "current", "of")) return condition(parser, "where");
  parser.name();
  return [];
}

function ending(parser: Parser): { returning: Output[]; versions: string[]; with: undefined } {
  const versions = { old: "old", new: "new" };
  const returns = parser.take("returning");
  if (returns && parser.take("with")) {
    const rename = (): void => {
      const version = parser.next().text === "old" ? "old" : "new";
      parser.expect("as");
      versions[version] = parser.name();
    };
    parser.inParentheses(() => parser.list(rename));
  }
  return {
    returning: returns ? outputs(parser) : [],
    versions: Object.values(versions),
    with: undefined,
  };
}
