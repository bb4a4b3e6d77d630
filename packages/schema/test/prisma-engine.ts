import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { PrismaPg } from "@prisma/adapter-pg";
import { bindMigrationAwareSqlAdapterFactory } from "@prisma/driver-adapter-utils";
import * as glue from "@prisma/schema-engine-wasm/schema_engine_bg";
import type { Pool } from "pg";

// The package's own entry imports its .wasm file as only a bundler can.
const file = createRequire(import.meta.url)
  .resolve("@prisma/schema-engine-wasm")
  .replace(/\.js$/, "_bg.wasm");
const { instance } = await WebAssembly.instantiate(readFileSync(file), {
  "./schema_engine_bg.js": glue,
});
glue.__wbg_set_wasm(instance.exports);
instance.exports.__wbindgen_start();

/** Some models as the engine takes a schema. */
const prismaSchema = (models: string) => ({
  files: [
    { path: "schema.prisma", content: `datasource db {\n provider = "postgresql"\n}\n${models}` },
  ],
});

/** Prisma's schema engine, on a database. */
export function prismaEngine(pool: Pool, models: string) {
  const factory = new PrismaPg(pool);
  const connect = factory.connect.bind(factory);
  // `prisma migrate` has a driver of its own. This adapter cuts a script at every semicolon, even
  // inside a DO block or a string.
  const executeScript = async (script: string) => void (await pool.query(script));
  factory.connect = async () => Object.assign(await connect(), { executeScript });
  return glue.SchemaEngine.new(
    { datamodels: [["schema.prisma", prismaSchema(models).files[0].content]] },
    () => {},
    bindMigrationAwareSqlAdapterFactory(factory),
  );
}

/** The migration that Prisma's schema engine writes to get from some models to others. */
export async function prismaMigration(pool: Pool, before: string, after: string): Promise<string> {
  const target = (models: string) => ({ tag: "schemaDatamodel", ...prismaSchema(models) });
  const { stdout } = await (await prismaEngine(pool, after)).diff({
    from: target(before),
    to: target(after),
    script: true,
    exitCode: null,
    filters: { externalTables: [], externalEnums: [] },
  });
  return stdout;
}
