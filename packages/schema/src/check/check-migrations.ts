import path from "node:path";
import { describe, fail } from "@pgfixed/core/internal";
import { readColumns, readDomains } from "../catalog.ts";
import { describeType } from "../column-type.ts";
import { type Connection, select } from "../connection.ts";
import { migrateCommand } from "../names.ts";
import { evidentlyApplied, recordedAsApplied } from "./applied.ts";
import type { Change } from "./change.ts";
import type { Finding, Judgement, Verdict } from "./finding.ts";
import { type MigrationFile, readMigrationFiles } from "./migration-files.ts";
import { type Event, Replay, type Script } from "./replay.ts";
import type { Catalog } from "./schema-model.ts";
import { parseStatements } from "./statements.ts";
import { judge } from "./verdict.ts";

/**
 * What `checkMigrations` may look at, and which files it judges.
 *
 * ```ts
 * const options: CheckOptions = { after: "0007_add_fees" };
 * ```
 */
export interface CheckOptions {
  /** The database that the files will run on. With none, they are judged by the types they declare. */
  readonly connection?: Connection | undefined;
  /** The last migration that has run, by its path or its name. Only later ones are judged. */
  readonly after?: string | undefined;
}

/**
 * What some migrations would do to stored amounts.
 *
 * ```ts
 * const report: CheckReport = await checkMigrations(["drizzle"]);
 * ```
 */
export interface CheckReport {
  /** Whether no finding fails. */
  readonly ok: boolean;
  readonly basis: "database" | "files";
  /** The files that were judged, in order. */
  readonly checked: readonly string[];
  /** The files that have run already. */
  readonly applied: readonly string[];
  /** How that is known: the `after` option, the `history` of Prisma or Drizzle, or the `schema`. */
  readonly appliedBy: "after" | "history" | "schema" | undefined;
  readonly findings: readonly Finding[];
}

type Migration = MigrationFile & Script;

const FAILING: readonly Verdict[] = ["lossy", "refused", "unknown"];

/**
 * Tells whether the SQL in some files and folders would change a stored amount, and runs none of it.
 *
 * ```ts
 * declare const connection: Connection;
 * const { findings } = await checkMigrations(["prisma/migrations"], { connection });
 * for (const { column, verdict, reason } of findings) console.log(column, verdict, reason);
 * ```
 */
export async function checkMigrations(
  paths: readonly string[],
  options: CheckOptions = {},
): Promise<CheckReport> {
  if (!Array.isArray(paths) || paths.length === 0) {
    fail(
      "INVALID_ARGUMENT",
      `checkMigrations needs a list of files or folders, not ${describe(paths)}.`,
    );
  }
  const { connection, after } = options;
  const migrations: Migration[] = [];
  for (const file of await readMigrationFiles(paths)) {
    migrations.push({ ...file, statements: await parseStatements(file.text) });
  }
  const catalog = connection && (await readCatalog(connection));
  const [applied, appliedBy] = await findApplied(migrations, after, connection, catalog);
  const pending = migrations.filter((migration) => !applied.includes(migration));

  const replay = new Replay(catalog);
  if (!catalog)
    for (const migration of migrations.slice(0, applied.length)) replay.follow(migration);
  replay.takeEvents();
  for (const migration of pending) replay.follow(migration);
  const findings: Finding[] = [];
  for (const event of replay.takeEvents()) findings.push(await toFinding(event, connection));
  return {
    ok: !findings.some((finding) => finding.fails),
    basis: connection ? "database" : "files",
    checked: pending.map((file) => file.path),
    applied: applied.map((file) => file.path),
    appliedBy: applied.length > 0 ? appliedBy : undefined,
    findings,
  };
}

async function readCatalog(connection: Connection): Promise<Catalog> {
  const schemas = await select<{ name: string }>(
    connection,
    "select unnest(current_schemas(false))::text as name",
  );
  return {
    columns: await readColumns(connection),
    domains: await readDomains(connection),
    searchPath: schemas.map(({ name }) => name),
  };
}

async function findApplied(
  migrations: readonly Migration[],
  after: string | undefined,
  connection: Connection | undefined,
  catalog: Catalog | undefined,
): Promise<[readonly MigrationFile[], CheckReport["appliedBy"]]> {
  if (after !== undefined) {
    const last = migrations.findIndex(
      (file) =>
        [file.name, `${file.name}.sql`].includes(path.basename(after)) ||
        path.resolve(file.path) === path.resolve(after),
    );
    if (last < 0)
      fail("INVALID_ARGUMENT", `${describe(after)} is not one of the migrations given.`);
    return [migrations.slice(0, last + 1), "after"];
  }
  if (!connection || !catalog) return [[], undefined];
  const recorded = await recordedAsApplied(connection, catalog, migrations);
  if (recorded) return [recorded, "history"];
  return [migrations.slice(0, evidentlyApplied(catalog, migrations)), "schema"];
}

async function toFinding(event: Event, connection: Connection | undefined): Promise<Finding> {
  const { file, line, allowed } = event;
  if ("opaque" in event)
    return { file, line, verdict: "unknown", fails: !allowed, reason: event.opaque };
  const { action, label: column, from, to } = event.change;
  const { verdict, ...evidence } = await judge(event.change, connection).catch(asUnknown);
  return {
    file,
    line,
    verdict,
    fails: FAILING.includes(verdict) && !allowed,
    action,
    column,
    from: from && describeType(from),
    to: to && describeType(to),
    ...evidence,
    fix: verdict === "lossy" || verdict === "refused" ? fixFor(event.change) : undefined,
  };
}

// A value that is out of even a float's range fails our query as it would the migration.
function asUnknown(error: Error & { code?: string }): Judgement {
  if (!error.code?.startsWith("22")) throw error;
  return { verdict: "unknown", reason: `Not judged, since a value fails with: ${error.message}.` };
}

function fixFor({ action, label, from, to, outcome }: Change): string | undefined {
  // `migrate` would not do the arithmetic of a USING clause.
  const computes = outcome && "value" in outcome && outcome.value.arithmetic !== "none";
  const writes = action === "update" || action === "insert";
  if (writes || computes || !to?.numeric || from?.kind === "other") return undefined;
  return migrateCommand(label, to.numeric.sql, to.strict ? "--strict" : undefined);
}
