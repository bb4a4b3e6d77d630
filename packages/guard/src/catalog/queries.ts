// The SQL of a look-up. Each step is an index lookup, so the cost does not grow with the catalog.
// Nothing here raises an error for a name that does not exist or that the role may not use, which
// would abort the caller's transaction.
import { baseType, catalogSql, seldom } from "@pgfixed/sql/internal";

/** A type with its domains and arrays seen through. */
export type TypeRow = [
  name: string,
  typtype: string,
  schema: string,
  typmod: number,
  array: boolean,
  checks: string,
];

export type ColumnRow = [
  name: string,
  number: number,
  /** `null` for a type that is newer than the transaction's snapshot. */
  type: TypeRow | null,
  bounds: TypeRow | null,
  /** The table's checks on this column alone, if it is a bare `numeric`. */
  checks: string[] | null,
];

export type AnswerRow = [
  name: string | null,
  source: string | null,
  columns: ColumnRow[],
  /** The OID of a table that may be other than these rows say. */
  changed: string | null,
  /** Whether the transaction reads one snapshot throughout, as under `repeatable read`. */
  hasSnapshot: boolean,
];

const describe = (base: string): string => catalogSql`(
  select json_build_array(t.typname, t.typtype, n.nspname, ${base}.typmod, ${base}.is_array, ${base}.checks)
  from pg_type t join pg_namespace n on n.oid = t.typnamespace where t.oid = ${base}.oid)`;

const COLUMN = catalogSql`
  select json_build_array(c.name, c.number, ${describe("base")}, (
    select ${describe("bound")}
    from pg_range r, lateral ${baseType("r.rngsubtype")} bound
    where r.rngtypid = base.oid or r.rngmultitypid = base.oid
  ), case when base.oid = 1700::oid and base.typmod < 0 and q.subject = 'table' then (
    select json_agg(pg_get_constraintdef(k.oid) order by k.conname) from pg_constraint k
    where k.conrelid = q.id and k.contype = 'c' and k.conkey = array[c.number::int2]
  ) end)
  from ${baseType("c.type", "c.typmod")} base`;

// A table's columns; a type; a prepared statement's parameters; or the parameters of each function,
// after its result as number 0.
const COLUMNS = catalogSql`
  select attname::text, attnum::int4, atttypid, atttypmod from pg_attribute
  where q.subject = 'table' and attrelid = q.id and attnum > 0 and not attisdropped
  union all
  select '', 0, q.id, coalesce(q.modifier, -1) where q.subject = 'type' and q.id is not null
  union all
  select distinct '', (place - 1)::int4, type, -1
  from pg_proc, unnest(array_prepend(prorettype, proargtypes::oid[])) with ordinality each (type, place)
  where q.subject = 'function' and proname = q.name::name
    and q.modifier >= (pronargs - pronargdefaults)
    and (q.modifier <= pronargs or provariadic <> 0::oid)
    and case when q.schema is null then pg_function_is_visible(oid) else pronamespace = q.space end
  union all
  select format_type(type, null), place::int4, type, -1
  from pg_prepared_statements p, unnest(p.parameter_types::oid[]) with ordinality each (type, place)
  where q.subject = 'prepared' and p.name = q.name`;

// An old snapshot may have a view's former query, which is then left out.
const SOURCE = catalogSql`case
  when q.subject = 'prepared' then (select statement from pg_prepared_statements where name = q.name)
  when q.subject = 'table' and exists (
    select from pg_rewrite
    where ev_class = q.id and ev_type = '1' and (xmax::text = '0' or not q.has_snapshot)
  ) then pg_get_viewdef(q.id)
  end`;

// A row with an `xmax` may have been changed by a transaction that this one does not see yet. Asking
// the table's size waits for that transaction to end, as the write would.
const CHANGED = catalogSql`
  case when q.subject = 'table' and q.id is not null and (
    not exists (select from pg_class where oid = q.id and xmax::text = '0')
    or exists (select from pg_attribute where attrelid = q.id and xmax::text <> '0')
  ) then case when coalesce(pg_relation_size(q.id, 'init'), 0) >= 0 then q.id::text end end`;

// to_regclass raises an error for a schema that the role may not use, though a view may lead there.
// It also reads a cache, which only a new lock brings up to date: hence the size of pg_am.
const OID = catalogSql`case
  when given is not null then given
  when not (select pg_relation_size(2601::oid, 'init') >= 0) then null
  when subject = 'table' then case
    when has_schema_privilege(space, 'usage') is not false then to_regclass(quoted)::oid
    else (select oid from pg_class where relname = name::name and relnamespace = space) end
  when subject = 'type' then case
    when has_schema_privilege(space, 'usage') is not false then to_regtype(quoted)::oid
    else (select oid from pg_type where typname = name::name and typnamespace = space) end
  end`;

/** Takes a JSON array of questions, and gives a JSON array of `AnswerRow`s. */
export const ANSWERS: string = catalogSql`/* pgfixed */
select json_agg(json_build_array(
  case when q.subject = 'table' then (select relname from pg_class where oid = q.id) end,
  ${SOURCE},
  array(
    select (${COLUMN}) from (${COLUMNS} offset 0) c (name, number, type, typmod)
    where ${seldom("c.number")} order by c.number, c.type
  ),
  ${CHANGED},
  q.has_snapshot
) order by q.position)::text as answer
from (
  select asked.*, ${OID} as id,
    current_setting('transaction_isolation') = any ('{repeatable read,serializable}') as has_snapshot
  from (
    select position, item ->> 0 as subject, item ->> 1 as name, item ->> 2 as schema,
      item ->> 3 as quoted, (item ->> 4)::oid as given, (item ->> 5)::int4 as modifier,
      to_regnamespace(quote_ident(item ->> 2))::oid as space
    from json_array_elements($1::text::json) with ordinality items (item, position)
    where ${seldom("position")}
  ) asked offset 0
) q`;

/** A table as it is now: its name, that of its row type as SQL, and its columns' names by number. */
export type CurrentNames = [name: string, rowType: string | null, columns: Record<number, string>];

/**
 * Takes a table's OID, and gives `CurrentNames` as JSON, or NULL if the table is gone. It reads no
 * catalog table: these functions see the catalog that a write would, whatever the snapshot.
 */
export const CURRENT_NAMES: string = catalogSql`/* pgfixed */
select (
  select json_build_array(names[2], case
    when has_schema_privilege(to_regnamespace(quote_ident(names[1])), 'usage') is false then null
    when to_regtype(format('%I.%I', names[1], names[2])) is not null
    then format('%I.%I', names[1], names[2]) end, coalesce((
      select json_object_agg(n, (pg_identify_object_as_address(1259, id, n)).object_names[3])
      from generate_series(1, 1600) n where has_column_privilege(id, n::int2, 'select') is not null
    ), '{}'))
  from (select (pg_identify_object_as_address(1259, id, 0)).object_names) found (names)
  where has_table_privilege(id, 'select') is not null
)::text as answer
from (select $1::text::oid) asked (id)`;

/** The plan of this prints the type of each column, with its precision, as in `NULL::numeric(19,2)`. */
export function currentTypes(rowType: string): string {
  return `explain (verbose, format json) select (null::${rowType}).* /* pgfixed */`;
}
