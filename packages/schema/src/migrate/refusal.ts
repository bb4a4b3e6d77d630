import { FixedError, type FixedErrorCode } from "@pgfixed/core";
import { type Problem, type Survey, surveyColumn } from "../survey.ts";
import { type Change, touchesNoRow } from "./request.ts";
import type { Session } from "./session.ts";

/**
 * One reason why a migration will not run.
 *
 * ```ts
 * declare const plan: MigrationPlan;
 * const reasons: readonly Refusal[] = plan.refusals;
 * ```
 */
export interface Refusal {
  readonly code: FixedErrorCode;
  readonly message: string;
}

/** A refusal that is about the schema, not about a value. */
export function obstacle(message: string): Refusal {
  return { code: "MIGRATION_REFUSED", message };
}

/** Throws all the refusals as one error, under the code of the first. */
export function refuseIfAny(column: string, refusals: readonly Refusal[]): void {
  if (!refusals[0]) return;
  const message = [...new Set(refusals.map((refusal) => refusal.message))].join("\n");
  throw new FixedError(refusals[0].code, message, { column });
}

/** What the change would do to the rows as they are now. */
export function surveyRows(session: Session, change: Change): Promise<Survey> {
  return surveyColumn(session, change.column, change.to, change);
}

/** The refusals that the rows call for, each with a few of them. */
export function unfitRows(survey: Survey, { column, to, rounding }: Change): Refusal[] {
  const problems: [Problem, FixedErrorCode, string, string][] = [
    ["invalid", "INVALID_DECIMAL", "text that is not a plain decimal", "Correct it, or set NULL."],
    ["overflows", "PRECISION_EXCEEDED", `a value too large for ${to.sql}`, "Allow more digits."],
    ["notFinite", "NOT_FINITE", "NaN or an infinity", "Correct it, or set NULL."],
  ];
  if (!rounding) {
    const fix = "Allow more decimals, or name a rounding mode, such as --rounding halfEven.";
    problems.push(["rounds", "SCALE_EXCEEDED", `a value that ${to.sql} would round`, fix]);
  }
  return problems
    .filter(([problem]) => survey[problem] > 0)
    .map(([problem, code, what, fix]) => {
      const count = survey[problem];
      const samples = survey.samples
        .filter((sample) => sample.problem === problem)
        .map(
          ({ key, value }) => `${problem === "invalid" ? JSON.stringify(value) : value} (${key})`,
        );
      const rows = count === 1 ? "1 row" : `${count.toLocaleString("en-US")} rows`;
      const shown = samples.join(", ") + (count > samples.length ? ", …" : "");
      return { code, message: `${column.label} has ${rows} with ${what}: ${shown}. ${fix}` };
    });
}

/** Throws if a row that was written after the plan does not fit. */
export async function refuseUnfitRows(session: Session, changes: readonly Change[]): Promise<void> {
  for (const change of changes) {
    refuseIfAny(change.column.label, unfitRows(await surveyRows(session, change), change));
  }
}

/** What the named rounding mode does to each column's rows as they are now. */
export async function surveyRounding(
  session: Session,
  changes: readonly Change[],
): Promise<Map<Change, Survey>> {
  const surveys = new Map<Change, Survey>();
  for (const change of changes) {
    if (change.rounding && !touchesNoRow(change))
      surveys.set(change, await surveyRows(session, change));
  }
  return surveys;
}
