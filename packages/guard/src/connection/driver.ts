// What a driver adapter gives the guard, and what it gets back.

/**
 * A driver's connection or pool, as the guard needs it.
 *
 * ```ts
 * import type { Driver } from "@pgfixed/guard";
 * import pg from "pg";
 * declare const client: pg.Client;
 * const driver: Driver = { ask: async (text, values) => (await client.query(text, values)).rows[0] };
 * ```
 */
export interface Driver {
  /**
   * Runs one statement of the guard's own, unchecked, and gives its first row, if it has one, as an
   * object or an array. There is at most one parameter, which is text and stands once, as `$1`.
   */
  ask(text: string, values: string[]): PromiseLike<object | undefined>;
  /**
   * Whether each statement may go to another server connection. Statements then do not wait for
   * each other. Leave it out for a pool of one, which keeps their order.
   */
  readonly pooled?: boolean | undefined;
  /** Set for a pool of one. It may replace its connection unseen, and so lose what `SET` did. */
  readonly reconnects?: boolean | undefined;
  /** Whether a transaction is open, for a driver that knows; `undefined` while it does not. */
  inTransaction?(): boolean | undefined;
  /** Whether statements wait in a queue of the driver's own, where the guard has not seen them. */
  hasQueued?(): boolean;
  /**
   * Copies the values of a statement that has to wait. The default copies arrays, plain objects,
   * dates and bytes, and leaves an instance of a class as it is.
   */
  copyValues?(values: readonly unknown[]): readonly unknown[];
}

/**
 * A statement as the program gave it.
 *
 * ```ts
 * import type { Statement } from "@pgfixed/guard";
 * const statement: Statement = { text: "update entry set amount = $1", values: ["19.99"] };
 * ```
 */
export interface Statement {
  readonly text: string;
  readonly values?: readonly unknown[] | undefined;
  /** Set where a query builder has had the writes judged already. The statement still takes its turn. */
  readonly checked?: boolean | undefined;
  /** Awaited in the statement's turn, before its check. A cursor can have itself described here. */
  readonly first?: (() => PromiseLike<unknown>) | undefined;
}

/**
 * A statement as it must be sent.
 *
 * ```ts
 * import type { Cleared } from "@pgfixed/guard";
 * declare const cleared: Cleared;
 * const name = cleared.variant === undefined ? undefined : `deposit${cleared.variant}`;
 * ```
 */
export interface Cleared {
  /** The text, which may have been rewritten. Its parameters are the same. */
  readonly text: string;
  /** The values that were checked: a copy, if the statement has had to wait. */
  readonly values: readonly unknown[];
  /**
   * A prepared statement keeps its text and its parameters' types when a column changes. So prepare
   * one for each variant, which is `""` or up to 12 letters and digits, and none for `undefined`.
   */
  readonly variant: string | undefined;
}

/**
 * How to send a statement through a driver that has promises.
 *
 * ```ts
 * import type { Sender } from "@pgfixed/guard";
 * import pg from "pg";
 * declare const client: pg.Client;
 * const sender: Sender<unknown> = { send: ({ text, values }) => client.query(text, [...values]) };
 * ```
 */
export interface Sender<Result> {
  send(statement: Cleared): PromiseLike<Result>;
  /**
   * A script that changes the schema and then writes is checked and sent part by part. This makes
   * one result of the parts' results. Without it such a script is refused.
   */
  join?: ((results: Result[]) => Result) | undefined;
  /**
   * On a pool, the parts of a script need one connection. This must run the whole statement again,
   * on a guarded connection or transaction that it takes from the pool.
   */
  pinned?: (() => PromiseLike<Result>) | undefined;
}

/**
 * A statement for a driver that has callbacks. The guard calls one of the three, once.
 *
 * ```ts
 * import type { Submission } from "@pgfixed/guard";
 * declare function send(text: string, done: (error?: unknown) => void): void;
 * const submission: Submission = {
 *   text: "update entry set amount = 0",
 *   send: (cleared, ended) => send(cleared.text, (error) => console.log(ended(error))),
 *   fail: console.error,
 * };
 * ```
 */
export interface Submission extends Statement {
  /**
   * Sends the statement. Call `ended` once the server has answered, with its error if there is one.
   * That gives the error to pass on to the program.
   */
  send(statement: Cleared, ended: (error?: unknown) => unknown): void;
  /** Takes the error of a statement that will not be sent. */
  fail(error: unknown): void;
  /**
   * Takes a script that must go part by part: call `run` with a way to send one part. On a pool
   * `run` is `undefined`, as for `pinned` in a `Sender`. No other statement starts until this settles.
   */
  inParts?:
    | ((
        run: (<Result>(send: Sender<Result>["send"]) => Promise<Result[]>) | undefined,
      ) => PromiseLike<unknown>)
    | undefined;
}

/**
 * How to send several statements in one request, which the server runs as one transaction.
 *
 * ```ts
 * import type { BatchSender } from "@pgfixed/guard";
 * declare function post(queries: object[]): Promise<unknown[]>;
 * const sender: BatchSender<unknown[]> = { send: (statements) => post(statements) };
 * ```
 */
export interface BatchSender<Result> {
  send(statements: Cleared[]): PromiseLike<Result>;
  /**
   * As the driver's `ask`, but in one request after `settings`, such as `set local search_path`.
   * Without it, a batch that writes after such a setting is refused.
   */
  askAfter?:
    | ((settings: Cleared[], text: string, values: string[]) => PromiseLike<object | undefined>)
    | undefined;
}
