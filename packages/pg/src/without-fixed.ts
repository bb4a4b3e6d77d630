import { describe, fail } from "@pgfixed/core/internal";
import { type Client, isClient, isPool, type Pool } from "./internals/shapes.ts";

// In the registry, so that they hold between two copies of this package.
/** A guarded client's method that takes the arguments of `query`, and checks and converts nothing. */
export const STOCK_QUERY: unique symbol = Symbol.for("pgfixed.pg.stockQuery");
/** True of what `withoutFixed` gives. */
export const IS_VIEW: unique symbol = Symbol.for("pgfixed.pg.withoutFixed");

/**
 * The same pool or client, for a library that expects pg's own strings. Its queries share the
 * connections and their transactions, and no write of theirs is checked.
 *
 * ```ts
 * import pg from "pg";
 * const pool = withFixed(new pg.Pool());
 * const { rows } = await withoutFixed(pool).query("select 1.50 as n"); // [{ n: "1.50" }]
 * ```
 */
export function withoutFixed<T extends { query(...args: never[]): unknown; connect(): unknown }>(
  target: T,
): T {
  const given: object = Object(target);
  if (Reflect.get(given, IS_VIEW)) return target;
  if (isPool(given)) return poolView(given) as T;
  if (isClient(given)) return clientView(given) as T;
  return fail(
    "INVALID_ARGUMENT",
    `withoutFixed takes a pg Pool or Client, not ${describe(target)}.`,
  );
}

function view<T extends object>(target: T, own: Record<string | symbol, unknown>): unknown {
  own[IS_VIEW] = true;
  return new Proxy(target, {
    get: (_, key) => (Object.hasOwn(own, key) ? own[key] : Reflect.get(target, key)),
  });
}

function clientView(client: Client): unknown {
  return view(client, {
    query: (...args: unknown[]) =>
      (Reflect.get(client, STOCK_QUERY) ?? client.query).apply(client, args),
    getTypeParser: (oid: number, format?: "text") => client._types.getTypeParser(oid, format),
  });
}

// The pool's own `query` takes its client from `this.connect`.
function poolView(pool: Pool): unknown {
  return view(pool, {
    connect(callback?: (...args: unknown[]) => void) {
      if (!callback) return (pool.connect() as Promise<Client>).then(clientView);
      return pool.connect((error, client, release) =>
        callback(error, client && clientView(client), release),
      );
    },
  });
}
