import { type Numeric, numeric } from "@pgfixed/core";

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
  /** Where a CHECK constraint of the table makes it strict, and not a domain: that one's name. */
  readonly check?: string | undefined;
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

/** `type` under a table's strict check. Only a bare `numeric` lets a check see what was written. */
export function withCheck(type: ColumnType, check: string, enforced: Numeric): ColumnType {
  const bare = type.numeric !== undefined && type.numeric.scale === undefined;
  return bare ? { ...type, numeric: enforced, strict: true, check } : type;
}

/** `type` as it is declared, less what a table's check enforces. */
export function withoutCheck(type: ColumnType): ColumnType {
  if (type.check === undefined) return type;
  return { ...type, numeric: numeric(), strict: false, check: undefined };
}

/** A type for people to read: a domain over NUMERIC is shown by what it holds. */
export function describeType({ sql, numeric, array, strict, check }: ColumnType): string {
  if (!numeric) return sql;
  const strictness = !strict ? "" : check === undefined ? " strict" : " strict by check";
  return `${numeric.sql}${array ? "[]" : ""}${strictness}`;
}

/** The width of each integer type. */
export const INTEGER_BITS: ReadonlyMap<string, bigint> = new Map([
  ["int2", 16n],
  ["int4", 32n],
  ["int8", 64n],
]);

/** Whether a type holds only whole numbers, as one that counts minor units does. */
export function isIntegral({ kind, numeric }: ColumnType): boolean {
  return kind === "integer" || numeric?.scale === 0;
}

/** The options with which `pgfixed migrate` makes a column as strict as `type` is. */
export function strictOptions({ strict, check }: ColumnType): string | undefined {
  if (!strict) return undefined;
  return check === undefined ? "--strict" : "--strict --strict-by check";
}
