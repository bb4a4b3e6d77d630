// Changes to a query object of the program's own, such as a cursor, a stream or a `Query`.
import type { Field, Parser, Submittable } from "./shapes.ts";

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
 * holds the error to the end of the batch, and then reports it as if the server had. pg's own
 * `Query` catches such an error by itself.
 */
export function containParserErrors(query: Submittable): void {
  if (!query._result || query.requiresPreparation) return;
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

/**
 * Gives a test of whether a cursor has been closed, or has timed out. One that is sent after that
 * would hold the connection for ever, since nobody reads from it.
 */
export function watchAbandoned(query: Submittable): () => boolean {
  const cursor = query.cursor ?? query;
  const { close } = cursor;
  if (!close) return () => false;
  let closed = false;
  cursor.close = (...args) => {
    closed = true;
    return close.apply(cursor, args);
  };
  return () => closed || (cursor as { state?: string }).state === "error";
}

/** Makes pg fail a query in its turn, and send nothing, as it does for an error of its own. */
export function failOnSubmit(query: Submittable, error: Error): void {
  const { submit } = query;
  query.submit = () => {
    query.submit = submit;
    return error;
  };
}
