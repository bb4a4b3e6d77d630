import { describe, fail, MAX_SCALE } from "@pgfixed/core/internal";

/**
 * How a format spends its bits.
 *
 * ```ts
 * const layout: QLayout<20> = { signed: true, bits: 24, fractionBits: 20 };
 * ```
 */
export interface QLayout<F extends number = number> {
  /** Whether the top bit is a two's complement sign. */
  readonly signed: boolean;
  /** The full width, with the sign. */
  readonly bits: number;
  /** The count of bits after the point. */
  readonly fractionBits: F;
}

/** The fraction bits that a notation such as `"4.20"` names. */
export type FractionBitsOf<Notation extends string> =
  Notation extends `${string}.${infer F extends number}` ? F : number;

/** 2^435411 is the largest power of two that a `Fixed` can hold. */
const MAX_WHOLE_BITS = 435411;

const NOTATION = /^(u?)q?(\d+)\.(\d+)$/i;

/** Reads `"4.20"`, `"Q4.20"` or `"UQ8.8"`. The first number counts the sign bit. */
export function parseNotation(text: string): QLayout {
  const [, unsigned, whole, fraction] = NOTATION.exec(text) ?? notAFormat(text);
  const fractionBits = Number(fraction);
  return { signed: !unsigned, bits: Number(whole) + fractionBits, fractionBits };
}

/** A layout's name: `"Q4.20"` or `"UQ8.8"`. */
export function printNotation(layout: QLayout): string {
  return `${layout.signed ? "Q" : "UQ"}${wholeBits(layout)}.${layout.fractionBits}`;
}

/** Refuses a layout that is malformed, or whose values a `Fixed` could not hold. */
export function checkLayout(layout: QLayout): void {
  if (typeof layout !== "object" || layout === null) notAFormat(layout);
  if (typeof layout.signed !== "boolean") {
    fail("INVALID_ARGUMENT", `signed is true or false, not ${describe(layout.signed)}.`);
  }
  checkCount("bits", layout.bits, 1);
  checkCount("fractionBits", layout.fractionBits, 0);
  if (layout.fractionBits > MAX_SCALE || wholeBits(layout) > MAX_WHOLE_BITS) {
    fail(
      "LIMIT_EXCEEDED",
      `${printNotation(layout)} is too wide for Postgres. A format has at most ` +
        `${MAX_WHOLE_BITS} bits before the point and ${MAX_SCALE} after.`,
    );
  }
}

/** The least and the greatest raw integer. */
export function rawRange({ signed, bits }: QLayout): [min: bigint, max: bigint] {
  const limit = 1n << BigInt(signed ? bits - 1 : bits);
  return [signed ? -limit : 0n, limit - 1n];
}

/** The raw integer that the low bits of `integer` spell. */
export function wrap({ signed, bits }: QLayout, integer: bigint): bigint {
  return signed ? BigInt.asIntN(bits, integer) : BigInt.asUintN(bits, integer);
}

/** A layout that holds every sum of two values. */
export function sumLayout(a: QLayout, b: QLayout): QLayout {
  const signed = a.signed || b.signed;
  const whole = (x: QLayout): number => wholeBits(x) + (signed && !x.signed ? 1 : 0);
  const fractionBits = Math.max(a.fractionBits, b.fractionBits);
  return { signed, bits: Math.max(whole(a), whole(b)) + 1 + fractionBits, fractionBits };
}

/** A layout that holds every difference. Two unsigned values need a sign in place of a carry. */
export function differenceLayout(a: QLayout, b: QLayout): QLayout {
  return { ...sumLayout(a, b), signed: true };
}

/** A layout that holds every product. */
export function productLayout(a: QLayout, b: QLayout): QLayout {
  const fractionBits = a.fractionBits + b.fractionBits;
  return { signed: a.signed || b.signed, bits: a.bits + b.bits, fractionBits };
}

/** A layout that holds the negation of every value, the least included. */
export function negationLayout({ bits, fractionBits }: QLayout): QLayout {
  return { signed: true, bits: bits + 1, fractionBits };
}

function wholeBits({ bits, fractionBits }: QLayout): number {
  return bits - fractionBits;
}

function checkCount(name: string, count: number, least: number): void {
  if (Number.isInteger(count) && count >= least) return;
  fail("INVALID_ARGUMENT", `${name} is an integer from ${least} up, not ${describe(count)}.`);
}

function notAFormat(given: unknown): never {
  fail(
    "INVALID_ARGUMENT",
    `${describe(given)} is not a Q format. Write whole and fraction bits, as in "4.20" or ` +
      '"UQ8.8", or give { signed, bits, fractionBits }.',
  );
}
