import { Fixed } from "@pgfixed/core";
import { attempt } from "@pgfixed/core/internal";
import { isArrayText, toOperand } from "@pgfixed/sql/internal";
import { findNamed, type Named } from "./names.ts";

/** What is known of a result before Postgres computes it, and of the type that Kysely gives it. */
export interface Shape {
  /** Whether it is NUMERIC, or an array of that; `undefined` where only the server can tell. */
  readonly numeric?: boolean | undefined;
  /** The scale in its TypeScript type. */
  readonly scale?: number | undefined;
  /** For a `coalesce`, the first argument's scale: Kysely's whole type if that is never null. */
  readonly firstScale?: number | undefined;
  /** Whether `scale` rests on taking an unmapped column for an integer. */
  readonly assumed?: boolean | undefined;
  /** Whether its type is `never`, which leaves the type of a `coalesce` to the other parts. */
  readonly untyped?: boolean | undefined;
  /** Whether it is a parameter or a quoted literal, which Postgres may take for a float. */
  readonly bare?: boolean | undefined;
  /** Its value, if it is bound or a literal. */
  readonly constant?: unknown;
  /** Whether `scale` is only that of Kysely's type for it, so that the value may be finer. */
  readonly computed?: boolean | undefined;
  /** Whether it is a bound array. The map does not say which columns are arrays. */
  readonly array?: boolean | undefined;
  /** The column that it comes from, for errors. */
  readonly column?: string | undefined;
  /** The part of it that Postgres rounds by itself, such as "a division". */
  readonly rounded?: string | undefined;
  /** The same, where it comes in through a column of a subquery or a CTE. */
  readonly roundedEarlier?: string | undefined;
  /** Whether that part was made with Kysely's builder, whose types pass it off as exact. */
  readonly misleading?: boolean | undefined;
  /** Whether it is JSON: an object of `row`, an array of `item`, or else the value described. */
  readonly json?: boolean | undefined;
  readonly row?: Row | undefined;
  readonly item?: Shape | undefined;
}

export interface Field extends Named {
  readonly shape: Shape;
  /** Whether the name is the map's, which may be in another case than the database's. */
  readonly declared?: boolean | undefined;
}

/** The columns of a table or a subquery. */
export interface Row {
  readonly fields: readonly Field[];
  /** The shape of any other column; `undefined` where `fields` are all of them, in order. */
  readonly rest?: Shape | undefined;
  /** Whether it is raw SQL that reads a mapped table. */
  readonly opaque?: boolean | undefined;
  /** Whether it is a JSON object that may have only some of `fields`. */
  readonly varied?: boolean | undefined;
}

export const UNKNOWN: Shape = {};
export const NOT_NUMERIC: Shape = { numeric: false };
/** A column of a table that the map does not have. */
export const UNMAPPED_COLUMN: Shape = { ...UNKNOWN, scale: 0, assumed: true };
/** A column that its table's entry in the map leaves out. */
export const OTHER_COLUMN: Shape = { ...UNMAPPED_COLUMN, numeric: false };
export const INTEGER: Shape = { numeric: false, scale: 0 };

/** A NUMERIC that is read at `scale`, or with none, at each value's own. */
export function typeShape(scale: number | undefined): Shape {
  return { numeric: true, scale };
}

/** A bound value or a literal. */
export function valueShape(value: unknown): Shape {
  const first = Array.isArray(value) ? value.flat(6).find((item) => item !== null) : value;
  const decimal = isDecimal(first) ? attempt(() => toOperand(first)).value : undefined;
  return {
    constant: value,
    numeric: Fixed.isFixed(first),
    bare: true,
    scale: first === null || first === undefined ? 0 : decimal?.scale,
    array: Array.isArray(value) || (typeof value === "string" && isArrayText(value)),
  };
}

/** `a + b`, `a * b`, or any one of the parts, at the scale that Postgres gives it. */
export function combine(kind: "sum" | "product" | "choice", parts: readonly Shape[]): Shape {
  const json = parts.find((part) => part.json);
  if (json && kind === "choice") return parts.reduce(either, json);
  const typed = kind === "choice" && !parts.every((part) => part.untyped);
  const scales = parts.map((part) => (typed && part.untyped ? 0 : (part.scale ?? Number.NaN)));
  const scale = scales.reduce((a, b) => (kind === "product" ? a + b : Math.max(a, b)), 0);
  // An unmapped column may be a float, and would make the result one.
  const open = parts.some((part) => part.numeric === undefined || (part.assumed && !part.numeric));
  const numeric = parts.some((part) => part.numeric);
  return {
    numeric: open || (!numeric && scale !== 0) ? undefined : numeric,
    scale: Number.isNaN(scale) ? undefined : scale,
    assumed: parts.some((part) => part.assumed),
    computed: parts.some((part) => part.computed),
    column: parts.find((part) => part.column)?.column,
    ...roundingOf(parts),
  };
}

/** A value from one of two branches, which Kysely types by the first. */
export function either(first: Shape, second: Shape): Shape {
  const { row, item } = first;
  return {
    ...commonType(first, second),
    bare: false,
    constant: undefined,
    row: row && second.row ? eitherObject(row, second.row) : (row ?? second.row),
    item: item && second.item ? either(item, second.item) : (item ?? second.item),
    ...roundingOf([first, second]),
  };
}

export function eitherRow(first: Row, second: Row): Row {
  const inOrder = !first.rest && !second.rest;
  const unknown = { ...UNKNOWN, ...roundingOf(shapesOf(second)) };
  const fields = first.fields.map((field, index) => {
    const other = (inOrder && second.fields[index]?.shape) || unknown;
    return { ...field, shape: either(field.shape, other) };
  });
  return { ...first, fields };
}

// A NULL or an integer in the first branch leaves the type to the second.
function commonType(first: Shape, second: Shape): Shape {
  if (first.json || first.numeric || second.numeric === false) return first;
  return first.numeric === false ? second : { ...first, numeric: second.numeric };
}

// Unlike the columns of a union, keys match by name.
function eitherObject(first: Row, second: Row): Row {
  const fields = first.fields.map((field) => {
    const other = findNamed(second.fields, field.name)?.shape;
    return other ? { ...field, shape: combine("choice", [field.shape, other]) } : field;
  });
  const further = second.fields.filter(({ name }) => !findNamed(fields, name));
  return { ...first, fields: [...fields, ...further], varied: true };
}

export function shapesOf({ fields, rest }: Row): Shape[] {
  return [...fields.map((field) => field.shape), ...(rest ? [rest] : [])];
}

export function roundingOf(
  parts: readonly Shape[],
): Pick<Shape, "rounded" | "roundedEarlier" | "misleading"> {
  return {
    rounded: parts.find((part) => part.rounded)?.rounded,
    roundedEarlier: parts.find((part) => part.roundedEarlier)?.roundedEarlier,
    misleading: parts.some((part) => part.misleading),
  };
}

function isDecimal(value: unknown): boolean {
  if (typeof value === "string") return /^\s*[-+]?([\d.]+(e[-+]?\d+)?|nan|inf\w*)\s*$/i.test(value);
  return typeof value === "number" || typeof value === "bigint" || Fixed.isFixed(value);
}
