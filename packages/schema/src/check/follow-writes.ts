import type { A_Expr, Node, RangeVar, ResTarget, UpdateStmt } from "libpg-query";
import { holdsAmounts, suggestsMoney } from "../amounts.ts";
import { joinName } from "../names.ts";
import { mayRound } from "./assignment.ts";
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
    update(replay, find(statement.relation), statement);
  }
}

/** Notes that a table has rows which cannot be counted. */
export function markWritten(table: ModelTable, unseen: string): void {
  for (const column of table.columns.values()) column.contents = written(column, unseen);
}

function written({ contents }: ModelColumn, unseen: string): Contents {
  return { source: contents.source, unseen: contents.unseen ?? unseen };
}

function update(replay: Replay, table: ModelTable | undefined, statement: UpdateStmt): void {
  const { relation, targetList, fromClause, whereClause } = statement;
  // Every assignment reads the row as it was before the statement.
  const before = new Map(
    [...(table?.columns ?? [])].map(([name, column]) => [name, { ...column }]),
  );
  for (const target of targetList ?? []) {
    const { name = "", val }: ResTarget = "ResTarget" in target ? target.ResTarget : {};
    if (isNullOrZero(val)) continue;
    const column = table?.columns.get(name);
    const to = column?.type;
    const label = table
      ? replay.model.label(table, name)
      : joinName(...relationName(relation), name);
    const amounts = to ? holdsAmounts(name, to) : suggestsMoney(name);

    // An assignment of every row from one column is a conversion, and its rows can be counted.
    const [read = ""] = columnsIn(val);
    const [input, origin] = [before.get(read), table?.columns.get(read)];
    if (
      amounts &&
      to &&
      input &&
      origin &&
      !fromClause &&
      !replay.perhaps &&
      reachesAll(whereClause, name, val, column)
    ) {
      const outcome = outcomeOf(replay.model, [read, input], val, to);
      if ("value" in outcome) {
        const { type: from, contents } = input;
        replay.record({ action: "update", label, name, from, to, contents, outcome });
        if (outcome.value.arithmetic !== "other")
          origin.contents = { ...origin.contents, copiedTo: label };
        column.contents = contentsAfter(contents, outcome);
        continue;
      }
    }
    if (amounts && mayRound(val, to, table, relation?.alias?.aliasname ?? relation?.relname)) {
      replay.opaque(`Postgres may round what this writes to ${label}. Put round() around it.`);
    }
    if (column) column.contents = written(column, WRITTEN);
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
