import { FixedError } from "@pgfixed/core";

/** The most words, numbers and signs in one statement. 65,535 bound values take about 150,000. */
export const MAX_TOKENS = 2_000_000;

/** The most levels of nesting, counted through subqueries, `with` queries and views. */
export const MAX_DEPTH = 400;

/** The most characters that a rewrite may add to a statement. */
export const MAX_GROWTH = 32_000_000;

/** The refusal of a statement that is past a limit. */
export function pastLimit(what: string): FixedError {
  return new FixedError(
    "LIMIT_EXCEEDED",
    `The statement ${what}, so it was not checked or sent. Split it into several.`,
  );
}

export function tooDeep(): FixedError {
  return pastLimit(`is nested more than ${MAX_DEPTH} levels deep`);
}
