// What each role of catalog/functions.ts does to a value.
import { type Role, roleOf } from "../catalog/functions.ts";
import { builtIn, type ExpressionOf } from "../syntax/nodes.ts";
import { approximation, arithmetic, product, signed } from "./arithmetic.ts";
import { patternCheck } from "./checks.ts";
import { choice } from "./choice.ts";
import { asNumber, asNumeric, lenient } from "./conversions.ts";
import { declaredField, unknownField } from "./documents.ts";
import { ANY_DIGITS, formula, literalOf, NO_DIGITS, scaled } from "./formula.ts";
import { exactly, forRounding, mean } from "./quotients.ts";
import type { Scope } from "./scope.ts";
import { together } from "./steps.ts";
import { holding, textCall } from "./texts.ts";
import { unknownCall } from "./unknown-calls.ts";
import {
  derived,
  INTEGER,
  isLiteral,
  isNumber,
  memoized,
  refused,
  UNKNOWN,
  type Value,
} from "./value.ts";

type Call = ExpressionOf<"call">;

const FIELD_SCALES: readonly (readonly [RegExp, number])[] = [
  [/^(?:epoch|seconds?)$/i, 6],
  [/^milliseconds?$/i, 3],
  [
    /^(?:year|quarter|month|week|day|hour|minute|microsecond|do[wy]|iso(?:dow|year)|decade|century)s?$/i,
    0,
  ],
];

/** What is known of a function's result. */
export function call(node: Call, scope: Scope): Value {
  const name = builtIn(node.name);
  const role = roleOf(name);
  const at = (index: number): Value => {
    const argument = node.args.at(index);
    return argument ? scope.evaluate(argument, scope) : UNKNOWN;
  };
  const all = (): Value[] => node.args.map((argument) => scope.evaluate(argument, scope));

  switch (role) {
    case "count":
    case "sequence":
      return INTEGER;
    case "length":
      return /^(?:text|untyped)$/.test(at(0).kind) ? INTEGER : UNKNOWN;
    case "first":
      return picked(at(0));
    case "ordered":
      return { ...picked(at(-1)), array: node.args.length > 1 && node.args[0]?.kind === "array" };
    case "nullif":
      return nullIf(at(0), at(1), scope);
    case "coalesce":
    case "either":
      return choice(role, all(), scope);
    case "fallback":
      return node.args[2] ? choice("either", [at(0), at(2)], scope) : picked(at(0));
    case "abs":
      return signed(at(0));
    case "numeric":
      return { ...inNumeric(at(0)), padding: undefined, zeros: undefined, type: undefined };
    case "multiply":
      return product(inNumeric(at(0)), inNumeric(at(1)));
    case "sum":
      return total(at(0));
    case "series":
      return between(all(), 0, scope);
    case "mod":
      return arithmetic("%", at(0), at(1), scope);
    case "div": {
      const parts = [forRounding(inNumeric(at(0)), undefined, false), exactly(inNumeric(at(1)))];
      const value = derived("numeric", scaled(0, ...parts.map((part) => part.formula)), parts);
      return { ...value, approximate: undefined };
    }
    case "avg":
      return mean(asNumber(at(0)));
    case "sign": {
      // Unlike a rounding, it does not keep the zeros of 100.
      const value = rounded(asNumeric(at(0)), undefined, false);
      return { ...value, formula: scaled(0, value.formula), whole: 1 };
    }
    case "round":
    case "cut":
      return node.args[1]
        ? rounded(inNumeric(at(0)), at(1), role === "round")
        : rounded(asNumeric(at(0)), undefined, role === "round");
    case "approximate":
      return approximation(`${name}()`, all());
    case "float":
      return throughFloat(`${name}()`, all());
    case "measure":
      return { ...UNKNOWN, kind: "float", array: false };
    case "random":
      // With bounds, it has their type, and as many decimals as they are written with.
      return node.args.length > 0
        ? between(all(), ANY_DIGITS, scope)
        : { ...UNKNOWN, kind: "float", random: true };
    case "extract": {
      const [field] = node.args;
      const found = FIELD_SCALES.find(
        ([pattern]) => field?.kind === "string" && pattern.test(field.text),
      );
      return derived("numeric", scaled(found?.[1] ?? ANY_DIGITS), []);
    }
    case "date":
      return { ...UNKNOWN, kind: "date" };
    case "time":
      return { ...UNKNOWN, kind: "other" };
    case "unnest":
      return element(at(0));
    case "collect":
      return arrayOf([at(0)], scope);
    case "append":
      return arrayOf(all(), scope);
    case "jsonValue": {
      const found = node.returning
        ? declaredField(at(0), undefined, node.returning, scope)
        : holding("text", [at(0)]);
      const defaults = node.args.slice(2).filter((argument) => argument.kind !== "column");
      return choice(
        "either",
        [found, ...defaults.map((each) => scope.evaluate(each, scope))],
        scope,
      );
    }
    case "populate":
      return unknownField(UNKNOWN);
    case "record":
    case undefined:
      return unknownCall(node, all(), scope);
    default:
      return (
        (role === "pattern" && patternCheck(node, scope)) ||
        textCall(role satisfies Role, node, all())
      );
  }
}

/** An array of these values, or of their elements. A quotient cannot be settled once it is inside. */
export function arrayOf(items: readonly Value[], scope: Scope): Value {
  const value = choice("each", items.map(exactly), scope);
  const { convert } = value;
  const single =
    items.length === 1 &&
    (value.kind === "float" || value.kind === "unknown" || value.kind === "untyped");
  const inner = single ? () => asNumeric(value) : convert && (() => convert(value.site));
  const kind = value.kind === "untyped" && items.length === 1 ? "text" : value.kind;
  return {
    ...value,
    kind,
    array: true,
    convert: inner && memoized(() => ({ ...inner(), array: true })),
  };
}

/** One element of an array. */
export function element(array: Value): Value {
  const { convert } = array;
  return {
    ...array,
    array: false,
    convert: convert && memoized(() => element(convert(array.site))),
  };
}

/** An operand of a function that has a form for NUMERIC alone, and so needs no cast to get it. */
function inNumeric(value: Value): Value {
  return { ...asNumber(value), kind: "numeric", maybeInteger: false };
}

/** One of the values of `value`, which need not be the one that does not fit. */
export function picked(value: Value): Value {
  const { convert } = value;
  return {
    ...value,
    formula: formula("either", [value.formula]),
    convert: convert && memoized(() => picked(convert(value.site))),
  };
}

// Beside a float, `nullif` gives its first argument as a float.
function nullIf(value: Value, other: Value, scope: Scope): Value {
  if (other.kind === "untyped" && !isNumber(value)) {
    const result = lenient(value);
    return value.kind === "untyped" ? { ...result, kind: "text" } : result;
  }
  const mixed = choice("either", [value, other], scope);
  const first = (result: Value): Value => ({
    ...result,
    formula: formula("each", [value.formula]),
  });
  const { convert } = mixed;
  return { ...first(mixed), convert: convert && memoized(() => first(convert(undefined))) };
}

function total(operand: Value): Value {
  const value = asNumber(operand);
  // A sum of `bigint`s is NUMERIC, and one of smaller integers is an integer.
  const small = value.kind === "integer" && /^int[24]$/.test(value.type?.base ?? "");
  const kind = value.kind === "money" ? "money" : small ? "integer" : "numeric";
  const maybeInteger = value.maybeInteger || (value.kind === "integer" && !value.type);
  return {
    ...derived(kind, formula("product", [value.formula]), [value]),
    maybeInteger,
    padding: value.padding,
  };
}

/** A value between some bounds. It may be finer than they are, as 1 is between 0 and 100. */
function between(bounds: readonly Value[], leastScale: number, scope: Scope): Value {
  if (!bounds.some(isNumber)) return UNKNOWN;
  const value = choice("either", bounds.map(exactly), scope);
  const step = scaled(value.kind === "integer" ? 0 : leastScale);
  return {
    ...value,
    formula: formula("product", [formula("either", [value.formula, step])]),
    padding: undefined,
    type: undefined,
  };
}

function rounded(operand: Value, places: Value | undefined, gentle: boolean): Value {
  const scale = places ? literalOf(places.formula)?.toNumber() : 0;
  const value = forRounding(operand, scale, gentle);
  const parts =
    scale === undefined && places?.formula.constant
      ? [value.formula, places.formula]
      : [value.formula];
  const result = formula("rounded", parts, scale ?? ANY_DIGITS);
  return {
    ...derived("numeric", result, [value]),
    approximate: undefined,
    whole: Math.max(value.whole ?? ANY_DIGITS, -(scale ?? NO_DIGITS)) + 1,
    padding: scale,
    type: places && { base: "numeric" },
  };
}

function throughFloat(name: string, args: readonly Value[]): Value {
  const value: Value = {
    ...UNKNOWN,
    kind: "float",
    steps: together(args.map((part) => part.steps)),
    approximate: name,
  };
  const held = (part: Value): boolean =>
    part.kind === "float" ||
    isLiteral(part) ||
    (part.kind === "integer" && (part.whole ?? ANY_DIGITS) <= 15);
  // The fraction of `percentile_cont($1)` is no amount.
  if (
    args.every(
      (part, index) => held(part) || (index === 0 && args.length > 1 && part.kind === "untyped"),
    )
  ) {
    return value;
  }
  const instead =
    name === "percentile_cont()"
      ? "Use percentile_disc()."
      : "Use a function of NUMERIC, such as power().";
  return refused(
    value,
    `takes an amount through ${name}, which makes it a float of about 15 digits. ${instead}`,
  );
}
