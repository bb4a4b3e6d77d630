import { FixedError } from "@pgfixed/core";
import { tableSql } from "../names.ts";
import type { Survey } from "../survey.ts";
import { backfill } from "./backfill.ts";
import { type Blueprint, readBlueprint } from "./blueprint.ts";
import { addConstraintSql, constraintSql } from "./constraints.ts";
import { buildIndexSql } from "./indexes.ts";
import { obstacles, onlineObstacles } from "./obstacles.ts";
import type { Run } from "./progress.ts";
import { refuseIfAny, surveyRows, unfitRows } from "./refusal.ts";
import { type Session, sqlState } from "./session.ts";
import { inStepSql, prepareSql, swapSql, undoSql } from "./shadow.ts";
import type { State } from "./state.ts";
import { constraintTwins, indexTwins, readBuilt, type TwinConstraint } from "./twins.ts";

// A further round is needed only when someone bypasses the trigger or changes the schema meanwhile.
const MAX_ROUNDS = 4;

/**
 * The constraints that the verification validates. The first compares every row's two values, and
 * from the moment it exists no write can put them out of step.
 */
export function verifiedConstraints(blueprint: Blueprint): [TwinConstraint, ...TwinConstraint[]] {
  const inStep = {
    table: blueprint.tables[0].name,
    name: `${blueprint.state.name}_in_step`,
    definition: `check (${inStepSql(blueprint)})`,
    validated: true,
  };
  return [inStep, ...constraintTwins(blueprint)];
}

/** Adds the shadow column. */
export async function prepare(run: Run): Promise<void> {
  const { session } = run;
  await run.report("prepare");
  await session.transaction(async () => {
    await session.holdDefinition();
    await session.run(...prepareSql(await reread(run)));
  });
}

/**
 * Takes a prepared migration to its end. Each step does only what the catalog and the rows show to
 * be missing, so this also resumes. Where values are rounded, it gives their final survey.
 */
export async function complete(run: Run): Promise<Survey | undefined> {
  const { session, change } = run;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const blueprint = await reread(run);
    const [inStep] = verifiedConstraints(blueprint);
    const built = await readBuilt(session, run.state);
    if (!built.some(({ name, valid }) => name === inStep.name && valid)) {
      await backfill(session, blueprint, run, (done, total) => run.report("backfill", done, total));
    }
    await buildIndexes(run, blueprint);
    await session.run(`analyze ${inStep.table} (${run.state.name})`);
    await outlastSnapshots(session);
    if (!(await verify(run, blueprint))) {
      refuseIfAny(change.column.label, unfitRows(await surveyRows(session, change), change));
      continue;
    }
    const survey = change.rounding && (await surveyRows(session, change));
    if (await swap(run)) return survey;
  }
  throw new FixedError(
    "MIGRATION_BUSY",
    `The table of ${change.column.label} keeps changing in ways that the migration cannot follow: ` +
      "its trigger is dropped or bypassed, or indexes come and go. Run it again, or abort it.",
    { column: change.column.label },
  );
}

/** Removes all that an unfinished migration added. */
export function undo(session: Session, state: State): Promise<void> {
  return session.transaction(async () => {
    await session.holdDefinition();
    const keys = (await readBuilt(session, state)).filter(({ kind }) => kind === "f");
    await session.run(...keys.map(({ drop }) => drop), ...undoSql(tableSql(session.column), state));
  });
}

async function reread({ session, change, state }: Run): Promise<Blueprint> {
  const blueprint = await readBlueprint(session, change, state);
  const refusals = [...obstacles(blueprint, true), ...onlineObstacles(blueprint, false)];
  refuseIfAny(change.column.label, refusals);
  return blueprint;
}

async function buildIndexes(run: Run, blueprint: Blueprint): Promise<void> {
  const { session, state } = run;
  const built = await readBuilt(session, state);
  const twins = indexTwins(blueprint);
  for (const [done, twin] of twins.entries()) {
    await run.report("index", done, twins.length);
    const existing = built.find(({ name }) => name === twin.name);
    if (existing?.valid) continue;
    // A build that was cut short leaves an invalid index.
    if (existing) await session.run(`drop index concurrently ${twin.schema}.${twin.name}`);
    await session.run(buildIndexSql(twin, " concurrently"));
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
  const { session, state } = run;
  const constraints = verifiedConstraints(blueprint);
  const built = new Set((await readBuilt(session, state)).map(({ name }) => name));
  const missing = constraints.filter(({ name }) => !built.has(name));
  await run.report("verify", 0, constraints.length);
  if (missing.length > 0) {
    await session.transaction(async () => {
      await session.holdDefinition();
      await session.run(...missing.map((constraint) => addConstraintSql(constraint, false)));
    });
  }
  for (const [done, constraint] of constraints.entries()) {
    try {
      if (constraint.validated) await session.run(constraintSql("validate", constraint));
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
  const { session, state } = run;
  await run.report("swap");
  return session.transaction(async () => {
    await session.holdDefinition();
    const blueprint = await reread(run);
    const built = await readBuilt(session, state);
    const needed = [...indexTwins(blueprint), ...verifiedConstraints(blueprint)];
    const ready = needed.every((twin) => {
      const found = built.find(({ name }) => name === twin.name);
      return found && (found.valid || ("validated" in twin && !twin.validated));
    });
    if (!ready) return false;
    const orphans = built.filter(({ name }) => !needed.some((twin) => twin.name === name));
    const { lock, change } = swapSql(blueprint);
    await session.run(...lock, ...orphans.map(({ drop }) => drop), ...change);
    return true;
  });
}
