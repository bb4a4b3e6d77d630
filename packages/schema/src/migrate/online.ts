import { FixedError } from "@pgfixed/core";
import { tableSql } from "../names.ts";
import type { Survey } from "../survey.ts";
import { backfill } from "./backfill.ts";
import { type Blueprint, readBlueprint } from "./blueprint.ts";
import { addConstraintSql, constraintSql } from "./constraints.ts";
import { buildIndexSql } from "./indexes.ts";
import { obstacles, onlineObstacles } from "./obstacles.ts";
import type { Run } from "./progress.ts";
import { refuseIfAny, refuseUnfitRows, surveyRounding } from "./refusal.ts";
import type { Change } from "./request.ts";
import { type Session, sqlState } from "./session.ts";
import { inStepSql, prepareSql, swapSql } from "./shadow.ts";
import {
  type Built,
  constraintTwins,
  indexTwins,
  readBuilt,
  type TwinConstraint,
} from "./twins.ts";

// A further round is needed only when someone bypasses the trigger or changes the schema meanwhile.
const MAX_ROUNDS = 4;

/**
 * The constraints that the verification validates. The first compares every row's old and new values, and
 * from the moment it exists no write can put them out of step.
 */
export function verifiedConstraints(blueprint: Blueprint): [TwinConstraint, ...TwinConstraint[]] {
  const inStep = {
    table: blueprint.tables[0].name,
    name: `${blueprint.columns[0].state.name}_in_step`,
    definition: `check (${inStepSql(blueprint)})`,
    validated: true,
  };
  return [inStep, ...constraintTwins(blueprint)];
}

/** Adds the shadow columns. */
export async function prepare(run: Run): Promise<void> {
  const { session } = run;
  await run.report("prepare");
  await session.transaction(async () => {
    await session.holdDefinition(tableOf(run));
    await session.run(...(await reread(run)).columns.flatMap(prepareSql));
  });
}

/**
 * Takes a prepared migration to its end. Each step does only what the catalog and the rows show to
 * be missing, so this also resumes. Where values are rounded, it gives their final surveys.
 */
export async function complete(run: Run): Promise<Map<Change, Survey>> {
  const { session, jobs } = run;
  const changes = jobs.map(({ change }) => change);
  const { label } = jobs[0].change.column;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const blueprint = await reread(run);
    const [inStep] = verifiedConstraints(blueprint);
    if (!(await built(run)).some(({ name, valid }) => name === inStep.name && valid)) {
      await backfill(session, blueprint, run, (done, total) => run.report("backfill", done, total));
    }
    await buildIndexes(run, blueprint);
    await session
      .on(blueprint.tables[0].oid)
      .query(`analyze ${inStep.table} (${jobs.map(({ state }) => state.name)})`);
    await outlastSnapshots(session);
    if (!(await verify(run, blueprint))) {
      await refuseUnfitRows(session, changes);
      continue;
    }
    const surveys = await surveyRounding(session, changes);
    if (await swap(run)) return surveys;
  }
  throw new FixedError(
    "MIGRATION_BUSY",
    `The table of ${label} keeps changing in ways that the migration cannot follow: ` +
      "its trigger is dropped or bypassed, or indexes come and go. Run it again, or abort it.",
    { column: label },
  );
}

function tableOf({ jobs: [{ change }] }: Run): string {
  return tableSql(change.column);
}

function built({ session, jobs }: Run): Promise<Built[]> {
  return readBuilt(
    session,
    jobs.map(({ state }) => state),
  );
}

async function reread({ session, jobs }: Run): Promise<Blueprint> {
  const blueprint = await readBlueprint(session, jobs);
  refuseIfAny(jobs[0].change.column.label, [
    ...blueprint.columns.flatMap((column) => obstacles(column, true)),
    ...onlineObstacles(blueprint, false),
  ]);
  return blueprint;
}

async function buildIndexes(run: Run, blueprint: Blueprint): Promise<void> {
  const { session } = run;
  const present = await built(run);
  const twins = indexTwins(blueprint);
  const [{ oid }] = blueprint.tables;
  for (const [done, twin] of twins.entries()) {
    await run.report("index", done, twins.length);
    const existing = present.find(({ name }) => name === twin.name);
    if (existing?.valid) continue;
    // A build that was cut short leaves an invalid index.
    if (existing)
      await session.runAlone(oid, `drop index concurrently ${twin.schema}.${twin.name}`);
    await session.runAlone(oid, buildIndexSql(twin, " concurrently"));
  }
}

// After the swap, a snapshot from before the backfill would find NULL in the column.
async function outlastSnapshots(session: Session): Promise<void> {
  const read = (): Promise<string[]> =>
    session.value(`array(
      select virtualxid from pg_catalog.pg_stat_activity join pg_catalog.pg_locks using (pid)
      where datname = current_database() and pid <> pg_backend_pid() and usesysid is not null
        and backend_xmin is not null and virtualxid = virtualtransaction)`);
  const old = new Set(await read());
  if (old.size === 0) return;
  await session.persist("still see the rows as they were before the backfill", async () =>
    (await read()).every((transaction) => !old.has(transaction)),
  );
}

/** Whether every row is in step. Any other constraint that does not hold is an error. */
async function verify(run: Run, blueprint: Blueprint): Promise<boolean> {
  const { session } = run;
  const constraints = verifiedConstraints(blueprint);
  const present = new Set((await built(run)).map(({ name }) => name));
  const missing = constraints.filter(({ name }) => !present.has(name));
  await run.report("verify", 0, constraints.length);
  if (missing.length > 0) {
    await session.transaction(async () => {
      await session.holdDefinition(tableOf(run));
      await session.run(...missing.map((constraint) => addConstraintSql(constraint, false)));
    });
  }
  for (const [done, constraint] of constraints.entries()) {
    try {
      const validate = constraintSql("validate", constraint);
      if (constraint.validated)
        await session.onCallersPath((connection) => connection.query(validate));
    } catch (error) {
      if (done === 0 && sqlState(error) === "23514") return false;
      throw error;
    }
    await run.report("verify", done + 1, constraints.length);
  }
  return true;
}

/** Swaps the columns, unless the old one has gained something that the shadow lacks. */
async function swap(run: Run): Promise<boolean> {
  const { session } = run;
  await run.report("swap");
  return session.transaction(async () => {
    await session.holdDefinition(tableOf(run));
    const blueprint = await reread(run);
    const present = await built(run);
    const needed = [...indexTwins(blueprint), ...verifiedConstraints(blueprint)];
    const ready = needed.every((twin) => {
      const found = present.find(({ name }) => name === twin.name);
      return found && (found.valid || ("validated" in twin && !twin.validated));
    });
    if (!ready) return false;
    const orphans = present.filter(({ name }) => !needed.some((twin) => twin.name === name));
    const { lock, change } = swapSql(blueprint);
    await session.run(...lock, ...orphans.map(({ drop }) => drop));
    await session.onTable(blueprint.tables[0].oid, () => session.run(...change));
    return true;
  });
}
