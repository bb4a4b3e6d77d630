import type { Column } from "../catalog.ts";
import { commentsSql, grantsSql, optionsSql, statementsSql } from "./catalog-sql.ts";
import type { Session } from "./session.ts";
import { SHADOW } from "./state.ts";

/** The table, or one of its partitions or children, and what it has to say about the column. */
export interface Table {
  readonly oid: string;
  /** As SQL, with the schema. */
  readonly name: string;
  readonly bareName: string;
  /** The column's name as Postgres prints it. */
  readonly column: string;
  /** Its type as SQL, with any schema. */
  readonly type: string;
  readonly kind: "r" | "p" | "f";
  readonly partition: boolean;
  readonly owner: string;
  /** Whether this role is the owner itself, and whether it has the owner's rights. */
  readonly mine: boolean;
  readonly alterable: boolean;
  readonly bytes: number;
  readonly pages: number;
  /** The planner's estimate. */
  readonly rows: number;
  readonly primaryKey: string | null;
  /** The column's default, or its domain's. */
  readonly default: string | null;
  readonly constantDefault: boolean;
  /** The statement that makes the column NOT NULL, where no parent's does so already. */
  readonly notNull: string | null;
  /** The statement that gives a partition's NOT NULL its own name, before it gets its parent's. */
  readonly namedNotNull: string | null;
  /** The column's place among the table's, from 1, and how many there are. Shadows do not count. */
  readonly place: number;
  readonly width: number;
  /** Statements for the column's storage, which a change of type resets. */
  readonly storage: readonly string[];
  /** Statements for what only a new column lacks: comment, grants, planner settings. */
  readonly properties: readonly string[];
}

const alter = (action: string, value: string): string =>
  `format('alter table only %s alter column %I ${action} ', c.oid::regclass, a.attname) || ${value}`;

// Postgres 18 made NOT NULL a constraint with a name.
const NOT_NULL = `coalesce(
  (select format('alter table %s add constraint %I %s', c.oid::regclass, conname, pg_get_constraintdef(oid))
   from pg_constraint where conrelid = c.oid and contype = 'n' and conkey = array[a.attnum]),
  format('alter table %s alter column %I set not null', c.oid::regclass, a.attname))`;

const notNullName = (table: string): string =>
  `(select conname from pg_constraint join pg_attribute on (attrelid, array[attnum]) = (conrelid, conkey)
    where conrelid = ${table} and contype = 'n' and attname = $2)`;

const LIVE_COLUMNS = `from pg_attribute
  where attrelid = c.oid and attnum > 0 and not attisdropped and attname !~ '${SHADOW}$'`;

// Postgres 18.7 also keeps a stamp of its own among a column's options, `pg_attver`.
const USER_OPTIONS = "array(select o from unnest(a.attoptions) o where o ~ '^n_distinct')";

const TABLES = `
  with recursive tree (oid, parent, depth) as (
    select $1::oid, 0::oid, 0
    union all
    select inhrelid, inhparent, depth + 1 from tree join pg_inherits on inhparent = tree.oid
  ), member as (select oid, min(parent) as parent, max(depth) as depth from tree group by oid)
  select c.oid, c.oid::regclass as name, quote_ident(c.relname) as "bareName",
    quote_ident(a.attname) as column, format_type(a.atttypid, a.atttypmod) as type,
    c.relkind as kind, c.relispartition as partition,
    c.relowner::regrole as owner, pg_get_userbyid(c.relowner) = current_user as mine,
    pg_has_role(c.relowner, 'usage') as alterable, pg_total_relation_size(c.oid) as bytes,
    pg_relation_size(c.oid) / current_setting('block_size')::int as pages,
    case c.relkind when 'r' then greatest(c.reltuples, 0) else 0 end as rows,
    (select pg_get_constraintdef(oid) from pg_constraint
     where conrelid = c.oid and contype = 'p') as "primaryKey",
    case when a.attgenerated = '' then pg_get_expr(source.node, c.oid) end as default,
    source.node::text !~ ':funcformat [03]|SQLVALUEFUNCTION' as "constantDefault",
    case when a.attnotnull and not exists (select from pg_attribute
      where attrelid = member.parent and attname = a.attname and attnotnull)
      then ${NOT_NULL} end as "notNull",
    case when ${notNullName("c.oid")} <> ${notNullName("member.parent")}
      then ${NOT_NULL} end as "namedNotNull",
    (select count(*) filter (where attnum <= a.attnum) ${LIVE_COLUMNS}) as place,
    (select count(*) ${LIVE_COLUMNS}) as width,
    ${statementsSql(
      alter(
        "set storage",
        `case nullif(a.attstorage, t.typstorage) when 'p' then 'plain' when 'e' then 'external'
           when 'x' then 'extended' when 'm' then 'main' end`,
      ),
      alter(
        "set compression",
        "case a.attcompression when 'p' then 'pglz' when 'l' then 'lz4' end",
      ),
    )} as storage,
    ${statementsSql(
      alter("set statistics", "nullif(a.attstattarget, -1)"),
      alter("set", optionsSql(USER_OPTIONS)),
    )} || ${commentsSql("c.tableoid", "c.oid", "note.objsubid = a.attnum")}
       || ${grantsSql("a.attacl", "c.oid", "a.attname")} as properties
  from member
  join pg_class c on c.oid = member.oid
  join pg_attribute a on a.attrelid = c.oid and a.attname = $2
  join pg_type t on t.oid = a.atttypid
  left join pg_attrdef d on (d.adrelid, d.adnum) = (c.oid, a.attnum),
  lateral (select coalesce(d.adbin, t.typdefaultbin) as node) source
  order by member.depth, c.oid`;

/** The column's table and all below it, parents first. */
export async function readTables(
  session: Session,
  { tableOid, name }: Column,
): Promise<[Table, ...Table[]]> {
  return (await session.records<Table>(TABLES, [tableOid, name])) as [Table, ...Table[]];
}
