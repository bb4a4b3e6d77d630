// Puts a Prisma driver adapter behind the guard. Every statement of a `PrismaClient` passes through
// its adapter, whichever extensions it has and in whatever order.
import { FixedError, fixed } from "@pgfixed/core";
import { describe, fail } from "@pgfixed/core/internal";
import {
  type Cleared,
  type Driver,
  Guard,
  type GuardedConnection,
  type GuardOptions,
} from "@pgfixed/guard";
import type { Adapter, AdapterFactory, Query, Queryable, Transaction } from "./driver-adapter.ts";
import { unfollowedRefusals } from "./open-transactions.ts";
import { wasFixed } from "./sent-amounts.ts";

const GUARD = Symbol.for("pgfixed.prisma.guard");

type Method = "queryRaw" | "executeRaw";

/**
 * Checks every write that goes through a Prisma driver adapter, raw SQL included. It also lets
 * `multiply` and `divide` run, and fail where their result does not fit. `fixedExtension` takes its
 * options from here.
 *
 * ```ts
 * import { PrismaPg } from "@prisma/adapter-pg";
 * const adapter = withFixed(new PrismaPg({ connectionString: process.env.DATABASE_URL }));
 * ```
 */
export function withFixed<A extends { readonly provider: string; connect(): Promise<unknown> }>(
  adapter: A,
  options: GuardOptions = {},
): A {
  if (typeof adapter?.connect !== "function" || adapter.provider !== "postgres") {
    fail(
      "INVALID_ARGUMENT",
      "withFixed takes a Prisma driver adapter for Postgres, such as new PrismaPg(pool), not " +
        `${describe(adapter?.provider ?? adapter)}.`,
    );
  }
  if (guardOf(adapter))
    fail("INVALID_ARGUMENT", "This adapter has been through withFixed already.");
  const guard = new Guard(options);
  const connect = async () => guardAdapter(await (adapter as AdapterFactory).connect(), guard);
  return overlay(adapter, { connect, [GUARD]: guard });
}

/** The guard that `withFixed` has put an adapter behind, if it has. */
export function guardOf(adapter: unknown): Guard | undefined {
  return (adapter as { [GUARD]?: Guard } | undefined)?.[GUARD];
}

function guardAdapter(adapter: Adapter, guard: Guard): Adapter {
  const pool = guard.connection({ ask: askOn(adapter), pooled: true });
  const names = adapter.pgOptions?.statementNameGenerator !== undefined;
  const startTransaction: Adapter["startTransaction"] = async (...args) =>
    guardTransaction(await adapter.startTransaction(...args), pool, names);

  const run = (method: Method) => (query: Query) =>
    pool.run(statementOf(query), {
      send: (cleared) => adapter[method](queryOf(cleared, query, names)),
      pinned: async () => runAlone(await startTransaction(), method, query),
    });
  return overlay(adapter, {
    queryRaw: run("queryRaw"),
    executeRaw: run("executeRaw"),
    startTransaction,
  });
}

function guardTransaction(
  transaction: Transaction,
  pool: GuardedConnection,
  names: boolean,
): Transaction {
  let refusal: FixedError | undefined;
  let aborting = false;
  const connection = pool.transaction({ ask: askOn(transaction), hasQueued: () => aborting });

  // Prisma sends the statements of one call, or of concurrent calls, one at a time, and drops the
  // rest after an error. So the guard cannot see what was queued behind a refusal. Unless the
  // extension has seen to that, the transaction is aborted, as by an error of the server's.
  function abortIfRefused(): void {
    if (!refusal || !unfollowedRefusals.delete(refusal)) return;
    aborting = true;
    connection.fail(refusal).catch(() => {
      aborting = false;
    });
  }

  const run = (method: Method) => (query: Query) => {
    abortIfRefused();
    let sent = false;
    const send = (cleared: Cleared) => {
      sent = true;
      return transaction[method](queryOf(cleared, query, names));
    };
    return connection
      .run(statementOf(query), { send, join: (results) => results.at(-1) })
      .catch((error) => {
        if (!sent && error instanceof FixedError) {
          refusal = error;
          unfollowedRefusals.add(error);
        }
        throw error;
      });
  };

  /** A method by which the adapter sends `text` itself. */
  const control = (name: Exclude<keyof Transaction, Method | "options">, text: string) =>
    transaction[name] &&
    (async (savepoint: string) => {
      // Where Prisma has sent `COMMIT` or `ROLLBACK`, this only gives the connection back.
      abortIfRefused();
      await connection.settle();
      await transaction[name]?.(savepoint).finally(() => connection.note(text));
    });

  return overlay(transaction, {
    queryRaw: run("queryRaw"),
    executeRaw: run("executeRaw"),
    commit: control("commit", "commit"),
    rollback: control("rollback", "rollback"),
    createSavepoint: control("createSavepoint", "savepoint s"),
    rollbackToSavepoint: control("rollbackToSavepoint", "rollback to s"),
    releaseSavepoint: control("releaseSavepoint", "release s"),
  });
}

/** Runs one text in a transaction of its own, which it ends the way Prisma would. */
async function runAlone(transaction: Transaction, method: Method, query: Query): Promise<unknown> {
  const end = async (how: "commit" | "rollback"): Promise<void> => {
    if (!transaction.options.usePhantomQuery) await transaction.executeRaw(textQuery(how, []));
    await transaction[how]();
  };
  try {
    const result = await transaction[method](query);
    await end("commit");
    return result;
  } catch (error) {
    await end("rollback").catch(() => transaction.rollback());
    throw error;
  }
}

function askOn(queryable: Queryable): Driver["ask"] {
  return async (text, values) => {
    const result = await queryable.queryRaw(textQuery(text, values));
    return (result as { rows: object[] }).rows[0];
  };
}

function textQuery(sql: string, args: string[]): Query {
  return { sql, args, argTypes: args.map(() => ({ scalarType: "string", arity: "scalar" })) };
}

// The guard treats an amount more strictly than a string where the column is `money` or a float.
function statementOf({ sql, args }: Query): { text: string; values: unknown[] } {
  const values = args.map((arg, index) =>
    typeof arg === "string" && wasFixed(index, arg) ? fixed(arg) : arg,
  );
  return { text: sql, values };
}

// `args` is Prisma's own copy, so it cannot have changed since the check. An adapter that names its
// prepared statements goes by their text, so the variant has to be in it.
function queryOf({ text, variant }: Cleared, query: Query, names: boolean): Query {
  return { ...query, sql: names && variant ? `${text}\n/* pgfixed ${variant} */` : text };
}

/** `target` with some members replaced. The rest run on `target`, which may have private fields. */
function overlay<T extends object>(target: T, members: Record<PropertyKey, unknown>): T {
  return new Proxy(target, {
    get(_, key) {
      if (Object.hasOwn(members, key)) return members[key];
      const value: unknown = Reflect.get(target, key);
      return typeof value === "function" && key !== "constructor" ? value.bind(target) : value;
    },
  });
}
