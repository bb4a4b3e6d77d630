import type { Numeric } from "@pgfixed/core";
import type { Formula } from "../formula.ts";
import type { SqlType } from "./catalog.ts";

/** A cast on a value's way to its column, which must not round it either. */
export interface Cast {
  readonly type: Numeric;
  readonly formula: Formula;
}

/**
 * A step that may drop digits before any column or `exact()` sees the result. A rounding afterwards
 * answers for any of them but "amount": a NUMERIC or a parameter that became a float.
 */
export type Loss = "amount" | "division" | "float" | "function" | "money" | "parameter" | "record";

/** What is known of an expression. For an array, it is what is known of each element. */
export interface Value {
  readonly formula: OpenFormula;
  /** A literal in quotes or a parameter is "untyped" until Postgres finds it a type. */
  readonly kind?: SqlType["kind"] | "numeric" | "untyped";
  readonly array?: boolean | undefined;
  /** The literals and parameters that went into it, rounded since or not. */
  readonly inputs?: readonly Formula[];
  readonly casts?: readonly Cast[];
  readonly loss?: Loss | undefined;
  /** The markers of the server checks in it: one for each `exact()`, or `divide()` with no mode. */
  readonly markers?: readonly object[];
  /** The composite type of a stored row. */
  readonly fields?: SqlType["fields"];
  /** The fields of each `row(…)` that it may be. */
  readonly rows?: readonly (readonly Value[])[];
}

/** A formula with what only the parameters can settle. Read as a plain one, it is still safe. */
export type OpenFormula = Formula & {
  /** For `round(x, $2)`, the parameter that gives the scale. */
  readonly places?: Formula;
  /** For `nullif($1, '')`, the text that stands for NULL. */
  readonly unless?: string;
};

export const UNKNOWN: Value = { formula: { kind: "unknown" } };
export const NULL: Value = { formula: { kind: "value", value: null }, kind: "untyped" };
export const INTEGER: Value = { formula: scaled(0), kind: "integer" };

export function scaled(scale: number): Formula {
  return { kind: "scaled", scale };
}

export function input(formula: Formula, kind: Value["kind"]): Value {
  return { formula, kind, inputs: [formula] };
}

/** Any value that a type can hold. */
export function ofType({ numeric, kind, array, fields }: SqlType): Value {
  // A stored row has been fitted to its type already.
  if (fields) return { ...NULL, array, fields };
  const scale = kind === "integer" ? 0 : numeric?.scale;
  const formula = scale === undefined ? UNKNOWN.formula : scaled(scale);
  return { formula, kind: numeric ? "numeric" : kind, array };
}

/** A value made from others, which keeps all that must be checked of them. */
export function derived(formula: Formula, parts: readonly Value[]): Value {
  const kind = commonKind(parts);
  const losses = parts.map((part) => (kind === "float" && isAmount(part) ? "amount" : part.loss));
  return {
    formula,
    kind,
    inputs: [...new Set(parts.flatMap((part) => part.inputs ?? []))],
    casts: [...new Set(parts.flatMap((part) => part.casts ?? []))],
    markers: [...new Set(parts.flatMap((part) => part.markers ?? []))],
    loss: losses.includes("amount") ? "amount" : losses.find(Boolean),
  };
}

export function combine(kind: "sum" | "product" | "choice", parts: readonly Value[]): Value {
  const value = derived({ kind, parts: parts.map((part) => part.formula) }, parts);
  return value.kind === "float" && parts.length > 1 ? losing("float", value) : value;
}

/** Any one of several values. */
export function choice(parts: readonly Value[]): Value {
  if (parts.length === 1) return parts[0] as Value;
  const rows = parts.flatMap((part) => part.rows ?? []);
  return { ...combine("choice", parts), array: parts.some((part) => part.array), rows };
}

export function losing(loss: Loss, value: Value): Value {
  return { ...value, loss: value.loss ?? loss };
}

/** A value as Postgres converts it to a float. */
export function asFloat(value: Value): Value {
  return { ...value, kind: "float", loss: isAmount(value) ? "amount" : (value.loss ?? "float") };
}

/** The loss that is left of a value's once it has been rounded. */
export function lossAfterRounding({ loss }: Value): Loss | undefined {
  return loss === "amount" ? loss : undefined;
}

/** A value as Postgres converts it to `numeric`, which keeps 15 digits of a float. */
export function asNumeric(value: Value): Value {
  const lossy = value.kind === "float" && value.formula.kind !== "scaled";
  return { ...(lossy ? losing("float", value) : value), kind: "numeric" };
}

// The 100.5 in `random() * 100.5` is no amount.
function isAmount({ kind, formula }: Value): boolean {
  return (kind === "numeric" || kind === "untyped") && !isLiteral(formula);
}

function isLiteral(formula: Formula): boolean {
  return "parts" in formula ? formula.parts.every(isLiteral) : formula.kind === "value";
}

// The type that Postgres settles on is the first of these that any part has.
const PRECEDENCE = ["float", undefined, "date", "numeric", "integer", "text"] as const;

function commonKind(parts: readonly Value[]): Value["kind"] {
  const kinds = new Set(parts.map((part) => part.kind));
  for (const kind of PRECEDENCE) if (kinds.has(kind)) return kind;
  return "untyped";
}
