import { describe, fail } from "./error.ts";

/**
 * How to drop digits: the modes of `Intl.NumberFormat`, and `halfOdd`.
 *
 * ```ts
 * fixed("2.5").round("halfEven"); // 2
 * fixed("2.5").round("halfExpand"); // 3
 * ```
 */
export type RoundingMode =
  | "ceil"
  | "floor"
  | "expand"
  | "trunc"
  | "halfCeil"
  | "halfFloor"
  | "halfExpand"
  | "halfTrunc"
  | "halfEven"
  | "halfOdd";

/**
 * Whether an inexact quotient moves away from zero. `half` compares the dropped part with one
 * half (negative below it, zero on a tie), and `odd` describes the last digit kept.
 */
export function roundsAway(
  mode: RoundingMode,
  negative: boolean,
  half: number,
  odd: boolean,
): boolean {
  switch (mode) {
    case "halfEven":
      return half === 0 ? odd : half > 0;
    case "halfExpand":
      return half >= 0;
    case "trunc":
      return false;
    case "floor":
      return negative;
    case "ceil":
      return !negative;
    case "expand":
      return true;
    case "halfTrunc":
      return half > 0;
    case "halfOdd":
      return half === 0 ? !odd : half > 0;
    case "halfFloor":
      return half === 0 ? negative : half > 0;
    case "halfCeil":
      return half === 0 ? !negative : half > 0;
  }
  fail(
    "INVALID_ARGUMENT",
    `${describe(mode)} is not a rounding mode, such as "halfEven" or "halfExpand" (half up).`,
  );
}

// A program mostly keeps to one mode, so the last good one is not looked up again.
let lastGood: RoundingMode | undefined;

/** Refuses a misspelt mode, even on a call that happens to need no rounding. */
export function checkMode(mode: RoundingMode | undefined): void {
  if (mode === lastGood || mode === undefined) return;
  roundsAway(mode, false, 0, false);
  lastGood = mode;
}
