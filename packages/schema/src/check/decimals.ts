import { attempt } from "@pgfixed/core/internal";
import { type Formula, provesFit } from "@pgfixed/sql/internal";
import type { Alias, Node, RangeVar, SelectStmt, WithClause } from "libpg-query";
import type { ColumnType } from "../column-type.ts";
import { namedScale } from "./expression.ts";
import type { SchemaModel } from "./schema-model.ts";
import { isNullOrZero, items, literal, nameParts, relationName } from "./syntax.ts";
import { resolveType } from "./type-name.ts";
import { boundOf } from "./value.ts";

/** The columns of a table or a query, in order; `undefined` where they are not all known. */
export type Row = readonly (readonly [name: string, value: Formula])[] | undefined;

interface Source {
  readonly name: string;
  readonly row: Row;
}

export const UNKNOWN: Formula = { kind: "unknown" };
const OPERATORS = new Map([
  ["+", "sum"],
  ["-", "sum"],
  ["*", "product"],
] as const);
const KEEPS_DECIMALS = /^(abs|sum|min|max|generate_series)$/;

/** Whether a type is sure not to round a value. */
export function holds(type: ColumnType, value: Formula): boolean {
  return !!attempt(() => provesFit(value, { name: "", type: boundOf(type) })).value;
}

/** The names that a query can see, which bound the decimals of its expressions. */
export class QueryScope {
  readonly #model: SchemaModel;
  /** The innermost query's tables first. */
  readonly #levels: readonly (readonly Source[])[];
  readonly #named: ReadonlyMap<string, Row>;

  constructor(
    model: SchemaModel,
    levels: readonly (readonly Source[])[] = [],
    named: ReadonlyMap<string, Row> = new Map(),
  ) {
    this.#model = model;
    this.#levels = levels;
    this.#named = named;
  }

  /** This scope and the queries of a `with`. */
  with(clause: WithClause | undefined): QueryScope {
    const named = new Map(this.#named);
    const scope = new QueryScope(this.#model, this.#levels, named);
    for (const node of clause?.ctes ?? []) {
      if (!("CommonTableExpr" in node)) continue;
      const { ctename = "", ctequery, aliascolnames } = node.CommonTableExpr;
      if (clause?.recursive) named.set(ctename, undefined);
      named.set(ctename, renamed(scope.rowOf(ctequery), aliascolnames));
    }
    return scope;
  }

  /** This scope, seen from a query that reads `tables`. */
  from(tables: readonly (Node | undefined)[]): QueryScope {
    const sources: Source[] = [];
    const scope = new QueryScope(this.#model, [sources, ...this.#levels], this.#named);
    for (const table of tables) sources.push(...scope.#sources(table));
    return scope;
  }

  /** Whether a table's name stands for a query of a `with`. */
  shadows({ schemaname, relname = "" }: RangeVar): boolean {
    return !schemaname && this.#named.has(relname);
  }

  /** What a query gives. */
  rowOf(query: Node | undefined): Row {
    return query && "SelectStmt" in query ? this.#select(query.SelectStmt) : undefined;
  }

  /** A bound on an expression's decimals. */
  formula(node: Node | undefined): Formula {
    const of = (kind: "sum" | "product" | "choice", parts: (Node | undefined)[] = []): Formula => ({
      kind,
      parts: parts.map((part) => this.formula(part)),
    });
    const scale = namedScale(node);
    if (scale !== undefined) return { kind: "scaled", scale };
    if (!node || isNullOrZero(node) || "SetToDefault" in node)
      return { kind: "value", value: null };
    if ("A_Const" in node) return { kind: "value", value: digitsIn(literal(node)) };
    if ("TypeCast" in node) {
      const value = this.formula(node.TypeCast.arg);
      const type = resolveType(node.TypeCast.typeName, this.#model.findDomain);
      return holds(type, value) ? value : UNKNOWN;
    }
    if ("CoalesceExpr" in node) return of("choice", node.CoalesceExpr.args);
    if ("MinMaxExpr" in node) return of("choice", node.MinMaxExpr.args);
    if ("CaseWhen" in node) return this.formula(node.CaseWhen.result);
    if ("CaseExpr" in node)
      return of("choice", [...(node.CaseExpr.args ?? []), node.CaseExpr.defresult]);
    if ("FuncCall" in node) {
      const name = `${nameParts(node.FuncCall.funcname)}`;
      if (/^(count|row_number|nextval)$/.test(name)) return { kind: "scaled", scale: 0 };
      return KEEPS_DECIMALS.test(name) ? of("choice", node.FuncCall.args) : UNKNOWN;
    }
    if ("A_Expr" in node) {
      const { kind, name, lexpr, rexpr } = node.A_Expr;
      if (kind === "AEXPR_NULLIF") return this.formula(lexpr);
      const operation = OPERATORS.get(`${nameParts(name)}` as "+");
      return operation ? of(operation, [lexpr, rexpr]) : UNKNOWN;
    }
    if ("SubLink" in node) return this.rowOf(node.SubLink.subselect)?.[0]?.[1] ?? UNKNOWN;
    if ("MultiAssignRef" in node) {
      const { source, colno = 1 } = node.MultiAssignRef;
      if (source && "RowExpr" in source) return this.formula(source.RowExpr.args?.[colno - 1]);
      const query = source && "SubLink" in source ? source.SubLink.subselect : undefined;
      return this.rowOf(query)?.[colno - 1]?.[1] ?? UNKNOWN;
    }
    return "ColumnRef" in node ? this.#column(nameParts(node.ColumnRef.fields)) : UNKNOWN;
  }

  #column(parts: readonly string[]): Formula {
    const [name, owner] = parts.toReversed();
    for (const level of this.#levels) {
      const sources = level.filter((source) => owner === undefined || source.name === owner);
      if (sources.some(({ row }) => !row)) return UNKNOWN;
      // A column of `join … using` is in both tables.
      const found = sources.flatMap(({ row = [] }) => row.filter(([each]) => each === name));
      if (found.length > 0) return { kind: "choice", parts: found.map(([, value]) => value) };
    }
    return UNKNOWN;
  }

  #select({ withClause, larg, rarg, valuesLists, fromClause = [], targetList }: SelectStmt): Row {
    const outer = this.with(withClause);
    if (larg && rarg) return either([outer.#select(larg), outer.#select(rarg)]);
    if (valuesLists) {
      const row = (list: Node): Row =>
        items(list).map((value, index) => [`column${index + 1}`, outer.formula(value)]);
      return either(valuesLists.map(row));
    }
    const scope = outer.from(fromClause);
    const columns = (targetList ?? []).map((target): Row => {
      const { name, val } = "ResTarget" in target ? target.ResTarget : {};
      const [last = "", owner] = nameOf(val).toReversed();
      if (last !== "*") return [[name ?? last, scope.formula(val)]];
      const sources = (scope.#levels[0] ?? []).filter((it) => !owner || it.name === owner);
      // A join may merge columns, and so move the others.
      return sources.length === 1 ? sources[0]?.row : undefined;
    });
    return columns.every((row) => row !== undefined) ? columns.flat() : undefined;
  }

  #sources(node: Node | undefined): Source[] {
    const source = (name: string | undefined, alias: Alias | undefined, row: Row): Source[] => [
      { name: alias?.aliasname ?? name ?? "", row: renamed(row, alias?.colnames) },
    ];
    if (node && "RangeVar" in node)
      return source(node.RangeVar.relname, node.RangeVar.alias, this.#table(node.RangeVar));
    if (node && "RangeSubselect" in node)
      return source("", node.RangeSubselect.alias, this.rowOf(node.RangeSubselect.subquery));
    if (node && "JoinExpr" in node && !node.JoinExpr.alias)
      return [node.JoinExpr.larg, node.JoinExpr.rarg].flatMap((side) => this.#sources(side));
    if (node && "RangeFunction" in node) {
      const { functions = [], alias } = node.RangeFunction;
      const [call] = items(functions[0]);
      if (functions.length === 1 && `${nameOf(call)}` === "generate_series")
        return source("", alias, [[alias?.aliasname ?? "generate_series", this.formula(call)]]);
    }
    return [{ name: "", row: undefined }];
  }

  #table(relation: RangeVar): Row {
    if (this.shadows(relation)) return this.#named.get(relation.relname ?? "");
    const table = this.#model.findTable(relationName(relation));
    if (!table || table.partial) return undefined;
    return [...table.columns].map(([name, { type }]) => {
      const scale = type && boundOf(type).scale;
      return [name, scale === undefined ? UNKNOWN : { kind: "scaled", scale }];
    });
  }
}

// NaN has no digit to lose, and pg_dump writes money as '$1,200.50'.
function digitsIn(text: string | undefined): string | undefined {
  if (/^(nan|[-+]?infinity)$/i.test(text ?? "")) return undefined;
  return text?.replace(/^(-?)\$|,(?=\d{3}.*\.)/g, "$1");
}

// The name that Postgres gives a result column, with its table's before it.
function nameOf(node: Node | undefined): string[] {
  if (node && "TypeCast" in node) return nameOf(node.TypeCast.arg);
  if (node && "FuncCall" in node) return nameParts(node.FuncCall.funcname);
  return node && "ColumnRef" in node ? nameParts(node.ColumnRef.fields) : [];
}

function renamed(row: Row, aliases: readonly Node[] | undefined): Row {
  const names = nameParts(aliases);
  return row?.map(([name, value], index) => [names[index] ?? name, value]);
}

function either(rows: readonly Row[]): Row {
  return rows[0]?.map(([name], index) => [
    name,
    { kind: "choice", parts: rows.map((row) => row?.[index]?.[1] ?? UNKNOWN) },
  ]);
}
