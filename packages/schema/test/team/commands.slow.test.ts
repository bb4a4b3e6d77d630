import { execFile } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { promisify } from "node:util";
import { checkMigrations, checkSchema, codegen, migrate } from "@pgfixed/schema";
import { describe, expect, test } from "vitest";
import { createProject } from "../../../drizzle/test/project.ts";
import { projects } from "../project.ts";
import { environments, liveThrough, prismaModel } from "./life.ts";

const all = await environments();
const drizzle = await createProject();
const prismaPackage = path.resolve(import.meta.dirname, "../../../prisma");
const project = projects(path.join(prismaPackage, "test"));
const sqlFiles = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".sql"))
    .sort()
    .map((name) => path.join(folder, name));

/** drizzle-kit in a project whose migrations go to `out`. */
function drizzleKit(out) {
  const declare = (columns) =>
    drizzle.write(
      "schema.ts",
      `import { fixed } from "@pgfixed/core";
       import { fixedColumn } from "@pgfixed/drizzle";
       import { sql } from "drizzle-orm";
       import * as pg from "drizzle-orm/pg-core";
       ${columns.includes("fixedColumns.") ? 'import { fixedColumns } from "./fixed.ts";' : ""}
       const money = pg.customType({ dataType: () => "money" });
       export const entry = pg.pgTable("entry", { id: pg.integer().primaryKey(), ${columns} },
         (t) => [pg.index("by_price").on(t.price)]);`,
    );
  const kit = (db, ...args) => {
    const config = {
      dialect: "postgresql",
      schema: "schema.ts",
      out,
      dbCredentials: { url: db.url },
    };
    drizzle.write("drizzle.config.ts", `export default ${JSON.stringify(config)};`);
    return drizzle.kit(...args, "--config", "drizzle.config.ts");
  };
  const migrations = path.join(drizzle.folder, out);
  return {
    declare,
    kit,
    migrations,
    /** The schema under a name of its own, since a process imports a module once. */
    copy() {
      fs.copyFileSync(path.join(drizzle.folder, "schema.ts"), `${migrations}.ts`);
      return `${migrations}.ts`;
    },
    begin() {
      declare(`amount_cents: pg.bigint({ mode: "number" }).notNull().default(500), fee: money(),
        price: pg.doublePrecision().notNull(), rate: pg.numeric({ precision: 65, scale: 30 }).notNull()`);
      return kit(all.laptop, "generate");
    },
    async change(strict, sql) {
      const column = `fixedColumn({ precision: 19, scale: 4, strict: ${strict} })`;
      declare(`amount_cents: ${column}.notNull().default(fixed("5.0000")), fee: ${column},
        price: ${column}.notNull(), rate: ${column}.notNull()`);
      await kit(all.laptop, "generate");
      // What drizzle-kit wrote would leave the cents undivided, and `check` says so.
      const { findings } = await checkMigrations([migrations], { connection: all.staging.pool });
      expect(findings.find(({ column }) => column === "entry.amount_cents").fix).toContain(
        "--minor-units 2",
      );
      fs.writeFileSync(sqlFiles(migrations).at(-1), sql);
    },
    deploy: (db) => kit(db, "migrate"),
    async nextDiff(db) {
      const pushed = await kit(db, "push", "--verbose");
      const generated = db === all.fresh ? await kit(db, "generate") : "No schema changes";
      return /No changes detected/.test(pushed) && /No schema changes/.test(generated)
        ? ""
        : pushed + generated;
    },
  };
}

describe.skipIf(all.fresh.schema !== "public")("drizzle-kit", () => {
  test.each([false, true])(
    "a team's life, with strict %s",
    async (strict) => {
      const tool = drizzleKit(`life-${strict}`);
      await liveThrough(all, tool, strict);
      const { pool } = all.production;
      const drift = await checkSchema(pool, tool.copy());
      expect(drift).toEqual({ ok: true, checked: 4, drift: [], undeclared: [] });

      drizzle.write("fixed.ts", (await codegen(pool, { for: "drizzle" })).code);
      tool.declare("...fixedColumns.entry()");
      expect(await tool.nextDiff(all.production)).toBe("");
    },
    300_000,
  );

  test("a push that undoes a strict column is foretold, and then fails check --schema", async () => {
    const db = all.laptop;
    const tool = drizzleKit("undone");
    await db.query("drop table if exists entry");
    tool.declare("price: fixedColumn({ precision: 19, scale: 2 })");
    await tool.kit(db, "push");
    await migrate(db.pool, "entry.price", { to: "numeric(19,2)", strict: true });
    const file = tool.copy();
    expect((await checkSchema(db.pool, file)).warnings.join()).toContain("will make it a plain");
    await tool.kit(db, "push", "--force");
    expect((await checkSchema(db.pool, file)).drift).toMatchObject([{ problem: "strictness" }]);
  });
});

// The command needs Prisma's native engine, which only that package's install script downloads.
function nativeEngine() {
  if (process.env.PRISMA_SCHEMA_ENGINE_BINARY) return process.env.PRISMA_SCHEMA_ENGINE_BINARY;
  const prisma = fs.realpathSync(path.join(prismaPackage, "node_modules/prisma/package.json"));
  const folder = path.dirname(createRequire(prisma).resolve("@prisma/engines/package.json"));
  const name = fs.readdirSync(folder).find((file) => file.startsWith("schema-engine-"));
  return name && path.join(folder, name);
}
const engine = nativeEngine();

test.skipIf(!engine).each([false, true])(
  "a team's life in prisma migrate, with strict %s",
  async (strict) => {
    const cwd = project({
      "prisma.config.mjs":
        'export default { schema: "schema.prisma", datasource: { url: process.env.URL } };',
      "migrations/migration_lock.toml": 'provider = "postgresql"',
    });
    const prisma = async ({ url, schema }, ...args) => {
      const address = new URL(url);
      address.searchParams.set("schema", schema);
      const env = {
        ...process.env,
        URL: address.href,
        CHECKPOINT_DISABLE: "1",
        PRISMA_SCHEMA_ENGINE_BINARY: engine,
      };
      const main = path.join(prismaPackage, "node_modules/prisma/build/index.js");
      return (await promisify(execFile)(process.execPath, [main, "migrate", ...args], { cwd, env }))
        .stdout;
    };
    const migrations = path.join(cwd, "migrations");
    const declare = (model) =>
      fs.writeFileSync(
        path.join(cwd, "schema.prisma"),
        `datasource db {\n provider = "postgresql"\n}\n${model}`,
      );
    const commit = (name, sql) => {
      fs.mkdirSync(path.join(migrations, name));
      fs.writeFileSync(path.join(migrations, name, "migration.sql"), sql);
    };
    const diff = (db) =>
      prisma(db, "diff", "--from-config-datasource", "--to-schema", "schema.prisma", "--script");
    const tool = {
      migrations,
      async begin() {
        declare(prismaModel());
        commit("1_init", await diff(all.laptop));
      },
      change(_, sql) {
        declare(prismaModel(strict));
        commit("2_decimals", sql);
      },
      deploy: (db) => prisma(db, "deploy"),
      nextDiff: async (db) => (await diff(db)).replace(/^--.*/gm, "").trim(),
    };
    await liveThrough(all, tool, strict);
  },
  300_000,
);
