import { readdir, readFile, stat } from "node:fs/promises";
import path from "node:path";
import { FixedError, type Numeric } from "@pgfixed/core";
import { decodeText, reading } from "../text-file.ts";
import type { DeclaredColumn } from "./declared.ts";
import { drizzleColumns } from "./drizzle-tables.ts";
import { prismaColumns } from "./prisma-schema.ts";

const MODULE = /(?<!\.(d|test|spec))\.[cm]?[jt]s$/;

/** The columns that a file or a folder declares: a Prisma schema, or modules that are imported. */
export async function loadDeclarations(given: string): Promise<DeclaredColumn[]> {
  const files = (await reading(given, stat)).isDirectory() ? await filesUnder(given) : [given];
  const schemas = files.filter((file) => file.endsWith(".prisma"));
  const columns: DeclaredColumn[] = [];
  for (const file of schemas) {
    columns.push(
      ...prismaColumns(decodeText(await reading(file, (name) => readFile(name)), file), file),
    );
  }
  const modules = schemas.length > 0 ? [] : files.filter((file) => MODULE.test(file));
  for (const exports of await importAll(modules)) {
    columns.push(...Object.values(exports).flatMap((value) => declaredIn(value)));
  }
  return columns;
}

/** The columns of a Kysely map, a Drizzle table, or a plain object that has some of those. */
export function declaredIn(value: unknown, depth = 2): DeclaredColumn[] {
  if (typeof value !== "object" || value === null) return [];
  const table = drizzleColumns(value);
  if (table || !isPlain(value)) return table ?? [];
  return Object.entries(value).flatMap(([key, item]) => {
    if (isTableOfTypes(item)) return mapped(key, item);
    return depth > 0 ? declaredIn(item, depth - 1) : [];
  });
}

// Kysely names a table as `table` or `schema.table`.
function mapped(key: string, columns: Record<string, Numeric>): DeclaredColumn[] {
  const dot = key.indexOf(".");
  const table = { schema: dot < 0 ? undefined : key.slice(0, dot), table: key.slice(dot + 1) };
  return Object.entries(columns).map(([name, type]) => ({
    ...table,
    name,
    type,
    array: undefined,
    recased: "all",
  }));
}

function isTableOfTypes(value: unknown): value is Record<string, Numeric> {
  const types: Partial<Numeric>[] = isPlain(value) ? Object.values(value) : [];
  return types.length > 0 && types.every((type) => typeof type?.safeFrom === "function");
}

function isPlain(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  return Array.isArray(value) || [null, Object.prototype].includes(Object.getPrototypeOf(value));
}

async function filesUnder(folder: string): Promise<string[]> {
  const names = await readdir(folder, { recursive: true });
  // Prisma's generated client has a copy of the schema, which may be stale.
  const foreign = /(^|[\\/])(node_modules|generated|\.[^\\/]+)[\\/]/;
  return names
    .filter((name) => !foreign.test(name))
    .sort()
    .map((name) => path.join(folder, name));
}

// jiti, since Node 20 cannot import TypeScript, and no Node resolves a bundler's import paths.
async function importAll(files: readonly string[]): Promise<object[]> {
  if (files.length === 0) return [];
  const { createJiti } = await import("jiti");
  const jiti = createJiti(path.resolve(files[0] as string), {
    fsCache: false,
    interopDefault: false,
    tsconfigPaths: true,
  });
  const modules: object[] = [];
  for (const file of files) {
    try {
      modules.push((await jiti.import(path.resolve(file))) as object);
    } catch (cause) {
      const message = `Cannot import ${file}: ${(cause as Error)?.message ?? cause}`;
      throw new FixedError("INVALID_ARGUMENT", message, { cause });
    }
  }
  return modules;
}
