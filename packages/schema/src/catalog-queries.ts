import { catalogSql, quoteLiteral, typeSteps } from "@pgfixed/sql/internal";

// These queries run on the caller's search path, since they report what a bare name finds there, and
// each is one statement, which is all that a query builder's connection takes. So `catalogSql` puts
// `pg_catalog` on every name in them. In each, `$1` lists the built-in types that hold amounts.

// Every type over one of those, through domains and arrays.
const TYPES = catalogSql`
  with built_in as (
    select oid, typarray, typname from pg_type
    where typname = any ($1::name[]) and typnamespace = 'pg_catalog'::regnamespace::oid
  ), candidate (id) as (
    select unnest(array[oid, typarray]) from built_in
    union all select unnest(array[oid, typarray]) from pg_type where typtype = 'd'
  ), walked as materialized (
    select candidate.id, step.*, t.typtype = 'd' as is_domain, t.typnotnull
    from candidate, lateral ${typeSteps("candidate.id")} step join pg_type t on t.oid = step.oid
  ), rules as (
    select id, bool_or(is_domain) as is_domain, bool_or(typnotnull or checks <> '') as constrained,
           bool_or(typnotnull and not is_array) as not_null
    from walked group by id
  ), resolved as materialized (
    select rules.*, built_in.typname as base, walked.is_array, walked.checks,
           case when built_in.typname = 'numeric' then walked.typmod end as typmod
    from rules join walked on walked.id = rules.id join built_in on built_in.oid = walked.oid
  )`;

const TYPE_FIELDS = catalogSql`
  coalesce(r.base, t.typname)::text as base, coalesce(r.is_array, t.typcategory = 'A') as is_array,
  coalesce(r.is_domain, t.typtype = 'd') as is_domain, r.constrained, r.typmod, r.checks`;

// The checks on one NUMERIC column alone, as JSON from their names to their definitions.
const TABLE_CHECKS = catalogSql`case when r.typmod is not null then (
  select json_object_agg(k.conname, pg_get_constraintdef(k.oid) order by k.conname) from pg_constraint k
  where k.conrelid = c.oid and k.contype = 'c' and k.conkey = array[a.attnum]) end`;

/** The columns of the relations that `$2` names, or of all that are the user's if it is NULL. */
export const COLUMNS: string = catalogSql`${TYPES}
  select s.nspname::text as schema, c.relname::text as "table", a.attname::text as name,
         c.oid::text as "tableOid", a.attnum::int4 as position, kind.name as "tableKind",
         c.relispartition as partition, a.attinhcount > 0 as inherited,
         pg_table_is_visible(c.oid) as visible, a.attndims::int4 as dimensions,
         a.attnotnull or coalesce(r.not_null, false) as "notNull",
         a.atthasdef or a.attidentity <> '' or t.typdefault is not null as "hasDefault",
         a.attgenerated <> '' as generated,
         has_schema_privilege(s.oid, 'usage') and has_column_privilege(c.oid, a.attnum, 'select') as readable,
         row_security_active(c.oid) as "rowSecurity", (${TABLE_CHECKS})::text as "tableChecks",
         format_type(a.atttypid, a.atttypmod) as sql, a.atttypmod, ${TYPE_FIELDS}
  from pg_class c
  join (values ('r', 'table'), ('p', 'partitioned'), ('f', 'foreign'), ('v', 'view'), ('m', 'materialized'))
    kind (letter, name) on kind.letter = c.relkind::text
  join pg_namespace s on s.oid = c.relnamespace
  join pg_attribute a on a.attrelid = c.oid and a.attnum > 0 and not a.attisdropped
  join pg_type t on t.oid = a.atttypid
  left join resolved r on r.id = t.oid
  where not starts_with(s.nspname, 'pg_') and s.nspname <> 'information_schema'
    and case when $2::name[] is null
      then not exists (select from pg_depend where classid = c.tableoid and objid = c.oid and deptype = 'e')
      else c.relname = any ($2::name[]) end
  order by s.nspname, c.relname, a.attnum`;

/** The comment by which pgfixed knows a domain that it made for one column. A stored format. */
export const DOMAIN_MARK = "A strict column's type, made by pgfixed.";

/** The domains that can hold an amount. */
export const DOMAINS: string = catalogSql`${TYPES}
  select s.nspname::text as schema, t.typname::text as name, pg_type_is_visible(t.oid) as visible,
         (obj_description(t.oid, 'pg_type') = ${quoteLiteral(DOMAIN_MARK)}) is true and not exists (
           select from pg_depend d
           where d.refclassid = t.tableoid and d.refobjid = any (array[t.oid, t.typarray]) and d.deptype = 'n'
             and not exists (select from pg_constraint k where k.oid = d.objid and k.contypid = t.oid)
         ) as abandoned,
         format_type(t.oid, null) as sql, -1 as atttypmod, ${TYPE_FIELDS}
  from resolved r
  join pg_type t on t.oid = r.id and t.typtype = 'd'
  join pg_namespace s on s.oid = t.typnamespace`;

/** The functions that are not built in, with their results' types. */
export const FUNCTIONS: string = catalogSql`${TYPES}
  select s.nspname::text as schema, p.proname::text as name,
         format_type(t.oid, null) as sql, -1 as atttypmod, ${TYPE_FIELDS}
  from pg_proc p
  join pg_namespace s on s.oid = p.pronamespace
  join pg_type t on t.oid = p.prorettype
  left join resolved r on r.id = t.oid
  where not starts_with(s.nspname, 'pg_') and s.nspname <> 'information_schema'`;
