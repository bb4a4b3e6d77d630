// Checks what a change touches: `npm run quick [BASE]`. The change is all that differs from the commit
// at which the branch left BASE (`main` by default), whether it is committed or not.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { root, run, vitest } from "./workspace.mjs";

const exists = (file) => fs.existsSync(path.join(root, file));

function git(...args) {
  return execFileSync("git", args, { cwd: root, encoding: "utf8" })
    .split(/[\0\n]/)
    .filter(Boolean);
}

function changedFiles(base) {
  const [fork] = git("merge-base", "HEAD", base);
  return [
    ...git("diff", "--name-only", "--no-renames", "-z", fork),
    ...git("ls-files", "--others", "--exclude-standard", "-z"),
  ];
}

/** The test file, or the folder of tests, that covers a file most closely. */
function testsOf(file) {
  if (/\.slow\.test\.ts$|\.md$/.test(file)) return [];
  if (/\.test(-d)?\.ts$/.test(file)) return exists(file) ? [file] : [];
  if (/(^|\/)package\.json$/.test(file)) return ["test/install/manifest.test.ts"];
  const [, home, part] =
    /^((?:packages|examples)\/[^/]+)\/(?:(?:src|test)\/([^/.]+))?/.exec(file) ?? [];
  // `schema/src/migrate/` has its own tests in `schema/test/migrate/`.
  const folders = home ? [`${home}/test/${part}`, `${home}/test`] : /^test\/[^/.]+/.exec(file);
  const folder = folders?.find(exists);
  return folder ? [`${folder}/`] : [];
}

/** Lints the change, builds it, and runs its tests and its pages' samples. */
export function quick(base, build) {
  const files = changedFiles(base);
  if (files.length === 0) return console.log(`Nothing differs from ${base}.`);
  const lenient = ["--no-errors-on-unmatched", "--files-ignore-unknown=true"];
  const present = files.filter(exists);
  if (present.length > 0) run("biome", ["ci", "--error-on-warnings", ...lenient, ...present]);
  build();

  const tests = [...new Set(files.flatMap(testsOf))];
  if (tests.length > 0) vitest(["--passWithNoTests", ...tests]);
  const pages = present.filter((file) => file.endsWith(".md"));
  if (pages.length > 0) {
    vitest(["test/docs.test.ts", "-t", ` (${pages.join("|")}) `], { PGFIXED_TYPE_TESTS: "off" });
  }
  console.log(`Checked ${[...tests, ...pages].join(", ") || "the build"}. npm test runs the rest.`);
}
