// Prisma's internals: running its own SQL for a call, with an expression swapped.
//
// Prisma cannot select an expression, and does not show its SQL. A twin client, whose driver
// adapter has no connection, compiles the call. We rewrite that SQL, send it through the real
// client (in its transaction, if any), and hand the rows back to the twin. So `where` means just
// what it means to Prisma. `test/internals.test.ts` and `test/aggregates.test.ts` pin this.
import { fail } from "@pgfixed/core/internal";
import type { AdapterFactory, Query } from "./driver-adapter.ts";
import type { Connection, Decoder, Request, Twin } from "./request-hook.ts";
import type { RawResponse } from "./results.ts";

/** Postgres's own limit, which is twice Prisma's. A call has to be one statement here. */
const MAX_PARAMETERS = 65_535;

type Runner = (statement: Query) => Promise<unknown>;

/** Compiles one call at a time, since a statement does not say which call it is for. */
class Compiler {
  readonly #twin: Twin;
  #runner: Runner | undefined;
  #turn: Promise<void> = Promise.resolve();

  constructor(connection: Connection) {
    const names = { provider: "postgres", adapterName: "pgfixed" };
    const connect = async () => {
      // Only the real adapter knows the database schema. Connecting opens no socket, while
      // disposing of it could end the user's pool.
      const real = await (connection.adapter as AdapterFactory | undefined)?.connect();
      return {
        ...names,
        getConnectionInfo: () => ({
          ...real?.getConnectionInfo?.(),
          maxBindValues: MAX_PARAMETERS,
        }),
        // Prisma opens one to send a long `in` in parts.
        startTransaction: async () =>
          fail(
            "LIMIT_EXCEEDED",
            `This call needs more than ${MAX_PARAMETERS} parameters. Split it.`,
          ),
        queryRaw: (statement: Query) => this.#runner?.(statement),
      };
    };
    this.#twin = connection.twin({ ...names, connect });
  }

  async send(
    connection: Connection,
    request: Request,
    decode: Decoder,
    run: Runner,
  ): Promise<unknown> {
    const previous = this.#turn;
    let release = (): void => {};
    this.#turn = new Promise((resolve) => {
      release = resolve;
    });
    await previous;
    this.#runner = (statement) => {
      release();
      return run(statement);
    };
    return connection
      .send({ ...request, transaction: undefined }, decode, this.#twin)
      .finally(release);
  }
}

const compilers = new WeakMap<object, Compiler>();

/** Sends a request that makes one statement, with `rewrite` applied to its SQL. */
export async function sendRewritten(
  connection: Connection,
  request: Request,
  decode: Decoder,
  rewrite: (sql: string) => string,
): Promise<unknown> {
  const compiler = compilers.get(connection.identity) ?? new Compiler(connection);
  compilers.set(connection.identity, compiler);
  let sent: Promise<unknown> | undefined;
  const run: Runner = (statement) => {
    sent = sendRaw(connection, request, { ...statement, sql: rewrite(statement.sql) });
    return sent;
  };
  try {
    return await compiler.send(connection, request, decode, run);
  } catch (error) {
    // The twin wraps a failure of the real client once more.
    await sent;
    throw error;
  }
}

async function sendRaw(
  connection: Connection,
  { clientMethod, transaction }: Request,
  { sql, args, argTypes }: Query,
): Promise<unknown> {
  const values = JSON.stringify(args.map((arg, i) => parameter(arg, argTypes[i]?.scalarType)));
  const raw = { query: sql, parameters: { values, __prismaRawParameters__: true } };
  let resultSet: unknown;
  await connection.send(
    { action: "queryRaw", args: raw, dataPath: [], clientMethod, transaction },
    (response) => {
      resultSet = toResultSet(response as RawResponse);
      return { columns: [], types: [], rows: [] };
    },
  );
  return resultSet;
}

function parameter(value: unknown, type: string | undefined): unknown {
  if (Array.isArray(value)) return value.map((item) => parameter(item, type));
  if (value === null) return null;
  if (type === "datetime") return { prisma__type: "date", prisma__value: value };
  if (type === "bytes") return { prisma__type: "bytes", prisma__value: value };
  return `${value}`;
}

// A raw query parses Json, where a driver adapter leaves it as text.
function toResultSet({ columns, types, rows }: RawResponse): unknown {
  const cell = (value: unknown, index: number): unknown => {
    if (value === null || !types[index]?.startsWith("json")) return value;
    const text = (each: unknown): string => JSON.stringify(each);
    return types[index] === "json" ? text(value) : (value as unknown[]).map(text);
  };
  return { columnNames: columns, columnTypes: [], rows: rows.map((row) => row.map(cell)) };
}
