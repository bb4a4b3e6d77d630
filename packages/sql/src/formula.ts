import { type Fixed, FixedError } from "@pgfixed/core";
import { abridge } from "@pgfixed/core/internal";
import { type NumericColumn, naming, toOperand } from "./column.ts";

/** As much of an expression that Postgres computes as bears on the digits of its result. */
export type Formula =
  /** A column, an integer, or `round(x, 2)`: something with at most `scale` decimals. */
  | { readonly kind: "scaled"; readonly scale: number }
  /** A literal or a bound value. */
  | { readonly kind: "value"; readonly value: unknown }
  /** The value at `index` (from 0) in the statement's parameters. */
  | { readonly kind: "parameter"; readonly index: number }
  /** `a + b` or `a - b`; `a * b`; or any one of the parts, as in `coalesce` and `case`. */
  | { readonly kind: "sum" | "product" | "choice"; readonly parts: readonly Formula[] }
  | { readonly kind: "unknown" };

/** The scale of zero and NULL, which fit every column. Finite, so 0 × unknown stays unknown. */
const NO_DIGITS = -1e9;

/**
 * Whether `column` never rounds the result. Throws where it is certain to, as in `balance + 1.005`
 * at scale 2. Overflow needs no proof, since Postgres refuses it by itself.
 */
export function provesFit(
  formula: Formula,
  column: NumericColumn,
  parameters: readonly unknown[] = [],
): boolean {
  try {
    const scale = scaleOf(formula, parameters);
    const limit = column.type.scale;
    if (limit === undefined || scale <= limit) return true;
    const over = terms(formula).filter((term) => scaleOf(term, parameters) > limit);
    const culprit = over.length === 1 ? constant(over[0] as Formula, parameters) : undefined;
    if (culprit) column.type.from(culprit, { column: column.name });
    return false;
  } catch (error) {
    throw naming(column.name, error);
  }
}

/** The refusal of a write that can be neither proved nor checked. `fix` is a sentence. */
export function uncheckedWrite(column: NumericColumn, what: string, fix: string): FixedError {
  return new FixedError(
    "UNCHECKED_WRITE",
    `${column.name} is ${column.type.sql}, and Postgres could round ${abridge(what)} to fit it. ` +
      `${fix} To let Postgres round, pass computed: "allow".`,
    { column: column.name },
  );
}

function scaleOf(formula: Formula, parameters: readonly unknown[]): number {
  switch (formula.kind) {
    case "scaled":
      return formula.scale;
    case "value":
    case "parameter":
      return significantScale(constant(formula, parameters));
    case "product":
      return formula.parts.reduce((total, part) => total + scaleOf(part, parameters), 0);
    case "sum":
    case "choice":
      return formula.parts.reduce((max, p) => Math.max(max, scaleOf(p, parameters)), NO_DIGITS);
    case "unknown":
      return Number.POSITIVE_INFINITY;
  }
}

function terms(formula: Formula): Formula[] {
  return formula.kind === "sum" ? formula.parts.flatMap(terms) : [formula];
}

function constant(formula: Formula, parameters: readonly unknown[]): Fixed | undefined {
  if (formula.kind !== "value" && formula.kind !== "parameter") return undefined;
  const value = formula.kind === "value" ? formula.value : parameters[formula.index];
  return value === null || value === undefined ? undefined : toOperand(value);
}

/** The place of the last non-zero digit: 1 for 1.50, -2 for 300. */
function significantScale(value: Fixed | undefined): number {
  if (!value || value.isZero()) return NO_DIGITS;
  const digits = `${value._units}`;
  let zeros = 0;
  while (digits.at(-1 - zeros) === "0") zeros++;
  return value.scale - zeros;
}
