import {
  type Alias,
  type ColumnDefinition,
  type Expression,
  NOWHERE,
  qualifiedName,
  type Source,
  type TableReference,
} from "./nodes.ts";
import { typeName } from "./parse-type.ts";
import type { Parser } from "./parser.ts";
import { PRECEDENCE } from "./precedence.ts";

/** The items of a `from` clause, after its keyword. */
export function sources(parser: Parser): Source[] {
  return parser.list(() => source(parser));
}

/** One item, with all that is joined to it. */
export function source(parser: Parser): Source {
  let left = parser.nested(() => item(parser));
  while (/^(?:join|cross|natural|inner|left|right|full)$/.test(parser.word())) {
    left = join(parser, left);
  }
  return left;
}

/** `only entry`, without an alias. */
export function tableName(parser: Parser): TableReference["name"] {
  const enclosed = parser.take("only") && parser.sees("(");
  const path = enclosed ? parser.inParentheses(() => parser.path()) : parser.path();
  parser.take("*");
  return qualifiedName(path);
}

function join(parser: Parser, left: Source): Source {
  const manner = parser.takeAny("cross", "natural");
  parser.takeAny("inner", "left", "right", "full");
  parser.take("outer");
  parser.expect("join");
  // In `a join b join c on x on y`, the second join belongs to the right side.
  const right = parser.nested(() => (manner ? item(parser) : source(parser)));
  const conditions = !manner && parser.take("on") ? [parser.expression()] : [];
  const listed = !manner && conditions.length === 0;
  if (listed) parser.expect("using");
  const using = manner === "natural" ? manner : listed ? parser.names() : [];
  const usingAlias = listed && parser.take("as") ? parser.name() : undefined;
  return { kind: "join", left, right, using, usingAlias, conditions, alias: undefined };
}

function item(parser: Parser): Source {
  const lateral = parser.take("lateral");
  if (parser.sees("(")) {
    if (parser.seesQuery(1)) {
      const query = parser.inParentheses(() => parser.query());
      return { kind: "derived", query, lateral, alias: aliasOf(parser).alias };
    }
    const joined = parser.inParentheses(() => source(parser));
    return { ...joined, alias: aliasOf(parser).alias ?? joined.alias };
  }
  if (seesCall(parser)) return functions(parser);
  const name = tableName(parser);
  const { alias } = aliasOf(parser);
  if (parser.take("tablesample")) {
    parser.path();
    parser.skip();
    if (parser.take("repeatable")) parser.skip();
  }
  return { kind: "table", name, alias };
}

function seesCall(parser: Parser): boolean {
  let ahead = 1;
  while (parser.word(ahead) === ".") ahead += 2;
  return (parser.word(ahead) === "(" && !parser.sees("only")) || parser.sees("rows", "from");
}

type Call = (Source & { kind: "functions" })["calls"][number];

function functions(parser: Parser): Source {
  const callOf = (): Expression => parser.expression(PRECEDENCE.cast);
  const listed = (): Call => ({
    call: callOf(),
    columns: parser.take("as") ? definitions(parser) : undefined,
  });
  let calls: Call[];
  if (parser.take("rows", "from")) calls = parser.inParentheses(() => parser.list(listed));
  else if (parser.sees("json_table") || parser.sees("xmltable")) calls = [documentTable(parser)];
  else calls = [{ call: callOf(), columns: undefined }];
  const ordinality = parser.take("with", "ordinality");
  const { alias, columns } = aliasOf(parser);
  if (columns) calls = calls.map(({ call }) => ({ call, columns }));
  return { kind: "functions", calls, ordinality, alias };
}

/** `json_table(…)` or `xmltable(…)`, of which only the columns matter. */
function documentTable(parser: Parser): Call {
  const name = { schema: undefined, name: parser.next().text };
  const columns: ColumnDefinition[] = [];
  const skipTo = (...words: string[]): void => {
    while (!words.includes(parser.word())) parser.skip();
  };
  const column = (): void => {
    if (parser.sees("nested") && (parser.word(1) === "path" || parser.word(1) === "")) columnList();
    else {
      const name = parser.name();
      const counter = { name: { schema: "pg_catalog", name: "int4" }, modifiers: [], array: false };
      const type = parser.take("for", "ordinality") ? { ...counter, ...NOWHERE } : typeName(parser);
      columns.push({ name, type });
    }
    skipTo(",", ")");
  };
  const columnList = (): void => {
    skipTo("columns");
    parser.next();
    if (parser.sees("(")) parser.nested(() => parser.inParentheses(() => parser.list(column)));
    else parser.list(column);
  };
  parser.inParentheses(() => {
    columnList();
    skipTo(")");
  });
  return { call: { kind: "call", name, args: [], conditions: [], ...NOWHERE }, columns };
}

/** `as a (x, y)`, or after a function, `as a (x numeric, y text)`. */
function aliasOf(parser: Parser): { alias?: Alias; columns?: ColumnDefinition[] } {
  if (!parser.take("as") && !parser.seesName()) return {};
  const name = parser.sees("(") ? undefined : parser.name();
  const typed = parser.sees("(") && !/^[,)]$/.test(parser.word(2));
  if (typed) return { alias: { name, columns: [] }, columns: definitions(parser) };
  return { alias: { name, columns: parser.names() } };
}

function definitions(parser: Parser): ColumnDefinition[] {
  return parser.inParentheses(() =>
    parser.list(() => {
      const definition = { name: parser.name(), type: typeName(parser) };
      if (parser.take("collate")) parser.path();
      return definition;
    }),
  );
}
