import { type BoundedNumeric, numeric } from "@pgfixed/core";

// A strict column is a domain over bare `numeric` with this check. Postgres applies a typmod before
// any check can see the value, so only a type with none can refuse what it would have rounded.

/** The check of a strict domain. It also refuses NaN and the infinities. */
export function strictCheck({ precision, scale }: BoundedNumeric): string {
  return `value = trunc(value, ${scale}) and abs(value) < 1e${precision - scale}`;
}

/** The type that a check enforces, from `pg_get_constraintdef`; `undefined` if it is not strict. */
export function parseStrictCheck(definition: string): BoundedNumeric | undefined {
  // An online migration leaves the check NOT VALID, since validating it would block writers.
  const plain = definition.replace(/ NOT VALID$|::(numeric|integer|bigint)|[()'\s]/g, "");
  const match = /^CHECKVALUE=truncVALUE,(-?\d+)ANDabsVALUE<(?:1(0*)|0\.(0*)1)$/.exec(plain);
  if (!match) return undefined;
  const [, scale, wholeZeros, fractionZeros = ""] = match;
  const precision = Number(scale) + (wholeZeros?.length ?? -1 - fractionZeros.length);
  const valid = precision >= 1 && precision <= 1000 && Math.abs(Number(scale)) <= 1000;
  return valid ? numeric(precision, Number(scale)) : undefined;
}
