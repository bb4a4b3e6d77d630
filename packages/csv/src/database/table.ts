import { describe, fail } from "@pgfixed/core/internal";
import {
  NUMERIC_TYPES_QUERY,
  type NumericTypeRow,
  type ResolvedNumeric,
  resolveNumeric,
} from "@pgfixed/sql/internal";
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
  /** The built-in type under any domains and arrays, as `pg_type` names it, or `""`. */
  readonly base: string;
  readonly typmod: number;
  readonly array: boolean;
  readonly numeric: ResolvedNumeric | undefined;
  /** Whether a number that Postgres would round sits inside a composite or a range. */
  readonly hidesAmounts: boolean;
  readonly notNull: boolean;
  readonly generated: boolean;
}

const TABLE_QUERY = `
  with recursive family (oid) as (
    select $1::oid
    union select i.inhrelid from pg_catalog.pg_inherits i join family on i.inhparent = family.oid
  )
  select c.relname as name, format('%I.%I', n.nspname, c.relname) as sql,
    not exists (select from family join pg_catalog.pg_class f using (oid)
                where f.relkind not in ('r', 'p')) as local,
    exists (select from family join pg_catalog.pg_trigger t on t.tgrelid = family.oid
            where not t.tgisinternal) as triggers,
    array_to_string(array(
      select quote_ident(a.attname)
      from pg_catalog.pg_constraint k, unnest(k.conkey) with ordinality u (attnum, place)
      join pg_catalog.pg_attribute a on a.attrelid = c.oid and a.attnum = u.attnum
      where k.conrelid = c.oid and k.contype = 'p' order by u.place), ', ') as key
  from pg_catalog.pg_class c join pg_catalog.pg_namespace n on n.oid = c.relnamespace
  where c.oid = $1::oid`;

// Walks from each column's type down through domains, arrays, composites and ranges.
const COLUMNS_QUERY = `
  with recursive part (attnum, oid, typmod, is_array, nested, depth) as (
    select attnum, atttypid, atttypmod, false, false, 0 from pg_catalog.pg_attribute
    where attrelid = $1::oid and attnum > 0 and not attisdropped
    union all
    select p.attnum, inside.oid, inside.typmod, p.is_array or inside.is_array,
           p.nested or inside.nested, p.depth + 1
    from part p join pg_catalog.pg_type t on t.oid = p.oid, lateral (
      select t.typbasetype, greatest(t.typtypmod, p.typmod), false, false where t.typtype = 'd'
      union all select t.typelem, p.typmod, true, false where t.typtype <> 'd' and t.typcategory = 'A'
      union all select atttypid, atttypmod, false, true from pg_catalog.pg_attribute
        where attrelid = t.typrelid and attnum > 0 and not attisdropped
      union all select rngsubtype, -1, false, true from pg_catalog.pg_range
        where t.oid in (rngtypid, rngmultitypid)
    ) inside (oid, typmod, is_array, nested)
  )
  select distinct on (a.attnum) a.attname as name, a.atttypid as oid, a.atttypmod,
    case when t.typnamespace = 'pg_catalog'::regnamespace then t.typname else '' end as base,
    p.typmod, p.is_array, a.attnotnull as not_null, a.attgenerated <> '' as generated,
    exists (select from part i where i.attnum = a.attnum and i.nested and (
      i.oid in ('money'::regtype, 'real'::regtype, 'float8'::regtype)
      or i.oid = 'numeric'::regtype and i.typmod >= 0)) as hides_amounts
  from part p join pg_catalog.pg_type t on t.oid = p.oid
  join pg_catalog.pg_attribute a on a.attrelid = $1::oid and a.attnum = p.attnum
  where not p.nested order by a.attnum, p.depth desc`;

type Texts<Key extends string> = Record<Key, string>;
type ColumnRow = Texts<
  | "name"
  | "oid"
  | "atttypmod"
  | "base"
  | "typmod"
  | "is_array"
  | "not_null"
  | "generated"
  | "hides_amounts"
>;

/** Describes a table, and keeps its columns from changing until the transaction ends. */
export async function describeTable(session: Session, name: string): Promise<Table> {
  const oid = await findTable(session, name);
  const [table] = (await select(session, TABLE_QUERY, [oid])) as [
    Texts<"name" | "sql" | "key" | "local" | "triggers">,
  ];
  await session.query(`select from ${table.sql} limit 0`);
  const numerics = await select<Texts<keyof NumericTypeRow>>(session, NUMERIC_TYPES_QUERY);
  const columns = (await select<ColumnRow>(session, COLUMNS_QUERY, [oid])).map((row) => {
    const type = numerics.find((numeric) => numeric.oid === row.oid);
    const array = row.is_array === "t";
    const typeRow = type && { ...type, typmod: Number(type.typmod), is_array: array };
    return {
      name: row.name,
      base: row.base,
      typmod: Number(row.typmod),
      array,
      numeric: typeRow && resolveNumeric(typeRow, Number(row.atttypmod)),
      hidesAmounts: row.hides_amounts === "t",
      notNull: row.not_null === "t",
      generated: row.generated === "t",
    };
  });
  return { ...table, columns, local: table.local === "t", triggers: table.triggers === "t" };
}

// The name as it is spelled comes first, so that Prisma's Entry needs no quotes. Then as SQL.
async function findTable(session: Session, name: string): Promise<string> {
  const part = '(?:"(?:[^"\\0]|"")+"|[\\p{L}_][\\p{L}\\p{N}_$]*)';
  const isSql = new RegExp(`^${part}(?:\\.${part})?$`, "u").test(name);
  const [found] = await select<Texts<"oid">>(
    session,
    `select c.oid from pg_catalog.pg_class c
     join pg_catalog.pg_namespace n on n.oid = c.relnamespace
     where c.relkind in ('r', 'p', 'v', 'm', 'f') and (
       c.relname::text = $1 and pg_catalog.pg_table_is_visible(c.oid)
       or n.nspname || '.' || c.relname = $1
       or c.oid = pg_catalog.to_regclass($2))
     order by c.relname::text = $1 desc, n.nspname || '.' || c.relname = $1 desc`,
    [name, isSql ? name : null],
  );
  return found?.oid ?? fail("INVALID_ARGUMENT", `The database has no table ${describe(name)}.`);
}
