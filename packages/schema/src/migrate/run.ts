import { FixedError } from "@pgfixed/core";
import { fromServerError } from "@pgfixed/sql";
import { type Column, readColumns } from "../catalog.ts";
import { describeType } from "../column-type.ts";
import { tableSql } from "../names.ts";
import type { Survey } from "../survey.ts";
import { readBlueprint } from "./blueprint.ts";
import { inPlaceSql } from "./in-place.ts";
import { obstacles } from "./obstacles.ts";
import { complete, prepare } from "./online.ts";
import type { Group } from "./plan.ts";
import type { Run } from "./progress.ts";
import { refuseIfAny, refuseUnfitRows, surveyRounding } from "./refusal.ts";
import { type Change, touchesNoRow } from "./request.ts";
import { type Session, sqlState } from "./session.ts";
import { readStates } from "./state.ts";
import { takeTurn, withTurn } from "./turn.ts";
import { undo } from "./undo.ts";

/** What a named rounding mode did to each column. */
type Surveys = Map<Change, Survey>;

/**
 * Carries out the groups: those that change in place in one transaction, then each online one.
 * `shared` is what all their runs have in common.
 */
export async function runGroups(
  groups: readonly Group[],
  shared: Omit<Run, "jobs" | "rows">,
): Promise<Surveys> {
  const inPlace = groups.filter(({ route }) => route !== "online");
  const surveys = inPlace.length > 0 ? [await runInPlace(shared, inPlace)] : [];
  for (const group of groups.filter(({ route }) => route === "online")) {
    const run = { ...shared, jobs: group.blueprint.columns, rows: group.rows };
    surveys.push(await runOnline(run, group));
  }
  return new Map(surveys.flatMap((each) => [...each]));
}

/** The columns of a column's table as they are now. */
export async function siblings(session: Session, { table, tableOid }: Column): Promise<Column[]> {
  const columns = await session.onCallersPath((connection) => readColumns(connection, [table]));
  return columns.filter((column) => column.tableOid === tableOid);
}

function changesOf({ blueprint }: Group): Change[] {
  return blueprint.columns.map(({ change }) => change);
}

async function runInPlace(
  { session, report }: Pick<Run, "session" | "report">,
  groups: readonly Group[],
): Promise<Surveys> {
  const changes = groups.flatMap(changesOf);
  await report("alter");
  try {
    return await session.transaction(async () => {
      for (const group of groups) {
        const [{ change }] = group.blueprint.columns;
        await takeTurn(session, change.column);
        await session.holdDefinition(tableSql(change.column));
        await confirmStart(session, group);
      }
      const surveys: Surveys[] = [];
      for (const group of groups) surveys.push(await alter(session, group));
      return new Map(surveys.flatMap((each) => [...each]));
    });
  } catch (error) {
    if (!fromServerError(error)) throw asRefusal(error, changes);
    // The guard met a row that was written after the plan.
    await refuseUnfitRows(
      session,
      changes.filter((change) => !touchesNoRow(change)),
    );
    throw fromServerError(error);
  }
}

async function alter(session: Session, group: Group): Promise<Surveys> {
  const blueprint = await readBlueprint(session, group.blueprint.columns);
  for (const column of blueprint.columns) {
    refuseIfAny(column.change.column.label, obstacles(column, !touchesNoRow(column.change)));
  }
  const { lock, change } = inPlaceSql(blueprint, { deferChecks: group.deferChecks });
  await session.run(...lock);
  const surveys = await surveyRounding(session, changesOf(group));
  await session.onTable(blueprint.tables[0].oid, () => session.run(...change));
  return surveys;
}

function runOnline(run: Run, group: Group): Promise<Surveys> {
  const {
    session,
    jobs: [{ change }, ...others],
  } = run;
  return withTurn(session, change.column, async () => {
    await confirmStart(session, group);
    if (!group.resumes) await prepare(run);
    try {
      return await complete(run);
    } catch (error) {
      // Running again would not help with these, and would with a lost connection or a busy table.
      const unfit = error instanceof FixedError && !error.code.startsWith("MIGRATION_");
      if (!unfit && !isRejection(error)) throw error;
      await undo(session, [change.column, ...others.map((job) => job.change.column)]);
      throw asRefusal(error, changesOf(group));
    }
  });
}

// The plan was made without a lock, so another run may have come between.
async function confirmStart(session: Session, { blueprint, resumes }: Group): Promise<void> {
  const [
    {
      change: { column: first },
    },
  ] = blueprint.columns;
  const now = await siblings(session, first);
  const stored = await readStates(session, first);
  const expected = resumes ? blueprint.columns.map(({ state }) => state) : [];
  const outline = (column: Column | undefined): string =>
    `${column && [column.position, column.type.sql, describeType(column.type)]}`;
  const changed = blueprint.columns.find(
    ({ change: { column } }) =>
      outline(column) !== outline(now.find(({ name }) => name === column.name)),
  );
  if (!changed && JSON.stringify(stored) === JSON.stringify(expected)) return;
  const { label } = changed?.change.column ?? first;
  throw new FixedError(
    "MIGRATION_BUSY",
    `${label} was changed by someone else while its migration was planned. Run it again.`,
    { column: label },
  );
}

// The server found fault with the data or with a definition.
function isRejection(error: unknown): boolean {
  return /^(0A|22|23|2B|42)/.test(sqlState(error) ?? "");
}

function asRefusal(error: unknown, changes: readonly Change[]): unknown {
  if (!isRejection(error)) return error;
  const { message, detail } = error as { message: string; detail?: string };
  const labels = changes.map(({ column }) => column.label);
  return new FixedError(
    "MIGRATION_REFUSED",
    `${labels.join(", ")} ${labels.length > 1 ? "are left as they were" : "is left as it was"}, since Postgres refused a step: ${message}.${detail ? ` ${detail}` : ""}`,
    { column: labels[0], cause: error },
  );
}
