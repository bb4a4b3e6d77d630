import { commentsSql, statementsSql, TARGET, tablespaceSql, USED } from "./catalog-sql.ts";

/** An index on the column, and the primary key, unique or exclusion constraint that it serves. */
export interface Index {
  readonly label: string;
  readonly schema: string;
  /** As SQL, without the schema. A constraint has the name of its index. */
  readonly name: string;
  readonly table: string;
  readonly unique: boolean;
  readonly valid: boolean;
  readonly partitioned: boolean;
  readonly hasExpressions: boolean;
  /** The partitioned index that this one is a part of. */
  readonly parent: string | null;
  /** The definition from the access method up to `where`. */
  readonly keys: string;
  readonly tablespace: string;
  readonly predicate: string | null;
  /** The constraint's definition. */
  readonly constraint: string | null;
  readonly exclusion: boolean;
  /** The constraint's `deferrable …` clause, or an empty text. */
  readonly timing: string;
  readonly properties: readonly string[];
}

/** The indexes on the column, those of partitions before their parents. */
export const INDEXES: string = `
  with ${TARGET}, ${USED}
  select case when k.oid is null then 'index ' else 'constraint ' end || quote_ident(c.relname) as label,
    c.relnamespace::regnamespace as schema, quote_ident(c.relname) as name,
    i.indrelid::regclass as table, i.indisunique as unique, i.indisvalid as valid,
    c.relkind = 'I' as partitioned, i.indexprs is not null as "hasExpressions",
    (select inhparent::regclass from pg_inherits where inhrelid = c.oid) as parent,
    substr(def.whole, length(def.head) + 1,
      length(def.whole) - length(def.head) - coalesce(length(' WHERE ' || def.predicate), 0)) as keys,
    ${tablespaceSql("c")} as tablespace, def.predicate,
    pg_get_constraintdef(k.oid) as constraint, i.indisexclusion as exclusion,
    case when k.condeferred then ' deferrable initially deferred'
         when k.condeferrable then ' deferrable' else '' end as timing,
    ${statementsSql(
      "case when i.indisclustered then format('alter table %s cluster on %I', i.indrelid::regclass, c.relname) end",
      `case when i.indisreplident
         then format('alter table %s replica identity using index %I', i.indrelid::regclass, c.relname) end`,
    )} || array(
      select format('alter index %s alter column %s set statistics %s', c.oid::regclass, attnum, attstattarget)
      from pg_attribute where attrelid = c.oid and attstattarget >= 0)
      || ${commentsSql("c.tableoid", "c.oid")} || ${commentsSql("k.tableoid", "k.oid")} as properties
  from pg_index i
  join pg_class c on c.oid = i.indexrelid
  left join pg_constraint k on k.conindid = c.oid and k.contype in ('p', 'u', 'x'),
  lateral (
    select pg_get_indexdef(c.oid) as whole, pg_get_expr(i.indpred, i.indrelid) as predicate,
      format('CREATE %sINDEX %I ON %s%s USING ', case when i.indisunique then 'UNIQUE ' end,
        c.relname, case c.relkind when 'I' then 'ONLY ' end, i.indrelid::regclass) as head) def
  where i.indrelid = any ($1::oid[])
    and ((c.tableoid, c.oid) in (select classid, objid from used)
      or (k.tableoid, k.oid) in (select classid, objid from used))
  order by array_position($1::oid[], i.indrelid) desc, c.relname`;

/** The statement that builds the index, and not its constraint. */
export function buildIndexSql(index: Index, how: "" | " concurrently" = ""): string {
  const { unique, name, table, keys, tablespace, predicate } = index;
  const only = index.partitioned ? "only " : "";
  return (
    `create ${unique ? "unique " : ""}index${how} ${name} on ${only}${table} using ${keys}` +
    `${tablespace}${predicate ? ` where ${predicate}` : ""}`
  );
}

/** The statements that drop the indexes. A partition's goes with its parent. */
export function dropIndexesSql(indexes: readonly Index[]): string[] {
  return indexes
    .filter((index) => !index.parent)
    .map(({ constraint, table, schema, name }) =>
      constraint ? `alter table ${table} drop constraint ${name}` : `drop index ${schema}.${name}`,
    );
}

/** The statements that put the indexes back. `obtain` gives the one that makes a single index. */
export function restoreIndexesSql(
  indexes: readonly Index[],
  obtain: (index: Index) => string,
): string[] {
  const create = (index: Index): string[] => {
    const { table, name, constraint, partitioned } = index;
    if (!constraint) return [partitioned ? buildIndexSql(index) : obtain(index)];
    const add = `alter table only ${table} add constraint ${name}`;
    if (partitioned || index.exclusion) return [`${add} ${constraint}`];
    const kind = constraint.startsWith("PRIMARY") ? "primary key" : "unique";
    return [obtain(index), `${add} ${kind} using index ${name}${index.timing}`];
  };
  return [
    ...indexes.flatMap(create),
    ...indexes.flatMap(({ parent, schema, name }) =>
      parent ? [`alter index ${parent} attach partition ${schema}.${name}`] : [],
    ),
    ...indexes.flatMap((index) => index.properties),
  ];
}
