import type { Blueprint, ColumnBlueprint } from "./blueprint.ts";
import type { Constraint } from "./constraints.ts";
import type { Index } from "./indexes.ts";
import type { Session } from "./session.ts";
import { replaceColumn } from "./sql-text.ts";
import { digest } from "./state.ts";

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
export function twinName(
  { columns: [{ state }] }: Blueprint,
  original: Index | Constraint,
): string {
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
      name: twinName(blueprint, index),
      keys: onShadows(blueprint.columns, index.keys),
      predicate: index.predicate && onShadows(blueprint.columns, index.predicate),
    }));
}

/** The checks that stand for NOT NULL until the swap. */
export function notNullTwins({ columns }: Blueprint): TwinConstraint[] {
  return columns.flatMap(({ state, tables }) =>
    tables
      .filter((table) => table.notNull)
      .map(({ name, notNull }) => ({
        table: name,
        name: `${state.name}_${digest(name)}`,
        definition: `check (${state.name} is not null)`,
        validated: !notNull?.endsWith(" NOT VALID"),
      })),
  );
}

/** The twins of the checks and foreign keys, and those that stand for NOT NULL. */
export function constraintTwins(blueprint: Blueprint): TwinConstraint[] {
  const { columns } = blueprint;
  const definition = ({ kind, definition, table, name }: Constraint): string => {
    if (kind === "c") return onShadows(columns, definition);
    const on = (side: "outgoing" | "incoming"): ColumnBlueprint[] =>
      columns.filter(({ constraints }) =>
        constraints.some((own) => own.table === table && own.name === name && own[side]),
      );
    const split = definition.indexOf(") REFERENCES ");
    return (
      onShadows(on("outgoing"), definition.slice(0, split)) +
      onShadows(on("incoming"), definition.slice(split))
    );
  };
  return [
    ...notNullTwins(blueprint),
    ...blueprint.constraints.map((constraint) => ({
      ...constraint,
      name: twinName(blueprint, constraint),
      definition: definition(constraint),
    })),
  ];
}

/** The indexes and constraints that exist for some shadow columns, constraints first. */
export function readBuilt(
  session: Session,
  shadows: readonly { name: string }[],
): Promise<Built[]> {
  return session.records(
    `select conname as name, contype::text as kind, convalidated as valid,
            format('alter table %s drop constraint %I', conrelid::regclass, conname) as drop
     from pg_constraint where conname ~ $1 and contype in ('c', 'f') and conislocal
     union all
     select relname, 'index', indisvalid, format('drop index %s', oid::regclass)
     from pg_class join pg_index on indexrelid = oid where relname ~ $1
     order by drop`,
    [`^(${shadows.map(({ name }) => name).join("|")})_([0-9a-f]{8}|in_step)$`],
  );
}

function onShadows(columns: readonly ColumnBlueprint[], sql: string): string {
  return columns.reduce(
    (text, { state, tables: [{ column }] }) => replaceColumn(text, column, () => state.name),
    sql,
  );
}
