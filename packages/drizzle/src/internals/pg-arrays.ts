// Replaces a session's `client` for one statement, because Drizzle 1 leaves the results of
// `db.execute` to pg's own parsers, and that for `numeric[]` gives floats.
import { NUMERIC_ARRAY_OID, parseArrayText } from "@pgfixed/sql/internal";

interface Types {
  getTypeParser(oid: number, format?: string): (text: string) => unknown;
}

/** A pool of pg has `Client` and `options`; a client has `getTypeParser`. */
interface PgClient extends Partial<Types> {
  readonly Client?: new (options: unknown) => Types;
  readonly options?: unknown;
  query(config: { types?: Types }, values: unknown): unknown;
}

const clients = new WeakMap<PgClient, PgClient>();

/** `session`, or one like it that reads a `numeric[]` as strings. Only Drizzle 1 has a `mode`. */
export function withExactArrays<T extends object>(session: T, mode: unknown): T {
  const { client } = session as { client?: PgClient };
  if (typeof mode !== "string" || !(client?.Client || client?.getTypeParser)) return session;
  const exact = clients.get(client) ?? exactClient(client);
  clients.set(client, exact);
  return Object.create(session, { client: { value: exact } });
}

function exactClient(client: PgClient): PgClient {
  // A client that never connects shows which parsers the pool's clients have.
  const stock = client.Client ? new client.Client(client.options) : (client as Types);
  const types: Types = {
    getTypeParser(oid, format) {
      const parser = stock.getTypeParser(oid, format);
      if (oid !== NUMERIC_ARRAY_OID || format === "binary") return parser;
      const isLossy = typeof (parser("{1}") as unknown[])[0] === "number";
      return isLossy ? (text) => parseArrayText(text, String) : parser;
    },
  };
  return {
    query: (config, values) => client.query({ ...config, types: config.types ?? types }, values),
  };
}
