import { describe, fail } from "./error.ts";
import { exceedLimit, MAX_SCALE, MAX_WHOLE_DIGITS } from "./limits.ts";
import { big, bigPow10, compact, POWERS, shift, type Units } from "./units.ts";

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const NOT_FINITE = /^[+-]?(nan|inf|infinity)$/i;

/** Reads decimal text, and hands its units and scale to `make`. */
export function parse<T>(text: string, make: (units: Units, scale: number) => T): T {
  const end = text.length;
  if (end > 32) return parseAnyForm(text, make);

  // Plain digits, as Postgres prints them, gather in two numbers: 15 digits and the rest.
  const start = +(text.charCodeAt(0) === 45);
  const sign = 1 - 2 * start;
  let head = 0;
  let tail = 0;
  let count = 0;
  let scale = -1;
  for (let i = start; i < end; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit >= 0 && digit <= 9) {
      if (++count <= 15) head = head * 10 + digit;
      else tail = tail * 10 + digit;
    } else if (digit === -2 && scale < 0) scale = end - i - 1;
    else return parseAnyForm(text, make);
  }
  if (count === 0 || count > 30) return parseAnyForm(text, make);
  if (scale < 0) scale = 0;
  if (count <= 15) return make(sign * head + 0, scale);
  const units = big(sign * head) * bigPow10(count - 15) + big(sign * tail);
  return make(compact(units), scale);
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
const CENTS = PADDED.slice(0, 100).map((digits) => `.${digits.slice(1)}`);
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
  const one = POWERS[scale] as number;
  const size = Math.abs(units);
  let whole = Math.floor(size / one);
  const fraction = size - whole * one;
  // Adding `one` keeps the fraction's leading zeros.
  let text =
    scale === 2 ? (CENTS[fraction] as string) : scale ? `.${`${one + fraction}`.slice(1)}` : "";
  while (whole >= 1000) {
    const rest = Math.floor(whole / 1000);
    text = PADDED[whole - rest * 1000] + text;
    whole = rest;
  }
  return SIGNED[whole + 1000 * +(units < 0)] + text;
}
