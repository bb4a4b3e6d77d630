// The supported versions that `npm test` leaves out.
import { run, vitest } from "./workspace.mjs";

const SUITE = ["test/conformance", "test/deployments/pgbouncer", "test/deployments/shards"];
const ADAPTERS = ["sql", "pg", "kysely", "drizzle", "prisma"].map((name) => `packages/${name}/`);
const TOOLS = ["schema", "csv", "cli", "binary", "array"].map((name) => `packages/${name}/`);
const OTHER_LIBRARIES = { PGFIXED_KYSELY: "0.28", PGFIXED_DRIZZLE: "1" };

function tests(postgres, paths, libraries = {}) {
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

  tests(18, [...SUITE, "packages/kysely/", "packages/drizzle/", "test/versions"], OTHER_LIBRARIES);
  tests(14, [...SUITE, ...ADAPTERS, ...TOOLS, "examples/", "test/versions"]);
  for (const postgres of [15, 16, 17])
    tests(postgres, [...SUITE, ...ADAPTERS, "packages/schema/", "test/versions"]);
  for (const postgres of [14, 15, 16, 17])
    tests(postgres, [...SUITE, "test/versions"], OTHER_LIBRARIES);
}
