import { type BoundedNumeric, fixed } from "@pgfixed/core";
import { attempt } from "@pgfixed/core/internal";
import { quoteName } from "@pgfixed/sql";
import { parseColumnCheck } from "@pgfixed/sql/internal";
import type { AlterDomainStmt, ColumnRef, Constraint, Node } from "libpg-query";
import { type ColumnType, withCheck, withoutCheck } from "../column-type.ts";
import { joinName } from "../names.ts";
import type { Replay } from "./replay.ts";
import type { ModelColumn, ModelTable } from "./schema-model.ts";
import { columnName, descendants, literal, nameParts } from "./syntax.ts";

// A table's check outlives a change of its column's type, but makes the column strict only while
// that type is bare `numeric`. So the model keeps the two apart.

/** What a column holds once it is declared as `type`, with the checks that it has. */
export function checkedType({ checks }: ModelColumn, type: ColumnType): ColumnType {
  return [...(checks ?? [])].reduce(
    (sofar, check) => withCheck(sofar, ...check),
    withoutCheck(type),
  );
}

/** Follows the CHECK constraints in a part of `create table` or `alter table`. */
export function addChecks(replay: Replay, table: ModelTable, tree: unknown): void {
  for (const constraint of descendants<Constraint>(tree, "Constraint")) {
    if (constraint.contype !== "CONSTR_CHECK" || constraint.is_no_inherit) continue;
    const [reference] = descendants<ColumnRef>(constraint.raw_expr, "ColumnRef");
    const name = nameParts(reference?.fields).at(-1) ?? "";
    const enforced = enforcedBy(constraint.raw_expr, name);
    const column = table.columns.get(name);
    if (!enforced || !column) continue;
    const checkName = constraint.conname ?? `${table.name}_${name}_check`;
    setChecks(replay, table, name, new Map(column.checks).set(checkName, enforced));
  }
}

/** Follows `drop constraint`, and `rename constraint` if there is a `newName`. */
export function removeCheck(
  replay: Replay,
  table: ModelTable,
  old: string,
  newName?: string,
): void {
  for (const [name, column] of table.columns) {
    const checks = new Map(column.checks);
    const enforced = checks.get(old);
    if (!enforced) continue;
    checks.delete(old);
    setChecks(replay, table, name, newName === undefined ? checks : checks.set(newName, enforced));
  }
}

/** Follows `alter domain`. The model does not know which of a domain's checks has which name. */
export function alterDomain(replay: Replay, { subtype, typeName }: AlterDomainStmt): void {
  const name = nameParts(typeName);
  if (!/^(X|AD_DropConstraint)$/.test(`${subtype}`)) return;
  if (!replay.model.findDomain(name)?.strict) return;
  replay.opaque(`It drops a check of ${joinName(...name)}, which may end its columns' strictness.`);
}

function setChecks(
  replay: Replay,
  table: ModelTable,
  name: string,
  checks: ModelColumn["checks"],
): void {
  const column = replay.column(table, name);
  column.checks = checks;
  if (!column.type) return;
  replay.retype(column, replay.model.label(table, name), checkedType(column, column.type));
}

function enforcedBy(condition: Node | undefined, column: string): BoundedNumeric | undefined {
  return parseColumnCheck(`CHECK ${print(condition)}`, column);
}

// Enough of `pg_get_constraintdef` for a strict check to be known by its text.
function print(node: Node | undefined): string {
  if (!node) return "?";
  const column = columnName(node);
  if (column !== undefined) return quoteName(column);
  if ("TypeCast" in node) {
    const { names, typmods, arrayBounds } = node.TypeCast.typeName ?? {};
    const modifiers = typmods ? `(${typmods.map(print)})` : "";
    const brackets = arrayBounds && typmods ? "[]" : "";
    return `${print(node.TypeCast.arg)}::${nameParts(names)}${modifiers}${brackets}`;
  }
  if ("BoolExpr" in node) {
    const parts = (node.BoolExpr.args ?? []).map(print);
    if (node.BoolExpr.boolop === "NOT_EXPR") return `NOT ${parts}`;
    return node.BoolExpr.boolop === "AND_EXPR" ? parts.join(" AND ") : "?";
  }
  if ("A_Expr" in node && node.A_Expr.kind === "AEXPR_OP") {
    const { lexpr, name, rexpr } = node.A_Expr;
    return `${print(lexpr)} ${nameParts(name)} ${print(rexpr)}`;
  }
  if ("FuncCall" in node) {
    return `${nameParts(node.FuncCall.funcname)}(${node.FuncCall.args?.map(print)})`;
  }
  if (literal(node) === "{NaN}") return "'{NaN}'::numeric[]";
  return attempt(() => `${fixed(literal(node) ?? "")}`).value ?? "?";
}
