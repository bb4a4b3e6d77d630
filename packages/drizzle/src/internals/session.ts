// Wraps a session's `prepareQuery`, through which every statement of every driver passes, and its
// `transaction`, which makes further sessions.
import { FixedError } from "@pgfixed/core";
import { describe, fail } from "@pgfixed/core/internal";
import { fromServerError } from "@pgfixed/sql";
import { type CatalogQuery, Guard, type GuardOptions, type Step } from "@pgfixed/sql/guard";
import { fillPlaceholders, is, Param, Placeholder, type SQL, sql } from "drizzle-orm";
import { GuardedConnection } from "../guarded-connection.ts";
import { runScript } from "../script.ts";
import {
  configure,
  type Dialect,
  hookDialect,
  isBuilt,
  plainParameter,
  type Query,
} from "./dialect.ts";
import { watchingCheckout } from "./failed-begin.ts";
import { withExactArrays } from "./pg-arrays.ts";

interface Database extends Nestable {
  readonly dialect: Dialect;
  readonly session: Session;
  readonly $primary?: Database;
  readonly $replicas?: readonly Database[];
}

interface Nestable {
  transaction(work: (tx: Database) => unknown, ...config: unknown[]): Promise<unknown>;
}

interface Session extends Nestable {
  prepareQuery(query: Query, ...rest: unknown[]): Prepared;
  execute(query: SQL): Promise<unknown>;
}

type Run = (placeholders?: Record<string, unknown>, ...rest: unknown[]) => Promise<unknown>;

interface Prepared {
  execute: Run;
  /** Only in Drizzle 0.45. */
  all?: Run;
}

const PLAIN = { mapToDriverValue: plainParameter };
const hooked = new WeakSet<Session>();

/** Makes a Drizzle database, and its replicas, check and report as `withFixed` promises. */
export function hookDatabase(db: unknown, options: GuardOptions): void {
  const { dialect, session, $primary, $replicas = [] } = (db ?? {}) as Partial<Database>;
  if ($primary) {
    for (const each of [$primary, ...$replicas]) hookDatabase(each, options);
    return;
  }
  if (!dialect || !session?.prepareQuery || !("buildRefreshMaterializedViewQuery" in dialect)) {
    fail(
      "INVALID_ARGUMENT",
      `withFixed takes a Drizzle database on Postgres, not ${describe(db)}.`,
    );
  }
  const guard = new Guard(options);
  if (hooked.has(session)) {
    if (Object.keys(options).length === 0) return;
    fail(
      "INVALID_ARGUMENT",
      "This database has withFixed already. For other options, call drizzle() again.",
    );
  }
  hookDialect(Object.getPrototypeOf(dialect));
  configure(dialect, options.computed === "allow");
  hookStatements(session, new GuardedConnection(guard), true);
  hookTransactions(session, guard);
}

// postgres.js does not say which connection a transaction is on, so transactions share their
// guards as they share connections: one at a time.
function hookTransactions(session: Session, guard: Guard): void {
  const idle: GuardedConnection[] = [];
  const { transaction } = session;
  session.transaction = async (work, ...config) => {
    const [watchedSession, giveBack] = watchingCheckout(session);
    let begun = false;
    let connection: GuardedConnection | undefined;
    const watched = (tx: Database): unknown => {
      begun = true;
      if (hooked.has(tx.session)) return work(tx);
      connection = idle.pop() ?? new GuardedConnection(guard);
      hookStatements(tx.session, connection);
      return work(hookSavepoints(tx, connection));
    };
    try {
      return await transaction.call(watchedSession, watched, ...config);
    } catch (error) {
      if (!begun) giveBack(error);
      throw error;
    } finally {
      connection?.ended("commit");
      if (connection) idle.push(connection);
    }
  };
}

function hookSavepoints(tx: Database, connection: GuardedConnection): Database {
  const { transaction } = tx;
  tx.transaction = async (work, ...config) => {
    const { ask } = connection;
    const watched = (inner: Database): unknown => {
      if (!hooked.has(inner.session)) hookStatements(inner.session, connection);
      return work(hookSavepoints(inner, connection));
    };
    try {
      return await transaction.call(tx, watched, ...config);
    } finally {
      connection.ask = ask;
      connection.ended("rollback to savepoint s");
    }
  };
  return tx;
}

function hookStatements(session: Session, connection: GuardedConnection, isRoot = false): void {
  const { prepareQuery } = session;
  hooked.add(session);
  const unguarded: Session = Object.create(session, { prepareQuery: { value: prepareQuery } });
  connection.ask = catalogQuery(unguarded);
  session.prepareQuery = (query, ...rest) => {
    const params = query.params.map((p) => (is(p, Placeholder) ? new Param(p, PLAIN) : p));
    const built = isBuilt(query);
    const source = built ? session : withExactArrays(session, rest[0]);
    const prepared = prepareQuery.call(source, { ...query, params }, ...rest);
    // Postgres takes several statements only where there is nothing to bind.
    const runParts =
      built || params.length > 0
        ? undefined
        : (steps: readonly Step[]) => {
            const sendOn = (on: Session) => (text: string) =>
              on.prepareQuery({ ...query, sql: text }, ...rest).execute();
            return runScript(steps, {
              send: sendOn(session),
              ask: (text) => onlyValue(unguarded, sql.raw(text)),
              begin: isRoot
                ? (work) => session.transaction((tx) => work(sendOn(tx.session)))
                : undefined,
            });
          };
    for (const name of ["execute", "all"] as const) {
      const original = prepared[name];
      if (!original) continue;
      prepared[name] = async (...args) => {
        const run = () => original.apply(prepared, args);
        const values = () => fillPlaceholders(params, args[0] ?? {});
        try {
          return await (built
            ? connection.send(run)
            : connection.checkAndSend(query.sql, values, run, runParts));
        } catch (error) {
          throw unburied(error);
        }
      };
    }
    return prepared;
  };
}

function catalogQuery(unguarded: Session): CatalogQuery {
  return (text, [value]) => {
    const [before = "", after = ""] = text.split("$1");
    return onlyValue(unguarded, sql`${sql.raw(before)}${value}${sql.raw(after)}`);
  };
}

async function onlyValue(session: Session, query: SQL): Promise<string> {
  const result = await session.execute(query);
  const [row] = (result as { rows?: unknown[] }).rows ?? (result as unknown[]);
  return Object.values(row as object)[0];
}

/** A pool with a `withFixed` of its own throws inside Drizzle's wrapper, as the server does. */
function unburied(error: unknown): unknown {
  if (error instanceof FixedError) return error;
  const cause = (error as Error | undefined)?.cause;
  return cause instanceof FixedError ? cause : (fromServerError(error) ?? error);
}
