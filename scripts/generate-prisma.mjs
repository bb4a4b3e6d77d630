// Runs `prisma generate`, offline: `node scripts/generate-prisma.mjs [SCHEMA…]`. With no argument
// it takes every `prisma/schema.prisma` in the tests and examples.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { root, run } from "./workspace.mjs";

const SKIPPED = new Set(["node_modules", "dist", "generated"]);

function* files(folder, skipped = SKIPPED) {
  if (!fs.existsSync(folder)) return;
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const file = path.join(folder, entry.name);
    if (entry.isFile()) yield file;
    else if (entry.isDirectory() && !skipped.has(entry.name)) yield* files(file, skipped);
  }
}

function allSchemas() {
  const packages = fs.readdirSync(path.join(root, "packages"));
  return [...packages.map((name) => `packages/${name}/test`), "examples", "test"]
    .flatMap((folder) => [...files(path.join(root, folder))])
    .filter((file) => file.endsWith(`${path.sep}prisma${path.sep}schema.prisma`));
}

/** Changes with the schema, the generator, Prisma's version, or the list of generated files. */
function fingerprint(schema) {
  const generator = [...files(path.join(root, "packages/prisma/dist"))];
  const inputs = [schema, path.join(root, "test/node_modules/prisma/package.json"), ...generator];
  const hash = createHash("sha256");
  for (const file of inputs) hash.update(fs.readFileSync(file));
  for (const [, output] of fs.readFileSync(schema, "utf8").matchAll(/^\s*output\s*=\s*"(.*)"/gm)) {
    hash.update([...files(path.resolve(path.dirname(schema), output), new Set())].join("\n"));
  }
  return hash.digest("hex");
}

function generate(schema) {
  const name = createHash("sha256").update(schema).digest("hex");
  const stamp = path.join(root, "node_modules/.cache/prisma-generate", name);
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === fingerprint(schema)) return;
  run("prisma", ["generate", "--no-hints", "--schema", schema], {
    cwd: path.dirname(schema),
    // Whoever names a schema wants to hear the generator's warnings.
    quiet: named.length === 0,
    // `generate` never runs the schema engine, but downloads it unless told of some executable.
    env: { CHECKPOINT_DISABLE: "1", PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
  });
  fs.mkdirSync(path.dirname(stamp), { recursive: true });
  fs.writeFileSync(stamp, fingerprint(schema));
}

const named = process.argv.slice(2).map((file) => path.resolve(file));
for (const schema of named.length > 0 ? named : allSchemas()) generate(schema);
