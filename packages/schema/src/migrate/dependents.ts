import {
  commentsSql,
  grantsSql,
  KEY_WORD,
  optionsSql,
  roleSql,
  statementsSql,
  TARGET,
  tablespaceSql,
  USED,
} from "./catalog-sql.ts";

/** Something that Postgres will not let the column change under, so it is dropped and made anew. */
export interface Dependent {
  /** `view`, `materialized view`, `trigger`, `policy`, `rule`, `index`, `statistics object`, … */
  readonly kind: string;
  readonly label: string;
  /** The view itself, or the table or view that the object is on. */
  readonly relation: string;
  readonly alterable: boolean;
  readonly drop: string;
  /** NULL where this is not a kind that can be carried over. */
  readonly create: string | null;
  /** Statements for its owner, grants, comments and so on. */
  readonly properties: readonly string[];
}

/** A view or a materialized view. */
export interface View extends Dependent {
  readonly oid: string;
  readonly bareName: string;
  readonly query: string;
}

const VIEW_TREE = `${TARGET}, ${USED}, view_tree (oid, depth) as (
  select r.ev_class, 1 from used
  join pg_rewrite r on (r.tableoid, r.oid) = (classid, objid) and r.rulename = '_RETURN'
  union
  select r.ev_class, depth + 1 from view_tree v
  join pg_depend d on (d.refclassid, d.refobjid) = ('pg_class'::regclass, v.oid)
  join pg_rewrite r on (r.tableoid, r.oid) = (d.classid, d.objid) and r.rulename = '_RETURN'
  where r.ev_class <> v.oid and depth < 100)`;

// A new view gets the default privileges of the role that makes it, which the old one may not have.
const REVOKE_DEFAULTS = `(
  select format('revoke all on %s from %s', c.oid::regclass, string_agg(distinct ${roleSql("grantee")}, ', '))
  from pg_default_acl, aclexplode(defaclacl)
  where pg_get_userbyid(defaclrole) = current_user and defaclobjtype = 'r'
    and defaclnamespace in (0, c.relnamespace) having count(*) > 0)`;
const RESETS_GRANTS = `c.relacl is not null or ${REVOKE_DEFAULTS} is not null`;

/** The views over the column, and the views over those, each after all that it reads. */
export const VIEWS: string = `
  with recursive ${VIEW_TREE}
  select c.oid, id.type as kind, id.type || ' ' || id.identity as label, id.identity as relation,
    quote_ident(c.relname) as "bareName", pg_has_role(c.relowner, 'usage') as alterable,
    format('drop %s %s', id.type, id.identity) as drop, def.query,
    case when c.relpersistence <> 't' and not exists (select from pg_depend
      where (classid, objid, deptype) = (c.tableoid, c.oid, 'e'))
    then format('create %s %s%s%s as%s%s', id.type, id.identity,
      ' with ' || ${optionsSql("c.reloptions")}, ${tablespaceSql("c")}, def.query,
      case when not c.relispopulated then ' with no data' end) end as create,
    ${statementsSql(
      REVOKE_DEFAULTS,
      `case when pg_get_userbyid(c.relowner) <> current_user
         then format('alter %s %s owner to %s', id.type, id.identity, c.relowner::regrole) end`,
      `case when ${RESETS_GRANTS}
         then format('revoke all on %s from %s', id.identity, c.relowner::regrole) end`,
    )}
    || ${grantsSql(`case when ${RESETS_GRANTS} then coalesce(c.relacl, acldefault('r', c.relowner)) end`, "c.oid")}
    || array(select unnest(${grantsSql("attacl", "c.oid", "attname")})
             from pg_attribute where attrelid = c.oid)
    || array(select format('alter view %s alter column %I set default %s', id.identity, attname,
                           pg_get_expr(adbin, adrelid))
             from pg_attrdef join pg_attribute on (attrelid, attnum) = (adrelid, adnum)
             where adrelid = c.oid)
    || ${commentsSql("c.tableoid", "c.oid")} as properties
  from (select oid, max(depth) as depth from view_tree group by oid) v
  join pg_class c using (oid), pg_identify_object(c.tableoid, c.oid, 0) id,
  lateral (select rtrim(pg_get_viewdef(c.oid), ';') as query) def
  order by v.depth, id.identity`;

const CREATE_POLICY = `'create policy ' || id.identity
  || case when p.polpermissive then '' else ' as restrictive' end
  || ' for ' || case p.polcmd when 'r' then 'select' when 'a' then 'insert' when 'w' then 'update'
                  when 'd' then 'delete' when '*' then 'all' end
  || ' to ' || (select string_agg(${roleSql("role")}, ', ') from unnest(p.polroles) role)
  || coalesce(' using (' || pg_get_expr(p.polqual, p.polrelid) || ')', '')
  || coalesce(' with check (' || pg_get_expr(p.polwithcheck, p.polrelid) || ')', '')`;

/** SQL for the words that put a trigger or a rule in the state that the catalog calls `state`. */
export function firingSql(state: string): string {
  return `case ${state} when 'D' then 'disable' when 'R' then 'enable replica'
    when 'A' then 'enable always' else 'enable' end`;
}

/** All else that depends on the column or on its views, but for the tables' indexes and constraints. */
export const ATTACHMENTS: string = `
  with recursive ${VIEW_TREE}, object as (
    select * from used
    union
    select d.classid, d.objid, d.objsubid from view_tree v
    join pg_class c using (oid) join pg_type t on t.oid = c.reltype
    join pg_depend d on d.deptype <> 'i' and (d.refclassid, d.refobjid) in
      ((c.tableoid, c.oid), (t.tableoid, t.oid), (t.tableoid, t.typarray))
  )
  select id.type as kind, c.oid::regclass as relation, pg_has_role(c.relowner, 'usage') as alterable,
    case when a.oid is null then id.type || ' ' || id.identity
         else 'generated column ' || substr(id.identity, length('for ') + 1) end as label,
    format('drop %s %s', ${KEY_WORD}, id.identity) as drop,
    coalesce(pg_get_triggerdef(g.oid), ${CREATE_POLICY}, pg_get_statisticsobjdef(s.oid),
      pg_get_indexdef(i.indexrelid),
      case when r.rulename <> '_RETURN' then rtrim(pg_get_ruledef(r.oid), ';') end) as create,
    array(
      select format('alter table only %s %s trigger %I', tgrelid::regclass, ${firingSql("tgenabled")}, tgname)
      from pg_trigger where tgname = g.tgname and tgenabled <> 'O'
        and (oid = g.oid or tgrelid in (select relid from pg_partition_tree(g.tgrelid))))
    || ${statementsSql(
      `case when r.ev_enabled <> 'O'
         then format('alter table %s %s rule %I', c.oid::regclass, ${firingSql("r.ev_enabled")}, r.rulename) end`,
      "'alter statistics ' || id.identity || ' owner to ' || s.stxowner::regrole",
      "'alter statistics ' || id.identity || ' set statistics ' || nullif(s.stxstattarget, -1)",
    )} || ${commentsSql("o.classid", "o.objid")} as properties
  from object o
  cross join pg_identify_object(o.classid, o.objid, o.objsubid) id
  left join pg_trigger g on (g.tableoid, g.oid) = (o.classid, o.objid)
  left join pg_policy p on (p.tableoid, p.oid) = (o.classid, o.objid)
  left join pg_rewrite r on (r.tableoid, r.oid) = (o.classid, o.objid)
  left join pg_statistic_ext s on (s.tableoid, s.oid) = (o.classid, o.objid)
  left join pg_index i on ('pg_class'::regclass, i.indexrelid) = (o.classid, o.objid)
  left join pg_attrdef a on (a.tableoid, a.oid) = (o.classid, o.objid)
  left join pg_class c on c.oid = coalesce(g.tgrelid, p.polrelid, r.ev_class, s.stxrelid, i.indrelid)
  where (o.classid = 'pg_constraint'::regclass
    or g.tgparentid <> 0
    or i.indrelid = any ($1::oid[])
    or r.rulename = '_RETURN' and r.ev_class in (select oid from view_tree)
    or a.adrelid in (select oid from view_tree)
    or (a.adrelid, a.adnum) in (select * from target)
    or o.classid = 'pg_class'::regclass and (o.objid in (select oid from view_tree)
      or (o.objid, o.objsubid) in (select * from target))) is not true
  order by id.type, id.identity`;

/** The statements that drop the dependents, which are listed in the order of their making. */
export function dropDependentsSql(dependents: readonly Dependent[]): string[] {
  return dependents.map((dependent) => dependent.drop).toReversed();
}

/** The statements that make the dependents anew. */
export function restoreDependentsSql(dependents: readonly Dependent[]): string[] {
  return dependents.flatMap(({ create, properties }) => (create ? [create, ...properties] : []));
}
