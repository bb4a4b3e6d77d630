import type {
  AlterTableCmd,
  AlterTableStmt,
  ColumnDef,
  Constraint,
  CreateStmt,
  IntoClause,
  Node,
  RangeVar,
  TableLikeClause,
} from "libpg-query";
import { requireFit, type Target } from "./assignment.ts";
import { columnsIn, contentsAfter, outcomeOf } from "./change.ts";
import { QueryScope } from "./decimals.ts";
import { markWritten } from "./follow-writes.ts";
import type { Replay } from "./replay.ts";
import type { ModelTable } from "./schema-model.ts";
import { descendants, isNullOrZero, relationName } from "./syntax.ts";
import { resolveType } from "./type-name.ts";

// The order in which Postgres runs the parts of one statement, however they are written.
const PASSES = [
  "AT_DropColumn",
  "AT_AlterColumnType",
  "AT_AddColumn",
  "AT_ColumnDefault",
  "AT_SetExpression",
  "AT_AttachPartition",
];

/** Follows `create table`. */
export function createTable(replay: Replay, statement: CreateStmt): void {
  const { model } = replay;
  const name = model.qualify(relationName(statement.relation));
  if (model.findTable(name)) {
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
  for (const [column, { type }] of templates.flatMap((template) => [
    ...(template?.columns ?? []),
  ])) {
    replay.add(table, column, { type, contents: {} });
  }
  for (const { colname = "", typeName, constraints } of descendants<ColumnDef>(
    statement.tableElts,
    "ColumnDef",
  )) {
    if (!typeName) continue;
    replay.add(table, colname, { type: resolveType(typeName, model.findDomain), contents: {} });
    checkDefault(replay, table, colname, defaultIn(constraints));
  }
  if (statement.if_not_exists && replay.mayLack(undefined))
    markWritten(table, "it may exist already");
}

/** Follows `create table … as` and `select … into`, whose columns are not declared. */
export function createTableAs(replay: Replay, into: IntoClause | undefined): void {
  const name = replay.model.qualify(relationName(into?.rel));
  if (!replay.model.findTable(name)) replay.model.addTable(name, true);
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
    else if (subtype === "AT_ColumnDefault") checkDefault(replay, table, name, def);
    else if (subtype === "AT_SetExpression") {
      const scope = new QueryScope(replay.model).from([{ RangeVar: statement.relation ?? {} }]);
      requireFit(replay, columnOf(replay, table, name), scope.formula(def));
    } else if (subtype === "AT_AttachPartition")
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
  checkDefault(replay, table, colname, value);
}

function defaultIn(constraints: readonly Node[] | undefined): Node | undefined {
  const all = [...descendants<Constraint>(constraints, "Constraint")];
  return all.find(({ contype }) => contype === "CONSTR_DEFAULT")?.raw_expr;
}

// Postgres takes `numeric(5,2) default 1.005`, and stores 1.01 each time.
function checkDefault(replay: Replay, table: ModelTable, name: string, value?: Node): void {
  const formula = new QueryScope(replay.model).formula(value);
  if (formula.kind === "value") requireFit(replay, columnOf(replay, table, name), formula);
}

function columnOf({ model }: Replay, table: ModelTable, name: string): Target {
  return { name, label: model.label(table, name), column: table.columns.get(name) };
}

function changeType(replay: Replay, table: ModelTable, name: string, definition: ColumnDef): void {
  const { model } = replay;
  const column = replay.column(table, name);
  const { type: from, stored } = column;
  const to = resolveType(definition.typeName, model.findDomain);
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
  const outcome = outcomeOf(model, [name, column], using, to);
  const label = model.label(table, name);
  const released = [...model.released];
  replay.record({ action: "type", label, name, from, to, contents, outcome, stored, released });
  column.type = to;
  column.contents = contentsAfter(contents, outcome);
}
