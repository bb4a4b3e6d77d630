import { findColumn } from "../catalog.ts";
import { describeType } from "../column-type.ts";
import { type Connection, withSession } from "../connection.ts";
import type { Survey } from "../survey.ts";
import { isInstant } from "../type-change.ts";
import { type Blueprint, carried, readBlueprint } from "./blueprint.ts";
import { readDeferredChecks, validateChecksSql } from "./deferred-checks.ts";
import { rebuildsIndexes } from "./in-place.ts";
import { columnObstacles, obstacles, onlineObstacles } from "./obstacles.ts";
import { obstacle, type Refusal, surveyRows, unfitRows } from "./refusal.ts";
import { rehearse } from "./rehearsal.ts";
import { type Change, isDone, type MigrationOptions, toChange } from "./request.ts";
import { Session } from "./session.ts";
import { describeRequest, newState, readState, type State, sameRequest } from "./state.ts";
import {
  catalogSteps,
  type MigrationStep,
  onlineSteps,
  rewriteSteps,
  validationSteps,
} from "./steps.ts";
import { warnings } from "./warnings.ts";

/**
 * How a migration goes: by the `catalog` alone, by one `rewrite` under a lock, or `online` through
 * a shadow column. It is `none` where the column has the type already, or cannot be migrated.
 *
 * ```ts
 * const route: MigrationRoute = "online";
 * ```
 */
export type MigrationRoute = "none" | "catalog" | "rewrite" | "online";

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
  /** What happens to the rows. The catalog route changes none, and reads none. */
  readonly survey: Survey | undefined;
  /** The defaults, constraints, indexes, views and so on that are carried over. */
  readonly carries: readonly string[];
  readonly refusals: readonly Refusal[];
  readonly warnings: readonly string[];
  readonly steps: readonly MigrationStep[];
}

/** A plan, with what its runner needs. */
export interface Planned {
  readonly plan: MigrationPlan;
  readonly state: State;
  /** Whether the catalog route validates the checks after its lock. */
  readonly deferChecks: boolean;
}

// Up to here, a rewrite holds its lock for about a second.
const SMALL = { rows: 100_000, bytes: 64 * 2 ** 20 };

/**
 * Works out how a column would be migrated and what stands in the way, changing nothing.
 *
 * ```ts
 * declare const pool: Connection;
 * const plan = await planMigration(pool, "entry.amount", { to: numeric(21, 4) });
 * console.log(plan.route, plan.warnings);
 * ```
 */
export function planMigration(
  connection: Connection,
  column: string,
  options: MigrationOptions,
): Promise<MigrationPlan> {
  return withSession(connection, async (client) => {
    const change = toChange(await findColumn(client, column), options);
    return (await makePlan(await Session.open(client, change.column, {}), change)).plan;
  });
}

/** Plans the change, or the rest of it where an earlier run stopped. */
export async function makePlan(session: Session, change: Change): Promise<Planned> {
  const { column, target } = change;
  const [stored, fresh] = [await readState(session), await newState(session, change)];
  const state = stored ?? fresh;
  const planned = (parts: Partial<MigrationPlan>, deferChecks = false): Planned => ({
    plan: {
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
    },
    state,
    deferChecks,
  });

  if (isDone(change) && stored?.column !== column.name) {
    const steps = validationSteps(validateChecksSql(await readDeferredChecks(session)));
    return planned({ steps, resumes: steps.length > 0 });
  }
  if (stored && !sameRequest(stored, fresh)) return planned({ refusals: [unfinished(stored)] });
  const unsuitable = columnObstacles(change);
  if (unsuitable.length > 0) return planned({ refusals: unsuitable });

  const blueprint = await readBlueprint(session, change, state);
  const notOnline = onlineObstacles(blueprint, session.nested);
  const online = stored ? true : change.online;
  const byCatalog =
    !online &&
    !change.minorUnits &&
    isInstant(column.type, target) &&
    // Online is slower, but spares a large table the lock while its indexes are rebuilt.
    !(online === undefined && isLarge(blueprint) && rebuildsIndexes(blueprint) && !notOnline[0]);

  const refusals = obstacles(blueprint, !byCatalog);
  const seesAll = column.readable && !blueprint.surroundings.rowSecurity;
  const survey = byCatalog || !seesAll ? undefined : await surveyRows(session, change);
  const large = isLarge(blueprint, survey);
  const route = byCatalog ? "catalog" : (online ?? large) ? "online" : "rewrite";
  if (survey) refusals.unshift(...unfitRows(survey, change));
  if (route === "online") refusals.push(...notOnline);
  const failures = await rehearse(session, blueprint);
  refusals.push(...(failures ?? []));

  const deferChecks = route === "catalog" && large;
  const steps = {
    catalog: () => catalogSteps(blueprint, deferChecks),
    rewrite: () => rewriteSteps(blueprint),
    online: () => onlineSteps(blueprint, stored !== undefined),
  }[route]();
  return planned(
    {
      route,
      resumes: stored !== undefined,
      survey,
      carries: carried(blueprint),
      refusals,
      warnings: [...warnings(blueprint, route, large), ...(failures ? [] : [UNREHEARSED])],
      steps,
    },
    deferChecks,
  );
}

const UNREHEARSED =
  "This session may not make temporary tables, so the checks, indexes and views were not tried " +
  "on the new type. If one of them fails, the migration is undone.";

function unfinished(state: State): Refusal {
  return obstacle(
    `The table has an unfinished migration: ${describeRequest(state)}. ` +
      "Run that one again to finish it, or abort it with --abort.",
  );
}

function isLarge({ tables }: Blueprint, survey?: Survey): boolean {
  const total = (field: "rows" | "bytes"): number =>
    tables.reduce((sum, table) => sum + table[field], 0);
  return Math.max(total("rows"), survey?.rows ?? 0) > SMALL.rows || total("bytes") > SMALL.bytes;
}
