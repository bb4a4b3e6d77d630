import { describe, fail } from "@pgfixed/core/internal";
import { Guard, type GuardOptions } from "@pgfixed/sql/guard";
import { guardClient } from "./guarded-client.ts";
import { type Client, existingClients, isPool, type Pool } from "./pg-internals.ts";

/**
 * How `withFixed` judges writes, and how long it trusts what it knows of the schema.
 *
 * ```ts
 * const options: WithFixedOptions = { computed: "allow", maxAgeMillis: 1000 };
 * ```
 */
export type WithFixedOptions = GuardOptions;

// In the registry, so that two copies of this package do not guard one client twice.
const GUARDED = Symbol.for("pgfixed.guarded");

/**
 * Makes a pool or a client read `numeric` as `Fixed` and check each write before sending it.
 * It changes, and returns, the object that it is given.
 *
 * ```ts
 * import pg from "pg";
 * const pool = withFixed(new pg.Pool());
 * await pool.query("insert into entry (amount) values ($1)", [fixed("1.005")]); // SCALE_EXCEEDED
 * ```
 */
export function withFixed<T extends { query(...args: never[]): unknown; connect(): unknown }>(
  target: T,
  options: WithFixedOptions = {},
): T {
  const candidate = target as unknown as Pool | Client | undefined;
  if (
    !(candidate instanceof Object) ||
    !(isPool(candidate) || typeof candidate.setTypeParser === "function")
  ) {
    fail("INVALID_ARGUMENT", `withFixed takes a pg Pool or Client, not ${describe(target)}.`);
  }
  const guard = new Guard(options);
  const { computed = "check", maxAgeMillis } = options;
  const settings = JSON.stringify({ computed, maxAgeMillis });
  const earlier = Reflect.get(candidate, GUARDED);
  if (earlier !== undefined && earlier !== settings) {
    fail("INVALID_ARGUMENT", `withFixed has set this up already, with the options ${earlier}.`);
  }

  const claim = (object: object): boolean =>
    !(GUARDED in object) && Reflect.defineProperty(object, GUARDED, { value: settings });
  const adopt = (client: Client): void => {
    if (claim(client)) guardClient(client, guard);
  };
  if (!isPool(candidate)) adopt(candidate);
  else if (claim(candidate)) {
    existingClients(candidate).forEach(adopt);
    // As each client is made, so that the pool's `onConnect` and `connect` hooks are covered too.
    candidate.Client = new Proxy(candidate.Client, {
      construct(Original, args) {
        const client = Reflect.construct(Original, args);
        adopt(client);
        return client;
      },
    });
  }
  return target;
}
