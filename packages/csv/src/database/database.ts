// Apart from `session.ts`, so that the public types do not need `@types/pg`.

/**
 * A pg `Pool`, or a connected `Client` with no open transaction.
 *
 * ```ts
 * import pg from "pg";
 * const database: Database = new pg.Pool();
 * ```
 */
export interface Database {
  query(text: string, values?: unknown[]): Promise<unknown>;
}
