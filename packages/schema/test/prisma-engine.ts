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

/** The migration that Prisma's schema engine writes to get from some models to others. */
export async function prismaMigration(pool: Pool, before: string, after: string): Promise<string> {
  const target = (models: string) => ({
    tag: "schemaDatamodel",
    files: [
      { path: "schema.prisma", content: `datasource db {\n provider = "postgresql"\n}\n${models}` },
    ],
  });
  const factory = new PrismaPg(pool);
  const engine = await glue.SchemaEngine.new(
    { datamodels: [["schema.prisma", target(after).files[0].content]] },
    () => {},
    bindMigrationAwareSqlAdapterFactory(factory),
  );
  const filters = { externalTables: [], externalEnums: [] };
  const { stdout } = await engine.diff({
    from: target(before),
    to: target(after),
    script: true,
    exitCode: null,
    filters,
  });
  return stdout;
}
