// Postgres computes with floats wherever one operand is a float, and picks the float form of a
// function for an integer or a parameter. These keep such arithmetic in NUMERIC.
import { type Edit, editAt } from "../rewrite/edit.ts";
import * as forms from "../rewrite/forms.ts";
import { constantFormula } from "./formula.ts";
import { isNull, type Value, withStep } from "./value.ts";

const FLOAT =
  "takes a float as a number, and Postgres then keeps only about 15 digits, or 6 of a real. " +
  "Read the float from its text first, as in rate::text::numeric.";

const AS_FLOAT =
  "has an integer or a parameter that Postgres takes for another type than NUMERIC. " +
  "Cast it, as in floor(quantity::numeric) or abs($1::numeric).";

/**
 * The value as an operand of exact arithmetic. A float is taken at its shortest text, and so is a
 * value of unknown type, by `unknownForm` if that is given.
 */
export function asNumber(value: Value, unknownForm?: Edit["wrap"]): Value {
  const { kind, site, array } = value;
  if (value.convert) return { ...value.convert(site), site };
  if (kind !== "float" && kind !== "unknown") return value;
  const form = (kind === "unknown" && !array && unknownForm) || forms.throughText(array);
  const step = {
    reason: FLOAT,
    edit: editAt(site, form),
    remote: value.random || kind === "unknown" || undefined,
    precaution: kind === "unknown" && form !== unknownForm,
  };
  return {
    ...withStep(value, step),
    kind: "numeric",
    maybeInteger: kind === "unknown",
    type: undefined,
  };
}

/** The same, and of type NUMERIC even if it is an integer or has no type yet. */
export function asNumeric(given: Value): Value {
  const value = asNumber(given);
  const converted = given.kind === "unknown" && !given.convert;
  const needed =
    value.kind === "integer" || value.kind === "untyped" || (value.maybeInteger && !converted);
  const result = { ...value, kind: "numeric", maybeInteger: false } as const;
  if (!needed || isNull(value)) return result;
  // A float holds a small integer exactly. Only an amount that meets it later could suffer.
  const remote = (value.whole ?? Number.POSITIVE_INFINITY) <= 15 || undefined;
  return withStep(result, {
    reason: AS_FLOAT,
    edit: editAt(value.site, forms.asNumeric(value.array)),
    remote,
  });
}

/** The value of a constant that may be no number, such as a date or the '' in `nullif($1, '')`. */
export function lenient(value: Value): Value {
  const { constant } = value.formula;
  return constant ? { ...value, formula: constantFormula({ ...constant, lenient: true }) } : value;
}
