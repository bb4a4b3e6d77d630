import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { root } from "../../scripts/workspace.mjs";

const manifest = (folder) => JSON.parse(fs.readFileSync(path.join(root, folder, "package.json")));
const umbrella = manifest(".");
const packages = fs
  .readdirSync(path.join(root, "packages"))
  .map((name) => manifest(`packages/${name}`));
const merged = (field) => Object.assign({}, ...packages.map((each) => each[field]));
const isSibling = (name) => name.startsWith("@pgfixed/");

test("the umbrella depends on just what its packages do", () => {
  const outside = Object.entries(merged("dependencies")).filter(([name]) => !isSibling(name));
  expect(umbrella.dependencies).toEqual(Object.fromEntries(outside));
  const { pg, ...peers } = merged("peerDependencies");
  expect(umbrella.peerDependencies).toEqual(peers);
  expect(umbrella.dependencies.pg).toBe(pg);
  expect(new Set(packages.map((each) => each.version))).toEqual(new Set([umbrella.version]));
});

test("imports point one way", () => {
  const layers = [
    ["core"],
    ["sql", "binary", "math", "zod"],
    ["money"],
    ["guard"],
    ["pg", "postgres-js", "kysely", "drizzle", "prisma", "schema", "csv", "array"],
    ["cli"],
  ];
  const layer = (name) => layers.findIndex((names) => names.includes(name.split("/")[1]));
  const wrong = fs.globSync("packages/*/src/**/*.ts", { cwd: root }).flatMap((file) => {
    const own = manifest(file.split(path.sep).slice(0, 2).join("/"));
    const declared = { ...own.dependencies, ...own.peerDependencies };
    // Types from `@types` are needed to build, not to run.
    const code = fs
      .readFileSync(path.join(root, file), "utf8")
      .replace(/^import type [^;]* from "([\w-]+)"/gm, (line, name) =>
        own.devDependencies[`@types/${name}`] ? "" : line,
      );
    const imports = code.matchAll(
      /^(?:import |(?:import|export)\b[^;"`=(]* from )"((?:@[\w-]+\/)?[\w-]+)(?:\/[^"]*)?"/gm,
    );
    return [...imports]
      .map(([, name]) => name)
      .filter((name) => !(name in declared) || (isSibling(name) && layer(name) >= layer(own.name)))
      .map((name) => `${file} imports ${name}`);
  });
  expect(wrong).toEqual([]);
  expect(manifest("packages/core").dependencies).toBeUndefined();
});
