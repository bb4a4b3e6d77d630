// Packs each package as `@pgfixed/<name>`: `node scripts/pack.mjs FOLDER`.
import fs from "node:fs";
import path from "node:path";
import {
  entryPoints,
  manifests,
  markCommonJs,
  withCompiledPackages,
  writeJson,
} from "./compile.mjs";
import { root, run } from "./workspace.mjs";

/** A manifest of the workspace, which names only sources and ES modules, as it is shipped. */
function shipped({ devDependencies: _, ...manifest }) {
  const files = (base) => ({ types: `${base}.d.ts`, default: `${base}.js` });
  const entries = entryPoints(manifest);
  const result = structuredClone(manifest);
  for (const field of ["dependencies", "peerDependencies"]) {
    for (const [name, range] of Object.entries(manifest[field] ?? {})) {
      if (range.startsWith("workspace:")) result[field][name] = manifest.version;
    }
  }
  // `"module": "commonjs"` ignores `exports`. It reads `main`, `types` and `typesVersions`.
  for (const [subpath, module] of entries) {
    const required = files(`./dist/cjs/${module}`);
    const imported = files(`./dist/${module}`);
    // Where `require()` can load an ES module it gets that, so that a process holds one copy.
    result.exports[subpath] = {
      import: imported,
      default: { types: required.types, "module-sync": imported.default, ...required },
    };
    if (subpath === ".") Object.assign(result, { main: required.default, types: required.types });
    else {
      result.typesVersions ??= { "*": {} };
      result.typesVersions["*"][subpath.slice(2)] = [required.types];
    }
  }
  return result;
}

const destination = path.resolve(process.argv[2]);

withCompiledPackages((stage) => {
  for (const [name, manifest] of manifests) {
    const folder = path.join(stage, name);
    for (const file of [...manifest.files, "README.md"]) {
      const source = path.join(root, "packages", name, file);
      if (fs.existsSync(path.join(folder, file)) || !fs.existsSync(source)) continue;
      fs.cpSync(source, path.join(folder, file), { recursive: true });
    }
    fs.copyFileSync(path.join(root, "LICENSE"), path.join(folder, "LICENSE"));
    writeJson(path.join(folder, "package.json"), shipped(manifest));
    if (entryPoints(manifest).length > 0) markCommonJs(path.join(folder, "dist/cjs"));
  }
  fs.mkdirSync(destination, { recursive: true });
  const folders = [...manifests.keys()].map((name) => `./${name}`);
  run("npm", ["pack", "--silent", "--pack-destination", destination, ...folders], { cwd: stage });
});
