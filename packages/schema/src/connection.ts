/**
 * A pg `Client` or `Pool`, with or without `fixedTypes()` and `withFixed`.
 *
 * ```ts
 * import pg from "pg";
 * const connection: Connection = new pg.Pool();
 * ```
 */
export interface Connection {
  query(text: string, values?: unknown[]): Promise<{ rows: unknown[]; rowCount?: number | null }>;
}

interface Pool extends Connection {
  readonly totalCount: number;
  connect(): Promise<Connection & { release(broken?: boolean): void }>;
}

/**
 * The rows of a query, or of the last of several. Select only text, int4 and boolean: how other
 * types are read depends on the parsers of the caller's pool.
 */
export async function select<Row>(
  connection: Connection,
  text: string,
  values?: unknown[],
): Promise<Row[]> {
  const results = [await connection.query(text, values)].flat();
  return (results.at(-1)?.rows ?? []) as Row[];
}

/** Runs `work` on one session: the client itself, or one that a pool lends. */
export async function withSession<T>(
  connection: Connection,
  work: (session: Connection) => Promise<T>,
): Promise<T> {
  if (!isPool(connection)) return work(connection);
  const client = await connection.connect();
  let broken = true;
  try {
    const result = await work(client);
    broken = false;
    return result;
  } finally {
    // After a failure the session may still hold a transaction or a lock.
    client.release(broken);
  }
}

function isPool(connection: Connection): connection is Pool {
  return "totalCount" in connection;
}
