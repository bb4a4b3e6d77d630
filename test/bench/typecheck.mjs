// The time that tsc takes on a project of 100 tables, against the same project on stock types.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { median, printTable, times, verdict } from "./harness/report.mjs";
import { PROJECTS } from "./typecheck/projects.mjs";

const root = path.resolve(import.meta.dirname, "../..");
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PROJECTS);
const node = (...args) => execFileSync(process.execPath, args, { encoding: "utf8" });

const COMPILERS = {
  7: path.join(root, "node_modules/typescript/bin/tsc"),
  5.4: path.join(root, "test/api/node_modules/typescript/bin/tsc"),
};

function write(name, stock) {
  const folder = path.join(
    root,
    "test/generated/typecheck",
    `${name}-${stock ? "stock" : "fixed"}`,
  );
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: "nodenext",
    target: "es2022",
    types: ["node"],
  };
  const files = PROJECTS[name](stock);
  files["tsconfig.json"] = JSON.stringify({ compilerOptions, files: ["main.ts"] });
  fs.mkdirSync(folder, { recursive: true });
  for (const [file, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, file), text);
  if ("schema.prisma" in files) {
    node(path.join(root, "scripts/generate-prisma.mjs"), path.join(folder, "schema.prisma"));
  }
  return folder;
}

function check(tsc, folder) {
  const start = performance.now();
  node(tsc, "-p", folder);
  return performance.now() - start;
}

const rows = names.map((name) => {
  const [stock, ours] = [write(name, true), write(name, false)];
  const cells = Object.values(COMPILERS).map((tsc) => {
    const ratio = median(Array.from({ length: 11 }, () => check(tsc, ours) / check(tsc, stock)));
    return `${times(ratio)} ${verdict(ratio <= 1.5)}`;
  });
  return [name, ...cells];
});
printTable("Time against the stock types (at most 1.5×)", [
  ["", ...Object.keys(COMPILERS).map((version) => `TypeScript ${version}`)],
  ...rows,
]);
