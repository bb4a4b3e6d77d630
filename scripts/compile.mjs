// Compiles the packages as they are shipped: ES modules in `dist/`, and CommonJS in `dist/cjs/`.
// It checks no types, so it needs the compiler alone. The everyday `tsc -b` builds no CommonJS.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { embedParser } from "./embed-parser.mjs";
import { root, run } from "./workspace.mjs";

export const readJson = (file) => JSON.parse(fs.readFileSync(file, "utf8"));
export const writeJson = (file, value) =>
  fs.writeFileSync(file, `${JSON.stringify(value, null, 2)}\n`);

/** The manifest of each package, by the name of its folder. */
export const manifests = new Map(
  fs
    .readdirSync(path.join(root, "packages"))
    .map((name) => [name, path.join(root, "packages", name, "package.json")])
    .filter(([, file]) => fs.existsSync(file))
    .map(([name, file]) => [name, readJson(file)]),
);

/** What a package exports, as pairs such as `[".", "index"]` for `src/index.ts`. */
export function entryPoints(manifest) {
  return Object.entries(manifest.exports)
    .filter(([, target]) => target["pgfixed-source"])
    .map(([subpath, target]) => [subpath, /^\.\/src\/(.*)\.ts$/.exec(target["pgfixed-source"])[1]]);
}

/** Has Node, bundlers and TypeScript take the files under `folder` for CommonJS. */
export function markCommonJs(folder) {
  writeJson(path.join(folder, "package.json"), { type: "commonjs", sideEffects: false });
}

const SHARED = {
  extends: path.join(root, "tsconfig.base.json"),
  compilerOptions: { noCheck: true, declaration: true, composite: false, tsBuildInfoFile: null },
};

// The declarations are emitted twice as well: Drizzle's CommonJS types are not its ESM types, and
// TypeScript picks between them by the format of the file that imports them.
const commonJs = (manifest) => ({
  ...SHARED,
  compilerOptions: {
    ...SHARED.compilerOptions,
    ...{ module: "commonjs", moduleResolution: "bundler", verbatimModuleSyntax: false },
    outDir: "dist/cjs",
  },
  // Only what the exports reach. The commands stay ES modules.
  files: entryPoints(manifest).map(([, module]) => `src/${module}.ts`),
  include: [],
});

/** Calls `use` with a temporary folder that holds `NAME/src` and `NAME/dist` for each package. */
export function withCompiledPackages(use) {
  // pnpm gives a script a temporary folder inside `node_modules`, where tsc emits no imported file.
  const parent = os.tmpdir().includes("node_modules") ? root : os.tmpdir();
  const stage = fs.mkdtempSync(path.join(parent, ".pgfixed-compile-"));
  process.on("exit", () => fs.rmSync(stage, { recursive: true, force: true }));
  const projects = [];
  for (const [name, manifest] of manifests) {
    const folder = path.join(stage, name);
    fs.cpSync(path.join(root, "packages", name, "src"), path.join(folder, "src"), {
      recursive: true,
    });
    writeJson(path.join(folder, "package.json"), { type: "module" });
    const configs = { "esm.json": SHARED };
    if (entryPoints(manifest).length > 0) configs["cjs.json"] = commonJs(manifest);
    for (const [file, config] of Object.entries(configs)) {
      writeJson(path.join(folder, file), config);
      projects.push(path.join(folder, file));
    }
  }
  run("tsc", ["-b", ...projects]);
  for (const file of fs.readdirSync(stage, { recursive: true })) {
    if (file.endsWith(".tsbuildinfo")) fs.rmSync(path.join(stage, file));
  }
  embedParser(["guard/dist", "guard/dist/cjs"].map((folder) => path.join(stage, folder)));
  return use(stage);
}
