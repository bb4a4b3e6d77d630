import { type Fixed, fixed } from "@pgfixed/core";
import { attempt } from "@pgfixed/core/internal";
import { roleOf } from "@pgfixed/guard/internal";
import type { A_Expr, FuncCall, Node, TypeName } from "libpg-query";
import type { ColumnType } from "../column-type.ts";
import {
  cast,
  columnValue,
  exactSql,
  hasCast,
  type RowValue,
  Unmodelled,
  withinInteger,
} from "./row-value.ts";
import { columnName, isNullOrZero, literal, nameParts } from "./syntax.ts";
import { builtInType } from "./type-name.ts";

/** What the names in an expression stand for. */
export interface Scope {
  column(name: string): RowValue;
  type(name: TypeName | undefined): ColumnType;
}

// A constant such as 100 or 0.01, which only moves the point.
const POWER_OF_TEN = /^\((10*(\.0+)?|0\.0*10*)\)::numeric$/;
const NUMERIC = builtInType("numeric");

/** Writes SQL for casts, arithmetic, the rounding functions, `trim`, `nullif(…, '')` and `coalesce(…, 0)`. */
export function rowValue(node: Node | undefined, scope: Scope): RowValue {
  const name = columnName(node);
  if (name !== undefined) return scope.column(name);
  if (node && "TypeCast" in node) {
    const [value, to] = [rowValue(node.TypeCast.arg, scope), scope.type(node.TypeCast.typeName)];
    if (hasCast(value.type, to, true)) return cast(value, to);
    throw new Unmodelled(`Postgres has no cast from ${value.type.sql} to ${to.sql}`);
  }
  if (node && "FuncCall" in node) return call(node.FuncCall, scope);
  if (node && "A_Expr" in node) return operation(node.A_Expr, scope);
  if (node && "CoalesceExpr" in node) {
    const [first, ...others] = node.CoalesceExpr.args ?? [];
    if (others.every(isNullOrZero)) return { ...rowValue(first, scope), instant: false };
  }
  const number = constant(node);
  if (!number) throw new Unmodelled("the expression is more than casts, arithmetic and rounding");
  const base = !/^-?\d{1,18}$/.test(literal(node) ?? "")
    ? "numeric"
    : number.abs().lt(2 ** 31)
      ? "int4"
      : "int8";
  return { ...columnValue(builtInType(base), `(${number})::numeric`), instant: false };
}

/** The scale to which a call rounds, if it is of a rounding function. */
function namedScale({ funcname, args = [] }: FuncCall): number | undefined {
  if (!/^(round|cut)$/.test(roleOf(nameParts(funcname).join(".")) ?? "")) return undefined;
  const scale = args.length === 1 ? "0" : literal(args[1]);
  return /^-?\d{1,3}$/.test(scale ?? "") ? Number(scale) : undefined;
}

function constant(node: Node | undefined): Fixed | undefined {
  if (node && "TypeCast" in node) return constant(node.TypeCast.arg);
  const text = literal(node);
  return text === undefined ? undefined : attempt(() => fixed(text)).value;
}

function call(node: FuncCall, scope: Scope): RowValue {
  const name = nameParts(node.funcname).join(".");
  const { args = [] } = node;
  if (name === "btrim" && args.length === 1) {
    const value = rowValue(args[0], scope);
    return { ...value, instant: false, actual: `btrim((${value.actual})::text)` };
  }
  const scale = namedScale(node);
  if (scale === undefined)
    throw new Unmodelled(`it calls ${name}(), and none of a migration is run`);
  const value = rowValue(args[0], scope);
  const { kind } = value.type;
  // Postgres rounds a lone integer as a float. Any other form here would be a function of the user's.
  const float = args.length === 1 && (kind === "float" || kind === "integer");
  if (!float && kind !== "numeric" && kind !== "integer") {
    throw new Unmodelled(
      `${name}() of ${value.type.sql} is not built in, and none of a migration is run`,
    );
  }
  const type = float ? builtInType("float8") : NUMERIC;
  const actual = `pg_catalog.${name}((${value.actual})::${type.base}${args[1] ? `, ${scale}` : ""})`;
  // A rounding accounts for less than one unit of its last place, so `round(cents / 100, 2)` does
  // not excuse the integer division inside it.
  const [result, meant] = [exactSql({ type, actual }), value.intended];
  const excused = `abs(${result} - ${meant}) < 1e${-scale}`;
  return {
    ...value,
    type,
    actual,
    intended: `(case when ${excused} then ${result} else round(${meant}, ${scale}) end)`,
    instant: false,
  };
}

function operation({ kind, name, lexpr, rexpr }: A_Expr, scope: Scope): RowValue {
  if (kind === "AEXPR_NULLIF" && literal(rexpr) === "") {
    const value = rowValue(lexpr, scope);
    return { ...value, instant: false, actual: `nullif((${value.actual})::text, '')` };
  }
  const operator = nameParts(name).join(".");
  if (kind !== "AEXPR_OP" || !["+", "-", "*", "/"].includes(operator)) {
    throw new Unmodelled("the expression is more than casts, arithmetic and rounding");
  }
  const a = rowValue(lexpr ?? { A_Const: { ival: {} } }, scope);
  const b = rowValue(rexpr, scope);
  const divisor = operator === "/" ? constant(rexpr) : undefined;
  if (operator === "/" && (!divisor || divisor.isZero())) {
    throw new Unmodelled("it divides by something other than a non-zero constant");
  }
  const type = resultType(a.type, b.type);
  // Postgres's own division may keep as few as 16 digits.
  const exact = (x: string, y: string): string =>
    divisor ? `trim_scale((${x} + 0e-500) / ${y})` : `(${x} ${operator} ${y})`;
  const shifts = "*/".includes(operator) && POWER_OF_TEN.test(b.intended);
  return {
    type,
    instant: false,
    arithmetic: shifts && a.arithmetic !== "other" ? "shift" : "other",
    actual: actualSql(operator, a.actual, b.actual, type),
    intended: exact(a.intended, b.intended),
    unrounded: exact(a.unrounded, b.unrounded),
    valid: [...a.valid, ...b.valid],
  };
}

function resultType(a: ColumnType, b: ColumnType): ColumnType {
  const odd = [a, b].find(({ kind }) => kind === "text" || kind === "money");
  if (odd) throw new Unmodelled(`it does arithmetic on ${odd.sql}`);
  if (a.base === b.base) return builtInType(a.base);
  if (a.kind === "float" || b.kind === "float") return builtInType("float8");
  if (a.kind !== b.kind) return NUMERIC;
  return builtInType([a.base, b.base].includes("int8") ? "int8" : "int4");
}

function actualSql(operator: string, a: string, b: string, type: ColumnType): string {
  if (type.kind === "float") return `((${a})::${type.base} ${operator} (${b})::${type.base})`;
  if (type.kind !== "integer") return `(${a} ${operator} ${b})`;
  return operator === "/" ? `div(${a}, ${b})` : withinInteger(`(${a} ${operator} ${b})`, type);
}
