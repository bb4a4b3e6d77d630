// The guard stands between pg's queue and its socket. So pg itself still reads the arguments of
// `query`, makes the promise, and runs the timeout, and it does so just as for a stock client.
import type { Client, Submittable } from "./shapes.ts";

/** How long `end()` waits for a query that a stock client would have sent by then. */
const END_GRACE_MILLIS = 1000;

/** What decides on the queries that a `Queue` takes from pg. */
export interface Gate {
  /** Told of the last query in pg's queue, each time that pg may have added one. */
  queued(query: Submittable): void;
  /** Called as a stock client would send a query. Answer with `send` or `drop`, now or later. */
  admit(query: Submittable): void;
  /** In a pipeline, whether a query must wait until earlier ones have ended. */
  mustWait(query: Submittable): boolean;
  /** Told of a query that must wait. */
  waits(query: Submittable): void;
}

/** Takes each query from a client's queue when its turn comes, and hands it back once it is cleared. */
export class Queue {
  readonly #client: Client;
  readonly #gate: Gate;
  readonly #pgQueue: Submittable[];
  readonly #pgPulse: () => void;
  /** Taken from pg, and not yet admitted. Only a pipeline has any. */
  readonly #inbox: Submittable[] = [];
  /** Admitted, and not yet sent or dropped. */
  readonly #held = new Set<Submittable>();
  /** Ready for the socket. */
  readonly #outbox: Submittable[] = [];
  #pauses = 0;
  #isAdmitting = false;
  #status: string | null | undefined;
  #lost: Error | undefined;
  #pendingEnd: (() => void) | undefined;

  constructor(client: Client, gate: Gate) {
    this.#client = client;
    this.#gate = gate;
    this.#pgQueue = (client._queryQueue ?? client.queryQueue) as Submittable[];
    this.#pgPulse = client._pulseQueryQueue.bind(client);
    this.#status = client.getTransactionStatus?.();
    client._pulseQueryQueue = () => {
      const last = this.#pgQueue.at(-1);
      if (last) gate.queued(last);
      this.pulse();
    };
    client.connection.prependListener("readyForQuery", (message?: { status: string }) => {
      this.#status = message?.status;
    });
    this.#failWithClient();
    if (client.pipeline) this.#holdDrain();
    this.#holdEnd();
  }

  /** Whether the last answer of the server left a transaction open, if there has been one. */
  get wasInTransaction(): boolean | undefined {
    return this.#status ? this.#status !== "I" : undefined;
  }

  get hasWaiting(): boolean {
    return this.#pgQueue.length > 0 || this.#inbox.length > 0;
  }

  /** Whether an admitted query has yet to be sent or dropped. */
  holds(query?: Submittable): boolean {
    return query ? this.#held.has(query) : this.#held.size > 0;
  }

  /** Sends an admitted query, or a request of the guard's own. */
  send(query: Submittable): void {
    this.#held.delete(query);
    const lost = this.#lost;
    if (lost) process.nextTick(() => query.handleError(lost, this.#client.connection));
    else this.#outbox.push(query);
    this.pulse();
  }

  /** Forgets an admitted query that will not be sent, once `tell` has ended it for the program. */
  drop(query: Submittable, tell?: () => void): void {
    // To `end()` this is the query that was running, so it and those behind it fail as terminated.
    if (this.#pendingEnd && !this.#client.pipeline) {
      this.#pendingEnd();
      return;
    }
    this.#held.delete(query);
    this.#pauses++;
    if (tell) uncaught(tell);
    this.#pauses--;
    this.pulse();
  }

  /** Keeps `drain` and `end()` waiting until `work` settles, and outside a pipeline the next query. */
  pauseFor(work: Promise<unknown>): void {
    this.#pauses++;
    work.finally(() => {
      this.#pauses--;
      this.pulse();
    });
  }

  /** Moves every query on as far as it can go. */
  pulse(): void {
    if (this.#client.pipeline) this.#pulsePipeline();
    else this.#pulseSerial();
    if (this.#pendingEnd && !this.#isBusy) this.#pendingEnd();
  }

  get #isBusy(): boolean {
    return this.#held.size + this.#pauses + this.#inbox.length + this.#outbox.length > 0;
  }

  #pulseSerial(): void {
    if (this.#client.readyForQuery !== true) return;
    const cleared = this.#outbox.shift();
    if (cleared) {
      this.#pgQueue.unshift(cleared);
      this.#pgPulse();
    } else if (!this.#isBusy) {
      const next = this.#pgQueue.shift();
      if (next) this.#admit(next);
      // With nothing to send, pg emits `drain`.
      else this.#pgPulse();
    }
  }

  #pulsePipeline(): void {
    if (!this.#client._connected || this.#lost) return;
    const inbox = this.#inbox;
    for (const query of this.#pgQueue.splice(0)) {
      if (inbox.length > 0 || this.#gate.mustWait(query)) this.#gate.waits(query);
      inbox.push(query);
    }
    for (let cleared = this.#outbox.shift(); cleared; cleared = this.#outbox.shift()) {
      this.#pgQueue.push(cleared);
      this.#pgPulse();
    }
    // A query that is sent at once comes back here, so a long inbox would nest as deep.
    if (this.#isAdmitting) return;
    this.#isAdmitting = true;
    try {
      while (inbox[0] && !this.#gate.mustWait(inbox[0])) this.#admit(inbox.shift() as Submittable);
    } finally {
      this.#isAdmitting = false;
    }
    // pg moves on to the answer of the next query, or emits `drain`.
    this.#pgPulse();
  }

  #admit(query: Submittable): void {
    this.#held.add(query);
    this.#gate.admit(query);
  }

  /** Gives pg back the queries that are here when the connection is lost, for it to fail in order. */
  #failWithClient(): void {
    const client = this.#client;
    const { _errorAllQueries } = client;
    client._errorAllQueries = (error) => {
      this.#lost ??= error;
      const here = [...this.#outbox.splice(0), ...this.#held, ...this.#inbox.splice(0)];
      for (const query of [...here, ...this.#pgQueue.splice(0)]) this.#pgQueue.push(query);
      this.#held.clear();
      _errorAllQueries.call(client, error);
      this.#pendingEnd?.();
    };
  }

  /** A pipeline emits `drain` when all that it has sent is answered, and knows of nothing here. */
  #holdDrain(): void {
    const emit = this.#client.emit.bind(this.#client);
    this.#client.emit = (event, ...args) =>
      event === "drain" && this.#isBusy ? false : emit(event, ...args);
  }

  /**
   * `end()` waits until the queries that are here have been sent. Outside a pipeline pg then cuts
   * the connection, so that a query that hangs cannot hold it, and a look-up must not either.
   */
  #holdEnd(): void {
    const client = this.#client;
    const end = client.end.bind(client);
    const later = (callback: () => void): void => {
      const earlier = this.#pendingEnd;
      const endNow = (): void => {
        clearTimeout(timer);
        this.#pendingEnd = undefined;
        earlier?.();
        end(callback);
      };
      const timer = client.pipeline
        ? undefined
        : setTimeout(() => this.#pendingEnd?.(), END_GRACE_MILLIS);
      client._ending = true;
      this.#pendingEnd = endNow;
    };
    client.end = (callback) => {
      if (!this.#isBusy || this.#lost) return end(callback);
      return callback ? later(callback) : new client._Promise<void>((resolve) => later(resolve));
    };
  }
}

/** As in pg, an error that the program's own callback throws is uncaught, and harms nothing else. */
export function uncaught(callback: () => void): void {
  try {
    callback();
  } catch (thrown) {
    process.nextTick(() => {
      throw thrown;
    });
  }
}
