import type { A_Expr, Node, RangeVar, ResTarget, UpdateStmt } from "libpg-query";
import { columnsIn, contentsAfter, outcomeOf } from "./change.ts";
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
  const find = (relation: RangeVar | undefined): ModelTable | undefined =>
    replay.model.findTable(relationName(relation));
  if ("TruncateStmt" in node) {
    for (const table of [...descendants<RangeVar>(node, "RangeVar")].map(find)) {
      for (const [name, column] of table?.columns ?? []) {
        replay.discard(table as ModelTable, name);
        if (!replay.perhaps) column.contents = {};
      }
    }
  }
  // The body of a rule or a function does not run when it is defined.
  if (!/^(Insert|Update|Delete|Merge|Copy|Select|Explain)Stmt$/.test(Object.keys(node).join()))
    return;
  for (const kind of ["InsertStmt", "MergeStmt", "CopyStmt"]) {
    for (const { relation } of descendants<{ relation?: RangeVar }>(node, kind)) {
      const table = relation && find(relation);
      if (table) markWritten(table, WRITTEN);
    }
  }
  for (const statement of descendants<UpdateStmt>(node, "UpdateStmt")) {
    const table = find(statement.relation);
    if (table) update(replay, table, statement);
  }
}

/** Notes that a table has rows which cannot be counted. */
export function markWritten(table: ModelTable, unseen: string): void {
  for (const column of table.columns.values()) column.contents = written(column, unseen);
}

function written({ contents }: ModelColumn, unseen: string): Contents {
  return { source: contents.source, unseen: contents.unseen ?? unseen };
}

function update(replay: Replay, table: ModelTable, statement: UpdateStmt): void {
  // Every assignment reads the row as it was before the statement.
  const before = new Map([...table.columns].map(([name, column]) => [name, { ...column }]));
  for (const target of statement.targetList ?? []) {
    const {
      name = "",
      val,
      indirection,
    }: ResTarget = "ResTarget" in target ? target.ResTarget : {};
    const column = table.columns.get(name);
    if (!column?.type || isNullOrZero(val)) continue;
    const to = column.type;
    const label = replay.model.label(table, name);
    const [read = "", ...others] = columnsIn(val);
    const input = before.get(read);
    const whole =
      !indirection && !statement.fromClause && reachesAll(statement.whereClause, name, val, column);

    if (!input || others.length > 0 || !whole || replay.perhaps) {
      if (to.numeric?.max && !to.strict && multiplies(val)) {
        replay.opaque(
          `Postgres may round this product or quotient to fit ${label}. Put round() around it.`,
        );
      }
      column.contents = written(column, WRITTEN);
      continue;
    }
    const outcome = outcomeOf(replay.model, [read, input], val, to);
    const { type: from, contents } = input;
    replay.record({ action: "update", label, name, from, to, contents, outcome });
    const origin = table.columns.get(read) as ModelColumn;
    if ("value" in outcome) origin.contents = { ...origin.contents, copiedTo: label };
    column.contents = contentsAfter(contents, outcome);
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

function multiplies(node: Node | undefined): boolean {
  if (node && "TypeCast" in node) return multiplies(node.TypeCast.arg);
  if (!node || !("A_Expr" in node)) return false;
  const { name, lexpr, rexpr } = node.A_Expr;
  return /^[*/]$/.test(`${nameParts(name)}`) || multiplies(lexpr) || multiplies(rexpr);
}
