import { editAt, type Site } from "../rewrite/edit.ts";
import * as forms from "../rewrite/forms.ts";
import { asNumber, asNumeric, lenient } from "./conversions.ts";
import { ANY_DIGITS, formula, literalOf, scaled } from "./formula.ts";
import { exactly, quotient } from "./quotients.ts";
import type { Scope } from "./scope.ts";
import { derived, INTEGER, memoized, refused, UNKNOWN, type Value, withStep } from "./value.ts";

export type Operator = "+" | "-" | "*" | "/" | "%";

const MONEY = "computes with the money type, which rounds. Cast it first, as in price::numeric.";
const MAYBE_FLOAT = "adds values that may be floats. Cast each, as in a::text::numeric.";

/** `a + b`, `a - b`, `a * b`, `a / b` or `a % b`. */
export function arithmetic(
  operator: Operator,
  left: Value,
  right: Value,
  scope: Scope,
  site?: Site,
): Value {
  const parts = [left, right];
  const has = (kind: Value["kind"]): boolean => left.kind === kind || right.kind === kind;
  const additive = operator === "+" || operator === "-";
  if (has("date")) return withDate(operator, left, right);
  if (has("other")) return UNKNOWN;
  if (has("money")) {
    const value = derived(
      "money",
      formula(additive ? "sum" : "product", [left.formula, right.formula]),
      parts,
    );
    return additive || (operator === "*" && has("integer")) ? value : refused(value, MONEY);
  }
  const mayBeDates = additive && has("unknown") && !has("numeric") && !has("float");
  if (mayBeDates && !parts.some((part) => scope.isDecimal(part)))
    return untypedSum(operator, left, right, scope);

  const [first, second] = [asNumber(left), asNumber(right)];
  const [a, b] = [typedBeside(first, second, scope), typedBeside(second, first, scope)];
  if (operator === "/") return quotient(a, b, site);
  if (operator === "%") return remainder(exactly(a), exactly(b));
  return operator === "*" ? product(a, b) : sum(a, b);
}

/** A NUMERIC function with no exact value, such as `sqrt` or `^`. */
export function approximation(name: string, operands: readonly Value[]): Value {
  const parts = operands.map(asNumeric);
  const value = derived("numeric", scaled(ANY_DIGITS, ...parts.map((part) => part.formula)), parts);
  // A power of ten, as in `wei / 10 ^ 18`, is an integer that Postgres computes in full.
  const [base, exponent] = parts.map((part) => literalOf(part.formula));
  const whole = base?.eq(10) && exponent?.frac().isZero() && !exponent.isNegative();
  if (whole && /^(?:\^|pow)/.test(name)) return { ...value, formula: scaled(0) };
  // Its own error is as great as that of a quotient inside it.
  return { ...value, quotient: undefined, approximate: name };
}

/** `-x`, `+x` or `abs(x)`, which change no digit of any type. */
export function signed(operand: Value): Value {
  const value = operand.kind === "untyped" ? asNumeric(operand) : operand;
  const { convert } = value;
  return {
    ...value,
    formula: formula("each", [value.formula]),
    convert: convert && memoized(() => signed(convert(value.site))),
    type: undefined,
  };
}

export function product(a: Value, b: Value): Value {
  const zeros = literalOf(b.formula)?.eq(1) ? b.padding : undefined;
  const padding = (a.padding ?? 0) + (b.padding ?? 0);
  // A factor such as 100 or 0.01 only moves the point.
  const shifts = [a, b].some(({ formula }) => /^-?10*$/.test(`${literalOf(formula)?.units}`));
  const whole = (a.whole ?? ANY_DIGITS) + (b.whole ?? ANY_DIGITS) - (shifts ? 1 : 0);
  return { ...combined("product", a, b), whole, padding, zeros };
}

function sum(a: Value, b: Value): Value {
  const value = combined("sum", a, b);
  const only = a.quotient && b.quotient ? undefined : (a.quotient ?? b.quotient);
  return {
    ...value,
    quotient: value.quotient && { ...value.quotient, plain: only?.plain ?? false },
    whole: Math.max(a.whole ?? ANY_DIGITS, b.whole ?? ANY_DIGITS) + 1,
    padding: Math.max(a.padding ?? 0, b.padding ?? 0),
  };
}

// A remainder has no more decimals than its operands, but is neither of them.
function remainder(a: Value, b: Value): Value {
  const value = combined("sum", a, b);
  return { ...value, formula: formula("product", [value.formula]), whole: b.whole };
}

function combined(operation: "sum" | "product", a: Value, b: Value): Value {
  const parts = [a, b];
  const integer = a.kind === "integer" && b.kind === "integer";
  const value = derived(
    integer ? "integer" : "numeric",
    formula(operation, [a.formula, b.formula]),
    parts,
  );
  return {
    ...value,
    maybeInteger: !integer && parts.every((p) => p.kind === "integer" || p.maybeInteger),
  };
}

/** A parameter or a quoted literal takes the type of the other operand. */
function typedBeside(value: Value, other: Value, scope: Scope): Value {
  if (value.kind !== "untyped") return value;
  if (other.kind === "numeric" && !other.maybeInteger) return { ...value, kind: "numeric" };
  if (other.kind === "untyped" || scope.isDecimal(value)) return asNumeric(value);
  return { ...value, kind: "integer" };
}

function withDate(operator: Operator, left: Value, right: Value): Value {
  const kinds = [left.kind, right.kind];
  // The days between two dates.
  if (operator === "-" && kinds.every((kind) => kind === "date" || kind === "untyped")) {
    return { ...INTEGER, whole: 10 };
  }
  return kinds.includes("integer") ? { ...UNKNOWN, kind: "date" } : UNKNOWN;
}

/** A sum of columns that no declaration has. They may be dates, until the sum is used as a number. */
function untypedSum(operator: Operator, left: Value, right: Value, scope: Scope): Value {
  const parts = [lenient(left), lenient(right)];
  const value = derived(
    "unknown",
    formula(
      "sum",
      parts.map((part) => part.formula),
    ),
    parts,
  );
  if (operator === "+" || parts.some((part) => part.kind === "integer")) {
    return {
      ...value,
      convert: memoized(() => arithmetic(operator, asNumber(left), asNumber(right), scope)),
    };
  }
  // The days between two dates are a number too, so here only the result can be tested.
  const convert: Value["convert"] = (site) => ({
    ...withStep(value, {
      reason: MAYBE_FLOAT,
      edit: editAt(site, forms.noFloat),
      remote: true,
      precaution: true,
    }),
    kind: "numeric",
    maybeInteger: true,
  });
  return { ...value, convert };
}
