import { FixedError } from "@pgfixed/core";
import { describe, fail } from "@pgfixed/core/internal";
import { columnCheckName, parseColumnCheck, resolveNumeric } from "@pgfixed/sql/internal";
import { COLUMNS, DOMAINS, FUNCTIONS } from "./catalog-queries.ts";
import { type ColumnType, KINDS, withCheck } from "./column-type.ts";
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
  /** A check that made it strict, until something gave it a precision, which rounds first. */
  readonly lapsedCheck: string | undefined;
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
  /** Whether pgfixed made it for a strict column, and nothing uses it now. */
  readonly abandoned: boolean;
  readonly type: ColumnType;
}

/**
 * The columns of the tables and views that have one of these names, in any schema. With no names,
 * of all but those that belong to Postgres or to an extension.
 */
export async function readColumns(connection: Connection, tables?: string[]): Promise<Column[]> {
  const values = [[...KINDS.keys()], tables ?? null];
  type Row = Omit<Column, "label" | "type"> & TypeRow & { tableChecks: string | null };
  const rows = await select<Row>(connection, COLUMNS, values);
  return rows.map(withType).map(({ tableChecks, ...column }) => {
    let { type } = column;
    let lapsedCheck: string | undefined;
    for (const [name, definition] of Object.entries<string>(JSON.parse(tableChecks ?? "{}"))) {
      const enforced = parseColumnCheck(definition, column.name);
      if (!enforced) continue;
      type = withCheck(type, name, enforced);
      if (!type.strict && name === columnCheckName(column.name, enforced)) lapsedCheck = name;
    }
    const label = joinName(column.visible ? undefined : column.schema, column.table, column.name);
    return { ...column, type, lapsedCheck, label };
  });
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

/** The functions that are not built in, each with the type that it returns. */
export async function readFunctions(
  connection: Connection,
): Promise<Pick<Domain, "schema" | "name" | "type">[]> {
  type Row = Pick<Domain, "schema" | "name"> & TypeRow;
  return (await select<Row>(connection, FUNCTIONS, [[...KINDS.keys()]])).map(withType);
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
