// Installs packages in an application: `node scripts/add-to.mjs FOLDER NAME…`. The tarballs go in
// its `vendor/pgfixed/`, so that it installs again wherever it is checked out.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { manifests, writeJson } from "./compile.mjs";
import { root, run } from "./workspace.mjs";

const VENDOR = "vendor/pgfixed";
const OTHER_LOCKFILES = ["pnpm-lock.yaml", "yarn.lock", "bun.lock"];

function refuse(problem) {
  console.error(`${problem}\nUsage: npm run add-to -- FOLDER NAME…`);
  console.error(`A NAME is one of: ${[...manifests.keys()].join(", ")}.`);
  process.exit(2);
}

const short = (name) => name.replace(/^@pgfixed\//, "");
const tarball = (name) => `pgfixed-${name}-${manifests.get(name).version}.tgz`;

const [folder, ...wanted] = process.argv.slice(2);
if (wanted.length === 0) refuse("Name the application's folder, and at least one package.");
const unknown = wanted.find((name) => !manifests.has(short(name)));
if (unknown !== undefined) refuse(`There is no package ${JSON.stringify(unknown)}.`);
const app = path.resolve(folder);
if (app === root) refuse("That folder is pgfixed itself.");
const vendor = path.join(app, VENDOR);

// What an earlier run installed is renewed too, since the packages belong to one build.
const earlier = fs.existsSync(vendor) ? fs.readdirSync(vendor) : [];
const isThere = (name) => earlier.some((file) => /^pgfixed-(.*?)-\d/.exec(file)?.[1] === name);
const names = new Set([...wanted.map(short), ...[...manifests.keys()].filter(isThere)]);
for (const name of names) {
  for (const dependency of Object.keys(manifests.get(name).dependencies ?? {})) {
    if (dependency.startsWith("@pgfixed/")) names.add(short(dependency));
  }
}

const packed = fs.mkdtempSync(path.join(os.tmpdir(), "pgfixed-packed-"));
process.on("exit", () => fs.rmSync(packed, { recursive: true }));
run("node", ["scripts/pack.mjs", packed], { quiet: true });
fs.mkdirSync(vendor, { recursive: true });
for (const name of names) {
  fs.copyFileSync(path.join(packed, tarball(name)), path.join(vendor, tarball(name)));
}

const manifest = path.join(app, "package.json");
if (!fs.existsSync(manifest)) writeJson(manifest, { private: true, type: "module" });
const sources = [...names]
  .sort()
  .map((name) => [`@pgfixed/${name}`, `file:${VENDOR}/${tarball(name)}`]);

if (OTHER_LOCKFILES.some((file) => fs.existsSync(path.join(app, file)))) {
  console.log(
    `The tarballs are in ${vendor}. This application does not use npm, so add these to its\n` +
      "dependencies, and to its overrides (Yarn: resolutions), or they are sought in the registry:\n",
  );
  console.log(JSON.stringify(Object.fromEntries(sources), null, 2));
} else {
  // With the user's own Node and npm, which `run` would put the workspace's in front of.
  const { status } = spawnSync("npm", ["install", ...sources.map((pair) => pair.join("@"))], {
    cwd: app,
    stdio: "inherit",
    shell: process.platform === "win32",
  });
  if (status !== 0) process.exit(status ?? 1);
  console.log(`\n${app} now has ${sources.map(([name]) => name).join(", ")}.`);
}
