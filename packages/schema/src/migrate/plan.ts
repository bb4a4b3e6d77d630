import { byTable } from "../catalog.ts";
import { describeType } from "../column-type.ts";
import type { Survey } from "../survey.ts";
import { type Blueprint, carried, readBlueprint } from "./blueprint.ts";
import { readDeferredChecks, validateChecksSql } from "./deferred-checks.ts";
import { validateDomainSql } from "./domain-validation.ts";
import { rebuildsIndexes } from "./in-place.ts";
import { readConverted, unconvertedMessage } from "./minor-units.ts";
import { columnObstacles, obstacles, onlineObstacles } from "./obstacles.ts";
import type { MigrationRoute } from "./progress.ts";
import { obstacle, type Refusal, surveyRows, unfitRows } from "./refusal.ts";
import { rehearse } from "./rehearsal.ts";
import { type Change, isDone, type Some, touchesNoRow } from "./request.ts";
import type { Session } from "./session.ts";
import {
  describeRequest,
  type Job,
  newState,
  readStates,
  type State,
  sameRequest,
} from "./state.ts";
import { inPlaceSteps, type MigrationStep, onlineSteps, validationSteps } from "./steps.ts";
import { readRemains } from "./undo.ts";
import { movement, warnings } from "./warnings.ts";

/**
 * What a migration would do, and whether it may.
 *
 * ```ts
 * declare const plan: MigrationPlan;
 * if (!plan.ok) console.error(plan.refusals.map((refusal) => refusal.message));
 * ```
 */
export interface MigrationPlan {
  /** Whether there are no refusals. */
  readonly ok: boolean;
  readonly column: string;
  readonly from: string;
  readonly to: string;
  readonly route: MigrationRoute;
  /** Whether an earlier run began this migration and did not end it. */
  readonly resumes: boolean;
  /** Where the online route changes the column's place in its table: the two places, from 1. */
  readonly moves?: { readonly from: number; readonly to: number } | undefined;
  /** What happens to the rows. The catalog route changes none, and reads them only for a strict column. */
  readonly survey: Survey | undefined;
  /** The defaults, constraints, indexes, views and so on that are carried over. */
  readonly carries: readonly string[];
  readonly refusals: readonly Refusal[];
  readonly warnings: readonly string[];
  /** Columns of one table that change together have the same steps. */
  readonly steps: readonly MigrationStep[];
}

/** Columns of one table that take one route together. */
export interface Group {
  readonly blueprint: Blueprint;
  readonly route: MigrationRoute;
  readonly resumes: boolean;
  /** Whether the catalog route validates the checks after its lock. */
  readonly deferChecks: boolean;
  /** The most values that any of the columns has. */
  readonly rows: number;
}

/** A plan for each column, and what their runner needs. */
export interface Planned {
  readonly plans: ReadonlyMap<Change, MigrationPlan>;
  readonly groups: readonly Group[];
}

// Up to here, a rewrite holds its lock for about a second.
const SMALL = { rows: 100_000, bytes: 64 * 2 ** 20 };

/** The changes in one list for each table, each in the order of its columns. */
export function changesByTable(changes: readonly Change[]): Some<Change>[] {
  return byTable(changes.map(({ column }) => column)).map(
    ([{ tableOid }]) =>
      changes
        .filter(({ column }) => column.tableOid === tableOid)
        .sort((a, b) => a.column.position - b.column.position) as [Change, ...Change[]],
  );
}

/** Plans the changes, or the rest of them where an earlier run stopped. */
export async function makePlans(session: Session, changes: readonly Change[]): Promise<Planned> {
  const parts: Planned[] = [];
  for (const table of changesByTable(changes)) parts.push(await planTable(session, table));
  const { plans, groups } = joined(parts);
  return { plans: new Map(changes.map((it) => [it, plans.get(it) as MigrationPlan])), groups };
}

async function planTable(session: Session, changes: Some<Change>): Promise<Planned> {
  const [{ column: first }, ...others] = changes;
  const remains = await readRemains(session, [first, ...others.map(({ column }) => column)]);
  const stored = remains.length > 0 ? [] : await readStates(session, first);
  const begun = ({ column }: Change): State | undefined =>
    stored.find((state) => state.column === column.name);

  const plans = new Map<Change, MigrationPlan>();
  const jobs: Job[] = [];
  for (const change of changes) {
    if (isDone(change) && !begun(change)) plans.set(change, await planDone(session, change));
    else jobs.push({ change, state: await newState(session, change) });
  }
  const resumed = jobs.filter(({ change, state }) => sameRequest(begun(change), state));
  const mismatch =
    stored.length > 0 && (resumed.length < jobs.length || resumed.length < stored.length);
  for (const { change } of jobs) {
    const refusals = mismatch ? [unfinished(stored)] : columnObstacles(change);
    if (refusals.length > 0) plans.set(change, toPlan(change, { refusals }));
  }
  const [job, ...more] = jobs
    .filter(({ change }) => !plans.has(change))
    .map(({ change, state }) => ({ change, state: begun(change) ?? state }));
  const notes = remains.length > 0 ? [SHADOW_DROPPED] : [];
  const rest = job && (await planGroup(session, [job, ...more], stored.length > 0, notes));
  return joined([{ plans, groups: [] }, ...(rest ? [rest] : [])]);
}

async function planDone(session: Session, change: Change): Promise<MigrationPlan> {
  const converted = change.minorUnits > 0 ? await readConverted(session, change) : "mark";
  if (!converted) return toPlan(change, { refusals: [obstacle(unconvertedMessage(change))] });
  const checks = validateChecksSql(await readDeferredChecks(session, change.column));
  const steps = validationSteps(checks, await validateDomainSql(session, change));
  const warnings = converted === "values" ? [UNMARKED] : [];
  return toPlan(change, { steps, resumes: steps.length > 0, warnings });
}

async function planGroup(
  session: Session,
  jobs: Some<Job>,
  resumes: boolean,
  notes: readonly string[],
): Promise<Planned> {
  const blueprint = await readBlueprint(session, jobs);
  const notOnline = onlineObstacles(blueprint, session.nested);
  const online = resumes ? true : jobs[0].change.online;
  const instant = jobs.filter(({ change }) => touchesNoRow(change));
  const byCatalog =
    !online &&
    instant.length === jobs.length &&
    // Online is slower, but spares a large table the lock while its indexes are rebuilt.
    !(online === undefined && isLarge(blueprint, 0) && rebuildsIndexes(blueprint) && !notOnline[0]);

  const surveys = new Map<Change, Survey>();
  for (const { change, surroundings } of blueprint.columns) {
    // A strict column refuses the NaN that a plain one may hold.
    const reads = !byCatalog || (change.target.strict && !change.column.type.strict);
    const seesAll = change.column.readable && !surroundings.rowSecurity;
    if (reads && seesAll) surveys.set(change, await surveyRows(session, change));
  }
  const rows = Math.max(0, ...[...surveys.values()].map((survey) => survey.rows));
  const large = isLarge(blueprint, rows);
  const route = byCatalog ? "catalog" : (online ?? large) ? "online" : "rewrite";

  // A column that needs only the catalog is spared the move that the others make.
  const [[easy, ...easier], [hard, ...harder]] = [
    instant,
    jobs.filter((it) => !instant.includes(it)),
  ];
  if (route === "online" && !online && easy && hard) {
    const before = await planGroup(session, [easy, ...easier], false, notes);
    if (before.groups[0]?.route === "catalog") {
      return joined([before, await planGroup(session, [hard, ...harder], false, notes)]);
    }
  }

  const failures = await rehearse(session, blueprint);
  const deferChecks = route === "catalog" && large;
  const steps =
    route === "online"
      ? onlineSteps(blueprint, resumes)
      : inPlaceSteps(blueprint, route, deferChecks);
  const plans = blueprint.columns.map((column): [Change, MigrationPlan] => {
    const { change } = column;
    const survey = surveys.get(change);
    const plan = toPlan(change, {
      route,
      resumes,
      moves: route === "online" ? movement(blueprint, column) : undefined,
      survey,
      carries: carried(column),
      refusals: [
        ...(survey ? unfitRows(survey, change) : []),
        ...obstacles(column, route === "online" || !touchesNoRow(change)),
        ...(route === "online" ? notOnline : []),
        ...(failures ?? []),
      ],
      warnings: [
        ...notes,
        ...warnings(blueprint, column, route, large),
        ...(failures ? [] : [UNREHEARSED]),
      ],
      steps,
    });
    return [change, plan];
  });
  return { plans: new Map(plans), groups: [{ blueprint, route, resumes, deferChecks, rows }] };
}

function toPlan({ column, target }: Change, parts: Partial<MigrationPlan>): MigrationPlan {
  return {
    ok: !parts.refusals?.length,
    column: column.label,
    from: describeType(column.type),
    to: describeType(target),
    route: "none",
    resumes: false,
    survey: undefined,
    carries: [],
    refusals: [],
    warnings: [],
    steps: [],
    ...parts,
  };
}

function joined(parts: readonly Planned[]): Planned {
  return {
    plans: new Map(parts.flatMap(({ plans }) => [...plans])),
    groups: parts.flatMap(({ groups }) => groups),
  };
}

const UNREHEARSED =
  "This session may not make temporary tables, so the checks, indexes and views were not tried " +
  "on the new type. If one of them fails, the migration is undone.";

const SHADOW_DROPPED =
  "Something dropped the shadow column of an earlier run. What is left of that run is removed, " +
  "and the migration starts again.";

const UNMARKED =
  "pgfixed has no record of converting it from minor units. It is taken to be in whole units, " +
  "since no more than half of its values are whole numbers. If a plain ALTER gave it this type, " +
  "the rows from before that are still in minor units.";

function unfinished(states: readonly State[]): Refusal {
  return obstacle(
    `The table has an unfinished migration: ${states.map(describeRequest).join("; ")}. ` +
      "Run that one again to finish it, or abort it with --abort.",
  );
}

function isLarge({ tables }: Blueprint, counted: number): boolean {
  const total = (field: "rows" | "bytes"): number =>
    tables.reduce((sum, table) => sum + table[field], 0);
  return Math.max(total("rows"), counted) > SMALL.rows || total("bytes") > SMALL.bytes;
}
