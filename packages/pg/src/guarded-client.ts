import { FixedError } from "@pgfixed/core";
import { type Guard, type GuardedConnection, isSingle } from "@pgfixed/guard";
import { fixedTypes } from "./fixed-types.ts";
import { GuardedQuery } from "./guarded-query.ts";
import { copyValues } from "./internals/copy-values.ts";
import { watchAbandoned } from "./internals/query-objects.ts";
import { type Gate, Queue, uncaught } from "./internals/queue.ts";
import { firstRow } from "./internals/requests.ts";
import type { Client, Submittable } from "./internals/shapes.ts";
import { NamedStatements } from "./named-statements.ts";
import { PipelineOrder } from "./pipeline-order.ts";
import { STOCK_QUERY } from "./without-fixed.ts";

/** How the program made a call, where that is not plain to see from the query in pg's queue. */
export interface Call {
  /** It came through `withoutFixed`. */
  readonly stock: boolean;
  /** Set where the program gave a query object of its own, which hands out rows as they come. */
  readonly isAbandoned?: (() => boolean) | undefined;
}

const ORDINARY: Call = { stock: false };

/** A client whose queries go through the guard, and whose results have `Fixed` values. */
export class GuardedClient implements Gate {
  readonly client: Client;
  readonly guard: Guard;
  readonly connection: GuardedConnection;
  readonly queue: Queue;
  readonly names: NamedStatements;
  readonly order: PipelineOrder | undefined;
  /** Set while the fields of a query object are fetched, which later queries wait for. */
  isDescribing = false;
  readonly #calls = new WeakMap<Submittable, Call>();
  /** Whether the call in progress came through `withoutFixed`. */
  #isStockCall = false;
  /** The results that wait for a look-up, or behind one that does. */
  #backlog: Promise<void> | undefined;
  #harmless: unknown;

  constructor(client: Client, guard: Guard) {
    this.client = client;
    this.guard = guard;
    this.names = new NamedStatements(client.connection);
    this.order = client.pipeline && guard.settings.enforce ? new PipelineOrder() : undefined;
    this.#watchCalls();
    const queue = new Queue(client, this);
    this.queue = queue;
    this.connection = guard.connection({
      ask: (text, values) => firstRow(queue, text, values),
      inTransaction: () => (client.readyForQuery ? queue.wasInTransaction : undefined),
      hasQueued: () => queue.hasWaiting,
      copyValues,
    });
    if (guard.settings.enforce) client.getTypeParser = fixedTypes(client._types).getTypeParser;
  }

  queued(query: Submittable): void {
    if (this.#isStockCall) this.#calls.set(query, { stock: true });
    this.#isStockCall = false;
  }

  admit(query: Submittable): void {
    new GuardedQuery(this, query, this.#calls.get(query) ?? ORDINARY).start();
  }

  mustWait(query: Submittable): boolean {
    if (this.isDescribing) return true;
    // Its fields depend on what the queries ahead of it do.
    if (this.#calls.get(query)?.isAbandoned && this.queue.holds()) return true;
    return this.order?.mustWait(query.text ?? "", this.queue.wasInTransaction !== false) ?? false;
  }

  waits(query: Submittable): void {
    if (Array.isArray(query.values)) query.values = copyValues(query.values);
  }

  /** Ends a query for the program, after those before it and after the `pending` part of its reading. */
  inOrder(pending: Promise<void> | undefined, end: (error?: unknown) => void): void {
    if (!pending && !this.#backlog) {
      end();
      return;
    }
    const outcome = pending?.catch((error) => error);
    const backlog = Promise.all([outcome, this.#backlog]).then(([error]) => {
      if (this.#backlog === backlog) this.#backlog = undefined;
      uncaught(() => end(error));
    });
    this.#backlog = backlog;
    this.queue.pauseFor(backlog);
  }

  /** Gives the program an error, and notes whether the connection is as good as before. */
  tell(error: unknown, text: string, give: () => void): void {
    // The server says that a text has left a transaction open only after its error.
    const isSettled = this.client.readyForQuery || isSingle(text);
    const isClean = isSettled && this.queue.wasInTransaction === false;
    if (isClean && error instanceof FixedError) this.#harmless = error;
    try {
      give();
    } finally {
      this.#harmless = undefined;
    }
  }

  /** Whether `error` is a refusal that is being given just now, and that leaves nothing behind. */
  isHarmless(error: unknown): boolean {
    return error === this.#harmless;
  }

  #watchCalls(): void {
    const { client } = this;
    const own = Object.hasOwn(client, "query") ? client.query : undefined;
    const call = (stock: boolean, args: unknown[]): unknown => {
      const first = args[0] as Submittable | undefined;
      if (typeof first?.submit === "function") {
        this.#calls.set(first, { stock, isAbandoned: watchAbandoned(first) });
      } else this.#isStockCall = stock;
      try {
        // Looked up each time, since a tracer may patch the class later.
        return (own ?? Object.getPrototypeOf(client).query).apply(client, args);
      } finally {
        this.#isStockCall = false;
      }
    };
    client.query = (...args) => call(false, args);
    Object.defineProperty(client, STOCK_QUERY, { value: (...args: unknown[]) => call(true, args) });
  }
}
