// All that this package uses of postgres.js beyond its documentation, for versions 3 and 4. It has no
// hook for a statement, so a query's `handler` is replaced. The package's tests run on both versions.

export interface Column {
  readonly name: string;
  readonly type: number;
  readonly table: number;
  readonly number: number;
}

export type Row = Record<string | number, unknown>;

/** The rows of one statement. A text of several statements gives a plain array of these. */
export interface Result extends Array<Row> {
  readonly count?: number | null;
  readonly command?: string | null;
  readonly columns?: readonly Column[] | null;
  /** Version 3 has a cursor's columns only here. */
  readonly statement?: { readonly columns?: readonly Column[] | null } | null;
}

type Handler = (query: Query) => void;

/** A promise that runs its statement, by calling `handler`, when it is first awaited. */
export interface Query extends Promise<unknown> {
  handler: Handler;
  strings: readonly string[];
  readonly args: readonly unknown[];
  readonly tagged: boolean;
  readonly options: { readonly simple?: boolean; readonly prepare?: boolean };
  executed: boolean;
  /** A cursor's iterator ends once this is false. */
  active: boolean;
  resolve(result: unknown): void;
  reject(error: unknown): void;
  cancel(): unknown;
  readonly state: unknown;
  /** `true` gives rows as arrays of bytes, and `"values"` as arrays of values. */
  isRaw?: boolean | "values" | undefined;
  onlyDescribe?: boolean | undefined;
  streaming?: boolean | undefined;
  cursorRows?: number | undefined;
  cursorFn?: ((rows: Result) => unknown) | undefined;
  forEachFn?: ((row: Row, result: Result) => void) | undefined;
  /** Version 3: the stack of the call, for errors. */
  readonly origin?: string;
  /** The rest are in version 4 only. */
  build?(): { text: string; values: unknown[]; oids: number[] };
  readonly parts?: readonly Query[] | undefined;
  ownParsers?: unknown;
  untransformed?: boolean;
}

export type Work = (sql: Sql) => unknown;

/** The `sql` of a pool, of a reserved connection or of a transaction. */
export interface Sql {
  (first: unknown, ...rest: unknown[]): unknown;
  unsafe(text: string, values?: readonly unknown[], options?: object): Query;
  file(path: string, ...rest: unknown[]): Query;
  batch?(queries: readonly Query[]): Query;
  typed: (value: unknown, oid: number) => unknown;
  begin?(...args: unknown[]): Promise<unknown>;
  savepoint?(...args: unknown[]): Promise<unknown>;
  reserve?(): Promise<Sql>;
  release?(): void;
  end?(options?: { timeout?: number | undefined }): Promise<void>;
  readonly options?: Options;
  readonly CLOSE?: unknown;
}

export interface Options {
  readonly max: number;
  readonly transform: { readonly row: { readonly from?: unknown } };
}

/** A statement with its fragments and helpers expanded. `oids` has each parameter's type, or 0. */
export interface Built {
  readonly text: string;
  readonly values: readonly unknown[];
  readonly oids: readonly number[];
}

export function isQuery(value: unknown): value is Query {
  return typeof (value as Query | undefined)?.handler === "function";
}

export function isVersion3(query: Query): boolean {
  return !query.build;
}

/** The text and parameters that postgres.js would send for a query. */
export function build(query: Query, sql: Sql, options: Options): Built {
  if (query.build) return query.build();
  // Version 3 expands a query only as it sends it, but its helper for `values` expands any row.
  const values: unknown[] = [];
  const oids: number[] = [];
  const helper = sql([query.tagged ? [query] : query.args]) as {
    build(before: string, values: unknown[], oids: number[], options: Options): string;
  };
  const row = helper.build("values ", values, oids, options);
  return { text: query.tagged ? row.slice(1, -1) : `${query.strings[0]}`, values, oids };
}

/** A stock query for a built statement, in the modes of `query`. It has not been started. */
export function stockQuery(sql: Sql, built: Built, query: Query, mayPrepare: boolean): Query {
  const { simple = false, prepare = true } = query.options;
  const values = built.values.map((value, index) => sql.typed(value, built.oids[index] ?? 0));
  const stock = sql.unsafe(built.text, values, {
    ...query.options,
    simple,
    prepare: prepare && mayPrepare,
  });
  const { isRaw, onlyDescribe, streaming, cursorRows, ownParsers, untransformed } = query;
  Object.assign(stock, { isRaw, onlyDescribe, streaming, cursorRows, ownParsers, untransformed });
  if (isVersion3(query)) Object.defineProperty(stock, "origin", { get: () => query.origin });
  return stock;
}

/** Sends a stock query now. Awaiting it would take a turn of the microtask queue, and lose its place. */
export function start(stock: Query): Promise<unknown> {
  stock.executed = true;
  stock.handler(stock);
  return outcomeOf(stock);
}

/** A promise of a query's outcome that does not run the query. */
export function outcomeOf(query: Query): Promise<unknown> {
  return Promise.prototype.then.call(query);
}

/** Calls `listener` when the program asks for a query's outcome, by `await`, `then` or `catch`. */
export function onAwait(query: Query, listener: () => void): void {
  const { then } = query;
  const watched: Query["then"] = (...handlers) => {
    listener();
    return then.apply(query, handlers) as never;
  };
  // biome-ignore lint/suspicious/noThenProperty: a query is a promise already
  query.then = watched;
}

/** Makes the program's query cancel the stock one, and show the connection that it runs on. */
export function standFor(query: Query, stock: Query): void {
  Object.assign(query, { cancel: () => stock.cancel() });
  Object.defineProperty(query, "state", { configurable: true, get: () => stock.state });
}
