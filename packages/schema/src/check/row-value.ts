import { type ColumnType, INTEGER_BITS } from "../column-type.ts";
import { isDecimalTextSql, isInstant } from "../type-change.ts";
import { boundOf, lengthOf } from "./type-name.ts";

// To count the rows that a conversion would change, the server has to compute it. No text of a
// migration is ever sent there, so its casts and arithmetic are written anew, as SQL of our own over
// one stored value. That SQL proves nothing: the rows decide, and where there are none, the engine.
// Integers and money are written as `numeric`, and a value out of range becomes an infinity, so that
// it can be counted rather than fail the query.

/** SQL for what an expression over one column gives, and for what it should give. */
export interface RowValue {
  readonly type: ColumnType;
  /** Whether the expression is the column under casts that touch no row. */
  readonly instant: boolean;
  /** What arithmetic the expression does. A `"shift"` only moves the point, as from minor units. */
  readonly arithmetic: "none" | "shift" | "other";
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
export function columnValue(type: ColumnType, actual: string): RowValue {
  if (type.kind === "other") throw new Unmodelled(`${type.sql} is not a type that holds numbers`);
  const exact = exactSql({ type, actual });
  return {
    type,
    instant: true,
    arithmetic: "none",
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
export function exactSql({ type, actual }: Pick<RowValue, "type" | "actual">): string {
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
export function cast(value: RowValue, to: ColumnType): RowValue {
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
  return { ...source, actual: converted(source, to), type: to, instant };
}

/** SQL for an integer, or for an infinity where it does not fit `type`. */
export function withinInteger(sql: string, type: ColumnType): string {
  const limit = 2n ** ((INTEGER_BITS.get(type.base) ?? 64n) - 1n);
  return `(case when ${sql} >= ${limit} or ${sql} < -${limit} then 'Infinity' else ${sql} end)`;
}

function parsed(value: RowValue, to: ColumnType): RowValue {
  const integer = to.kind === "integer";
  const test = integer
    ? `${value.actual} ~ '^\\s*[-+]?[0-9]+\\s*$'`
    : isDecimalTextSql(value.actual);
  return { ...value, actual: exactSql(value), valid: [...value.valid, `(${test}) is not false`] };
}

function converted({ actual, type: from }: RowValue, to: ColumnType): string {
  if (to.kind === "float") return `(${actual})::${to.base}`;
  if (to.kind === "text") {
    const length = lengthOf(to);
    return length === undefined ? `(${actual})::text` : `left((${actual})::text, ${length})`;
  }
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
