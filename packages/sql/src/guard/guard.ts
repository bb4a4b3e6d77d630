import { describe, fail } from "@pgfixed/core/internal";
import { BoundedCache } from "./bounded-cache.ts";
import type { CatalogQuery } from "./catalog-query.ts";
import { GuardedSession, type Shared } from "./session.ts";

/**
 * How a guard judges writes, and how long it trusts what it knows of the schema.
 *
 * ```ts
 * import type { GuardOptions } from "@pgfixed/sql/guard";
 * const options: GuardOptions = { maxAgeMillis: 1000 };
 * ```
 */
export interface GuardOptions {
  /** `"allow"` lets Postgres round a value that it computes. Parameters and literals stay checked. */
  readonly computed?: "check" | "allow" | undefined;
  /** How long another client's schema change may go unnoticed. The default is 5000. */
  readonly maxAgeMillis?: number | undefined;
}

const MAX_STATEMENTS = 2000;
const MAX_STATEMENT_CHARACTERS = 2_000_000;

/**
 * Checks statements against a live database's catalog. Make one for a pool, and a session for each
 * connection: names mean what the connection's `search_path` and transaction make them mean.
 *
 * ```ts
 * import { type CatalogQuery, Guard } from "@pgfixed/sql/guard";
 * declare const ask: CatalogQuery;
 * declare function send(text: string, values: unknown[]): Promise<unknown>;
 * const session = new Guard().session(ask);
 *
 * async function query(text: string, values: unknown[]): Promise<unknown> {
 *   await session.check(text, values);
 *   return send(text, values).finally(session.sending(text));
 * }
 * ```
 */
export class Guard {
  readonly #shared: Shared;

  constructor({ computed = "check", maxAgeMillis = 5000 }: GuardOptions = {}) {
    if (computed !== "check" && computed !== "allow") {
      fail("INVALID_ARGUMENT", `computed is "check" or "allow", not ${describe(computed)}.`);
    }
    if (typeof maxAgeMillis !== "number" || !(maxAgeMillis >= 0)) {
      fail("INVALID_ARGUMENT", `maxAgeMillis is 0 or more, not ${describe(maxAgeMillis)}.`);
    }
    const statements: Shared["statements"] = new BoundedCache(
      MAX_STATEMENTS,
      MAX_STATEMENT_CHARACTERS,
    );
    this.#shared = { computed, maxAgeMillis, statements, schemaVersion: 0 };
  }

  /** The guard of one connection, on which `run` must run its queries. */
  session(run: CatalogQuery): GuardedSession {
    return new GuardedSession(this.#shared, run);
  }
}
