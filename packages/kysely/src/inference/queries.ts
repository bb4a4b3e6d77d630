import { type QualifiedName, readSource } from "@pgfixed/guard/internal";
import type { AliasNode, SelectionNode, WithNode } from "kysely";
import type { Table } from "../column-map.ts";
import { compiled } from "../tree/compiled.ts";
import { markOf, restore } from "../tree/marks.ts";
import { isQuery, known, type Node, pathOf, type Query } from "../tree/nodes.ts";
import { shapeOf } from "./expressions.ts";
import { findNamed } from "./names.ts";
import { restOf, type Scope, type Source, sourceNamed } from "./scope.ts";
import { eitherRow, type Field, type Row, shapesOf, UNKNOWN, UNMAPPED_COLUMN } from "./shape.ts";
import { builtQuery, sketchOf } from "./sketch.ts";

const UNKNOWN_ROW: Row = { fields: [], rest: UNKNOWN };
const UNMAPPED_ROW: Row = { fields: [], rest: UNMAPPED_COLUMN };

/** What the names in `query` mean. */
export function scopeOf(query: Query, outer: Scope): Scope {
  const written = writtenBy(query);
  // The actions of a MERGE have no table of their own, and its INSERT cannot see the target.
  if (!written && query.kind === "UpdateQueryNode") return outer;
  if (!written && query.kind === "InsertQueryNode") {
    return { ...outer, sources: outer.sources.slice(0, -1) };
  }

  const parts = new Map<Node, Scope>();
  const base = withCtes(
    query.with,
    { ...outer, outer, sources: [], target: undefined, parts },
    parts,
  );
  const sources: Source[] = [];
  const target = written && targetOf(written, base);
  if (target && query.kind !== "MergeQueryNode") sources.push(target.source);
  for (const [node, lateral] of readBy(query)) {
    const scope = lateral ? { ...base, sources: [...sources] } : base;
    parts.set(node, scope);
    sources.push(sourceOf(node, scope));
  }
  if (target && query.kind === "MergeQueryNode") sources.push(target.source);

  const scope = { ...base, sources, target: target?.table };
  if (query.kind === "SelectQueryNode") {
    for (const operation of query.setOperations ?? []) parts.set(operation, base);
  }
  return scope;
}

/** The columns that a query, a table or raw SQL gives. */
export function rowOf(node: Node, scope: Scope): Row {
  if (isQuery(node)) return outputOf(node, scopeOf(node, scope));
  const self = known(node);
  if (self.kind === "ParensNode") return rowOf(self.node, scope);
  if (self.kind === "TableNode") return tableRow(pathOf(self), scope);
  const sketch = sketchOf(node);
  const source = readSource(sketch.sql);
  if (source?.kind === "table") return tableRow(pathTo(source.name), scope);
  const built = source?.kind === "derived" && builtQuery(sketch, source.query);
  if (built) return rowOf(built, scope);
  return { ...UNKNOWN_ROW, opaque: scope.map?.isNamedIn(compiled(node).sql) };
}

/** The columns that `query` gives, in its own scope. */
export function outputOf(query: Query, scope: Scope): Row {
  const row = joined(selectionsOf(query).map(({ selection }) => selected(selection, scope)));
  if (query.kind !== "SelectQueryNode") return row;
  const others = (query.setOperations ?? []).map((operation) =>
    rowOf(operation.expression, scope.parts?.get(operation) ?? scope),
  );
  return others.reduce(eitherRow, row);
}

export function selectionsOf(query: Query): readonly SelectionNode[] {
  const all = query.kind === "SelectQueryNode" ? query.selections : query.returning?.selections;
  return (all ?? []).filter(({ selection }) => markOf(selection)?.note !== "label");
}

function isStar(node: Node): boolean {
  const self = known(node);
  return (self.kind === "ReferenceNode" ? self.column : self).kind === "SelectAllNode";
}

function selected(selection: Node, scope: Scope): Row {
  const self = known(restore(selection));
  if (isStar(self)) {
    const table = self.kind === "ReferenceNode" && self.table?.table.identifier.name;
    if (table) return sourceNamed(table, scope)?.row ?? UNKNOWN_ROW;
    return joined(scope.sources.map((source) => source.row));
  }
  const name = self.kind === "AliasNode" ? aliasOf(self).name : (pathOf(self).at(-1) ?? "");
  return {
    fields: [{ name, shape: shapeOf(self.kind === "AliasNode" ? self.node : self, scope) }],
  };
}

function joined(rows: readonly Row[]): Row {
  if (rows.length === 1) return rows[0] as Row;
  const rests = rows.flatMap((row) => row.rest ?? []);
  return {
    fields: rows.flatMap((row) => row.fields),
    rest: rests.length ? restOf(rests) : undefined,
    opaque: rows.some((row) => row.opaque),
  };
}

function withCtes(clause: WithNode | undefined, scope: Scope, parts: Map<Node, Scope>): Scope {
  if (!clause) return scope;
  const named = clause.expressions.map((cte) => ({
    cte,
    name: cte.name.table.table.identifier.name,
  }));
  // A recursive CTE is in scope before its columns are known.
  const pending = clause.recursive ? named.map(({ name }) => ({ name, row: UNKNOWN_ROW })) : [];
  let ctes = [...scope.ctes, ...pending];
  for (const { cte, name } of named) {
    const inner = { ...scope, ctes };
    parts.set(cte, inner);
    const columns = cte.name.columns?.flatMap(pathOf);
    ctes = [...ctes, { name, row: renamed(rowOf(cte.expression, inner), columns) }];
  }
  return { ...scope, ctes };
}

function writtenBy(query: Query): Node | undefined {
  if (query.kind === "UpdateQueryNode") return query.table;
  return query.kind === "InsertQueryNode" || query.kind === "MergeQueryNode"
    ? query.into
    : undefined;
}

/** Each table that `query` reads, and whether it can see those before it. */
function readBy(query: Query): (readonly [Node, boolean])[] {
  if (query.kind === "InsertQueryNode") return [];
  if (query.kind === "MergeQueryNode") return query.using ? [[query.using.table, false]] : [];
  const using = query.kind === "DeleteQueryNode" ? (query.using?.tables ?? []) : [];
  return [
    ...[...(query.from?.froms ?? []), ...using].map((node) => [node, false] as const),
    ...(query.joins ?? []).map(
      (join) => [join.table, join.joinType.startsWith("Lateral")] as const,
    ),
  ];
}

// A CTE cannot be written, so it never hides the target.
function targetOf(node: Node, scope: Scope): { source: Source; table: Table | undefined } {
  const self = known(node);
  const named = self.kind === "AliasNode" ? self.node : self;
  const source = named.kind === "TableNode" ? undefined : readSource(compiled(named).sql);
  const path = source?.kind === "table" ? pathTo(source.name) : pathOf(named);
  const table = scope.map?.find(path);
  const name = self.kind === "AliasNode" ? aliasOf(self).name : (path.at(-1) ?? "");
  return { source: { name, row: table ?? UNMAPPED_ROW }, table };
}

function sourceOf(node: Node, scope: Scope): Source {
  const self = known(node);
  if (self.kind !== "AliasNode")
    return { name: pathOf(self).at(-1) ?? "", row: rowOf(self, scope) };
  const { name, columns } = aliasOf(self);
  return { name, row: renamed(rowOf(self.node, scope), columns) };
}

function tableRow(path: readonly string[], scope: Scope): Row {
  const cte = path.length === 1 ? findNamed(scope.ctes, path[0] as string) : undefined;
  if (cte && cte.name === path[0]) return cte.row;
  return scope.map?.find(path) ?? cte?.row ?? UNMAPPED_ROW;
}

// An alias may be raw, with column names: sql`t(a, b)`.
function aliasOf({ alias }: AliasNode): { name: string; columns?: readonly string[] | undefined } {
  const self = known(alias);
  if (self.kind === "IdentifierNode") return self;
  const { name = "", columns = [] } = readSource(`source as ${compiled(alias).sql}`)?.alias ?? {};
  return { name, columns: columns.length > 0 ? columns : undefined };
}

function pathTo({ schema, name }: QualifiedName): string[] {
  return schema === undefined ? [name] : [schema, name];
}

function renamed(row: Row, names: readonly string[] | undefined): Row {
  if (!names) return row;
  // The map does not have a table's columns in order, so none of them can be placed.
  if (row.rest) return { fields: names.map((name) => unplaced(name, row)), rest: UNKNOWN };
  return { fields: row.fields.map(({ name, shape }, at) => ({ name: names[at] ?? name, shape })) };
}

function unplaced(name: string, row: Row): Field {
  return { name, shape: restOf([UNKNOWN, ...shapesOf(row)]) };
}
