// Postgres rounds a NUMERIC quotient to about 16 digits, and cuts an integer one. rewrite/forms.ts
// says how a rewrite gets the exact value instead.
import { type Fixed, fixed } from "@pgfixed/core";
import { attempt } from "@pgfixed/core/internal";
import { wholeDigits } from "../catalog/types.ts";
import { editAt, type Site } from "../rewrite/edit.ts";
import * as forms from "../rewrite/forms.ts";
import { ANY_DIGITS, formula, literalOf, NO_DIGITS, scaled, scaleOf } from "./formula.ts";
import { type Step, together } from "./steps.ts";
import { derived, type Value, withStep } from "./value.ts";

const ROUNDED =
  "has a quotient, which Postgres rounds by itself to about 16 digits. " +
  "Divide last and round once, as in round(a * b / c, 2), or use divide() or avg().";
const SHORT =
  "has a quotient, of which Postgres keeps about 16 digits. Multiply instead, as in cents * 0.01.";
const REMAINDER =
  "has an integer division, which drops its remainder. " +
  "Write div(a, b) to drop it, or a / 100.0 or a::numeric / b to keep the decimals.";
const ENDLESS =
  "has a quotient that may have no last digit. Name a rounding, as in round(a / b, 10).";

/** `a / b`, which stands at `site`, for operands that are numbers already. */
export function quotient(a: Value, b: Value, site: Site | undefined): Value {
  const [dividend, divisor] = [literalOf(a.formula), literalOf(b.formula)];
  const places = divisor && !a.quotient && !isWide(a) ? addedPlaces(divisor) : undefined;
  const integers = a.kind === "integer" && b.kind === "integer";
  if (integers && dividend && divisor && (divisor.isZero() || dividend.mod(divisor).isZero())) {
    return { ...derived("integer", scaled(0), []), whole: a.whole };
  }
  const integral = [a, b].every((part) => part.kind === "integer" || part.maybeInteger);
  const ends = divisor && places !== undefined && !integers;
  const value = ends ? ending(a, b, divisor, places) : endless(a, b, divisor);
  if (!integral) return value;

  // The quotient is computed in full, and the statement fails if that was to drop a remainder.
  const computed = { ...value, steps: together([value.steps, value.quotient?.widening]) };
  const narrow = Math.max(a.whole ?? ANY_DIGITS, b.whole ?? ANY_DIGITS) <= 10;
  const form = integers
    ? forms.wholeQuotient(narrow ? "integer" : "bigint")
    : site && forms.wholeIfIntegral(site.span);
  const result = withStep(computed, {
    reason: REMAINDER,
    edit: form && editAt(site, form),
    fails: true,
  });
  if (!integers) return { ...result, maybeInteger: true };
  return {
    ...result,
    kind: "integer",
    formula: scaled(0, value.formula),
    quotient: undefined,
    whole: wholeDigits({ base: narrow ? "int4" : "int8" }),
  };
}

/** `avg(x)`, which is a quotient of the sum. */
export function mean(x: Value): Value {
  return endless(x, { kind: "integer", formula: scaled(0) }, undefined);
}

/**
 * The value with its quotients exact, as far as they have a last digit. A `gentle` use is a rounding
 * to the nearest, which an error in the 16th digit of a plain quotient seldom moves.
 */
export function settle(value: Value, gentle = false): Value {
  const { quotient, site } = value;
  if (!quotient) return value;
  const step: Step = { reason: ROUNDED, edit: editAt(site, forms.settled), remote: "quotient" };
  const before = [value.steps, quotient.widening];
  return {
    ...value,
    quotient: undefined,
    formula: scaled(forms.SETTLED_SCALE, value.formula),
    steps: { step, before, sharp: !(gentle && quotient.plain) },
  };
}

/** The same, where nothing rounds it afterwards. A quotient with no last digit then fails. */
export function exactly(value: Value): Value {
  if (!value.quotient) return value;
  const result = settle(value);
  const step = { reason: ENDLESS, edit: editAt(value.site, forms.ended), fails: true };
  return { ...withStep(result, step), padding: undefined };
}

/** The operand of a rounding to `scale`, if that is known. */
export function forRounding(value: Value, scale: number | undefined, gentle: boolean): Value {
  const { quotient, steps } = value;
  if (quotient && scale !== undefined && scale <= quotient.safeScale) {
    return { ...value, quotient: undefined };
  }
  // This is the very rounding that `settle` would add.
  if (quotient && scale === forms.SETTLED_SCALE) {
    return { ...value, quotient: undefined, steps: together([steps, quotient.widening]) };
  }
  const result = settle(value, gentle);
  return gentle
    ? result
    : { ...result, steps: result.steps && { before: [result.steps], sharp: true } };
}

/** A quotient by a literal such as 100 or 0.05, which adds `places` decimals and no more. */
function ending(a: Value, b: Value, divisor: Fixed, places: number): Value {
  const result = formula("product", [a.formula, scaled(places)]);
  const kept = keptScale(a, b, divisor);
  const whole = a.whole === undefined ? undefined : a.whole - leadingPlace(divisor);
  const value = { ...derived("numeric", result, [a, b]), whole, padding: a.padding };
  if (places <= (a.zeros ?? 0)) return value;
  return withStep(value, {
    reason: SHORT,
    open: (given) => scaleOf(result, given) > kept,
    edit: editAt(a.site, forms.padded(places)),
    remote: "quotient",
  });
}

function endless(a: Value, b: Value, divisor: Fixed | undefined): Value {
  const value = derived("numeric", scaled(ANY_DIGITS, a.formula, b.formula), [a, b]);
  const step: Step = { reason: ROUNDED, edit: editAt(a.site, forms.widened), remote: "quotient" };
  const inner = value.quotient;
  const widening = together([inner?.widening, isWide(a) ? undefined : { step, before: [] }]);
  const safeScale = divisor && !inner ? safeScaleOf(a, b, divisor) : NO_DIGITS;
  return { ...value, quotient: { widening, plain: !inner, safeScale } };
}

function isWide({ padding = 0 }: Value): boolean {
  return padding >= forms.WIDE_SCALE;
}

/** The decimals of `1 / divisor`; `undefined` if it has no last one. */
function addedPlaces(divisor: Fixed): number | undefined {
  const inverse = attempt(() => fixed(1).div(divisor, MAX_ADDED_PLACES)).value?.trim();
  return inverse && (inverse.scale || -(/0*$/.exec(`${inverse}`)?.[0].length ?? 0));
}

const MAX_ADDED_PLACES = 100;

/** 2 for 100 and for 365, -2 for 0.05. */
function leadingPlace({ units, scale }: Fixed): number {
  return `${units < 0n ? -units : units}`.length - 1 - scale;
}

/** The fewest decimals that Postgres gives `a / divisor`. It aims at 16 digits, counted in fours. */
function keptScale(a: Value, b: Value, divisor: Fixed): number {
  const fours =
    Math.floor(((a.whole ?? ANY_DIGITS) - 1) / 4) - Math.floor(leadingPlace(divisor) / 4);
  return Math.max(16 - 4 * fours, a.padding ?? 0, b.padding ?? 0);
}

// A quotient that is not on a rounding's boundary is away from it by more than one part in the
// divisor's digits, so it rounds alike if Postgres keeps that many further decimals.
function safeScaleOf(a: Value, b: Value, divisor: Fixed): number {
  const room = keptScale(a, b, divisor) - (leadingPlace(divisor) + 1 + divisor.scale);
  return (a.formula.known ?? ANY_DIGITS) - divisor.scale <= room ? room - 1 : NO_DIGITS;
}
