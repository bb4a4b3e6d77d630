import pg from "pg";
import { afterAll, inject } from "vitest";
import type {} from "./global-setup.ts";
import { createScratch } from "./scratch.ts";

export { sharedData } from "./shared-data.ts";

export interface TestDatabase {
  readonly url: string;
  readonly schema: string;
  /** The server's major version. */
  readonly version: number;
  /** Runs SQL on a stock pg pool: the witness of what is really stored. */
  query<Row = Record<string, unknown>>(text: string, values?: unknown[]): Promise<Row[]>;
}

/** An empty database for one test file. Await it at the top level; it is dropped afterwards. */
export async function testDatabase(serverUrl = inject("postgresUrl")): Promise<TestDatabase> {
  const { url, schema, stop } = await createScratch(serverUrl);
  const pool = new pg.Pool({ connectionString: url, max: 2 });
  afterAll(async () => {
    await pool.end();
    await stop();
  });
  const { rows } = await pool.query("show server_version_num");
  return {
    url,
    schema,
    version: Math.floor(Number(rows[0].server_version_num) / 10000),
    async query(text, values) {
      // `pool.query` would throw the connection away after each refused statement.
      const client = await pool.connect();
      try {
        return [await client.query(text, values)].flat().at(-1)?.rows ?? [];
      } finally {
        client.release();
      }
    },
  };
}
