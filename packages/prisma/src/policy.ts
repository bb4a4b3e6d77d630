// What the extension does about a value that fails its check, given its options and its adapter's.
import { FixedError, type FixedErrorCode } from "@pgfixed/core";
import { Guard, type GuardOptions, type GuardSettings } from "@pgfixed/guard";

/** The refusals that a `withFixed` adapter makes too. A float has become text before it gets there. */
const SEEN_BY_ADAPTER: readonly FixedErrorCode[] = [
  "SCALE_EXCEEDED",
  "PRECISION_EXCEEDED",
  "UNCHECKED_WRITE",
];

export class Policy {
  /** `"check"` only where the adapter will have the server check what is not proved to fit. */
  readonly computed: GuardSettings["computed"];
  readonly #guard: Guard;
  readonly #adapterReports: boolean;

  /** `adapter` is the settings of a `withFixed` adapter, which hold where `own` gives none. */
  constructor(own: GuardOptions, adapter: GuardSettings | undefined) {
    const given = Object.entries(own).filter(([, value]) => value !== undefined);
    this.#guard = new Guard({ ...adapter, ...Object.fromEntries(given) });
    const { computed, enforce } = this.#guard.settings;
    const adapterChecks = adapter?.computed === "check" && adapter.enforce;
    this.computed = computed === "check" && !adapterChecks ? "prove" : computed;
    this.#adapterReports = !enforce && adapter?.enforce === false && own.onRefusal === undefined;
  }

  /** Reports `error` and throws it. In a trial run it returns, and the value goes as it was given. */
  refuse(error: unknown, call: string): void {
    // The adapter's report is the better one, as it has the SQL.
    if (this.#adapterReports && error instanceof FixedError && SEEN_BY_ADAPTER.includes(error.code))
      return;
    this.#guard.refuse(error, call);
  }

  /** The error to give the program for a call that failed. */
  explain(error: unknown, call: string): unknown {
    return this.#guard.explain(error, call);
  }
}
