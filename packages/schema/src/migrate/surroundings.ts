import { callsUserCodeSql } from "../pinned.ts";
import { TARGET } from "./catalog-sql.ts";

/** What bears on a migration without depending on the column in the catalog. */
export interface Surroundings {
  readonly partitionKey: boolean;
  readonly identity: boolean;
  readonly typedTable: boolean;
  /** Whether row-level security hides rows of the table, or of a partition, from this role. */
  readonly rowSecurity: boolean;
  readonly mayCreate: boolean;
  readonly securityLabel: boolean;
  /** Whether an index, a check or a policy of the table calls a function that is not built in. */
  readonly callsUserCode: boolean;
  /** How many decimals `money` has in this session's locale. */
  readonly moneyScale: number;
  /** Stored columns whose type is the table's row. */
  readonly rowColumns: readonly string[];
  readonly publications: readonly string[];
  readonly updateRules: readonly string[];
  /** The triggers on the tables and on their views. */
  readonly triggers: readonly Trigger[];
  /** Other functions whose text has the names of both the table and the column. */
  readonly functions: readonly string[];
}

interface Trigger {
  readonly name: string;
  readonly label: string;
  readonly onTable: boolean;
  readonly beforeRow: boolean;
  readonly namesColumn: boolean;
}

/** SQL for whether `text` has `name` as a whole word. */
export function mentions(text: string, name: string): string {
  const literal = String.raw`regexp_replace(${name}, '[].[\\^$*+?(){}|]', '\\\&', 'g')`;
  return `${text} ~* ('(?<![[:alnum:]_])' || ${literal} || '(?![[:alnum:]_])')`;
}

/** One row of `Surroundings`. `$3` is the list of the views. */
export const SURROUNDINGS: string = `
  with ${TARGET}, member as (select * from pg_class where oid = any ($1::oid[]))
  select
    exists (select from target join pg_depend on (classid, objid, objsubid, refobjid, deptype)
      = ('pg_class'::regclass, attrelid, attnum, attrelid, 'i')) as "partitionKey",
    exists (select from target join pg_attribute using (attrelid, attnum) where attidentity <> '') as identity,
    ${callsUserCodeSql("select oid from member")} as "callsUserCode",
    scale(0::money::numeric) as "moneyScale",
    exists (select from member where reloftype <> 0) as "typedTable",
    exists (select from member where row_security_active(oid)) as "rowSecurity",
    (select bool_and(has_schema_privilege(relnamespace, 'create')) from member) as "mayCreate",
    exists (select from pg_seclabel where classoid = 'pg_class'::regclass and
      (objoid = any ($3::oid[]) or (objoid, objsubid) in (select * from target))) as "securityLabel",
    array(select format('%s.%I', c.oid::regclass, a.attname)
      from member m join pg_type t on t.oid = m.reltype
      join pg_depend d on d.refclassid = t.tableoid and d.refobjid in (t.oid, t.typarray)
      join pg_class c on (c.tableoid, c.oid) = (d.classid, d.objid) and c.relkind in ('r', 'p', 'm')
      join pg_attribute a on (a.attrelid, a.attnum) = (c.oid, d.objsubid)) as "rowColumns",
    array(select distinct quote_ident(pubname) from pg_publication_tables
      where (schemaname, tablename) in (select nspname, relname from pg_class c
        join pg_namespace n on n.oid = c.relnamespace where c.oid = any ($1::oid[]))) as publications,
    array(select quote_ident(rulename) from pg_rewrite
      where ev_class = any ($1::oid[]) and ev_type = '2' and ev_enabled <> 'D') as "updateRules",
    array(select jsonb_build_object(
        'name', g.tgname, 'label', format('trigger %I on %s', g.tgname, g.tgrelid::regclass),
        'onTable', g.tgrelid = any ($1::oid[]), 'beforeRow', g.tgtype & 3 = 3,
        'namesColumn', ${mentions("f.prosrc", "$2")})
      from pg_trigger g join pg_proc f on f.oid = g.tgfoid
      where g.tgrelid = any ($1::oid[] || $3::oid[]) and not g.tgisinternal and g.tgparentid = 0
        and f.proname !~ '^pgfixed_[0-9a-f]{8}_' order by g.tgname) as triggers,
    array(select f.oid::regprocedure::text from pg_proc f, member m
      where m.oid = ($1::oid[])[1] and f.oid >= 16384 and f.proname !~ '^pgfixed_[0-9a-f]{8}_'
        and ${mentions("f.prosrc", "$2")} and ${mentions("f.prosrc", "m.relname")} order by 1) as functions`;
