import { DOMAIN_MARK } from "../catalog-queries.ts";
import type { Change } from "./request.ts";
import { type Session, sqlState } from "./session.ts";

// The online route adds a strict domain's check NOT VALID, and verifies the rows in its own way.
// Postgres marks the check valid only by reading the table once more while writers wait, so that is
// left until the end, and given a time limit.

/** The longest that writers wait for it, unless the caller has ruled the online route out. */
export const DOMAIN_VALIDATION_MS = 2000;

/** The statement that validates the check of the column's domain, if that is yet to be done. */
export async function validateDomainSql(session: Session, { column }: Change): Promise<string[]> {
  // Postgres cannot validate the check of a domain that is stored in arrays, so those do not match.
  const rows = await session.records<{ sql: string }>(
    `select format('alter domain %s validate constraint %I', contypid::regtype, conname) as sql
     from pg_attribute join pg_constraint on contypid = atttypid and not convalidated
     where attrelid = $1::oid and attname = $2 and obj_description(contypid, 'pg_type') = $3`,
    [column.tableOid, column.name, DOMAIN_MARK],
  );
  return rows.map(({ sql }) => sql);
}

/** Validates the domain's check. Where that takes too long, it gives what to tell the user. */
export async function finishDomain(session: Session, change: Change): Promise<string | undefined> {
  const statements = await validateDomainSql(session, change);
  if (statements.length === 0) return undefined;
  const limit = change.online === false ? 0 : DOMAIN_VALIDATION_MS;
  try {
    await session.transaction(() =>
      session.run(`set local statement_timeout = ${limit}`, ...statements),
    );
    return undefined;
  } catch (error) {
    const busy = (error as { code?: string }).code === "MIGRATION_BUSY";
    if (sqlState(error) !== "57014" && !busy) throw error;
    return (
      `Every value of ${change.column.label} was verified, and its domain refuses what does not ` +
      "fit, but the domain's check is still marked NOT VALID, since writers would have waited too " +
      "long. To validate it at a quiet time, give the same command with --no-online."
    );
  }
}
