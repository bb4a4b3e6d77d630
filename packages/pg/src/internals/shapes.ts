// This folder has all that the package uses of pg, pg-pool and pg-cursor beyond their documentation.
// test/pg-internals.test.ts fails when any of it changes. This file has the shapes of their objects.
import type { EventEmitter } from "node:events";
import type { TypeParsers } from "../fixed-types.ts";

export type Parser = (text: string) => unknown;

export interface Field {
  readonly name: string;
  readonly tableID: number;
  readonly columnID: number;
  readonly dataTypeID: number;
  readonly dataTypeModifier: number;
  readonly format: string;
}

export interface Result {
  readonly fields: readonly Field[];
  readonly rows: Record<string | number, unknown>[];
  readonly rowAsArray?: boolean;
  /** One parser for each field. */
  _parsers?: Parser[];
  /** The query's own `types`, or else the client's. */
  _types?: TypeParsers | undefined;
}

export interface Client extends EventEmitter, TypeParsers {
  query(...args: unknown[]): unknown;
  setTypeParser(oid: number, format: string, parser: Parser): void;
  end(callback?: () => void): unknown;
  readonly pipeline?: boolean;
  readonly connection: Connection;
  readonly readyForQuery?: boolean;
  readonly _types: TypeParsers;
  readonly _Promise: PromiseConstructor;
  readonly _connected: boolean;
  _ending: boolean;
  /** The queries that wait. Older versions call it `queryQueue`. */
  readonly _queryQueue?: Submittable[];
  readonly queryQueue?: Submittable[];
  /** Sends the first query that waits, if the server is ready; in a pipeline, all of them. */
  _pulseQueryQueue(): void;
  /** Fails the queries that run or wait, once the connection is gone. */
  _errorAllQueries(error: Error): void;
  getTransactionStatus?(): string | null;
}

export interface Pool {
  /** The class of which the pool makes its clients. */
  Client: new (
    options: unknown,
  ) => Client;
  readonly _clients: readonly Client[];
  /** Takes a client back, and destroys it if there is an error. */
  _release(client: Client, idleListener: unknown, error: unknown): void;
  connect(callback?: (error: unknown, client?: Client, release?: unknown) => void): unknown;
}

export interface Connection extends EventEmitter {
  /** The text of each named statement that the server has, or that is on its way there. */
  readonly parsedStatements: Record<string, string | undefined>;
  readonly submittedNamedStatements?: Record<string, string | undefined>;
  readonly stream: { cork?(): void; uncork?(): void };
  query(text: string): void;
  parse(statement: { text: string }): void;
  bind(portal: { values: readonly string[] }): void;
  describe(target: { type: "S" }): void;
  execute(portal: object): void;
  sync(): void;
}

/** A query in pg's queue. The client calls a handler for each message of the server. */
export interface Submittable {
  text?: string | undefined;
  name?: string | undefined;
  values?: unknown;
  types?: TypeParsers | undefined;
  submit(connection: Connection): unknown;
  handleError(error: unknown, connection?: Connection): void;
  handleReadyForQuery(connection?: Connection): void;
  handleRowDescription?(message: { fields: Field[] }): void;
  handleDataRow?(message: { fields: (string | null)[] }): void;
  handlePortalSuspended?(connection?: Connection): void;
  handleCommandComplete?(message: unknown, connection?: Connection): void;
  handleEmptyQuery?(connection?: Connection): void;
  handleCopyInResponse?(connection?: Connection): void;
  handleCopyData?(message: unknown, connection?: Connection): void;
  /** Only pg's own `Query` has this. Where it is false, the text may hold several statements. */
  requiresPreparation?(): boolean;
  close?(...args: unknown[]): unknown;
  /** pg-query-stream keeps its text and values in a cursor. */
  readonly cursor?: Submittable;
  readonly _result?: Result;
  /** A `Query`'s result, or one for each of its statements. */
  readonly _results?: Result | Result[];
}

export function isPool(target: object): target is Pool {
  return "_clients" in target;
}

export function isClient(target: object): target is Client {
  return typeof (target as Client)._pulseQueryQueue === "function";
}
