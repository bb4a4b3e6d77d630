import { type ColumnType, describeType } from "../column-type.ts";
import { select } from "../connection.ts";
import { tableSql } from "../names.ts";
import type { PinnedConnection } from "../pinned.ts";
import { follow } from "./follow.ts";
import type { MigrationFile } from "./migration-files.ts";
import { Replay, type Script } from "./replay.ts";
import { type Catalog, SchemaModel } from "./schema-model.ts";

/**
 * The files that Prisma or Drizzle has recorded as applied; `undefined` where neither knows any.
 */
export async function recordedAsApplied(
  connection: PinnedConnection,
  { columns }: Catalog,
  files: readonly MigrationFile[],
): Promise<MigrationFile[] | undefined> {
  const keys = new Set<string>();
  for (const column of columns.filter(({ readable }) => readable)) {
    const prisma =
      column.table === "_prisma_migrations" && column.name === "migration_name" && column.visible;
    const drizzle = column.table === "__drizzle_migrations" && column.name === "hash";
    if (!prisma && !drizzle) continue;
    // A checkout with other line ends has other hashes, so Drizzle's times and names count too.
    const query = prisma
      ? `select migration_name::text as key from ${tableSql(column)}
         where finished_at is not null and rolled_back_at is null`
      : `select value as key from ${tableSql(column)} m, jsonb_each_text(to_jsonb(m))
         where key in ('hash', 'created_at', 'name')`;
    for (const { key } of await select<{ key: string }>(connection, query)) keys.add(key);
  }
  // The same SQL may be pending under a second name, so a hash counts once, and only for a file
  // that is in no journal.
  const applied = files.filter(({ name, journalTime, sha256 }) => {
    const hashed = keys.delete(sha256);
    return keys.has(name) || (journalTime === undefined ? hashed : keys.has(`${journalTime}`));
  });
  return applied.length > 0 ? applied : undefined;
}

/**
 * How many of the first files the schema shows to be applied: the fewest that declare nothing
 * which the database lacks, and after which the rest could run. In doubt, none.
 */
export function evidentlyApplied(catalog: Catalog, scripts: readonly Script[]): number {
  const actual = new SchemaModel(catalog);
  const declared = new Replay(undefined, catalog.searchPath);
  for (const [key, type] of actual.domains) declared.model.domains.set(key, type);
  for (let count = 0; count <= scripts.length; count++) {
    if (agrees(declared.model, actual) && couldRun(catalog, scripts.slice(count))) return count;
    const next = scripts[count];
    if (next) follow(declared, next);
  }
  return 0;
}

function agrees(declared: SchemaModel, actual: SchemaModel): boolean {
  const has = (model: SchemaModel, name: readonly string[], column?: string): boolean => {
    const table = model.findTable(name);
    return column === undefined ? !!table : !!table?.columns.has(column);
  };
  if (declared.vacated.some((place) => has(actual, ...place) && !has(declared, ...place)))
    return false;
  return [...declared.tables].every(([key, { schema, columns }]) => {
    const table = actual.tables.get(key);
    if (!table) return schema === "pg_temp";
    return [...columns].every(([name, { type }]) => {
      const found = table.columns.get(name)?.type;
      return found && (!type || amountType(type) === amountType(found));
    });
  });
}

function amountType(type: ColumnType): string {
  return type.numeric ? describeType(type) : type.kind === "other" ? "" : type.base;
}

function couldRun(catalog: Catalog, scripts: readonly Script[]): boolean {
  const replay = new Replay(catalog);
  return scripts.every((script) => {
    follow(replay, script);
    return !replay.model.contradicted;
  });
}
