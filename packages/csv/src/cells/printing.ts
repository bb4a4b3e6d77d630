import { Fixed, FixedError } from "@pgfixed/core";
import { readingsOf } from "@pgfixed/core/internal";
import { NUMERIC_ARRAY_OID, NUMERIC_OID } from "@pgfixed/sql/internal";
import { needsQuotes } from "../file/header.ts";
import { escapeFormula } from "./formula.ts";

const MONEY_OID = 790;
// bigint, smallint, integer, real and double precision.
const OTHER_NUMBER_OIDS = [20, 21, 23, 700, 701];
// date, timestamp and timestamptz.
const DATE_OIDS = [1082, 1114, 1184];
// boolean and uuid too.
const OTHER_STRICT_OIDS = [16, 2950, ...DATE_OIDS];

/** Turns a column of values, as Postgres prints them, into cells. NULL is the empty cell. */
export type ColumnPrinter = (values: readonly (string | null)[]) => string[];

/** Text as a cell that a spreadsheet does not run. Empty text is `""`, which tells it from NULL. */
export function printText(text: string): string {
  const safe = escapeFormula(text);
  return needsQuotes(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** Whether a type has no empty value, so that an import reads `""` as NULL. */
export function hasNoEmptyValue(oid: number): boolean {
  return [NUMERIC_OID, MONEY_OID, ...OTHER_NUMBER_OIDS, ...OTHER_STRICT_OIDS].includes(oid);
}

/** Whether a type is a date or a timestamp. */
export function isDate(oid: number): boolean {
  return DATE_OIDS.includes(oid);
}

/** The printer for a column whose type is `oid`. */
export function printerFor(oid: number, column: string, moneyScale: number): ColumnPrinter {
  function finite(text: string): string {
    if (!/NaN|Infinity/.test(text)) return text;
    const message = `${column} holds a value that is not finite. Leave it out with --query.`;
    throw new FixedError("NOT_FINITE", message, { column });
  }
  if (oid === NUMERIC_OID) return numberPrinter(finite);
  if (oid === MONEY_OID) return numberPrinter((text) => plainMoney(text, moneyScale));
  if (OTHER_NUMBER_OIDS.includes(oid)) return numberPrinter(String);
  const print = oid === NUMERIC_ARRAY_OID ? (text: string) => printText(finite(text)) : printText;
  return (values) => values.map((text) => (text === null ? "" : print(text)));
}

// Whatever the server's locale puts around them, the digits are the minor units.
function plainMoney(text: string, scale: number): string {
  const units = BigInt(text.replace(/\D/g, ""));
  return `${Fixed.fromUnits(/[-(]/.test(text) ? -units : units, scale)}`;
}

// A column of nothing but 1.250 and the like could be read as thousands, and an import would ask.
// One leading zero, 01.250, settles it: no reader takes that for another value.
function numberPrinter(plain: (text: string) => string): ColumnPrinter {
  let settled = false;
  return (values) => {
    const cells = values.map((text) => (text === null ? "" : plain(text)));
    const hasPoint = (cell: string): boolean => /^-?\d+\.\d+$/.test(cell);
    const first = settled ? -1 : cells.findIndex(hasPoint);
    if (first < 0) return cells;
    settled = true;
    if (cells.some((cell) => hasPoint(cell) && !readingsOf(cell).comma)) return cells;
    return cells.with(first, `${cells[first]}`.replace(/\d/, "0$&"));
  };
}
