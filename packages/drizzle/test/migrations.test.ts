import fs from "node:fs";
import path from "node:path";
import { fixed } from "@pgfixed/core";
import { fixedColumn } from "@pgfixed/drizzle";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { numeric, pgTable } from "drizzle-orm/pg-core";
import { expect, test } from "vitest";
import { expectRefusal, isDrizzle1, money } from "./ledger.ts";
import { createProject } from "./project.ts";

const server = await testDatabase();
const project = await createProject();

const schema = (decimal, value) => `
  import { fixed } from "@pgfixed/core";
  import { fixedColumn } from "@pgfixed/drizzle";
  import { sql } from "drizzle-orm";
  import { check, index, numeric, pgTable } from "drizzle-orm/pg-core";

  const money = () => ${decimal}({ precision: 19, scale: 2 });
  export const entry = pgTable("entry", {
    amount: money().notNull().default(${value}("0.00")),
    large: money().default(${value}("-12345678901234567.89")),
    whole: ${decimal}("whole_units", { precision: 36 }).unique(),
    zero: ${decimal}({ precision: 5, scale: 0 }),
    bare: ${decimal}().default(${value}("1.50")),
    list: money().array().default([${value}("1.10"), ${value}("2.00")]),
    none: money().array().default([]),
    grid: money().${isDrizzle1 ? 'array("[][]")' : "array().array()"},
    short: money().default(${decimal === "numeric" ? '"0"' : "sql`'0'`"}),
    stock: numeric({ precision: 10, scale: 4 }).default("1.5"),
  }, (t) => [index("by_amount").on(t.amount), check("low", sql\`\${t.amount} < 100\`)]);`;

const STOCK = schema("numeric", "String");
const FIXED = schema("fixedColumn", "fixed");

/** Runs `drizzle-kit generate` on `source`, and gives the SQL of every migration in `out`. */
async function generate(source, out) {
  project.write("schema.ts", source);
  const output = await project.kit(
    "generate",
    "--dialect=postgresql",
    "--schema=./schema.ts",
    `--out=./${out}`,
  );
  const folder = path.join(project.folder, out);
  const files = fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".sql"));
  return {
    output,
    sql: files.sort().map((name) => fs.readFileSync(path.join(folder, name), "utf8")),
  };
}

test("swapping numeric() for fixedColumn() gives no migration", async () => {
  const before = await generate(STOCK, "swap");
  const after = await generate(FIXED, "swap");
  expect(before.sql).toHaveLength(1);
  expect(after.output).toContain("No schema changes");
  expect(after.sql).toEqual(before.sql);
});

test("defaults give valid DDL, and a second generate finds no change", async () => {
  await generate(FIXED, "defaults");
  const { output, sql } = await generate(FIXED, "defaults");
  expect(output).toContain("No schema changes");
  await server.query(sql.join());
  expect(
    await server.query(`insert into entry default values
      returning amount, large, bare, list::text, "none"::text, short, stock`),
  ).toEqual([
    {
      amount: "0.00",
      large: "-12345678901234567.89",
      bare: "1.50",
      list: "{1.10,2.00}",
      none: "{}",
      short: "0.00",
      stock: "1.5000",
    },
  ]);
});

test("a CommonJS program is checked, with withFixed or without", async () => {
  await server.query(
    "create table required (amount numeric(19,2)); insert into required values (1.01)",
  );
  project.write(
    "main.cjs",
    `const { fixedColumn, total, withFixed } = require("@pgfixed/drizzle");
     const { sql } = require("drizzle-orm");
     const { drizzle } = require("drizzle-orm/node-postgres");
     const { pgTable } = require("drizzle-orm/pg-core");

     const table = pgTable("required", { amount: fixedColumn({ precision: 19, scale: 2 }) });
     const [plain, db] = [drizzle(process.argv[2]), drizzle(process.argv[2])];
     const report = (work) => work().then(JSON.stringify, (error) => error.code).then(console.log);
     report(async () => plain.update(table).set({ amount: sql\`amount + 1.005\` }))
       .then(() => report(async () => withFixed(db).update(table).set({ amount: sql\`amount * 1.5\` })))
       .then(() => report(async () => db.execute("update required set amount = 1.005")))
       .then(() => report(async () => db.select({ total: total(table.amount) }).from(table)))
       .then(() => Promise.all([plain.$client.end(), db.$client.end()]));`,
  );
  const output = await project.node("main.cjs", server.url);
  expect(output).toBe(`${"SCALE_EXCEEDED\n".repeat(3)}[{"total":"1.01"}]\n`);
});

test.each([undefined, { precision: 5 }, { precision: 19, scale: 4 }, { precision: 5, scale: -2 }])(
  "the SQL type for %o is that of numeric()",
  (config) => {
    const table = pgTable("t", { ours: fixedColumn("a", config), stock: numeric("b", config) });
    expect(table.ours.getSQLType()).toBe(table.stock.getSQLType());
  },
);

test("a default that does not fit is refused", async () => {
  const declare = () => pgTable("entry", { amount: money().default(fixed("1.005")) });
  await expectRefusal(declare, "SCALE_EXCEEDED", "entry.amount");
});

test.runIf(isDrizzle1)("a column that is copied with toBuilder is still a Fixed column", () => {
  const { amount } = pgTable("entry", { amount: money() });
  const copy = pgTable("copy", { amount: amount.toBuilder() });
  expect(copy.amount.mapFromDriverValue("1.5")).toStrictEqual(fixed("1.50"));
});
