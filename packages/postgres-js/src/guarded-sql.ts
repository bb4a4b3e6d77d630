// The `sql` that a program is given: the stock one, with each way to make a query or to take a
// connection led to a session.
import { isQuery, onAwait, outcomeOf, type Query, type Sql, type Work } from "./internals.ts";
import { Session } from "./session.ts";

const NUMERIC_OID = 1700;

/** In a transaction, `unheard` collects the failures of the queries that nobody has awaited. */
export function guardedSql(session: Session, unheard?: Map<Query, unknown>): Sql {
  const stock = session.sql;
  const awaited = new WeakSet<Query>();
  const handler = (query: Query): void => {
    if (unheard) {
      outcomeOf(query).catch((error) => awaited.has(query) || unheard.set(query, error));
    }
    session.run(query);
  };
  // Version 4 keeps settings on the handler.
  Object.assign(handler, stock.unsafe("").handler);
  const guard = <T>(made: T, run: Query["handler"] = handler): T => {
    if (!isQuery(made)) return made;
    made.handler = run;
    if (unheard) onAwait(made, () => awaited.add(made) && unheard.delete(made));
    return made;
  };

  const sql = ((first, ...rest) => guard(stock(first, ...rest))) as Sql;
  const {
    name: _,
    length: __,
    ...members
  } = Object.getOwnPropertyDescriptors(stock) as PropertyDescriptorMap;
  for (const key of ["prototype", "arguments", "caller"]) delete members[key];
  Object.defineProperties(sql, members);

  const typed = Object.assign((value: unknown, oid: number) => stock.typed(value, oid), {
    fixed: (value: unknown) => stock.typed(value, NUMERIC_OID),
    ...(stock.typed as object),
  });
  Object.assign(sql, { typed, types: typed });
  sql.unsafe = (...args) => guard(stock.unsafe(...args));
  sql.file = (path, ...rest) => guard(stock.file(path, ...rest), fromFile(path, handler));
  if (stock.batch) sql.batch = (queries) => guard(stock.batch?.(queries) as Query);
  if (stock.savepoint) {
    sql.savepoint = (...args) => savepoint(session, "savepoint", args);
    if (stock.begin) sql.begin = (...args) => savepoint(session, "begin", args);
  } else if (stock.begin) {
    sql.begin = (...args) => transaction(session, "begin", args, "commit", "rollback");
  }
  if (stock.reserve) sql.reserve = () => reserve(session);
  if (stock.end) sql.end = (options) => end(session, options);
  if (stock.release) sql.release = () => void session.finish().then(stock.release);
  const dispose = stock.release ? sql.release : sql.end;
  for (const key of Object.getOwnPropertySymbols(stock)) {
    if (/dispose$/i.test(key.description ?? "")) Reflect.set(sql, key, () => dispose?.());
  }
  return sql;
}

function fromFile(path: string, handler: Query["handler"]): Query["handler"] {
  const read = async (query: Query): Promise<void> => {
    try {
      const { readFile } = await import("node:fs/promises");
      query.strings = [await readFile(path, "utf8")];
      handler(query);
    } catch (error) {
      query.reject(error);
    }
  };
  return Object.assign((query: Query) => void read(query), handler);
}

async function savepoint(
  outer: Session,
  method: "begin" | "savepoint",
  args: unknown[],
): Promise<unknown> {
  // As a tag, it runs that one query in a savepoint.
  const isTag = Array.isArray((args[0] as TemplateStringsArray | undefined)?.raw);
  const given = isTag ? [(sql: Sql) => sql(args[0], ...args.slice(1))] : args;
  await outer.settle();
  return transaction(outer, method, given, "release s", "rollback to s");
}

/** postgres.js sends the statements that end a transaction or a savepoint, and the guard is told. */
function transaction(
  outer: Session,
  method: "begin" | "savepoint",
  args: unknown[],
  commit: string,
  rollback: string,
): Promise<unknown> {
  const work = args.at(-1) as Work;
  let session: Session | undefined;
  const guardedWork: Work = async (sql) => {
    const inner = new Session(outer, sql);
    session = inner;
    const unheard = new Map<Query, unknown>();
    let result: unknown;
    try {
      result = work(guardedSql(inner, unheard));
      result = await (Array.isArray(result) ? Promise.all(result) : result);
    } finally {
      await inner.finish();
    }
    // As postgres.js does for an error of the server's, so that the rest does not commit alone.
    for (const error of unheard.values()) throw error;
    return result;
  };
  const begun = outer.sql[method]?.(...args.slice(0, -1), guardedWork) as Promise<unknown>;
  const ended = begun.then(
    (result) => {
      session?.connection.note(commit);
      return result;
    },
    (error) => {
      session?.connection.note(rollback);
      throw session ? session.explain(error) : error;
    },
  );
  return cancellable(ended, begun);
}

function reserve(pool: Session): Promise<Sql> {
  const reserved = pool.sql.reserve?.() as Promise<Sql>;
  return cancellable(
    reserved.then((sql) => guardedSql(pool.reserved(sql))),
    reserved,
  );
}

/** In version 4, the wait for a connection can be cancelled. */
function cancellable<T>(promise: Promise<T>, stock: Promise<unknown>): Promise<T> {
  const { cancel, signal } = stock as { cancel?(): unknown; signal?(signal: unknown): unknown };
  if (!cancel || !signal) return promise;
  return Object.assign(promise, {
    cancel,
    signal(given: unknown) {
      signal(given);
      return promise;
    },
  });
}

/** postgres.js lets the queries that it has finish, and does not know of those that the guard holds. */
async function end(
  session: Session,
  options: { timeout?: number | undefined } = {},
): Promise<void> {
  const seconds = options.timeout;
  if (typeof seconds !== "number") {
    await session.finish();
    return session.sql.end?.(options);
  }
  const started = performance.now();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise((resolve) => {
    timer = setTimeout(resolve, seconds * 1000);
  });
  await Promise.race([session.finish(), late]);
  clearTimeout(timer);
  const timeout = Math.max(0, seconds - (performance.now() - started) / 1000);
  return session.sql.end?.({ ...options, timeout });
}
