import type { RoundingMode } from "@pgfixed/core";
import { checkMode, describe, fail, notationOf } from "@pgfixed/core/internal";
import { orderOf } from "./cells/calendar.ts";
import { positionOf } from "./file/names.ts";
import { parseLines } from "./file/skipped-lines.ts";

/**
 * How to read a file. Each option is the flag of `pgfixed import` that has the same name.
 *
 * ```ts
 * const options: CsvOptions = { map: { "Grand Total": "amount" }, locale: "en", null: "N/A" };
 * ```
 */
export interface CsvOptions {
  /** Columns by header, or by position from 1. With it, only these load. */
  readonly map?: Readonly<Record<string, string>> | undefined;
  /** `false` is `--no-header`: the file has none, and `map` goes by position. */
  readonly header?: boolean | undefined;
  /** Lines to leave out, such as `"2,7-9"`. `"40-"` runs to the end. */
  readonly skipLines?: string | undefined;
  /** Says which mark is the decimal one, and adds its month names. */
  readonly locale?: string | undefined;
  readonly rounding?: RoundingMode | undefined;
  /** The order of day, month and year, such as `"DD/MM/YYYY"`. */
  readonly dateFormat?: string | undefined;
  readonly encoding?: string | undefined;
  /** Words that mean NULL, as an empty cell does. */
  readonly null?: string | readonly string[] | undefined;
  /** What to do with a row that looks like a total, a balance or a remark. By default it is a bad row. */
  readonly totalsRow?: "skip" | "keep" | undefined;
  readonly onProgress?: ((bytes: number, total: number) => void) | undefined;
}

/** Refuses a misspelt option before any work, even where the file would not need it. */
export function checkOptions(options: CsvOptions): void {
  const { map, header, skipLines, locale, rounding, dateFormat, totalsRow } = options;
  if (skipLines !== undefined) parseLines(skipLines);
  if (header !== undefined && typeof header !== "boolean") {
    fail("INVALID_ARGUMENT", `The option header is true or false, not ${describe(header)}.`);
  }
  if (header === false && (!map || Object.keys(map).some((key) => positionOf(key) === undefined))) {
    fail("INVALID_ARGUMENT", "With --no-header, map each cell by its position: --map 3=amount.");
  }
  checkMode(rounding);
  if (locale !== undefined) notationOf(locale);
  if (dateFormat !== undefined) orderOf(dateFormat);
  if (totalsRow !== undefined && totalsRow !== "skip" && totalsRow !== "keep") {
    fail("INVALID_ARGUMENT", `A totals row is to "skip" or "keep", not ${describe(totalsRow)}.`);
  }
  if (map && Object.keys(map).length === 0) fail("INVALID_ARGUMENT", "The map names no column.");
}
