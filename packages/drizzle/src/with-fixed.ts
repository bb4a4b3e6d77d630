import { hookDatabase } from "./internals/session.ts";

/**
 * The options of `withFixed`.
 *
 * ```ts
 * const options: FixedOptions = { computed: "allow" };
 * ```
 */
export interface FixedOptions {
  /** `"allow"` lets Postgres round a value that it computes. Every other check stays. */
  readonly computed?: "check" | "allow" | undefined;
  /** How long another client's schema change may go unnoticed. The default is 5000. */
  readonly maxAgeMillis?: number | undefined;
}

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
