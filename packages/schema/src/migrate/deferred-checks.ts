import { quoteLiteral } from "@pgfixed/sql/internal";
import type { Column } from "../catalog.ts";
import { tableSql } from "../names.ts";
import { addConstraintSql, type Constraint, constraintSql } from "./constraints.ts";
import type { Session } from "./session.ts";

// Postgres reads the whole table again for each check on a column whose type changes, under the
// lock. So on a large table the catalog route adds them back NOT VALID, and validates them later.

/** Starts the comment of a check that is yet to be validated, before its own. A stored format. */
const MARK = "pgfixed 1: to be validated. ";

type Deferred = Pick<Constraint, "table" | "name" | "comment">;

/** The statements that add a check without reading the rows, and mark it for validation. */
export function deferCheckSql(check: Constraint): string[] {
  return [addConstraintSql(check, false), commentSql(check, MARK + (check.comment ?? ""))];
}

/** The statements that validate the checks and give them their own comments back. */
export function validateChecksSql(checks: readonly Deferred[]): string[] {
  return checks.flatMap((check) => [
    constraintSql("validate", check),
    commentSql(check, check.comment),
  ]);
}

/** The column's checks that a run has marked and not yet validated. */
export function readDeferredChecks(session: Session, column: Column): Promise<Deferred[]> {
  return session.records(
    `with recursive tree (oid) as (
       select $1::oid union select inhrelid from tree join pg_catalog.pg_inherits on inhparent = oid)
     select conrelid::regclass as table, quote_ident(conname) as name,
            substr(note, length($3) + 1) as comment
     from pg_catalog.pg_constraint k
     join pg_catalog.pg_attribute on attrelid = conrelid and attnum = any (conkey),
     pg_catalog.obj_description(k.oid, 'pg_constraint') note
     where conrelid in (select oid from tree) and attname = $2 and starts_with(note, $3)`,
    [column.tableOid, column.name, MARK],
  );
}

/** Validates the marked checks. */
export async function finishDeferredChecks(session: Session, column: Column): Promise<void> {
  const checks = await readDeferredChecks(session, column);
  if (checks.length === 0) return;
  await session.transaction(async () => {
    await session.holdDefinition(tableSql(column));
    await session.onCallersPath(async (connection) => {
      for (const statement of validateChecksSql(checks)) await connection.query(statement);
    });
  });
}

function commentSql({ table, name }: Deferred, text: string | null | undefined): string {
  return `comment on constraint ${name} on ${table} is ${text ? quoteLiteral(text) : "null"}`;
}
