// Reads as much of a `sql` value as bears on its digits. Anything else is `unknown`, and so gets
// the server's check.
import { Fixed } from "@pgfixed/core";
import { divide, exact } from "@pgfixed/sql";
import {
  encodeOperand,
  type Formula,
  NAMED_ROUNDING,
  NO_FLOAT,
  type NumericColumn,
  parseNumericType,
  provesFit,
  valueScale,
} from "@pgfixed/sql/internal";
import { type Column, type SQL, sql } from "drizzle-orm";
import { toSql } from "./expression.ts";
import { hiddenRounding, isIntegerType, narrowingCast, noFloat } from "./hidden-rounding.ts";
import { contentsOf } from "./internals/column.ts";
import { type Group, type Item, namePath, print, split, textOf } from "./syntax.ts";

/** Where an expression's value goes, and what the names in it stand for. */
export interface Scope {
  readonly target: NumericColumn;
  /** Whether the caller lets Postgres round, so that divisions and casts stay as they are. */
  readonly allowed: boolean;
  /** Whether the declared type of `column` can be relied on. */
  trusts(column: Column): boolean;
  /** The column that `amount` or `excluded.amount` stands for. */
  resolve(path: readonly string[]): Column | undefined;
  /** Called for each placeholder that is an operand. Gives what to put in its place. */
  placeholder(item: Item & { kind: "placeholder" }): Term;
}

export interface Term {
  readonly formula: Formula;
  /** The expression, with each division and narrowing cast made exact. */
  readonly sql: SQL;
  /** Whether it is certain to be `numeric`, so that `/` on it is not an integer division. */
  readonly decimal?: boolean;
  /** Whether it is a parameter or a quoted literal, whose type Postgres has yet to find. */
  readonly untyped?: boolean;
  /** What in it still rounds with no mode named. */
  readonly rounds?: string | undefined;
}

const UNKNOWN: Formula = { kind: "unknown" };
const NUMBER_TEXT = /^\s*[+-]?((\d+\.?\d*|\.\d+)(e[+-]?\d+)?|nan|inf|infinity)\s*$/i;

/** Reads a whole expression. */
export function readFormula(items: readonly Item[], scope: Scope): Term {
  return readSum(items, scope) ?? unread(items);
}

/** An expression that is left as it is. */
export function unread(items: readonly Item[], formula: Formula = UNKNOWN): Term {
  return { formula, sql: print(items), rounds: hiddenRounding(items) };
}

function readSum(items: readonly Item[], scope: Scope): Term | undefined {
  const runs = split(items, (item, before) => isSign(item) && !!before && before.kind !== "symbol");
  const terms = runs.map((run) => readProduct(run.items, scope));
  if (!terms.every((term) => term !== undefined)) return undefined;
  if (terms.length === 1) return terms[0];
  const parts = terms.map((term, i) => sql`${sql.raw(runs[i]?.separator ?? "")} ${term.sql} `);
  return combine("sum", terms, sql.join(parts));
}

function readProduct(items: readonly Item[], scope: Scope): Term | undefined {
  let result: Term | undefined;
  for (const run of split(items, (item) => /^[*/]$/.test(textOf(item)))) {
    const next = readFactor(run.items, scope);
    if (!next) return undefined;
    if (!result) result = next;
    else if (run.separator === "/") result = quotient(result, next, scope);
    else result = combine("product", [result, next], sql`${result.sql} * ${next.sql}`);
  }
  return result;
}

function quotient(a: Term, b: Term, { target, allowed }: Scope): Term {
  const scale = valueScale(target.type);
  if (allowed || scale === undefined || !(a.decimal || b.decimal)) {
    return { formula: UNKNOWN, sql: sql`${a.sql} / ${b.sql}`, rounds: "a quotient" };
  }
  const options = { scale, column: target.name };
  const exactly = toSql(divide(a.sql, b.sql, options));
  return { formula: UNKNOWN, sql: exactly, decimal: true, rounds: a.rounds ?? b.rounds };
}

function readFactor(items: readonly Item[], scope: Scope): Term | undefined {
  const [first, second] = items;
  if (!first) return undefined;
  if (isSign(first)) {
    const term = readFactor(items.slice(1), scope);
    return term && combine("sum", [term], sql`${sql.raw(textOf(first))} ${typed(term).sql}`);
  }
  const cast = items.findLastIndex((item) => textOf(item) === "::");
  if (cast > 0) return readCast(items, cast, scope);
  if (items.length === 2 && first.kind === "word" && second?.kind === "group") {
    return textOf(second) === "(" ? readCall(first.text, items, second, scope) : unread(items);
  }
  const path = namePath(items);
  if (!path) return items.length === 1 ? readAtom(first, scope) : undefined;
  if (textOf(first) === "null") return unread(items, { kind: "value", value: null });
  const column = scope.resolve(path);
  return column ? readColumn(column, print(items), true) : unread(items);
}

function readAtom(item: Item, scope: Scope): Term | undefined {
  switch (item.kind) {
    case "group":
      return readGroup(item, scope);
    case "column":
      return readColumn(item.column, print([item]), scope.trusts(item.column));
    case "placeholder":
      return { ...scope.placeholder(item), untyped: true };
    case "rounded":
      return { formula: { kind: "scaled", scale: item.scale }, sql: print([item]), decimal: true };
    case "number":
      return { ...readValue(item, item.text, scope), decimal: /\D/.test(item.text) };
    case "string":
      return readValue(item, item.text.replace(/^'(.*)'$/, "$1"), scope);
    case "value":
      return readValue(item, item.value, scope);
    default:
      return item.kind === "other" ? unread([item]) : undefined;
  }
}

function readValue(item: Item, value: unknown, scope: Scope): Term {
  const decimal = Fixed.isFixed(value);
  const isNumber =
    typeof value === "string"
      ? NUMBER_TEXT.test(value)
      : decimal || value === null || typeof value === "number" || typeof value === "bigint";
  // Only for its refusal of a float and of NaN.
  if (isNumber && !decimal) encodeOperand(value, scope.target.name);
  const formula: Formula = isNumber ? { kind: "value", value } : UNKNOWN;
  return { formula, sql: print([item]), decimal, untyped: !decimal && item.kind !== "number" };
}

function readColumn(column: Column, text: SQL, trusted: boolean): Term {
  const sqlType = column.getSQLType();
  const type = contentsOf(column)?.array ? undefined : parseNumericType(sqlType);
  const scale = isIntegerType(sqlType) ? 0 : type?.scale;
  return {
    formula: trusted && scale !== undefined ? { kind: "scaled", scale } : UNKNOWN,
    sql: text,
    decimal: !!type,
    rounds: hiddenRounding([{ kind: "column", column, chunk: column }]),
  };
}

function readGroup(group: Group, scope: Scope): Term | undefined {
  if (textOf(group) === "[") return undefined;
  if (textOf(group) === "(") {
    const isQuery = /^(select|with|values|table)$/.test(textOf(group.items[0]));
    const term = isQuery ? unread(group.items) : readFormula(group.items, scope);
    return { ...term, sql: sql`(${term.sql})` };
  }
  // The conditions of a `case` only choose among its results.
  const results: Term[] = [];
  const runs = split(group.items, (item) => /^(when|then|else)$/.test(textOf(item))).map((run) => {
    const result = /^(then|else)$/.test(run.separator) ? readFormula(run.items, scope) : undefined;
    if (result) results.push(result);
    return sql` ${sql.raw(run.separator)} ${result?.sql ?? print(run.items)}`;
  });
  return combine("choice", results, sql`case${sql.join(runs)} end`);
}

function readCall(name: string, items: readonly Item[], group: Group, scope: Scope): Term {
  const runs = split(group.items, (item) => textOf(item) === ",").map((run) => run.items);
  if (/^(coalesce|greatest|least|abs)$/.test(name)) {
    const read = runs.map((run) => readFormula(run, scope));
    const terms = name === "abs" ? read.map(typed) : read;
    const list = terms.map((term) => term.sql);
    return combine("choice", terms, sql`${sql.raw(name)}(${sql.join(list, sql`, `)})`);
  }
  if (name === NO_FLOAT) {
    const term = readFormula(group.items, scope);
    return { ...term, sql: noFloat(term.sql), decimal: true, untyped: false };
  }
  if (name === "cast") return readCastCall(group, scope) ?? unread(items);
  const [operand = [], second] = runs;
  if (!NAMED_ROUNDING.test(name) || runs.length > 2) return unread(items);
  const value = readFormula(operand, { ...scope, allowed: true });
  const call = (...args: SQL[]) => sql`${sql.raw(name)}(${sql.join(args, sql`, `)})`;
  if (second) {
    const places = integerText(second);
    const formula: Formula = places ? { kind: "scaled", scale: Number(places) } : UNKNOWN;
    return { formula, sql: call(value.sql, print(second)), decimal: true };
  }
  // With one argument, only a numeric gives a numeric. A float would make all around it one.
  const whole = isKnown(value.formula)
    ? call(sql`(${value.sql})::numeric`)
    : sql`(${call(typed(value).sql)}::text::numeric)`;
  return { formula: { kind: "scaled", scale: 0 }, sql: whole, decimal: true };
}

/** Postgres takes the argument of `abs` or of a sign for a float if it is a parameter or a quoted literal. */
function typed(term: Term): Term {
  return term.untyped ? { ...term, sql: sql`${term.sql}::numeric`, untyped: false } : term;
}

/** Whether a formula is made only of integers and decimals. */
function isKnown(formula: Formula): boolean {
  return "parts" in formula ? formula.parts.every(isKnown) : formula.kind !== "unknown";
}

/** Reads `cast(x as type)` as `(x)::type`. */
function readCastCall(group: Group, scope: Scope): Term | undefined {
  const at = group.items.findLastIndex((item) => textOf(item) === "as");
  const type = group.items.slice(at + 1);
  if (at < 1 || !parseNumericType(textOf(type[0]))) return undefined;
  const colons: Item = { kind: "symbol", text: "::", chunk: sql.raw("::") };
  return readCast([{ ...group, items: group.items.slice(0, at) }, colons, ...type], 1, scope);
}

function readCast(items: readonly Item[], at: number, scope: Scope): Term | undefined {
  const [name, modifiers, ...rest] = items.slice(at + 1);
  const term = readFactor(items.slice(0, at), scope);
  if (!term || rest.length > 0 || (modifiers && modifiers.kind !== "group")) return undefined;
  const list = modifiers?.items.map((item) => ("text" in item ? item.text : "?")).join("");
  const type = parseNumericType(textOf(name) + (list === undefined ? "" : `(${list})`));
  if (!type) {
    const rounds = hiddenRounding(items) ?? narrowingCast(items.slice(at + 1), !!term.decimal);
    return { ...unread(items), rounds: term.rounds ?? rounds };
  }
  const column = scope.target.name;
  const isConstant = term.formula.kind === "value";
  if ((scope.allowed && !isConstant) || provesFit(term.formula, { name: column, type })) {
    return {
      ...term,
      sql: sql`${term.sql}${print(items.slice(at))}`,
      decimal: true,
      untyped: false,
    };
  }
  const checked = toSql(exact(term.sql, type, { column }));
  return { ...term, formula: UNKNOWN, sql: checked, decimal: true, untyped: false };
}

function combine(kind: "sum" | "product" | "choice", terms: readonly Term[], text: SQL): Term {
  const parts = terms.flatMap(({ formula }) =>
    kind === "sum" && formula.kind === "sum" ? formula.parts : [formula],
  );
  return {
    formula: { kind, parts },
    sql: text,
    decimal: terms.some((term) => term.decimal),
    rounds: terms.find((term) => term.rounds)?.rounds,
  };
}

function integerText([item, more]: readonly Item[]): string | undefined {
  return !more && item?.kind === "number" && /^\d+$/.test(item.text) ? item.text : undefined;
}

function isSign(item: Item): boolean {
  return textOf(item) === "+" || textOf(item) === "-";
}
