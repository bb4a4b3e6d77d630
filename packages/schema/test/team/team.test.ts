import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { numeric } from "@pgfixed/core";
import { FixedPlugin } from "@pgfixed/kysely";
import { withFixed } from "@pgfixed/pg";
import { checkSchema, migrate, migrationScript } from "@pgfixed/schema";
import { CompiledQuery, Kysely, PostgresDialect, sql } from "kysely";
import pg from "pg";
import { describe, expect, test } from "vitest";
import { prismaEngine, prismaMigration } from "../prisma-engine.ts";
import { projects } from "../project.ts";
import { environments, liveThrough, prismaModel } from "./life.ts";

const all = await environments();
const project = projects();
// Kysely 0.29 has its Migrator in a module of its own.
const own = "kysely/migration";
const { Migrator } = await import(own).catch(() => import("kysely"));

async function migrateToLatest({ url, schema }, migrations) {
  const pool = withFixed(new pg.Pool({ connectionString: url }));
  const plugins = [new FixedPlugin({ entry: { amount: numeric(19, 4) } })];
  const db = new Kysely({ dialect: new PostgresDialect({ pool }), plugins });
  const provider = { getMigrations: async () => migrations };
  const { error } = await new Migrator({
    db,
    provider,
    migrationTableSchema: schema,
  }).migrateToLatest();
  await db.destroy();
  if (error) throw error;
}
const COLUMNS = `select attname, format_type(atttypid, atttypmod), attnotnull,
    trim_scale(pg_get_expr(adbin, adrelid)::numeric) as "default"
  from pg_attribute left join pg_attrdef on (adrelid, adnum) = (attrelid, attnum)
  where attrelid = 'entry'::regclass and attnum > 0 and not attisdropped order by 1`;
const raw = (text) => ({ up: (db) => sql.raw(text).execute(db) });

describe.each([false, true])("a team's life, with strict %s,", (strict) => {
  test("in Kysely's Migrator", async () => {
    const migrations = {};
    const tool = {
      begin() {
        migrations["1"] =
          raw(`create table entry (id int primary key, amount_cents bigint not null default 500,
          price float8 not null unique, fee money, rate numeric(65,30) not null)`);
      },
      change(_, text) {
        migrations["2"] = raw(text);
      },
      deploy: (db) => migrateToLatest(db, migrations),
      // Kysely writes no migrations. Its map is what could differ.
      async nextDiff(db) {
        const type = numeric(19, 4);
        const map = { entry: { amount_cents: type, price: type, fee: type, rate: type } };
        return (await checkSchema(db.pool, map)).drift.map(({ message }) => message).join();
      },
    };
    await liveThrough(all, tool, strict);
  });

  // The engine in WebAssembly knows only the schema `public`.
  test.skipIf(all.fresh.schema !== "public")("in Prisma's schema engine", async () => {
    const folder = project();
    const migrations = path.join(folder, "migrations");
    const commit = (name, text) => {
      mkdirSync(path.join(migrations, name), { recursive: true });
      writeFileSync(path.join(migrations, name, "migration.sql"), text);
    };
    const list = () => ({
      baseDir: migrations,
      lockfile: { path: "migration_lock.toml", content: 'provider = "postgresql"' },
      shadowDbInitScript: "",
      migrationDirectories: readdirSync(migrations).map((name) => {
        const value = readFileSync(path.join(migrations, name, "migration.sql"), "utf8");
        return {
          path: name,
          migrationFile: { path: "migration.sql", content: { tag: "ok", value } },
        };
      }),
    });
    const filters = { externalTables: [], externalEnums: [] };
    let model = prismaModel();
    const tool = {
      migrations,
      begin: async () => commit("1_init", await prismaMigration(all.laptop.pool, "", model)),
      change(_, text) {
        model = prismaModel(strict);
        writeFileSync(path.join(folder, "schema.prisma"), model);
        commit("2_decimals", text);
      },
      async deploy(db) {
        await (await prismaEngine(db.pool, model)).applyMigrations({
          migrationsList: list(),
          filters,
        });
      },
      async nextDiff(db) {
        const report = await checkSchema(db.pool, path.join(folder, "schema.prisma"));
        expect(report).toEqual({ ok: true, checked: 4, drift: [], undeclared: [] });
        // This build of the engine cannot read a database. So the columns are compared with those
        // that it creates for the model; commands.slow.test.ts has the real diff.
        await all.laptop.query(`drop table entry; ${await prismaMigration(db.pool, "", model)}`);
        const [wanted, actual] = [await all.laptop.query(COLUMNS), await db.query(COLUMNS)];
        return JSON.stringify(wanted) === JSON.stringify(actual) ? "" : JSON.stringify(actual);
      },
    };
    await liveThrough(all, tool, strict);
  });
});

describe.each([2000, 150_000])("a Kysely migration of %i rows", (rows) => {
  const db = all.staging;
  const options = { to: numeric(19, 4), minorUnits: 2 };
  const recipes = {
    "runs the file": async () =>
      raw((await migrationScript(db.pool, ["entry.amount"], options)).sql),
    "calls migrate": async () => ({
      async up(kysely) {
        const query = (text, values) => kysely.executeQuery(CompiledQuery.raw(text, values));
        await migrate({ query }, "entry.amount", { ...options, online: false });
      },
    }),
  };

  test.each(Object.keys(recipes))("%s", async (recipe) => {
    await db.query(`drop schema ${db.schema} cascade; create schema ${db.schema};
      create table entry (id int, amount int)`);
    const migration = await recipes[recipe]();
    await db.query(
      `insert into entry select n, n from generate_series(1, ${rows}) n; analyze entry`,
    );
    await migrateToLatest(db, { 1: migration });
    expect(await db.query("select count(*)::int from entry where amount * 100 = id")).toEqual([
      { count: rows },
    ]);
  });
});
