// All that this package uses of pg, pg-pool and pg-cursor beyond their documentation.
// test/pg-internals.test.ts fails when any of it changes.
import type { EventEmitter } from "node:events";
import type { TypeParsers } from "./fixed-types.ts";

export type Callback = (error: Error | null | undefined, result?: Result | Result[]) => void;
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
}

export interface QueryConfig {
  text?: string | undefined;
  name?: string | undefined;
  values?: unknown;
  types?: TypeParsers | undefined;
  callback?: Callback | undefined;
  rowMode?: string | undefined;
  binary?: boolean | undefined;
}

export interface Client extends EventEmitter, TypeParsers {
  query(config: string | QueryConfig | Submittable, values?: unknown, callback?: Callback): unknown;
  setTypeParser(oid: number, format: string, parser: (value: never) => unknown): void;
  readonly pipeline?: boolean;
  readonly binary?: boolean;
  readonly connection?: Connection;
}

export interface Pool {
  /** The class of which the pool makes its clients. */
  Client: new (
    options: unknown,
  ) => Client;
  readonly _clients: readonly Client[];
}

interface Connection extends EventEmitter {
  readonly parsedStatements: Record<string, string | undefined>;
  readonly submittedNamedStatements?: Record<string, string | undefined>;
  parse(statement: { text: string }): void;
  describe(target: { type: "S" }): void;
  sync(): void;
}

/** A query object, such as a cursor. The client calls a handler for each message of the server. */
export interface Submittable extends Pick<QueryConfig, "text" | "name" | "values" | "callback"> {
  submit(connection: Connection): unknown;
  handleError(error: unknown, connection?: Connection): void;
  handleReadyForQuery(connection?: Connection): void;
  handleRowDescription?(message: { fields: Field[] }): void;
  handleDataRow?(message: unknown): void;
  handlePortalSuspended?(connection?: Connection): void;
  handleCommandComplete?(message: unknown, connection?: Connection): void;
  close?(...args: unknown[]): unknown;
  /** pg-query-stream keeps its text and values in a cursor. */
  readonly cursor?: Submittable;
  /** `_parsers` has one parser for each field; `_types` is set if the query has its own. */
  readonly _result?: { _parsers?: Parser[]; readonly _types?: unknown };
}

export function isPool(target: Pool | Client): target is Pool {
  return "_clients" in target;
}

/** The clients that a pool has made so far, whether idle or checked out. */
export function existingClients(pool: Pool): readonly Client[] {
  return pool._clients;
}

/** The text of a query, which for a named one may have been given earlier. */
export function textOf({ text, name }: QueryConfig, { connection }: Client): string {
  if (typeof text === "string" && text !== "") return text;
  const known =
    name && (connection?.parsedStatements[name] ?? connection?.submittedNamedStatements?.[name]);
  return typeof known === "string" ? known : "";
}

/** Whether a query object has rows, and leaves their parsing to the client. */
export function usesClientParsers(query: Submittable): boolean {
  return query._result !== undefined && !query._result._types;
}

/** Puts parsers in place for each set of rows, since pg tells `getTypeParser` only of the type. */
export function overrideParsers(
  query: Submittable,
  choose: (field: Field) => Parser | undefined,
): void {
  const { handleRowDescription } = query;
  query.handleRowDescription = (message) => {
    handleRowDescription?.call(query, message);
    const parsers = query._result?._parsers ?? [];
    message.fields.forEach((field, index) => {
      parsers[index] = choose(field) ?? (parsers[index] as Parser);
    });
  };
}

/**
 * pg-cursor lets a parser's error escape into the socket's handler, which ends the process. This
 * holds the error to the end of the batch, and then reports it as if the server had.
 */
export function containParserErrors(query: Submittable): void {
  const { handleDataRow, handlePortalSuspended, handleCommandComplete, handleReadyForQuery } =
    query;
  let failure: { error: unknown } | undefined;
  query.handleDataRow = (message) => {
    try {
      if (!failure) handleDataRow?.call(query, message);
    } catch (error) {
      failure = { error };
    }
  };
  query.handlePortalSuspended = (connection) =>
    failure
      ? query.handleError(failure.error, connection)
      : handlePortalSuspended?.call(query, connection);
  query.handleCommandComplete = (message, connection) =>
    failure
      ? query.handleError(failure.error, connection)
      : handleCommandComplete?.call(query, message, connection);
  query.handleReadyForQuery = (connection) => {
    if (!failure) handleReadyForQuery.call(query, connection);
  };
}

/** A query object that runs nothing, and reports the fields that `text` would give. */
export function description(
  text: string,
  done: (error: unknown, fields?: readonly Field[]) => void,
): Submittable {
  let fields: readonly Field[] = [];
  return {
    submit(connection) {
      connection.parse({ text });
      connection.describe({ type: "S" });
      connection.sync();
    },
    handleRowDescription(message) {
      fields = message.fields;
    },
    handleError: (error) => done(error),
    handleReadyForQuery: () => done(undefined, fields),
  };
}

/** Whether a transaction is open once all that has been sent is done. It sends an empty query. */
export async function inTransaction(
  { connection }: Client,
  send: Client["query"],
): Promise<boolean> {
  let status = "I";
  const listener = (message: { status: string }): void => {
    status = message.status;
  };
  connection?.on("readyForQuery", listener);
  try {
    await send({ text: "" });
  } finally {
    connection?.off("readyForQuery", listener);
  }
  return status !== "I";
}
