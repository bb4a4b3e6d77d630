import type { Column } from "../catalog.ts";
import { select } from "../connection.ts";
import type { PinnedConnection } from "../pinned.ts";
import type { SchemaModel } from "./schema-model.ts";

// Whatever makes Postgres refuse any change of a column's type, with the relations under each.
// Postgres 14 ties a generated column to its inputs directly, and later ones through its default.
const BLOCKERS = `
  with recursive blocker (kind, name, relation) as (
    select case when v.relkind = 'v' then 'view' when v.relkind = 'm' then 'materialized view'
                when r.oid is not null then 'rule' when t.oid is not null then 'trigger'
                when p.oid is not null then 'policy' when f.oid is not null then 'function'
                when g.attname is not null then 'generated column' end,
           coalesce(v.relname, r.rulename, t.tgname, p.polname, f.proname, g.attname), v.oid
    from pg_depend d
    left join pg_rewrite r on d.classid = 'pg_rewrite'::regclass and r.oid = d.objid
    left join pg_class v on v.oid = r.ev_class and r.rulename = '_RETURN'
    left join pg_trigger t on d.classid = 'pg_trigger'::regclass and t.oid = d.objid
    left join pg_policy p on d.classid = 'pg_policy'::regclass and p.oid = d.objid
    left join pg_proc f on d.classid = 'pg_proc'::regclass and f.oid = d.objid
    left join pg_attrdef e on d.classid = 'pg_attrdef'::regclass and e.oid = d.objid
    left join pg_attribute g on g.attrelid = d.refobjid and g.attnum <> d.refobjsubid
      and g.attgenerated <> '' and g.attnum = coalesce(e.adnum, d.objsubid)
    where d.refclassid = 'pg_class'::regclass and d.refobjid = $1::oid and d.refobjsubid = $2::int4
    union
    select 'partition key of', c.relname, null from pg_partitioned_table k
    join pg_class c on c.oid = k.partrelid
    where k.partrelid = $1::oid and $2::int4 = any (k.partattrs::int2[])
    union
    select b.kind, b.name, d.refobjid from blocker b
    join pg_rewrite r on r.ev_class = b.relation
    join pg_depend d on d.classid = 'pg_rewrite'::regclass and d.objid = r.oid
      and d.refclassid = 'pg_class'::regclass
  )
  select b.kind, b.name::text, c.relname::text as under
  from blocker b left join pg_class c on c.oid = b.relation
  where b.kind is not null order by 1, 2`;

/** What would make Postgres refuse to change a column's type, less what the files drop first. */
export async function blockersOf(
  connection: PinnedConnection,
  column: Column,
  released: SchemaModel["released"],
): Promise<string[]> {
  type Row = { kind: string; name: string; under: string | null };
  const rows = await select<Row>(connection, BLOCKERS, [column.tableOid, column.position]);
  const describe = ({ kind, name }: Row): string => `${kind} ${name}`;
  const gone = rows.filter((row) =>
    released.some(({ name, cascade }) => name === row.name || (cascade && name === row.under)),
  );
  const dropped = new Set(gone.map(describe));
  return [...new Set(rows.map(describe))].filter((blocker) => !dropped.has(blocker));
}
