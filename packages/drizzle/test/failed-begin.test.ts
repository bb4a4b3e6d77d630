import { withFixed } from "@pgfixed/drizzle";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import pg from "pg";
import { expect, test } from "vitest";

const server = await testDatabase();

test("a transaction whose BEGIN fails gives its client back", async () => {
  const pool = new pg.Pool({ connectionString: server.url, max: 1 });
  const db = withFixed(drizzle({ client: pool }));
  const one = (tx) => tx.execute(sql`select 1 as one`);
  await expect(db.transaction(one, { isolationLevel: "unheard of" })).rejects.toThrow(/begin/);
  expect(pool.totalCount - pool.idleCount).toBe(0);
  expect((await db.transaction(one)).rows).toEqual([{ one: 1 }]);
  await pool.end();
});
