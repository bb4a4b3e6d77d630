/** Starts a statement. It gives a promise if the next must wait for that. */
type Turn = () => Promise<void> | undefined;

/** Starts a connection's statements in the order of the calls, however long each one's check takes. */
export class Turns {
  readonly #isOrdered: () => boolean;
  #waiting: Turn[] = [];
  /** The index in `#waiting` of the next turn. `shift` would be slow on a long queue. */
  #next = 0;
  #held = false;

  /** Where `isOrdered` is false, as on a pool, no statement waits for another. */
  constructor(isOrdered: () => boolean) {
    this.#isOrdered = isOrdered;
  }

  get hasWaiting(): boolean {
    return this.#next < this.#waiting.length;
  }

  get isFree(): boolean {
    return !this.#held && !this.hasWaiting;
  }

  take(turn: Turn): void {
    if (this.isFree) this.#hold(turn());
    else this.#waiting.push(turn);
  }

  /** Makes later turns wait for the work of one that has just been started. */
  #hold(work: Promise<void> | undefined): void {
    if (!work || !this.#isOrdered()) return;
    this.#held = true;
    work.finally(() => {
      this.#held = false;
      while (!this.#held && this.hasWaiting) this.#hold((this.#waiting[this.#next++] as Turn)());
      if (this.#next * 2 < this.#waiting.length) return;
      this.#waiting = this.#waiting.slice(this.#next);
      this.#next = 0;
    });
  }
}
