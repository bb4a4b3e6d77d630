import fs from "node:fs";
import type { TestDatabase } from "@pgfixed/test-postgres/vitest";
import pg from "pg";
import type { Driver, Session } from "./driver.ts";

export const CLIENTS = 16;

/** The suite's tables. Postgres 14 has no negative scale, so no case uses `hundreds` there. */
export function schemaSql(version: number): string {
  const sql = fs.readFileSync(new URL("schema.sql", import.meta.url), "utf8");
  return version < 15 ? sql.replace("numeric(5,-2)", "numeric(7,0)") : sql;
}

/** Leaves account 1, entry 1 with no values, and note 1. */
export async function reset(db: TestDatabase): Promise<void> {
  await db.query(`
    delete from note; delete from entry; delete from account;
    insert into account values (1, 0);
    insert into entry (id, account_id) values (1, 1);
    insert into note values (1, 1)`);
}

export interface Opened {
  readonly session: Session;
  /** How many clients are checked out of the driver's pools. */
  checkedOut(): number;
  close(): Promise<void>;
}

export async function open(
  driver: Driver,
  { url, schema }: { url: string; schema: string },
  stock = false,
): Promise<Opened> {
  const pools: pg.Pool[] = [];
  const pool = (config?: pg.PoolConfig): pg.Pool => {
    const made = new pg.Pool({ connectionString: url, max: CLIENTS, ...config });
    // pg raises a killed connection as an event too, which would end the process.
    made.on("error", () => {}).on("connect", (client) => client.on("error", () => {}));
    pools.push(made);
    return made;
  };
  const session = await driver.open({ url, schema, stock, pool });
  return {
    session,
    checkedOut: () => pools.reduce((sum, made) => sum + made.totalCount - made.idleCount, 0),
    async close() {
      await session.close?.();
      await Promise.all(pools.filter((made) => !made.ending).map((made) => made.end()));
    },
  };
}
