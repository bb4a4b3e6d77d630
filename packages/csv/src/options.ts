import type { RoundingMode } from "@pgfixed/core";
import { checkMode, describe, fail, notationOf } from "@pgfixed/core/internal";
import { orderOf } from "./cells/calendar.ts";

/**
 * How to read a file. Each option is the flag of `pgfixed import` that has the same name.
 *
 * ```ts
 * const options: CsvOptions = { map: { "Grand Total": "amount" }, locale: "en", null: "N/A" };
 * ```
 */
export interface CsvOptions {
  /** Columns by header. With it, only these load. */
  readonly map?: Readonly<Record<string, string>> | undefined;
  /** Says which mark is the decimal one, and adds its month names. */
  readonly locale?: string | undefined;
  readonly rounding?: RoundingMode | undefined;
  /** The order of day, month and year, such as `"DD/MM/YYYY"`. */
  readonly dateFormat?: string | undefined;
  readonly encoding?: string | undefined;
  /** Words that mean NULL, as an empty cell does. */
  readonly null?: string | readonly string[] | undefined;
  /** What to do with a row that looks like a total. By default it is a bad row. */
  readonly totalsRow?: "skip" | "keep" | undefined;
  readonly onProgress?: ((bytes: number, total: number) => void) | undefined;
}

/** Refuses a misspelt option before any work, even where the file would not need it. */
export function checkOptions({ map, locale, rounding, dateFormat, totalsRow }: CsvOptions): void {
  checkMode(rounding);
  if (locale !== undefined) notationOf(locale);
  if (dateFormat !== undefined) orderOf(dateFormat);
  if (totalsRow !== undefined && totalsRow !== "skip" && totalsRow !== "keep") {
    fail("INVALID_ARGUMENT", `A totals row is to "skip" or "keep", not ${describe(totalsRow)}.`);
  }
  if (map && Object.keys(map).length === 0) fail("INVALID_ARGUMENT", "The map names no column.");
}
