import { type Fixed, type FixedError, fixed, type Numeric, type RoundingMode } from "@pgfixed/core";
import { abridge, attempt, fail, notationOf, readingsOf } from "@pgfixed/core/internal";
import { valueScale } from "@pgfixed/sql/internal";
import { type CellReader, Convention } from "./cell-reader.ts";
import { Spellings } from "./spellings.ts";

const POINT = 0;

// How a spreadsheet's accounting format shows zero. A dash alone may as well mean no value.
const ACCOUNTING_ZERO = /^(?:\p{Sc}\s*-|-\s*\p{Sc})$/u;

/** Reads numbers as people write them, with one decimal mark for the whole column. */
export interface NumberReader extends CellReader {
  read(text: string): Fixed;
}

/** A reader of any number, at the scale at which it is written. `scale` is its column's. */
export function numberReader(locale: string | undefined, scale?: number): NumberReader {
  const notation = locale === undefined ? undefined : notationOf(locale);
  const currencies = new Set<string>();
  const spellings = new Spellings();
  const convention = new Convention(
    ["decimal point", "decimal comma"],
    (text) => text.includes(".") || text.includes(","),
    (text) => {
      const readings = attempt(() => readingsOf(text, notation)).value;
      return readings && [readings.point, readings.comma];
    },
  );
  return {
    convention,
    notes: () =>
      currencies.size > 1
        ? [`mixes ${[...currencies].join(" and ")}. Only the figures were stored.`]
        : [],
    read(text) {
      const known = spellings.read(text);
      if (known) return known;
      const { ways, line } = convention;
      const plain = ways.length === 1 && ways[0] === POINT ? /^-?\d+(?:\.\d+)?$/ : /^-?\d+$/;
      if (text.length > 15 && plain.test(text)) return fixed(text);
      if (ACCOUNTING_ZERO.test(text)) return fixed(0);
      const scientific = fromExponent(text, scale);
      if (scientific) return scientific;

      const { point, comma, currency } = readingsOf(text, notation);
      if (currency) currencies.add(currency);
      const [only, other] = convention.allowed([point, comma]);
      if (only === undefined) {
        fail("INVALID_DECIMAL", `The column has a ${convention.name}, as line ${line} shows.`);
      }
      if (other !== undefined) {
        fail(
          "AMBIGUOUS_AMOUNT",
          `It may be ${only} or ${other}, and no other cell of the column says which. ` +
            "Pass --locale: en for a decimal point, de for a decimal comma.",
        );
      }
      const value = fixed(only);
      if (ways.length === 1 || !/[.,]/.test(text)) {
        spellings.learn(text, value, ways[0] === POINT ? "." : ",");
      }
      return value;
    },
  };
}

// A spreadsheet saves 123456789012 as 1.23457E+11. So an exponent is taken only where the digits
// reach the column's last place, or in a tiny value, which programs write as 1e-08.
function fromExponent(text: string, scale: number | undefined): Fixed | undefined {
  const [, decimals = "", power] = /^[-+]?\d(?:[.,](\d+))?e([-+]?\d+)$/i.exec(text) ?? [];
  const exponent = Number(power);
  const complete = exponent <= -4 || decimals.length - exponent >= (scale ?? Number.NaN);
  return complete ? fixed(text.replace(",", ".")) : undefined;
}

/** A reader of amounts that `type` holds exactly, or once they are rounded by `rounding`. */
export function amountReader(
  type: Numeric,
  { locale, rounding }: { locale?: string | undefined; rounding?: RoundingMode | undefined },
): CellReader {
  const numbers = numberReader(locale, valueScale(type));
  return {
    ...numbers,
    zero: fixed(0, valueScale(type) ?? 0),
    read: (text) => fit(numbers.read(text), type, rounding),
  };
}

/** The value as `type` stores it. The error gives the way out for a file rather than for code. */
export function fit(value: Fixed, type: Numeric, rounding: RoundingMode | undefined): Fixed {
  try {
    return type.from(value, { rounding });
  } catch (error) {
    if ((error as FixedError).code !== "SCALE_EXCEEDED") throw error;
  }
  fail(
    "SCALE_EXCEEDED",
    `${type.sql} cannot hold ${abridge(`${value}`)}. To round it, pass --rounding, such as halfEven.`,
  );
}
