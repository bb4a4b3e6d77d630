// Builds `dist/`, the one package that a git URL installs: each package in `dist/<name>`, and its
// CommonJS in `dist/cjs/<name>`. npm runs this as `prepare`, with only the root's own dependencies.
import fs from "node:fs";
import path from "node:path";
import {
  entryPoints,
  manifests,
  markCommonJs,
  readJson,
  withCompiledPackages,
} from "./compile.mjs";
import { root } from "./workspace.mjs";

const dist = path.join(root, "dist");

// Import statements, import() and require() calls, but not the same words in a comment or a string.
const SIBLING = /(^(?:import|export)\b[^;"`]*|\b(?:import|require)\()"(@pgfixed\/[\w/-]+)"/gm;
const SOURCE_MAP = /\/\/# sourceMappingURL=.*$/;

/** The file behind each specifier: `core/internal.js` for `@pgfixed/core/internal`. */
const modules = new Map(
  [...manifests].flatMap(([name, manifest]) =>
    entryPoints(manifest).map(([subpath, module]) => [
      manifest.name + subpath.slice(1),
      `${name}/${module}.js`,
    ]),
  ),
);

/** Copies one compiled file into the tree at `base`, with its siblings named by relative paths. */
function copy(source, base, target) {
  const file = path.join(base, target);
  const code = fs.readFileSync(source, "utf8").replace(SIBLING, (_, before, specifier) => {
    const relative = path.relative(path.dirname(file), path.join(base, modules.get(specifier)));
    return `${before}"${relative.replaceAll(path.sep, "/")}"`;
  });
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, code.replace(SOURCE_MAP, ""));
}

withCompiledPackages((stage) => {
  fs.rmSync(dist, { recursive: true, force: true });
  for (const name of manifests.keys()) {
    const compiled = path.join(stage, name, "dist");
    for (const file of fs.readdirSync(compiled, { recursive: true })) {
      if (!/(\.c?js|\.ts|LICENSE)$/.test(file)) continue;
      const [first, ...rest] = file.split(path.sep);
      const source = path.join(compiled, file);
      if (first === "cjs") copy(source, path.join(dist, "cjs"), path.join(name, ...rest));
      else copy(source, dist, path.join(name, file));
    }
  }
});
markCommonJs(path.join(dist, "cjs"));

for (const command of Object.values(readJson(path.join(root, "package.json")).bin)) {
  const file = path.join(root, command);
  fs.writeFileSync(file, `#!/usr/bin/env node\n${fs.readFileSync(file, "utf8")}`);
  fs.chmodSync(file, 0o755);
}
