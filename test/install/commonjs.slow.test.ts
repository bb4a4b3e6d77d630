import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { expect, test } from "vitest";
import { application, TSC } from "./application.ts";

const db = await testDatabase();
const app = await application("commonjs", { db, type: "commonjs" });

test.each([
  ["commonjs", "5.4", TSC[0]],
  ["nodenext", "5.4", TSC[0]],
  ["commonjs", "7", TSC[1]],
  ["nodenext", "7", TSC[1]],
])('"module": "%s" compiles and runs, on TypeScript %s', async (module, _, tsc) => {
  const compilerOptions = {
    ...{ module, target: "es2022", strict: true, skipLibCheck: true, declaration: true },
    ...{ types: ["node"], rootDir: ".", outDir: "out" },
  };
  app.write("tsconfig.json", { compilerOptions, files: ["main.ts"] });
  await app.run("node", tsc, "-p", ".");
  // Node gives `require()` the ES modules where it can, and the CommonJS build where not.
  for (const flags of [[], ["--no-experimental-require-module"]]) {
    await db.query("drop table if exists entry; create table entry (amount numeric(19,2))");
    expect(await app.run("node", ...flags, "out/main.js")).toBe(
      "6172839450617283.95 SCALE_EXCEEDED",
    );
  }
});

test("a table that was required works in a database that was imported", async () => {
  await db.query("drop table if exists entry; create table entry (amount numeric(19,2))");
  await db.query("insert into entry values (10.01)");
  app.write(
    "schema.cjs",
    `exports.entry = require("drizzle-orm/pg-core").pgTable("entry", {
      amount: require("@pgfixed/drizzle").fixedColumn({ precision: 19, scale: 2 }),
    });`,
  );
  app.write(
    "mixed.mjs",
    `import { withFixed } from "@pgfixed/drizzle";
    import { sql } from "drizzle-orm";
    import { drizzle } from "drizzle-orm/node-postgres";
    import { entry } from "./schema.cjs";
    const db = withFixed(drizzle(process.env.DATABASE_URL));
    await db.update(entry).set({ amount: sql\`amount * 0.5\` }).catch((error) => console.log(error.code));
    await db.$client.end();`,
  );
  for (const flags of [[], ["--no-experimental-require-module"]]) {
    expect(await app.run("node", ...flags, "mixed.mjs")).toBe("SCALE_EXCEEDED");
  }
});
