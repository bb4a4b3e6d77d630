import { FixedError, fixed, numeric } from "@pgfixed/core";
import { fail } from "@pgfixed/core/internal";
import { parseArrayText, printArrayText } from "@pgfixed/sql/internal";
import { amountReader, fit, numberReader } from "../cells/amounts.ts";
import type { CellReader } from "../cells/cell-reader.ts";
import { checkSeconds, dateReader, withIsoDates } from "../cells/dates.ts";
import { type FloatType, fitFloat, isFloatText } from "../cells/floats.ts";
import { textReader } from "../cells/text.ts";
import type { Wanted } from "../file/names.ts";
import type { CsvOptions } from "../options.ts";
import type { Column } from "./table.ts";

const INTEGER_BITS: Record<string, bigint> = { int2: 16n, int4: 32n, int8: 64n };
const FLOATS: Record<string, FloatType> = { float4: "real", float8: "double precision" };

/** The reader that lets through only what `column` stores unchanged. */
export function readerFor(
  column: Column,
  label: string,
  moneyScale: number,
  options: CsvOptions,
): CellReader {
  const { base, typmod, array } = column;
  if (column.hidesAmounts || (array && base === "money")) {
    throw new FixedError(
      "UNCHECKED_WRITE",
      `${label} has amounts inside its type that cannot be checked. Leave it out with --map.`,
      { column: label },
    );
  }
  const type = base === "money" ? numeric(19, moneyScale) : column.numeric;
  if (type && array) return arrayReader((text) => `${fit(fixed(text), type, options.rounding)}`);
  if (type) return amountReader(type, options);

  const float = FLOATS[base];
  if (float) {
    const numbers = numberReader(options.locale);
    const reader = (read: typeof numbers.read) => (text: string) =>
      isFloatText(text, float) ? text : fitFloat(read(text), float);
    return array ? arrayReader(reader(fixed)) : { ...numbers, read: reader(numbers.read) };
  }
  if (/^(date|timestamp|ts(tz)?(multi)?range)/.test(base) && (array || base.endsWith("range"))) {
    return { read: withIsoDates };
  }
  if (array) return { read: String };

  const bits = INTEGER_BITS[base];
  const precision = typmod < 0 ? 6 : typmod;
  if (bits) return integerReader(bits, options.locale);
  switch (base) {
    case "date":
    case "timestamp":
    case "timestamptz":
      return dateReader({ name: base, precision }, options);
    case "time":
    case "timetz":
      return {
        read(text) {
          checkSeconds(/\.(\d+)/.exec(text)?.[1] ?? "", precision);
          return text;
        },
      };
    case "varchar":
    case "bpchar":
      return textReader(typmod < 0 ? undefined : typmod - 4, base === "bpchar");
    case "bool":
    case "uuid":
    case "interval":
    case "jsonb":
      return { read: String };
    default:
      return textReader();
  }
}

/** What a cell for `column` would look like. */
export function kindOf({ base, array, numeric }: Column): Wanted["kind"] {
  if (array) return "other";
  if (numeric || base === "money") return "amount";
  if (/^(?:date|timestamp(?:tz)?)$/.test(base)) return "date";
  return /^(?:text|varchar|bpchar)$/.test(base) ? "text" : "other";
}

function arrayReader(element: (text: string) => string): CellReader {
  return {
    read(text) {
      const items = printArrayText(parseArrayText(text, element), String);
      // Bounds, as in [0:1]={1,2}, stay in front.
      return text.slice(0, text.indexOf("{")) + items;
    },
  };
}

function integerReader(bits: bigint, locale: string | undefined): CellReader {
  const numbers = numberReader(locale);
  const small = bits === 16n ? /^-?\d{1,4}$/ : /^-?\d{1,9}$/;
  return {
    ...numbers,
    read(text) {
      if (small.test(text)) return text;
      const value = numbers.read(text);
      if (!value.isInteger()) fail("SCALE_EXCEEDED", "The column holds only whole numbers.");
      const whole = value.toBigInt();
      if (BigInt.asIntN(Number(bits), whole) === whole) return `${whole}`;
      fail("PRECISION_EXCEEDED", `The column holds integers of ${bits} bits.`);
    },
  };
}
