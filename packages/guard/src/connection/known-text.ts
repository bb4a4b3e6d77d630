// What is kept about each text of SQL, and how its writes are analysed against a live catalog.
import { redactChecks } from "@pgfixed/sql/internal";
import { type Analysis, analyse } from "../analysis.ts";
import { type Answer, catalogOf, LOSSY_TYPES } from "../catalog/look-up.ts";
import { readAnyScript, readScript, type Script } from "../syntax/script.ts";
import { BoundedCache } from "./bounded-cache.ts";
import type { RememberedAnswers } from "./remembered-answers.ts";
import { type Effect, effectsOf, mayWrite } from "./screening.ts";
import { type Part, partsOf } from "./script-parts.ts";

/** A text that a guard has met. Its connections share this. */
export interface KnownText {
  readonly text: string;
  /** What to send where no write needs judging. Under `redact`, a helper's checks quote no value. */
  readonly unjudged: string;
  readonly effects: readonly Effect[];
  readonly mayWrite: boolean;
  script?: Script | undefined;
  /** Set for a script that can only be checked part by part. */
  parts?: readonly Part[] | undefined;
  plan?: Plan | undefined;
}

/** An analysis, which holds for any connection that is given the same answers. */
export interface Plan {
  readonly analysis: Analysis;
  readonly premises: readonly (readonly [question: string, answer: Answer])[];
  /** The `variant` of each text that the analysis has given. */
  readonly variants: BoundedCache<string>;
  /** Whether a parameter may be taken for a float or for `money`, as a column of the text is. */
  readonly hasFloats: boolean;
}

const MAX_TEXTS = 2000;
const MAX_CHARACTERS = 2_000_000;

/** The texts that a guard has met lately. */
export class KnownTexts {
  readonly #cache = new BoundedCache<KnownText>(MAX_TEXTS, MAX_CHARACTERS);
  readonly #redact: boolean;

  constructor(redact: boolean) {
    this.#redact = redact;
  }

  get(given: string): KnownText {
    const known = this.#cache.get(given);
    if (known) return known;
    // A slice keeps alive the whole string that it was cut from. This one is cut from a copy.
    const text = given.length > MAX_CHARACTERS ? given : ` ${given}`.slice(1);
    const unjudged = this.#redact ? redactChecks(text) : text;
    const made = { text, unjudged, effects: effectsOf(text), mayWrite: mayWrite(text) };
    this.#cache.set(text, made);
    return made;
  }
}

/** Parses a text, once. */
export async function read(known: KnownText): Promise<Script> {
  if (known.script) return known.script;
  const script = readScript(known.text) ?? (await readAnyScript(known.text));
  known.parts = partsOf(script);
  known.script = script;
  return script;
}

/** The plan of a text, if remembered answers are enough to make it or to show that it holds. */
export function rememberedPlan(known: KnownText, answers: RememberedAnswers): Plan | undefined {
  const now = performance.now();
  const recall = (question: string) => answers.recall(question, now);
  if (known.plan && holds(known.plan, recall)) return known.plan;
  if (!known.script) {
    const script = readScript(known.text);
    known.parts = script && partsOf(script);
    known.script = script;
  }
  if (!known.script || known.parts) return undefined;
  const plan = planFrom(known, known.script, recall);
  return Array.isArray(plan) || plan.analysis.unresolved ? undefined : plan;
}

/** The plan of a text by the catalog as it is now. */
export async function freshPlan(known: KnownText, answers: RememberedAnswers): Promise<Plan> {
  const script = await read(known);
  const earlier = known.plan;
  const fresh = await answers.ask(earlier?.premises.map(([question]) => question) ?? []);
  const recall = (question: string) => fresh.get(question);
  if (earlier && holds(earlier, recall)) return earlier;
  // An answer can raise further questions, as a view's does about its tables.
  for (;;) {
    const plan = planFrom(known, script, recall);
    if (!Array.isArray(plan)) return plan;
    for (const [question, answer] of await answers.ask(plan)) fresh.set(question, answer);
  }
}

type Recall = (question: string) => Answer | undefined;

function holds({ premises }: Plan, recall: Recall): boolean {
  for (const [question, answer] of premises) {
    if (recall(question)?.signature !== answer.signature) return false;
  }
  return true;
}

/** A plan, or the questions that must be answered first. */
function planFrom(known: KnownText, script: Script, recall: Recall): Plan | string[] {
  const used = new Map<string, Answer>();
  const missing = new Set<string>();
  const catalog = catalogOf((question) => {
    const answer = recall(question);
    if (answer) used.set(question, answer);
    else missing.add(question);
    return answer;
  });
  let analysis: Analysis;
  try {
    analysis = analyse(script, catalog);
  } catch (error) {
    if (missing.size === 0) throw error;
    return [...missing];
  }
  if (missing.size > 0) return [...missing];
  const variants = new BoundedCache<string>(8, MAX_CHARACTERS);
  const hasFloats = mentionsFloats(known.text, [...used.values()]);
  const plan = { analysis, premises: [...used], variants, hasFloats };
  // Postgres will refuse an unknown table or column, and either may exist the next time.
  known.plan = analysis.unresolved ? undefined : plan;
  return plan;
}

const NO_COLUMN_LIST = /\binsert\s+(?:into\s[^(]*?)?(?:\(\s*)?\b(?:values|select|with)\b/i;

function mentionsFloats(text: string, answers: readonly Answer[]): boolean {
  const floats = answers
    .flatMap(({ name, columns }) => (name === undefined ? [] : columns))
    .filter(({ base }) => LOSSY_TYPES.includes(base));
  if (floats.length === 0 || !/\$\d/.test(text)) return false;
  const lower = text.toLowerCase();
  return NO_COLUMN_LIST.test(text) || floats.some(({ name }) => lower.includes(name.toLowerCase()));
}

/**
 * Names a text and the answers that it rests on, for a driver's prepared statements. One that has
 * a float for a parameter is never kept: if another client made the column NUMERIC, it would go on
 * passing each amount through the float until the change was noticed.
 */
export function variantOf(plan: Plan, text: string): string | undefined {
  if (plan.hasFloats) return undefined;
  let variant = plan.variants.get(text);
  if (variant === undefined) {
    variant = hash(text + plan.premises.map(([, { signature }]) => signature).join());
    plan.variants.set(text, variant);
  }
  return variant;
}

/** 53 bits, from two rounds of FNV-1a with different primes. */
export function hash(text: string): string {
  let low = 0x811c9dc5;
  let high = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) {
    low = Math.imul(low ^ text.charCodeAt(i), 0x01000193);
    high = Math.imul(high ^ text.charCodeAt(i), 0x5bd1e995);
  }
  return ((high >>> 11) * 2 ** 32 + (low >>> 0)).toString(36);
}
