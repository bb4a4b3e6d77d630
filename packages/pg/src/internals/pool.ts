import type { Client, Pool } from "./shapes.ts";

/** Calls `adopt` with each client that a pool has or makes, before any hook of the pool sees it. */
export function onEachClient(pool: Pool, adopt: (client: Client) => void): void {
  pool._clients.forEach(adopt);
  pool.Client = new Proxy(pool.Client, {
    construct(Original, args) {
      const client = Reflect.construct(Original, args);
      adopt(client);
      return client;
    },
  });
}

/** `pool.query` destroys its client after any error. This keeps one whose error `isHarmless`. */
export function keepClients(
  pool: Pool,
  isHarmless: (client: Client, error: unknown) => boolean,
): void {
  const { _release } = pool;
  pool._release = (client, idleListener, error) =>
    _release.call(
      pool,
      client,
      idleListener,
      error && isHarmless(client, error) ? undefined : error,
    );
}
