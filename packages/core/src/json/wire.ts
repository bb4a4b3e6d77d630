import { describe, fail } from "../error.ts";
import { Fixed, fixed } from "../fixed.ts";
import type { ValueScale } from "../scale-types.ts";

/**
 * A value as an integer and a scale: `coefficient` × 10^-`scale`.
 *
 * ```ts
 * const price: Wire<2> = { coefficient: "1999", scale: 2 }; // 19.99
 * ```
 */
export interface Wire<S extends number = number> {
  readonly coefficient: string;
  readonly scale: S;
}

/**
 * The wire form of a value, for a service that takes an integer and a scale.
 *
 * ```ts
 * toWire(fixed("-10.50")); // { coefficient: "-1050", scale: 2 }
 * ```
 */
export function toWire<S extends number>(value: Fixed<S>): Wire<S> {
  if (!Fixed.isFixed(value)) {
    fail("INVALID_ARGUMENT", `toWire takes a Fixed, not ${describe(value)}. Call fixed() first.`);
  }
  return { coefficient: `${value._units}`, scale: value.scale };
}

/**
 * Checks a wire form and gives its value: at its own scale, or at `scale` if no digit is lost.
 *
 * ```ts
 * fromWire({ coefficient: "1999", scale: 2 }); // Fixed<2>: 19.99
 * fromWire(JSON.parse('{"coefficient":"15","scale":1}'), 4); // Fixed<4>: 1.5000
 * ```
 */
export function fromWire<S extends number>(wire: Wire<S>): Fixed<ValueScale<S>>;
export function fromWire(wire: unknown): Fixed;
export function fromWire<S extends number>(wire: unknown, scale: S): Fixed<S>;
export function fromWire(wire: unknown, scale?: number): Fixed {
  const { coefficient, scale: own } = Object(wire) as Record<keyof Wire, unknown>;
  if (typeof coefficient !== "string" || !/^-?\d+$/.test(coefficient)) {
    fail(
      typeof coefficient === "number" ? "LOSSY_SOURCE" : "INVALID_DECIMAL",
      `A coefficient is an integer in a string, such as "-1050", not ${describe(coefficient)}.`,
    );
  }
  if (!Number.isSafeInteger(own)) {
    fail("INVALID_DECIMAL", `The scale of a wire form is an integer, not ${describe(own)}.`);
  }
  // As text, the value meets core's limits before any bigint is made.
  return fixed(`${coefficient}e${-(own as number)}`, scale as number);
}
