import { type Fixed, fixed } from "@pgfixed/core";
import { quoteName } from "@pgfixed/sql";
import { findColumn } from "../catalog.ts";
import { type Connection, withSession } from "../connection.ts";
import { tableSql } from "../names.ts";
import { finishDeferredChecks } from "./deferred-checks.ts";
import { finishDomain } from "./domain-validation.ts";
import { changesByTable, type MigrationPlan, makePlans } from "./plan.ts";
import type { MigrationProgress, Run } from "./progress.ts";
import { refuseIfAny } from "./refusal.ts";
import {
  type Change,
  integerOption,
  type MigrationOptions,
  readChanges,
  type Some,
} from "./request.ts";
import { runGroups, siblings } from "./run.ts";
import { type LockOptions, Session } from "./session.ts";
import { readStates } from "./state.ts";
import { takeTurn, withTurn } from "./turn.ts";
import { readRemains, undo } from "./undo.ts";

/**
 * What a column is to become, and how to get it there.
 *
 * ```ts
 * const options: MigrateOptions = { to: numeric(21, 4), batchSize: 500, onProgress: console.log };
 * ```
 */
export interface MigrateOptions extends MigrationOptions, LockOptions {
  /** About how many rows the online route fills in one transaction. 2,000 by default. */
  readonly batchSize?: number | undefined;
  /** Gets each column's plan before anything changes, even one that is refused. It may throw to stop there. */
  readonly onPlan?: ((plan: MigrationPlan) => unknown) | undefined;
  /** Is called, and awaited, between transactions. If it throws, the migration can be resumed. */
  readonly onProgress?: ((progress: MigrationProgress) => unknown) | undefined;
}

/**
 * A migration that has ended.
 *
 * ```ts
 * declare const result: MigrationResult;
 * console.log(`${result.rowsChanged} rows were rounded, by ${result.netDifference} in all`);
 * ```
 */
export interface MigrationResult {
  readonly plan: MigrationPlan;
  /** The rows whose value the named rounding mode changed. */
  readonly rowsChanged: number;
  /** The sum of new less old over those rows. */
  readonly netDifference: Fixed;
  /** Set where the column has its new type, but something is left for a quiet time. */
  readonly warning?: string | undefined;
}

/**
 * Changes a column to a NUMERIC type by the cheapest safe route, or resumes doing so; it throws,
 * leaving the column as it was, if a value would change and no rounding mode is named.
 *
 * ```ts
 * declare const pool: Connection;
 * await migrate(pool, "entry.amount_cents", { to: numeric(19, 2), minorUnits: 2 });
 * ```
 */
export async function migrate(
  connection: Connection,
  column: string,
  options: MigrateOptions,
): Promise<MigrationResult> {
  const [result] = await migrateColumns(connection, [column], options);
  return result as MigrationResult;
}

/**
 * As `migrate`, for several columns: each table is rewritten once, and nothing changes if any
 * column is refused. It gives a result for each column, in order.
 *
 * ```ts
 * declare const pool: Connection;
 * await migrateColumns(pool, ["entry.debit", "entry.credit"], { to: numeric(19, 4) });
 * ```
 */
export function migrateColumns(
  connection: Connection,
  columns: readonly string[],
  options: MigrateOptions,
): Promise<MigrationResult[]> {
  return withSession(connection, async (client) => {
    const changes = await readChanges(client, columns, options);
    const batchSize = integerOption("batchSize", options.batchSize ?? 2000, 1, 1e9);
    const session = await Session.open(
      client,
      changes.map(({ column }) => column.label),
      options,
    );
    for (const table of changesByTable(changes)) await clearWay(session, table);
    const { plans, groups } = await makePlans(session, changes);
    for (const plan of plans.values()) await options.onPlan?.(plan);
    const refused = [...plans.values()].filter(({ ok }) => !ok);
    refuseIfAny(
      refused[0]?.column ?? "",
      refused.flatMap(({ refusals }) => refusals),
    );

    const report: Run["report"] = async (phase, done = 0, total = 1) => {
      await options.onProgress?.({ phase, done, total });
    };
    const surveys = await runGroups(groups, { session, batchSize, report });
    const results: MigrationResult[] = [];
    for (const [change, plan] of plans) {
      const { column } = change;
      // A change of type discards the column's statistics.
      if (plan.route !== "none")
        await session
          .on(column.tableOid)
          .query(`analyze ${tableSql(column)} (${quoteName(column.name)})`);
      await finishDeferredChecks(session, column);
      const warning = await finishDomain(session, change);
      const { rounds: rowsChanged = 0, netDifference = fixed(0) } = surveys.get(change) ?? {};
      results.push({ plan, rowsChanged, netDifference, ...(warning && { warning }) });
    }
    return results;
  });
}

/**
 * Removes all that an unfinished migration of the column added, for the other columns of its table
 * too, and tells whether there was one.
 *
 * ```ts
 * declare const pool: Connection;
 * const aborted: boolean = await abortMigration(pool, "entry.amount");
 * ```
 */
export function abortMigration(
  connection: Connection,
  column: string,
  options: LockOptions = {},
): Promise<boolean> {
  return withSession(connection, async (client) => {
    const found = await findColumn(client, column);
    const session = await Session.open(client, [found.label], options);
    return withTurn(session, found, async () => {
      const states = await readStates(session, found);
      await finishDeferredChecks(session, found);
      const all = await siblings(session, found);
      // A column may have been renamed since, and then any of the table's names the migration.
      const named = states.some(
        (state) => state.column === found.name || !all.some(({ name }) => name === state.column),
      );
      if (!named && (await readRemains(session, [found])).length === 0) return false;
      await undo(session, [found]);
      return true;
    });
  });
}

// Waits for any other run on the table, and removes what is left of one whose shadow was dropped.
async function clearWay(session: Session, [first, ...others]: Some<Change>): Promise<void> {
  const columns = [first.column, ...others.map(({ column }) => column)] as const;
  await takeTurn(session, first.column);
  if ((await readRemains(session, columns)).length === 0) return;
  await withTurn(session, first.column, () => undo(session, columns));
}
