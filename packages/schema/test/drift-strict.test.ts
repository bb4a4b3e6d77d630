import path from "node:path";
import { numeric } from "@pgfixed/core";
import { fixedColumn } from "@pgfixed/drizzle";
import { assertSchema, checkSchema, codegen, migrate } from "@pgfixed/schema";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { pgTable } from "drizzle-orm/pg-core";
import { expect, test } from "vitest";
import { poolOn, projects } from "./project.ts";

const db = await testDatabase();
const pool = poolOn(db.url);
const project = projects();

const drizzle = (config) =>
  pgTable("entry", { amount: fixedColumn({ precision: 19, scale: 2, ...config }) });
const prisma = (field) =>
  path.join(project({ "a.prisma": `model entry {\n ${field}\n}` }), "a.prisma");
const NOTED = "/// @pgfixed numeric(19,2)\n /// Net.\n amount Decimal @db.Decimal";
const DECLARATIONS = {
  "a Kysely map": { entry: { amount: numeric(19, 2) } },
  "plain Drizzle": drizzle(),
  "strict Drizzle": drizzle({ strict: true }),
  "wider Drizzle": drizzle({ strict: true, scale: 4 }),
  "plain Prisma": prisma("amount Decimal @db.Decimal(19, 2)"),
  "noted Prisma": prisma(NOTED),
  "wider Prisma": prisma(NOTED.replace("19,2", "19,4")),
};

async function create(strictBy) {
  await db.query(`drop table if exists entry; drop domain if exists entry_amount_19_2;
    create table entry (amount numeric(19,2) not null default 5)`);
  await migrate(pool, "entry.amount", { to: numeric(19, 2), strictBy });
}

async function outcomes() {
  const found = {};
  for (const [name, declared] of Object.entries(DECLARATIONS)) {
    const { drift, warnings } = await checkSchema(pool, declared);
    found[name] = drift[0]?.problem ?? (warnings ? "warning" : "ok");
  }
  return Object.values(found).join(" ");
}

test.each([
  [undefined, "ok ok strictness strictness ok ok scale"],
  ["domain", "ok warning warning scale warning warning scale"],
  ["check", "ok warning ok scale warning ok scale"],
])(
  "a column that is strict by %s is compared with each declaration",
  async (strictBy, expected) => {
    await create(strictBy);
    expect(await outcomes()).toBe(expected);
  },
);

test.each(["domain", "check"])(
  "a column that has lost its %s drifts, and a server still starts",
  async (strictBy) => {
    await create(strictBy);
    await db.query("alter table entry alter amount type numeric(19,2)");
    const [{ problem, message }] = (await checkSchema(pool, drizzle())).drift;
    expect(problem).toBe("strictness");
    await assertSchema(pool, drizzle());
    const [, kind, name] = /drop the (\w+) (\w+)/.exec(message);
    await db.query(
      kind === "domain" ? `drop domain ${name}` : `alter table entry drop constraint ${name}`,
    );
    expect((await checkSchema(pool, drizzle())).ok).toBe(true);
  },
);

test("a note on a bare column that nothing checks is a warning", async () => {
  await db.query("drop table if exists entry; create table entry (amount numeric)");
  expect(await checkSchema(pool, prisma(NOTED))).toMatchObject({
    ok: true,
    warnings: [expect.stringContaining("no check")],
  });
});

test("codegen writes a strict column as its type, for Kysely and for Drizzle", async () => {
  await create("check");
  await db.query(`alter table entry add "a ""b""" numeric(5,1)[] default '{1}', add free numeric,
    add twice numeric(20,2) generated always as (amount * 2) stored`);
  expect((await codegen(pool)).code).toContain("amount: numeric(19, 2),");
  const { code } = await codegen(pool, { for: "drizzle" });
  expect(code).toContain(
    'amount: fixedColumn("amount", { precision: 19, scale: 2, strict: true }).notNull().default(fixed("5.00")),',
  );
  const folder = project({ "fixed.ts": code });
  const { fixedColumns } = await import(path.join(folder, "fixed.ts"));
  const report = await checkSchema(pool, pgTable("entry", fixedColumns.entry()));
  expect(report).toEqual({ ok: true, checked: 4, drift: [], undeclared: [] });
});
