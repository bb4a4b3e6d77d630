// What the guard sends for itself. Each is a query object in pg's sense, which writes to the
// connection and is given the server's messages. None has a timeout or parsers, or is seen by
// whatever traces the client's `query`.
import type { Queue } from "./queue.ts";
import type { Connection, Field, Submittable } from "./shapes.ts";

const ignore = (): void => {};

function request(queue: Queue, handlers: Partial<Submittable>): Promise<void> {
  return new Promise((resolve, reject) => {
    queue.send({
      submit: ignore,
      handleRowDescription: ignore,
      handleDataRow: ignore,
      handleCommandComplete: ignore,
      handleEmptyQuery: ignore,
      ...handlers,
      handleError: reject,
      handleReadyForQuery: () => resolve(),
    });
  });
}

/** Sends a statement and what follows it in one packet. */
function parseThen(connection: Connection, text: string, rest: () => void): void {
  connection.stream.cork?.();
  connection.parse({ text });
  rest();
  connection.sync();
  connection.stream.uncork?.();
}

/** The first row of a statement, as text. */
export async function firstRow(
  queue: Queue,
  text: string,
  values: readonly string[],
): Promise<(string | null)[] | undefined> {
  let row: (string | null)[] | undefined;
  await request(queue, {
    text,
    submit: (connection) =>
      parseThen(connection, text, () => {
        connection.bind({ values });
        connection.execute({});
      }),
    handleDataRow({ fields }) {
      row ??= fields;
    },
  });
  return row;
}

/** The fields that a statement would give. It is not run. */
export async function fieldsOf(queue: Queue, text: string): Promise<readonly Field[]> {
  let described: readonly Field[] = [];
  await request(queue, {
    text,
    submit: (connection) => parseThen(connection, text, () => connection.describe({ type: "S" })),
    handleRowDescription({ fields }) {
      described = fields;
    },
  });
  return described;
}

/** Runs one part of a script. Its rows go to `query`, as if the whole script had been sent. */
export function runPart(queue: Queue, text: string, query: Submittable): Promise<void> {
  return request(queue, {
    text,
    submit: (connection) => connection.query(text),
    handleRowDescription: (message) => query.handleRowDescription?.(message),
    handleDataRow: (message) => query.handleDataRow?.(message),
    handleCommandComplete: (...args) => query.handleCommandComplete?.(...args),
    handleCopyInResponse: (connection) => query.handleCopyInResponse?.(connection),
    handleCopyData: (...args) => query.handleCopyData?.(...args),
  });
}
