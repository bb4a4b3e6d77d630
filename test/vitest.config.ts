import os from "node:os";
import path from "node:path";
import { configDefaults, defineConfig } from "vitest/config";

const root = path.resolve(import.meta.dirname, "..");

// `.ci/run` repeats the tests on other versions of the libraries, which `test` installs by alias.
const swaps = {
  kysely: process.env.PGFIXED_KYSELY === "0.28" && "kysely-0.28",
  "drizzle-orm": process.env.PGFIXED_DRIZZLE === "1" && "drizzle-orm-1",
  postgres: process.env.PGFIXED_POSTGRES_JS === "3" && "postgres-3",
};

// Another Prisma has its packages and its generated clients in a folder of scripts/other-prisma.mjs.
const otherPrisma =
  process.env.PGFIXED_PRISMA &&
  path.join(root, "test/generated", `prisma-${process.env.PGFIXED_PRISMA}`);

export default defineConfig({
  root,
  cacheDir: path.join(root, "node_modules/.cache/vite"),
  ssr: { resolve: { conditions: ["pgfixed-source", "node"] } },
  plugins: [
    {
      name: "library-versions",
      enforce: "pre",
      resolveId(id, importer) {
        if (otherPrisma && /^@prisma\/(client|adapter-pg)/.test(id)) {
          return this.resolve(id, path.join(otherPrisma, "package.json"));
        }
        if (otherPrisma && /^\..*\/prisma\/generated\//.test(id)) {
          return path.join(otherPrisma, path.relative(root, path.resolve(importer, "..", id)));
        }
        for (const [name, alias] of Object.entries(swaps)) {
          if (alias && (id === name || id.startsWith(`${name}/`))) {
            return this.resolve(alias + id.slice(name.length), import.meta.filename);
          }
        }
        return null;
      },
    },
  ],
  test: {
    include: ["{packages,examples,test}/**/*.test.ts"],
    exclude: [
      ...configDefaults.exclude,
      ...(process.env.PGFIXED_SLOW ? [] : ["**/*.slow.test.ts"]),
    ],
    globalSetup: ["test/postgres/src/global-setup.ts", "test/install/global-setup.ts"],
    setupFiles: "test/seed.ts",
    // The cache holds resolved imports, so it would carry one run's library versions into the next.
    fsModuleCache: false,
    // Vitest's default spares a core, which on two cores is half. A test often waits for the server.
    maxWorkers: Math.min(os.availableParallelism() + 1, 8),
    // The workers, and the commands that tests start, compile each module only once.
    env: { NODE_COMPILE_CACHE: path.join(root, "node_modules/.cache/node") },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    typecheck: {
      enabled: process.env.PGFIXED_TYPE_TESTS !== "off",
      include: ["{packages,examples,test}/**/*.test-d.ts"],
      tsconfig: "test/tsconfig.types.json",
    },
  },
});
