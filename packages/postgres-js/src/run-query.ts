// One query on its way through the guard to postgres.js, and its rows on their way back.
import { FixedError } from "@pgfixed/core";
import { type Cleared, type Guard, type GuardedConnection, isSingle } from "@pgfixed/guard";
import {
  type Built,
  build,
  type Options,
  outcomeOf,
  type Query,
  type Result,
  type Row,
  type Sql,
  standFor,
  start,
  stockQuery,
} from "./internals.ts";
import { sendable, typedFloatError } from "./parameters.ts";
import {
  asWritten,
  columnsOf,
  joinResults,
  type RowDecoder,
  resultsOf,
  rowDecoder,
} from "./rows.ts";

/** Where a query is sent. */
export interface Target {
  readonly guard: Guard;
  readonly options: Options;
  /** `sql.CLOSE`, with which a cursor's function ends it. */
  readonly close: unknown;
  /** The stock `sql`. */
  readonly sql: Sql;
  readonly connection: GuardedConnection;
  /** Runs a query on a connection of its own. */
  alone(query: Query): Promise<unknown>;
  /** Told of a server's error that the program is given as a refusal. */
  hide(error: unknown): void;
}

type Results = Result | Result[];

/** Checks a query, sends it, and gives its result with the NUMERIC fields decoded. */
export async function runQuery(target: Target, query: Query): Promise<unknown> {
  const { connection, sql } = target;
  const built = build(query, sql, target.options);
  const refusal = refusalOf(target, built);
  if (refusal) return connection.fail(refusal);

  const reads = decodes(target, query);
  const streams = !!(query.cursorFn || query.forEachFn);
  let described: RowDecoder | undefined;
  // The connection is taken while rows stream, so what they need of the catalog is fetched first.
  const describe = async (): Promise<void> => {
    const stock = stockOf(sql, built, { ...built, variant: undefined }, query);
    const fields = await start(
      Object.assign(stock, { onlyDescribe: true, options: { prepare: false } }),
    );
    described = await decoderOf(target, query, fields as Result);
  };
  let isCancelled = false;
  const cancel = async (): Promise<void> => {
    isCancelled = true;
  };
  query.cancel = cancel;
  let serverError: unknown;
  // Version 3 leaves an error uncaught that is thrown in a cursor's last batch, so it is kept here.
  let unreadable: unknown;
  const canRead = (rows: Row[], result: Result): boolean => {
    try {
      // Postgres describes only one statement at a time.
      if (reads && !unreadable)
        rows.forEach(described ?? asWritten(result, query.isRaw === "values", connection));
    } catch (error) {
      unreadable = error;
    }
    return !unreadable;
  };
  const send = (cleared: Cleared): Promise<Results> => {
    const stock = stockOf(sql, built, cleared, query);
    standFor(query, stock);
    if (query.cursorFn) {
      stock.cursorFn = (rows) => (canRead(rows, rows) ? query.cursorFn?.(rows) : target.close);
    }
    if (query.forEachFn) {
      stock.forEachFn = (row, result) => canRead([row], result) && query.forEachFn?.(row, result);
    }
    const outcome = start(stock) as Promise<Results>;
    if (isCancelled) stock.cancel();
    return outcome.catch((error) => {
      serverError = error;
      throw error;
    });
  };

  let isDecoded = !reads || streams;
  const pinned = (): Promise<Results> => {
    isDecoded = true;
    return target.alone(query) as Promise<Results>;
  };
  const first = reads && streams && isSingle(built.text) ? describe : undefined;
  const statement = { text: built.text, values: built.values, checked: query.onlyDescribe, first };
  let result: Results;
  try {
    const join = (parts: Results[]): Results => joinResults(parts, query);
    const scripts = query.options.simple && !query.streaming && { join, pinned };
    result = await connection.run(statement, { send, ...scripts });
  } catch (error) {
    if (error instanceof FixedError) target.hide(serverError);
    throw error;
  }
  if (unreadable) throw unreadable;
  if (!isDecoded) await decode(target, query, result);
  return result;
}

/** Checks every query of a batch, which version 4 sends as one transaction. */
export async function runBatch(target: Target, queries: readonly Query[]): Promise<unknown> {
  const { connection, sql } = target;
  const batch = (parts: Query[]) => start(sql.batch?.(parts) as Query) as Promise<Result[]>;
  try {
    const built = queries.map((query) => build(query, sql, target.options));
    const refusal = built.map((each) => refusalOf(target, each)).find(Boolean);
    if (refusal) await connection.fail(refusal);
    const results = await connection.batch(built, {
      send: (all) =>
        batch(all.map((each, i) => stockOf(sql, built[i] as Built, each, queries[i] as Query))),
      async askAfter(settings, text, values) {
        const before = settings.map((each) => sql.unsafe(each.text, each.values.map(sendable)));
        return firstRow((await batch([...before, lookUp(sql, text, values)])).at(-1) as Result);
      },
    });
    for (const [i, query] of queries.entries()) {
      if (decodes(target, query)) await decode(target, query, results[i] as Result);
    }
    for (const [i, query] of queries.entries()) query.resolve(results[i]);
    return results;
  } catch (error) {
    for (const query of queries) {
      outcomeOf(query).catch(() => {});
      query.reject(error);
    }
    throw error;
  }
}

/** A statement of the guard's own. Its rows are bytes, which no parser or transform changes. */
export function lookUp(sql: Sql, text: string, values: readonly string[]): Query {
  return Object.assign(sql.unsafe(text, values), { isRaw: true });
}

export function firstRow([row]: Result): unknown[] | undefined {
  return row && Object.values(row).map((bytes) => bytes && `${bytes}`);
}

function refusalOf({ guard }: Target, built: Built): unknown {
  try {
    const error = typedFloatError(built);
    return error && guard.refuse(error, built.text);
  } catch (refusal) {
    return refusal;
  }
}

function stockOf(sql: Sql, { oids }: Built, cleared: Cleared, query: Query): Query {
  // postgres.js keeps a prepared statement for each text, so a rewritten one has its own.
  const built = { text: cleared.text, values: cleared.values.map(sendable), oids };
  return stockQuery(sql, built, query, cleared.variant !== undefined);
}

/** A trial run reads what postgres.js read before, and so does a query with parsers of its own. */
function decodes({ guard }: Target, query: Query): boolean {
  const { isRaw, ownParsers, onlyDescribe, streaming } = query;
  return guard.settings.enforce && isRaw !== true && !ownParsers && !onlyDescribe && !streaming;
}

function decoderOf(target: Target, query: Query, result: Result): RowDecoder | Promise<RowDecoder> {
  return rowDecoder(columnsOf(result), query.isRaw === "values", target.connection);
}

async function decode(target: Target, query: Query, results: Results): Promise<void> {
  for (const result of resultsOf(results)) {
    if (result.length > 0) result.forEach(await decoderOf(target, query, result));
  }
}
