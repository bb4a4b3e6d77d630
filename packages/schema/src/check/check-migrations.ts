import path from "node:path";
import { describe, fail } from "@pgfixed/core/internal";
import { readColumns, readDomains, readFunctions } from "../catalog.ts";
import { type Connection, select } from "../connection.ts";
import { splitName } from "../names.ts";
import { type PinnedConnection, pinned } from "../pinned.ts";
import { evidentlyApplied, recordedAsApplied } from "./applied.ts";
import { extendBaseline, findingId, readBaseline } from "./baseline.ts";
import type { Finding } from "./finding.ts";
import { follow } from "./follow.ts";
import { type MigrationFile, readMigrationFiles } from "./migration-files.ts";
import { type Event, Replay, type Script } from "./replay.ts";
import { toFinding } from "./report.ts";
import type { Catalog } from "./schema-model.ts";
import { parseStatements } from "./statements.ts";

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
  /** The path of a JSON file of accepted findings, which do not fail. It need not exist. */
  readonly baseline?: string | undefined;
  /** Accepts findings that fail, by adding them to `baseline`: all of them, or those with these ids. */
  readonly accept?: boolean | readonly string[] | undefined;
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
  /** With the `accept` option, how many findings were added to the baseline. */
  readonly accepted?: number | undefined;
}

type Migration = MigrationFile & Script;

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
  const { after, baseline, accept } = options;
  if (accept && baseline === undefined) fail("INVALID_ARGUMENT", "accept needs a baseline file.");
  const entries = baseline === undefined ? [] : await readBaseline(baseline);
  const connection = options.connection && pinned(options.connection);
  const migrations: Migration[] = [];
  for (const file of await readMigrationFiles(paths)) {
    migrations.push({ ...file, statements: await parseStatements(file.text) });
  }
  const catalog = options.connection && (await readCatalog(options.connection));
  const [applied, appliedBy] = await findApplied(migrations, after, connection, catalog);
  const pending = migrations.filter((migration) => !applied.includes(migration));

  const replay = new Replay(catalog);
  if (!catalog)
    for (const migration of migrations.slice(0, applied.length)) follow(replay, migration);
  replay.takeEvents();
  for (const migration of pending) follow(replay, migration);
  const idOf = identifier(migrations);
  const judged: Finding[] = [];
  for (const event of replay.takeEvents()) {
    const [id, finding] = [idOf(event), await toFinding(event, connection)];
    judged.push({ id, ...finding, fails: finding.fails && !entries.some((it) => it.id === id) });
  }
  const accepted = toAccept(judged, accept);
  if (baseline !== undefined && accepted.length > 0) await extendBaseline(baseline, accepted);
  const findings = judged.map((it) => (accepted.includes(it) ? { ...it, fails: false } : it));
  return {
    ok: !findings.some((finding) => finding.fails),
    basis: connection ? "database" : "files",
    checked: pending.map((file) => file.path),
    applied: applied.map((file) => file.path),
    appliedBy: applied.length > 0 ? appliedBy : undefined,
    findings,
    ...(accept && { accepted: accepted.length }),
  };
}

function toAccept(findings: readonly Finding[], accept: CheckOptions["accept"]): Finding[] {
  const failing = findings.filter(({ fails }) => fails);
  if (typeof accept !== "object") return accept ? failing : [];
  const absent = accept.find((id) => !findings.some((finding) => finding.id === id));
  if (absent !== undefined) fail("INVALID_ARGUMENT", `No finding has the id ${describe(absent)}.`);
  return failing.filter(({ id = "" }) => accept.includes(id));
}

// On a pinned connection, each name in a definition is printed with its schema.
const VIEWS = `
  select c.oid::text, pg_get_viewdef(c.oid) as sql
  from pg_class c join pg_namespace s on s.oid = c.relnamespace
  where c.relkind = 'v' and s.nspname !~ '^(pg_|information_schema$)'`;

async function readCatalog(connection: Connection): Promise<Catalog> {
  const schemas = await select<{ name: string }>(
    connection,
    "select pg_catalog.unnest(pg_catalog.current_schemas(false))::pg_catalog.text as name",
  );
  const views = await select<{ oid: string; sql: string }>(pinned(connection), VIEWS);
  return {
    definitions: new Map(views.map(({ oid, sql }) => [oid, sql])),
    functions: await readFunctions(connection),
    columns: await readColumns(connection),
    domains: await readDomains(connection),
    searchPath: schemas.map(({ name }) => name),
  };
}

async function findApplied(
  migrations: readonly Migration[],
  after: string | undefined,
  connection: PinnedConnection | undefined,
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

// Two statements of a file may have the same text, so each id counts those before it.
function identifier(migrations: readonly Migration[]): (event: Event) => string {
  const names = new Map(migrations.map((file) => [file.path, file.name]));
  const seen = new Map<string, number>();
  return (event) => {
    const subject =
      "change" in event
        ? [event.change.action, event.change.name]
        : "loosening" in event
          ? ["strictness", splitName(event.loosening.label).at(-1)?.text]
          : [];
    const id = (nth: number): string =>
      findingId(names.get(event.file) ?? "", event.text, ...subject, nth);
    const nth = seen.get(id(0)) ?? 0;
    seen.set(id(0), nth + 1);
    return id(nth);
  };
}
