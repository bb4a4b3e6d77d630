import { setTimeout as sleep } from "node:timers/promises";
import { FixedError } from "@pgfixed/core";
import type { Column } from "../catalog.ts";
import type { Session } from "./session.ts";

// An advisory lock on the table keeps runs apart. Its key is part of the stored format.
const LOCK_CLASS = 0x70676678;
const KEY = `${LOCK_CLASS}, $1::oid::int4`;

// The server needs a moment to notice that a killed run's client is gone.
const PATIENCE_MS = 3000;

// Lets the server drop a killed run's statement, and so its locks. Not every platform can.
const STOP_WITH_CLIENT = `do $$ begin set client_connection_check_interval = 250;
  exception when invalid_parameter_value then null; end $$`;

/** Takes the table's turn until the transaction ends; outside one, only waits for it to be free. */
export function takeTurn(session: Session, column: Column): Promise<void> {
  return acquire(session, column, "pg_try_advisory_xact_lock");
}

/** Holds the table's turn for all of `work`, in a session that is set up for long statements. */
export async function withTurn<T>(
  session: Session,
  column: Column,
  work: () => Promise<T>,
): Promise<T> {
  const unlimited = ["statement_timeout", "lock_timeout"];
  const restore = await session.saved(...unlimited, "client_connection_check_interval");
  await acquire(session, column, "pg_try_advisory_lock");
  const release = async (): Promise<void> => {
    await session.value(`pg_advisory_unlock(${KEY})`, [column.tableOid]);
    await restore();
  };
  try {
    await session.run(...unlimited.map((name) => `set ${name} = 0`));
    await session.run(STOP_WITH_CLIENT);
    const result = await work();
    await release();
    return result;
  } catch (error) {
    await release().catch(() => {});
    throw error;
  }
}

// Polls, since a waiting statement holds a snapshot, which the other run's index build waits for.
async function acquire(session: Session, column: Column, tryLock: string): Promise<void> {
  const { label, table, tableOid } = column;
  const deadline = Date.now() + PATIENCE_MS;
  while (!(await session.value<boolean>(`${tryLock}(${KEY})`, [tableOid]))) {
    if (Date.now() > deadline) {
      throw new FixedError(
        "MIGRATION_BUSY",
        `Another migration of ${table} is running. Wait for it to end, or stop it.`,
        { column: label },
      );
    }
    await sleep(100);
  }
}
