import type { FuncCall, Node } from "libpg-query";
import { unfitPattern } from "../exact.ts";
import type { Formula } from "../formula.ts";
import { parseNumericType } from "../typmod.ts";
import type { Catalog } from "./catalog.ts";
import { builtIn, qualifiedName, stringConstant } from "./parser.ts";
import {
  asFloat,
  choice,
  combine,
  derived,
  INTEGER,
  losing,
  lossAfterRounding,
  ofType,
  scaled,
  UNKNOWN,
  type Value,
} from "./value.ts";

/** How the text starts with which the SQL helpers fail a statement. */
export const MARKER = "pgfixed: ";

const WHOLE_FIELD = /^(?:year|quarter|month|week|day|hour|minute|do[wy]|iso(?:dow|year))s?$/i;

type Evaluate = (node: Node | undefined) => Value;

/** What is known of a function's result. */
export function call(node: FuncCall, evaluate: Evaluate, catalog: Catalog): Value {
  const name = qualifiedName(node.funcname);
  const nodes = node.args ?? [];
  const first = (): Value => evaluate(nodes[0]);
  const all = (): Value[] => nodes.map(evaluate);

  switch (builtIn(name)) {
    case "count":
    case "row_number":
    case "rank":
    case "dense_rank":
      return INTEGER;
    case "min":
    case "max":
    case "any_value":
    case "first_value":
    case "last_value":
    case "nth_value":
    case "array_remove":
    case "trim_array":
      return first();
    case "lag":
    case "lead":
    case "array_replace":
      return choice(nodes[2] ? [first(), evaluate(nodes[2])] : [first()]);
    case "trim_scale":
    case "numeric_uplus":
      return { ...first(), kind: "numeric" };
    case "abs":
      return combine("sum", [floatIf(first(), "untyped")]);
    case "sum":
    case "generate_series":
      return combine("sum", all());
    case "mod":
      return remainder(all());
    case "unnest":
      return { ...first(), array: false };
    case "array_agg":
    case "array_fill":
      return { ...first(), array: true };
    case "array_append":
    case "array_prepend":
    case "array_cat":
      return { ...choice(all()), array: true };
    case "round":
    case "trunc":
    case "floor":
    case "ceil":
    case "ceiling":
      if (nodes[1]) return { ...roundedTo(first(), evaluate(nodes[1]).formula), kind: "numeric" };
      return floatIf(rounded(first(), 0), "untyped", "integer");
    case "sign": {
      const { kind } = floatIf(first(), "untyped", "integer");
      return { formula: scaled(0), kind };
    }
    case "div":
      return { ...rounded(derived(UNKNOWN.formula, all()), 0), kind: "numeric" };
    case "avg":
      return quotient(all());
    case "sqrt":
    case "power":
    case "pow":
    case "exp":
    case "ln":
    case "log":
    case "log10":
    case "stddev":
    case "stddev_pop":
    case "stddev_samp":
    case "variance":
    case "var_pop":
    case "var_samp":
      return approximation(all());
    case "json_populate_record":
    case "json_populate_recordset":
    case "jsonb_populate_record":
    case "jsonb_populate_recordset":
      return losing("record", UNKNOWN);
    case "regexp_replace":
      return checkedByExact(nodes, first) ?? { ...UNKNOWN, kind: "text" };
    case "extract": {
      const whole = WHOLE_FIELD.test(stringConstant(nodes[0]) ?? "");
      return { formula: whole ? scaled(0) : UNKNOWN.formula, kind: "numeric" };
    }
    case "length": {
      // That of a path is a float.
      const { kind } = first();
      return kind === "text" || kind === "untyped" ? INTEGER : declaredResult(node, catalog);
    }
    default:
      return declaredResult(node, catalog);
  }
}

/** What the catalog says of a call's result. One that may be a float counts as a float. */
export function declaredResult(node: FuncCall, catalog: Catalog): Value {
  const ordered = node.agg_within_group ? (node.agg_order ?? []) : [];
  const count = (node.args?.length ?? 0) + ordered.length;
  const results = catalog.returnTypes(qualifiedName(node.funcname), count)?.map(ofType) ?? [];
  const kinds = new Set(results.map(({ kind }) => kind));
  if (kinds.has("float")) return { ...UNKNOWN, kind: "float" };
  return kinds.size === 1 ? choice(results) : UNKNOWN;
}

/** A remainder has no more decimals than its operands, but is none of them. */
export function remainder(operands: readonly Value[]): Value {
  return combine("product", [choice(operands)]);
}

export function quotient(operands: readonly Value[]): Value {
  return losing("division", derived(UNKNOWN.formula, operands));
}

export function approximation(operands: readonly Value[]): Value {
  return floatIf(losing("function", derived(UNKNOWN.formula, operands)), "untyped", "integer");
}

function rounded(value: Value, scale: number): Value {
  // `exact()` ends in a `trunc` that has nothing to drop, and so names no rounding.
  const idle = value.formula.kind === "scaled" && value.formula.scale <= scale;
  return idle ? value : { ...value, formula: scaled(scale), loss: lossAfterRounding(value) };
}

function roundedTo(value: Value, places: Formula): Value {
  if (places.kind === "value" && typeof places.value === "number")
    return rounded(value, places.value);
  return { ...value, formula: { ...UNKNOWN.formula, places }, loss: lossAfterRounding(value) };
}

/** Where a function has no form for its argument's type, Postgres picks the one for floats. */
export function floatIf(value: Value, ...kinds: Value["kind"][]): Value {
  return kinds.includes(value.kind) ? asFloat(value) : value;
}

/** The heart of `exact()`: text that a cast to numeric takes only if the value fits a type. */
function checkedByExact(nodes: readonly Node[], operand: () => Value): Value | undefined {
  const marker = /^pgfixed: .*?(numeric(?:\(\d+ -?\d+\))?) (?:and )?cannot hold $/s;
  const written = marker.exec(stringConstant(nodes[2]) ?? "")?.[1];
  const type = parseNumericType(written?.replace(" ", ",") ?? "");
  if (!type || nodes.length !== 3) return undefined;
  const value = operand();
  if (stringConstant(nodes[1]) !== unfitPattern(type, value.array)) return undefined;
  const formula = type.scale === undefined ? value.formula : scaled(type.scale);
  return { ...value, formula, markers: [...(value.markers ?? []), nodes[2] as Node] };
}
