// Which words of SQL round, for the adapters that read a template without Postgres's parser.

/** Functions with which the caller names a rounding. */
export const NAMED_ROUNDING: RegExp = /^(round|trunc|floor|ceil|ceiling)$/;

/** Functions that stop at as many digits as Postgres sees fit. */
export const INEXACT_FUNCTION: RegExp =
  /^(avg|sqrt|cbrt|pow|power|exp|ln|log|log10|stddev\w*|var_\w+|variance)$/;

/** The first word of each floating-point type. */
export const FLOAT_TYPE: RegExp = /^(real|float[48]?|double)\b/;

/** Clauses that only choose among values, so that what rounds in them changes none. */
export const CHOOSING_CLAUSE: RegExp = /^(where|having|on|when|order|group|partition|limit)$/;

const GIVING_CLAUSE =
  /^(select|values|table|union|intersect|except|from|join|then|else|set|returning)$/;

/** The keyword of the clause that `word` is in, given that of the word before it. */
export function clauseOf([before, word = "", next]: readonly string[], clause: string): string {
  if (word === "," && clause === "on") return "from";
  if (GIVING_CLAUSE.test(word)) return word;
  // A name may be a keyword, and `distinct on` is part of the select list.
  if (/^(\.|as|distinct)$/.test(before ?? "")) return clause;
  if (/^(order|group|partition)$/.test(word) && next !== "by") return clause;
  return CHOOSING_CLAUSE.test(word) ? word : clause;
}
