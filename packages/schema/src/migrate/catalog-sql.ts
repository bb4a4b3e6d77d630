// Pieces of the queries that read what hangs on a column. In all of them `$1` is the list of the
// table and its descendants, `$2` is the column's name, and the search path is `pg_catalog` alone.

/** A common table expression, `target`: the column in each of the tables. */
export const TARGET = `target as (
  select attrelid, attnum from pg_attribute where attrelid = any ($1::oid[]) and attname = $2)`;

/** After `TARGET`: `used`, the objects that depend on the column. */
export const USED = `used as (
  select d.classid, d.objid, d.objsubid from target t join pg_depend d
    on (d.refclassid, d.refobjid, d.refobjsubid) = ('pg_class'::regclass, t.attrelid, t.attnum))`;

/** The key word by which DDL names the object that `pg_identify_object` gave as `id`. */
export const KEY_WORD = `case when id.type like '% column' then 'column'
  when id.type = 'table constraint' then 'constraint'
  when id.type = 'statistics object' then 'statistics' else id.type end`;

/** SQL for the statements that put back an object's comments, its columns' included. */
export function commentsSql(catalog: string, oid: string, filter = "true"): string {
  return `array(
    select format('comment on %s %s is %L', ${KEY_WORD}, id.identity, note.description)
    from pg_description note, pg_identify_object(note.classoid, note.objoid, note.objsubid) id
    where note.classoid = ${catalog} and note.objoid = ${oid} and ${filter} order by note.objsubid)`;
}

/** SQL for a role's name in a grant or a policy. */
export function roleSql(oid: string): string {
  return `case ${oid} when 0 then 'public' else ${oid}::regrole::text end`;
}

/** SQL for the statements that grant what an access list holds, on a relation or one column. */
export function grantsSql(acl: string, relation: string, column = "null::name"): string {
  return `array(
    select format('grant %s on %s to %s%s',
      string_agg(distinct lower(privilege_type) || coalesce(' (' || quote_ident(${column}) || ')', ''), ', '),
      ${relation}::regclass, ${roleSql("grantee")}, case when is_grantable then ' with grant option' end)
    from aclexplode(${acl}) group by grantee, is_grantable order by grantee, is_grantable)`;
}

/** SQL for a list of options, such as `reloptions`, as DDL has it in parentheses. */
export function optionsSql(options: string): string {
  return `(select '(' || string_agg(format('%I = %L', option_name, option_value), ', ') || ')'
           from pg_options_to_table(${options}))`;
}

/** SQL for the ` tablespace …` clause of `pg_class` row `relation`, or an empty text. */
export function tablespaceSql(relation: string): string {
  return `coalesce((select ' tablespace ' || quote_ident(spcname) from pg_tablespace
                    where oid = ${relation}.reltablespace), '')`;
}

/** SQL for a list of statements, less those that are NULL. */
export function statementsSql(...statements: string[]): string {
  return `array_remove(array[${statements.join(", ")}]::text[], null)`;
}
