import { FixedError } from "@pgfixed/core";
import { fromServerError } from "@pgfixed/sql";
import type { Driver } from "./driver.ts";
import { type GuardedConnection, OrderedConnection } from "./guarded-connection.ts";
import { KnownTexts } from "./known-text.ts";
import type { Shared } from "./link.ts";
import { type GuardOptions, type GuardSettings, settingsOf } from "./options.ts";
import { redacted, report, reportUnproved } from "./refusals.ts";

/**
 * The options of one pool or database, and what its connections share. A driver adapter calls
 * `connection`. A query builder's synchronous hook needs only `settings` and `refuse`.
 *
 * ```ts
 * import { Guard } from "@pgfixed/guard";
 * import pg from "pg";
 * declare const client: pg.Client;
 * const connection = new Guard({ computed: "prove" }).connection({
 *   ask: async (text, values) => (await client.query(text, values)).rows[0],
 * });
 * ```
 */
export class Guard {
  readonly settings: GuardSettings;
  readonly #shared: Shared;

  /** Throws `INVALID_ARGUMENT` for a wrong option. */
  constructor(options: GuardOptions = {}) {
    const settings = settingsOf(options);
    const clock = { maxAgeMillis: settings.maxAgeMillis, version: 0 };
    this.settings = settings;
    this.#shared = { settings, texts: new KnownTexts(settings.redact), clock };
  }

  /** Puts one connection, or one pool whose connections cannot be told apart, behind the guard. */
  connection(driver: Driver): GuardedConnection {
    return new OrderedConnection(this.#shared, driver);
  }

  /**
   * Reports a refusal made outside a connection, and throws it. In a trial run it returns, and the
   * write should go ahead as it was given. An error that is no `FixedError` is just thrown.
   */
  refuse(error: unknown, statement?: string): void {
    if (!(error instanceof FixedError)) throw error;
    const { enforce } = this.settings;
    const shown = report(this.settings, error, statement, enforce ? "refused" : "wouldRefuse");
    if (enforce) throw shown;
  }

  /** In a trial run, reports the columns whose computed values go without the server's check. */
  unproved(columns: readonly string[], statement?: string): void {
    if (!this.settings.enforce) reportUnproved(this.settings, columns, statement);
  }

  /**
   * The error to give the program. That is the `FixedError` behind a check that failed in the
   * server, however a library has wrapped it, or else `error`. Under `redact` it holds no amount.
   */
  explain(error: unknown, statement?: string): unknown {
    const cause = (error as Error | undefined)?.cause;
    const own = error instanceof FixedError ? error : cause;
    if (own instanceof FixedError) return this.settings.redact ? redacted(own) : own;
    const refusal = fromServerError(error);
    return refusal ? report(this.settings, refusal, statement, "refused") : error;
  }
}
