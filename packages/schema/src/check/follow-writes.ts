import { attempt } from "@pgfixed/core/internal";
import type {
  A_Expr,
  InsertStmt,
  MergeStmt,
  Node,
  RangeVar,
  ResTarget,
  UpdateStmt,
} from "libpg-query";
import { convert, reportRisks, type Target, targetOf } from "./assignment.ts";
import { writeRisks } from "./engine.ts";
import type { Replay } from "./replay.ts";
import type { Contents, ModelColumn, ModelTable } from "./schema-model.ts";
import {
  columnName,
  columnNode,
  columnsIn,
  descendants,
  isNullOrZero,
  nameParts,
  relationName,
  sameSyntax,
} from "./syntax.ts";

const RUNS = /^(Insert|Update|Delete|Merge|Copy|Select|Explain|CreateTableAs)Stmt$/;
const WRITTEN = "an earlier statement writes to it";

/**
 * Follows what a statement puts into tables, or takes out of them all at once. A write that converts
 * a whole column is recorded as a change, whose rows can be counted. The engine judges every other.
 */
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
  if (!RUNS.test(Object.keys(node).join())) return;
  const inserts = [...descendants<InsertStmt>(node, "InsertStmt")];
  const updates = [...descendants<UpdateStmt>(node, "UpdateStmt")];
  const merges = [...descendants<MergeStmt>(node, "MergeStmt")];
  // The engine must see the columns as they were before the statement.
  const risks = attempt(() => writeRisks(replay.model, node));
  // With a `with`, a name may not be a table's, and a column may be written twice.
  const plain = descendants(node, "CommonTableExpr").next().done === true;
  const counted = [
    ...inserts.flatMap((each) => insert(replay, each, plain)),
    ...updates.flatMap((each) => update(replay, each, plain)),
  ];
  const copies = descendants<{ relation?: RangeVar }>(node, "CopyStmt");
  for (const { relation } of [...merges, ...copies])
    markWritten(relation && find(replay, relation), WRITTEN);
  const uncounted = risks.value?.filter(({ column }) => !counted.includes(column));
  reportRisks(replay, uncounted ?? (risks.error as Error));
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

/** Gives the labels of the columns that it converts whole, as `update` does. */
function insert(replay: Replay, statement: InsertStmt, plain: boolean): string[] {
  const { relation = {}, cols, selectStmt, onConflictClause } = statement;
  const { source, expressions = [] } =
    (plain && !onConflictClause && wholeTable(replay, selectStmt)) || {};
  const copies = new Map<ModelColumn, Contents>();
  const counted: string[] = [];
  const targets = filled(replay, relation, cols).slice(0, expressions.length);
  for (const [index, target] of targets.entries()) {
    const { column, label } = target;
    const [read = ""] = columnsIn(expressions[index]);
    const input = source?.columns.get(read);
    const copy = convert(replay, "insert", target, expressions[index], [read, input, input]);
    if (!copy) continue;
    counted.push(label);
    if (column && !column.contents.source && !column.contents.unseen) copies.set(column, copy);
  }
  markWritten(find(replay, relation), WRITTEN);
  for (const [column, contents] of copies) column.contents = contents;
  return counted;
}

// The table and the expressions of a query that gives one row for each row of one table.
function wholeTable(
  replay: Replay,
  query: Node | undefined,
): { source?: ModelTable; expressions?: (Node | undefined)[] } | undefined {
  if (!query || !("SelectStmt" in query)) return undefined;
  const { fromClause = [], targetList, sortClause, limitOption, op, ...more } = query.SelectStmt;
  const [only, ...others] = fromClause;
  if (!only || !("RangeVar" in only) || others.length + Object.keys(more).length > 0)
    return undefined;
  const { inh, alias } = only.RangeVar;
  const source = find(replay, only.RangeVar);
  if (!source || source.partial || !inh || alias?.colnames || source.definition) return undefined;
  const all = [...source.columns.keys()].map(columnNode);
  const expressions = assignments(targetList).flatMap(({ val }): (Node | undefined)[] =>
    columnName(val) === "*" ? all : [val],
  );
  return { source, expressions };
}

function update(replay: Replay, statement: UpdateStmt, plain: boolean): string[] {
  const { relation = {}, targetList, fromClause, whereClause } = statement;
  const table = find(replay, relation);
  const counted: string[] = [];
  // Every assignment reads the row as it was before the statement.
  const before = new Map(
    [...(table?.columns ?? [])].map(([name, column]) => [name, { ...column }]),
  );
  for (const { name = "", val, indirection } of assignments(targetList)) {
    if (isNullOrZero(val)) continue;
    const target = targetOf(replay, relation, name);
    const { column } = target;
    const [read = ""] = columnsIn(val);
    const converted =
      column && plain && !fromClause && !indirection && reachesAll(whereClause, name, val, column)
        ? convert(replay, "update", target, val, [read, before.get(read), table?.columns.get(read)])
        : undefined;
    if (converted) counted.push(target.label);
    if (column) column.contents = converted ?? written(column, WRITTEN);
  }
  return counted;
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
