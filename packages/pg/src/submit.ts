import { isSingle } from "@pgfixed/sql/guard";
import { type Decoder, decoder, decoderOf, isNumeric } from "./fields.ts";
import type { Line } from "./guarded-client.ts";
import {
  containParserErrors,
  description,
  type Field,
  overrideParsers,
  type Submittable,
  textOf,
  usesClientParsers,
} from "./pg-internals.ts";
import type { Turn } from "./turns.ts";

/** The turn of a query object, such as a cursor, a stream or a COPY. It ends once pg has the object. */
export function submit(line: Line, query: Submittable): Turn {
  const source = query.cursor ?? query;
  const wasClosed = watchClose(source);
  return (done) => {
    const text = textOf(source, line.client);
    const values = Array.isArray(source.values) ? source.values : [];
    const fail = (error: unknown): void => {
      process.nextTick(() => query.handleError(error, line.client.connection));
      done();
    };
    const go = (): void => {
      try {
        // Nobody would read from it, so it would hold the connection for ever.
        if (!wasClosed()) line.send(watched(query, text, line));
        done();
      } catch (error) {
        fail(error);
      }
    };

    const check = line.session.check(text, values);
    if (query._result) containParserErrors(query);
    if (usesClientParsers(query)) {
      Promise.resolve(check)
        .then(() => prepareParsers(line, query, text))
        .then(go, fail);
    } else if (check) check.then(go, fail);
    else go();
  };
}

// The connection is taken while rows stream, so what they need of the catalog is fetched first.
async function prepareParsers(line: Line, query: Submittable, text: string): Promise<void> {
  const decoders = new Map<string, Decoder | undefined>();
  const keyOf = (field: Field) =>
    `${field.tableID} ${field.columnID} ${field.dataTypeID} ${field.name}`;
  // Postgres describes only one statement at a time, and a pipeline takes no such request.
  const fields = isSingle(text) && !line.client.pipeline ? await describe(line, text) : [];
  for (const field of fields) decoders.set(keyOf(field), await decoderOf(field, line.session));
  overrideParsers(query, (field) => {
    const planned = decoders.get(keyOf(field));
    if (planned && field.format !== "binary") return planned;
    return planned || isNumeric(field) ? decoder(field) : undefined;
  });
}

function describe({ send }: Line, text: string): Promise<readonly Field[]> {
  return new Promise((resolve, reject) => {
    send(description(text, (error, fields = []) => (error ? reject(error) : resolve(fields))));
  });
}

/** The query, set to tell the guard when it has ended and to report a failed `exact()` as ours. */
function watched(query: Submittable, text: string, { session }: Line): Submittable {
  const ended = session.sending(text);
  const { handleError, handleReadyForQuery } = query;
  query.handleError = (error, connection) => {
    ended?.();
    handleError.call(query, session.explain(error, text), connection);
  };
  query.handleReadyForQuery = (connection) => {
    ended?.();
    handleReadyForQuery.call(query, connection);
  };
  return query;
}

function watchClose(cursor: Submittable): () => boolean {
  const { close } = cursor;
  let closed = false;
  if (close) {
    cursor.close = (...args) => {
      closed = true;
      return close.apply(cursor, args);
    };
  }
  return () => closed;
}
