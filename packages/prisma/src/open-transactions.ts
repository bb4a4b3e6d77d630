// Keeps an interactive transaction from committing around a refused write.
//
// A refusal sends nothing, so a program that awaits it can go on. But one that has started its next
// call already, or has returned from the callback, has not seen it. The server's own error would
// have aborted that transaction, so its commit is made to fail, with the refusal.
import { FixedError } from "@pgfixed/core";
import { sharedState } from "@pgfixed/core/internal";

/** The refusals of a `withFixed` adapter that no `Scope` has taken on. The adapter aborts for those. */
export const unfollowedRefusals: WeakSet<object> = sharedState(
  "prisma.refusals",
  () => new WeakSet(),
);

/** One call of `$transaction`, which may be nested in another. */
export class Scope {
  readonly parent: Scope | undefined;
  /** How many calls have started, nested transactions and the commit among them. */
  #started = 0;
  readonly #writes = new Set<Promise<unknown>>();
  #refusal: FixedError | undefined;

  constructor(parent: Scope | undefined) {
    this.parent = parent;
    parent?.count();
  }

  /** Counts a call that writes nothing. */
  count(): void {
    this.#started++;
  }

  /** Follows a call that may write. */
  follow(call: Promise<unknown>): Promise<unknown> {
    const place = ++this.#started;
    const write = call
      .catch(async (error) => {
        if (!(error instanceof FixedError)) throw error;
        // Calls made together arrive a few promises apart. Prisma waits for them in the same way.
        await new Promise((resolve) => process.nextTick(resolve));
        if (this.#started > place) this.doom(error);
        throw error;
      })
      .finally(() => this.#writes.delete(write));
    this.#writes.add(write);
    return write;
  }

  /** Has the commit fail with `refusal`. */
  doom(refusal: FixedError): void {
    this.#refusal ??= refusal;
  }

  /** Waits for the writes that have started, and rejects if the transaction must not commit. */
  async beforeCommit(): Promise<void> {
    this.count();
    await Promise.allSettled(this.#writes);
    if (this.#refusal) throw this.#refusal;
  }
}
