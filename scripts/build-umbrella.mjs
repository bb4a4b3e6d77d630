// Builds `dist/`, the one package that a git URL installs. npm runs this as `prepare` with nothing
// but the root's own dependencies, so it checks no types and needs none of the adapted libraries.
import fs from "node:fs";
import path from "node:path";
import { root, run } from "./workspace.mjs";

const dist = path.join(root, "dist");
const staging = path.join(dist, ".staging");

fs.rmSync(dist, { recursive: true, force: true });
run("tsc", ["-p", "scripts/tsconfig.umbrella.json", "--outDir", staging]);
for (const name of fs.readdirSync(staging)) {
  fs.renameSync(path.join(staging, name, "src"), path.join(dist, name));
}
fs.rmSync(staging, { recursive: true });

// Import statements and import() calls, but not the same words in a comment or a string.
const SIBLING = /(^(?:import|export)\b[^;"`]*|\bimport\()"@pgfixed\/([\w/]+)"/gm;

function moduleFile(specifier) {
  const base = path.join(dist, specifier);
  return fs.existsSync(`${base}.js`) ? `${base}.js` : path.join(base, "index.js");
}

for (const name of fs.readdirSync(dist, { recursive: true })) {
  if (!/\.(js|ts)$/.test(name)) continue;
  const file = path.join(dist, name);
  const code = fs.readFileSync(file, "utf8").replace(SIBLING, (_, before, specifier) => {
    const relative = path.relative(path.dirname(file), moduleFile(specifier));
    return `${before}"${relative.replaceAll(path.sep, "/")}"`;
  });
  fs.writeFileSync(file, code);
}

const { bin } = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));
for (const command of Object.values(bin)) {
  const file = path.join(root, command);
  fs.writeFileSync(file, `#!/usr/bin/env node\n${fs.readFileSync(file, "utf8")}`);
  fs.chmodSync(file, 0o755);
}
