import { describe, fail } from "@pgfixed/core/internal";
import type { Meanings } from "./cell-reader.ts";

/** The orders in which a date in figures may be written. */
export const ORDERS: readonly string[] = ["DMY", "MDY", "YMD"];

/** Gives the number of the month that has a name. */
export type Months = (name: string) => number | undefined;

/** The index in `ORDERS` of a format such as `DD/MM/YYYY`, `MDY` or `%d.%m.%Y`. */
export function orderOf(format: string): number {
  const letters = `${format}`
    .toUpperCase()
    .replace(/%B|MONTH/, "M")
    .replace(/[\sT]*%?H.*/, "")
    .match(/[DMY]/g);
  const order = ORDERS.indexOf([...new Set(letters)].join(""));
  if (order >= 0) return order;
  fail(
    "INVALID_ARGUMENT",
    `${describe(format)} is not a date format: use DD/MM/YYYY, MM/DD/YYYY or YYYY/MM/DD.`,
  );
}

/** Knows the English month names, and those of `locale`. Intl is slow to start, so it waits. */
export function monthNames(locale: string | undefined): Months {
  let months: Map<string, number> | undefined;
  return (name) => {
    months ??= loadMonths(locale);
    return months.get(name.toLowerCase());
  };
}

function loadMonths(locale: string | undefined): Map<string, number> {
  const months = new Map([["sept", 9]]);
  for (const language of ["en", locale ?? "en"]) {
    for (const month of ["long", "short"] as const) {
      const style = { month, day: "numeric", timeZone: "UTC", calendar: "gregory" } as const;
      const format = new Intl.DateTimeFormat(language, style);
      for (let index = 0; index < 12; index++) {
        const name = format.formatToParts(Date.UTC(2000, index)).find((p) => p.type === "month");
        months.set(name?.value.toLowerCase().replace(".", "") ?? "", index + 1);
      }
    }
  }
  return months;
}

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/i;
const FIGURES = /^(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})\.?$/;
const COMPACT = /^((?:19|20)\d\d)()(\d\d)(\d\d)$/;
const EAST_ASIAN = /^(\d{4})()[年년] ?(\d\d?)[月월] ?(\d\d?)[日일]$/;
const COMPACT_YEAR_LAST = /^(\d\d)()(\d\d)((?:19|20)\d\d)$/;
const COMPACT_SHORT = /^(\d\d)()(\d\d)(\d\d)$/;
const DAY_FIRST =
  /^(\d\d?)(?:st|nd|rd|th|er)?(?: de )?[-/. ]*([\p{L}\p{M}]+)(?:\.? de)?[-/., ]*(\d{4}|\d\d)(?:\s[гр]\.)?$/u;
const MONTH_FIRST = /^([\p{L}\p{M}]+)[-/. ]*(\d\d?)(?:st|nd|rd|th)?[-/., ]+(\d{4}|\d\d)$/u;
const YEAR_FIRST = /^(\d{4}|\d\d)[-/. ]*([\p{L}\p{M}]+)[-/. ]*(\d\d?)$/u;

/** A quick test for the commonest spelling. It leaves the 29th to the 31st to `datesIn`. */
export const PLAIN_ISO_DATE: RegExp = /^[12]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])$/;

/** The ISO date that a text is under each of `ORDERS`. `given` is the order that the user named. */
export function datesIn(text: string, months: Months, given: string | undefined): Meanings {
  // Six digits could be any number, unless the user says that they are a date.
  const forms = [
    FIGURES,
    COMPACT_YEAR_LAST,
    COMPACT,
    EAST_ASIAN,
    ...(given ? [COMPACT_SHORT] : []),
  ];
  const [, a, , b = "", c = ""] = forms.find((form) => form.test(text))?.exec(text) ?? [];
  if (a !== undefined && a.length < 4) return [iso(c, b, a), iso(c, a, b), iso(a, b, c)];
  const date = a === undefined ? named(text.replace(WEEKDAY, ""), months, given) : iso(a, b, c);
  return [date, date, date];
}

function named(text: string, months: Months, given: string | undefined): string | undefined {
  const date = (year = "", name = "", day = ""): string | undefined =>
    iso(year, `${months(name)}`, day);
  const yearFirst = YEAR_FIRST.exec(text)?.slice(1);
  // 09-Mar-11 has its day first, as spreadsheets write it, unless the user says otherwise.
  if (yearFirst && (given === "YMD" || yearFirst[0]?.length === 4)) return date(...yearFirst);
  const [, day, month, year] = DAY_FIRST.exec(text) ?? [];
  if (day) return date(year, month, day);
  const [, name, dayOfMonth, ofYear] = MONTH_FIRST.exec(text) ?? [];
  return name ? date(ofYear, name, dayOfMonth) : undefined;
}

function iso(year: string, month: string, day: string): string | undefined {
  if ((year.length !== 2 && year.length !== 4) || day.length > 2) return undefined;
  // As in POSIX, a year of two digits is one from 1969 to 2068.
  const full = year.length === 4 ? year : `${Number(year) < 69 ? 20 : 19}${year}`;
  const [y, m, d] = [Number(full), Number(month), Number(day)];
  const leap = y % 4 === 0 && (y % 100 !== 0 || y % 400 === 0);
  const length = [31, leap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][m - 1] ?? 0;
  if (!(y >= 1 && d >= 1 && d <= length)) return undefined;
  return `${full}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
}
