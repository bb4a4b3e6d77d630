import type { Blueprint } from "./blueprint.ts";
import type { Constraint } from "./constraints.ts";
import type { Index } from "./indexes.ts";
import type { Session } from "./session.ts";
import { replaceColumn } from "./sql-text.ts";
import { digest, type State } from "./state.ts";

// A twin is an index or a constraint on the shadow column that is to replace one on the old column.

/** A constraint on the shadow column. */
export type TwinConstraint = Pick<Constraint, "table" | "name" | "definition" | "validated">;

/** A twin as the catalog has it. */
export interface Built {
  readonly name: string;
  readonly kind: "index" | "c" | "f";
  /** Whether an index is valid, or a constraint validated. */
  readonly valid: boolean;
  readonly drop: string;
}

/** A twin's name follows from its original's definition, so a changed original needs a new twin. */
export function twinName(state: State, original: Index | Constraint): string {
  const definition =
    "keys" in original ? [original.unique, original.keys, original.predicate] : original.definition;
  return `${state.name}_${digest(original.table, original.name, definition)}`;
}

/** The indexes to build. A partitioned one is put together from its parts, at the swap. */
export function indexTwins(blueprint: Blueprint): Index[] {
  return blueprint.indexes
    .filter((index) => !index.partitioned)
    .map((index) => ({
      ...index,
      name: twinName(blueprint.state, index),
      keys: onShadow(blueprint, index.keys),
      predicate: index.predicate && onShadow(blueprint, index.predicate),
    }));
}

/** The checks that stand for NOT NULL until the swap. */
export function notNullTwins({ state, tables }: Blueprint): TwinConstraint[] {
  return tables
    .filter((table) => table.notNull)
    .map(({ name, notNull }) => ({
      table: name,
      name: `${state.name}_${digest(name)}`,
      definition: `check (${state.name} is not null)`,
      validated: !notNull?.endsWith(" NOT VALID"),
    }));
}

/** The twins of the checks and foreign keys, and those that stand for NOT NULL. */
export function constraintTwins(blueprint: Blueprint): TwinConstraint[] {
  const rename = (sql: string, wanted: boolean): string =>
    wanted ? onShadow(blueprint, sql) : sql;
  const definition = ({ kind, definition, outgoing, incoming }: Constraint): string => {
    if (kind === "c") return onShadow(blueprint, definition);
    const split = definition.indexOf(") REFERENCES ");
    return rename(definition.slice(0, split), outgoing) + rename(definition.slice(split), incoming);
  };
  return [
    ...notNullTwins(blueprint),
    ...blueprint.constraints.map((constraint) => ({
      ...constraint,
      name: twinName(blueprint.state, constraint),
      definition: definition(constraint),
    })),
  ];
}

/** The migration's indexes and constraints that exist, constraints first. */
export function readBuilt(session: Session, state: State): Promise<Built[]> {
  return session.records(
    `select conname as name, contype::text as kind, convalidated as valid,
            format('alter table %s drop constraint %I', conrelid::regclass, conname) as drop
     from pg_catalog.pg_constraint where conname ~ $1 and contype in ('c', 'f') and conislocal
     union all
     select relname, 'index', indisvalid, format('drop index %s', oid::regclass)
     from pg_catalog.pg_class join pg_catalog.pg_index on indexrelid = oid where relname ~ $1
     order by drop`,
    [`^${state.name}_([0-9a-f]{8}|in_step)$`],
  );
}

function onShadow({ state, tables: [{ column }] }: Blueprint, sql: string): string {
  return replaceColumn(sql, column, () => state.name);
}
