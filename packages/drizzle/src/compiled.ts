// What the dialect learns while it compiles a statement, kept for the session that sends it.
import type { FixedError } from "@pgfixed/core";
import type { Guard, Statement } from "@pgfixed/guard";
import type { Analysis, Verdict } from "@pgfixed/guard/internal";
import { fillPlaceholders } from "drizzle-orm";
import { recording } from "./recording.ts";

/** A statement as Drizzle hands it from its dialect to its session. */
export interface Query {
  readonly sql: string;
  readonly params: unknown[];
}

/** The guard's side of a `Query`. */
export interface Compiled {
  /** The text as Drizzle printed it. */
  readonly text: string;
  /** The parameters, with each `Fixed` still a `Fixed`. */
  readonly values: unknown[];
  readonly hasPlaceholders: boolean;
  /** Whether the declarations cover every write, so that the live catalog has nothing to add. */
  readonly checked: boolean;
  /** What was refused while the statement was printed. */
  readonly refusals: readonly FixedError[];
  /** Set where a builder computes a value, and the declarations are to judge it. */
  readonly analysis?: Analysis | undefined;
  /** The query that Drizzle's own session can be given, even if it has been refused. */
  readonly readable: Query;
}

/** A statement for one execution, with the engine's verdict on what its builder computes. */
export interface Execution extends Statement {
  readonly verdict?: Verdict | undefined;
}

const COMPILED = Symbol.for("pgfixed.drizzle.compiled");

/** `query`, carrying what `compiledOf` gives back. */
export function withCompiled(query: Query, compiled: Compiled): Query {
  return Object.defineProperty(query, COMPILED, { value: compiled });
}

/**
 * A refused statement. Its session raises the refusal in the statement's turn, so that a `commit`
 * queued behind it keeps nothing. Anything else that asks for its text gets the refusal at once.
 */
export function refusedQuery(compiled: Compiled, refusal: unknown): Query {
  const refuse = (): never => {
    throw refusal;
  };
  const field = { enumerable: true, get: refuse };
  const query = Object.defineProperties({} as Query, { sql: field, params: field });
  return withCompiled(query, compiled);
}

/** What is known of `query`. One that did not come from a guarded dialect counts as hand-written. */
export function compiledOf(query: Query): Compiled {
  return (
    (query as { [COMPILED]?: Compiled })[COMPILED] ?? {
      text: query.sql,
      values: query.params,
      hasPlaceholders: true,
      checked: false,
      refusals: [],
      readable: query,
    }
  );
}

/** Fills in and judges a statement. It reports each refusal, and throws unless this is a trial. */
export function executionOf(
  compiled: Compiled,
  placeholders: Record<string, unknown> | undefined,
  guard: Guard,
): Execution {
  const { text, checked, analysis } = compiled;
  let { values, refusals } = compiled;
  if (compiled.hasPlaceholders) {
    const filled = recording("writes", () => fillPlaceholders(values, placeholders ?? {}));
    refusals = [...refusals, ...filled.refusals];
    values = filled.result;
  }
  for (const refusal of refusals) guard.refuse(refusal, text);
  // In a trial the connection reports on a statement that is partly hand-written.
  if (!analysis || !(checked || guard.settings.enforce)) return { text, values, checked };
  try {
    const verdict = analysis.judge(values, guard.settings);
    if (guard.settings.enforce) return { text: verdict.text, values, checked, verdict };
    guard.unproved(verdict.unproved, text);
  } catch (error) {
    const { column } = error as FixedError;
    if (!refusals.some((refusal) => refusal.column === column)) guard.refuse(error, text);
  }
  return { text, values, checked };
}
