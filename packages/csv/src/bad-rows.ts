import { FixedError, type FixedErrorCode } from "@pgfixed/core";

/**
 * What is wrong with one cell, or with a whole row.
 *
 * ```ts
 * declare const problem: Problem;
 * console.log(`line ${problem.line}: ${problem.cause}`);
 * ```
 */
export interface Problem {
  /** The line of the file on which the row starts, from 1. */
  readonly line: number;
  readonly column: string | undefined;
  readonly text: string;
  readonly code: FixedErrorCode;
  readonly cause: string;
}

/** How many bad rows a report spells out. */
export const MAX_REPORTED = 20;

/**
 * The error for a file with bad rows. Its `code` and `column` are those of the first problem.
 *
 * ```ts
 * declare const error: unknown;
 * if (error instanceof BadRowsError) console.table(error.problems);
 * ```
 */
export class BadRowsError extends FixedError {
  /** The problems of the first 20 bad rows. */
  readonly problems: readonly Problem[];
  /** The count of all bad rows. Postgres stops at the first that it refuses, so then it is 1. */
  readonly badRows: number;

  constructor(problems: readonly Problem[], badRows: number, options: ErrorOptions = {}) {
    const lines = problems.map(({ line, column, text, cause }) => {
      const place = column === undefined ? `line ${line}` : `line ${line}, ${column}`;
      return `\n  ${place}, ${JSON.stringify(text)}: ${cause}`;
    });
    const summary = `The file has ${badRows} bad row${badRows === 1 ? "" : "s"}.`;
    const [first] = problems;
    super(first?.code ?? "INVALID_CSV", summary + lines.join(""), {
      ...options,
      column: first?.column,
    });
    this.problems = problems;
    this.badRows = badRows;
  }
}
