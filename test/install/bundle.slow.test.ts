import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { application, project } from "./application.ts";

const db = await testDatabase();
const app = await application("bundle");

// pg itself needs `require` in an ES module.
const REQUIRE = `import { createRequire } from "node:module"; const require = createRequire(import.meta.url);`;

test.each([
  ["main.cjs", { format: "cjs" }],
  ["main.min.cjs", { format: "cjs", minify: true }],
  ["main.mjs", { format: "esm", banner: { js: REQUIRE } }],
])("%s runs as one file, with no external", async (file, options) => {
  await db.query("drop table if exists entry; create table entry (amount numeric(19,2))");
  const empty = project(fs.mkdtempSync(path.join(os.tmpdir(), "pgfixed-bundle-")), { db });
  onTestFinished(() => fs.rmSync(empty.folder, { recursive: true }));
  empty.write("migration.sql", "alter table entry alter amount type numeric(19,1)");
  const { warnings } = await build({
    ...{ entryPoints: ["main.ts"], absWorkingDir: app.folder, bundle: true, platform: "node" },
    ...options,
    outfile: path.join(empty.folder, file),
  });
  expect(warnings).toEqual([]);
  expect((await empty.run("sh", "-c", `node ${file} 2>&1`)).split("\n")).toEqual([
    ...Array(3).fill("SCALE_EXCEEDED"),
    Array(3).fill("12345678901234567.90").join(" "),
    expect.stringContaining("entry.amount"),
  ]);
});
