import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { build } from "esbuild";
import { afterAll, expect, test } from "vitest";

const db = await testDatabase();
await db.query("create table entry (amount numeric(19,2))");

fs.mkdirSync(path.join(import.meta.dirname, "generated"), { recursive: true });
const folder = fs.mkdtempSync(path.join(import.meta.dirname, "generated/bundle-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));

const contents = `
  import { withFixed } from "@pgfixed/pg";
  import pg from "pg";
  const pool = withFixed(new pg.Pool({ connectionString: process.argv[2], allowExitOnIdle: true }));
  pool.query("insert into entry values ($1)", ["1.005"]).catch((error) => console.log(error.message));`;

test.each([
  ["that leaves out the parser checks its writes", ["libpg-query"], /cannot hold 1\.005/],
  ["that takes in the parser says what to do", [], /--external:libpg-query/],
])("a bundle %s", async (_, external, message) => {
  const outfile = path.join(folder, "main.cjs");
  await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    ...{ conditions: ["pgfixed-source"], bundle: true, platform: "node", logLevel: "error" },
    outfile,
    external,
  });
  const { stdout } = await promisify(execFile)(process.execPath, [outfile, db.url]);
  expect(stdout).toMatch(message);
  expect(await db.query("select from entry")).toEqual([]);
});
