import { type Cleared, isSingle, type Submission } from "@pgfixed/guard";
import { mayReturnRows, planParsers } from "./fields.ts";
import type { Call, GuardedClient } from "./guarded-client.ts";
import { containParserErrors, failOnSubmit, overrideParsers } from "./internals/query-objects.ts";
import { fieldsOf, runPart } from "./internals/requests.ts";
import type { Submittable } from "./internals/shapes.ts";
import { Reading } from "./reading.ts";

type Ended = (error?: unknown) => unknown;
type RunParts = Parameters<NonNullable<Submission["inParts"]>>[0];

/** One query on its way from pg's queue, through the guard, to the server and back. */
export class GuardedQuery implements Submission {
  readonly text: string;
  readonly checked: boolean;
  readonly inParts: Submission["inParts"];
  values: readonly unknown[] | undefined;
  readonly #owner: GuardedClient;
  readonly #query: Submittable;
  /** What holds the text and the values: the query, or the cursor of a stream. */
  readonly #source: Submittable;
  readonly #call: Call;
  #reading: Reading | undefined;
  #leaveOrder: ((wasPlain: boolean) => void) | undefined;

  constructor(owner: GuardedClient, query: Submittable, call: Call) {
    const source = query.cursor ?? query;
    const { text, name, values } = source;
    this.#owner = owner;
    this.#query = query;
    this.#source = source;
    this.#call = call;
    this.text = (typeof text === "string" && text) || (name && owner.names.textOf(name)) || "";
    this.values = Array.isArray(values) ? values : undefined;
    // pg sends nothing where the values are no array.
    this.checked = call.stock || (!!values && !this.values && !!query.requiresPreparation);
    this.inParts =
      query.requiresPreparation?.() === false ? (run) => this.#runParts(run) : undefined;
  }

  start(): void {
    const { guard, names, connection, client, order } = this.#owner;
    const query = this.#query;
    const { name } = this.#source;
    if (name && (names.textOf(name) ?? this.text) !== this.text) {
      const message = `Prepared statements must be unique - '${name}' was used for a different statement`;
      failOnSubmit(query, new Error(message));
      this.#owner.queue.send(query);
      return;
    }
    // A trial run, like `withoutFixed`, reads what the client read before.
    const reads = guard.settings.enforce && !this.#call.stock && query._result;
    // A query that brings its own parsers, as an ORM's does, gets just what they give.
    const ownParsers = !reads || reads._types !== client._types;
    if (!this.#call.isAbandoned) {
      if (reads) this.#reading = new Reading(this.#owner, query, ownParsers);
      this.#leaveOrder = order?.start(this.text);
    } else if (reads) {
      containParserErrors(query);
      if (!ownParsers) {
        this.#describeFirst();
        return;
      }
    }
    connection.submit(this);
  }

  /** The connection is taken while rows stream, so what they need of the catalog is fetched first. */
  async #describeFirst(): Promise<void> {
    const owner = this.#owner;
    owner.waits(this.#source);
    if (this.values) this.values = this.#source.values as unknown[];
    owner.isDescribing = true;
    try {
      // Postgres describes only one statement at a time.
      const isWorthIt = isSingle(this.text) && mayReturnRows(this.text);
      const fields = isWorthIt ? await fieldsOf(owner.queue, this.text) : [];
      overrideParsers(this.#query, await planParsers(fields, owner.connection));
      owner.connection.submit(this);
    } catch (error) {
      this.fail(error);
    }
    owner.isDescribing = false;
    owner.queue.pulse();
  }

  send({ text, values, variant }: Cleared, ended: Ended): void {
    const { queue, names } = this.#owner;
    const query = this.#query;
    const source = this.#source;
    if (!queue.holds(query) || this.#call.isAbandoned?.()) {
      ended();
      queue.drop(query);
      return;
    }
    const restore = this.#call.isAbandoned && restorer(query, source);
    if (this.text) {
      if (source.name) source.name = names.nameFor(source.name, this.text, variant);
      if (source.text !== text) source.text = text;
    }
    if (this.values && source.values !== values) source.values = values;

    const { handleError, handleReadyForQuery } = query;
    const onError: Submittable["handleError"] = (error) => {
      // After an error that is not the server's, such as a timeout, the query may still be running.
      if ("severity" in Object(error)) restore?.();
      this.#end(() => this.#tell(ended(error), handleError));
    };
    const onReady = (): void => {
      restore?.();
      this.#succeed(ended, handleReadyForQuery, handleError);
    };
    query.handleError = onError;
    query.handleReadyForQuery = onReady;
    queue.send(query);
  }

  fail(error: unknown): void {
    const query = this.#query;
    // Once the connection is lost, pg has failed the query itself.
    if (!this.#owner.queue.holds(query)) return;
    this.#owner.queue.drop(query, () => this.#end(() => this.#tell(error, query.handleError)));
  }

  async #runParts(run: RunParts): Promise<void> {
    const { queue } = this.#owner;
    const query = this.#query;
    await run?.(({ text }) => runPart(queue, text, query));
    if (!queue.holds(query)) return;
    queue.drop(query, () => this.#succeed(() => {}, query.handleReadyForQuery, query.handleError));
  }

  #succeed(
    ended: Ended,
    onSuccess: Submittable["handleReadyForQuery"],
    onError: Submittable["handleError"],
  ): void {
    const { client } = this.#owner;
    const pending = this.#reading?.complete();
    this.#end((error) => {
      ended();
      if (error) this.#tell(error, onError);
      else onSuccess.call(this.#query, client.connection);
    }, pending);
  }

  #end(tell: (error?: unknown) => void, pending?: Promise<void>): void {
    this.#owner.inOrder(pending, (error) => {
      this.#leaveOrder?.(pending === undefined);
      this.#leaveOrder = undefined;
      tell(error);
    });
  }

  #tell(error: unknown, onError: Submittable["handleError"]): void {
    const owner = this.#owner;
    owner.tell(error, this.text, () => onError.call(this.#query, error, owner.client.connection));
  }
}

/** Puts a query object of the program's back as it is now, so that it can be read or sent again. */
function restorer(query: Submittable, source: Submittable): () => void {
  const { handleError, handleReadyForQuery } = query;
  const given = { text: source.text, name: source.name, values: source.values };
  return () => {
    Object.assign(query, { handleError, handleReadyForQuery });
    for (const [key, value] of Object.entries(given)) {
      if (Reflect.get(source, key) !== value) Reflect.set(source, key, value);
    }
  };
}
