// Installs the project outside the checkout, both ways, and uses it on the oldest supported Node.
import fs from "node:fs";
import path from "node:path";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { beforeAll, describe, expect, test } from "vitest";
import { root } from "../../scripts/workspace.mjs";
import {
  application,
  LIBRARIES,
  oldestNode,
  project,
  SLOW,
  snapshot,
  TSC,
  tarballs,
} from "./application.ts";

const NAMES = fs.readdirSync(path.join(root, "packages")).filter((name) => name !== "cli");

const db = await testDatabase();
const from = path.join(import.meta.dirname, "applications/four-adapters");
const options = { db, from, node: await oldestNode() };

const ROUTES = {
  tarballs: {
    rename: (name) => `@pgfixed/${name}`,
    install: () => application("tarballs", options),
  },
  git: {
    rename: (name) => (name === "core" ? "pgfixed" : `pgfixed/${name}`),
    install: async () =>
      application("git", {
        ...options,
        alone: [],
        dependencies: [...LIBRARIES, `git+file://${await snapshot()}`],
      }),
  },
};

describe.each(Object.entries(ROUTES))("installed from %s", { timeout: SLOW }, (name, route) => {
  let app: Awaited<ReturnType<typeof application>>;
  const here = (...command) => app.run(...command);
  const compile = (tsc) => here("node", tsc, "-p", ".");

  beforeAll(async () => {
    app = await route.install();
    app.write(
      "main.ts",
      app.read("main.ts").replace(/@pgfixed\/([\w-]+)/g, (_, name) => route.rename(name)),
    );
    const compilerOptions = {
      ...{ strict: true, skipLibCheck: true, module: "nodenext", target: "es2022" },
      ...{ types: ["node"], rootDir: ".", outDir: "out" },
    };
    app.write("tsconfig.json", { compilerOptions });
    await here("prisma", "generate");
  }, SLOW);

  test("all four adapters write and read a value, on TypeScript 5.4 and 7", async () => {
    expect(await here("node", "--version")).toBe("v20.19.6");
    for (const tsc of TSC) await compile(tsc);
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
    const pgfixed = (...args) => here("pgfixed", ...args);
    expect(await pgfixed("--version")).toMatch(/^\d+\.\d+\.\d+$/);
    app.write("in.csv", "id,amount\n1,1.50\n");
    await pgfixed("import", "in.csv", "--table", "entry");
    await pgfixed("check", "--schema", "schema.prisma");
    app.write("columns.ts", await pgfixed("codegen"));
    await compile(TSC[0]);
    await pgfixed("check", "--schema", "columns.ts");
    await pgfixed("migrate", "entry.amount", "--to", "numeric(19,2)", "--apply");
    expect(await pgfixed("audit")).toContain("numeric(19,2)");
    expect(await pgfixed("export", "--table", "entry")).toMatch(/^1,1\.50\r?$/m);
  });

  test("require() gives what import does, without Node's help in loading an ES module", async () => {
    app.write(
      "names.cjs",
      `(async () => {
        for (const name of ${JSON.stringify(NAMES.map(route.rename))}) {
          const [required, imported] = [require(name), await import(name)].map(Object.keys);
          console.log(name, required.length > 0 && \`\${required.sort()}\` === \`\${imported}\`);
        }
      })();`,
    );
    expect(
      (await here("node", "--no-experimental-require-module", "names.cjs")).split("\n"),
    ).toEqual(NAMES.map((each) => `${route.rename(each)} true`));
  });

  test.runIf(name === "git")("publint passes, and attw in every mode", async () => {
    const pack = ["pack", "--silent", "--ignore-scripts", "./node_modules/pgfixed"];
    const tarball = path.join(app.folder, await here("npm", ...pack));
    await lint(tarball, "--entrypoints", ".", ...NAMES.map((each) => `./${each}`));
  });
});

test.each([...NAMES, "cli"])(
  "publint passes on @pgfixed/%s, and attw in every mode",
  async (name) => lint(...(await tarballs([name]))),
  SLOW,
);

async function lint(tarball, ...attwFlags) {
  const tool = (bin, ...args) =>
    project(path.dirname(tarball)).run(path.join(root, "test/node_modules/.bin", bin), ...args);
  expect(await tool("publint", "run", "--strict", tarball)).toContain("All good");
  // The command exports nothing.
  if (path.basename(tarball).startsWith("pgfixed-cli-")) return;
  expect(await tool("attw", tarball, ...attwFlags)).toContain("No problems found");
}
