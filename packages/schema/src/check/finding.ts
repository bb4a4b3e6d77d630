import type { Survey } from "../survey.ts";

/**
 * What a statement would do. `instant` touches no row, `rewrite` touches each and changes none, and
 * `rounded` changes values by a rounding that it names. The others fail the check: `lossy` changes
 * or cannot hold a value, or ends a column's strictness, `refused` is rejected by Postgres, and
 * `unknown` could not be judged.
 *
 * ```ts
 * const verdict: Verdict = "lossy";
 * ```
 */
export type Verdict = "instant" | "rewrite" | "rounded" | "lossy" | "refused" | "unknown";

/**
 * A statement's effect on one column that holds amounts, or a statement that could not be judged.
 *
 * ```ts
 * declare const finding: Finding;
 * console.log(`${finding.file}:${finding.line} ${finding.verdict}: ${finding.reason}`);
 * ```
 */
export interface Finding {
  readonly file: string;
  readonly line: number;
  readonly verdict: Verdict;
  /** What a baseline knows it by. It follows from the migration's name, the statement and the column. */
  readonly id?: string | undefined;
  /** Whether it fails the check: by its verdict, unless it is only a warning, or has been accepted. */
  readonly fails: boolean;
  /** Set where it passes, though a step named in `reason` can go wrong past a value's 15th digit. */
  readonly warning?: boolean | undefined;
  readonly reason: string;
  readonly action?: "type" | "update" | "insert" | "drop" | undefined;
  readonly column?: string | undefined;
  readonly from?: string | undefined;
  readonly to?: string | undefined;
  /** The rows that a conversion would change, where they were counted. */
  readonly survey?: Survey | undefined;
  /** The values that a drop would discard, where they were counted. */
  readonly dropped?: number | undefined;
  /** A command that makes the same change safely. */
  readonly fix?: string | undefined;
}

/** The part of a finding that is decided by looking at the change. */
export type Judgement = Pick<Finding, "verdict" | "reason" | "warning" | "survey" | "dropped">;
