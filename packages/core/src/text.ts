import { describe, fail } from "./error.ts";
import { exceedLimit, MAX_SCALE, MAX_WHOLE_DIGITS } from "./limits.ts";
import { big, bigPow10, compact, POWERS, shift, type Units } from "./units.ts";

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const NOT_FINITE = /^[+-]?(nan|inf|infinity)$/i;

/** Reads decimal text, and hands its units and scale to `make`. */
export function parse<T>(text: string, make: (units: Units, scale: number) => T): T {
  // Plain digits, as Postgres prints them, gather in a number: 15 are sure to fit one.
  const end = text.length;
  const start = +(text.charCodeAt(0) === 45);
  if (end - start > 15) return parseLong(text, start, make);
  let units = 0;
  let point = -1;
  for (let i = start; i < end; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit >>> 0 <= 9) units = units * 10 + digit;
    else if (digit === -2 && point < 0) point = i;
    else return parseAnyForm(text, make);
  }
  if (end - start <= +(point >= 0)) return parseAnyForm(text, make);
  return make(units * (1 - 2 * start) + 0, point < 0 ? 0 : end - point - 1);
}

// Up to 30 digits gather in two numbers, which is quicker than `BigInt(text)`.
function parseLong<T>(text: string, start: number, make: (units: Units, scale: number) => T): T {
  const end = text.length;
  const point = text.indexOf(".");
  const count = end - start - +(point >= 0);
  const split = start + 15 + +(point >= 0 && point < start + 15);
  const head = count > 30 ? -1 : gather(text, start, split, point);
  const tail = head < 0 ? -1 : gather(text, split, end, point);
  if (tail < 0) return parseAnyForm(text, make);
  const sign = 1 - 2 * start;
  const units = big(sign * head) * bigPow10(count - 15) + big(sign * tail);
  // With no leading zero, 17 digits are past the safe integers.
  return make(count > 16 && head >= 1e14 ? units : compact(units), point < 0 ? 0 : end - point - 1);
}

/** The digits from `from` to `to`, less the point, as a number; -1 if there is anything else. */
function gather(text: string, from: number, to: number, point: number): number {
  let value = 0;
  for (let i = from; i < to; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit >>> 0 <= 9) value = value * 10 + digit;
    else if (i !== point) return -1;
  }
  return value;
}

function parseAnyForm<T>(text: string, make: (units: Units, scale: number) => T): T {
  const [, sign, whole, fraction = "", exponent = 0] = DECIMAL.exec(text) ?? refuse(text);
  const digits = (whole + fraction).replace(/^0+/, "");
  const scale = fraction.length - Number(exponent);
  if (scale > MAX_SCALE || (digits && digits.length - scale > MAX_WHOLE_DIGITS)) exceedLimit();
  const units = digits ? shift(compact(BigInt(sign + digits)), Math.max(-scale, 0)) : 0;
  return make(units, Math.max(scale, 0));
}

function refuse(text: string): never {
  if (NOT_FINITE.test(text)) fail("NOT_FINITE", `${text} is not a finite number.`);
  fail("INVALID_DECIMAL", `${describe(text)} is not a decimal, such as "-1234.50".`);
}

const PADDED = Array.from({ length: 1000 }, (_, n) => `${1000 + n}`.slice(1));
const CENTS = PADDED.map((digits) => `${digits[0]}.${digits.slice(1)}`);
const SIGNED = Array.from({ length: 2000 }, (_, n) => (n < 1000 ? `${n}` : `-${n - 1000}`));

/** Plain digits at full scale. */
export function print(units: Units, scale: number): string {
  if (typeof units === "number" && scale < 16) return printSafe(units, scale);
  const digits = units.toString();
  if (scale === 0) return digits;
  const point = digits.length - scale;
  if (point > 1) return `${digits.slice(0, point)}.${digits.slice(point)}`;
  const sign = units < 0 ? "-" : "";
  const padded = digits.slice(sign.length).padStart(scale + 1, "0");
  return `${sign + padded[0]}.${padded.slice(1)}`;
}

// Joining groups of three digits from a table is faster than the engine's conversion of a number.
function printSafe(units: number, scale: number): string {
  const size = Math.abs(units);
  // At scale 2, the last group takes in the point and a whole digit.
  const one = scale === 2 ? 1000 : (POWERS[scale] as number);
  let whole = Math.floor(size / one);
  const fraction = size - whole * one;
  // Adding `one` keeps the fraction's leading zeros.
  let text =
    scale === 2 ? (CENTS[fraction] as string) : scale ? `.${`${one + fraction}`.slice(1)}` : "";
  if (scale === 2 && whole === 0) return units < 0 ? `-${text}` : text;
  while (whole >= 1000) {
    const rest = Math.floor(whole / 1000);
    text = PADDED[whole - rest * 1000] + text;
    whole = rest;
  }
  return SIGNED[whole + 1000 * +(units < 0)] + text;
}
