import { fixed, type Numeric, numeric } from "@pgfixed/core";
import { attempt } from "@pgfixed/core/internal";
import { kindOf, type SqlType } from "@pgfixed/guard/internal";
import { resolveNumeric } from "@pgfixed/sql/internal";
import type { Constraint, CreateDomainStmt, Node, TypeName } from "libpg-query";
import { type ColumnType, INTEGER_BITS, KINDS, numericColumnType } from "../column-type.ts";
import { columnName, descendants, literal, nameParts } from "./syntax.ts";

/** Finds a domain by the parts of its name. */
export type FindDomain = (name: readonly string[]) => ColumnType | undefined;

const ALIASES = new Map([
  ["decimal", "numeric"],
  ["smallserial", "int2"],
  ["serial2", "int2"],
  ["serial", "int4"],
  ["serial4", "int4"],
  ["bigserial", "int8"],
  ["serial8", "int8"],
]);

// As `format_type` prints them, so that a type from a file equals the same one from the catalog.
const SPELLINGS = new Map([
  ["int2", "smallint"],
  ["int4", "integer"],
  ["int8", "bigint"],
  ["float4", "real"],
  ["float8", "double precision"],
  ["varchar", "character varying"],
  ["bpchar", "character"],
]);

/** A built-in type by its catalog name. Any name that cannot hold an amount is of kind "other". */
export function builtInType(base: string, modifiers: readonly string[] = []): ColumnType {
  const [precision, scale = 0] = modifiers.map(Number);
  if (base === "numeric") {
    const type = attempt(() => (precision === undefined ? numeric() : numeric(precision, scale)));
    if (type.ok) return numericColumnType(type.value);
  }
  return {
    ...numericColumnType(numeric()),
    sql: (SPELLINGS.get(base) ?? base) + (modifiers.length > 0 ? `(${modifiers})` : ""),
    kind: (base !== "numeric" && KINDS.get(base)) || "other",
    base,
    numeric: undefined,
  };
}

/** The type that the engine gives a query's column, if it knows one. */
export function typeFromEngine(given: SqlType): ColumnType | undefined {
  const { base, length, array = false } = given;
  if (given.numeric) return numericColumnType(given.numeric, { array });
  if (base === undefined || kindOf(given) === "unknown") return undefined;
  const type = builtInType(base, length === undefined ? [] : [`${length}`]);
  return array ? { ...type, sql: `${type.sql}[]`, array } : type;
}

/** A type that holds every finite value of `type`. */
export function boundOf(type: ColumnType): Numeric {
  const bits = INTEGER_BITS.get(type.base);
  if (bits) return numeric(`${2n ** (bits - 1n)}`.length);
  return type.kind === "money" ? numeric(19, 2) : (type.numeric ?? numeric());
}

/** The `n` of `varchar(n)` or `char(n)`. */
export function lengthOf({ kind, sql }: ColumnType): number | undefined {
  const length = kind === "text" ? /\((\d+)\)/.exec(sql)?.[1] : undefined;
  return length === undefined ? undefined : Number(length);
}

/** The type that a statement names. */
export function resolveType(name: TypeName | undefined, findDomain: FindDomain): ColumnType {
  const parts = nameParts(name?.names);
  const base = ALIASES.get(parts.join(".")) ?? parts.join(".");
  const modifiers = (name?.typmods ?? []).map((node) => literal(node) ?? "?");
  const type = (!KINDS.has(base) && findDomain(parts)) || builtInType(base, modifiers);
  return name?.arrayBounds ? { ...type, sql: `${type.sql}[]`, array: true } : type;
}

/** The type that `create domain` makes. */
export function domainType(statement: CreateDomainStmt, findDomain: FindDomain): ColumnType {
  const base = resolveType(statement.typeName, findDomain);
  const constraints = [...descendants<Constraint>(statement.constraints, "Constraint")].filter(
    ({ contype }) => contype === "CONSTR_CHECK" || contype === "CONSTR_NOTNULL",
  );
  const checks = constraints.map(({ raw_expr }) => `CHECK ${printCheck(raw_expr)}`).join("\n");
  const enforced = resolveNumeric({ oid: "", typmod: -1, is_array: false, checks });
  const strict = enforced.strict && base.numeric !== undefined && !base.numeric.max;
  return {
    ...base,
    ...(strict && { numeric: enforced.type, strict }),
    sql: nameParts(statement.domainname).join("."),
    domain: true,
    constrained: base.constrained || constraints.length > 0,
  };
}

// Enough of `pg_get_constraintdef` for the check of a strict domain to be known by its text.
function printCheck(node: Node | undefined): string {
  if (!node) return "?";
  if ("TypeCast" in node) return printCheck(node.TypeCast.arg);
  if ("BoolExpr" in node && node.BoolExpr.boolop === "AND_EXPR") {
    return (node.BoolExpr.args ?? []).map(printCheck).join(" AND ");
  }
  if ("A_Expr" in node) {
    const { lexpr, name, rexpr } = node.A_Expr;
    return `${printCheck(lexpr)} ${nameParts(name)} ${printCheck(rexpr)}`;
  }
  if ("FuncCall" in node) {
    return `${nameParts(node.FuncCall.funcname)}(${node.FuncCall.args?.map(printCheck)})`;
  }
  if (columnName(node) === "value") return "VALUE";
  return attempt(() => `${fixed(literal(node) ?? "")}`).value ?? "?";
}
