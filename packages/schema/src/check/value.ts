import { type Numeric, numeric } from "@pgfixed/core";
import { type ColumnType, INTEGER_BITS } from "../column-type.ts";
import type { Problem } from "../survey.ts";
import { holdsAll, isDecimalTextSql, isInstant } from "../type-change.ts";

// No text of a migration is ever sent to the server. Its casts and arithmetic are modelled here, as
// SQL of our own over one stored value. Integers and money are modelled as `numeric`, and a value
// out of range becomes an infinity, so that it can be counted rather than fail the query.

/** What an expression over one column gives, and what it should give. */
export interface Value {
  readonly type: ColumnType;
  /** A type that holds every finite result. */
  readonly bound: Numeric;
  /** What could go wrong on the way, going by the types alone. */
  readonly risks: readonly Problem[];
  /** Whether the expression is the column under casts that touch no row. */
  readonly instant: boolean;
  /** What arithmetic the expression does. A `"shift"` only moves the point, as from minor units. */
  readonly arithmetic: "none" | "shift" | "other";
  /** Whether the expression names a rounding. */
  readonly named: boolean;
  /** Whether every result is a number, as text may not be. */
  readonly decimal: boolean;
  /** SQL for what Postgres computes. */
  readonly actual: string;
  /** SQL for the exact result, with no rounding but what the expression names. */
  readonly intended: string;
  /** SQL for the exact result, with no rounding at all. */
  readonly unrounded: string;
  /** SQL conditions under which no text fails to convert. */
  readonly valid: readonly string[];
}

/** Thrown for an expression outside the model. The message completes "Not judged, since …". */
export class Unmodelled extends Error {}

const MAX_SQL_LENGTH = 100_000;

/** The value of a column of `type`, given SQL for it in the model's terms. */
export function columnValue(
  type: ColumnType,
  actual: string,
  bound: Numeric = boundOf(type),
): Value {
  if (type.kind === "other") throw new Unmodelled(`${type.sql} is not a type that holds numbers`);
  const exact = exactSql({ type, actual });
  const flags = { instant: true, named: false, decimal: type.kind !== "text" };
  return {
    type,
    bound,
    ...flags,
    arithmetic: "none",
    risks: [],
    actual,
    intended: exact,
    unrounded: exact,
    valid: [],
  };
}

/** SQL for a stored value in the model's terms. */
export function storedSql(stored: string, { kind, base }: ColumnType): string {
  return `${stored}::${kind === "float" ? base : kind === "text" ? "text" : "numeric"}`;
}

/** SQL for what Postgres computes, as `numeric`; NULL for text that is no number. */
export function exactSql({ type, actual }: Pick<Value, "type" | "actual">): string {
  if (type.kind === "float") return `(${actual})::text::numeric`;
  if (type.kind !== "text") return actual;
  return `(case when ${isDecimalTextSql(actual)} then (${actual})::numeric end)`;
}

/** Whether Postgres has a cast between two types: written out, or applied by itself. */
export function hasCast(from: ColumnType, to: ColumnType, written: boolean): boolean {
  if (from.kind === to.kind || to.kind === "text") return true;
  if (from.kind === "text") return written;
  if (from.kind === "money") return to.kind === "numeric";
  return to.kind !== "money" || (from.kind !== "float" && from.base !== "int2");
}

/** `value::to`. */
export function cast(value: Value, to: ColumnType): Value {
  const from = value.type;
  if (to.kind === "other") throw new Unmodelled(`${to.sql} is not a type that holds numbers`);
  if (from.kind !== to.kind && [from.kind, to.kind].sort().join() === "money,text") {
    throw new Unmodelled("the text of money depends on lc_monetary");
  }
  if (value.actual.length + value.intended.length > MAX_SQL_LENGTH)
    throw new Unmodelled("it takes too many steps");
  const instant = value.instant && isInstant(from, to);
  if (isInstant(from, to)) return { ...value, type: to, instant };

  const source = from.kind === "text" && to.kind !== "text" ? parsed(value, to) : value;
  const { risks, ...changes } = convert(source, to);
  return { ...source, ...changes, type: to, instant, risks: [...source.risks, ...risks] };
}

/** SQL for an integer, or for an infinity where it does not fit `type`. */
export function withinInteger(sql: string, type: ColumnType): string {
  const limit = 2n ** ((INTEGER_BITS.get(type.base) ?? 64n) - 1n);
  return `(case when ${sql} >= ${limit} or ${sql} < -${limit} then 'Infinity' else ${sql} end)`;
}

/** The type with that many digits on each side of the point, or bare `numeric` past the limit. */
export function boundWith(whole: number, scale: number): Numeric {
  const fits = whole + scale <= 1000 && Math.abs(scale) <= 1000;
  return fits ? numeric(Math.max(whole + scale, 1), scale) : numeric();
}

/** The digits of a type before and after the point. */
export function digitsOf({ precision, scale }: Numeric): [whole: number, scale: number] {
  return precision === undefined || scale === undefined
    ? [Infinity, Infinity]
    : [precision - scale, scale];
}

/** A type that holds every finite value of `type`. */
export function boundOf(type: ColumnType): Numeric {
  const bits = INTEGER_BITS.get(type.base);
  if (bits) return numeric(`${2n ** (bits - 1n)}`.length);
  return type.kind === "money" ? numeric(19, 2) : (type.numeric ?? numeric());
}

function parsed(value: Value, to: ColumnType): Value {
  const integer = to.kind === "integer";
  const test = integer
    ? `${value.actual} ~ '^\\s*[-+]?[0-9]+\\s*$'`
    : isDecimalTextSql(value.actual);
  const sure = value.decimal && (!integer || value.bound.scale === 0);
  return {
    ...value,
    decimal: true,
    actual: exactSql(value),
    valid: [...value.valid, `(${test}) is not false`],
    risks: sure ? value.risks : [...value.risks, "invalid"],
  };
}

function convert(value: Value, to: ColumnType): Pick<Value, "actual" | "bound" | "risks"> {
  const { actual, bound, type: from } = value;
  const [whole, scale] = digitsOf(bound);
  if (to.kind === "text") {
    const length = Number(/\((\d+)\)/.exec(to.sql)?.[1] ?? Infinity);
    const text = length === Infinity ? `(${actual})::text` : `left((${actual})::text, ${length})`;
    const longest = Math.max(whole, 1) + Math.max(scale, 0) + "-.".length;
    return { actual: text, bound, risks: longest > length ? ["rounds"] : [] };
  }
  if (to.kind === "float") {
    const safe = whole + scale <= (to.base === "float4" ? 6 : 15) && Math.abs(scale) < 30;
    return { actual: `(${actual})::${to.base}`, bound: numeric(), risks: safe ? [] : ["rounds"] };
  }

  const target = boundOf(to);
  const [targetWhole, targetScale] = digitsOf(target);
  // An integer type or money holds only some of the numbers with its full count of digits.
  const roomy = to.kind === "numeric" || from.kind === "integer" ? targetWhole : targetWhole - 1;
  const risks: Problem[] = [];
  const castCuts = from.kind === "float" && to.kind !== "integer";
  if (scale > targetScale || castCuts) risks.push("rounds");
  if (whole > roomy) risks.push("overflows");
  return { actual: fitted(value, to), bound: holdsAll(bound, target) ? bound : target, risks };
}

function fitted({ actual, type: from }: Value, to: ColumnType): string {
  // Postgres's own cast of a float, which keeps 15 digits.
  const number = `(${actual})::numeric`;
  if (to.kind === "integer") {
    const float = `(case when abs(${actual}) < 9.2e18 then (${actual})::int8 else ${number} end)`;
    return withinInteger(from.kind === "float" ? float : `round(${number})`, to);
  }
  if (to.kind === "money") {
    const limit = "92233720368547758 * 10.0 ^ (2 - scale(0::money::numeric))";
    return `(case when abs(${number}) > ${limit} then 'Infinity' else ${number}::money::numeric end)`;
  }
  const { max, scale } = boundOf(to);
  if (!max) return number;
  const rounded = `round(${number}, ${scale})`;
  // NaN is greater than any number, and only a strict column refuses it.
  const magnitude = to.strict ? `abs(${rounded})` : `nullif(abs(${rounded}), 'NaN')`;
  return `(case when ${magnitude} > ${max} then 'Infinity' else ${rounded} end)`;
}
