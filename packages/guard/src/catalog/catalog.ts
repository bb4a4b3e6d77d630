import type { Numeric } from "@pgfixed/core";

/** The name of a table, type or function, unquoted, as a statement gives it. */
export interface QualifiedName {
  readonly schema?: string | undefined;
  readonly name: string;
}

/** As much of a Postgres type as bears on digits, with domains seen through. */
export interface SqlType {
  /** The name in `pg_type` of a built-in type, or of an array's elements: `int4`, `float8`, `money`. */
  readonly base?: string | undefined;
  /** For `varchar(n)` and `char(n)`, the `n` at which a cast cuts text. */
  readonly length?: number | undefined;
  /** For a range or a multirange, the type of its bounds. */
  readonly bounds?: SqlType | undefined;
  /** Set for `numeric` and its arrays. */
  readonly numeric?: Numeric | undefined;
  /** Whether the server refuses, rather than rounds, what does not fit `numeric`. */
  readonly strict?: boolean | undefined;
  /** For a composite type, the name under which `Catalog.table` gives its fields. */
  readonly fields?: QualifiedName | undefined;
  /** Left out where a declaration does not say. */
  readonly array?: boolean | undefined;
  /** A type that holds every value that is stored now, where that says more than the type does. */
  readonly holding?: Numeric | undefined;
  /** Set for a column of amounts whose type nobody has given. */
  readonly undeclared?: boolean | undefined;
}

/** A column of a table or a view. */
export interface TableColumn extends SqlType {
  readonly name: string;
  /** What errors call it, if not the names in the statement. */
  readonly label?: string | undefined;
  /** Set for a column whose type serves as a source only, and whose writes are left to Postgres. */
  readonly unguarded?: boolean | undefined;
}

/** A table or a view, with its columns in order. */
export interface Table {
  readonly columns: readonly TableColumn[];
  /** A view's `select`, which may prove the scale of a column, or round it. */
  readonly definition?: string | undefined;
  /** Set for a declared table, which may have further columns, and have these in another order. */
  readonly partial?: boolean | undefined;
  /** Finds a column that a statement may spell otherwise than `columns` does. */
  readonly find?: ((name: string) => TableColumn | undefined) | undefined;
  /** What a write to a column is held to, if not its own type: an integer of cents to scale 0. */
  readonly written?: ((name: string) => TableColumn | undefined) | undefined;
}

/** What the engine may ask about a database. Where it is told `undefined`, it trusts nothing. */
export interface Catalog {
  table(name: QualifiedName): Table | undefined;
  /** A type that is not built in, such as a domain. */
  type(name: QualifiedName): SqlType | undefined;
  /** The types returned by the functions of this name that take so many arguments. */
  returnTypes(name: QualifiedName, argumentCount: number): readonly SqlType[] | undefined;
  /** The types that those functions have for the parameter at `index`, counted from 0. */
  parameterTypes(
    name: QualifiedName,
    argumentCount: number,
    index: number,
  ): readonly SqlType[] | undefined;
  /** The text that prepared this statement. */
  prepared(name: string): string | undefined;
}

/** A catalog that knows only some tables, as a program declares them. */
export function declaredCatalog(table: Catalog["table"]): Catalog {
  const unknown = (): undefined => undefined;
  return { table, type: unknown, returnTypes: unknown, parameterTypes: unknown, prepared: unknown };
}

/** The column of a table that a statement calls `name`. */
export function columnOf(table: Table | undefined, name: string): TableColumn | undefined {
  return table?.find ? table.find(name) : table?.columns.find((column) => column.name === name);
}
