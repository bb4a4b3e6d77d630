// A recursive `with` query. Each round may add decimals, so the scale of its columns is found by
// assuming one for the round before, until a round keeps to it.
import { descendants, type QueryOf } from "../syntax/nodes.ts";
import { ANY_DIGITS, NO_DIGITS, scaled } from "./formula.ts";
import { column, columnAt, isGap, renamed, UNKNOWN_RELATION } from "./relations.ts";
import type { Relation, Scope } from "./scope.ts";
import type { Steps } from "./steps.ts";
import type { Value } from "./value.ts";

/** After so many rounds, a scale that still grows is taken to grow for ever. */
const ROUNDS = 3;

/** What is assumed of a column in the round before. */
interface Assumption {
  readonly kind: Value["kind"];
  readonly scale: number;
  readonly quotient: boolean;
  readonly approximate: string | undefined;
}

export function recursiveRelation(
  name: string,
  query: QueryOf<"union">,
  names: readonly string[],
  outer: Scope,
): Relation {
  const under = (before: Relation): Scope => ({
    ...outer,
    cte: (wanted) => (wanted === name ? before : outer.cte(wanted)),
  });
  const round = (before: Relation): Relation =>
    renamed(outer.relation(query, under(before)), names);
  const blind = round(UNKNOWN_RELATION);
  const recurs = [...descendants(query)].some(
    (node) => node.kind === "table" && node.name.name === name,
  );
  if (!recurs || blind.columns.some(isGap)) return blind;

  const seed = outer.relation({ ...query, arms: query.arms.slice(0, -1) }, under(UNKNOWN_RELATION));
  const first = blind.columns.map((_, index) => columnAt(seed, index));
  let assumed = first.map((value) => assumption(value, undefined, false));
  for (let count = 1; ; count++) {
    // The steps of a round lead back to themselves, so these lists are filled afterwards.
    const loops = assumed.map(() => ({
      steps: [] as (Steps | undefined)[],
      widening: [] as (Steps | undefined)[],
    }));
    const columns = blind.columns.map((item, index) => {
      const { kind, scale, quotient, approximate } = assumed[index] as Assumption;
      const { steps, widening } = loops[index] as (typeof loops)[number];
      return column(isGap(item) ? "" : item.name, () => ({
        kind,
        array: first[index]?.array,
        formula: scaled(scale),
        approximate,
        steps: { before: steps },
        quotient: quotient
          ? { widening: { before: widening }, plain: false, safeScale: NO_DIGITS }
          : undefined,
      }));
    });
    const result = round({ columns });
    const values = columns.map((_, index) => columnAt(result, index));
    const next = values.map((value, index) => assumption(value, assumed[index], count > ROUNDS));
    if (JSON.stringify(next) === JSON.stringify(assumed)) {
      for (const [index, value] of values.entries()) {
        loops[index]?.steps.push(value.steps);
        loops[index]?.widening.push(value.quotient?.widening);
      }
      return result;
    }
    assumed = next;
  }
}

/** What to assume next, given a round's value. It only ever weakens, so the search ends. */
function assumption(value: Value, before: Assumption | undefined, late: boolean): Assumption {
  const found = Math.max(value.formula.known ?? ANY_DIGITS, before?.scale ?? NO_DIGITS);
  return {
    kind: before?.kind ?? value.kind,
    scale: late && found !== before?.scale ? ANY_DIGITS : found,
    quotient: before?.quotient || value.quotient !== undefined,
    approximate: before?.approximate ?? value.approximate,
  };
}
