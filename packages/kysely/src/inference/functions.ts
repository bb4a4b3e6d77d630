import { type Numeric, numeric } from "@pgfixed/core";
import { attempt } from "@pgfixed/core/internal";
import {
  INEXACT_FUNCTION,
  NAMED_ROUNDING,
  NO_FLOAT,
  parseNumericType,
  provesFit,
  valueScale,
} from "@pgfixed/sql/internal";
import { known } from "../tree/nodes.ts";
import { pathOf, type Tokens } from "../tree/tokens.ts";
import { combine, INTEGER, roundingOf, type Shape, typeShape, UNKNOWN } from "./shape.ts";

const INTEGER_TYPE = /^(smallint|integer|bigint|int[248]?)$/;
const KEEPS_DIGITS =
  /^(jsonb?|uuid|citext|(var)?char.*|bool(ean)?|date|time.*|interval.*|int(eger|[248])?\[\])$/;
const ONE_OF_ARGUMENTS = /^(coalesce|greatest|least|min|max|any_value|(first|last)_value)$/;
const LIKE_FIRST_ARGUMENT = /^(sum|abs|nullif|nth_value)$/;
const MAKES_ARRAY =
  /^(array_(agg|append|cat|fill|prepend|remove|replace|reverse|sort)|trim_array|array)$/;

/** The result of one of Postgres's functions. */
export function callShape(func: string, args: readonly Shape[]): Shape {
  const name = func.toLowerCase();
  const [first = UNKNOWN, second] = args;
  const unknown = { ...UNKNOWN, ...roundingOf(args) };
  // The sum of integers may be NUMERIC too.
  const numeric = first.numeric || undefined;

  if (name === "count") return INTEGER;
  if (name === NO_FLOAT) return { ...combine("choice", [first]), numeric: true };
  if (name === "avg") return { ...unknown, numeric, column: first.column, rounded: name };
  if (INEXACT_FUNCTION.test(name)) return { ...unknown, rounded: name };
  if (name === "abs" && first.bare) return unknown;
  if (ONE_OF_ARGUMENTS.test(name)) return combine("choice", args);
  if (name === "lag" || name === "lead") return combine("choice", args.toSpliced(1, 1));
  if (LIKE_FIRST_ARGUMENT.test(name)) return { ...combine("choice", [first]), numeric };
  if (name === "unnest" && args.length === 1) return { ...combine("choice", args), array: false };
  if (name === "array_agg") {
    if (first.json) return { ...unknown, numeric: false, json: true, item: first };
    return { ...combine("choice", [first]), array: true };
  }
  if (MAKES_ARRAY.test(name)) return { ...unknown, array: true };
  if (!NAMED_ROUNDING.test(name)) return unknown;
  // With one argument, only a NUMERIC gives a NUMERIC. Any other gives a float.
  if (!second && (!numeric || first.bare)) return UNKNOWN;

  const places = second ? second.formula.kind === "value" && Number(`${second.formula.value}`) : 0;
  if (places === false || !Number.isInteger(places)) return UNKNOWN;
  return { ...typeShape(places, Math.max(places, 0)), numeric };
}

/** The result of a cast to `type`, as `typeText` gives it. */
export function castShape(value: Shape, type: string): Shape {
  const { element, array } = parseCast(type);
  const { column, rounded } = value;
  if (element?.scale === undefined && element) {
    const exact = value.numeric || value.formula.kind !== "unknown";
    // A cast keeps 15 digits of a float, but only the server knows which columns are floats.
    return exact
      ? { ...value, numeric: true, array, json: false, bare: false }
      : { ...UNKNOWN, numeric: true, array, rounded };
  }
  const cast = `the cast to ${type}`;
  if (element) {
    const shape = typeShape(element.scale, valueScale(element));
    return {
      ...shape,
      array,
      column,
      rounded: rounded ?? (fits(value, element) ? undefined : cast),
    };
  }
  if (/^(text|varchar|character varying)(\[\])*$/.test(type))
    return { ...UNKNOWN, numeric: false, rounded };
  if (/^jsonb?$/.test(type) && value.json) return value;

  const decimal =
    value.numeric || (value.formula.kind === "value" && value.scale !== 0 && value.scale);
  if (!INTEGER_TYPE.test(type)) {
    // The type may be a domain over numeric(p,s), which rounds whatever it is given.
    const whole = value.formula.kind === "value" || (value.numeric === false && value.scale === 0);
    const rounds = decimal || (!whole && !KEEPS_DIGITS.test(type));
    return { ...UNKNOWN, array, rounded: rounded ?? (rounds ? cast : undefined) };
  }
  return {
    ...INTEGER,
    rounded: rounded ?? (decimal && !fits(value, numeric(1000)) ? cast : undefined),
  };
}

/** The NUMERIC type that a cast names, if it names one. */
export function parseCast(type: string): { element: Numeric | undefined; array: boolean } {
  const element = type.replace(/(\[\d*\])+$/, "");
  return {
    element: parseNumericType(element.replace(/^pg_catalog\./, "")),
    array: element !== type,
  };
}

/** A type's name in one spelling, such as `numeric(19,2)[]`. */
export function typeText(tokens: Tokens): string {
  return tokens
    .map(({ text, items, node }) => {
      if (items) return `${text}${typeText(items)}${text === "(" ? ")" : "]"}`;
      const self = node && known(node);
      if (self?.kind === "DataTypeNode") return self.dataType;
      return self?.kind === "ValueNode" ? `${self.value}` : text || pathOf(node).join(".");
    })
    .join(" ")
    .replace(/ ?([^\w ]) ?/g, "$1");
}

function fits({ formula }: Shape, type: Numeric): boolean {
  return attempt(() => provesFit(formula, { name: "", type })).value === true;
}
