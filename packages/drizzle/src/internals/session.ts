// Wraps the session's `prepareQuery`, through which every statement of every driver passes. It is
// wrapped on the prototype, because a driver makes a new session for each transaction.
import { FixedError } from "@pgfixed/core";
import { describe, fail } from "@pgfixed/core/internal";
import { fromServerError } from "@pgfixed/sql";
import { is, Param, Placeholder } from "drizzle-orm";
import { configure, type Dialect, hookDialect, plainParameter, type Query } from "./dialect.ts";
import { wrapMethod } from "./wrap-method.ts";

interface Database {
  readonly dialect?: Dialect;
  readonly session?: Session;
  readonly $primary?: Database;
  readonly $replicas?: readonly Database[];
}

interface Session {
  readonly dialect: Dialect;
  readonly prepareQuery: Prepare;
}

type Prepare = (this: Session, query: Query, ...rest: unknown[]) => Prepared;
type Run = (placeholders?: Record<string, unknown>, ...rest: unknown[]) => Promise<unknown>;

interface Prepared {
  execute: Run;
  /** Only in Drizzle 0.45. */
  all?: Run;
}

const hooked = new WeakSet<Dialect>();
const PLAIN = { mapToDriverValue: plainParameter };

/** Makes a Drizzle database, and its replicas, check and report as `withFixed` promises. */
export function hookDatabase(db: unknown, allowed: boolean): void {
  const { dialect, session, $primary, $replicas = [] } = (db ?? {}) as Database;
  if ($primary) {
    for (const each of [$primary, ...$replicas]) hookDatabase(each, allowed);
    return;
  }
  if (!dialect || !session?.prepareQuery || !("buildRefreshMaterializedViewQuery" in dialect)) {
    fail(
      "INVALID_ARGUMENT",
      `withFixed takes what drizzle() gives for Postgres, not ${describe(db)}.`,
    );
  }
  // Under `require`, Drizzle 0.45 has other classes than those that this package imports.
  hookDialect(Object.getPrototypeOf(dialect));
  wrapMethod(Object.getPrototypeOf(session), "prepareQuery", prepareQuery);
  configure(dialect, allowed);
  hooked.add(dialect);
}

function prepareQuery(session: Session, args: Parameters<Prepare>, prepare: Prepare): Prepared {
  if (!hooked.has(session.dialect)) return prepare.apply(session, args);
  const [query, ...rest] = args;
  const params = query.params.map((p) => (is(p, Placeholder) ? new Param(p, PLAIN) : p));
  const prepared = prepare.call(session, { ...query, params }, ...rest);
  for (const name of ["execute", "all"] as const) {
    const run = prepared[name];
    if (run) prepared[name] = (...values) => run.apply(prepared, values).then(undefined, rethrow);
  }
  return prepared;
}

function rethrow(error: unknown): never {
  const cause = (error as Error | undefined)?.cause;
  if (error instanceof FixedError) throw error;
  throw cause instanceof FixedError ? cause : (fromServerError(error) ?? error);
}
