// Readies another version of Prisma for the tests: `node scripts/other-prisma.mjs 6.19.3`. It goes
// in a folder of its own, with a client for each schema, and `PGFIXED_PRISMA=6.19.3` then has the
// tests import from there. Each is a large download, so the workspace does not install them.
import fs from "node:fs";
import path from "node:path";
import { root, run } from "./workspace.mjs";

const SCHEMAS = [
  "test/conformance/prisma",
  "packages/prisma/test/prisma",
  "packages/prisma/test/joins/prisma",
  "packages/prisma/test/marked/prisma",
];

const [version] = process.argv.slice(2);
const folder = path.join(root, "test/generated", `prisma-${version}`);
const prisma = path.join(folder, "node_modules/prisma/build/index.js");
const isSix = version.startsWith("6.");

if (!fs.existsSync(prisma)) {
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, "package.json"), '{ "private": true, "type": "module" }');
  const packages = ["prisma", "@prisma/client", "@prisma/adapter-pg"].map(
    (name) => `${name}@${version}`,
  );
  run("npm", ["install", "--ignore-scripts", "--no-audit", "--no-fund", ...packages], {
    cwd: folder,
  });
}
// The adapter has to know the tests' pools, so it must find their copy of pg.
fs.rmSync(path.join(folder, "node_modules/pg"), { recursive: true, force: true });

for (const schema of SCHEMAS) {
  let text = fs.readFileSync(path.join(root, schema, "schema.prisma"), "utf8");
  if (isSix) {
    text = text
      .replace('"prisma-client"', '$&\n  engineType = "client"')
      .replace('"postgresql"', '$&\n  url = env("DATABASE_URL")');
  }
  const cwd = path.join(folder, schema);
  fs.mkdirSync(cwd, { recursive: true });
  fs.writeFileSync(path.join(cwd, "schema.prisma"), text);
  // `generate` runs neither engine, but downloads each unless told of some file.
  const engines = {
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    PRISMA_QUERY_ENGINE_LIBRARY: process.execPath,
  };
  run("node", [prisma, "generate", "--no-hints"], {
    cwd,
    env: { CHECKPOINT_DISABLE: "1", ...engines },
  });
}
