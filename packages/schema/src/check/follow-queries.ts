// Views, functions and tables that are made from a query. They matter to the writes that read them.
import { attempt } from "@pgfixed/core/internal";
import type { DescribedQuery } from "@pgfixed/guard/internal";
import type { CreateFunctionStmt, IntoClause, Node, RangeVar } from "libpg-query";
import { boundFor, queryResult } from "./engine.ts";
import type { Replay } from "./replay.ts";
import { nameParts, relationName } from "./syntax.ts";
import { resolveType, typeFromEngine } from "./type-name.ts";

/** Follows `create view` and `create materialized view`. */
export function createView(
  replay: Replay,
  relation: RangeVar | undefined,
  query: Node | undefined,
  names: readonly Node[] | undefined,
): void {
  const { model } = replay;
  const name = model.qualify(relationName(relation));
  const view = resultOf(replay, query, names);
  model.removeView(name);
  // A view that may not have been made is left unknown.
  if (view && !replay.perhaps) model.addView(name, view);
}

/** Follows `create table … as` and `select … into`. */
export function createTableAs(
  replay: Replay,
  into: IntoClause | undefined,
  query: Node | undefined,
  ifNew = false,
): void {
  const { model } = replay;
  const name = model.qualify(relationName(into?.rel));
  if (model.findTable(name) && (ifNew || name[0] !== "pg_temp")) return;
  const result = resultOf(replay, query, into?.colNames);
  const table = model.addTable(name, result?.partial ?? true);
  table.derived = true;
  for (const { name, description } of result?.columns ?? []) {
    const filled = { unseen: "an earlier statement fills it", bound: boundFor(description) };
    const type = typeFromEngine(description.type);
    table.columns.set(name, { type, contents: into?.skipData && type ? {} : filled });
  }
}

/** Follows `create function`, whose result Postgres does not hold to a precision written there. */
export function createFunction(
  { model }: Replay,
  { funcname, returnType }: CreateFunctionStmt,
): void {
  const type = resolveType({ ...returnType, typmods: [] }, model.findDomain);
  model.addFunction(model.qualify(nameParts(funcname)), type);
}

// The engine refuses a query that is past its limits, which leaves the result unknown.
function resultOf(
  { model }: Replay,
  query: Node | undefined,
  names: readonly Node[] | undefined,
): DescribedQuery | undefined {
  if (!query) return undefined;
  const star = { ResTarget: { val: { ColumnRef: { fields: [{ A_Star: {} }] } } } };
  const alias = { aliasname: "query", colnames: [...(names ?? [])] };
  const fromClause = [{ RangeSubselect: { subquery: query, alias } }];
  const renamed = names &&
    "SelectStmt" in query && { SelectStmt: { targetList: [star], fromClause } };
  return attempt(() => queryResult(model, renamed || query)).value;
}
