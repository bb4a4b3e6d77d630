import type { CatalogQuery, Guard, GuardedSession, Step } from "@pgfixed/sql/guard";

/** The guard of a pool or of one transaction, which keeps its statements in order. */
export class GuardedConnection {
  readonly #session: GuardedSession;
  #pending: Promise<unknown> | undefined;
  /** Where the catalog is asked. It changes when a later transaction takes this guard over. */
  ask: CatalogQuery | undefined;

  constructor(guard: Guard) {
    this.#session = guard.session((text, values) => (this.ask as CatalogQuery)(text, values));
  }

  /** Sends a statement that is checked already. */
  send<T>(run: () => Promise<T>): Promise<T> {
    return this.#pending ? this.#inTurn(() => undefined, run) : run();
  }

  /**
   * Checks a hand-written statement against the catalog, and sends it. A text that can only be
   * checked part by part goes to `runParts` instead.
   */
  checkAndSend<T>(
    text: string,
    values: () => unknown[],
    run: () => Promise<T>,
    runParts: ((steps: readonly Step[]) => Promise<T>) | undefined,
  ): Promise<T> {
    const steps: Step[] = [];
    const onSteps = runParts && ((found: Step[]) => void steps.push(...found));
    const check = () => this.#session.check(text, values(), onSteps);
    const send = () => {
      if (runParts && steps.length > 0) return runParts(steps);
      const ended = this.#session.sending(text);
      return ended ? run().finally(ended) : run();
    };
    const looking = this.#pending ? undefined : check();
    if (!this.#pending && !looking) return send();
    return this.#inTurn(() => looking ?? check(), send);
  }

  /** Notes a `commit` or a `rollback` that the driver sent by itself. */
  ended(statement: string): void {
    this.#session.sending(statement)?.();
  }

  async #inTurn<T>(check: () => unknown, run: () => Promise<T>): Promise<T> {
    // The result is boxed, so that the next statement waits only until this one is on its way.
    const started = Promise.resolve(this.#pending)
      .then(check)
      .then(() => ({ result: run() }));
    const release = (): void => {
      if (this.#pending === turn) this.#pending = undefined;
    };
    const turn = started.then(release, release);
    this.#pending = turn;
    return (await started).result;
  }
}
