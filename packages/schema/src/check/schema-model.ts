import type { Numeric } from "@pgfixed/core";
import type { Column, Domain } from "../catalog.ts";
import type { ColumnType } from "../column-type.ts";
import { joinName } from "../names.ts";
import { STORED } from "../survey.ts";
import { storedSql } from "./value.ts";

/** What the database has before the first pending file. */
export interface Catalog {
  readonly columns: readonly Column[];
  readonly domains: readonly Domain[];
  readonly searchPath: readonly string[];
}

/** The values in a column at some point of a migration. With no field set, there are none. */
export interface Contents {
  /** The column of the database that they come from, and SQL for one of them. */
  readonly source?: { readonly column: Column; readonly sql: string } | undefined;
  /** Why there may be values that cannot be counted. */
  readonly unseen?: string | undefined;
  /** A type that holds them all, where it is narrower than the column's. */
  readonly bound?: Numeric | undefined;
  /** The column that has a copy of them. */
  readonly copiedTo?: string | undefined;
}

export interface ModelColumn {
  /** `undefined` where neither the files nor the database declare it. */
  type: ColumnType | undefined;
  contents: Contents;
  /** The column of the database that this is, whatever it is called by now. */
  readonly stored?: Column;
}

export interface ModelTable {
  schema: string;
  name: string;
  readonly columns: Map<string, ModelColumn>;
  /** Whether the table is known only from statements that change it. */
  readonly partial: boolean;
}

/** The tables and domains as each statement leaves them. */
export class SchemaModel {
  readonly tables: Map<string, ModelTable> = new Map();
  readonly domains: Map<string, ColumnType> = new Map();
  /** The views, triggers and so on that the files have dropped so far. */
  readonly released: { readonly name: string; readonly cascade: boolean }[] = [];
  /** The tables and columns that the files have dropped, whether or not they came back. */
  readonly vacated: [table: readonly string[], column?: string][] = [];
  readonly defaultPath: readonly string[];
  searchPath: readonly string[];
  /** Whether a statement could not have run on the catalog, as when it creates what is there. */
  contradicted = false;

  constructor({ columns, domains, searchPath }: Catalog) {
    this.defaultPath = this.searchPath = searchPath;
    for (const { schema, name, type } of domains) this.domains.set(joinName(schema, name), type);
    for (const column of columns) {
      const name = [column.schema, column.table];
      const table = this.findTable(name) ?? this.addTable(name, false);
      table.columns.set(column.name, {
        type: column.type,
        contents: contentsOf(column),
        stored: column,
      });
    }
  }

  findTable(name: readonly string[]): ModelTable | undefined {
    return this.tables.get(this.keyIn(this.tables, name));
  }

  findDomain = (name: readonly string[]): ColumnType | undefined =>
    this.domains.get(this.keyIn(this.domains, name));

  addTable(name: readonly string[], partial: boolean): ModelTable {
    const [schema, table] = this.qualify(name);
    const added = { schema, name: table, columns: new Map(), partial };
    this.tables.set(joinName(schema, table), added);
    return added;
  }

  removeTable({ schema, name }: ModelTable): void {
    this.tables.delete(joinName(schema, name));
  }

  moveTable(table: ModelTable, schema: string, name: string): void {
    this.removeTable(table);
    if (this.tables.has(joinName(schema, name))) this.contradicted = true;
    this.tables.set(joinName(schema, name), Object.assign(table, { schema, name }));
  }

  /** The schema and the name that a new object gets. */
  qualify(name: readonly string[]): [schema: string, name: string] {
    return [name.at(-2) ?? this.searchPath[0] ?? "public", name.at(-1) ?? ""];
  }

  /** A column's name for people, with its schema where the search path does not find it. */
  label(table: ModelTable, column: string): string {
    return joinName(
      this.defaultPath.includes(table.schema) ? undefined : table.schema,
      table.name,
      column,
    );
  }

  /** The key in `map` that a name finds on the search path, or "". */
  keyIn(map: ReadonlyMap<string, unknown>, name: readonly string[]): string {
    const schemas = name.length > 1 ? name.slice(-2, -1) : ["pg_temp", ...this.searchPath];
    return schemas.map((schema) => joinName(schema, name.at(-1))).find((key) => map.has(key)) ?? "";
  }
}

function contentsOf(column: Column): Contents {
  if (column.tableKind !== "table" && column.tableKind !== "partitioned") return {};
  if (!column.readable) return { unseen: "this role may not read the column" };
  const source = { column, sql: storedSql(STORED, column.type) };
  return column.rowSecurity
    ? { source, unseen: "row-level security hides rows from this role" }
    : { source };
}
