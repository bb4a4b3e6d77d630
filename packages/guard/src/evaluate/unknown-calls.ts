// Functions that catalog/functions.ts does not have, such as a user's own.
import { numeric } from "@pgfixed/core";
import { CAST_TO } from "@pgfixed/sql/internal";
import type { SqlType } from "../catalog/catalog.ts";
import { kindOf, typeNamed } from "../catalog/types.ts";
import { editAt } from "../rewrite/edit.ts";
import * as forms from "../rewrite/forms.ts";
import type { ExpressionOf } from "../syntax/nodes.ts";
import { cast } from "./casts.ts";
import { choice } from "./choice.ts";
import { asNumber } from "./conversions.ts";
import { fit } from "./fit.ts";
import { ANY_DIGITS } from "./formula.ts";
import { settle } from "./quotients.ts";
import type { Scope } from "./scope.ts";
import { together } from "./steps.ts";
import { isNumber, ofType, UNKNOWN, type Value, withStep } from "./value.ts";

const FLOAT_PARAMETER =
  "is given to a function that takes a float, which keeps about 15 digits, or 6. " +
  "Declare its parameter as numeric.";

/** A function that is not in the table. The catalog may know its types; its inside is its own affair. */
export function unknownCall(
  node: ExpressionOf<"call">,
  args: readonly Value[],
  scope: Scope,
): Value {
  const types = scope.catalog.returnTypes(node.name, args.length) ?? [];
  // `float8(x)`, and `cents(x)` for a domain, are casts.
  const [only] = args;
  if (only && args.length === 1) {
    const named = typeNamed(
      { name: node.name, modifiers: [], array: false },
      types.length > 0 ? undefined : scope.catalog,
    );
    if (kindOf(named) !== "unknown") return cast(only, named);
  }
  const results = types.map(ofType);
  const [first = UNKNOWN] = results;
  const alike = results.every(({ kind, array }) => kind === first.kind && array === first.array);
  const result =
    alike && results.length > 1
      ? { ...choice("either", results, scope), convert: undefined }
      : alike
        ? first
        : UNKNOWN;

  // A range's constructor puts its arguments into the type of its bounds.
  const bounds = first.type?.bounds;
  const passed = args.map((value, index) => {
    if (bounds?.numeric && index < 2 && !value.type?.bounds) {
      return fit(asNumber(value), { ...bounds, numeric: bounds.numeric }, "cast");
    }
    const byPlace = index < (node.firstNamed ?? args.length);
    const [type, rival] =
      (byPlace && scope.catalog.parameterTypes(node.name, args.length, index)) || [];
    // Among overloads, Postgres prefers the one that needs no cast.
    return settle(type && !rival ? asParameter(value, type) : value);
  });
  const numbers = passed.filter(
    (value, index) => isNumber(value) || value.printed || (bounds && index < 2),
  );
  const steps = together(numbers.map((value) => value.steps));
  // A result of unknown type may be a text or a document too, as that of `jsonb_build_object` is.
  return { ...result, steps, printed: numbers.length > 0 && !isNumber(result) };
}

/** Postgres casts an argument to its parameter's type, though the statement shows no cast. */
function asParameter(value: Value, type: SqlType): Value {
  if (value.kind === "unknown" || Boolean(value.array) !== Boolean(type.array)) return value;
  if (type.numeric?.scale !== undefined) return cast(value, type);
  if (kindOf(type) !== "float" || value.array || value.formula.constant) return value;

  // A float keeps any value of this many digits. One of no fixed scale is taken for a measure.
  const digits = type.base === "float4" ? 6 : 15;
  const scale = Math.max(value.formula.known ?? ANY_DIGITS, 0);
  if (scale >= digits || (value.whole ?? ANY_DIGITS) + scale <= digits) return value;
  return withStep(value, {
    reason: FLOAT_PARAMETER,
    edit: editAt(value.site, forms.checked(numeric(digits, scale), false, CAST_TO)),
    fails: true,
    remote: digits === 15 || undefined,
  });
}
