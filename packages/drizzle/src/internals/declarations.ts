// Describes Drizzle's tables to the engine. It uses a table's symbols, because an alias hides the
// table's own name and schema from the public functions.
import type { SqlType, TableColumn } from "@pgfixed/guard/internal";
import { type Catalog, declaredCatalog, declaredType } from "@pgfixed/guard/internal";
import { Column, getTableColumns, getTableName, type SQL, Table } from "drizzle-orm";
import { chunksIn } from "./chunks.ts";
import { contentsOf } from "./column.ts";
import { is } from "./is.ts";

/** A table as the program declares it. */
export interface Declaration {
  /** Its schema and name, as `keyOf` joins them. */
  readonly key: string;
  /** By the names that the program knows them by. */
  readonly columns: Readonly<Record<string, TableColumn>>;
  /** The same for two declarations that say the same. */
  readonly signature: string;
}

const ORIGINAL_NAME = Symbol.for("drizzle:OriginalName");
const SCHEMA = Symbol.for("drizzle:Schema");
const IS_ALIAS = Symbol.for("drizzle:IsAlias");

const types = new Map<string, SqlType>();

/** The type that a column is declared with. */
export function typeOf(column: Column): SqlType {
  const { type, array, strict } = contentsOf(column) ?? {};
  if (type) return { base: "numeric", numeric: type, array, strict: strict || undefined };
  // Drizzle 1 leaves the brackets out of an array's type.
  const spelled = column.getSQLType() + (Reflect.get(column, "dimensions") ? "[]" : "");
  if (!types.has(spelled)) types.set(spelled, declaredType(spelled));
  return types.get(spelled) as SqlType;
}

/** `nameOf` gives a column's name in SQL. */
export function declarationOf(table: Table, nameOf: (column: Column) => string): Declaration {
  const tableName = Reflect.get(table, ORIGINAL_NAME);
  const key = keyOf(Reflect.get(table, SCHEMA), tableName);
  const entries = Object.entries(getTableColumns(table)).map(([field, column]) => {
    const [name, type] = [nameOf(column), typeOf(column)];
    // A stock `numeric()` column is written as Drizzle writes it.
    const unguarded = type.numeric !== undefined && !contentsOf(column);
    return [field, { ...type, name, label: `${tableName}.${name}`, unguarded }] as const;
  });
  const described = entries.map(([, column]) => ({ ...column, numeric: column.numeric?.sql }));
  const signature = JSON.stringify([key, described.map(Object.values)]);
  return { key, columns: Object.fromEntries(entries), signature };
}

/** The tables that a statement names, or whose columns it names. */
export function tablesIn(statement: SQL): Set<Table> {
  const tables = new Set<Table>();
  for (const chunk of chunksIn(statement)) {
    const table = is(chunk, Column) ? Reflect.get(chunk, "table") : chunk;
    if (tables.has(table as Table) || !is(table, Table)) continue;
    // A view's column claims a table of the view's name, with the columns of another.
    const isView =
      Reflect.get(table, IS_ALIAS) && Reflect.get(table, ORIGINAL_NAME) === getTableName(table);
    if (!isView) tables.add(table);
  }
  return tables;
}

/** `find` gives the declarations that have a key. Where two have one column, the first counts. */
export function catalogOf(find: (key: string) => readonly Declaration[]): Catalog {
  return declaredCatalog(({ schema, name }) => {
    const found = find(keyOf(schema, name));
    const all = found.flatMap(({ columns }) => Object.values(columns));
    const columns = all.filter((column) => column === all.find((c) => c.name === column.name));
    return found.length > 0 ? { columns, partial: true } : undefined;
  });
}

function keyOf(schema: string | undefined, name: string): string {
  return JSON.stringify([schema, name]);
}
