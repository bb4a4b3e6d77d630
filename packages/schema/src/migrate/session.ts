import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { FixedError } from "@pgfixed/core";
import type { Column } from "../catalog.ts";
import { type Connection, select } from "../connection.ts";
import { tableSql } from "../names.ts";
import { SHORTEST_FLOATS } from "../type-change.ts";
import { integerOption } from "./request.ts";

/**
 * How long a migration waits for the locks it needs.
 *
 * ```ts
 * const patience: LockOptions = { lockTimeout: 100, retries: 200 };
 * ```
 */
export interface LockOptions {
  /** The milliseconds to wait for a lock, while other statements queue behind. 250 by default. */
  readonly lockTimeout?: number | undefined;
  /** How many more times to try, after a pause that grows to 3 seconds. 40 by default. */
  readonly retries?: number | undefined;
}

// lock_not_available, deadlock_detected, and serialization_failure (a row left its partition).
const TRANSIENT = ["55P03", "40P01", "40001"];

/** The SQLSTATE of an error that the server sent. */
export function sqlState(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | undefined)?.code;
  return typeof code === "string" && /^[0-9A-Z]{5}$/.test(code) ? code : undefined;
}

/** One database session at work on one column. It nests inside the caller's transaction, if any. */
export class Session {
  readonly connection: Connection;
  readonly column: Column;
  /** Whether the caller has a transaction open. */
  readonly nested: boolean;
  private readonly lockTimeout: number;
  private readonly retries: number;
  private depth: number;

  static async open(connection: Connection, column: Column, locks: LockOptions): Promise<Session> {
    // A local setting outlives its statement only inside a transaction block.
    const token = randomUUID();
    await select(connection, "select set_config('pgfixed.probe', $1, true)", [token]);
    const [probe] = await select<{ seen: string }>(
      connection,
      "select current_setting('pgfixed.probe', true) as seen",
    );
    return new Session(connection, column, probe?.seen === token, locks);
  }

  private constructor(connection: Connection, column: Column, nested: boolean, locks: LockOptions) {
    this.connection = connection;
    this.column = column;
    this.nested = nested;
    this.depth = nested ? 1 : 0;
    this.lockTimeout = integerOption("lockTimeout", locks.lockTimeout ?? 250, 1, 2 ** 31 - 1);
    this.retries = integerOption("retries", locks.retries ?? 40, 0, 2 ** 31 - 1);
  }

  /** Runs statements one by one. */
  async run(...statements: readonly string[]): Promise<void> {
    for (const statement of statements) await this.connection.query(statement);
  }

  /** The rows of a query, by way of JSON, which no parser of the caller's can change. */
  async records<Row>(query: string, values?: unknown[]): Promise<Row[]> {
    const wrapped = `select pg_catalog.to_jsonb(q)::text as json from (${query}) q`;
    const rows = await select<{ json: string }>(this.connection, wrapped, values);
    return rows.map(({ json }) => JSON.parse(json));
  }

  /** The value of one SQL expression. */
  async value<T>(expression: string, values?: unknown[]): Promise<T> {
    const [row] = await this.records<{ value: T }>(`select ${expression} as value`, values);
    return row?.value as T;
  }

  /** Runs `work` and takes back whatever it did, settings and locks included. */
  tentatively<T>(work: () => Promise<T>): Promise<T> {
    return this.enclose(work, false);
  }

  /** Runs `work` as a whole under `lock_timeout`, again and again until it gets its locks. */
  transaction<T>(work: () => Promise<T>): Promise<T> {
    const attempt = async (): Promise<{ result: T } | undefined> => {
      try {
        const restore = this.nested && (await this.saved("lock_timeout", "extra_float_digits"));
        const result = await this.enclose(async () => {
          await this.run(`set local lock_timeout = ${this.lockTimeout}`);
          return work();
        }, true);
        if (restore) await restore(true);
        return { result };
      } catch (error) {
        if (TRANSIENT.includes(sqlState(error) ?? "")) return undefined;
        throw error;
      }
    };
    return this.persist("hold locks that it needs", attempt).then(({ result }) => result);
  }

  /** Keeps other DDL and vacuum off the table. Readers and writers do not queue behind this. */
  async holdDefinition(table: string = tableSql(this.column)): Promise<void> {
    // Autovacuum gives way only to a request that has waited for `deadlock_timeout`.
    await this.run(
      `select set_config('lock_timeout', (setting::int + 1000)::text, true)
       from pg_catalog.pg_settings where name = 'deadlock_timeout'`,
      `lock table ${table} in share update exclusive mode`,
      `set local lock_timeout = ${this.lockTimeout}`,
    );
  }

  /** Repeats `attempt`, with pauses, until it gives something. `what` says what others are doing. */
  async persist<T>(what: string, attempt: () => Promise<T | undefined | false>): Promise<T> {
    for (let tries = 0; ; tries++) {
      const result = await attempt();
      if (result) return result;
      if (tries >= this.retries) break;
      await sleep(Math.min(50 * 1.5 ** tries, 3000));
    }
    throw new FixedError(
      "MIGRATION_BUSY",
      `The migration of ${this.column.label} gave up: other transactions ${what}. ` +
        "Look for long ones in pg_stat_activity, then run it again or allow more retries.",
      { column: this.column.label },
    );
  }

  /** Notes the settings' values, and gives the function that puts them back. */
  async saved(...names: string[]): Promise<(local: boolean) => Promise<void>> {
    const values = await this.value<string[]>(
      "array(select current_setting(name) from unnest($1::text[]) name)",
      [names],
    );
    return async (local) => {
      await this.connection.query(
        "select set_config(name, value, $3) from unnest($1::text[], $2::text[]) s (name, value)",
        [names, values, local],
      );
    };
  }

  private async enclose<T>(work: () => Promise<T>, keep: boolean): Promise<T> {
    const outermost = this.depth === 0;
    const release = "release savepoint pgfixed";
    const undo = outermost ? ["rollback"] : ["rollback to savepoint pgfixed", release];
    await this.run(outermost ? "begin isolation level read committed" : "savepoint pgfixed");
    this.depth++;
    let result: T;
    try {
      await this.run(SHORTEST_FLOATS);
      result = await work();
    } catch (error) {
      // If the connection is gone, the first error is the one that says why.
      await this.run(...undo).catch(() => {});
      throw error;
    } finally {
      this.depth--;
    }
    await this.run(...(keep ? [outermost ? "commit" : release] : undo));
    return result;
  }
}
