import { checkBatch } from "./batch.ts";
import { copyValues } from "./copy-values.ts";
import { type Decoder, decodersOf, type ResultField } from "./decoders.ts";
import type { BatchSender, Driver, Sender, Statement, Submission } from "./driver.ts";
import { Link, type Shared } from "./link.ts";
import { Turns } from "./turns.ts";

const NONE: readonly unknown[] = Object.freeze([]);

/**
 * A driver's connection, pool or transaction, behind the guard. Give it every statement: it keeps
 * their order while one waits for the catalog, and follows transactions and schema changes.
 *
 * A refusal that the program awaits leaves the transaction usable. One with statements already
 * queued behind it aborts the transaction, as an error of the server's would.
 *
 * ```ts
 * import type { GuardedConnection } from "@pgfixed/guard";
 * declare const connection: GuardedConnection;
 * declare function send(text: string, values: readonly unknown[]): Promise<unknown>;
 * await connection.run(
 *   { text: "update entry set amount = $1", values: ["1.005"] },
 *   { send: ({ text, values }) => send(text, values) },
 * ); // SCALE_EXCEEDED
 * ```
 */
export interface GuardedConnection {
  /** Checks a statement and sends it in its turn: at once, unless the catalog must be asked. */
  run<Result>(statement: Statement, sender: Sender<Result>): Promise<Result>;
  /** As `run`, for a driver that has callbacks. It makes no promise unless the statement waits. */
  submit(submission: Submission): void;
  /** Checks every statement, and then sends all of them or none. */
  batch<Result>(statements: readonly Statement[], sender: BatchSender<Result>): Promise<Result>;
  /** Rejects with `error` in its turn, for a statement that was refused while it was being built. */
  fail(error: unknown): Promise<never>;
  /** The guard of a transaction or a savepoint that the driver has begun, within this connection. */
  transaction(driver: Driver): GuardedConnection;
  /** Await this before the driver sends a `commit` or a `release` by itself: it takes their turn. */
  settle(): Promise<void>;
  /** Tells of a statement that the driver has run by itself, such as `commit` or `rollback to s`. */
  note(text: string): void;
  /** How to read each field of a result that holds NUMERIC values; a promise unless remembered. */
  decoders(fields: readonly ResultField[]): MaybePromise<(Decoder | undefined)[]>;
}

type MaybePromise<T> = T | Promise<T>;

/** Keeps the statements of one `Link` in order. */
export class OrderedConnection implements GuardedConnection {
  readonly #shared: Shared;
  readonly #link: Link;
  readonly #turns: Turns;

  constructor(shared: Shared, driver: Driver, pool?: Link) {
    this.#shared = shared;
    this.#link = new Link(shared, driver, pool);
    this.#turns = new Turns(() => this.#link.isOrdered);
  }

  submit(submission: Submission): void {
    const values = submission.values ?? NONE;
    const kept = this.#turns.isFree ? values : this.#copy(values);
    this.#turns.take(() => this.#start(submission, kept));
  }

  run<Result>(statement: Statement, sender: Sender<Result>): Promise<Result> {
    const { text, values, checked, first } = statement;
    const { join, pinned } = sender;
    return new Promise((resolve, reject) => {
      const inParts: Submission["inParts"] = async (run) => {
        // The new connection has turns of its own, so nothing here waits for it.
        if (!run) return resolve((pinned as () => PromiseLike<Result>)());
        resolve((join as (results: Result[]) => Result)(await run((part) => sender.send(part))));
      };
      this.submit({
        text,
        values,
        checked,
        first,
        send(cleared, ended) {
          sender.send(cleared).then(
            (result) => {
              ended();
              resolve(result);
            },
            (error) => reject(ended(error)),
          );
        },
        fail: reject,
        inParts: (this.#link.isOrdered ? join : pinned) && inParts,
      });
    });
  }

  batch<Result>(statements: readonly Statement[], sender: BatchSender<Result>): Promise<Result> {
    const copies = statements.map((each) => ({ ...each, values: this.#copy(each.values ?? NONE) }));
    return new Promise((resolve, reject) => {
      this.#turns.take(async () => {
        try {
          const cleared = await checkBatch(copies, sender, this.#link, this.#shared);
          resolve(this.#link.sendAll(cleared, () => sender.send(cleared)));
        } catch (error) {
          await this.#refuse(() => reject(error));
        }
      });
    });
  }

  fail(error: unknown): Promise<never> {
    return new Promise((_, reject) => this.#turns.take(() => this.#refuse(() => reject(error))));
  }

  transaction(driver: Driver): GuardedConnection {
    return new OrderedConnection(this.#shared, driver, this.#link);
  }

  settle(): Promise<void> {
    return new Promise((resolve) => this.#turns.take(() => void resolve()));
  }

  note(text: string): void {
    this.#link.note(text);
  }

  decoders(fields: readonly ResultField[]): MaybePromise<(Decoder | undefined)[]> {
    return decodersOf(fields, this.#link.answers, this.#shared.settings);
  }

  #copy(values: readonly unknown[]): readonly unknown[] {
    return this.#link.driver.copyValues?.(values) ?? copyValues(values);
  }

  /** Sends a statement now, or gives the promise that the next one must wait for. */
  #start(submission: Submission, values: readonly unknown[]): Promise<void> | undefined {
    if (submission.first) {
      const copy = this.#copy(values);
      return Promise.resolve(submission.first())
        .then(() => this.#link.sendLater(submission, copy))
        .catch((error) => this.#refuse(() => submission.fail(error)));
    }
    let sent: boolean;
    try {
      sent = this.#link.sendNow(submission, values);
    } catch (error) {
      return this.#refuse(() => submission.fail(error));
    }
    if (sent) return undefined;
    return this.#link
      .sendLater(submission, this.#copy(values))
      .catch((error) => this.#refuse(() => submission.fail(error)));
  }

  /**
   * Gives the program the error of a statement that was not sent. If the program has gone on
   * without waiting for it, a `commit` must not keep the statements around it.
   */
  async #refuse(tell: () => void): Promise<void> {
    const link = this.#link;
    if (await link.catchUp()) {
      if (this.#turns.hasWaiting || link.driver.hasQueued?.()) await link.abort();
    }
    tell();
  }
}
