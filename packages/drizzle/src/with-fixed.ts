import type { GuardOptions } from "@pgfixed/guard";
import { hookDatabase } from "./internals/session.ts";

/**
 * The options of `withFixed`, which are the same in every adapter.
 *
 * ```ts
 * const trial: FixedOptions = { enforce: false, onRefusal: console.warn };
 * ```
 */
export interface FixedOptions extends GuardOptions {}

/**
 * Checks the hand-written SQL of `db` too, and makes a failed check reach the caller as a
 * `FixedError`. It changes `db`, with its transactions and replicas, and returns it.
 *
 * ```ts
 * import { drizzle } from "drizzle-orm/node-postgres";
 *
 * const db = withFixed(drizzle("postgres://localhost/ledger"));
 * ```
 */
export function withFixed<Database extends { select: unknown; execute: unknown }>(
  db: Database,
  options: FixedOptions = {},
): Database {
  hookDatabase(db, options);
  return db;
}
