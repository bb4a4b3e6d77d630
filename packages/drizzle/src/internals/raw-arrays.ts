// Replaces a session's `client`, because Drizzle 1 leaves the results of `db.execute` to the
// driver's own parsers, and those of pg and of neon-http read a `numeric[]` as floats.
import { NUMERIC_ARRAY_OID, parseArrayText } from "@pgfixed/sql/internal";

type Parser = (text: string) => unknown;

interface Types {
  getTypeParser(oid: number, format?: string): Parser;
}

/** A pool of pg has `Client` and `options`; a client has `getTypeParser`. */
interface PgClient extends Partial<Types> {
  readonly Client?: new (options: unknown) => Types;
  readonly options?: unknown;
  query(config: { types?: Types }, values: unknown): unknown;
}

interface NeonClient {
  query(text: string, values: unknown, options: { types?: Types }): NeonQuery;
  transaction(queries: NeonQuery[], options: unknown): Promise<NeonResult[]>;
}

interface NeonQuery extends PromiseLike<NeonResult> {
  readonly opts: { types?: Types };
}

interface NeonResult {
  readonly fields: readonly { name: string; dataTypeID: number }[];
  readonly rows: Record<string | number, unknown>[];
  readonly rowAsArray: boolean;
  readonly _types: object;
}

const sessions = new WeakMap<object, object>();

/** `session`, or one like it that reads a `numeric[]` as strings. Only Drizzle 1 has `objects`. */
export function withExactArrays<T extends object>(session: T): T {
  if (!("objects" in session)) return session;
  let exact = sessions.get(session);
  if (!exact) {
    const client = exactClient(Object(Reflect.get(session, "client")));
    exact = client ? Object.create(session, { client: { value: client } }) : session;
    sessions.set(session, exact as object);
  }
  return exact as T;
}

const pgClients = new WeakMap<PgClient, PgClient>();

function exactClient(client: PgClient & NeonClient): unknown {
  if (typeof client === "function") return "transaction" in client && exactNeon(client);
  if (!client.Client && !client.getTypeParser) return undefined;
  const exact = pgClients.get(client) ?? exactPg(client);
  pgClients.set(client, exact);
  return exact;
}

function exactParser(stock: Types, oid: number, format?: string): Parser {
  const parser = stock.getTypeParser(oid, format);
  if (oid !== NUMERIC_ARRAY_OID || format === "binary") return parser;
  const isLossy = typeof (parser("{1}") as unknown[])[0] === "number";
  return isLossy ? (text) => parseArrayText(text, String) : parser;
}

function exactPg(client: PgClient): PgClient {
  // A client that never connects shows which parsers the pool's clients have.
  const stock = client.Client ? new client.Client(client.options) : (client as Types);
  const types: Types = { getTypeParser: (oid, format) => exactParser(stock, oid, format) };
  return {
    query: (config, values) => client.query({ ...config, types: config.types ?? types }, values),
  };
}

const UNPARSED: Types = { getTypeParser: () => (text) => text };

// Only a result leads to Neon's own parsers. So the rows are fetched as text, and parsed afterwards.
function exactNeon(client: NeonClient): NeonClient {
  const parsed = (result: NeonResult, { opts }: NeonQuery): NeonResult =>
    opts.types === UNPARSED ? parseRows(result) : result;
  return {
    query(text, values, options) {
      const query = client.query(text, values, { types: UNPARSED, ...options });
      // A query is sent when it is awaited, and a batch takes only Neon's own kind.
      const then: NeonQuery["then"] = (...next) =>
        query.then((result) => parsed(result, query)).then(...next);
      // biome-ignore lint/suspicious/noThenProperty: the query has one already
      return Object.create(query, { then: { value: then } });
    },
    async transaction(queries, options) {
      const results = await client.transaction(queries, options);
      return results.map((result, index) => parsed(result, queries[index] as NeonQuery));
    },
  };
}

function parseRows(result: NeonResult): NeonResult {
  const stock = new (result._types.constructor as new () => Types)();
  // Of two fields with one name, a row that is an object holds the last.
  const parsers = new Map(
    result.fields.map(({ name, dataTypeID }, index) => [
      result.rowAsArray ? index : name,
      exactParser(stock, dataTypeID),
    ]),
  );
  for (const row of result.rows) {
    for (const [key, parse] of parsers) if (row[key] !== null) row[key] = parse(row[key] as string);
  }
  return result;
}
