import { type Derivation, derivationOf, type Expression } from "@pgfixed/guard/internal";
import {
  combine,
  INTEGER,
  NOT_NUMERIC,
  roundingOf,
  type Shape,
  typeShape,
  UNKNOWN,
  valueShape,
} from "./shape.ts";

/** The shape of a column, a parameter or a subquery, which only the adapter knows. */
export type Leaves = (leaf: Expression) => Shape | undefined;

/** The shape of an expression that the engine has parsed. */
export function derivedShape(expression: Expression, leaves: Leaves): Shape {
  switch (expression.kind) {
    case "null":
      return valueShape(null);
    case "number":
      return { ...valueShape(expression.text), numeric: /\D/.test(expression.text), bare: false };
    case "string":
      return valueShape(expression.text);
  }
  const leaf = leaves(expression);
  if (leaf) return leaf;
  const derivation = derivationOf(expression);
  return derived(
    derivation,
    derivation.parts.map((part) => derivedShape(part, leaves)),
  );
}

function derived(derivation: Derivation, parts: readonly Shape[]): Shape {
  const [first = UNKNOWN, second] = parts;
  const rounding = roundingOf(parts);
  const unknown = { ...UNKNOWN, ...rounding };
  switch (derivation.kind) {
    case "sum":
      // Postgres takes the parameter of `-$1` or `abs($1)` for a float.
      return first.bare && !second ? unknown : combine("sum", parts);
    case "product":
    case "choice":
      return parts.length > 0 ? combine(derivation.kind, parts) : unknown;
    case "same":
      return first.bare
        ? unknown
        : { ...combine("choice", [first]), numeric: first.numeric || undefined };
    case "list":
      return first.json
        ? { ...NOT_NUMERIC, ...rounding, json: true, item: first }
        : combine("choice", [first]);
    case "numeric":
      return cast(first, derivation.scale);
    case "rounding":
      return rounded(first, second);
    case "inexact":
      return { ...unknown, rounded: derivation.what };
    case "integer":
      return { ...INTEGER, ...rounding };
    case "json":
      return first.json ? first : { ...NOT_NUMERIC, ...rounding };
    case "other":
      return { ...NOT_NUMERIC, ...rounding };
    case "unknown":
      return unknown;
  }
}

function cast(value: Shape, scale: number | undefined): Shape {
  const { column } = value;
  const rounding = roundingOf([value]);
  if (scale !== undefined) return { ...typeShape(Math.max(scale, 0)), ...rounding, column };
  // An unmapped column may be a float or a text, with any number of decimals.
  const scaled = value.numeric || !value.assumed;
  return { ...(scaled ? value : rounding), numeric: true, json: false, bare: false };
}

function rounded(value: Shape, places: Shape | undefined): Shape {
  // With one argument, only a NUMERIC gives a NUMERIC. Any other gives a float.
  if (!places) return value.numeric && !value.bare ? typeShape(0) : UNKNOWN;
  const scale = Number(`${places.constant}`);
  if (!Number.isInteger(scale)) return UNKNOWN;
  return { ...typeShape(Math.max(scale, 0)), numeric: value.numeric || undefined };
}
