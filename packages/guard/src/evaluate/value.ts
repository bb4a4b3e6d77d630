import type { SqlType } from "../catalog/catalog.ts";
import { type Kind, kindOf, wholeDigits } from "../catalog/types.ts";
import type { Site } from "../rewrite/edit.ts";
import { ANY_DIGITS, type Formula, NO_DIGITS, scaled } from "./formula.ts";
import { after, type Step, type Steps, together } from "./steps.ts";

/** What is known of an expression once its steps are exact. For an array, of each element. */
export interface Value {
  readonly kind: Kind;
  readonly formula: Formula;
  /** `undefined` where it is not known. */
  readonly array?: boolean | undefined;
  /** Where it is written, if that is in the statement's own text. */
  readonly site?: Site | undefined;
  readonly steps?: Steps | undefined;
  /** Set while it holds a quotient, which may have no last digit. */
  readonly quotient?: Quotient | undefined;
  /** The function in it that has no exact value, until a rounding answers for that. */
  readonly approximate?: string | undefined;
  /** Makes it a number, where an edit at `site` would come too late or not be enough. */
  readonly convert?: ((site: Site | undefined) => Value) | undefined;

  /** The type that it is stored in or was last cast to. */
  readonly type?: SqlType | undefined;
  /** The most digits before the point. */
  readonly whole?: number | undefined;
  /** The fewest decimals that Postgres carries for it, trailing zeros included. */
  readonly padding?: number | undefined;
  /** How many of the decimals that Postgres carries are certain to be zeros. */
  readonly zeros?: number | undefined;
  /** For a "numeric" value: whether the SQL as written may make it an integer. */
  readonly maybeInteger?: boolean | undefined;
  /** Whether it is a text or a document with the digits of a number in it. */
  readonly printed?: boolean | undefined;
  /** Whether it comes from `random()` alone, so that none of its digits is anyone's. */
  readonly random?: boolean | undefined;
  /** The fields of each `row(…)` that it may be. */
  readonly rows?: readonly (readonly Value[])[] | undefined;
}

export interface Quotient {
  /** The edits that make Postgres compute it far enough. They are needed once it is settled. */
  readonly widening: Steps | undefined;
  /** Whether nothing has multiplied the error of its last digit, or added another to it. */
  readonly plain: boolean;
  /** The greatest scale to which Postgres's own quotient is proved to round as the exact one does. */
  readonly safeScale: number;
}

export const UNKNOWN: Value = { kind: "unknown", formula: scaled(ANY_DIGITS) };
export const NULL: Value = { kind: "untyped", formula: scaled(NO_DIGITS), whole: NO_DIGITS };
export const INTEGER: Value = { kind: "integer", formula: scaled(0), whole: 19, array: false };
export const BOOLEAN: Value = { kind: "boolean", formula: scaled(0), array: false };

/** Any value that a type can hold. */
export function ofType(type: SqlType): Value {
  const kind = kindOf(type);
  const { numeric, array, fields, bounds } = type;
  // A stored row or range has been fitted to its type already.
  if (fields || bounds) return { ...NULL, kind, array, type };
  const held = type.holding ? { numeric: type.holding } : type;
  const scale = kind === "integer" || kind === "boolean" ? 0 : held.numeric?.scale;
  // A strict column keeps each value's scale as it was written.
  const padding = type.strict === false ? numeric?.scale : undefined;
  return {
    kind,
    formula: scaled(scale ?? ANY_DIGITS),
    array,
    type,
    whole: wholeDigits(held),
    padding,
  };
}

/** A value made from others, which keeps all that is still to be done about them. */
export function derived(kind: Kind, formula: Formula, parts: readonly Value[]): Value {
  const quotients = parts.flatMap((part) => part.quotient ?? []);
  const widening = together(quotients.map((quotient) => quotient.widening));
  return {
    kind,
    formula,
    array: false,
    steps: together(parts.map((part) => part.steps)),
    quotient: quotients.length > 0 ? { widening, plain: false, safeScale: NO_DIGITS } : undefined,
    approximate: parts.find((part) => part.approximate)?.approximate,
    random: parts.some((part) => part.random) && parts.every((p) => p.random || isLiteral(p)),
  };
}

export function withStep(value: Value, step: Step): Value {
  return { ...value, steps: after(value.steps, step) };
}

/** A value that is refused if it is ever written to a NUMERIC column. */
export function refused(value: Value, reason: string): Value {
  return withStep(value, { reason });
}

export function isNumber({ kind }: Value): boolean {
  return kind === "numeric" || kind === "integer" || kind === "float" || kind === "money";
}

export function isNull(value: Value): boolean {
  return value.formula === NULL.formula && value.kind === "untyped";
}

export function isLiteral({ formula }: Value): boolean {
  return formula.constant !== undefined && "text" in formula.constant.source;
}

/** `work`, done at most once. */
export function memoized<A extends unknown[], T>(work: (...args: A) => T): (...args: A) => T {
  let result: T | undefined;
  return (...args) => (result ??= work(...args));
}
