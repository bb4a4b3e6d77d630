import fs from "node:fs";
import { numeric } from "@pgfixed/core";
import { parse } from "csv-parse/sync";
import type { Rate } from "./store.ts";

const PER_EURO = numeric(18, 6);

/** Reads some currencies from a file laid out as the ECB's history: `Date,USD,JPY,…`. */
export function readRates(file: string, currencies: readonly string[]): Rate[] {
  const rows: { record: Record<string, string>; info: { lines: number } }[] = parse(
    fs.readFileSync(file),
    { bom: true, columns: true, info: true, trim: true, skip_records_with_empty_values: true },
  );
  const days = new Set<string>();
  const rates = rows.flatMap(({ record, info }) => {
    const fail = (problem: string): never => {
      throw new Error(`${file}, line ${info.lines}: ${problem}`);
    };
    const day = record.Date ?? fail("the header has no Date column.");
    if (new Date(day).toJSON()?.slice(0, 10) !== day) fail(`"${day}" is not a date as 2026-01-31.`);
    if (days.has(day)) fail(`${day} is there twice.`);
    days.add(day);

    return currencies.flatMap((currency) => {
      const text = record[currency];
      if (!text || text === "N/A") return [];
      const { value, error } = PER_EURO.safeFrom(text, { column: currency });
      const perEuro = value?.isPositive()
        ? value
        : fail(error?.message ?? `the ${currency} rate ${text} is not above zero.`);
      return { day, currency, perEuro };
    });
  });
  if (rates.length === 0) throw new Error(`${file} has no rate for ${currencies.join(", ")}.`);
  return rates;
}
