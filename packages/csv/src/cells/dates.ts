import { fail } from "@pgfixed/core/internal";
import { datesIn, monthNames, ORDERS, orderOf, PLAIN_ISO_DATE } from "./calendar.ts";
import { type CellReader, Convention, type Meanings } from "./cell-reader.ts";

/** A column of dates, or of timestamps with `precision` decimals in their seconds. */
export interface DateType {
  readonly name: "date" | "timestamp" | "timestamptz";
  readonly precision?: number;
}

const TIME =
  /(?:T|,?\s+)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s*([ap]m)?\s*(Z|UTC|GMT|[-+]\d\d(?::?\d\d){0,2})?$/i;

// What only Postgres writes, and reads the same under every DateStyle.
const SPECIAL =
  /^(?:-?infinity|\d{4,}-\d\d-\d\d(?: [-+:.\d]+)? BC|\d{5,}-\d\d-\d\d(?: [-+:.\d]+)?)$/;

// A broker books on one day what took effect on another: `03/17/2025 as of 03/15/2025`.
const AS_OF = /\s+as of\s+/i;

const MAX_LENGTH = 100;
const MAX_REMEMBERED = 4096;

/** A reader that gives ISO text, with one order of day and month for the whole column. */
export function dateReader(
  type: DateType,
  { locale, dateFormat }: { locale?: string | undefined; dateFormat?: string | undefined },
): CellReader {
  const months = monthNames(locale);
  const given = dateFormat === undefined ? undefined : ORDERS[orderOf(dateFormat)];
  // A statement has few distinct days.
  const remembered = new Map<string, Meanings>();
  let twoDates: string | undefined;
  function meaningsOf(day: string): Meanings {
    let meanings = remembered.get(day);
    if (!meanings) {
      if (remembered.size >= MAX_REMEMBERED) remembered.clear();
      const [booked = "", ...others] = day.split(AS_OF);
      const effective = others.length > 0 ? datesIn(others.join(), months, given) : undefined;
      meanings = datesIn(booked, months, given);
      if (effective) meanings = meanings.map((date, way) => effective[way] && date);
      if (effective && meanings.some(Boolean)) twoDates ??= [...day].join("");
      // A copy, since a slice would keep its whole chunk of the file in memory.
      remembered.set([...day].join(""), meanings);
    }
    return meanings;
  }

  const convention = new Convention(
    ["day first", "month first", "year first"],
    (text) => text.length <= MAX_LENGTH && !(text[4] === "-" && text[7] === "-" && text[2] !== "-"),
    (text) => meaningsOf(text.replace(TIME, "")),
  );
  if (given) convention.ways = [ORDERS.indexOf(given)];
  return {
    convention,
    dates: true,
    notes: () => (twoDates ? [`has cells such as "${twoDates}". The first date was taken.`] : []),
    read(text) {
      if (PLAIN_ISO_DATE.test(text)) return text;
      if (text.length > MAX_LENGTH) refuse(text, []);
      const time = text.length > 10 ? TIME.exec(text) : null;
      const meanings = meaningsOf(time ? text.slice(0, time.index) : text);
      const [date] = meanings;
      // With the year first, or the month by name, every order gives the same day.
      if (!time && date && date === meanings[1] && date === meanings[2]) return date;
      const dates = convention.allowed(meanings);
      if (dates.length === 1) return time ? dates[0] + timeOfDay(time, type) : (dates[0] as string);
      if (SPECIAL.test(text)) return text;
      if (dates.length > 0 || !meanings.some(Boolean)) refuse(text, dates);
      const order = convention.ways.map((way) => ORDERS[way]).join(" or ");
      const source = dateFormat === undefined ? `line ${convention.line}` : "--date-format";
      fail("INVALID_CSV", `The column's dates are in the order ${order}, as ${source} says.`);
    },
  };
}

/** The text of an array or a range, unless Postgres would have to guess a day and a month in it. */
export function withIsoDates(text: string): string {
  if (!/(?<!\d)\d\d?([-/.])\d\d?\1\d/.test(text)) return text;
  fail("AMBIGUOUS_DATE", "In an array or a range, write each date as 2025-01-31.");
}

/** Refuses decimals of a second that a column with `precision` would round. */
export function checkSeconds(decimals: string, precision = 6): void {
  if (/[1-9]/.test(decimals.slice(precision))) {
    fail(
      "SCALE_EXCEEDED",
      `The column keeps ${precision} decimals of a second and would round it.`,
    );
  }
}

function timeOfDay(match: RegExpExecArray, { name, precision }: DateType): string {
  const [, clock, minute, second = "00", decimals = "", half, zone = ""] = match;
  const hour = half ? (Number(clock) % 12) + (/p/i.test(half) ? 12 : 0) : Number(clock);
  if (Number(clock) > (half ? 12 : 23) || Number(minute) > 59 || Number(second) > 59) {
    fail("INVALID_CSV", "Its time of day does not exist.");
  }
  if (name === "date") {
    if (!/[1-9]/.test(`${hour}${minute}${second}${decimals}`)) return "";
    fail("INVALID_CSV", "A date column would drop its time of day. Use a timestamp column.");
  }
  if (name === "timestamp" && /[1-9]/.test(zone)) {
    fail("INVALID_CSV", "A timestamp column would drop its time zone. Use timestamptz.");
  }
  if (decimals) checkSeconds(decimals, precision);
  return ` ${hour}:${minute}:${second}${decimals && `.${decimals}`}${zone}`;
}

function refuse(text: string, dates: readonly string[]): never {
  if (!/\p{Nd}/u.test(text) && !text.startsWith("##")) {
    fail("INVALID_CSV", "It is not a date. If it means no value, pass it to --null.");
  }
  if (/^[2-6]\d{4}(?:[.,]\d+)?$/.test(text)) {
    fail(
      "INVALID_CSV",
      "It looks like a spreadsheet's day number, which may count from 1900 or from 1904. " +
        "Format the column as dates in the spreadsheet, and save it again.",
    );
  }
  if (dates.length === 0) {
    fail("INVALID_CSV", "It is not a date, such as 2025-01-31, 31/01/2025 or 31 Jan 2025.");
  }
  fail(
    "AMBIGUOUS_DATE",
    `It may be ${dates.join(" or ")}, and no other cell of the column says which. ` +
      "Pass --date-format, such as DD/MM/YYYY or MM/DD/YYYY.",
  );
}
