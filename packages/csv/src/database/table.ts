import type { Numeric } from "@pgfixed/core";
import { describe, fail } from "@pgfixed/core/internal";
import { baseType, catalogSql, parseColumnCheck, resolveNumeric } from "@pgfixed/sql/internal";
import { type Session, select } from "./session.ts";

/** A table or a view. */
export interface Table {
  readonly name: string;
  /** Its name as SQL, with its schema. */
  readonly sql: string;
  readonly columns: readonly Column[];
  /** The columns of its primary key, as SQL; empty if it has none. */
  readonly key: string;
  /** Whether its rows are stored in this database, where each has the id of its transaction. */
  readonly local: boolean;
  readonly triggers: boolean;
}

export interface Column {
  readonly name: string;
  /** Its type as SQL. */
  readonly type: string;
  /** The built-in type under any domains and arrays, as `pg_type` names it, or `""`. */
  readonly base: string;
  readonly typmod: number;
  readonly array: boolean;
  readonly numeric: Numeric | undefined;
  /** Whether a number that Postgres would round sits inside a composite or a range. */
  readonly hidesAmounts: boolean;
  readonly notNull: boolean;
  readonly generated: boolean;
}

const FIND_QUERY = catalogSql`
  select c.oid, c.relname as name, format('%I.%I', n.nspname, c.relname) as sql
  from pg_class c join pg_namespace n on n.oid = c.relnamespace, lateral (
    select c.relname::text = $1, concat(n.nspname, '.', c.relname) = $1
  ) named (briefly, in_full)
  where c.relkind = any ('{r,p,v,m,f}')
    and (briefly and pg_table_is_visible(c.oid) or in_full or c.oid = to_regclass($2))
  order by briefly desc, in_full desc`;

const TABLE_QUERY = catalogSql`
  with recursive family (oid) as (
    select $1::oid
    union select i.inhrelid from pg_inherits i join family on i.inhparent = family.oid
  )
  select
    not exists (select from family join pg_class f on f.oid = family.oid
                where f.relkind <> all ('{r,p}')) as local,
    exists (select from family join pg_trigger t on t.tgrelid = family.oid
            where not t.tgisinternal) as triggers,
    array_to_string(array(
      select quote_ident(a.attname)
      from pg_constraint k, unnest(k.conkey) with ordinality u (attnum, place)
      join pg_attribute a on a.attrelid = $1::oid and a.attnum = u.attnum
      where k.conrelid = $1::oid and k.contype = 'p' order by u.place), ', ') as key`;

const COLUMNS_QUERY = catalogSql`
  select a.attname as name, format_type(a.atttypid, a.atttypmod) as type,
    case when t.typnamespace = 'pg_catalog'::regnamespace then t.typname else '' end as base,
    base.oid, base.typmod, base.is_array, base.checks, t.typtype = any ('{c,r,m}') as has_parts,
    a.attnotnull as not_null, a.attgenerated <> '' as generated,
    (select string_agg(pg_get_constraintdef(k.oid), chr(10)) from pg_constraint k
     where k.conrelid = a.attrelid and k.contype = 'c' and k.conkey = array[a.attnum]) as own_checks
  from pg_attribute a, lateral ${baseType("a.atttypid", "a.atttypmod")} base
  join pg_type t on t.oid = base.oid
  where a.attrelid = $1::oid and a.attnum > 0 and not a.attisdropped order by a.attnum`;

// Walks down through a composite or a range, to the numbers that Postgres would round.
const HIDDEN_AMOUNTS_QUERY = catalogSql`
  with recursive part (oid, typmod) as (
    select $1::oid, -1
    union
    select base.oid, base.typmod from part join pg_type t on t.oid = part.oid, lateral (
      select atttypid, atttypmod from pg_attribute
        where attrelid = t.typrelid and attnum > 0 and not attisdropped
      union all select rngsubtype, -1 from pg_range where t.oid = any (array[rngtypid, rngmultitypid])
    ) inside (oid, typmod), lateral ${baseType("inside.oid", "inside.typmod")} base
  )
  select from part
  where oid = any ('{pg_catalog.money,real,double precision}'::regtype[])
    or oid = 'numeric'::regtype and typmod >= 0`;

type Texts<Key extends string> = Record<Key, string>;
type ColumnRow = Texts<"name" | "type" | "base" | "oid" | "typmod" | "checks"> &
  Texts<"is_array" | "has_parts" | "not_null" | "generated"> & { own_checks: string | null };

/** Describes a table, and keeps its columns from changing until the transaction ends. */
export async function describeTable(session: Session, name: string): Promise<Table> {
  const { oid, ...names } = await findTable(session, name);
  await session.query(`select from ${names.sql} limit 0`);
  const [{ key, local, triggers }] = (await select(session, TABLE_QUERY, [oid])) as [
    Texts<"key" | "local" | "triggers">,
  ];
  const columns: Column[] = [];
  for (const row of await select<ColumnRow>(session, COLUMNS_QUERY, [oid])) {
    const hidden =
      row.has_parts === "t" ? await select(session, HIDDEN_AMOUNTS_QUERY, [row.oid]) : [];
    columns.push({
      name: row.name,
      type: row.type,
      base: row.base,
      typmod: Number(row.typmod),
      array: row.is_array === "t",
      numeric: row.base === "numeric" ? numericOf(row) : undefined,
      hidesAmounts: hidden.length > 0,
      notNull: row.not_null === "t",
      generated: row.generated === "t",
    });
  }
  return { ...names, key, columns, local: local === "t", triggers: triggers === "t" };
}

// A strict column is a bare `numeric` whose digits a domain or the table's own CHECK limits.
function numericOf(row: ColumnRow): Numeric {
  const typmod = Number(row.typmod);
  const { type, strict } = resolveNumeric({ ...row, typmod, is_array: row.is_array === "t" });
  const checks = typmod < 0 && !strict ? (row.own_checks?.split("\n") ?? []) : [];
  return checks.map((check) => parseColumnCheck(check, row.name)).find(Boolean) ?? type;
}

// The name as it is spelled comes first, so that Prisma's Entry needs no quotes. Then as SQL.
async function findTable(session: Session, name: string): Promise<Texts<"oid" | "name" | "sql">> {
  const part = '(?:"(?:[^"\\0]|"")+"|[\\p{L}_][\\p{L}\\p{N}_$]*)';
  const isSql = new RegExp(`^${part}(?:\\.${part})?$`, "u").test(name);
  const [found] = await select<Texts<"oid" | "name" | "sql">>(session, FIND_QUERY, [
    name,
    isSql ? name : null,
  ]);
  return found ?? fail("INVALID_ARGUMENT", `The database has no table ${describe(name)}.`);
}
