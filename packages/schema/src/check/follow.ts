import type { FuncCall, Node } from "libpg-query";
import { joinName } from "../names.ts";
import { drop, move, rename } from "./follow-names.ts";
import { createFunction, createTableAs, createView } from "./follow-queries.ts";
import { followScripted } from "./follow-scripted.ts";
import { alterDomain } from "./follow-strictness.ts";
import { alterTable, createTable } from "./follow-tables.ts";
import { followWrites } from "./follow-writes.ts";
import type { Replay, Script } from "./replay.ts";
import { descendants, literal, nameParts } from "./syntax.ts";
import { domainType } from "./type-name.ts";

/** Follows a file statement by statement on the model of the schema. It runs nothing. */
export function follow(replay: Replay, { path, statements }: Script): void {
  for (const statement of statements) {
    replay.enter(path, statement);
    if ("opaque" in statement) replay.opaque(statement.opaque);
    else if ("node" in statement) followNode(replay, statement.node);
    else for (const change of statement.scripted) followScripted(replay, change);
  }
  replay.endFile();
}

function followNode(replay: Replay, node: Node): void {
  const { model } = replay;
  if ("AlterTableStmt" in node) alterTable(replay, node.AlterTableStmt);
  else if ("CreateStmt" in node) createTable(replay, node.CreateStmt);
  else if ("CreateFunctionStmt" in node) createFunction(replay, node.CreateFunctionStmt);
  else if ("CreateTableAsStmt" in node) {
    const { into, query, objtype, if_not_exists } = node.CreateTableAsStmt;
    followWrites(replay, node);
    if (objtype === "OBJECT_TABLE") createTableAs(replay, into, query, if_not_exists);
    else createView(replay, into?.rel, query, into?.colNames);
  } else if ("DropStmt" in node) drop(replay, node.DropStmt);
  else if ("RenameStmt" in node) rename(replay, node.RenameStmt);
  else if ("AlterObjectSchemaStmt" in node) move(replay, node.AlterObjectSchemaStmt);
  else if ("AlterDomainStmt" in node) alterDomain(replay, node.AlterDomainStmt);
  else if ("CreateDomainStmt" in node) {
    const key = joinName(...model.qualify(nameParts(node.CreateDomainStmt.domainname)));
    model.domains.set(key, domainType(node.CreateDomainStmt, model.findDomain));
  } else if ("ViewStmt" in node) {
    const { view, query, aliases, replace } = node.ViewStmt;
    if (replace) model.released.push({ name: view?.relname ?? "", cascade: false });
    createView(replay, view, query, aliases);
  } else if ("VariableSetStmt" in node && node.VariableSetStmt.name === "search_path") {
    setPath(
      replay,
      node.VariableSetStmt.args?.map((arg) => literal(arg) ?? ""),
    );
  } else if ("TransactionStmt" in node && /ROLLBACK/.test(node.TransactionStmt.kind ?? "")) {
    replay.opaque("What a rollback undoes is not followed.");
  } else if ("DropOwnedStmt" in node) replay.opaque("It drops whatever a role owns.");
  else {
    followWrites(replay, node);
    if ("SelectStmt" in node) select(replay, node);
  }
}

function select(replay: Replay, node: Extract<Node, { SelectStmt: unknown }>): void {
  if (node.SelectStmt.intoClause) createTableAs(replay, node.SelectStmt.intoClause, node);
  for (const { funcname, args = [] } of descendants<FuncCall>(node, "FuncCall")) {
    if (`${nameParts(funcname)}(${literal(args[0])})` !== "set_config(search_path)") continue;
    const schemas = literal(args[1])?.match(/"[^"]+"|[^\s,]+/g) ?? [];
    setPath(
      replay,
      schemas.map((name) => (name[0] === '"' ? name.slice(1, -1) : name.toLowerCase())),
    );
  }
}

function setPath({ model }: Replay, schemas: readonly string[] | undefined): void {
  model.searchPath = schemas?.filter((name) => name !== "$user") ?? model.defaultPath;
}
