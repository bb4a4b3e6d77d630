// Looks at a session's `client`, because Drizzle does not say whether that is one connection.
import type { Driver } from "@pgfixed/guard";

interface Client {
  /** A pool of pg, and postgres.js. */
  readonly options?: { readonly max?: unknown };
  /** A client of pg. */
  readonly connectionParameters?: unknown;
  /** PGlite. */
  readonly execProtocol?: unknown;
  /** A connection that postgres.js has reserved. */
  readonly release?: unknown;
}

/** Whether statements keep their order on `client`. One that is not known counts as a pool. */
export function poolingOf(client: unknown): Pick<Driver, "pooled" | "reconnects"> {
  const { options, connectionParameters, execProtocol, release }: Client = Object(client);
  if (connectionParameters || execProtocol || release) return {};
  return Number(options?.max) === 1 ? { reconnects: true } : { pooled: true };
}
