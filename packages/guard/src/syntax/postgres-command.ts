// libpg-query's tree of a statement, as the engine's.
import type * as pg from "libpg-query";
import type { Node } from "libpg-query";
import {
  type Alias,
  type Assignment,
  type ColumnDefinition,
  type Command,
  type Expression,
  type MergeAction,
  NOWHERE,
  type Output,
  type Place,
  type Query,
  type Source,
  type TableReference,
  type With,
} from "./nodes.ts";
import { expressionOfNode, typeOfNode } from "./postgres-expression.ts";
import { as, items, names } from "./postgres-tree.ts";

/** An expression that Postgres's parser read. */
export function expressionOf(node: Node | undefined): Expression {
  return expressionOfNode(node, queryOf);
}

/** A statement that Postgres's parser read. */
export function commandOf(node: Node | undefined): Command {
  if (!node) return { kind: "other" };
  if (/^(?:Select|Insert|Update|Delete|Merge)Stmt$/.test(Object.keys(node)[0] ?? ""))
    return queryOf(node);
  if ("CopyStmt" in node) return commandOf(node.CopyStmt.query);
  if ("ExecuteStmt" in node) {
    return {
      kind: "execute",
      name: node.ExecuteStmt.name ?? "",
      args: all(node.ExecuteStmt.params),
    };
  }
  if ("PrepareStmt" in node) {
    const { name = "", argtypes = [], query } = node.PrepareStmt;
    const types = argtypes.map((type) => typeOfNode(as("TypeName", type)));
    return { kind: "prepare", name, types, query: queryOf(query) };
  }
  if ("CreateTableAsStmt" in node && node.CreateTableAsStmt.objtype === "OBJECT_TABLE") {
    const { into, query } = node.CreateTableAsStmt;
    return { kind: "create-table", name: tableOf(into?.rel).name, command: commandOf(query) };
  }
  const explain = as("ExplainStmt", node);
  const runs = explain?.options?.some((option) => {
    const { defname, arg } = as("DefElem", option) ?? {};
    return defname === "analyze" && !/^(false|off)$/i.test(as("String", arg)?.sval ?? "");
  });
  return commandOf(runs ? explain?.query : undefined);
}

function all(nodes: readonly (Node | undefined)[] = []): Expression[] {
  return nodes.flatMap((node) => (node ? [expressionOf(node)] : []));
}

function queryOf(node: Node | undefined): Query {
  if (!node || "SelectStmt" in node) return selectOf(as("SelectStmt", node) ?? {});
  const { relation, withClause, returningClause, whereClause } = Object.values(
    node,
  )[0] as pg.UpdateStmt;
  const renamed = (returningClause?.options ?? []).map((option) => as("ReturningOption", option));
  const version = (name: string): string =>
    renamed.find((each) => each?.option?.endsWith(name.toUpperCase()))?.value ?? name;
  const change = {
    table: tableOf(relation),
    with: withOf(withClause),
    returning: outputsOf(returningClause?.exprs),
    versions: [version("old"), version("new")],
    conditions: all([whereClause]),
    from: [],
    ...NOWHERE,
  };
  if ("UpdateStmt" in node) {
    const { targetList, fromClause = [] } = node.UpdateStmt;
    return {
      ...change,
      kind: "update",
      set: assignmentsOf(targetList),
      from: fromClause.map(sourceOf),
    };
  }
  if ("InsertStmt" in node) {
    const { cols, selectStmt, onConflictClause: conflict } = node.InsertStmt;
    return {
      ...change,
      kind: "insert",
      places: cols?.map(placeOf),
      rows: selectStmt && queryOf(selectStmt),
      onConflict: assignmentsOf(conflict?.targetList),
      conditions: all([conflict?.whereClause]),
    };
  }
  if (!("MergeStmt" in node)) {
    return {
      ...change,
      kind: "delete",
      from: (as("DeleteStmt", node)?.usingClause ?? []).map(sourceOf),
    };
  }
  const { sourceRelation, joinCondition, mergeWhenClauses = [] } = node.MergeStmt;
  const whens = mergeWhenClauses.map((when) => as("MergeWhenClause", when) ?? {});
  const actions = whens.flatMap(({ commandType, matchKind, targetList, values }): MergeAction[] => {
    if (values) return [{ kind: "insert", places: targetList?.map(placeOf), values: all(values) }];
    if (commandType !== "CMD_UPDATE") return [];
    return [
      {
        kind: "update",
        matched: matchKind === "MERGE_WHEN_MATCHED",
        set: assignmentsOf(targetList),
      },
    ];
  });
  const conditions = all([joinCondition, ...whens.map((when) => when.condition)]);
  return { ...change, kind: "merge", from: [sourceOf(sourceRelation)], actions, conditions };
}

function selectOf(query: pg.SelectStmt): Query {
  const { distinctClause = [], sortClause = [], larg, rarg, valuesLists, intoClause } = query;
  const distinct = distinctClause.filter((node) => Object.keys(node).length > 0);
  const conditions = all([
    ...[...distinct, query.whereClause, query.havingClause],
    ...[...sortClause, query.limitCount, query.limitOffset],
  ]);
  const shared = { with: withOf(query.withClause), conditions, ...NOWHERE };
  if (larg && rarg) return { ...shared, kind: "union", arms: [selectOf(larg), selectOf(rarg)] };
  if (valuesLists)
    return { ...shared, kind: "values", rows: valuesLists.map((row) => all(items(row))) };
  return {
    ...shared,
    kind: "select",
    outputs: outputsOf(query.targetList),
    from: (query.fromClause ?? []).map(sourceOf),
    groups: all(query.groupClause),
    into: intoClause && tableOf(intoClause.rel).name,
  };
}

function withOf(clause: pg.WithClause | undefined): With | undefined {
  const queries = clause?.ctes?.map((node) => {
    const { ctename = "", aliascolnames, ctequery } = as("CommonTableExpr", node) ?? {};
    return { name: ctename, columns: names(aliascolnames), query: queryOf(ctequery) };
  });
  return queries && { recursive: clause?.recursive ?? false, queries };
}

function outputsOf(targets: readonly Node[] = []): Output[] {
  return targets.map((node) => {
    const { name, val } = as("ResTarget", node) ?? {};
    return { value: expressionOf(val), alias: name, ...NOWHERE };
  });
}

function placeOf(node: Node): Place {
  const { name = "", indirection = [] } = as("ResTarget", node) ?? {};
  const last = as("A_Indices", indirection.at(-1));
  return {
    column: name,
    fields: names(indirection).filter(Boolean),
    element: !!last && !last.is_slice,
  };
}

// `(a, b) = x` comes as one assignment for each column, all with the same source.
function assignmentsOf(targets: readonly Node[] = []): Assignment[] {
  return targets.flatMap((node, index) => {
    const { val } = as("ResTarget", node) ?? {};
    const { source, colno = 1, ncolumns = 1 } = as("MultiAssignRef", val) ?? {};
    if (colno > 1) return [];
    const places = targets.slice(index, index + ncolumns).map(placeOf);
    return [{ places, value: expressionOf(source ?? val), row: source !== undefined }];
  });
}

function tableOf({ schemaname, relname = "", alias }: pg.RangeVar = {}): TableReference {
  return { kind: "table", name: { schema: schemaname, name: relname }, alias: aliasOf(alias) };
}

function aliasOf(alias: pg.Alias | undefined): Alias | undefined {
  return alias && { name: alias.aliasname, columns: names(alias.colnames) };
}

function definitionsOf(nodes: readonly Node[]): ColumnDefinition[] {
  return nodes.flatMap((node) => {
    const json = as("JsonTableColumn", node);
    if (json?.columns) return definitionsOf(json.columns);
    const { colname = json?.name ?? "", typeName = json?.typeName } =
      as("ColumnDef", node) ?? as("RangeTableFuncCol", node) ?? {};
    // `for ordinality` names no type.
    const counter = { names: ["pg_catalog", "int4"].map((sval) => ({ String: { sval } })) };
    return [{ name: colname, type: typeOfNode(typeName ?? counter) }];
  });
}

function sourceOf(node: Node | undefined): Source {
  if (!node || "RangeVar" in node) return tableOf(as("RangeVar", node));
  if ("RangeTableSample" in node) return sourceOf(node.RangeTableSample.relation);
  const alias = aliasOf((Object.values(node)[0] as pg.RangeSubselect).alias);
  if ("RangeSubselect" in node) {
    const { subquery, lateral = false } = node.RangeSubselect;
    return { kind: "derived", query: queryOf(subquery), lateral, alias };
  }
  if ("JoinExpr" in node) {
    const { larg, rarg, isNatural, usingClause, join_using_alias, quals } = node.JoinExpr;
    const using = isNatural ? "natural" : names(usingClause);
    const sides = { left: sourceOf(larg), right: sourceOf(rarg) };
    return {
      kind: "join",
      ...sides,
      using,
      usingAlias: join_using_alias?.aliasname,
      conditions: all([quals]),
      alias,
    };
  }
  if ("RangeFunction" in node) {
    const { functions = [], coldeflist, ordinality = false } = node.RangeFunction;
    const calls = functions.map(items).map(([call, own]) => {
      const declared = coldeflist ?? as("List", own)?.items;
      return { call: expressionOf(call), columns: declared && definitionsOf(declared) };
    });
    return { kind: "functions", calls, ordinality, alias };
  }
  const name = { schema: undefined, name: "JsonTable" in node ? "json_table" : "xmltable" };
  const columns = definitionsOf(
    (as("JsonTable", node) ?? as("RangeTableFunc", node))?.columns ?? [],
  );
  const call = { kind: "call", name, args: [], conditions: [], ...NOWHERE } as const;
  return { kind: "functions", calls: [{ call, columns }], ordinality: false, alias };
}
