// The last step of a write: a value goes into a column.
import { Fixed, FixedError } from "@pgfixed/core";
import { abridge } from "@pgfixed/core/internal";
import type { Catalog, SqlType } from "../catalog/catalog.ts";
import { kindOf } from "../catalog/types.ts";
import { floatHolds } from "../evaluate/casts.ts";
import { asNumber } from "../evaluate/conversions.ts";
import { fit, unapproximated } from "../evaluate/fit.ts";
import {
  type Constant,
  constantFormula,
  constantsIn,
  formula,
  NO_DIGITS,
  sentFor,
} from "../evaluate/formula.ts";
import { exactly } from "../evaluate/quotients.ts";
import type { Obligations, Step } from "../evaluate/steps.ts";
import { memoized, refused, UNKNOWN, type Value } from "../evaluate/value.ts";
import { editAt } from "../rewrite/edit.ts";
import * as forms from "../rewrite/forms.ts";
import { boundTexts, fieldTexts } from "./record-text.ts";

/** A column, or a part of one, and what errors call it. */
export interface Destination {
  readonly type: SqlType;
  readonly label: string;
}

const UNDECLARED =
  "may be rounded, since the column's type is not declared. Name a rounding, as in round(…, 2).";

const PASSING = ["each", "either", "coalesce", "held"] as const;

/** Adds the steps of one assignment. The value is worked out only for a column that needs it. */
export function assign(
  to: Destination,
  work: () => Value,
  catalog: Catalog,
  obligations: Obligations,
): void {
  const { type, label } = to;
  const { numeric, fields, bounds } = type;
  const add = (step: Step): void => obligations.add({ step, before: [] }, label);
  const value = memoized(work);
  if (numeric) {
    obligations.add(
      fit(
        asNumber({ ...value(), array: value().array ?? type.array }),
        { ...type, numeric },
        "column",
      ).steps,
      label,
    );
  } else if (type.undeclared) {
    obligations.add(intoUndeclared(value()).steps, label);
  } else if (bounds?.numeric) {
    assign({ type: bounds, label }, () => inside(value(), type, boundTexts), catalog, obligations);
  } else if (fields) {
    for (const [index, field] of (catalog.table(fields)?.columns ?? []).entries()) {
      if (!field.numeric && !field.fields && !field.bounds) continue;
      const part = { type: field, label: `${label}.${field.name}` };
      assign(
        part,
        () => inside(value(), type, (text) => fieldTexts(text, [index])),
        catalog,
        obligations,
      );
      for (const row of value().rows ?? [])
        assign(part, () => row[index] ?? UNKNOWN, catalog, obligations);
    }
  } else if (kindOf(type) === "float") {
    for (const constant of parametersIn(value(), PASSING)) add(intoFloat(constant, type));
  } else if (kindOf(type) === "money") {
    for (const constant of parametersIn(value(), [...PASSING, "sum"])) add(intoMoney(constant));
  }
}

/** Where a column's scale is not known, only a constant, a copy or a named rounding is trusted. */
function intoUndeclared(given: Value): Value {
  const value = unapproximated(exactly(asNumber(given)));
  const seen = new Set([given.formula]);
  for (const { operation, parts, constant, known } of seen) {
    if ((PASSING as readonly string[]).includes(operation) && operation !== "held") {
      for (const part of parts) seen.add(part);
    } else if (!constant && (/sum|product/.test(operation) || !Number.isFinite(known))) {
      return refused(value, UNDECLARED);
    }
  }
  return value;
}

/** One part of a row or a range. It can be read from a constant, but not rewritten. */
function inside(whole: Value, type: SqlType, numbers: (text: unknown) => unknown[]): Value {
  const parts = constantsIn(whole.formula, PASSING).map((constant) => {
    const outer = constant.numbers ?? ((text: unknown) => [text]);
    return constantFormula({
      source: constant.source,
      numbers: (text) => outer(text).flatMap(numbers),
    });
  });
  const others = othersIn(whole, type);
  const result = formula("each", others ? [...parts, UNKNOWN.formula] : parts);
  const partType = type.fields && !others ? whole.type : undefined;
  return { kind: "numeric", formula: result, steps: whole.steps, type: partType };
}

/** Whether a row or a range may be anything but constants, `row(…)`s and stored values. */
function othersIn(whole: Value, type: SqlType): boolean {
  const seen = new Set([whole.formula]);
  for (const { operation, parts, constant, known } of seen) {
    if ((PASSING as readonly string[]).includes(operation))
      for (const part of parts) seen.add(part);
    else if (!constant && known !== NO_DIGITS) return true;
  }
  return type.fields !== undefined && whole.kind === "text" && whole.printed === true;
}

function parametersIn(value: Value, through: Parameters<typeof constantsIn>[1]): Constant[] {
  return constantsIn(value.formula, through).filter(({ source }) => "index" in source);
}

function fixedValuesIn(value: unknown): Fixed[] {
  return [value].flat(7).filter(Fixed.isFixed);
}

// Any other value for a float column is a float already, and is left to Postgres.
function intoFloat(constant: Constant, type: SqlType): Step {
  const open: Step["open"] = (given, column) => {
    const lost = fixedValuesIn(sentFor(constant, given)).find((value) => !floatHolds(value, type));
    if (!lost) return false;
    const name = type.base === "float4" ? "real" : "double precision";
    throw new FixedError(
      "PRECISION_EXCEEDED",
      `${column} is ${name} and cannot hold ${abridge(`${lost}`)}. ` +
        "Make the column numeric, or pass value.toNumber() to store the nearest float.",
      { column },
    );
  };
  return { reason: "", open, always: true };
}

function intoMoney(constant: Constant): Step {
  return {
    reason:
      "is a Fixed for a money column, whose decimals depend on lc_monetary. Make the column numeric.",
    open(given, column) {
      const value = sentFor(constant, given);
      if (!Array.isArray(value) || fixedValuesIn(value).length === 0) return Fixed.isFixed(value);
      const message = `${column} is an array of money, which reads numbers by lc_monetary. Make it numeric[].`;
      throw new FixedError("UNCHECKED_WRITE", message, { column });
    },
    edit: editAt(constant.site, forms.asMoney),
    fails: true,
    always: true,
  };
}
