import { catalogSql } from "@pgfixed/sql/internal";
import type { Blueprint } from "./blueprint.ts";
import { firingSql } from "./dependents.ts";
import { type Session, sqlState } from "./session.ts";
import { functionName, inStepSql } from "./shadow.ts";
import type { Table } from "./tables.ts";

// The backfill walks the table's pages, so it needs no key. It can miss no row: one that is written
// or moved after the trigger exists is in step already, and any other stays where it is.

/** One batch: touches the rows of a range of pages that are out of step, for the triggers to fill. */
export function batchSql(blueprint: Blueprint, table: Table): string {
  const shadow = blueprint.columns[0].state.name;
  const pages = catalogSql`ctid >= $1::tid and ctid < $2::tid`;
  return `update only ${table.name} set ${shadow} = ${shadow}
  where ${pages} and not (${inStepSql(blueprint)})`;
}

/** Fills the shadow column, about `batchSize` rows a transaction. Progress is in pages. */
export async function backfill(
  session: Session,
  blueprint: Blueprint,
  { rows, batchSize }: { rows: number; batchSize: number },
  report: (done: number, total: number) => Promise<void>,
): Promise<void> {
  const total = blueprint.tables.reduce((sum, table) => sum + table.pages, 0);
  // A table that is mostly empty space or NULLs may still have full pages.
  const step = Math.ceil(batchSize / Math.max(rows / Math.max(total, 1), 40));
  const sync = blueprint.columns.map(({ state }) => `${functionName(state, "sync")}()`);
  const replica = await mayActAsReplica(session);
  await rearm(session, blueprint.tables[0], sync);

  let done = 0;
  await report(done, total);
  for (const table of blueprint.tables) {
    for (let page = 0; page < table.pages; page += step) {
      const end = Math.min(page + step, table.pages);
      await session.transaction(async () => {
        const resume = await silenceTriggers(session, table, sync, replica);
        await session.onCallersPath((connection) =>
          connection.query(batchSql(blueprint, table), [`(${page},0)`, `(${end},0)`]),
        );
        await session.run(...resume);
      });
      done += end - page;
      await report(done, total);
    }
  }
}

/**
 * Keeps the table's own update triggers (audit logs, `updated_at`) from firing in this transaction.
 * Gives the statements to run before it commits.
 */
async function silenceTriggers(
  session: Session,
  table: Table,
  sync: readonly string[],
  replica: boolean,
): Promise<string[]> {
  const triggers = await session.records<{ name: string; firing: string }>(
    `select quote_ident(tgname) as name, ${firingSql("tgenabled")} as firing
     from pg_catalog.pg_trigger
     where tgrelid = $1::oid and tgtype & 16 <> 0 and tgenabled <> 'D' and tgconstrindid = 0
       and cardinality(tgattr::int2[]) = 0 and tgfoid <> all ($2::regprocedure[])`,
    [table.oid, sync],
  );
  if (triggers.length === 0) return [];
  if (replica && triggers.every(({ firing }) => firing === "enable")) {
    await session.run("set local session_replication_role = replica");
    return [];
  }
  // Nobody else sees them disabled, but other writers wait for this batch.
  const alter = (actions: string[]): string => `alter table ${table.name} ${actions.join(", ")}`;
  await session.holdDefinition(table.name);
  await session.run(alter(triggers.map(({ name }) => `disable trigger ${name}`)));
  return [
    "set constraints all immediate",
    alter(triggers.map(({ name, firing }) => `${firing} trigger ${name}`)),
  ];
}

function mayActAsReplica(session: Session): Promise<boolean> {
  const attempt = (): Promise<void> => session.run("set local session_replication_role = replica");
  return session.tentatively(attempt).then(
    () => true,
    (error: unknown) => (sqlState(error) === "42501" ? false : Promise.reject(error)),
  );
}

// A bulk load's `disable trigger all` and `enable trigger all` leave it off, or off for replicas.
async function rearm(session: Session, table: Table, sync: readonly string[]): Promise<void> {
  const triggers = await session.records<{ enable: string }>(
    `select format('alter table only %s enable always trigger %I', tgrelid::regclass, tgname) as enable
     from pg_catalog.pg_trigger where tgfoid = any ($1::regprocedure[]) and tgenabled <> 'A'`,
    [sync],
  );
  if (triggers.length === 0) return;
  await session.transaction(async () => {
    await session.holdDefinition(table.name);
    await session.run(...triggers.map(({ enable }) => enable));
  });
}
