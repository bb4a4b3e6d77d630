import { FixedError } from "@pgfixed/core";
import { fromServerError } from "../server-error.ts";
import { BoundedCache } from "./bounded-cache.ts";
import type { SqlType, TableColumn } from "./catalog.ts";
import { type Answer, ask, type CatalogQuery, catalogOf, question } from "./catalog-query.ts";
import { type CheckOptions, checkWrites } from "./check.ts";
import { MARKER } from "./functions.ts";
import { loadParser, parse } from "./parser.ts";
import { type Effect, effectsOf, isSingle, mayWrite } from "./screening.ts";
import { type Step, stepsOf } from "./steps.ts";
import type { Write } from "./target.ts";
import { findWrites } from "./writes.ts";

/** What the sessions of one guard have in common. */
export interface Shared extends CheckOptions {
  readonly maxAgeMillis: number;
  readonly statements: BoundedCache<Statement>;
  /** Counts the schema changes that any of the sessions has made. */
  schemaVersion: number;
}

interface Statement {
  readonly effects: readonly Effect[];
  readonly mayWrite: boolean;
  analysis?: Analysis | undefined;
}

/** A statement's writes, which hold for any session that is given the same answers. */
interface Analysis {
  readonly writes: readonly Write[];
  readonly premises: readonly (readonly [question: string, signature: string])[];
}

interface Remembered {
  readonly answer: Answer;
  readonly expires: number;
  readonly schemaVersion: number;
}

const MAX_ANSWERS = 1000;

/**
 * The guard of one connection. Give it each statement in turn, and let none overtake a pending check.
 *
 * ```ts
 * import type { GuardedSession } from "@pgfixed/sql/guard";
 * declare const session: GuardedSession;
 * await session.check("update entry set amount = $1", ["1.005"]); // SCALE_EXCEEDED
 * ```
 */
export class GuardedSession {
  readonly #shared: Shared;
  readonly #run: CatalogQuery;
  readonly #answers = new BoundedCache<Remembered>(MAX_ANSWERS, Number.POSITIVE_INFINITY);
  /** The widest change that the end of the transaction may yet publish or undo. */
  #unsettled: "schema" | "session" | undefined;

  constructor(shared: Shared, run: CatalogQuery) {
    this.#shared = shared;
    this.#run = run;
  }

  /**
   * Gives `undefined` if the statement may be sent at once. Otherwise it looks at the catalog, and
   * gives a promise that rejects if the statement must not be sent. It never throws.
   *
   * A text that writes after changing the schema is refused, unless `onSteps` is there to take the
   * parts, which the caller must then check and send one by one.
   */
  check(
    text: string,
    values: readonly unknown[] = [],
    onSteps?: (steps: Step[]) => void,
  ): Promise<void> | undefined {
    const statement = this.#statement(text);
    if (!statement.mayWrite) return undefined;
    const { analysis } = statement;
    if (
      analysis?.premises.every(([key, signature]) => this.#recall(key)?.signature === signature)
    ) {
      if (this.#passes(analysis, values)) return undefined;
    }
    return this.#checkAfresh(text, statement, values, onSteps);
  }

  /** Call this as a statement is sent. Call what it returns, if anything, once that has ended. */
  sending(text: string): (() => void) | undefined {
    const { effects } = this.#statement(text);
    let widest: "schema" | "session" | undefined;
    for (const effect of effects) {
      if (effect === "schema" || effect === "session") {
        if (this.#unsettled !== "schema") this.#unsettled = effect;
      }
      if (widest !== "schema") widest = this.#unsettled ?? widest;
      // Among several statements, an earlier one may fail and leave the transaction open.
      if (effect === "end" && isSingle(text)) this.#unsettled = undefined;
    }
    if (!widest) return undefined;
    this.#answers.clear();
    if (widest === "session") return undefined;
    // Now, for the writes that would wait on its lock, and again for those that come after it.
    this.#shared.schemaVersion++;
    return () => void this.#shared.schemaVersion++;
  }

  /** The `FixedError` behind a statement that failed a check in the server, or else `error`. */
  explain<T>(error: T, text: string): T | FixedError {
    const refusal = fromServerError(error);
    if (!refusal || refusal.column) return refusal ?? error;
    // The server does not say which check failed, so a column is named only if it has them all.
    const checks = text.split(`'${MARKER}`).length - 1;
    const writes = this.#shared.statements.get(text)?.analysis?.writes ?? [];
    const column = writes.find((write) => write.serverChecks === checks)?.column.name;
    if (column === undefined) return refusal;
    return new FixedError(refusal.code, `${column}: ${refusal.message}`, { column, cause: error });
  }

  /** A column of a result, by the numbers in its description; a promise unless it is remembered. */
  column(
    tableOid: number,
    number: number,
  ): MaybePromise<(TableColumn & { readonly table: string | undefined }) | undefined> {
    return this.#lookUp(question("table", tableOid), ({ name, columns }) => {
      const column = columns.find((candidate) => candidate.number === number);
      return column && { ...column, table: name };
    });
  }

  /** A type, by its OID; a promise unless it is remembered. */
  type(oid: number): MaybePromise<SqlType | undefined> {
    return this.#lookUp(question("type", oid), ({ columns }) => columns[0]);
  }

  #lookUp<T>(key: string, pick: (answer: Answer) => T): MaybePromise<T> {
    const known = this.#recall(key);
    return known
      ? pick(known)
      : this.#ask([key]).then((answers) => pick(answers.get(key) as Answer));
  }

  #statement(text: string): Statement {
    let statement = this.#shared.statements.get(text);
    if (!statement) {
      statement = { effects: effectsOf(text), mayWrite: mayWrite(text) };
      this.#shared.statements.set(text, statement);
    }
    return statement;
  }

  #passes({ writes }: Analysis, values: readonly unknown[]): boolean {
    try {
      checkWrites(writes, values, this.#shared);
      return true;
    } catch {
      // A refusal must rest on the catalog as it is now, so it is made again from there.
      return false;
    }
  }

  async #checkAfresh(
    text: string,
    statement: Statement,
    values: readonly unknown[],
    onSteps: ((steps: Step[]) => void) | undefined,
  ): Promise<void> {
    const known = statement.analysis;
    const fresh = await this.#ask(known?.premises.map(([key]) => key) ?? []);
    if (known?.premises.every(([key, signature]) => fresh.get(key)?.signature === signature)) {
      return checkWrites(known.writes, values, this.#shared);
    }

    await loadParser();
    const parsed = parse(text);
    const steps = stepsOf(text, parsed);
    if (steps) return onSteps ? onSteps(steps) : refuseSteps();

    // Remembered answers serve for a statement that they let pass. Any other gets a second look.
    for (let trusting = true; ; ) {
      const used = new Map<string, Answer | undefined>();
      const catalog = catalogOf((key) => {
        if (!used.has(key))
          used.set(key, fresh.get(key) ?? (trusting ? this.#recall(key) : undefined));
        return used.get(key);
      });
      const { writes, unresolved } = findWrites(
        parsed.map(({ stmt }) => stmt),
        catalog,
      );
      const missing = [...used.keys()].filter((key) => !used.get(key));
      for (const [key, answer] of await this.#ask(missing)) fresh.set(key, answer);
      if (missing.length > 0) continue;

      const premises = [...used].map(([key, answer]) => [key, answer?.signature ?? ""] as const);
      const analysis = { writes, premises };
      // Postgres will refuse an unknown table or column, and either may exist the next time.
      statement.analysis = unresolved ? undefined : analysis;
      if (premises.every(([key]) => fresh.has(key)))
        return checkWrites(writes, values, this.#shared);
      if (!unresolved && this.#passes(analysis, values)) return;
      trusting = false;
    }
  }

  #recall(key: string): Answer | undefined {
    const entry = this.#answers.get(key);
    const current = entry?.schemaVersion === this.#shared.schemaVersion;
    return current && performance.now() < entry.expires ? entry.answer : undefined;
  }

  async #ask(keys: readonly string[]): Promise<Map<string, Answer>> {
    const { schemaVersion, maxAgeMillis } = this.#shared;
    const expires = performance.now() + maxAgeMillis;
    const answers = keys.length > 0 ? await ask(this.#run, keys) : [];
    return new Map(
      answers.map((answer, index) => {
        const key = keys[index] as string;
        this.#answers.set(key, { answer, expires, schemaVersion });
        return [key, answer];
      }),
    );
  }
}

type MaybePromise<T> = T | Promise<T>;

function refuseSteps(): never {
  throw new FixedError(
    "UNCHECKED_WRITE",
    "The text writes after a statement that may change the schema or search_path, so the write " +
      "cannot be checked beforehand. Send the statements one by one.",
  );
}
