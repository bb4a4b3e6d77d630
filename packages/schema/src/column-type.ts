import type { Numeric } from "@pgfixed/core";

/** The family of a type, seen through domains and arrays. */
export type TypeKind = "numeric" | "float" | "money" | "integer" | "text" | "other";

/** What a column holds. */
export interface ColumnType {
  /** The type as it is declared: `numeric(19,2)[]`, `double precision`, a domain's name. */
  readonly sql: string;
  readonly kind: TypeKind;
  /** The built-in type under any domain or array, by its catalog name: `numeric`, `int8`. */
  readonly base: string;
  /** Set exactly when `kind` is `"numeric"`. For a strict column, the type that it enforces. */
  readonly numeric: Numeric | undefined;
  readonly array: boolean;
  /** Whether the server refuses, rather than rounds, what does not fit `numeric`. */
  readonly strict: boolean;
  /** Whether the type is a domain, or an array of one. */
  readonly domain: boolean;
  /** Whether such a domain has a check or NOT NULL. */
  readonly constrained: boolean;
}

/** The built-in types that can hold an amount, by their catalog names. */
export const KINDS: ReadonlyMap<string, TypeKind> = new Map([
  ["numeric", "numeric"],
  ["money", "money"],
  ["float4", "float"],
  ["float8", "float"],
  ["int2", "integer"],
  ["int4", "integer"],
  ["int8", "integer"],
  ["text", "text"],
  ["varchar", "text"],
  ["bpchar", "text"],
]);

/** The type of a `numeric(p,s)` column, or of the strict domain that enforces it. */
export function numericColumnType(
  numeric: Numeric,
  { array = false, strict = false }: { array?: boolean; strict?: boolean } = {},
): ColumnType {
  return {
    sql: numeric.sql + (array ? "[]" : ""),
    kind: "numeric",
    base: "numeric",
    numeric,
    array,
    strict,
    domain: strict,
    constrained: strict,
  };
}

/** A type for people to read: a domain over NUMERIC is shown by what it holds. */
export function describeType({ sql, numeric, array, strict }: ColumnType): string {
  if (!numeric) return sql;
  return `${numeric.sql}${array ? "[]" : ""}${strict ? " strict" : ""}`;
}

/** The width of each integer type. */
export const INTEGER_BITS: ReadonlyMap<string, bigint> = new Map([
  ["int2", 16n],
  ["int4", 32n],
  ["int8", 64n],
]);
