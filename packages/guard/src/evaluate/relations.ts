// Finding a column, by its name or by its place.
import { choice } from "./choice.ts";
import { ANY_DIGITS, scaled } from "./formula.ts";
import type { Column, Gap, Reach, Relation, Scope } from "./scope.ts";
import { derived, isNumber, memoized, UNKNOWN, type Value } from "./value.ts";

export const UNKNOWN_RELATION: Relation = { columns: [{ any: () => UNKNOWN }] };

export function column(name: string, work: () => Value): Column {
  return { name, value: memoized(work) };
}

export function isGap(item: Column | Gap): item is Gap {
  return "any" in item;
}

export function reachOf(relation: Relation): Reach {
  return { all: relation, named: [relation] };
}

export function sideBySide(relations: readonly Relation[]): Relation {
  return { columns: relations.flatMap((relation) => relation.columns) };
}

/** The scope inside a query that selects from `sources`. */
export function within(scope: Scope, sources: readonly Reach[]): Scope {
  const all = sideBySide(sources.map((source) => source.all));
  const named = sources.flatMap((source) => source.named);
  return { ...scope, levels: [{ all, named }, ...scope.levels] };
}

/** How many columns a relation has, if that is known. */
export function widthOf({ columns }: Relation): number | undefined {
  return columns.some(isGap) ? undefined : columns.length;
}

export function columnAt({ columns }: Relation, index: number): Value {
  const gap = columns.findIndex(isGap);
  if (gap < 0 || index < gap) return (columns[index] as Column | undefined)?.value() ?? UNKNOWN;
  return anyOf(columns.slice(gap));
}

/** A value that may be any of these columns, and so has to answer for the steps of each. */
export function anyOf(columns: readonly (Column | Gap)[]): Value {
  const values = columns.map((item) => (isGap(item) ? item.any() : item.value()));
  const numbers = values.filter((value) => isNumber(value) || value.kind === "unknown");
  return { ...derived("unknown", scaled(ANY_DIGITS), numbers), array: undefined };
}

/** A relation whose first columns are given new names. */
export function renamed(relation: Relation, names: readonly string[] = []): Relation {
  const gap = relation.columns.findIndex(isGap);
  if (gap < 0 || gap >= names.length) {
    return {
      columns: relation.columns.map((item, i) => (names[i] ? { ...item, name: names[i] } : item)),
    };
  }
  const listed = names.map((name, index) => column(name, () => columnAt(relation, index)));
  return { columns: [...listed, { any: memoized(() => anyOf(relation.columns.slice(gap))) }] };
}

/** The column of that name; `undefined` if the relation is certain to have none. */
export function columnNamed({ columns }: Relation, name: string, scope: Scope): Value | undefined {
  const found = columns.flatMap((item) => {
    if (isGap(item)) return item.find?.(name) ?? [];
    return item.name === name ? [item.value()] : [];
  });
  if (found.length > 0) return choice("either", found, scope);
  const gaps = columns.filter(isGap);
  return gaps.length > 0 ? anyOf(gaps) : undefined;
}

/** The relations that the `a.b` of `a.b.column` may stand for. */
export function relationsNamed(qualifier: readonly string[], { levels }: Scope): Relation[] {
  const found = levels.map(({ named }) => named.filter(({ name }) => name === qualifier.at(-1)));
  // A schema can reach past a nearer table of the same name.
  return qualifier.length > 1 ? found.flat() : (found.find((level) => level.length > 0) ?? []);
}

/** The value of a column reference. */
export function resolve(path: readonly string[], scope: Scope): Value {
  const name = path.at(-1) as string;
  if (path.length > 1) {
    return (
      columnNamed(sideBySide(relationsNamed(path.slice(0, -1), scope)), name, scope) ?? UNKNOWN
    );
  }
  for (const { all } of scope.levels) {
    const value = columnNamed(all, name, scope);
    if (value) return value;
  }
  // It may be a whole row, whose fields are read later.
  const rows = relationsNamed(path, scope);
  return rows.length > 0 ? { ...anyOf(sideBySide(rows).columns), printed: true } : UNKNOWN;
}
