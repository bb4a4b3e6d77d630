// One connection to the server: what is known of its state, and the sending of checked statements.
import { FixedError } from "@pgfixed/core";
import type { CatalogQuery } from "../catalog/look-up.ts";
import { Checker, type Clearance, LookUpFailure, unchanged } from "./checker.ts";
import type { Driver, Sender, Submission } from "./driver.ts";
import { type KnownText, type KnownTexts, read } from "./known-text.ts";
import type { GuardSettings } from "./options.ts";
import { RememberedAnswers, type SchemaClock } from "./remembered-answers.ts";
import { type Part, runParts } from "./script-parts.ts";
import { ABORT, movePosition } from "./server-errors.ts";

/** What the connections of one guard have in common. */
export interface Shared {
  readonly settings: GuardSettings;
  readonly texts: KnownTexts;
  readonly clock: SchemaClock;
}

/** The one value of a row that a driver's `ask` gives. */
export function catalogQuery(ask: Driver["ask"]): CatalogQuery {
  return async (text, values) => {
    try {
      return Object.values((await ask(text, values)) ?? [])[0];
    } catch (cause) {
      throw new LookUpFailure("The catalog could not be read.", { cause });
    }
  };
}

/** A driver's connection, pool or transaction. It leaves the order of statements to its caller. */
export class Link {
  readonly driver: Driver;
  readonly answers: RememberedAnswers;
  readonly checker: Checker;
  readonly #texts: KnownTexts;
  /** Whether the statements sent so far have opened a transaction. */
  #begun: boolean;
  /** How many statements have been sent and have not ended. */
  #running = 0;
  #onQuiet: (() => void)[] = [];

  /** With `pool`, this is a transaction on one of that pool's connections. */
  constructor({ settings, texts, clock }: Shared, driver: Driver, pool?: Link) {
    const run = catalogQuery((text, values) => driver.ask(text, values));
    this.driver = driver;
    const mayDiverge = driver.pooled === true || driver.reconnects === true;
    this.answers = new RememberedAnswers(clock, run, mayDiverge, pool?.answers);
    this.checker = new Checker(settings, this.answers);
    this.#texts = texts;
    this.#begun = pool !== undefined;
  }

  /** A program that sends `begin` to a pool counts on getting the same connection each time. */
  get isOrdered(): boolean {
    return !this.driver.pooled || this.#begun;
  }

  /** Sends a statement if it can be cleared without waiting, and says whether it did. */
  sendNow(submission: Submission, values: readonly unknown[]): boolean {
    const known = this.#texts.get(submission.text);
    const cleared = submission.checked
      ? unchanged(known, values)
      : this.checker.checkNow(known, values);
    if (cleared) this.#send(submission, cleared);
    return cleared !== undefined;
  }

  /** Parses a statement, asks the catalog and sends it, or rejects with the reason not to. */
  async sendLater(submission: Submission, values: readonly unknown[]): Promise<void> {
    const known = this.#texts.get(submission.text);
    if (submission.checked) return this.#send(submission, unchanged(known, values));
    const cleared = await this.check(known, values, () => {
      // Postgres takes several statements only where there is nothing to bind.
      if (!submission.inParts || values.length > 0) return false;
      return this.isOrdered || known.parts?.findLast((p) => p.transaction)?.transaction !== "begin";
    });
    if (cleared) return this.#send(submission, cleared);
    await submission.inParts?.(this.isOrdered ? (send) => this.#sendParts(known, send) : undefined);
  }

  /** Clears a statement, or gives `undefined` for a script that can and must go part by part. */
  async check(
    known: KnownText,
    values: readonly unknown[],
    canDivide: () => boolean = () => false,
    checker: Checker = this.checker,
  ): Promise<Clearance | undefined> {
    if (!known.mayWrite) return unchanged(known, values);
    try {
      await read(known);
    } catch (error) {
      return checker.refuse(error, known, values);
    }
    if (!known.parts) return checker.checkNow(known, values) ?? checker.checkAfresh(known, values);
    return canDivide() ? undefined : checker.refuse(writesAfterChange("text"), known, values);
  }

  /** Sends cleared statements in one request. */
  async sendAll<Result>(
    all: readonly Clearance[],
    send: () => PromiseLike<Result>,
  ): Promise<Result> {
    const endings = all.map(({ known }) => this.#follow(known));
    try {
      return await send();
    } catch (error) {
      const [first] = all;
      // A driver does not say which statement of several failed, but a failed check says it is its own.
      const failed = all.length === 1 ? first : all.find(({ verdict }) => verdict?.explain(error));
      const blamed = failed ?? (first && unchanged(first.known, first.values));
      throw blamed ? this.checker.explain(error, blamed) : error;
    } finally {
      for (const ended of endings) ended?.();
    }
  }

  note(text: string): void {
    this.#follow(this.#texts.get(text))?.();
  }

  /**
   * Waits until the program has heard from every statement sent so far, and has had time to send
   * the next. It gives false where no transaction can be open, so that the next does not matter.
   */
  async catchUp(): Promise<boolean> {
    if (!this.isOrdered) return false;
    await this.#quiet();
    if (this.driver.inTransaction?.() === false) return false;
    // A round trip rather than a timer, which a program's tests may have replaced.
    await this.#try("select /* pgfixed */");
    return true;
  }

  /** Makes the open transaction fail. */
  abort(): Promise<void> {
    return this.#try(ABORT);
  }

  async #try(text: string): Promise<void> {
    try {
      await this.driver.ask(text, []);
    } catch {
      // The program is about to get an error that says more.
    }
  }

  #quiet(): Promise<void> | undefined {
    return this.#running > 0 ? new Promise((resolve) => this.#onQuiet.push(resolve)) : undefined;
  }

  #follow({ effects }: KnownText): (() => void) | undefined {
    if (effects.length === 0) return undefined;
    const last = effects.findLast((effect) => effect === "begin" || effect === "end");
    if (last) this.#begun = last === "begin";
    return this.answers.follow(effects);
  }

  #send(submission: Submission, cleared: Clearance): void {
    const followed = this.#follow(cleared.known);
    let running = true;
    const ended = (error?: unknown): unknown => {
      // A driver calls this twice where its own timeout comes before the server's answer.
      followed?.();
      if (running) {
        running = false;
        if (--this.#running === 0 && this.#onQuiet.length > 0) {
          for (const resume of this.#onQuiet.splice(0)) resume();
        }
      }
      return error ? this.checker.explain(error, cleared) : error;
    };
    this.#running++;
    try {
      submission.send(cleared, ended);
    } catch (error) {
      throw ended(error);
    }
  }

  async #sendParts<Result>(script: KnownText, send: Sender<Result>["send"]): Promise<Result[]> {
    const run = async ({ text, start }: Part): Promise<Result> => {
      const cleared = (await this.check(this.#texts.get(text), [])) as Clearance;
      return this.sendAll([cleared], () => send({ ...cleared, variant: undefined })).catch(
        (error) => {
          // Postgres counts in characters.
          movePosition(error, (position) => position + [...script.text.slice(0, start)].length);
          throw error;
        },
      );
    };
    const control = async (step: string): Promise<void> => {
      if (step === "abort") return this.abort();
      const followed = this.#follow(this.#texts.get(step));
      await Promise.resolve(this.driver.ask(step, [])).finally(followed);
    };
    const inTransaction = await this.#isInTransaction();
    return runParts(script.parts ?? [], { inTransaction, run, control });
  }

  async #isInTransaction(): Promise<boolean> {
    await this.#quiet();
    const known = this.driver.inTransaction?.() ?? (this.#begun || undefined);
    if (known !== undefined) return known;
    // The program may have sent `begin` past the guard. A local setting lasts only in a transaction.
    await this.driver.ask("select pg_catalog.set_config('pgfixed.open', 'yes', true)", []);
    const row = await this.driver.ask(
      "select pg_catalog.current_setting('pgfixed.open', true)",
      [],
    );
    return Object.values(row ?? [])[0] === "yes";
  }
}

/** The refusal of a write whose table cannot be looked up before the statements ahead of it run. */
export function writesAfterChange(what: "text" | "batch"): FixedError {
  return new FixedError(
    "UNCHECKED_WRITE",
    `The ${what} writes after a statement that may change the schema or search_path, so the write ` +
      "cannot be checked beforehand. Send the statements one by one, in a transaction.",
  );
}
