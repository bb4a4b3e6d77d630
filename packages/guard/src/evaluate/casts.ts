import { Fixed, numeric } from "@pgfixed/core";
import { attempt } from "@pgfixed/core/internal";
import { toOperand } from "@pgfixed/sql/internal";
import type { SqlType } from "../catalog/catalog.ts";
import { kindOf, wholeDigits } from "../catalog/types.ts";
import * as forms from "../rewrite/forms.ts";
import { asNumber } from "./conversions.ts";
import { fit, unapproximated } from "./fit.ts";
import { ANY_DIGITS, scaled, sentFor } from "./formula.ts";
import { exactly } from "./quotients.ts";
import {
  isNull,
  isNumber,
  memoized,
  ofType,
  refused,
  UNKNOWN,
  type Value,
  withStep,
} from "./value.ts";

const ANY_INTEGER = numeric(19, 0);
const FLOAT =
  "passes through a cast to a float, which keeps about 15 digits, or 6. Leave the cast out.";
const MONEY = "passes through a cast to money, which rounds. Leave the cast out.";
const CUT = "passes through a text of limited length, which may cut it. Cast to text instead.";
const UNKNOWN_TYPE =
  "passes through a cast to a type that is not known here, and may round. Leave the cast out, or cast to numeric(p, s).";

/** What a cast to `type` makes of a value. */
export function cast(value: Value, type: SqlType): Value {
  const kind = kindOf(type);
  if (isNull(value)) return { ...ofType(type), formula: value.formula };
  const result = converted(type.array ? { ...value, array: true } : value, type);
  // The text of an array is still that of an array.
  const array = type.array || (kind === "text" && value.array);
  // Undeclared, `a + 1` may be a date or a float. It is known to be a number once its text is read as one.
  const late = kind === "text" && value.kind === "unknown" && value.convert;
  const convert = late ? memoized(() => converted(asNumber(value), type)) : undefined;
  return { ...result, kind, array, type, convert };
}

/** Whether a float of this type reads back as the same number. */
export function floatHolds(value: Fixed, { base }: SqlType): boolean {
  const double = Number(`${value}`);
  const single = Math.fround(double);
  // Postgres prints the fewest digits that tell a float from its neighbours.
  const digits = [1, 2, 3, 4, 5, 6, 7, 8, 9].find(
    (n) => Math.fround(Number(single.toPrecision(n))) === single,
  );
  const text = base === "float4" ? single.toPrecision(digits) : `${double}`;
  return attempt(() => toOperand(text)).value?.eq(value) === true;
}

function converted(value: Value, type: SqlType): Value {
  // A row or a range is judged where it meets its column.
  if (type.fields || type.bounds) return value;
  switch (kindOf(type)) {
    case "numeric": {
      const isText = value.kind === "text" && !(value.type && value.convert);
      const number = isText ? value : asNumber(value, forms.castThroughText);
      const scale = type.numeric?.scale;
      const plain = { maybeInteger: false, printed: false };
      if (!type.numeric || scale === undefined) return { ...number, ...plain };
      const fitted = fit(number, { ...type, numeric: type.numeric }, "cast");
      return { ...fitted, ...plain, padding: type.strict ? number.padding : scale, zeros: 0 };
    }
    case "integer":
      return {
        ...toInteger(value),
        padding: 0,
        zeros: 0,
        printed: false,
        whole: wholeDigits(type),
      };
    case "float":
      return toFloat(value, type);
    case "money":
      return value.kind === "money" ? value : refused(value, MONEY);
    case "text":
      return type.length === undefined ? printed(value) : refused(printed(value), CUT);
    case "unknown":
      return isWord(value) ? UNKNOWN : refused({ ...UNKNOWN, steps: value.steps }, UNKNOWN_TYPE);
    case "other":
      // The fields of a document may be read from the constant that it comes from.
      return value.formula.constant ? value : { ...printed(value), formula: scaled(ANY_DIGITS) };
    default:
      return ofType(type);
  }
}

/** A value as a text or a document, from which its digits may be read again. */
export function printed(value: Value): Value {
  // The text of a row may be read back as another type.
  if (value.rows || value.type?.fields || value.type?.bounds) return { ...UNKNOWN, printed: true };
  if (!isNumber(value)) return value;
  // Parameters that Postgres would make floats of must be made NUMERIC before they are printed.
  const number = value.convert ? asNumber(value) : value;
  return { ...unapproximated(exactly(number)), printed: true };
}

function toInteger(value: Value): Value {
  // Text that is not an integer is an error, where a number would be rounded.
  if (value.kind === "text" || value.kind === "boolean") return { ...value, formula: scaled(0) };
  if (value.kind === "integer") return value;
  const number = asNumber(value, forms.countThroughText);
  return fit(number, { numeric: ANY_INTEGER }, "cast");
}

function toFloat(value: Value, type: SqlType): Value {
  const single = type.base === "float4";
  if (value.kind === "float" && value.type?.base === type.base) return value;
  if (value.kind === "integer" && (value.whole ?? ANY_DIGITS) <= (single ? 6 : 15)) return value;
  const { constant } = value.formula;
  if (value.random) return value;
  // A `real` 0.05 is 0.05000000074505806 as a `float8`, though either type holds 0.05.
  if (!constant || value.kind === "float") return refused(value, FLOAT);
  const holds = (sent: unknown): boolean => {
    if (Array.isArray(sent)) return sent.every(holds);
    const number = sent === null || sent === undefined ? undefined : attempt(() => toOperand(sent));
    return !number || (Fixed.isFixed(number.value) && floatHolds(number.value, type));
  };
  return withStep(value, { reason: FLOAT, open: (given) => !holds(sentFor(constant, given)) });
}

/** Whether it is a literal such as `'open'`, which no cast can round. */
function isWord({ formula: { constant } }: Value): boolean {
  return constant !== undefined && "text" in constant.source && !/\d/.test(constant.source.text);
}
