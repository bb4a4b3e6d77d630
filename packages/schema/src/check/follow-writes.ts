import type {
  A_Expr,
  InsertStmt,
  MergeStmt,
  MergeWhenClause,
  Node,
  RangeVar,
  ResTarget,
  UpdateStmt,
  WithClause,
} from "libpg-query";
import { convert, requireFit, type Target, targetOf } from "./assignment.ts";
import { columnsIn } from "./change.ts";
import { QueryScope, UNKNOWN } from "./decimals.ts";
import type { Replay } from "./replay.ts";
import type { Contents, ModelColumn, ModelTable } from "./schema-model.ts";
import {
  columnName,
  descendants,
  isNullOrZero,
  nameParts,
  relationName,
  sameSyntax,
} from "./syntax.ts";

const WRITTEN = "an earlier statement writes to it";

/** Follows what a statement puts into tables, or takes out of them all at once. */
export function followWrites(replay: Replay, node: Node): void {
  if ("TruncateStmt" in node) {
    for (const relation of descendants<RangeVar>(node, "RangeVar")) {
      const table = find(replay, relation);
      for (const [name, column] of table?.columns ?? []) {
        replay.discard(table as ModelTable, name);
        if (!replay.perhaps) column.contents = {};
      }
    }
  }
  // The body of a rule or a function does not run when it is defined.
  if (!/^(Insert|Update|Delete|Merge|Copy|Select|Explain)Stmt$/.test(Object.keys(node).join()))
    return;
  const [{ withClause }] = Object.values(node) as [{ withClause?: WithClause }];
  const scope = new QueryScope(replay.model).with(withClause);
  // A write may stand inside the statement's `with`, and have a `with` of its own.
  const within = (own: WithClause | undefined): QueryScope =>
    own === withClause ? scope : scope.with(own);
  for (const each of descendants<InsertStmt>(node, "InsertStmt"))
    insert(replay, within(each.withClause), each);
  for (const each of descendants<MergeStmt>(node, "MergeStmt"))
    merge(replay, within(each.withClause), each);
  for (const { relation } of descendants<{ relation?: RangeVar }>(node, "CopyStmt"))
    markWritten(relation && find(replay, relation), WRITTEN);
  for (const each of descendants<UpdateStmt>(node, "UpdateStmt"))
    update(replay, within(each.withClause), each);
}

/** Notes that a table has rows which cannot be counted. */
export function markWritten(table: ModelTable | undefined, unseen: string): void {
  for (const column of table?.columns.values() ?? []) column.contents = written(column, unseen);
}

function written({ contents }: ModelColumn, unseen: string): Contents {
  return { source: contents.source, unseen: contents.unseen ?? unseen };
}

function find({ model }: Replay, relation: RangeVar | undefined): ModelTable | undefined {
  return model.findTable(relationName(relation));
}

function assignments(list: readonly Node[] = []): ResTarget[] {
  return list.flatMap((node) => ("ResTarget" in node ? node.ResTarget : []));
}

// The columns that an insert lists, or else all of them, where their order is known.
function filled(replay: Replay, relation: RangeVar | undefined, listed?: Node[]): Target[] {
  const table = find(replay, relation);
  const all = table && !table.partial ? [...table.columns.keys()] : [];
  const names = listed ? assignments(listed).map(({ name = "" }) => name) : all;
  return names.map((name) => targetOf(replay, relation, name));
}

function insert(replay: Replay, scope: QueryScope, statement: InsertStmt): void {
  const { relation = {}, cols, selectStmt, onConflictClause } = statement;
  const row = selectStmt ? scope.rowOf(selectStmt) : [];
  const { source, expressions } =
    (!onConflictClause && wholeTable(replay, scope, selectStmt)) || {};
  const copies = new Map<ModelColumn, Contents>();
  for (const [index, target] of filled(replay, relation, cols).slice(0, row?.length).entries()) {
    const { column } = target;
    const [read = ""] = columnsIn(expressions?.[index]);
    const input = source?.columns.get(read);
    const copy = convert(replay, "insert", target, expressions?.[index], [read, input, input]);
    if (!copy) requireFit(replay, target, row?.[index]?.[1] ?? UNKNOWN);
    else if (column && !column.contents.source && !column.contents.unseen) copies.set(column, copy);
  }
  const excluded = { RangeVar: { ...relation, alias: { aliasname: "excluded" } } };
  const onConflict = scope.from([{ RangeVar: relation }, excluded]);
  for (const { name = "", val } of assignments(onConflictClause?.targetList))
    requireFit(replay, targetOf(replay, relation, name), onConflict.formula(val));

  markWritten(find(replay, relation), WRITTEN);
  for (const [column, contents] of copies) column.contents = contents;
}

// The table and the expressions of a query that gives one row for each row of one table.
function wholeTable(
  replay: Replay,
  scope: QueryScope,
  query: Node | undefined,
): { source?: ModelTable; expressions?: (Node | undefined)[] } | undefined {
  if (!query || !("SelectStmt" in query)) return undefined;
  const { fromClause = [], targetList, sortClause, limitOption, op, ...more } = query.SelectStmt;
  const [only, ...others] = fromClause;
  if (!only || !("RangeVar" in only) || others.length + Object.keys(more).length > 0)
    return undefined;
  const { inh, alias } = only.RangeVar;
  const source = find(replay, only.RangeVar);
  if (!source || source.partial || !inh || alias?.colnames || scope.shadows(only.RangeVar))
    return undefined;
  const all = [...source.columns.keys()].map((sval) => ({
    ColumnRef: { fields: [{ String: { sval } }] },
  }));
  const expressions = assignments(targetList).flatMap(({ val }): (Node | undefined)[] =>
    columnName(val) === "*" ? all : [val],
  );
  return { source, expressions };
}

function merge(replay: Replay, outer: QueryScope, statement: MergeStmt): void {
  const { relation = {}, sourceRelation, mergeWhenClauses } = statement;
  const scope = outer.from([{ RangeVar: relation }, sourceRelation]);
  for (const when of descendants<MergeWhenClause>(mergeWhenClauses, "MergeWhenClause")) {
    const values = when.values ?? assignments(when.targetList).map(({ val }) => val);
    const targets = filled(replay, relation, when.targetList).slice(0, values.length);
    for (const [index, target] of targets.entries())
      requireFit(replay, target, scope.formula(values[index]));
  }
  markWritten(find(replay, relation), WRITTEN);
}

function update(replay: Replay, outer: QueryScope, statement: UpdateStmt): void {
  const { relation = {}, targetList, fromClause, whereClause } = statement;
  const table = find(replay, relation);
  const scope = outer.from([{ RangeVar: relation }, ...(fromClause ?? [])]);
  // Every assignment reads the row as it was before the statement.
  const before = new Map(
    [...(table?.columns ?? [])].map(([name, column]) => [name, { ...column }]),
  );
  for (const { name = "", val } of assignments(targetList)) {
    if (isNullOrZero(val)) continue;
    const target = targetOf(replay, relation, name);
    const { column } = target;
    const [read = ""] = columnsIn(val);
    const converted =
      column && !fromClause && reachesAll(whereClause, name, val, column)
        ? convert(replay, "update", target, val, [read, before.get(read), table?.columns.get(read)])
        : undefined;
    if (!converted) requireFit(replay, target, scope.formula(val));
    if (column) column.contents = converted ?? written(column, WRITTEN);
  }
}

// Whether a condition leaves out only rows that the assignment would not change.
function reachesAll(
  where: Node | undefined,
  name: string,
  value: Node | undefined,
  { contents }: ModelColumn,
): boolean {
  if (!where) return true;
  const empty = !contents.source && !contents.unseen;
  if ("NullTest" in where) {
    const tested = columnName(where.NullTest.arg);
    if (where.NullTest.nulltesttype === "IS_NULL") return tested === name && empty;
    return tested === columnsIn(value)[0] && (tested === name || empty);
  }
  const { kind, name: operator, lexpr, rexpr }: A_Expr = "A_Expr" in where ? where.A_Expr : {};
  const differs =
    kind === "AEXPR_DISTINCT" ||
    (`${nameParts(operator)}` === "<>" && columnsIn(value)[0] === name);
  return differs && columnName(lexpr) === name && sameSyntax(rexpr, value);
}
