import type { FixedError } from "@pgfixed/core";
import { describe, fail } from "@pgfixed/core/internal";

/**
 * What `onRefusal` and the `pgfixed:refusal` channel of `node:diagnostics_channel` are given: the
 * error, with its `code` and `column`, and where it arose.
 *
 * ```ts
 * import type { Refusal } from "@pgfixed/guard";
 * const log = ({ outcome, column, statement }: Refusal) => console.warn(outcome, column, statement);
 * ```
 */
export interface Refusal extends FixedError {
  /** The SQL. It is `undefined` where a value is refused before there is any. */
  readonly statement: string | undefined;
  /**
   * `"refused"` where the program got the error. A trial run has `"wouldRefuse"`, and `"unproved"`
   * for a computed value that the server would have had to check.
   */
  readonly outcome: "refused" | "wouldRefuse" | "unproved";
}

/**
 * The options that every adapter takes.
 *
 * ```ts
 * import type { GuardOptions } from "@pgfixed/guard";
 * const trial: GuardOptions = { enforce: false, onRefusal: console.warn };
 * ```
 */
export interface GuardOptions {
  /**
   * What to do with a value that Postgres computes, and that is not proved to fit: `"check"` it in
   * the server (the default), refuse it (`"prove"`), or `"allow"` Postgres to round it.
   */
  readonly computed?: "check" | "prove" | "allow" | undefined;
  /** How long another client's schema change may go unnoticed. The default is 5000. */
  readonly maxAgeMillis?: number | undefined;
  /** `false` makes a trial run: nothing is refused or rewritten, and `onRefusal` hears what would be. */
  readonly enforce?: boolean | undefined;
  /** Hears of each refusal. What it throws or rejects with becomes a process warning. */
  readonly onRefusal?: ((refusal: Refusal) => unknown) | undefined;
  /** `true` keeps amounts out of errors and reports, and out of the errors that the server logs. */
  readonly redact?: boolean | undefined;
}

/**
 * `GuardOptions`, checked and with the defaults filled in.
 *
 * ```ts
 * import { Guard, type GuardSettings } from "@pgfixed/guard";
 * const { computed }: GuardSettings = new Guard().settings; // "check"
 * ```
 */
export interface GuardSettings {
  readonly computed: "check" | "prove" | "allow";
  readonly maxAgeMillis: number;
  readonly enforce: boolean;
  readonly onRefusal: ((refusal: Refusal) => unknown) | undefined;
  readonly redact: boolean;
}

export function settingsOf(options: GuardOptions): GuardSettings {
  if (typeof options !== "object" || options === null) wrong("options", "an object", options);
  const { computed = "check", maxAgeMillis = 5000, enforce = true, redact = false } = options;
  const { onRefusal } = options;
  if (computed !== "check" && computed !== "prove" && computed !== "allow") {
    wrong("computed", '"check", "prove" or "allow"', computed);
  }
  if (typeof maxAgeMillis !== "number" || !(maxAgeMillis >= 0)) {
    wrong("maxAgeMillis", "0 or more", maxAgeMillis);
  }
  if (typeof enforce !== "boolean") wrong("enforce", "true or false", enforce);
  if (typeof redact !== "boolean") wrong("redact", "true or false", redact);
  if (onRefusal !== undefined && typeof onRefusal !== "function") {
    wrong("onRefusal", "a function", onRefusal);
  }
  return Object.freeze({ computed, maxAgeMillis, enforce, onRefusal, redact });
}

function wrong(option: string, expected: string, given: unknown): never {
  return fail("INVALID_ARGUMENT", `${option} is ${expected}, not ${describe(given)}.`);
}
