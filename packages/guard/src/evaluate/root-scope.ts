import type { Catalog } from "../catalog/catalog.ts";
import { MAX_DEPTH, MAX_TOKENS, pastLimit, tooDeep } from "../limits.ts";
import type { Upkeep } from "../rewrite/edit.ts";
import { evaluate } from "./expressions.ts";
import { constantFormula } from "./formula.ts";
import { relationOf } from "./queries.ts";
import type { Scope } from "./scope.ts";

// Only recursive queries inside one another, or views on views, are evaluated more than once.
const MAX_WORK = 4 * MAX_TOKENS;

/** The scope of a whole statement. `isDecimal` says whether the parameter at an index is a decimal. */
export function rootScope(
  text: string,
  catalog: Catalog,
  upkeep: Upkeep,
  isDecimal: (index: number) => boolean,
): Scope {
  let [depth, work] = [0, 0];
  const limited =
    <Node, Result>(rule: (node: Node, scope: Scope) => Result) =>
    (node: Node, scope: Scope): Result => {
      if (++depth > MAX_DEPTH) throw tooDeep();
      if (++work > MAX_WORK + text.length)
        throw pastLimit("has too many nested views or recursive queries");
      const result = rule(node, scope);
      depth--;
      return result;
    };
  return {
    catalog,
    text,
    upkeep,
    levels: [],
    cte: () => undefined,
    parameter: ({ index }, site) => ({
      kind: "untyped",
      formula: constantFormula({ source: { index }, site }),
    }),
    isDecimal({ kind, formula: { constant } }) {
      if (kind !== "untyped" || !constant) return false;
      return "index" in constant.source
        ? isDecimal(constant.source.index)
        : hasDecimals(constant.source.text);
    },
    evaluate: limited(evaluate),
    relation: limited(relationOf),
  };
}

/** Whether a text is a number that no integer type would take. */
export function hasDecimals(text: string): boolean {
  return /^\s*[-+]?(?:\d*\.\d*|[\d.]+e[-+]?\d+|\d{19,})\s*$/i.test(text);
}
