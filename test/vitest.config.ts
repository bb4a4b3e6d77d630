import path from "node:path";
import { defineConfig } from "vitest/config";

const root = path.resolve(import.meta.dirname, "..");

// `.ci/run` repeats the tests on other versions of the libraries, which `test` installs by alias.
const swaps = {
  kysely: process.env.PGFIXED_KYSELY === "0.28" && "kysely-0.28",
  "drizzle-orm": process.env.PGFIXED_DRIZZLE === "1" && "drizzle-orm-1",
};

export default defineConfig({
  root,
  cacheDir: path.join(root, "node_modules/.cache/vite"),
  ssr: { resolve: { conditions: ["pgfixed-source", "node"] } },
  plugins: [
    {
      name: "library-versions",
      enforce: "pre",
      resolveId(id) {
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
    globalSetup: "test/postgres/src/global-setup.ts",
    setupFiles: "test/seed.ts",
    // The cache holds resolved imports, so it would carry one run's library versions into the next.
    fsModuleCache: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    typecheck: {
      enabled: process.env.PGFIXED_TYPE_TESTS !== "off",
      include: ["{packages,examples,test}/**/*.test-d.ts"],
      tsconfig: "test/tsconfig.types.json",
    },
  },
});
