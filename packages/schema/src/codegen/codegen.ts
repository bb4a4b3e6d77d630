import { readFile } from "node:fs/promises";
import path from "node:path";
import { describe, fail } from "@pgfixed/core/internal";
import { byTable, type Column, readColumns } from "../catalog.ts";
import type { Connection } from "../connection.ts";
import { drizzleModule, readExpressions } from "./drizzle-module.ts";
import { kyselyModule } from "./kysely-module.ts";
import type { Installed, MappedTable } from "./source-text.ts";

/**
 * How the generated module names things.
 *
 * ```ts
 * const options: CodegenOptions = { camelCase: true, schemas: ["public"] };
 * ```
 */
export interface CodegenOptions {
  /** The library that the module is for. Kysely by default. */
  readonly for?: "kysely" | "drizzle" | undefined;
  /** Name tables and columns in camel case, as Kysely's `CamelCasePlugin` does. */
  readonly camelCase?: boolean | undefined;
  /** By default, every schema but those of Postgres. */
  readonly schemas?: readonly string[] | undefined;
  /** The folder that the module is for, whose project tells what to import. By default, this one. */
  readonly folder?: string | undefined;
}

/**
 * A TypeScript module, and the columns in it.
 *
 * ```ts
 * declare const result: CodegenResult;
 * console.log(result.code);
 * ```
 */
export interface CodegenResult {
  readonly code: string;
  readonly columns: readonly string[];
}

/**
 * Writes, from the database, the map for Kysely's `FixedPlugin` and the types of its columns, or
 * the columns for Drizzle's tables.
 *
 * ```ts
 * declare const connection: Connection;
 * const { code } = await codegen(connection, { camelCase: true });
 * ```
 */
export async function codegen(
  connection: Connection,
  options: CodegenOptions = {},
): Promise<CodegenResult> {
  const { camelCase, schemas = [], folder = "." } = options;
  const { for: library = "kysely" } = options;
  if (library !== "kysely" && library !== "drizzle") {
    fail("INVALID_ARGUMENT", `codegen is for "kysely" or "drizzle", not ${describe(library)}.`);
  }
  const everything = await readColumns(connection);
  const empty = schemas.find((name) => !everything.some(({ schema }) => schema === name));
  if (empty !== undefined)
    fail("INVALID_ARGUMENT", `There is no table in a schema named ${empty}.`);
  const chosen = everything.filter(
    ({ schema, partition }) => !partition && (schemas.length === 0 || schemas.includes(schema)),
  );
  const numerics = chosen.filter(({ type }) => type.numeric);
  // The plugin takes a bare key for every schema, so a namesake needs an entry even if it is empty.
  const bareNames = new Set(numerics.filter(({ visible }) => visible).map(({ table }) => table));
  const rename = camelCase ? toCamelCase : (name: string) => name;

  const tables = byTable(chosen).flatMap((all): MappedTable[] => {
    const [{ schema, table, visible }] = all;
    const own = all.filter(({ type }) => type.numeric);
    if (own.length === 0 && !(library === "kysely" && bareNames.has(table))) return [];
    const columns = own.map((column): [string, Column] => [rename(column.name), column]);
    refuseTwins(columns.map(([key]) => `${table}.${key}`));
    return [{ key: rename(visible ? table : `${schema}.${table}`), columns }];
  });
  refuseTwins(tables.map(({ key }) => key));
  const installed = await installedAs(path.resolve(folder));
  const code =
    library === "kysely"
      ? kyselyModule(tables, installed)
      : drizzleModule(tables, await readExpressions(connection), installed);
  return { code, columns: numerics.map(({ label }) => label) };
}

// As CamelCasePlugin: the first character stays, and any other underscore raises the next.
function toCamelCase(name: string): string {
  const raised = name.replace(/(?<=_)[^_]/g, (letter) => letter.toUpperCase());
  return name.slice(0, 1) + raised.slice(1).replaceAll("_", "");
}

function refuseTwins(keys: readonly string[]): void {
  const twin = keys.toSorted().find((key, index, sorted) => key === sorted[index + 1]);
  if (twin === undefined) return;
  fail(
    "INVALID_ARGUMENT",
    `Two names in the database would both be ${twin}. Rename one, or do without camel case.`,
  );
}

/** Whether the nearest project that has pgfixed has the one package or the several. */
async function installedAs(folder: string): Promise<Installed> {
  const manifest = await readFile(path.join(folder, "package.json"), "utf8").catch(() => "");
  if (/"@pgfixed\/(kysely|drizzle)"\s*:/.test(manifest)) return "@pgfixed";
  if (/ependencies"\s*:\s*\{[^}]*"pgfixed"\s*:/.test(manifest)) return "pgfixed";
  const parent = path.dirname(folder);
  return parent === folder ? "@pgfixed" : installedAs(parent);
}
