// The engine, for a caller that has Postgres's own tree of a statement and runs none of it, as
// `pgfixed check` does. Nothing can be rewritten there, so each step is proved or is a risk.
import { numeric } from "@pgfixed/core";
import type { Node } from "libpg-query";
import { analyseWith } from "./analysis.ts";
import type { Catalog, SqlType, Table, TableColumn } from "./catalog/catalog.ts";
import { type Kind, kindOf, wholeDigits } from "./catalog/types.ts";
import { ANY_DIGITS } from "./evaluate/formula.ts";
import { columnsOf, type EvaluatedView } from "./evaluate/from-clause.ts";
import { exactly } from "./evaluate/quotients.ts";
import { isGap, reachOf, UNKNOWN_RELATION, within } from "./evaluate/relations.ts";
import { UNKNOWN, type Value } from "./evaluate/value.ts";
import type { Risk } from "./judgement.ts";
import { commandOf, expressionOf } from "./syntax/postgres-command.ts";
import { readScript } from "./syntax/script.ts";
import { assign } from "./writes/assignment.ts";
import { findWrites } from "./writes/find-writes.ts";

/** What is known of a value. A count of digits that has no limit is `Infinity`. */
export interface Description {
  readonly kind: Kind;
  /** The type that it keeps in a view or a new table, with no precision where Postgres drops that. */
  readonly type: SqlType;
  /** The most digits after the point. */
  readonly scale: number;
  /** The most digits before it. */
  readonly whole: number;
}

/** A query's result, which a catalog can give as a view. */
export interface DescribedQuery extends EvaluatedView {
  readonly columns: readonly (TableColumn & { readonly description: Description })[];
}

/** The steps of a statement's writes that are not exact. */
export function risksOf(statement: Node, catalog: Catalog): Risk[] {
  return analyseWith("", catalog, (scope, findings) =>
    findWrites(commandOf(statement), scope, findings),
  ).risks();
}

/** Describes an expression over the columns of `row`, with its risks on the way `into` a column. */
export function describeExpression(
  expression: Node,
  row: Table,
  into: TableColumn,
  catalog: Catalog,
): Description & { readonly risks: readonly Risk[] } {
  const label = into.label ?? into.name;
  let value = UNKNOWN;
  const risks = analyseWith("", catalog, (scope, { obligations }) => {
    const inner = within(scope, [reachOf(columnsOf(row, scope))]);
    value = scope.evaluate(expressionOf(expression), inner);
    if (into.numeric || into.undeclared)
      assign({ type: into, label }, () => value, scope.catalog, obligations);
    else obligations.add(exactly(value).steps, label);
  }).risks();
  return { ...described(value), risks };
}

/** Describes the columns of a query, or of its SQL. Later changes to the catalog leave them as they are. */
export function describeQuery(query: Node | string, catalog: Catalog): DescribedQuery {
  const columns: DescribedQuery["columns"][number][] = [];
  let relation = UNKNOWN_RELATION;
  analyseWith("", catalog, (scope) => {
    const command =
      typeof query === "string" ? readScript(query)?.statements[0]?.command : commandOf(query);
    if (!command || !("with" in command)) return;
    relation = scope.relation(command, { ...scope, upkeep: undefined });
    for (const item of relation.columns) {
      if (isGap(item)) continue;
      const description = described(item.value());
      columns.push({ ...description.type, name: item.name, description });
    }
  });
  return { columns, relation, partial: relation.columns.some(isGap) };
}

const BARE = numeric();
const WIDEST: Partial<Record<Kind, string>> = {
  integer: "int8",
  float: "float8",
  money: "money",
  text: "text",
  untyped: "text",
  date: "date",
  boolean: "bool",
};

function described({ kind, formula, type, array, whole = ANY_DIGITS }: Value): Description {
  const scale = formula.known ?? ANY_DIGITS;
  // `coalesce(a, b)` is noted with the type of `a`, though `b` may be wider.
  const holds =
    kind === "numeric"
      ? scale <= (type?.numeric?.scale ?? ANY_DIGITS) && type?.numeric !== undefined
      : kind !== "integer" || whole <= (wholeDigits(type ?? {}) ?? 0);
  if (type && holds && kindOf(type) === kind) {
    const { base, length, numeric, fields, bounds } = type;
    // A strict column's values are not padded to its scale.
    const strict = type.strict === false ? false : undefined;
    return { kind, scale, whole, type: { base, length, numeric, strict, fields, bounds, array } };
  }
  const widest = kind === "numeric" ? { base: "numeric", numeric: BARE } : { base: WIDEST[kind] };
  return { kind, scale, whole, type: { ...widest, array } };
}
