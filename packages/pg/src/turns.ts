/** A piece of work that calls `done`, once or more, when the next may start. */
export type Turn = (done: () => void) => void;

/** Runs a client's queries in the order of the calls, however long each one's check takes. */
export class Turns {
  readonly #waiting: Turn[] = [];
  readonly #onIdle: () => void;
  #busy = false;
  #advancing = false;

  constructor(onIdle: () => void) {
    this.#onIdle = onIdle;
  }

  get busy(): boolean {
    return this.#busy || this.#waiting.length > 0;
  }

  take(turn: Turn): void {
    this.#waiting.push(turn);
    this.#advance();
  }

  // A loop, since a long run of turns that end at once would overflow the stack.
  #advance(): void {
    if (this.#advancing) return;
    this.#advancing = true;
    try {
      while (!this.#busy && this.#waiting.length > 0) this.#start(this.#waiting.shift() as Turn);
    } finally {
      this.#advancing = false;
    }
    if (!this.#busy) this.#onIdle();
  }

  #start(turn: Turn): void {
    let ended = false;
    this.#busy = true;
    turn(() => {
      if (ended) return;
      ended = true;
      this.#busy = false;
      this.#advance();
    });
  }
}
