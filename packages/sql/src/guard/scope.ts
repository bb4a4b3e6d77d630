import type { Catalog } from "./catalog.ts";
import { choice, UNKNOWN, type Value } from "./value.ts";

/** A column that a query can refer to. Its value is worked out only if a write depends on it. */
export interface Output {
  /** `undefined` where Postgres makes up a name. */
  readonly name: string | undefined;
  readonly value: () => Value;
}

/** The columns of a table, a subquery or a join. */
export interface Relation {
  readonly name?: string | undefined;
  readonly columns: readonly Output[];
  /** Where there are further columns, in unknown places: what is known of each. */
  readonly others?: Value | undefined;
}

/** What a `from` clause brings into reach: `all` by bare column names, `named` by qualified ones. */
export interface Source {
  readonly all: Relation;
  readonly named: readonly Relation[];
}

/** What the names in an expression can refer to. */
export interface Scope {
  readonly catalog: Catalog;
  /** The `from` clauses around the expression, innermost first. */
  readonly sources: readonly Source[];
  readonly ctes: ReadonlyMap<string, () => Relation>;
  parameter(index: number): Value;
}

export const UNKNOWN_RELATION: Relation = { columns: [], others: UNKNOWN };

export function output(name: string | undefined, work: () => Value): Output {
  let value: Value | undefined;
  return { name, value: () => (value ??= work()) };
}

export function sourceOf(relation: Relation): Source {
  return { all: relation, named: [relation] };
}

export function sideBySide(relations: readonly Relation[]): Relation {
  const others = relations.flatMap((relation) => relation.others ?? []);
  const columns = relations.flatMap((relation) => relation.columns);
  return { columns, others: others.length > 0 ? choice(others) : undefined };
}

/** The scope inside a query that selects from `sources`. */
export function within(scope: Scope, sources: readonly Source[]): Scope {
  const all = sideBySide(sources.map((source) => source.all));
  const named = sources.flatMap((source) => source.named);
  return { ...scope, sources: [{ all, named }, ...scope.sources] };
}

export function columnAt({ columns, others }: Relation, index: number): Value {
  if (others) return choice([others, ...columns.map((column) => column.value())]);
  return columns[index]?.value() ?? UNKNOWN;
}

/** The column of that name; `undefined` if the relation is certain to have none. */
export function columnNamed({ columns, others }: Relation, name: string): Value | undefined {
  const found = columns.filter((column) => column.name === name);
  if (found.length > 0) return choice(found.map((column) => column.value()));
  return others ?? (columns.some((column) => column.name === undefined) ? UNKNOWN : undefined);
}

/** The relations that the `a.b` of `a.b.column` may stand for. */
export function relationsNamed(qualifier: readonly string[], { sources }: Scope): Relation[] {
  const levels = sources.map(({ named }) => named.filter(({ name }) => name === qualifier.at(-1)));
  // A schema can reach past a nearer table of the same name.
  return qualifier.length > 1 ? levels.flat() : (levels.find((level) => level.length > 0) ?? []);
}

/** The value of a column reference. */
export function resolve(path: readonly string[], scope: Scope): Value {
  const name = path.at(-1) as string;
  if (path.length > 1) {
    return columnNamed(sideBySide(relationsNamed(path.slice(0, -1), scope)), name) ?? UNKNOWN;
  }
  for (const { all } of scope.sources) {
    const value = columnNamed(all, name);
    if (value) return value;
  }
  return UNKNOWN;
}
