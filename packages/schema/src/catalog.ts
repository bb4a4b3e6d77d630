import { FixedError } from "@pgfixed/core";
import { describe, fail } from "@pgfixed/core/internal";
import { NUMERIC_TYPES_QUERY, resolveNumeric } from "@pgfixed/sql/internal";
import { type ColumnType, KINDS } from "./column-type.ts";
import { type Connection, select } from "./connection.ts";
import { joinName, type NamePart, splitName } from "./names.ts";

/** A column of a table or a view, as the catalog has it. */
export interface Column {
  readonly schema: string;
  readonly table: string;
  readonly name: string;
  /** `entry.amount`, with the schema in front where the search path does not find the table. */
  readonly label: string;
  readonly tableOid: string;
  /** `pg_attribute.attnum`. */
  readonly position: number;
  readonly tableKind: "table" | "partitioned" | "foreign" | "view" | "materialized";
  readonly partition: boolean;
  /** Whether the column comes from a parent table, as those of a partition do. */
  readonly inherited: boolean;
  /** Whether the table's bare name finds it. */
  readonly visible: boolean;
  readonly type: ColumnType;
  /** How many dimensions an array column was declared with, which Postgres does not enforce. */
  readonly dimensions: number;
  readonly notNull: boolean;
  /** Whether an insert may leave it out: a default, its domain's default, or an identity. */
  readonly hasDefault: boolean;
  /** Whether it is `generated always as (…)`. */
  readonly generated: boolean;
  /** Whether this role may select it. */
  readonly readable: boolean;
  /** Whether row-level security hides rows from this role. */
  readonly rowSecurity: boolean;
}

// Every type over one of KINDS, through domains and arrays. `$1` is the list of those names.
const TYPES = `
  with recursive over_base (oid, typarray, base, is_array, is_domain, constrained, not_null) as (
    select oid, typarray, typname, false, false, false, false from pg_catalog.pg_type
    where typname = any ($1::text[]) and typnamespace = 'pg_catalog'::regnamespace
    union all
    select t.oid, t.typarray, b.base, b.is_array or t.typtype <> 'd',
           b.is_domain or t.typtype = 'd',
           b.constrained or t.typnotnull
             or exists (select from pg_catalog.pg_constraint where contypid = t.oid),
           t.typtype = 'd' and (t.typnotnull or b.not_null)
    from over_base b join pg_catalog.pg_type t on t.oid = b.typarray or t.typbasetype = b.oid
  ), resolved as materialized (
    select b.*, n.typmod, n.checks
    from over_base b left join (${NUMERIC_TYPES_QUERY}) n on n.oid::oid = b.oid
  )`;

const TYPE_FIELDS = `
  coalesce(r.base, t.typname)::text as base, coalesce(r.is_array, t.typcategory = 'A') as is_array,
  coalesce(r.is_domain, t.typtype = 'd') as is_domain, r.constrained, r.typmod, r.checks`;

const COLUMNS = `${TYPES}
  select s.nspname::text as schema, c.relname::text as "table", a.attname::text as name,
         c.oid::text as "tableOid", a.attnum::int4 as position,
         case c.relkind when 'r' then 'table' when 'p' then 'partitioned' when 'f' then 'foreign'
           when 'v' then 'view' else 'materialized' end as "tableKind",
         c.relispartition as partition, a.attinhcount > 0 as inherited,
         pg_catalog.pg_table_is_visible(c.oid) as visible, a.attndims::int4 as dimensions,
         a.attnotnull or coalesce(r.not_null, false) as "notNull",
         a.atthasdef or a.attidentity <> '' or t.typdefault is not null as "hasDefault",
         a.attgenerated <> '' as generated,
         pg_catalog.has_schema_privilege(s.oid, 'usage')
           and pg_catalog.has_column_privilege(c.oid, a.attnum, 'select') as readable,
         pg_catalog.row_security_active(c.oid) as "rowSecurity",
         pg_catalog.format_type(a.atttypid, a.atttypmod) as sql, a.atttypmod, ${TYPE_FIELDS}
  from pg_catalog.pg_class c
  join pg_catalog.pg_namespace s on s.oid = c.relnamespace
  join pg_catalog.pg_attribute a on a.attrelid = c.oid and a.attnum > 0 and not a.attisdropped
  join pg_catalog.pg_type t on t.oid = a.atttypid
  left join resolved r on r.oid = t.oid
  where c.relkind in ('r', 'p', 'f', 'v', 'm')
    and s.nspname !~ '^pg_' and s.nspname <> 'information_schema'
    and case when $2::text[] is null
      then not exists (select from pg_catalog.pg_depend
        where classid = 'pg_catalog.pg_class'::regclass and objid = c.oid and deptype = 'e')
      else c.relname = any ($2::text[]) end
  order by s.nspname, c.relname, a.attnum`;

const DOMAINS = `${TYPES}
  select s.nspname::text as schema, t.typname::text as name,
         pg_catalog.pg_type_is_visible(t.oid) as visible,
         pg_catalog.format_type(t.oid, null) as sql, -1 as atttypmod, ${TYPE_FIELDS}
  from resolved r
  join pg_catalog.pg_type t on t.oid = r.oid and t.typtype = 'd'
  join pg_catalog.pg_namespace s on s.oid = t.typnamespace`;

interface TypeRow {
  readonly sql: string;
  readonly atttypmod: number;
  readonly base: string;
  readonly is_array: boolean;
  readonly is_domain: boolean;
  readonly constrained: boolean | null;
  readonly typmod: number | null;
  readonly checks: string | null;
}

/** A domain over one of the types that can hold an amount. */
export interface Domain {
  readonly schema: string;
  readonly name: string;
  readonly visible: boolean;
  readonly type: ColumnType;
}

/**
 * The columns of the tables and views that have one of these names, in any schema. With no names,
 * of all but those that belong to Postgres or to an extension.
 */
export async function readColumns(connection: Connection, tables?: string[]): Promise<Column[]> {
  const values = [[...KINDS.keys()], tables ?? null];
  const rows = await select<Omit<Column, "label" | "type"> & TypeRow>(connection, COLUMNS, values);
  return rows.map(withType).map((column) => ({
    ...column,
    label: joinName(column.visible ? undefined : column.schema, column.table, column.name),
  }));
}

/** Columns in one list for each table. */
export function byTable(columns: readonly Column[]): [Column, ...Column[]][] {
  const tables = new Map<string, [Column, ...Column[]]>();
  for (const column of columns) {
    const table = tables.get(column.tableOid);
    if (table) table.push(column);
    else tables.set(column.tableOid, [column]);
  }
  return [...tables.values()];
}

/** The domains that can hold an amount. */
export async function readDomains(connection: Connection): Promise<Domain[]> {
  const rows = await select<Omit<Domain, "type"> & TypeRow>(connection, DOMAINS, [
    [...KINDS.keys()],
  ]);
  return rows.map(withType);
}

/** The columns of `TABLE` or `SCHEMA.TABLE`. See `findColumn` for how names match. */
export async function findTable(connection: Connection, name: string): Promise<Column[]> {
  return tableColumns(connection, splitName(name), name, "TABLE or SCHEMA.TABLE");
}

/**
 * The column `TABLE.COLUMN` or `SCHEMA.TABLE.COLUMN`. A shell eats quotes, so a bare name matches
 * as it is written before it is folded to lower case.
 */
export async function findColumn(connection: Connection, name: string): Promise<Column> {
  const parts = splitName(name);
  const last = parts.pop() as NamePart;
  const columns = await tableColumns(
    connection,
    parts,
    name,
    "TABLE.COLUMN or SCHEMA.TABLE.COLUMN",
  );
  const [found] = matching(columns, last, (column) => column.name);
  if (found) return found;
  const names = columns.map((column) => joinName(column.name)).join(", ");
  throw new FixedError("INVALID_ARGUMENT", `There is no column ${name}. The table has: ${names}.`, {
    column: name,
  });
}

async function tableColumns(
  connection: Connection,
  parts: readonly NamePart[],
  given: string,
  form: string,
): Promise<Column[]> {
  const [table, schema, extra] = parts.toReversed();
  if (!table || extra) fail("INVALID_ARGUMENT", `Give ${form}, not ${describe(given)}.`);
  const anywhere = await readColumns(connection, spellings(table));
  const inSchema = schema
    ? matching(anywhere, schema, (column) => column.schema)
    : anywhere.filter((column) => column.visible);
  const columns = matching(inSchema, table, (column) => column.table);
  if (columns.length > 0) return columns;
  const near = anywhere[0];
  const hint = near ? `Did you mean ${joinName(near.schema, near.table)}?` : "Check its spelling.";
  fail("INVALID_ARGUMENT", `There is no table ${joinName(schema?.text, table.text)}. ${hint}`);
}

function matching<T>(items: readonly T[], part: NamePart, nameOf: (item: T) => string): T[] {
  const name = spellings(part).find((text) => items.some((item) => nameOf(item) === text));
  return items.filter((item) => nameOf(item) === name);
}

function spellings({ text, quoted }: NamePart): string[] {
  return quoted ? [text] : [text, text.replace(/[A-Z]/g, (letter) => letter.toLowerCase())];
}

function withType<Row extends TypeRow>(row: Row): Omit<Row, keyof TypeRow> & { type: ColumnType } {
  const { sql, atttypmod, base, is_array, is_domain, constrained, typmod, checks, ...rest } = row;
  const resolved =
    typmod === null
      ? undefined
      : resolveNumeric({ oid: "", typmod, is_array, checks: checks ?? "" }, atttypmod);
  const type: ColumnType = {
    sql,
    // `constrained` is NULL for a type that only shares its name with a built-in one.
    kind: (constrained !== null && KINDS.get(base)) || "other",
    base,
    numeric: resolved?.type,
    array: is_array,
    strict: resolved?.strict ?? false,
    domain: is_domain,
    constrained: constrained ?? false,
  };
  return { ...rest, type };
}
