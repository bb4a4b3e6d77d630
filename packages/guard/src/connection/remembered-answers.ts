import { type Answer, ask, type CatalogQuery } from "../catalog/look-up.ts";
import { BoundedCache } from "./bounded-cache.ts";
import type { Effect } from "./screening.ts";

/** Counts the schema changes made through any connection of one guard. */
export interface SchemaClock {
  readonly maxAgeMillis: number;
  version: number;
}

interface Entry {
  readonly answer: Answer;
  readonly expires: number;
  readonly version: number;
}

const MAX_ANSWERS = 1000;
const newEntries = () => new BoundedCache<Entry>(MAX_ANSWERS, Number.POSITIVE_INFINITY);

/**
 * What the catalog has told one connection, kept until a statement may have changed it. A name means
 * what the connection's `search_path` and open transaction make it mean, so each has its own.
 */
export class RememberedAnswers {
  readonly #clock: SchemaClock;
  readonly #run: CatalogQuery;
  readonly #pooled: boolean;
  /** For a transaction, the answers of its pool, which serve until it changes something. */
  readonly #pool: RememberedAnswers | undefined;
  #entries: BoundedCache<Entry> | undefined;
  /** Set once a pool's server connections may differ in `search_path`. Nothing is then kept. */
  #diverged = false;
  /** The changes that the end of the transaction may yet publish or undo. */
  #unsettled: Effect[] = [];

  constructor(clock: SchemaClock, run: CatalogQuery, pooled: boolean, pool?: RememberedAnswers) {
    this.#clock = clock;
    this.#run = run;
    this.#pooled = pooled;
    this.#pool = pool;
    this.#entries = pool && !pool.#diverged ? undefined : newEntries();
  }

  recall(question: string, now: number = performance.now()): Answer | undefined {
    const entry = this.#current()?.get(question);
    return entry?.version === this.#clock.version && now < entry.expires ? entry.answer : undefined;
  }

  /** Asks the catalog, whatever is remembered. */
  async ask(questions: readonly string[]): Promise<Map<string, Answer>> {
    const found = new Map<string, Answer>();
    if (questions.length === 0) return found;
    // Taken first, so that a change made during the look-up outdates what it brings.
    const { version, maxAgeMillis } = this.#clock;
    const entries = this.#current();
    const expires = performance.now() + maxAgeMillis;
    (await ask(this.#run, questions)).forEach((answer, index) => {
      const question = questions[index] as string;
      if (!answer.provisional) entries?.set(question, { answer, expires, version });
      found.set(question, answer);
    });
    return found;
  }

  /** Follows a text as it is sent. Call what this returns, if anything, once the text has ended. */
  follow(effects: readonly Effect[]): (() => void) | undefined {
    if (this.#unsettled.length === 0 && !effects.some(isChange)) return undefined;
    const changes = effects.filter(isChange);
    if (changes.length > 0) this.#unsettled = [...new Set([...this.#unsettled, ...changes])];
    const unsettled = this.#unsettled;
    if (effects.every((effect) => effect === "begin")) return undefined;
    // Among several statements, an earlier one may fail and leave the transaction open.
    if (effects.length === 1 && effects[0] === "end") this.#unsettled = [];
    // Now, for the writes that would wait on its locks, and again for those that come after it.
    this.#forget(unsettled);
    return () => this.#forget(unsettled);
  }

  #forget(changes: readonly Effect[]): void {
    if (changes.includes("schema")) this.#clock.version++;
    this.#diverged ||= this.#pooled && changes.includes("setting");
    this.#entries = this.#diverged ? undefined : newEntries();
    const outer = this.#pool;
    if (!outer) return;
    // What a savepoint changes is published with the transaction around it.
    if (outer.#pool) outer.#unsettled = [...new Set([...outer.#unsettled, ...changes])];
    outer.#forget(changes);
  }

  #current(): BoundedCache<Entry> | undefined {
    return this.#entries ?? (this.#pool ? this.#pool.#current() : undefined);
  }
}

function isChange(effect: Effect): boolean {
  return effect === "schema" || effect === "setting" || effect === "local";
}
