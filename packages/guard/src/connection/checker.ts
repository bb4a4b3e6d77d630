// Has one statement judged, and applies `enforce` and `redact` to the outcome.
import { FixedError } from "@pgfixed/core";
import { fromServerError } from "@pgfixed/sql";
import type { Verdict } from "../analysis.ts";
import type { Cleared } from "./driver.ts";
import { freshPlan, type KnownText, type Plan, rememberedPlan, variantOf } from "./known-text.ts";
import type { GuardSettings } from "./options.ts";
import { report, reportUnproved } from "./refusals.ts";
import type { RememberedAnswers } from "./remembered-answers.ts";
import { movePosition, PARSE_ONLY, wasInterrupted, wasParsed } from "./server-errors.ts";

/** A statement that may be sent, with what it takes to read the server's error. */
export interface Clearance extends Cleared {
  readonly known: KnownText;
  readonly verdict: Pick<Verdict, "explain" | "position"> | undefined;
}

/** A driver's error during a look-up, as against a fault of the check itself. */
export class LookUpFailure extends Error {}

/** Checks the statements of one connection. */
export class Checker {
  readonly #settings: GuardSettings;
  readonly #answers: RememberedAnswers;

  constructor(settings: GuardSettings, answers: RememberedAnswers) {
    this.#settings = settings;
    this.#answers = answers;
  }

  /** Clears a statement on what is remembered. `undefined` where it takes `checkAfresh`. */
  checkNow(known: KnownText, values: readonly unknown[]): Clearance | undefined {
    if (!known.mayWrite) return unchanged(known, values);
    let plan: Plan | undefined;
    try {
      plan = rememberedPlan(known, this.#answers);
      return plan && this.#judge(known, plan, values);
    } catch (error) {
      // A refusal must rest on the catalog as it is now. A report is not worth the round trip.
      return plan && !this.#settings.enforce ? this.refuse(error, known, values) : undefined;
    }
  }

  /** Clears a statement by the catalog as it is now, or rejects. */
  async checkAfresh(known: KnownText, values: readonly unknown[]): Promise<Clearance> {
    try {
      return this.#judge(known, await freshPlan(known, this.#answers), values);
    } catch (error) {
      return this.refuse(error, known, values);
    }
  }

  /** Throws what the program should see for a failed check, unless the statement can go anyway. */
  refuse(error: unknown, known: KnownText, values: readonly unknown[]): Clearance {
    const settings = this.#settings;
    if (error instanceof LookUpFailure) {
      // The write would have met the same lock or timeout.
      if (settings.enforce || wasInterrupted(error.cause)) throw error.cause;
      return unchanged(known, values);
    }
    const refusal = error instanceof FixedError ? error : unchecked(error);
    // libpg-query marks a syntax error in this way.
    const isBadSyntax = "sqlDetails" in Object(refusal.cause);
    if (!settings.enforce) {
      // The server is about to report that itself.
      if (!isBadSyntax) report(settings, refusal, known.text, "wouldRefuse");
      return unchanged(known, values);
    }
    if (isBadSyntax) return parseOnly(known, values, refusal);
    throw report(settings, refusal, known.text, "refused");
  }

  /** The error to give the program for one that the server or the driver raised. */
  explain(error: unknown, { known, verdict }: Clearance): unknown {
    // A second guard, under this one, has had its say.
    if (error instanceof FixedError) return error;
    if (verdict) movePosition(error, (position) => verdict.position(position));
    const refusal = verdict ? verdict.explain(error) : fromServerError(error);
    return refusal ? report(this.#settings, refusal, known.text, "refused") : error;
  }

  #judge(known: KnownText, plan: Plan, values: readonly unknown[]): Clearance {
    const verdict = plan.analysis.judge(values, this.#settings);
    if (!this.#settings.enforce) {
      reportUnproved(this.#settings, verdict.unproved, known.text);
      return unchanged(known, values);
    }
    return { text: verdict.text, values, variant: variantOf(plan, verdict.text), known, verdict };
  }
}

/** Leave to send a statement just as it was given. */
export function unchanged(known: KnownText, values: readonly unknown[]): Clearance {
  return { text: known.unjudged, values, variant: "", known, verdict: undefined };
}

/**
 * A syntax error should be the server's own. But a newer server may accept what the parser here
 * does not, so the server is only let parse the text.
 */
function parseOnly(known: KnownText, values: readonly unknown[], refusal: FixedError): Clearance {
  const verdict: Clearance["verdict"] = {
    explain: (error) => (wasParsed(error) ? refusal : undefined),
    position: (position) => position - PARSE_ONLY.length,
  };
  const inert = { ...known, effects: [] };
  return { text: PARSE_ONLY + known.text, values, variant: undefined, known: inert, verdict };
}

function unchecked(cause: unknown): FixedError {
  const reason = (cause as Error | undefined)?.message ?? cause;
  const message = `The statement may write, but could not be checked, so it was not sent: ${reason}`;
  return new FixedError("UNCHECKED_WRITE", message, { cause });
}
