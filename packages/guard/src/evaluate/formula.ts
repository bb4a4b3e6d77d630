// How many decimals a value can have. Part of the answer waits for the statement's parameters, so it
// is kept as a small graph, which shares its nodes as the statement shares its columns.
import { Fixed } from "@pgfixed/core";
import { attempt } from "@pgfixed/core/internal";
import { isArrayText, parseArrayText, toOperand } from "@pgfixed/sql/internal";
import type { Site } from "../rewrite/edit.ts";

/** A literal or a parameter. Either may hold an array. */
export interface Constant {
  readonly source: { readonly text: string } | { readonly index: number };
  readonly site?: Site | undefined;
  /** Whether it may be no number at all, as in `nullif($1, '')`. */
  readonly lenient?: boolean | undefined;
  /** Gives the numbers in it, where it is a document, a row or a range. */
  readonly numbers?: ((value: unknown) => unknown[]) | undefined;
}

type Operation =
  | "constant"
  /** `a + b` or `a - b`. */
  | "sum"
  | "product"
  /** Each of the parts, as in the rows of `values` or the elements of an array. */
  | "each"
  /** One of the parts, as in `case`. For "coalesce", the first unless that is NULL. */
  | "either"
  | "coalesce"
  /** The part, which a cast or a check holds to `scale`. */
  | "held"
  /** The part rounded to `scale`, or to the number that a second part gives. */
  | "rounded"
  /** Something of `scale` that the parts went into. */
  | "derived";

export interface Formula {
  readonly operation: Operation;
  readonly parts: readonly Formula[];
  readonly scale: number;
  readonly constant: Constant | undefined;
  /** Its scale where that depends on no parameter. */
  known: number | undefined;
  /** Its scale for the parameters that were last given. */
  cached: number;
  cachedFor: number;
}

/** The parameters of one call; no `values` where they are not known yet. */
export interface Given {
  readonly values: readonly unknown[] | undefined;
  readonly id: number;
}

/** The scale of zero and NULL, which fit every column. Finite, so 0 × unknown stays unknown. */
export const NO_DIGITS = -1e9;
export const ANY_DIGITS: number = Number.POSITIVE_INFINITY;

let calls = 0;

export function given(values: readonly unknown[] | undefined): Given {
  return { values, id: ++calls };
}

const NOTHING: Given = { values: undefined, id: 0 };

export function formula(operation: Operation, parts: readonly Formula[], scale = 0): Formula {
  const node = {
    operation,
    parts,
    scale,
    constant: undefined,
    known: undefined,
    cached: 0,
    cachedFor: -1,
  };
  if (!parts.every((part) => part.known !== undefined)) return node;
  return { ...node, known: compute(node, NOTHING) };
}

/** Something with at most `scale` decimals. The constants in `parts` are still to be validated. */
export function scaled(scale: number, ...parts: Formula[]): Formula {
  return formula("derived", parts, scale);
}

export function constantFormula(constant: Constant): Formula {
  const node: Formula = { ...scaled(0), operation: "constant", constant, known: undefined };
  // A literal that is no number is refused only once it is used as one.
  if ("text" in constant.source) node.known = attempt(() => compute(node, NOTHING)).value;
  return node;
}

/** The most decimals that the value can have. It throws for a constant that is a float or NaN. */
export function scaleOf(node: Formula, parameters: Given): number {
  if (node.known !== undefined) return node.known;
  if (node.cachedFor !== parameters.id) {
    node.cached = compute(node, parameters);
    node.cachedFor = parameters.id;
  }
  return node.cached;
}

function compute(node: Formula, parameters: Given): number {
  const { operation, parts, constant, scale } = node;
  if (constant) {
    if ("index" in constant.source && !parameters.values) return ANY_DIGITS;
    return scaleOfValue(sentFor(constant, parameters));
  }
  let [most, total] = [NO_DIGITS, 0];
  for (const part of parts) {
    const each = scaleOf(part, parameters);
    most = Math.max(most, each);
    total += each;
  }
  if (operation === "derived") return scale;
  if (operation === "product") return Math.max(total, NO_DIGITS);
  if (operation !== "held" && operation !== "rounded") return most;
  const places = parts[1]?.constant && `${sentFor(parts[1].constant, parameters)}`;
  const limit = places === undefined ? scale : /^-?\d+$/.test(places) ? Number(places) : ANY_DIGITS;
  return Math.min(scaleOf(parts[0] as Formula, parameters), limit);
}

/** What is sent for a constant. */
export function sentFor({ source, numbers, lenient }: Constant, { values }: Given): unknown {
  const value = "text" in source ? source.text : sent(values?.[source.index]);
  if (numbers && value !== null && value !== undefined) return numbers(value);
  return lenient ? onlyNumbers(value) : value;
}

/** A value with NULL for each part of it that is no number. */
function onlyNumbers(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(onlyNumbers);
  if (typeof value !== "string" || !isArrayText(value)) return isNumberLike(value) ? value : null;
  return attempt(() => parseArrayText(value, String)).value?.map(onlyNumbers) ?? null;
}

/** The one value of a formula that is a literal. */
export function literalOf({ constant, known }: Formula): Fixed | undefined {
  if (!constant || known === undefined || constant.numbers) return undefined;
  return attempt(() => toOperand(sentFor(constant, NOTHING))).value;
}

/** The constants that a value can be, reached through these operations alone. */
export function constantsIn(root: Formula, through: readonly Operation[]): Constant[] {
  const seen = new Set([root]);
  for (const node of seen) {
    if (through.includes(node.operation)) for (const part of node.parts) seen.add(part);
    else if (node.operation === "coalesce") seen.add(node.parts[0] as Formula);
  }
  return [...seen].flatMap((node) => node.constant ?? []);
}

/** The constants that are certain to give the value more decimals than `limit`, as in `a + 1.005`. */
export function culprits(root: Formula, limit: number, parameters: Given): Constant[] {
  const seen = new Set([root]);
  for (const { operation, parts } of seen) {
    const over = parts.filter((part) => scaleOf(part, parameters) > limit);
    // Two terms that are too fine may cancel.
    const certain =
      operation === "each" || operation === "held" || (operation === "sum" && over.length === 1);
    if (certain) for (const part of over) seen.add(part);
  }
  return [...seen].flatMap((node) => node.constant ?? []);
}

// Drivers let an object say what is sent for it.
function sent(value: unknown): unknown {
  if (typeof value !== "object" || value === null || Fixed.isFixed(value)) return value;
  if (Array.isArray(value)) return value.map(sent);
  const { toPostgres } = value as { toPostgres?: unknown };
  return typeof toPostgres === "function" ? sent(toPostgres.call(value, sent)) : value;
}

// What some version of Postgres reads as a number, though core may not: 1_000.5, 0x1F, NaN.
const NUMBER_LIKE = /^\s*[-+]?(?:0[box]\w+|[\d_.]+(?:e[-+]?[\d_]+)?|nan|inf\w*)\s*$/i;

/** Whether a value would be read as a number or as NULL. */
function isNumberLike(value: unknown): boolean {
  if (typeof value === "string") return NUMBER_LIKE.test(value);
  return typeof value === "object"
    ? value === null || Fixed.isFixed(value)
    : typeof value !== "boolean";
}

/** The place of the last digit that is not zero: 1 for 1.50, -2 for 300. */
function scaleOfValue(value: unknown): number {
  if (value === null || value === undefined) return NO_DIGITS;
  if (Array.isArray(value)) {
    return value.reduce((most, item) => Math.max(most, scaleOfValue(item)), NO_DIGITS);
  }
  if (typeof value === "string" && isArrayText(value)) {
    return scaleOfValue(parseArrayText(value, String));
  }
  const { _units: units, scale } = Fixed.isFixed(value) ? value : toOperand(value);
  if (typeof units === "number" && units % 10 !== 0) return scale;
  const digits = `${units}`;
  let zeros = 0;
  while (digits.at(-1 - zeros) === "0") zeros++;
  return digits === "0" ? NO_DIGITS : scale - zeros;
}
