import type { Numeric } from "@pgfixed/core";
import type { DescribedQuery } from "@pgfixed/guard/internal";
import type { Column, Domain } from "../catalog.ts";
import type { ColumnType } from "../column-type.ts";
import { joinName } from "../names.ts";
import { STORED } from "../survey.ts";
import { storedSql } from "./row-value.ts";

/** What the database has before the first pending file. */
export interface Catalog {
  readonly columns: readonly Column[];
  readonly domains: readonly Domain[];
  readonly searchPath: readonly string[];
  /** The SQL of each view, by its OID. */
  readonly definitions?: ReadonlyMap<string, string>;
  /** The type that each function returns. */
  readonly functions?: readonly Pick<Domain, "schema" | "name" | "type">[];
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
  /** The table's checks on it that make a bare `numeric` strict, by their names. */
  checks?: ReadonlyMap<string, Numeric> | undefined;
  /** The name that it had before, where that told of minor units, as `amount_cents` does. */
  minorName?: string | undefined;
  /** The column of the database that this is, whatever it is called by now. */
  readonly stored?: Column;
}

export interface ModelTable {
  schema: string;
  name: string;
  readonly columns: Map<string, ModelColumn>;
  /** Whether the table is known only from statements that change it. */
  readonly partial: boolean;
  /** For a view of the database, its query. */
  definition?: string | undefined;
  /** Whether the files have just made it from a query, so that dropping it loses nothing. */
  derived?: boolean;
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

  /** The views that the files make. */
  readonly #views = new Map<string, DescribedQuery>();
  readonly #functions = new Map<string, readonly ColumnType[]>();
  readonly #catalog: Catalog;
  #original: SchemaModel | undefined;

  constructor(catalog: Catalog) {
    const { columns, domains, searchPath, definitions, functions = [] } = catalog;
    this.#catalog = catalog;
    for (const { schema, name, type } of functions) this.addFunction([schema, name], type);
    this.defaultPath = this.searchPath = searchPath;
    for (const { schema, name, type } of domains) this.domains.set(joinName(schema, name), type);
    for (const column of columns) {
      const name = [column.schema, column.table];
      const table = this.findTable(name) ?? this.addTable(name, false);
      table.definition = definitions?.get(column.tableOid);
      const { check, numeric } = column.type;
      table.columns.set(column.name, {
        type: column.type,
        checks: check === undefined || !numeric ? undefined : new Map([[check, numeric]]),
        contents: contentsOf(column),
        stored: column,
      });
    }
  }

  /** The model as it was before the first statement. */
  original(): SchemaModel {
    this.#original ??= new SchemaModel(this.#catalog);
    this.#original.#original = this.#original;
    return this.#original;
  }

  /** The view of the files that a name finds, unless it finds a table first. */
  findView(name: readonly string[]): DescribedQuery | undefined {
    const has = (key: string): boolean => this.#views.has(key) || this.tables.has(key);
    return this.#views.get(this.keyIn({ has }, name));
  }

  addView(name: readonly string[], view: DescribedQuery): void {
    this.#views.set(joinName(...name), view);
  }

  /** Forgets the view of that name, if there is one. */
  removeView(name: readonly string[]): void {
    if (this.findView(name)) this.#views.delete(this.keyIn(this.#views, name));
    else if (this.findTable(name)?.definition) this.tables.delete(this.keyIn(this.tables, name));
  }

  addFunction(name: readonly string[], type: ColumnType): void {
    const key = joinName(...name);
    this.#functions.set(key, [...(this.#functions.get(key) ?? []), type]);
  }

  /** The types that the functions of a name return or have returned, anywhere on the search path. */
  returnTypes(name: readonly string[]): ColumnType[] {
    const schemas = name.length > 1 ? name.slice(-2, -1) : this.searchPath;
    return schemas.flatMap((schema) => this.#functions.get(joinName(schema, name.at(-1))) ?? []);
  }

  findTable(name: readonly string[]): ModelTable | undefined {
    return this.tables.get(this.keyIn(this.tables, name));
  }

  findDomain = (name: readonly string[]): ColumnType | undefined =>
    this.domains.get(this.keyIn(this.domains, name));

  addTable(name: readonly string[], partial: boolean): ModelTable {
    const [schema, table] = this.qualify(name);
    const added = { schema, name: table, columns: new Map(), partial };
    this.#views.delete(joinName(schema, table));
    this.tables.set(joinName(schema, table), added);
    return added;
  }

  removeTable({ schema, name }: ModelTable): void {
    this.tables.delete(joinName(schema, name));
  }

  moveTable(table: ModelTable, schema: string, name: string): void {
    this.removeTable(table);
    this.#views.delete(joinName(schema, name));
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
  keyIn(map: { has(key: string): boolean }, name: readonly string[]): string {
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
