// The columns that a `select`, a `values` list, a union or a `returning` clause gives.
import {
  descendants,
  type Expression,
  type Output,
  type Query,
  type QueryOf,
  type With,
} from "../syntax/nodes.ts";
import { choice } from "./choice.ts";
import { fromClause, tableRelation } from "./from-clause.ts";
import { recursiveRelation } from "./recursion.ts";
import {
  anyOf,
  column,
  columnAt,
  isGap,
  reachOf,
  relationsNamed,
  renamed,
  sideBySide,
  UNKNOWN_RELATION,
  within,
} from "./relations.ts";
import { field } from "./rows.ts";
import type { Relation, Scope } from "./scope.ts";
import { memoized, NULL } from "./value.ts";

export function relationOf(query: Query, outer: Scope): Relation {
  const scope = withCtes(query.with, outer);
  switch (query.kind) {
    case "select":
      return outputsOf(query.outputs, within(scope, fromClause(query.from, scope)), query);
    case "values":
      return stacked(
        query.rows.map((row) => rowOf(row, scope)),
        scope,
      );
    case "union":
      return stacked(
        query.arms.map((arm) => scope.relation(arm, scope)),
        scope,
      );
  }
  const target = tableRelation(query.table, scope);
  const others = fromClause(query.from, scope);
  const versions = query.versions.map((name) => ({ ...target, name }));
  const before = { ...scope, levels: [{ all: { columns: [] }, named: versions }, ...scope.levels] };
  // This is the order in which `returning *` lists them.
  const sources =
    query.kind === "merge" ? [...others, reachOf(target)] : [reachOf(target), ...others];
  return outputsOf(query.returning, within(before, sources));
}

/** The scope after a `with` clause. `visit` is given each of its queries, and that query's scope. */
export function withCtes(
  clause: With | undefined,
  outer: Scope,
  visit?: (query: Query, scope: Scope) => void,
): Scope {
  if (!clause) return outer;
  const { recursive, queries } = clause;
  const places = new Map(queries.map(({ name }, index) => [name, index]));
  const scopeAt = (end: number): Scope => ({
    ...outer,
    cte(name) {
      const index = places.get(name) ?? queries.length;
      return index < (recursive ? queries.length : end) ? relations[index]?.() : outer.cte(name);
    },
  });
  const relations = queries.map(({ name, columns, query }, index) => {
    const work = (scope: Scope): Relation => renamed(scope.relation(query, scope), columns);
    const scope = scopeAt(index);
    return memoized(() =>
      recursive && query.kind === "union"
        ? recursiveRelation(name, query, columns, scope)
        : work(scope),
    );
  });
  for (const [index, { query }] of queries.entries()) visit?.(query, scopeAt(index));
  return scopeAt(queries.length);
}

/** One row of `values`. */
export function rowOf(nodes: readonly Expression[], scope: Scope): Relation {
  return sideBySide(nodes.map((node, index) => expand(node, `column${index + 1}`, scope)));
}

function stacked(parts: readonly Relation[], scope: Scope): Relation {
  const [{ columns } = UNKNOWN_RELATION] = parts;
  if (columns.some(isGap))
    return { columns: [{ any: memoized(() => anyOf(sideBySide(parts).columns)) }] };
  // The NULL makes text of a lone parameter, as Postgres does.
  const at = (index: number) => () =>
    choice("each", [...parts.map((part) => columnAt(part, index)), NULL], scope);
  return { columns: columns.map((item, index) => column(isGap(item) ? "" : item.name, at(index))) };
}

function outputsOf(outputs: readonly Output[], scope: Scope, select?: QueryOf<"select">): Relation {
  return sideBySide(
    outputs.map((output) => {
      const name = output.alias ?? impliedName(output.value) ?? weakName(output.value);
      return expand(output.value, name, scope, () =>
        keep(output, name, scope, select?.groups ?? []),
      );
    }),
  );
}

/** The one column that an expression gives, or the many of a star. */
function expand(node: Expression, name: string, scope: Scope, onUse?: () => void): Relation {
  if (node.kind !== "star") {
    const bare = node.kind === "parameter" || node.kind === "string" || node.kind === "null";
    const value = memoized(() => {
      onUse?.();
      return scope.evaluate(node, scope);
    });
    return { columns: [{ name, value, constant: bare ? node : undefined }] };
  }
  if (node.row) {
    const row = scope.evaluate(node.row, scope);
    const fields = row.type?.fields && scope.catalog.table(row.type.fields)?.columns;
    const any = () => field(row, "", scope);
    return {
      columns: fields?.map((each) => column(each.name, () => field(row, each.name, scope))) ?? [
        { any },
      ],
    };
  }
  const [relation = UNKNOWN_RELATION, rival] =
    node.path.length > 0 ? relationsNamed(node.path, scope) : [scope.levels[0]?.all];
  const { columns } = rival ? UNKNOWN_RELATION : relation;
  // By now such a constant has become text.
  return {
    columns: columns.map((item) => ("constant" in item ? { ...item, constant: undefined } : item)),
  };
}

/** Notes what an edit inside an output must not disturb: its name, and its match in `group by`. */
function keep(
  output: Output,
  name: string,
  { upkeep, text }: Scope,
  groups: readonly Expression[],
): void {
  if (!upkeep || output.start < 0) return;
  if (output.alias === undefined) upkeep.names.set(output, name);
  const spelling = ({ start, end }: Expression): string =>
    text.slice(start, end).replace(/\s+/g, "").toLowerCase();
  for (const group of groups) {
    if (group.kind === "column" || group.kind === "number") continue;
    for (const node of descendants(output.value)) {
      if (node.kind === group.kind && spelling(node as Expression) === spelling(group))
        upkeep.groups.set(node as Expression, group);
    }
  }
}

/** The name that Postgres gives a column with no alias. */
function impliedName(node: Expression): string | undefined {
  switch (node.kind) {
    case "column":
      return node.path.at(-1);
    case "field":
      return node.name;
    case "call":
      return node.name.name === "trim" ? "btrim" : node.name.name;
    case "cast":
    case "subscript":
      return impliedName(node.operand);
    case "case":
      return impliedName(node.results.at(-1) as Expression);
    case "array":
    case "row":
      return node.kind;
    case "subquery": {
      const [first] = node.query.kind === "select" ? node.query.outputs : [];
      return node.array ? "array" : first && (first.alias ?? impliedName(first.value));
    }
    default:
      return undefined;
  }
}

function weakName(node: Expression): string {
  if (node.kind === "cast") return node.type.name.name;
  return node.kind === "case" ? "case" : "?column?";
}
