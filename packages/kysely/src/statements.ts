import type { RawNode } from "kysely";
import { outputOf, scopeOf, selectionsOf } from "./inference/queries.ts";
import type { Scope } from "./inference/scope.ts";
import type { Row } from "./inference/shape.ts";
import { rawOutput } from "./reads/raw-results.ts";
import { rewrite, rewriteQuery } from "./rewrite.ts";
import { isQuery, type Node, pathOf, type Query, raw } from "./tree/nodes.ts";
import { encodeRows, isBoundRows } from "./writes/bound-values.ts";

/** A statement that has been through `rewrite`, and the columns that it gives. */
export interface Prepared {
  readonly statement: Node;
  readonly row?: Row | undefined;
}

/** Does to a whole statement all that comes before the engine. */
export function prepare(node: Node, scope: Scope): Prepared {
  if (isQuery(node)) return plainInsert(node, scope) ?? prepareBuilt(node, scope);
  if (node.kind !== "RawNode") return { statement: rewrite(node, scope) };
  const { row, stores } = rawOutput(node as RawNode, scope);
  const rewritten = rewrite(node, { ...scope, stored: stores && !holdsJson(row) });
  // Kysely wants back the kind of node that it gave.
  const statement = rewritten.kind === "RawNode" ? rewritten : raw(rewritten);
  return { statement, row: row.fields.length > 0 ? row : undefined };
}

/** An insert of bound values and nothing else needs no walk of its tree. */
function plainInsert(query: Query, { map, trial }: Scope): Prepared | undefined {
  if (query.kind !== "InsertQueryNode" || trial) return undefined;
  const { into, values, with: ctes, returning, onConflict, endModifiers } = query;
  if (ctes || returning || onConflict || endModifiers) return undefined;
  const table = into?.kind === "TableNode" && map?.find(pathOf(into));
  if (!table || !values || !isBoundRows(values)) return undefined;
  return { statement: { ...query, values: encodeRows(query, values, table) } as Node };
}

function prepareBuilt(query: Query, outer: Scope): Prepared {
  const scope = scopeOf(query, outer);
  const row = selectionsOf(query).length > 0 ? outputOf(query, scope) : undefined;
  // In a write, the JSON of a CTE or a subquery is for the database, unless some is returned.
  const reads = query.with || "from" in query || "using" in query;
  const stored = Boolean(reads) && hasWrite(query) && !(row && holdsJson(row));
  const statement = rewriteQuery(query, stored ? scopeOf(query, { ...outer, stored }) : scope);
  return { statement, row };
}

function hasWrite(node: Node): boolean {
  if (!isQuery(node)) return false;
  return (
    node.kind !== "SelectQueryNode" ||
    node.with?.expressions.some((cte) => hasWrite(cte.expression)) === true
  );
}

function holdsJson({ fields }: Row): boolean {
  return fields.some(({ shape }) => shape.json);
}
