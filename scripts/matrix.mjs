// The supported versions that `npm test` leaves out.
import fs from "node:fs";
import path from "node:path";
import { run, vitest } from "./workspace.mjs";

const SUITE = [
  "test/conformance",
  "test/currencies",
  "test/deployments/pgbouncer",
  "test/deployments/shards",
];
const ADAPTERS = ["sql", "guard", "pg", "postgres-js", "kysely", "drizzle", "prisma"].map(
  (name) => `packages/${name}/`,
);
const TOOLS = ["schema", "csv", "cli", "binary", "array", "money"].map(
  (name) => `packages/${name}/`,
);
const OTHER_LIBRARIES = { PGFIXED_KYSELY: "0.28", PGFIXED_DRIZZLE: "1", PGFIXED_POSTGRES_JS: "3" };
// The oldest that is supported, the last of 6, and two of 7, before and after it cached query plans.
const OTHER_PRISMAS = ["6.18.0", "6.19.3", "7.0.0", "7.6.0"];

/** The versions of Postgres that have no build here. The workspace installs 18. */
const absent = [14, 15, 16, 17].filter((major) => {
  const { PGFIXED_POSTGRES: route, PGFIXED_POSTGRES_BUILDS: builds } = process.env;
  return route !== "docker" && !(builds && fs.existsSync(path.join(builds, `${major}`, "bin")));
});

function tests(postgres, paths, libraries = {}) {
  if (absent.includes(postgres)) return;
  const env = { PGFIXED_POSTGRES_VERSION: `${postgres}`, ...libraries };
  console.log(
    `\n${Object.entries(env)
      .map((entry) => entry.join("="))
      .join(" ")}`,
  );
  vitest(paths, { ...env, PGFIXED_TYPE_TESTS: "off" });
}

export function matrix() {
  // A type test fails by not compiling, so a compiler alone can run them.
  run("tsc", ["-p", "test/versions/tsconfig.libraries.json"]);
  run("node", [
    "test/api/node_modules/typescript/bin/tsc",
    "-p",
    "test/versions/tsconfig.5.4.json",
  ]);

  tests(
    18,
    [
      ...SUITE,
      "packages/kysely/",
      "packages/drizzle/",
      "packages/zod/",
      "test/writes/adapters",
      "test/versions",
    ],
    OTHER_LIBRARIES,
  );
  for (const version of OTHER_PRISMAS) {
    run("node", ["scripts/other-prisma.mjs", version]);
    const env = { PGFIXED_PRISMA: version };
    tests(18, ["packages/prisma/", "test/versions", "--exclude", "**/generator.test.ts"], env);
    tests(18, ["test/conformance/direct", "test/conformance/pglite", "-t", "Prisma"], env);
  }
  tests(14, [...SUITE, ...ADAPTERS, ...TOOLS, "examples/", "test/writes", "test/versions"]);
  for (const postgres of [15, 16, 17])
    tests(postgres, [...SUITE, ...ADAPTERS, "packages/schema/", "test/versions"]);
  for (const postgres of [14, 15, 16, 17])
    tests(postgres, [...SUITE, "test/versions"], OTHER_LIBRARIES);
  if (absent.length > 0) {
    console.warn(
      `\nLeft out Postgres ${absent.join(", ")}: PGFIXED_POSTGRES_BUILDS has no such build.`,
    );
  }
}
