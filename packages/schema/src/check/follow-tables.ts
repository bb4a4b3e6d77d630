import { attempt } from "@pgfixed/core/internal";
import type {
  AlterTableCmd,
  AlterTableStmt,
  ColumnDef,
  Constraint,
  CreateStmt,
  Node,
  RangeVar,
  TableLikeClause,
} from "libpg-query";
import { minorUnitsOf } from "../amounts.ts";
import { isIntegral, withoutCheck } from "../column-type.ts";
import { reportRisks } from "./assignment.ts";
import { type Change, contentsAfter, outcomeOf } from "./change.ts";
import { amountColumn, judgeExpression } from "./engine.ts";
import { addChecks, checkedType, removeCheck } from "./follow-strictness.ts";
import { markWritten } from "./follow-writes.ts";
import type { Replay } from "./replay.ts";
import type { ModelTable } from "./schema-model.ts";
import { columnsIn, descendants, isNullOrZero, relationName } from "./syntax.ts";
import { resolveType } from "./type-name.ts";

// The order in which Postgres runs the parts of one statement, however they are written.
const PASSES = [
  "AT_DropColumn",
  "AT_DropConstraint",
  "AT_AlterColumnType",
  "AT_AddColumn",
  "AT_AddConstraint",
  "AT_ColumnDefault",
  "AT_SetExpression",
  "AT_AttachPartition",
];

const INCLUDING_CONSTRAINTS = 4;

/** Follows `create table`. */
export function createTable(replay: Replay, statement: CreateStmt): void {
  const { model } = replay;
  const name = model.qualify(relationName(statement.relation));
  // An earlier temporary table may have gone with its transaction or its session.
  if (model.findTable(name) && (statement.if_not_exists || name[0] !== "pg_temp")) {
    if (!statement.if_not_exists) replay.contradict();
    return;
  }
  const templates = [
    ...descendants<RangeVar>(statement.inhRelations, "RangeVar"),
    ...[...descendants<TableLikeClause>(statement.tableElts, "TableLikeClause")].map(
      (it) => it.relation,
    ),
  ].map((relation) => model.findTable(relationName(relation)));
  const table = model.addTable(
    name,
    templates.some((template) => template?.partial ?? true),
  );
  // A child has its parent's checks, and a table that is `like` another only where it says so.
  const keepsChecks = [
    ...descendants<TableLikeClause>(statement.tableElts, "TableLikeClause"),
  ].every(({ options = 0 }) => options & INCLUDING_CONSTRAINTS);
  for (const [column, { type, checks }] of templates.flatMap((template) => [
    ...(template?.columns ?? []),
  ])) {
    const copy = keepsChecks ? { type, checks } : { type: type && withoutCheck(type) };
    replay.add(table, column, { ...copy, contents: {} });
  }
  for (const { colname = "", typeName, constraints } of descendants<ColumnDef>(
    statement.tableElts,
    "ColumnDef",
  )) {
    if (!typeName) continue;
    replay.add(table, colname, { type: resolveType(typeName, model.findDomain), contents: {} });
    checkValue(replay, table, colname, defaultIn(constraints));
  }
  addChecks(replay, table, statement.tableElts);
  if (statement.if_not_exists && replay.mayLack(undefined))
    markWritten(table, "it may exist already");
}

/** Follows `alter table`. */
export function alterTable(replay: Replay, statement: AlterTableStmt): void {
  const commands = [...descendants<AlterTableCmd>(statement.cmds, "AlterTableCmd")];
  const ordered = PASSES.flatMap((pass) => commands.filter(({ subtype }) => subtype === pass));
  if (statement.objtype !== "OBJECT_TABLE" || ordered.length === 0) return;
  const known = replay.model.findTable(relationName(statement.relation));
  if (!known && statement.missing_ok && !replay.mayLack(known)) return;

  const table = replay.table(statement.relation);
  for (const { subtype, name = "", def, missing_ok, behavior } of ordered) {
    const definition = def && "ColumnDef" in def ? def.ColumnDef : {};
    if (subtype === "AT_AddColumn") addColumn(replay, table, definition, missing_ok);
    else if (subtype === "AT_AlterColumnType") changeType(replay, table, name, definition);
    else if (subtype === "AT_DropConstraint") removeCheck(replay, table, name);
    else if (subtype === "AT_AddConstraint") addChecks(replay, table, def);
    else if (subtype === "AT_ColumnDefault" || subtype === "AT_SetExpression")
      checkValue(replay, table, name, def);
    else if (subtype === "AT_AttachPartition")
      markWritten(table, "a partition is attached to it first");
    else if (table.columns.has(name) || !missing_ok || replay.mayLack(table)) {
      replay.discard(table, name);
      replay.model.released.push({ name, cascade: behavior === "DROP_CASCADE" });
      if (!replay.perhaps) table.columns.delete(name);
    }
  }
}

function addColumn(replay: Replay, table: ModelTable, definition: ColumnDef, ifNew = false): void {
  const { colname = "", typeName, constraints } = definition;
  if (table.columns.has(colname)) {
    if (!ifNew) replay.contradict();
    return;
  }
  const value = defaultIn(constraints);
  const filled = value && !isNullOrZero(value);
  const populated =
    table.partial ||
    [...table.columns.values()].some(({ contents }) => contents.source || contents.unseen);
  const contents = filled && populated ? { unseen: "its default fills it first" } : {};
  replay.add(table, colname, { type: resolveType(typeName, replay.model.findDomain), contents });
  checkValue(replay, table, colname, value);
  addChecks(replay, table, constraints);
}

function defaultIn(constraints: readonly Node[] | undefined): Node | undefined {
  const all = [...descendants<Constraint>(constraints, "Constraint")];
  return all.find(({ contype }) => contype === "CONSTR_DEFAULT")?.raw_expr;
}

// Postgres takes `numeric(5,2) default 1.005`, and stores 1.01 each time.
function checkValue(replay: Replay, table: ModelTable, name: string, value?: Node): void {
  const { model } = replay;
  const into = amountColumn(name, model.label(table, name), table.columns.get(name)?.type);
  if (!value || !(into?.numeric || into?.undeclared)) return;
  const judged = attempt(() => judgeExpression(model, value, table.columns, into));
  reportRisks(replay, judged.ok ? judged.value.risks : judged.error);
}

function changeType(replay: Replay, table: ModelTable, name: string, definition: ColumnDef): void {
  const { model } = replay;
  const column = replay.column(table, name);
  const { type: from, stored } = column;
  const declared = resolveType(definition.typeName, model.findDomain);
  const to = checkedType(column, declared);
  const using = definition.raw_default;
  if (using && columnsIn(using).length === 0) {
    // `using null` is a drop and a re-add in one.
    replay.discard(table, name);
    const unseen = isNullOrZero(using) ? undefined : "an earlier statement fills it";
    replay.add(table, name, { ...column, type: to, contents: { unseen } });
    return;
  }
  const borrows = columnsIn(using).some((other) => other !== name);
  if (
    using &&
    !columnsIn(using).includes(name) &&
    (column.contents.source || column.contents.unseen)
  )
    replay.discard(table, name);
  const contents = borrows ? { unseen: "it is filled from another column" } : column.contents;
  const label = model.label(table, name);
  const outcome = outcomeOf(model, table.columns, [name, label], using, declared, "type");
  const released = [...model.released];
  const change: Change = {
    action: "type",
    label,
    name,
    from,
    to,
    contents,
    outcome,
    stored,
    released,
  };
  replay.record(change);
  const minorUnits = minorUnitsOf(column.minorName ?? name);
  if (minorUnits && takesAsWholeUnits(change)) replay.leaveUnconverted(column, change, minorUnits);
  replay.retype(column, label, to);
  column.contents = contentsAfter(contents, outcome);
}

// Whether integers go as they are into a type with decimals, so that 1999 becomes 1999.00.
function takesAsWholeUnits({ from, to, contents, outcome }: Change): boolean {
  if (!from || !isIntegral(from) || !(contents.source || contents.unseen)) return false;
  const hasDecimals =
    to?.kind === "money" || (to?.kind === "numeric" && (to.numeric?.scale ?? 1) > 0);
  return hasDecimals && !!outcome && "value" in outcome && outcome.value.arithmetic === "none";
}
