import { qualifiedName, type TypeName } from "./nodes.ts";
import type { Parser } from "./parser.ts";

/** The keywords that the grammar itself turns into a type of `pg_catalog`. */
const SPELLINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    smallint: "int2",
    int: "int4",
    integer: "int4",
    bigint: "int8",
    real: "float4",
    float: "float8",
    dec: "numeric",
    decimal: "numeric",
    numeric: "numeric",
    boolean: "bool",
    char: "bpchar",
    character: "bpchar",
    nchar: "bpchar",
    varchar: "varchar",
    bit: "bit",
    time: "time",
    timestamp: "timestamp",
    interval: "interval",
    json: "json",
  }),
);

/** A type, as after `::`. In front of a string, as in `char 'abc'`, it is a `literal`. */
export function typeName(parser: Parser, literal = false): TypeName {
  const { start } = parser;
  const { name, modifiers } = scalarType(parser, literal);
  let array = false;
  while (!literal && (parser.sees("[") || parser.sees("array"))) {
    array = true;
    parser.skip();
  }
  return parser.spanning(start, { name, modifiers, array });
}

/** Moves past the `day to second(3)` of an interval. */
export function skipIntervalFields(parser: Parser): void {
  const field = () => parser.takeAny("year", "month", "day", "hour", "minute", "second");
  let last = field();
  if (last && parser.take("to")) last = field();
  if (last === "second" && parser.sees("(")) parser.skip();
}

function scalarType(parser: Parser, literal: boolean): Pick<TypeName, "name" | "modifiers"> {
  if (parser.take("double", "precision")) return system("float8", []);
  parser.take("national");
  const word = parser.word();
  let name = parser.word(1) === "." ? undefined : SPELLINGS.get(word);
  if (!name) return { name: qualifiedName(parser.path()), modifiers: modifiersOf(parser) };

  parser.next();
  if (/^(?:bpchar|bit)$/.test(name) && parser.take("varying")) {
    name = name === "bit" ? "varbit" : "varchar";
  }
  const modifiers = modifiersOf(parser);
  if (word === "float") return system((modifiers[0] ?? 53) <= 24 ? "float4" : "float8", []);
  if (name === "interval") skipIntervalFields(parser);
  if (name.startsWith("time")) {
    if (parser.take("with", "time", "zone")) name += "tz";
    else parser.take("without", "time", "zone");
  }
  // A bare `char` is `char(1)`.
  const single = name === "bpchar" && !literal && modifiers.length === 0;
  return system(name, single ? [1] : modifiers);
}

function system(name: string, modifiers: number[]): Pick<TypeName, "name" | "modifiers"> {
  return { name: { schema: "pg_catalog", name }, modifiers };
}

function modifiersOf(parser: Parser): number[] {
  if (!parser.sees("(")) return [];
  return parser
    .inParentheses(() => parser.expressions())
    .map((node) => ("text" in node ? Number(node.text.replaceAll("_", "")) : Number.NaN));
}
