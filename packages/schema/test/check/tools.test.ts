import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { checkMigrations } from "@pgfixed/schema";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { expect, test } from "vitest";
import { prismaMigration } from "../prisma-engine.ts";
import { poolOn, projects } from "../project.ts";

const db = await testDatabase();
const connection = poolOn(db.url);
const project = projects();
const verdicts = ({ findings }) =>
  Object.fromEntries(findings.map(({ column, verdict }) => [column, verdict]));

async function drizzleKit(cwd, ...args) {
  const kit = path.resolve(import.meta.dirname, "../../node_modules/drizzle-kit/bin.cjs");
  await promisify(execFile)(process.execPath, [kit, ...args], { cwd });
}

test("judges what drizzle-kit generates, and skips what it has applied", async () => {
  const config = {
    ...{ dialect: "postgresql", schema: "schema.ts", out: "drizzle" },
    ...{ dbCredentials: { url: db.url }, migrations: { schema: db.schema } },
  };
  const folder = project({ "drizzle.config.json": JSON.stringify(config) });
  const generate = (columns) => {
    const source = `import * as pg from "drizzle-orm/pg-core";
      const numeric = (precision, scale) => pg.numeric({ precision, scale });
      export const entry = pg.pgTable("entry", { id: pg.serial().primaryKey(), ${columns} });`;
    writeFileSync(path.join(folder, "schema.ts"), source);
    return drizzleKit(folder, "generate", "--config", "drizzle.config.json");
  };
  await generate(
    "a: numeric(19, 4), b: numeric(10, 2), c: numeric(10, 2).default('0'), d: pg.doublePrecision(), e: numeric(9, 2), f: numeric(9, 3).array()",
  );
  await drizzleKit(folder, "migrate", "--config", "drizzle.config.json");
  await db.query(
    "insert into entry (a, b, c, d, e, f) values (1.005, 1, 1, 12345678901234.56, 1, '{1.5}')",
  );
  await generate(
    "a: numeric(19, 2), b: numeric(12, 2), c: numeric(12, 4).default('0'), d: numeric(19, 2), f: numeric(9, 2).array()",
  );

  const out = path.join(folder, "drizzle");
  const expected = {
    "entry.a": "lossy",
    "entry.b": "instant",
    "entry.c": "rewrite",
    "entry.d": "lossy",
    "entry.e": "lossy",
    "entry.f": "rewrite",
  };
  const report = await checkMigrations([out], { connection });
  expect(readFileSync(report.checked[0], "utf8")).toContain("--> statement-breakpoint");
  expect([report.applied.length, report.appliedBy, verdicts(report)]).toEqual([
    1,
    "history",
    expected,
  ]);
  expect(verdicts(await checkMigrations([out]))).toEqual({ ...expected, "entry.f": "lossy" });

  await drizzleKit(folder, "migrate", "--config", "drizzle.config.json");
  expect(await db.query("select a, d from entry")).toEqual([{ a: "1.01", d: "12345678901234.60" }]);
  expect(await checkMigrations([out], { connection })).toMatchObject({ ok: true, checked: [] });
});

test("judges what Prisma's schema engine writes, and skips what Prisma has recorded", async () => {
  const model = (...fields) => `model Invoice {\n id Int @id\n ${fields.join("\n")}\n}`;
  const first = model(
    "a Decimal",
    "b Decimal @db.Decimal(10, 2)",
    "c Float",
    "d String",
    "e Decimal @db.Money",
    "oldName Decimal?",
  );
  const second = model(
    ...["a Decimal @db.Decimal(19, 2)", "b Decimal @db.Decimal(12, 2)", "c Decimal", "d Decimal?"],
    ...["e Decimal @db.Decimal(19, 2)", "newName Decimal?"],
  );
  const init = await prismaMigration(connection, "", first);
  const folder = project({
    "migration_lock.toml": 'provider = "postgresql"',
    "20260101000000_init/migration.sql": init,
    "20260201000000_money/migration.sql": await prismaMigration(connection, first, second),
  });
  await db.query(`${init}; insert into "Invoice" values (1, 1.005, 1, 0.1, '2.50', 3, 4)`);
  const expected = {
    "Invoice.a": "lossy",
    "Invoice.b": "instant",
    "Invoice.c": "rewrite",
    "Invoice.d": "lossy",
    "Invoice.e": "rewrite",
    "Invoice.oldName": "lossy",
  };
  expect(verdicts(await checkMigrations([folder]))).toEqual({ ...expected, "Invoice.c": "lossy" });

  await db.query(`
    create table _prisma_migrations (migration_name varchar(255), finished_at timestamptz, rolled_back_at timestamptz);
    insert into _prisma_migrations values ('20260101000000_init', now(), null), ('20260201000000_money', null, now())`);
  const report = await checkMigrations([folder], { connection });
  expect([report.applied.length, report.appliedBy, verdicts(report)]).toEqual([
    1,
    "history",
    expected,
  ]);
});
