// The step at which a value goes into a NUMERIC type: a column, or a cast on the way to one.
import { Fixed, FixedError, type Numeric } from "@pgfixed/core";
import { attempt } from "@pgfixed/core/internal";
import { CAST_TO, encodeWrite } from "@pgfixed/sql/internal";
import type { SqlType } from "../catalog/catalog.ts";
import { wholeDigits } from "../catalog/types.ts";
import { editAt } from "../rewrite/edit.ts";
import * as forms from "../rewrite/forms.ts";
import {
  ANY_DIGITS,
  type Constant,
  constantsIn,
  culprits,
  formula,
  type Given,
  scaleOf,
  sentFor,
} from "./formula.ts";
import { exactly, settle } from "./quotients.ts";
import type { Step } from "./steps.ts";
import { refused, type Value, withStep } from "./value.ts";

/** A type that is NUMERIC, or an array or a domain of that. */
export type NumericType = SqlType & { readonly numeric: Numeric };

/** The value in `type`, with the step that keeps `type` from rounding it. */
export function fit(given: Value, type: NumericType, place: "column" | "cast"): Value {
  const { scale } = type.numeric;
  const value = unapproximated(scale === undefined ? exactly(given) : settle(given));
  const step = fittingStep(value, type, place === "cast" ? CAST_TO : "");
  const held = scale === undefined ? value.formula : formula("held", [value.formula], scale);
  const whole = Math.min(value.whole ?? ANY_DIGITS, wholeDigits(type) ?? ANY_DIGITS);
  return { ...withStep(value, step), formula: held, whole };
}

/** A value that no rounding will follow, and that must therefore have an exact value. */
export function unapproximated(value: Value): Value {
  if (value.approximate === undefined) return value;
  const reason = `comes from ${value.approximate}, which has no exact value. Name a rounding, as in round(…, 2).`;
  return { ...refused(value, reason), approximate: undefined };
}

function fittingStep(value: Value, type: NumericType, subject: string): Step {
  const { numeric, strict } = type;
  const root = value.formula;
  const limit = numeric.scale ?? ANY_DIGITS;
  const certain = constantsIn(root, ["each", "held"]);
  const possible = root.constant ? [] : constantsIn(root, ["each", "held", "either", "coalesce"]);
  // A strict type's own refusal is a raw error that names no value, so ours has to come first.
  const mayOverflow =
    strict === true && !root.constant && (value.whole ?? ANY_DIGITS) > (wholeDigits(type) ?? 0);

  function refuseUnfit(constant: Constant, given: Given, column: string): void {
    const sent = sentFor(constant, given);
    try {
      // A Fixed needs no printing to be judged.
      if (Fixed.isFixed(sent)) numeric.from(sent, { column: subject + column });
      else encodeWrite(sent, { name: subject + column, type: numeric });
    } catch (error) {
      if (!subject || !(error instanceof FixedError)) throw error;
      throw new FixedError(error.code, error.message, { column });
    }
  }

  function open(given: Given, column: string, proving: boolean): boolean {
    for (const constant of certain) refuseUnfit(constant, given, column);
    if (root.constant) return false;
    const scale = scaleOf(root, given);
    if (!proving) {
      for (const constant of possible) refuseUnfit(constant, given, column);
      return strict === true && (scale > limit || mayOverflow);
    }
    if (scale > limit) {
      for (const constant of culprits(root, limit, given)) refuseUnfit(constant, given, column);
      return true;
    }
    return possible.some((each) => attempt(() => refuseUnfit(each, given, column)).error);
  }

  const array = value.array ?? type.array;
  const check = forms.checked(numeric, array, subject);
  const typed = value.kind === "numeric" || value.kind === "integer";
  const edit = editAt(value.site, (x, context) =>
    check(typed ? x : forms.asNumeric(array)(x, context), context),
  );
  const reason = subject
    ? `passes through a cast that could round it to scale ${limit}, and names no mode. Write round(…, ${limit}) inside the cast.`
    : `may have more decimals than ${numeric.sql} holds. Name a rounding, as in round(…, ${limit}).`;
  const step: Step = { reason, open, edit, fails: true, always: true, enforced: strict };
  if (!mayOverflow || !edit) return step;
  // An overflow is no rounding: a proved sum can overflow any column.
  return { ...step, open: (given, column, proving) => open(given, column, proving) || "harmless" };
}
