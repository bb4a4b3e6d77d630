import type { AlterObjectSchemaStmt, DropStmt, RangeVar, RenameStmt } from "libpg-query";
import { minorUnitsOf } from "../amounts.ts";
import { joinName, splitName } from "../names.ts";
import { removeCheck } from "./follow-strictness.ts";
import type { Replay } from "./replay.ts";
import type { ModelTable } from "./schema-model.ts";
import { objectName, relationName } from "./syntax.ts";

/** Follows `drop`. */
export function drop(
  replay: Replay,
  { objects = [], removeType, behavior, missing_ok }: DropStmt,
): void {
  const { model } = replay;
  const cascade = behavior === "DROP_CASCADE";
  for (const name of objects.map(objectName)) {
    model.released.push({ name: name.at(-1) ?? "", cascade });
    if (isView(removeType)) model.removeView(name);
    else if (removeType === "OBJECT_TABLE") {
      const table = model.findTable(name);
      if (!replay.perhaps) model.vacated.push([model.qualify(name)]);
      if (table) dropTable(replay, table);
      else if (!missing_ok) replay.contradict();
      if (replay.mayLack(table) && (table || !missing_ok)) {
        replay.opaque(`It drops ${joinName(...name)}, whose columns the files do not declare.`);
      }
    } else if (removeType === "OBJECT_SCHEMA" && cascade) {
      for (const table of tablesIn(replay, name[0])) dropTable(replay, table);
      if (replay.mayLack(undefined)) replay.opaque(`It drops all that is in the schema ${name}.`);
    } else if (
      cascade &&
      /^OBJECT_(DOMAIN|TYPE)$/.test(`${removeType}`) &&
      model.findDomain(name)
    ) {
      replay.opaque(`It drops every column of the domain ${joinName(...name)}.`);
    }
  }
}

/** Follows `alter … rename`. */
export function rename(replay: Replay, statement: RenameStmt): void {
  const { renameType, subname = "", newname = "" } = statement;
  forgetView(replay, statement.relation, renameType);
  if (renameType === "OBJECT_SCHEMA") {
    for (const table of tablesIn(replay, subname))
      replay.model.moveTable(table, newname, table.name);
  } else if (renameType === "OBJECT_DOMAIN" || renameType === "OBJECT_TYPE") {
    moveDomain(replay, objectName(statement.object), { name: newname });
  } else if (renameType === "OBJECT_TABLE") {
    const table = renamedTable(replay, statement);
    if (table) replay.model.moveTable(table, table.schema, newname);
  } else if (renameType === "OBJECT_TABCONSTRAINT") {
    const table = replay.model.findTable(relationName(statement.relation));
    if (table) removeCheck(replay, table, subname, newname);
  } else if (renameType === "OBJECT_COLUMN" && statement.relationType === "OBJECT_TABLE") {
    const table = renamedTable(replay, statement);
    if (!table) return;
    if (table.columns.has(newname)) {
      replay.contradict();
      return;
    }
    const renamed = replay.column(table, subname);
    if (minorUnitsOf(subname)) renamed.minorName = subname;
    // The column keeps its place, which an insert with no list of columns goes by.
    const columns = [...table.columns];
    table.columns.clear();
    for (const [name, column] of columns) {
      if (name === subname) replay.add(table, newname, column);
      else table.columns.set(name, column);
    }
  }
}

/** Follows `alter … set schema`. */
export function move(replay: Replay, statement: AlterObjectSchemaStmt): void {
  const { objectType, newschema = "" } = statement;
  forgetView(replay, statement.relation, objectType);
  if (objectType === "OBJECT_DOMAIN" || objectType === "OBJECT_TYPE") {
    moveDomain(replay, objectName(statement.object), { schema: newschema });
  } else if (objectType === "OBJECT_TABLE") {
    const table = renamedTable(replay, statement);
    if (table) replay.model.moveTable(table, newschema, table.name);
  }
}

function isView(kind: string | undefined): boolean {
  return kind === "OBJECT_VIEW" || kind === "OBJECT_MATVIEW";
}

// A view is not followed to a new name. It becomes unknown, which proves nothing.
function forgetView({ model }: Replay, relation: RangeVar | undefined, kind?: string): void {
  const name = relationName(relation);
  const whole = isView(kind) || (kind === "OBJECT_TABLE" && model.findView(name));
  if (whole || (kind === "OBJECT_COLUMN" && model.findView(name))) model.removeView(name);
}

function dropTable(replay: Replay, table: ModelTable): void {
  if (table.schema !== "pg_temp" && !table.derived)
    for (const name of table.columns.keys()) replay.discard(table, name);
  if (!replay.perhaps) replay.model.removeTable(table);
}

function tablesIn(replay: Replay, schema: string | undefined): ModelTable[] {
  return [...replay.model.tables.values()].filter((table) => table.schema === schema);
}

function renamedTable(
  replay: Replay,
  { relation, missing_ok }: { relation?: RangeVar; missing_ok?: boolean },
): ModelTable | undefined {
  const known = replay.model.findTable(relationName(relation));
  return missing_ok || replay.perhaps ? known : replay.table(relation);
}

function moveDomain(
  { model }: Replay,
  from: string[],
  to: { schema?: string; name?: string },
): void {
  const key = model.keyIn(model.domains, from);
  const type = model.domains.get(key);
  if (!type) return;
  const [schema, name] = splitName(key).map((part) => part.text);
  model.domains.delete(key);
  model.domains.set(joinName(to.schema ?? schema, to.name ?? name), type);
}
