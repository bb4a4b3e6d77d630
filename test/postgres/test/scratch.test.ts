import { once } from "node:events";
import pg from "pg";
import { expect, test, vi } from "vitest";
import { createScratch } from "../src/scratch.ts";
import { testDatabase } from "../src/vitest.ts";

const db = await testDatabase();

async function scratchInUse() {
  const scratch = await createScratch(db.url);
  const client = new pg.Client(scratch.url);
  const errors = [];
  client.on("error", (error) => errors.push(error.code));
  await client.connect();
  const found = () => db.query("select from pg_database where datname = $1", [client.database]);
  return { scratch, client, errors, found };
}

// A role that may not create databases gets a schema, whose drop breaks no connection.
const withDatabases = test.runIf(db.schema === "public");

withDatabases("stop lets a connection that is late to close do so without an error", async () => {
  const { scratch, client, errors, found } = await scratchInUse();
  const stopped = scratch.stop();
  const dropIsWaiting = async () => {
    const drops = await db.query(
      `select from pg_stat_activity where query like 'drop database ' || $1 || '%'
        and clock_timestamp() > query_start + interval '0.2 s'`,
      [client.database],
    );
    return drops.length > 0;
  };
  await vi.waitUntil(async () => errors.length > 0 || (await dropIsWaiting()), 60_000);
  await client.end();
  await stopped;
  expect(errors).toEqual([]);
  expect(await found()).toEqual([]);
});

withDatabases.each(["stop", "stopNow"])("%s ends a connection that stays open", async (how) => {
  const { scratch, client, found } = await scratchInUse();
  const broken = once(client, "error");
  await scratch[how]();
  expect(await broken).toMatchObject([{ code: "57P01" }]);
  expect(await found()).toEqual([]);
});
