import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { FixedError } from "@pgfixed/core";
import { type Connection, select } from "../connection.ts";
import { PIN, PINNED_SETTINGS, type PinnedConnection, SCHEMAS, tablePathSql } from "../pinned.ts";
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

// What a migration sets for a transaction, and has to put back inside the caller's.
const LOCAL_SETTINGS = [...Object.keys(PINNED_SETTINGS), "lock_timeout", "statement_timeout"];

type Settings = Readonly<Record<string, string>>;

/**
 * One database session at work on a migration. It nests inside the caller's transaction, if any,
 * and sends one statement at a time, which is all that a query builder's connection takes.
 */
export class Session implements PinnedConnection {
  /** Whether the caller has a transaction open. */
  readonly nested: boolean;
  private readonly connection: Connection;
  /** The columns at hand, for errors. */
  private readonly labels: readonly string[];
  private readonly callers: Settings;
  /** The schemas on the caller's search path, as the text of an array. */
  private readonly schemas: string;
  private readonly lockTimeout: number;
  private readonly retries: number;
  /** How many transactions and savepoints of its own it has open. */
  private depth = 0;

  static async open(
    connection: Connection,
    labels: readonly string[],
    locks: LockOptions,
  ): Promise<Session> {
    // A local setting outlives its statement only inside a transaction block.
    const token = randomUUID();
    await select(connection, "select pg_catalog.set_config('pgfixed.probe', $1, true)", [token]);
    const list = LOCAL_SETTINGS.map((name) => `pg_catalog.current_setting('${name}') as ${name}`);
    const [{ seen, ...found } = {}] = await select<Settings>(
      connection,
      `select pg_catalog.current_setting('pgfixed.probe', true) as seen, ${SCHEMAS} as schemas, ${list}`,
    );
    return new Session(connection, labels, seen === token, found, locks);
  }

  private constructor(
    connection: Connection,
    labels: readonly string[],
    nested: boolean,
    { schemas = "{}", ...callers }: Settings,
    locks: LockOptions,
  ) {
    this.connection = connection;
    this.labels = labels;
    this.nested = nested;
    this.callers = callers;
    this.schemas = schemas;
    this.lockTimeout = integerOption("lockTimeout", locks.lockTimeout ?? 250, 1, 2 ** 31 - 1);
    this.retries = integerOption("retries", locks.retries ?? 40, 0, 2 ** 31 - 1);
  }

  /** Runs one statement under the pinned settings, in a transaction of its own if none is open. */
  query(text: string, values?: unknown[]): ReturnType<Connection["query"]> {
    const send = (): ReturnType<Connection["query"]> => this.connection.query(text, values);
    return this.depth > 0 ? send() : this.enclose(send, true);
  }

  /** Runs statements one by one. */
  async run(...statements: readonly string[]): Promise<void> {
    for (const statement of statements) await this.query(statement);
  }

  on(tableOid: string): Connection {
    return { query: (text, values) => this.onTable(tableOid, () => this.query(text, values)) };
  }

  /** Runs `work`, which reads or rewrites a table, on the path that `tablePathSql` gives. */
  onTable<T>(tableOid: string, work: () => Promise<T>): Promise<T> {
    const onPath = async (): Promise<T> => {
      await this.set({ search_path: await this.pathOf(tableOid) }, true);
      const result = await work();
      await this.connection.query(PIN);
      return result;
    };
    return this.depth > 0 ? onPath() : this.enclose(onPath, true);
  }

  /** As `onTable`, for one statement that may not be in a transaction. */
  async runAlone(tableOid: string, statement: string): Promise<void> {
    const own = Object.entries(this.callers).filter(([name]) => name in PINNED_SETTINGS);
    const restore = (): Promise<void> => this.set(Object.fromEntries(own), false);
    await this.set({ ...PINNED_SETTINGS, search_path: await this.pathOf(tableOid) }, false);
    await this.connection.query(statement).catch(async (error: unknown) => {
      await restore().catch(() => {});
      throw error;
    });
    await restore();
  }

  /**
   * Runs `work` on the caller's search path, as any write of the application's would run. Its
   * own SQL must name `pg_catalog` throughout.
   */
  async onCallersPath<T>(work: (connection: Connection) => Promise<T>): Promise<T> {
    if (this.depth === 0) return work(this.connection);
    await this.set({ search_path: this.callers.search_path ?? "" }, true);
    const result = await work(this.connection);
    await this.connection.query(PIN);
    return result;
  }

  /** The rows of a query, by way of JSON, which no parser of the caller's can change. */
  async records<Row>(query: string, values?: unknown[]): Promise<Row[]> {
    const wrapped = `select pg_catalog.to_jsonb(q)::text as json from (${query}) q`;
    const rows = await select<{ json: string }>(this, wrapped, values);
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
        const result = await this.enclose(async () => {
          await this.run(`set local lock_timeout = ${this.lockTimeout}`);
          return work();
        }, true);
        return { result };
      } catch (error) {
        if (TRANSIENT.includes(sqlState(error) ?? "")) return undefined;
        throw error;
      }
    };
    return this.persist("hold locks that it needs", attempt).then(({ result }) => result);
  }

  /** Keeps other DDL and vacuum off the table. Readers and writers do not queue behind this. */
  async holdDefinition(table: string): Promise<void> {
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
      `The migration of ${this.labels.join(", ")} gave up: other transactions ${what}. ` +
        "Look for long ones in pg_stat_activity, then run it again or allow more retries.",
      { column: this.labels[0] },
    );
  }

  /** Notes the session's settings, and gives the function that puts them back. */
  async saved(...names: string[]): Promise<() => Promise<void>> {
    const values = await this.value<Settings>(
      "(select jsonb_object_agg(name, current_setting(name)) from unnest($1::text[]) name)",
      [names],
    );
    return () => this.set(values, false);
  }

  private pathOf(tableOid: string): Promise<string> {
    return this.value(tablePathSql("$1", "$2"), [tableOid, this.schemas]);
  }

  private async set(settings: Settings, local: boolean): Promise<void> {
    const calls = Object.keys(settings).map(
      (name, index) => `pg_catalog.set_config('${name}', $${index + 1}, ${local})`,
    );
    await this.connection.query(`select ${calls}`, Object.values(settings));
  }

  private async enclose<T>(work: () => Promise<T>, keep: boolean): Promise<T> {
    const send = async (...statements: string[]): Promise<void> => {
      for (const statement of statements) await this.connection.query(statement);
    };
    const first = this.depth === 0;
    const whole = first && !this.nested;
    const release = "release savepoint pgfixed";
    const undo = whole ? ["rollback"] : ["rollback to savepoint pgfixed", release];
    await send(whole ? "begin isolation level read committed" : "savepoint pgfixed");
    this.depth++;
    let result: T;
    try {
      if (first) await send(PIN);
      result = await work();
      if (first && this.nested && keep) await this.set(this.callers, true);
    } catch (error) {
      // If the connection is gone, the first error is the one that says why.
      await send(...undo).catch(() => {});
      throw error;
    } finally {
      this.depth--;
    }
    await send(...(keep ? [whole ? "commit" : release] : undo));
    return result;
  }
}
