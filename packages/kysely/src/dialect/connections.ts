import { FixedError } from "@pgfixed/core";
import { Guard } from "@pgfixed/guard";
import { ABORT } from "@pgfixed/guard/internal";
import { CompiledQuery, type DatabaseConnection, type Driver, type QueryResult } from "kysely";
import { handovers } from "../handover.ts";
import { hasWaited } from "./waiting.ts";

const REFUSAL: unique symbol = Symbol.for("pgfixed.kysely.refusal");
const NO_OPTIONS = new Guard();

type Query = CompiledQuery & { readonly [REFUSAL]?: FixedError };

/** A query that throws `error` when its turn comes. Any other connection would fail on its text. */
export function refusedQuery(
  error: FixedError,
  query: Query["query"],
  queryId: Query["queryId"],
): CompiledQuery {
  const refused: Query = { query, queryId, sql: ABORT, parameters: [], [REFUSAL]: error };
  return refused;
}

/** A driver takes back only the very connections that it gave, so they are changed in place. */
export function guardDriver(driver: Driver): Driver {
  const guarded = new WeakMap<DatabaseConnection, GuardedConnection>();
  const acquire = driver.acquireConnection.bind(driver);
  const commit = driver.commitTransaction.bind(driver);

  driver.acquireConnection = async (...args) => {
    const connection = await acquire(...args);
    if (!guarded.has(connection)) guarded.set(connection, new GuardedConnection(connection));
    guarded.get(connection)?.reset();
    return connection;
  };
  // Some drivers commit without a query.
  driver.commitTransaction = (connection) => {
    const aborting = guarded.get(connection)?.abortIfQueued(driver.commitTransaction);
    return aborting ? aborting.then(() => commit(connection)) : commit(connection);
  };
  return driver;
}

/**
 * Explains the errors of one connection. It also sees that a refusal which the program has not
 * awaited aborts the transaction, as an error of the server's would.
 */
class GuardedConnection {
  readonly #execute: DatabaseConnection["executeQuery"];
  /** Whether the last statement was refused before it reached the server. */
  #refused = false;

  constructor(connection: DatabaseConnection) {
    const execute = connection.executeQuery.bind(connection);
    const stream = connection.streamQuery.bind(connection);
    const self = this;
    this.#execute = execute;

    async function executeQuery<R>(...args: Parameters<typeof execute>): Promise<QueryResult<R>> {
      const query: Query = args[0];
      try {
        if (self.#refused) await self.abortIfQueued(executeQuery);
        if (query[REFUSAL]) throw query[REFUSAL];
        return await execute<R>(...args);
      } catch (error) {
        throw self.#explain(error, query);
      }
    }
    connection.executeQuery = executeQuery;
    connection.streamQuery = async function* <R>(...args: Parameters<typeof stream>) {
      const query: Query = args[0];
      try {
        if (query[REFUSAL]) throw query[REFUSAL];
        yield* stream<R>(...args);
      } catch (error) {
        throw self.#explain(error, query);
      }
    };
  }

  /** Call it as `send` starts. It aborts the transaction if `send` was queued behind a refusal. */
  abortIfQueued(send: (...args: never[]) => unknown): Promise<unknown> | undefined {
    const queued = this.#refused && hasWaited(send);
    if (queued !== undefined) this.reset();
    return queued ? this.#execute(CompiledQuery.raw(ABORT)).catch(() => {}) : undefined;
  }

  reset(): void {
    this.#refused = false;
  }

  #explain(error: unknown, { queryId, sql }: Query): unknown {
    // A `withFixed` pool refuses too, and cannot see Kysely's queue either.
    this.#refused = error instanceof FixedError;
    return (handovers.get(queryId)?.guard ?? NO_OPTIONS).explain(error, sql);
  }
}
