// Follows docs/tutorial.md as typed, from a fresh clone and on the oldest supported Node.
import fs from "node:fs";
import path from "node:path";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { expect, test } from "vitest";
import { PNPM } from "../../scripts/workspace.mjs";
import { blocksOf } from "../samples.ts";
import { oldestNode, project, SLOW, snapshot } from "./application.ts";

const options = { db: await testDatabase(), node: await oldestNode() };
const clone = project(await snapshot(), options);
const beside = (name) => project(path.join(clone.folder, "..", name), options);

test("the tutorial's tests pass", { timeout: SLOW }, async () => {
  const samples = blocksOf("docs/tutorial.md");
  const [install, check] = samples.filter(({ language }) => language === "sh");
  await clone.run("sh", "-ec", install.code);
  const bank = beside("bank");
  for (const { title, code } of samples) if (title) bank.write(title, code);
  expect(await bank.run("sh", "-ec", check.code)).toMatch(/pass 3\n. fail 0/);

  // The application needs the clone no longer.
  await bank.run("npm", "ci");
  expect(bank.read("package.json")).toContain('"@pgfixed/core": "file:vendor/pgfixed/');
  bank.write("transfer.ts", bank.read("transfer.ts").replace(', 2, "halfEven"', ""));
  await expect(bank.run("npx", "tsc")).rejects.toThrow(/Fixed<5>/);
});

test("the README's install gives the names in its first sample", { timeout: SLOW }, async () => {
  const samples = blocksOf("README.md");
  const [install] = samples
    .map(({ code }) => code)
    .join("")
    .match(/^npm run add-to .*/m);
  await clone.run("sh", "-ec", install);
  const { code } = samples.find(({ language }) => language === "ts");
  const app = beside("my-app");
  app.write(
    "main.js",
    code
      .match(/^import .*/gm)
      .join("\n")
      .concat('\nconsole.log("loaded");'),
  );
  expect(await app.run("node", "main.js")).toBe("loaded");
});

test("a second run renews what the first installed", { timeout: SLOW }, async () => {
  await clone.run("npm", "run", "add-to", "--", "../renewed", "math");
  fs.appendFileSync(path.join(clone.folder, "packages/math/src/index.ts"), "export const NEW = 1;");
  await clone.run("npm", "run", "add-to", "--", "../renewed", "zod", "cli");
  const app = beside("renewed");
  expect(await app.run("node", "-p", 'require("@pgfixed/math").NEW')).toBe("1");
  expect(await app.run("npx", "pgfixed", "--version")).toMatch(/^\d+\./);
});

test("with pnpm, what the command prints completes the install", { timeout: SLOW }, async () => {
  const app = beside("with-pnpm");
  app.write("pnpm-lock.yaml", "");
  const output = await clone.run("npm", "run", "add-to", "--", app.folder, "pg");
  const sources = JSON.parse(output.slice(output.lastIndexOf("{")));
  app.write("package.json", { dependencies: sources });
  app.write("pnpm-workspace.yaml", { overrides: sources });
  await app.run("npx", "--yes", PNPM, "install", "--no-frozen-lockfile");
  expect(await app.run("node", "-p", 'typeof require("@pgfixed/pg").withFixed')).toBe("function");
});

test("an unknown name is refused, and nothing is written", { timeout: SLOW }, async () => {
  const typo = clone.run("npm", "run", "add-to", "--", "../typo", "drizle");
  await expect(typo).rejects.toThrow(/no package "drizle".*one of: .*drizzle/s);
  expect(fs.existsSync(path.join(clone.folder, "../typo"))).toBe(false);
});
