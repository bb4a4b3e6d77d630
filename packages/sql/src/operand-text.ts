// A helper rounds once only if Postgres has not rounded its operand first. These read an operand that
// is plain text, as in pg and Prisma.
import { FixedError } from "@pgfixed/core";
import { abridge } from "@pgfixed/core/internal";
import { CHOOSING_CLAUSE, clauseOf, INEXACT_FUNCTION, NAMED_ROUNDING } from "./rounding-words.ts";

const QUOTED = /\be'(?:[^'\\]|\\.|'')*'|'[^']*'|"[^"]*"|(\$\w*\$).*?\1|--[^\n]*|\/\*.*?\*\//gis;
const FLOAT_TYPE = /^(float[48]?|real|double|money)$/;

function words(text: string): string[] {
  return (
    text
      .replace(QUOTED, " _ ")
      .toLowerCase()
      .match(/\w+|::|->|\S/g) ?? []
  );
}

/** Whether `text` has arithmetic, which a float operand would make inexact. */
export function computes(text: string): boolean {
  return words(text).some((word) => /^[-+*%]$/.test(word));
}

/** Throws if Postgres would round part of `text`, with no mode named, before `helper` sees it. */
export function refuseRounded(text: string, helper: string, column?: string): void {
  const found = roundingIn(words(text));
  if (found === undefined) return;
  throw new FixedError(
    helper === "exact" ? "UNCHECKED_WRITE" : "LOSSY_SOURCE",
    `Postgres rounds at "${found}" in ${abridge(text)}, before ${helper}() sees the value. ` +
      "Use divide(a, b, { scale }) for a quotient and avg(x, { scale }) for a mean, or put that " +
      "part in SQL's own round(…).",
    { column },
  );
}

function roundingIn(all: readonly string[]): string | undefined {
  let level = { caller: "", clause: "", harmless: false };
  const outer: (typeof level)[] = [];
  for (const [at, word] of all.entries()) {
    const [before = "", next = ""] = [all[at - 1], all[at + 1]];
    level.clause = clauseOf([before, word, next], level.clause);
    // In `within group (order by x)`, x is the value.
    const harmless =
      level.harmless || (CHOOSING_CLAUSE.test(level.clause) && level.caller !== "group");
    if (word === "(") {
      outer.push(level);
      level = { caller: before, clause: "", harmless: harmless || NAMED_ROUNDING.test(before) };
    } else if (word === ")") level = outer.pop() ?? level;
    if (harmless) continue;
    const isType = before === "::" || (before === "as" && level.caller === "cast");
    if (word === "/" || word === "^" || (isType && FLOAT_TYPE.test(word))) return word;
    if (next === "(" && (INEXACT_FUNCTION.test(word) || /^(numeric|decimal)$/.test(word)))
      return word;
  }
  return undefined;
}
