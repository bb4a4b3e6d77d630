import type { Node, RangeVar, SelectStmt, WithClause } from "libpg-query";
import { evaluate } from "./expressions.ts";
import { fromClause, renamed, tableRelation } from "./from-clause.ts";
import { as, items, names } from "./parser.ts";
import {
  columnAt,
  output,
  type Relation,
  relationsNamed,
  type Scope,
  sideBySide,
  sourceOf,
  UNKNOWN_RELATION,
  within,
} from "./scope.ts";
import { choice, UNKNOWN } from "./value.ts";

/** The columns that a `select`, a `values` list or a `returning` clause gives. */
export function outputOf(node: Node | undefined, outer: Scope): Relation {
  if (node && "SelectStmt" in node) return select(node.SelectStmt, outer);
  const statement =
    as("InsertStmt", node) ??
    as("UpdateStmt", node) ??
    as("DeleteStmt", node) ??
    as("MergeStmt", node);
  if (!statement) return UNKNOWN_RELATION;
  const merged = as("MergeStmt", node)?.sourceRelation;
  const scope = withCtes(statement.withClause, outer);
  const target = sourceOf(tableRelation(statement.relation as RangeVar, scope));
  const joined = as("UpdateStmt", node)?.fromClause ?? as("DeleteStmt", node)?.usingClause;
  const others = fromClause(merged ? [merged] : joined, scope);
  // This is the order in which `returning *` lists them.
  const sources = merged ? [...others, target] : [target, ...others];
  return targetList(statement.returningClause?.exprs, within(scope, sources));
}

/** The scope after a `with` clause. `visit` is given each of its queries, and that query's scope. */
export function withCtes(
  clause: WithClause | undefined,
  outer: Scope,
  visit?: (query: Node | undefined, scope: Scope) => void,
): Scope {
  if (!clause) return outer;
  const ctes = new Map(outer.ctes);
  const queries = (clause.ctes ?? []).map((node) => {
    const { ctename = "", ctequery, aliascolnames } = as("CommonTableExpr", node) ?? {};
    const scope = { ...outer, ctes: clause.recursive ? ctes : new Map(ctes) };
    let relation: Relation | undefined;
    ctes.set(ctename, () => {
      relation ??= renamed(outputOf(ctequery, blindTo(ctename, scope, clause)), aliascolnames);
      return relation;
    });
    return { ctequery, scope };
  });
  for (const { ctequery, scope } of queries) visit?.(ctequery, scope);
  return { ...outer, ctes };
}

// Each round of a recursion may add decimals, so nothing is known of the round before.
function blindTo(name: string, scope: Scope, { recursive }: WithClause): Scope {
  return recursive
    ? { ...scope, ctes: new Map(scope.ctes).set(name, () => UNKNOWN_RELATION) }
    : scope;
}

function select(query: SelectStmt, outer: Scope): Relation {
  const scope = withCtes(query.withClause, outer);
  if (query.larg && query.rarg) {
    return stacked([select(query.larg, scope), select(query.rarg, scope)]);
  }
  if (query.valuesLists) return stacked(query.valuesLists.map((row) => rowOf(items(row), scope)));
  return targetList(query.targetList, within(scope, fromClause(query.fromClause, scope)));
}

/** One row of `values`. */
export function rowOf(nodes: readonly Node[], scope: Scope): Relation {
  return sideBySide(nodes.map((node, index) => expand(node, `column${index + 1}`, scope)));
}

function stacked(parts: readonly Relation[]): Relation {
  const [first = UNKNOWN_RELATION] = parts;
  const at = (index: number) => () => choice(parts.map((part) => columnAt(part, index)));
  if (first.others) return { columns: [], others: UNKNOWN };
  return { columns: first.columns.map(({ name }, index) => output(name, at(index))) };
}

function targetList(targets: readonly Node[] = [], scope: Scope): Relation {
  return sideBySide(
    targets.map((target) => {
      const { name, val } = as("ResTarget", target) ?? {};
      return expand(val, name ?? impliedName(val), scope);
    }),
  );
}

/** The one column that an expression gives, or the many of a star. */
function expand(node: Node | undefined, name: string | undefined, scope: Scope): Relation {
  const path = as("ColumnRef", node)?.fields ?? as("A_Indirection", node)?.indirection;
  if (!as("A_Star", path?.at(-1))) return { columns: [output(name, () => evaluate(node, scope))] };
  const row = as("A_Indirection", node)?.arg;
  if (row) return { columns: [], others: { ...UNKNOWN, loss: evaluate(row, scope).loss } };
  const qualifier = names(path).slice(0, -1);
  if (qualifier.length === 0) return scope.sources[0]?.all ?? UNKNOWN_RELATION;
  const [relation, rival] = relationsNamed(qualifier, scope);
  return relation && !rival ? relation : UNKNOWN_RELATION;
}

function impliedName(node: Node | undefined): string | undefined {
  if (!node) return undefined;
  if ("ColumnRef" in node) return names(node.ColumnRef.fields).at(-1);
  if ("FuncCall" in node) return names(node.FuncCall.funcname).at(-1);
  if ("TypeCast" in node) return impliedName(node.TypeCast.arg);
  return "CoalesceExpr" in node ? "coalesce" : undefined;
}
