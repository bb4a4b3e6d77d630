import { type Fixed, FixedError, fixed } from "@pgfixed/core";
import { fromServerError, quoteName } from "@pgfixed/sql";
import { findColumn, readColumns } from "../catalog.ts";
import { type Connection, withSession } from "../connection.ts";
import { tableSql } from "../names.ts";
import type { Survey } from "../survey.ts";
import { readBlueprint } from "./blueprint.ts";
import { finishDeferredChecks } from "./deferred-checks.ts";
import { catalogSql, rewriteSql } from "./in-place.ts";
import { obstacles } from "./obstacles.ts";
import { complete, prepare, undo } from "./online.ts";
import { type MigrationPlan, makePlan, type Planned } from "./plan.ts";
import type { MigrationProgress, Run } from "./progress.ts";
import { refuseIfAny, surveyRows, unfitRows } from "./refusal.ts";
import { integerOption, type MigrationOptions, toChange } from "./request.ts";
import { type LockOptions, Session, sqlState } from "./session.ts";
import { readState } from "./state.ts";
import { takeTurn, withTurn } from "./turn.ts";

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
  /** Gets the plan before anything changes, even one that is refused. It may throw to stop there. */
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
export function migrate(
  connection: Connection,
  column: string,
  options: MigrateOptions,
): Promise<MigrationResult> {
  return withSession(connection, async (client) => {
    const change = toChange(await findColumn(client, column), options);
    const batchSize = integerOption("batchSize", options.batchSize ?? 2000, 1, 1e9);
    const session = await Session.open(client, change.column, options);
    await takeTurn(session);
    const planned = await makePlan(session, change);
    const { plan, state } = planned;
    await options.onPlan?.(plan);
    refuseIfAny(plan.column, plan.refusals);

    const report: Run["report"] = async (phase, done = 0, total = 1) => {
      await options.onProgress?.({ phase, done, total });
    };
    const run = { session, change, state, rows: plan.survey?.rows ?? 0, batchSize, report };
    let rounded: Survey | undefined;
    if (plan.route !== "none") {
      rounded = await (plan.route === "online" ? runOnline : runInPlace)(run, planned);
      // A change of type discards the column's statistics.
      await session.run(`analyze ${tableSql(change.column)} (${quoteName(change.column.name)})`);
    }
    await finishDeferredChecks(session);
    const { rounds: rowsChanged = 0, netDifference = fixed(0) } = rounded ?? {};
    return { plan, rowsChanged, netDifference };
  });
}

/**
 * Removes all that an unfinished migration of the column added, and tells whether there was one.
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
    const session = await Session.open(client, await findColumn(client, column), options);
    return withTurn(session, async () => {
      const state = await readState(session);
      await finishDeferredChecks(session);
      if (!state) return false;
      // The column may have been renamed since, and then any of the table's names the migration.
      const names = (await siblings(session)).map(({ name }) => name);
      if (state.column !== session.column.name && names.includes(state.column)) return false;
      await undo(session, state);
      return true;
    });
  });
}

async function runInPlace(run: Run, planned: Planned): Promise<Survey | undefined> {
  const { session, change, state } = run;
  const converts = planned.plan.route === "rewrite";
  await run.report("alter");
  try {
    return await session.transaction(async () => {
      await takeTurn(session);
      await session.holdDefinition();
      await confirmStart(run, planned);
      const blueprint = await readBlueprint(session, change, state);
      refuseIfAny(change.column.label, obstacles(blueprint, converts));
      const sql = converts ? rewriteSql(blueprint) : catalogSql(blueprint, planned.deferChecks);
      await session.run(...sql.lock);
      const survey = converts && change.rounding ? await surveyRows(session, change) : undefined;
      await session.run(...sql.change);
      return survey;
    });
  } catch (error) {
    if (!fromServerError(error)) throw asRefusal(error, run);
    // The guard met a row that was written after the plan.
    refuseIfAny(change.column.label, unfitRows(await surveyRows(session, change), change));
    throw fromServerError(error);
  }
}

function runOnline(run: Run, planned: Planned): Promise<Survey | undefined> {
  return withTurn(run.session, async () => {
    await confirmStart(run, planned);
    if (!planned.plan.resumes) await prepare(run);
    try {
      return await complete(run);
    } catch (error) {
      // Running again would not help with these, and would with a lost connection or a busy table.
      const unfit = error instanceof FixedError && !error.code.startsWith("MIGRATION_");
      if (!unfit && !isRejection(error)) throw error;
      await undo(run.session, run.state);
      throw asRefusal(error, run);
    }
  });
}

// The plan was made without a lock, so another run may have come between.
async function confirmStart({ session, change }: Run, { plan, state }: Planned): Promise<void> {
  const { name, position, type, label } = change.column;
  const now = (await siblings(session)).find((column) => column.name === name);
  const stored = await readState(session);
  const sameState = JSON.stringify(stored) === JSON.stringify(plan.resumes ? state : undefined);
  if (sameState && now?.position === position && now.type.sql === type.sql) return;
  throw new FixedError(
    "MIGRATION_BUSY",
    `${label} was changed by someone else while its migration was planned. Run it again.`,
    { column: label },
  );
}

async function siblings({ connection, column }: Session): ReturnType<typeof readColumns> {
  const columns = await readColumns(connection, [column.table]);
  return columns.filter(({ tableOid }) => tableOid === column.tableOid);
}

// The server found fault with the data or with a definition.
function isRejection(error: unknown): boolean {
  return /^(0A|22|23|2B|42)/.test(sqlState(error) ?? "");
}

function asRefusal(error: unknown, { change }: Run): unknown {
  if (!isRejection(error)) return error;
  const { message, detail } = error as { message: string; detail?: string };
  const { label } = change.column;
  return new FixedError(
    "MIGRATION_REFUSED",
    `${label} is left as it was, since Postgres refused a step: ${message}.${detail ? ` ${detail}` : ""}`,
    { column: label, cause: error },
  );
}
