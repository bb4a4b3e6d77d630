import type { Numeric } from "@pgfixed/core";

/**
 * The name of a table, type or function, unquoted, as a statement gives it.
 *
 * ```ts
 * import type { QualifiedName } from "@pgfixed/sql/guard";
 * const name: QualifiedName = { schema: "books", name: "entry" };
 * ```
 */
export interface QualifiedName {
  readonly schema?: string | undefined;
  readonly name: string;
}

/**
 * As much of a Postgres type as bears on digits, with domains seen through.
 *
 * ```ts
 * import type { SqlType } from "@pgfixed/sql/guard";
 * const money: SqlType = { numeric: numeric(19, 2) };
 * ```
 */
export interface SqlType {
  /** Set for `numeric` and its arrays. */
  readonly numeric?: Numeric | undefined;
  /** Whether the server refuses, rather than rounds, what does not fit `numeric`. */
  readonly strict?: boolean | undefined;
  /** Set for the other types that matter. A boolean counts as an integer. */
  readonly kind?: "integer" | "float" | "text" | "date" | undefined;
  /** For a composite type, the name under which `Catalog.table` gives its fields. */
  readonly fields?: QualifiedName | undefined;
  readonly array?: boolean | undefined;
}

/**
 * A column of a table or a view.
 *
 * ```ts
 * import type { TableColumn } from "@pgfixed/sql/guard";
 * const amount: TableColumn = { name: "amount", numeric: numeric(19, 2) };
 * ```
 */
export interface TableColumn extends SqlType {
  readonly name: string;
}

/** A table or a view, with its columns in order. */
export interface Table {
  readonly columns: readonly TableColumn[];
  /** A view's `select`, which may prove the scale of a column that declares none. */
  readonly definition?: string | undefined;
}

/**
 * What the analyser may ask about a database.
 */
export interface Catalog {
  table(name: QualifiedName): Table | undefined;
  /** A type that is not built in, such as a domain. */
  type(name: QualifiedName): SqlType | undefined;
  /** The types returned by the functions of this name that take so many arguments. */
  returnTypes(name: QualifiedName, argumentCount: number): readonly SqlType[] | undefined;
  /** The text that prepared this statement. */
  prepared(name: string): string | undefined;
}
