import { describe, fail } from "./error.ts";
import { exceedLimit, MAX_SCALE, MAX_WHOLE_DIGITS } from "./limits.ts";
import { bigPow10, compact, POWERS, shift, type Units } from "./units.ts";

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const NOT_FINITE = /^[+-]?(nan|inf|infinity)$/i;

/** Reads decimal text, and hands its units and scale to `make`. */
export function parse<T>(text: string, make: (units: Units, scale: number) => T): T {
  const end = text.length;
  if (end > 32) return parseAnyForm(text, make);

  // Plain digits, as Postgres prints them, gather in two numbers: 15 digits and the rest.
  const negative = text.charCodeAt(0) === 45;
  let head = 0;
  let tail = 0;
  let count = 0;
  let scale = -1;
  for (let i = negative ? 1 : 0; i < end; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit >= 0 && digit <= 9) {
      if (++count <= 15) head = head * 10 + digit;
      else tail = tail * 10 + digit;
    } else if (digit === -2 && scale < 0) scale = end - i - 1;
    else return parseAnyForm(text, make);
  }
  if (count === 0 || count > 30) return parseAnyForm(text, make);
  if (scale < 0) scale = 0;
  if (count <= 15) return make(negative ? 0 - head : head, scale);
  const units = BigInt(head) * bigPow10(count - 15) + BigInt(tail);
  return make(compact(negative ? -units : units), scale);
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

const CENTS = Array.from({ length: 100 }, (_, n) => (n < 10 ? ".0" : ".") + n);

/** Plain digits at full scale. */
export function print(units: Units, scale: number): string {
  if (scale === 0) return `${units}`;
  const sign = units < 0 ? "-" : "";
  if (typeof units === "number" && scale < 16) {
    const one = POWERS[scale] as number;
    const size = Math.abs(units);
    const whole = Math.floor(size / one);
    const fraction = size - whole * one;
    // Adding `one` keeps the fraction's leading zeros.
    return sign + whole + (scale === 2 ? CENTS[fraction] : `.${`${one + fraction}`.slice(1)}`);
  }
  const digits = `${sign ? -units : units}`.padStart(scale + 1, "0");
  return `${sign + digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}
