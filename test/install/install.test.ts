// Installs the project outside the checkout, both ways, and uses it on the oldest supported Node.
import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { PNPM, root } from "../../scripts/workspace.mjs";

const SLOW = 900_000;
const NAMES = fs.readdirSync(path.join(root, "packages"));
const LIBRARIES = NAMES.filter((name) => name !== "cli");
const PEERS = [
  "pg",
  "@types/pg",
  "@types/node",
  "drizzle-orm",
  "prisma",
  "@prisma/client",
  "@prisma/adapter-pg",
];
const COMPILERS = ["test/api/node_modules/typescript/bin/tsc", "node_modules/typescript/bin/tsc"];

const db = await testDatabase();
const temp = fs.mkdtempSync(path.join(os.tmpdir(), "pgfixed-install-"));
afterAll(() => fs.rmSync(temp, { recursive: true }), SLOW);

const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_(?!config)|NODE_PATH)/.test(name)),
  ),
  PATH: process.env.PATH.split(path.delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(path.delimiter),
  DATABASE_URL: db.url,
  SCHEMA: db.schema,
  CHECKPOINT_DISABLE: "1",
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
};

async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout.trim();
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

const installedVersion = (name) =>
  JSON.parse(fs.readFileSync(path.join(root, "test/node_modules", name, "package.json"))).version;

beforeAll(async () => {
  const node = await run(temp, "npx", "--yes", "node@20.19.6", "-p", "process.execPath");
  env.PATH = path.dirname(node) + path.delimiter + env.PATH;
}, SLOW);

const ROUTES = {
  tarballs: {
    rename: (name) => `@pgfixed/${name}`,
    async sources() {
      const folder = path.join(temp, "packed");
      const pack = ["--filter", "./packages/*", "pack", "--pack-destination", folder];
      await run(root, "npx", "--yes", PNPM, ...pack);
      return fs.readdirSync(folder).map((file) => path.join(folder, file));
    },
    packages: NAMES.map((name) => `@pgfixed/${name}`),
  },
  git: {
    rename: (name) => (name === "core" ? "pgfixed" : `pgfixed/${name}`),
    async sources() {
      const folder = path.join(temp, "repository");
      const ignored = new Set([".git", "node_modules", "dist", "generated"]);
      const filter = (file) => file === root || !ignored.has(path.basename(file));
      fs.cpSync(root, folder, { recursive: true, filter });
      const git = (...args) =>
        run(folder, "git", "-c", "user.name=t", "-c", "user.email=t@t", ...args);
      await git("init");
      await git("add", ".");
      await git("commit", "--quiet", "--no-gpg-sign", "--message", "Snapshot");
      return [`git+file://${folder}`];
    },
    packages: ["pgfixed"],
  },
};

describe.each(Object.entries(ROUTES))("installed from %s", { timeout: SLOW }, (name, route) => {
  const project = path.join(temp, name);
  const here = (...command) => run(project, ...command);
  const compile = (tsc) => here("node", path.join(root, tsc), "-p", ".");

  beforeAll(async () => {
    fs.cpSync(path.join(import.meta.dirname, "consumer"), project, { recursive: true });
    const write = (file, text) => fs.writeFileSync(path.join(project, file), text);
    const main = fs.readFileSync(path.join(project, "main.ts"), "utf8");
    write(
      "main.ts",
      main.replace(/@pgfixed\/(\w+)/g, (_, name) => route.rename(name)),
    );
    write("package.json", JSON.stringify({ private: true, type: "module" }));
    const compilerOptions = {
      ...{ strict: true, skipLibCheck: true, module: "nodenext", target: "es2022" },
      ...{ types: ["node"], rootDir: ".", outDir: "out" },
    };
    write("tsconfig.json", JSON.stringify({ compilerOptions }));
    // Kysely 0.29 needs Node 22.
    const kysely = `kysely@${installedVersion("kysely-0.28")}`;
    const peers = PEERS.map((peer) => `${peer}@${installedVersion(peer)}`);
    await here("npm", "install", "--prefer-offline", kysely, ...peers, ...(await route.sources()));
    await here("npx", "prisma", "generate");
  }, SLOW);

  test("all four adapters write and read a value, on TypeScript 5.4 and 7", async () => {
    expect(await here("node", "--version")).toBe("v20.19.6");
    for (const tsc of COMPILERS) await compile(tsc);
    await db.query("drop table if exists entry");
    expect((await here("node", "out/main.js")).split("\n")).toEqual([
      ...["pg", "kysely", "drizzle", "prisma"].map(
        (adapter) => `${adapter} 12345678901234567.8900 SCALE_EXCEEDED`,
      ),
      "0.50000000000000000000 3.30",
    ]);
  });

  test("the command runs, and what it generates compiles", async () => {
    await db.query(`drop table if exists entry;
      create table entry (id integer primary key, amount numeric(21,4) not null)`);
    const pgfixed = (...args) => here("npx", "pgfixed", ...args);
    expect(await pgfixed("--version")).toMatch(/^\d+\.\d+\.\d+$/);
    fs.writeFileSync(path.join(project, "in.csv"), "id,amount\n1,1.50\n");
    await pgfixed("import", "in.csv", "--table", "entry");
    await pgfixed("check", "--schema", "schema.prisma");
    fs.writeFileSync(path.join(project, "columns.ts"), await pgfixed("codegen"));
    await compile(COMPILERS[0]);
    await pgfixed("check", "--schema", "columns.ts");
    await pgfixed("migrate", "entry.amount", "--to", "numeric(19,2)", "--apply");
    expect(await pgfixed("audit")).toContain("numeric(19,2)");
    expect(await pgfixed("export", "--table", "entry")).toMatch(/^1,1\.50\r?$/m);
  });

  test("require() loads every package", async () => {
    const counts = LIBRARIES.map(
      (each) => `Object.keys(require("${route.rename(each)}")).length > 0`,
    );
    expect(await here("node", "--input-type=commonjs", "-p", `[${counts}].every(Boolean)`)).toBe(
      "true",
    );
  });

  test.each(route.packages)("publint and attw pass on %s", async (each) => {
    const tool = (bin, ...args) =>
      run(temp, path.join(root, "test/node_modules/.bin", bin), ...args);
    const folder = path.join(project, "node_modules", each);
    const tarball = await run(temp, "npm", "pack", "--silent", "--ignore-scripts", folder);
    expect(await tool("publint", "run", "--strict", tarball)).toContain("All good");
    if (each !== "@pgfixed/cli") await tool("attw", "--profile", "esm-only", tarball);
  });
});
