import { FixedError } from "@pgfixed/core";
import { fromServerError } from "@pgfixed/sql";
import { redactChecks } from "@pgfixed/sql/internal";
import { type Change, piecesOf, textOf } from "./rewrite/render.ts";
import type { Span } from "./syntax/nodes.ts";

/** Leave to send a statement. */
export interface Verdict {
  /** The text as it was given, or rewritten. It may differ between two sets of parameters. */
  readonly text: string;
  /** What the rewrite changed, for an adapter that has to put it back into a tree. */
  readonly changes: readonly Change[];
  /** The columns, as `table.column`, whose values only the server can check. */
  readonly unproved: readonly string[];
  /** The `position` of a server's error in `text`, as one in the text that was given. */
  position(inSent: number): number;
  /** The `FixedError` behind a server's error, if one of our checks raised it. */
  explain(error: unknown): FixedError | undefined;
}

/** `checked` is the column to name in the failure of a helper's check, which may not know one. */
export function verdictOf(
  given: string,
  all: readonly Change[],
  unproved: readonly string[],
  { redact, checked }: { readonly redact: boolean; readonly checked: string | undefined },
): Verdict {
  const hide = (text: string): string => (redact ? redactChecks(text) : text);
  const changes = all.map((change) => ({
    ...change,
    pieces: change.pieces.map((piece) => (typeof piece === "string" ? hide(piece) : piece)),
  }));
  const pieces = piecesOf(given, changes);
  return {
    text: hide(changes.length > 0 ? textOf(given, pieces) : given),
    changes,
    unproved,
    position: (inSent) => positionIn(given, pieces, inSent),
    explain(error) {
      const refusal = fromServerError(error);
      if (!refusal || refusal.column || checked === undefined) return refusal;
      return new FixedError(refusal.code, `${checked}: ${refusal.message}`, {
        column: checked,
        cause: error,
      });
    },
  };
}

// Postgres counts characters from 1, where JavaScript counts UTF-16 units from 0. A place in text
// that the rewrite added stands for the start of what it wraps.
function positionIn(given: string, pieces: readonly (string | Span)[], inSent: number): number {
  const count = (text: string): number => Array.from(text).length;
  let left = inSent - 1;
  for (const piece of pieces) {
    if (typeof piece === "string") {
      left = Math.max(0, left - count(piece));
      continue;
    }
    const length = count(given.slice(piece.start, piece.end));
    if (left < length) return count(given.slice(0, piece.start)) + left + 1;
    left -= length;
  }
  return count(given) + 1;
}
