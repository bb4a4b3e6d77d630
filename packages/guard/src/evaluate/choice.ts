// Values that must share one type: the results of `case` or `coalesce`, the arms of a union, the
// elements of an array.
import type { Kind } from "../catalog/types.ts";
import { asNumber, asNumeric } from "./conversions.ts";
import { formula } from "./formula.ts";
import type { Scope } from "./scope.ts";
import { derived, isNull, memoized, NULL, type Value } from "./value.ts";

type Manner = "each" | "either" | "coalesce";

/** "each" is for parts that are all stored, and the others for one of which one is picked. */
export function choice(manner: Manner, given: readonly Value[], scope: Scope): Value {
  if (given.length === 1) return given[0] as Value;
  const parts = given.filter((part) => !isNull(part));
  if (parts.length === 0) return NULL;
  const has = (kind: Kind): boolean => parts.some((part) => part.kind === kind);
  const inNumeric = (): Value =>
    merged(
      manner,
      parts.map((part) => (part.kind === "untyped" ? asNumeric(part) : asNumber(part))),
    );

  if (has("numeric"))
    return merged(
      manner,
      parts.map((part) => asNumber(part)),
    );
  if (has("integer") && parts.some((part) => scope.isDecimal(part))) return inNumeric();
  const value = merged(manner, parts);
  // Postgres would make floats of the others, or text of parameters, before anything outside it ran.
  const late =
    has("float") ||
    has("unknown") ||
    parts.every((part) => part.kind === "untyped" || part.convert);
  return late ? { ...value, convert: memoized(inNumeric) } : value;
}

// The type that Postgres settles on is the first of these that any part has.
const PRECEDENCE = [
  "unknown",
  "float",
  "money",
  "numeric",
  "integer",
  "other",
  "date",
  "boolean",
] as const;

function merged(manner: Manner, parts: readonly Value[]): Value {
  const kind = PRECEDENCE.find((each) => parts.some((part) => part.kind === each)) ?? "text";
  const value = derived(
    kind,
    formula(
      manner,
      parts.map((part) => part.formula),
    ),
    parts,
  );
  const quotients = parts.flatMap((part) => part.quotient ?? []);
  // A parameter beside a float becomes one, and so counts as a part of another type.
  const typed = parts.filter((part) => part.kind !== "untyped" || kind === "float");
  const type = typed[0]?.type;
  const rows = parts.flatMap((part) => part.rows ?? []);
  return {
    ...value,
    array:
      parts.some((part) => part.array) ||
      (parts.some((p) => p.array === false) ? false : undefined),
    quotient: value.quotient && {
      ...value.quotient,
      plain: quotients.every((quotient) => quotient.plain),
      safeScale: extreme(
        Math.min,
        quotients.map((quotient) => quotient.safeScale),
      ),
    },
    type: typed.every((part) => part.type && part.type.base === type?.base) ? type : undefined,
    whole: extreme(
      Math.max,
      parts.map((part) => part.whole ?? Number.POSITIVE_INFINITY),
    ),
    padding: extreme(
      Math.min,
      parts.map((part) => part.padding ?? 0),
    ),
    maybeInteger:
      kind === "numeric" && parts.every((part) => part.kind !== "numeric" || part.maybeInteger),
    printed: parts.some((part) => part.printed),
    rows: rows.length > 0 ? rows : undefined,
  };
}

// A list of 100,000 rows is too long to spread into arguments.
function extreme(pick: (a: number, b: number) => number, list: readonly number[]): number {
  return list.reduce((a, b) => pick(a, b));
}
