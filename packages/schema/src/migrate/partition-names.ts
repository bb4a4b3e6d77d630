import { quoteLiteral } from "@pgfixed/sql/internal";
import type { Column } from "../catalog.ts";
import { doSql, regclassSql } from "./sql-text.ts";

// When an index or a foreign key of a partitioned table is made anew, Postgres names its parts on
// the partitions as it likes. These statements note the names first, and give them back afterwards.
// They find the partitions as they run, since those differ from one database to the next.

function partsSql(table: string): string {
  const tree = `(select relid from pg_partition_tree(${regclassSql(table)}))`;
  return `select format('alter index %s rename to ', indexrelid::regclass) as renaming, relname::text as name,
      concat(indrelid, ' ', pg_partition_root(indexrelid)) as part
    from pg_index join pg_class on oid = indexrelid where relispartition and indrelid in ${tree}
    union all
    select format('alter table %s rename constraint %I to ', conrelid::regclass, conname), conname,
      concat(conrelid, ' ', pg_get_constraintdef(oid))
    from pg_constraint where contype = 'f' and conparentid <> 0
      and ${tree.replace("(select relid", "array[conrelid, confrelid] && array(select relid::oid")}`;
}

/** The statement that notes the names, until the transaction ends. */
export function notePartitionNamesSql(table: string): string {
  return doSql(`begin perform set_config('pgfixed.names', coalesce(jsonb_object_agg(part, name), '{}')::text, true)
  from (${partsSql(table)}) parts; end`);
}

/** The statement that gives the names back. */
export function restorePartitionNamesSql(table: string): string {
  return doSql(`declare noted jsonb := current_setting('pgfixed.names'); step text; begin
  for step in select max(renaming) || quote_ident(noted ->> part) from (${partsSql(table)}) parts
    group by part having count(*) = 1 and max(name) <> noted ->> part
  loop execute step; end loop; end`);
}

// Postgres 18 names a NOT NULL, gives every partition its parent's name at a change of type, and
// cannot rename it there. So where the names differ it is dropped, and added from the bottom up.

/** The statement that notes how to make the column's NOT NULL anew, if a partition has its own name. */
export function noteNotNullSql(table: string, { name, position }: Column): string {
  return doSql(`begin perform set_config('pgfixed.not_null_${position}', case when count(distinct conname) > 1
    then max(format('alter table %s drop constraint %I;', relid, conname)) filter (where level = 0)
      || string_agg(format('alter table %s add constraint %I %s;', relid, conname, pg_get_constraintdef(k.oid)),
        '' order by level desc) filter (where level = 0 or conname <> root)
    else '' end, true)
  from (select k.*, relid, level, first_value(conname) over (order by level) as root
    from pg_partition_tree(${regclassSql(table)})
    join pg_attribute on attrelid = relid and attname = ${quoteLiteral(name)}
    join pg_constraint k on conrelid = relid and contype = 'n' and conkey = array[attnum]) k; end`);
}

/** The statement that does so. A primary key that is still in place leaves the names as they are. */
export function restoreNotNullSql({ position }: Column): string {
  return doSql(`begin execute current_setting('pgfixed.not_null_${position}');
  exception when invalid_table_definition then null; end`);
}
