import { Fixed, FixedError } from "@pgfixed/core";
import type { Built } from "./internals.ts";

/** `real`, `double precision`, `money`, and their arrays. */
const LOSSY_OIDS = [700, 701, 790, 1021, 1022, 791];

/** The error for a `Fixed` that `sql.typed` has made a float, which the statement's text does not show. */
export function typedFloatError({ values, oids }: Built): FixedError | undefined {
  const index = oids.findIndex(
    (oid, i) => LOSSY_OIDS.includes(oid) && [values[i]].flat(6).some(Fixed.isFixed),
  );
  if (index < 0) return undefined;
  const message = `$${index + 1} is a Fixed, but is typed as a float or as money. Leave its type out.`;
  return new FixedError("LOSSY_SOURCE", message);
}

/** A parameter that postgres.js can send. It would print a `Fixed` with `+`, which a `Fixed` refuses. */
export function sendable(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Fixed.isFixed(value)) return value.toString();
  if (Array.isArray(value)) return value.map(sendable);
  // The guard judges an object, such as a FixedArray, by what this gives.
  const { toPostgres } = value as { toPostgres?: unknown };
  return typeof toPostgres === "function" ? sendable(toPostgres.call(value, sendable)) : value;
}
