// Drizzle 1 has a driver of its own, with three ways to send several statements at once.
import { fixed } from "@pgfixed/core";
import { withFixed } from "@pgfixed/drizzle";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { sql } from "drizzle-orm";
import { expect, onTestFinished, test } from "vitest";
import { entry, expectRefusal, isDrizzle1, RESET } from "./ledger.ts";

const server = await testDatabase();
// Not a literal in the import, which would fail this file on Drizzle 0.45.
const DRIVER = "drizzle-orm/postgres";

test.runIf(isDrizzle1).each(["batch", "pipeline", "parallel"])("%s is checked", async (method) => {
  await server.query(RESET);
  const { drizzle } = await import(DRIVER);
  const db = withFixed(drizzle(server.url));
  onTestFinished(() => db.$client.end());
  const add = db
    .update(entry)
    .set({ amount: sql`amount + ${sql.placeholder("value")}` })
    .prepare("add");
  for (const write of [
    (value) => db.execute(sql`update entry set amount = amount + ${value}`),
    (value) => add.bind({ value }),
  ]) {
    await expectRefusal(() => db[method]([write(fixed("1.005"))]), "SCALE_EXCEEDED");
    await db[method]([write(fixed("1.5"))]);
  }
  expect(await server.query("select amount from entry")).toEqual([{ amount: "13.10" }]);
});
