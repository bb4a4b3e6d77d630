import path from "node:path";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { describe, expect, test } from "vitest";
import { application, SLOW } from "./application.ts";

const db = await testDatabase();
const from = path.join(import.meta.dirname, "applications/jest");

describe.each(["29.7.0", "30.5.2"])("Jest %s", { timeout: SLOW }, async (version) => {
  const dependencies = [`jest@${version}`];
  const app = await application(`jest-${version}`, { db, from, dependencies, type: "commonjs" });

  test("runs with no configuration", async () => {
    const report = JSON.parse(await app.run("jest", "--json", "ledger"));
    expect(report).toMatchObject({ numPassedTests: 4, numFailedTests: 0 });
  });

  // With two files and two workers, a failure has to travel from a child process.
  test.each([["--runInBand"], ["--maxWorkers=2", "--no-cache"]])(
    "shows both amounts of a failed toEqual: %s",
    async (...flags) => {
      const { message } = await app.run("jest", "--no-colors", ...flags).catch((error) => error);
      expect(message).toMatch(/^ +- .*12345678901234567\.88/m);
      expect(message).toMatch(/^ +\+ .*12345678901234567\.89/m);
      expect(message).toContain("1 failed, 4 passed");
    },
  );
});
