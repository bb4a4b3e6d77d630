import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { expect, test } from "vitest";
import { application, pinned, SLOW, TSC } from "./application.ts";

const db = await testDatabase();

test("postgres.js compiles and runs, alone and under Kysely", { timeout: SLOW }, async () => {
  await db.query("create table entry (amount numeric(19,2))");
  const app = await application("postgres-js", {
    db,
    alone: ["core", "sql", "guard", "postgres-js", "kysely"],
    dependencies: ["postgres-3", "kysely", "kysely-postgres-js", "@types/node"].map(pinned),
  });
  const compilerOptions = { module: "nodenext", strict: true, noEmit: true, types: ["node"] };
  app.write("tsconfig.json", { compilerOptions: { ...compilerOptions, target: "es2022" } });
  await app.run("node", TSC[1], "-p", ".");
  expect((await app.run("node", "main.ts")).split("\n")).toEqual([
    "12345678901234567.90 12345678901234567.8900",
    "SCALE_EXCEEDED",
    "12345678901234567.89",
  ]);
});

test("pg-boss runs a job on a guarded pool, through withoutFixed", { timeout: SLOW }, async () => {
  const app = await application("pg-boss", { db, dependencies: ["pg-boss@10.4.2"] });
  expect(await app.run("node", "main.ts")).toBe("2.50");
});
