import type { Blueprint, ColumnBlueprint } from "./blueprint.ts";
import { TARGET, USED } from "./catalog-sql.ts";
import { inPlaceSql, type Locked } from "./in-place.ts";
import type { Some } from "./request.ts";
import { mentions } from "./surroundings.ts";

// A migration file is planned on one database and runs on others, which have the same history but
// their own partitions, roles and grants. So it names no more than it must: the table, and the
// defaults, checks and partial indexes whose text changes. Postgres rebuilds the other indexes and
// the foreign keys by itself, and the file reads views and their like from the catalog as it runs.

/** The statements of the catalog or rewrite route, less all that is particular to this database. */
export function portableSql(blueprint: Blueprint): Locked {
  const { tables, constraints, indexes } = blueprint;
  const translates = blueprint.columns.some(
    ({ change }) => change.column.type.kind !== "numeric" || change.minorUnits > 0,
  );
  const columns = blueprint.columns.map((column): ColumnBlueprint => {
    const [root, ...children] = column.tables;
    const bare = children.map((child) => ({ ...child, storage: [] }));
    return { ...column, tables: [{ ...root, mine: true }, ...bare] };
  });
  const portable: Blueprint = {
    ...blueprint,
    columns: columns as readonly ColumnBlueprint[] as Some<ColumnBlueprint>,
    constraints: constraints.filter(({ kind }) => kind === "c"),
    // One that is not marked as partitioned is built on the table and on all its partitions.
    indexes: indexes
      .filter(({ parent, predicate }) => translates && predicate && !parent)
      .map((index) => ({ ...index, partitioned: false })),
    views: [],
    dependents: [],
  };
  const keepsNames =
    (tables[0].kind === "p" && indexes.length > 0) ||
    constraints.some(({ kind, partitioned }) => kind === "f" && partitioned);
  return inPlaceSql(portable, { keepsNames, defaults: sharedDefaultsSql });
}

function sharedDefaultsSql({ defaults, tables: [root] }: ColumnBlueprint): string[] {
  const shared = defaults.find(({ table }) => table.oid === root.oid)?.value;
  return defaults
    .filter(({ table, value }) => table.oid === root.oid || value !== shared)
    .map(({ table, value }) => {
      const only = table.oid === root.oid ? "" : "only ";
      return `alter table ${only}${table.name} alter column ${table.column} set default ${value}`;
    });
}

/**
 * A query for all that may hold a number in the column's unit and that Postgres would carry over as
 * it is. `$1` lists the table and its descendants, and `$2` is the column's name.
 */
export const UNIT_USERS: string = `with ${TARGET}, ${USED}
  select 'default ' || pg_get_expr(adbin, adrelid) from pg_attrdef where (adrelid, adnum) in (select * from target)
  union select 'check ' || quote_ident(conname) from pg_constraint
    where (tableoid, oid) in (select classid, objid from used) and contype = 'c'
  union select 'foreign key ' || quote_ident(conname) from pg_constraint
    where (tableoid, oid) in (select classid, objid from used) and contype = 'f'
  union select 'index ' || quote_ident(relname) from pg_class c join pg_index on indexrelid = c.oid
    where (c.tableoid, c.oid) in (select classid, objid from used) and not relispartition
      and (indpred is not null or indexprs is not null and (indisunique or indisexclusion))
  union select 'trigger ' || quote_ident(tgname) from pg_trigger join pg_proc f on f.oid = tgfoid
    where tgrelid = any ($1::oid[]) and not tgisinternal and ${mentions("f.prosrc", "$2")}`;

/** Those of `UNIT_USERS`, and the dependents, that the plan has seen. */
export function knownUsers(column: ColumnBlueprint): string[] {
  const { tables, constraints, oldChecks, indexes, dependents } = column;
  const defaults = tables.flatMap((table) => (table.default ? `default ${table.default}` : []));
  const objects = [
    ...constraints,
    ...oldChecks,
    ...indexes.filter((it) => !it.parent),
    ...dependents,
  ];
  return [...new Set([...defaults, ...objects.map(({ label }) => label)])];
}
