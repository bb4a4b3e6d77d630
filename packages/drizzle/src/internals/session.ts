// Wraps a session's `transaction`, which makes further sessions, so that each of them sends its
// statements through the guarded connection of the server connection that it is on.
import { describe, fail } from "@pgfixed/core/internal";
import { Guard, type GuardOptions } from "@pgfixed/guard";
import { hookBatches } from "./batches.ts";
import { configure, type Dialect, hookDialect } from "./dialect.ts";
import { watchingCheckout } from "./failed-begin.ts";
import { poolingOf } from "./pooling.ts";
import { askOn, type Channel, hookStatements, isHooked, type Session } from "./statements.ts";

interface Database {
  readonly dialect: Dialect;
  readonly session: Session;
  readonly $primary?: Database;
  readonly $replicas?: readonly Database[];
  /** Only on neon-http. Drizzle 0.45 keeps the token here, and Drizzle 1 makes another session. */
  $withAuth?(token: unknown): Database;
  readonly authToken?: unknown;
  transaction(work: (tx: Database) => unknown, ...config: unknown[]): Promise<unknown>;
}

/** The session of a transaction's innermost savepoint, where the guard's own statements go. */
interface Innermost {
  session: Session;
}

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
  if (isHooked(session)) {
    if (Object.keys(options).length === 0) return;
    fail(
      "INVALID_ARGUMENT",
      "This database has withFixed already. For other options, call drizzle() again.",
    );
  }
  hookDialect(Object.getPrototypeOf(dialect));
  configure(dialect, guard);
  hookRoot(db as Database, guard);
}

function hookRoot(db: Database, guard: Guard): void {
  const { session, $withAuth } = db;
  const connection = guard.connection({
    ...poolingOf(session.client),
    ask: (text, values) => askOn(session, text, values, db.authToken),
  });
  hookStatements(session, { guard, connection });
  hookBatches(session, { guard, connection });
  hookTransactions(session, { guard, connection });
  if (!$withAuth) return;
  db.$withAuth = (token) => {
    const other = $withAuth.call(db, token);
    if (db.authToken === undefined && !isHooked(other.session)) hookRoot(other, guard);
    return other;
  };
}

function hookTransactions(session: Session, { guard, connection: pool }: Channel): void {
  const { transaction } = session;
  session.transaction = async (work, ...config) => {
    const [watchedSession, giveBack] = watchingCheckout(session);
    let begun = false;
    let channel: Channel | undefined;
    const watched = (given: unknown): unknown => {
      const tx = given as Database;
      begun = true;
      // On a single client of pg, a transaction is only more statements of the same session.
      if (isHooked(tx.session)) return work(tx);
      const innermost = { session: tx.session };
      const connection = pool.transaction({
        ask: (text, values) => askOn(innermost.session, text, values),
      });
      channel = { guard, connection };
      return runIn(tx, work, channel, innermost);
    };
    try {
      return await transaction.call(watchedSession, watched, ...config);
    } catch (error) {
      if (!begun) giveBack(error);
      throw error;
    } finally {
      channel?.connection.note("commit");
    }
  };
}

/** Runs the work of a transaction or a savepoint. postgres.js and PGlite end it by themselves. */
async function runIn(
  tx: Database,
  work: (tx: Database) => unknown,
  channel: Channel,
  innermost: Innermost,
): Promise<unknown> {
  const { transaction, session } = tx;
  const isPostgresJs = "savepoint" in Object(session.client);
  if (!isHooked(session)) hookStatements(session, channel);
  innermost.session = session;
  const nested: Database["transaction"] = async (inner, ...config) => {
    const watched = (savepoint: Database) => runIn(savepoint, inner, channel, innermost);
    // postgres.js sends the savepoint by itself, and the statements ahead must not fall into it.
    if (isPostgresJs) await channel.connection.settle();
    try {
      return await transaction.call(tx, watched, ...config);
    } catch (error) {
      channel.connection.note("rollback to savepoint s");
      throw error;
    } finally {
      innermost.session = session;
    }
  };
  tx.transaction = nested;
  try {
    const result = work(tx);
    // postgres.js awaits each query of a list that the work gives.
    return await (Array.isArray(result) && isPostgresJs ? Promise.all(result) : result);
  } finally {
    await channel.connection.settle();
  }
}
