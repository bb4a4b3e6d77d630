import { FixedError } from "@pgfixed/core";
import type { Driver, Guard, GuardedConnection } from "@pgfixed/guard";
import { type Options, type Query, type Result, type Sql, start } from "./internals.ts";
import { firstRow, lookUp, runBatch, runQuery, type Target } from "./run-query.ts";

/** Runs the queries of one stock `sql` through the guard: a pool's, or a single connection's. */
export class Session implements Target {
  readonly guard: Guard;
  readonly options: Options;
  readonly close: unknown;
  readonly sql: Sql;
  readonly connection: GuardedConnection;
  readonly #unfinished = new Set<Promise<unknown>>();
  /** The server's errors that stand for a refusal, or that the guard caused. */
  readonly #hidden = new WeakSet<object>();
  #lastRefusal: FixedError | undefined;

  /** Given a session, `sql` has one connection of its pool, on which a transaction has begun. */
  constructor(parent: Session | Pick<Target, "guard" | "options">, sql: Sql) {
    this.guard = parent.guard;
    this.options = parent.options;
    this.close = "close" in parent ? parent.close : sql.CLOSE;
    this.sql = sql;
    const ask: Driver["ask"] = (text, values) =>
      start(lookUp(sql, text, values)).then(
        (result) => firstRow(result as Result),
        (error) => {
          this.hide(error);
          throw error;
        },
      );
    this.connection =
      "connection" in parent
        ? parent.connection.transaction({ ask })
        : this.guard.connection({ ask, pooled: this.options.max !== 1, reconnects: true });
  }

  /** The session of a connection that `reserve` has taken from this one's pool. */
  reserved(sql: Sql): Session {
    const session = new Session(this, sql);
    // No transaction is open on it.
    session.connection.note("commit");
    return session;
  }

  /** Runs a query, and settles it. */
  run(query: Query): void {
    query.active = true;
    const finished = (query.parts ? runBatch(this, query.parts) : runQuery(this, query)).then(
      (result) => {
        this.#unfinished.delete(finished);
        query.resolve(result);
      },
      (error) => {
        this.#unfinished.delete(finished);
        if (error instanceof FixedError) this.#lastRefusal = error;
        query.reject(error);
      },
    );
    this.#unfinished.add(finished);
  }

  async alone(query: Query): Promise<unknown> {
    const sql = (await this.sql.reserve?.()) as Sql;
    try {
      return await runQuery(this.reserved(sql), query);
    } finally {
      sql.release?.();
    }
  }

  /** Waits until the queries that the program has started are on their way to the server. */
  async settle(): Promise<void> {
    // `execute()` runs a query only after a turn of the microtask queue.
    await undefined;
    await this.connection.settle();
  }

  /** Waits until they have ended, since reading their rows may take the connection again. */
  async finish(): Promise<void> {
    await this.settle();
    await Promise.all(this.#unfinished);
  }

  hide(error: unknown): void {
    if (typeof error === "object" && error !== null) this.#hidden.add(error);
  }

  /** postgres.js fails a transaction with the server's first error. This gives the refusal behind it. */
  explain(error: unknown): unknown {
    return (this.#hidden.has(error as object) && this.#lastRefusal) || error;
  }
}
