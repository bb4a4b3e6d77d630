import { describe, fail } from "@pgfixed/core/internal";
import { Guard, type GuardOptions } from "@pgfixed/guard";
import { GuardedClient } from "./guarded-client.ts";
import { keepClients, onEachClient } from "./internals/pool.ts";
import { type Client, isClient, isPool } from "./internals/shapes.ts";
import { guardNativeClient } from "./native-client.ts";
import { IS_VIEW } from "./without-fixed.ts";

/**
 * How `withFixed` judges writes, reports refusals, and how long it trusts what it knows of the schema.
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
  const given: object = Object(target);
  if (!isPool(given) && !isClient(given)) {
    fail("INVALID_ARGUMENT", `withFixed takes a pg Pool or Client, not ${describe(target)}.`);
  }
  if (Reflect.get(given, IS_VIEW)) {
    fail("INVALID_ARGUMENT", "This came from withoutFixed. Use the pool or client itself.");
  }
  const guard = new Guard(options);
  // A module that is loaded twice has two `onRefusal` functions that do the same.
  const settings = JSON.stringify({ ...guard.settings, onRefusal: !!options.onRefusal });
  const earlier = Reflect.get(given, GUARDED);
  if (earlier === settings) return target;
  if (earlier !== undefined) {
    fail("INVALID_ARGUMENT", `withFixed has set this up already, with the options ${earlier}.`);
  }

  const guarded = new WeakMap<Client, GuardedClient>();
  const adopt = (client: Client): void => {
    if (GUARDED in client) return;
    if ("native" in client) guardNativeClient(client, guard);
    else guarded.set(client, new GuardedClient(client, guard));
    Object.defineProperty(client, GUARDED, { value: settings });
  };
  if (isPool(given)) {
    onEachClient(given, adopt);
    keepClients(given, (client, error) => guarded.get(client)?.isHarmless(error) === true);
    Object.defineProperty(given, GUARDED, { value: settings });
  } else adopt(given);
  return target;
}
