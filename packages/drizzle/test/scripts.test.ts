import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { withFixed } from "@pgfixed/drizzle";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { drizzle } from "drizzle-orm/node-postgres";
import { migrate as migrateOnPg } from "drizzle-orm/node-postgres/migrator";
import { migrate as migrateOnPostgresJs } from "drizzle-orm/postgres-js/migrator";
import pg from "pg";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { drivers, expectRefusal, isDrizzle1 } from "./ledger.ts";

const server = await testDatabase();
beforeEach(() => server.query("drop table if exists fee, applied"));

const script = (value) =>
  `create table fee (amount numeric(5,1)); insert into fee values (${value}); table fee`;
const fees = () =>
  server.query("table fee").then(
    (rows) => rows.map((row) => row.amount),
    (error) => (error.code === "42P01" ? "no table" : error),
  );

/** A folder with one migration, laid out as this version of drizzle-kit would. */
function migrationsFolder(text) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "pgfixed-migrations-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const entries = [{ idx: 0, when: 1, tag: "0000_fee", breakpoints: true }];
  const files = isDrizzle1
    ? { "20250101000000_fee/migration.sql": text }
    : { "0000_fee.sql": text, "meta/_journal.json": JSON.stringify({ entries }) };
  for (const [name, contents] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), contents);
  }
  return folder;
}

describe.each(drivers(server.url))(
  "a text that changes the schema and then writes, on $name",
  ({ name, connect }) => {
    const db = withFixed(connect());

    test("runs, and gives a result for each statement", async () => {
      const results = await db.execute(script("1.5"));
      expect(results.map((result) => result.command.split(" ")[0])).toEqual([
        "CREATE",
        "INSERT",
        "SELECT",
      ]);
      expect(await fees()).toEqual(["1.5"]);
    });

    test("is undone as a whole by a refusal", async () => {
      await expectRefusal(() => db.execute(script("1.25")), "SCALE_EXCEEDED", "fee.amount");
      expect(await fees()).toBe("no table");
    });

    test("is part of the caller's transaction", async () => {
      const undone = db.transaction(async (tx) => {
        await tx.execute(script("1.5"));
        tx.rollback();
      });
      await expect(undone).rejects.toThrow("Rollback");
      expect(await fees()).toBe("no table");
    });

    // postgres.js 3 takes no `begin` on a pool, with pgfixed or without.
    const takesBegin = name === "pg" || process.env.PGFIXED_POSTGRES_JS !== "3";

    test.runIf(takesBegin)("keeps what it committed itself", async () => {
      const text = `begin; ${script("1.5")}; commit; insert into fee values (1.25)`;
      await expectRefusal(() => db.execute(text), "SCALE_EXCEEDED");
      expect(await fees()).toEqual(["1.5"]);
    });

    test("is refused if it would leave a transaction open", async () => {
      await expectRefusal(() => db.execute(`begin; ${script("1.5")}`), "UNCHECKED_WRITE");
      expect(await fees()).toBe("no table");
    });

    test("is checked as a migration with no breakpoints", async () => {
      const migrate = (text) =>
        (name === "pg" ? migrateOnPg : migrateOnPostgresJs)(db, {
          migrationsFolder: migrationsFolder(text),
          migrationsSchema: server.schema,
          migrationsTable: "applied",
        });
      await expectRefusal(() => migrate(script("1.25")), "SCALE_EXCEEDED", "fee.amount");
      expect(await fees()).toBe("no table");
      await migrate(script("1.5"));
      expect(await fees()).toEqual(["1.5"]);
    });
  },
);

test("such a text does not commit a transaction that was begun by hand", async () => {
  const client = new pg.Client(server.url);
  await client.connect();
  onTestFinished(() => client.end());
  await client.query("begin");
  await withFixed(drizzle({ client })).execute(script("1.5"));
  await client.query("rollback");
  expect(await fees()).toBe("no table");
});
