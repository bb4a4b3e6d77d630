import { fail } from "@pgfixed/core/internal";
import {
  looksLikeAmount,
  looksLikeDate,
  looksLikeDecimal,
  looksLikePayment,
} from "../cells/looks.ts";
import { labelOf } from "../rows/labels.ts";
import { type CsvRecord, isBlank } from "./records.ts";

/**
 * Refuses a file whose `title`, which would be left out, holds the rows of another table. A title
 * may well have a date and an amount, as in `Closing balance,2025-03-31,275.50`: a note names those.
 */
export function refuseDataInTitle(
  title: readonly CsvRecord[],
  header: CsvRecord,
  below: readonly CsvRecord[],
  isKnown: (name: string) => boolean,
): void {
  const shapes = new Set(below.slice(0, title.length > 0 ? 20 : 0).map(shapeOf));
  const known = header.cells.filter(isKnown).length;
  let heading: CsvRecord | undefined;
  for (const [at, row] of title.entries()) {
    const { cells } = row;
    if (!cells.some(looksLikeAmount)) {
      if (cells.filter((cell) => !isBlank(cell)).length > 1 || cells.some(isKnown)) heading = row;
      continue;
    }
    if (isSummary(row)) continue;
    const names = heading?.cells.length === cells.length ? heading.cells : [];
    const named = names.some((name, index) => isKnown(name) && looksLikeAmount(`${cells[index]}`));
    if (heading && named) refuseRival(heading, header, names.filter(isKnown).length >= known);
    if (!looksLikePayment(cells)) continue;
    const next = title[at + 1];
    const table = next && !isSummary(next) && shapeOf(next) === shapeOf(row);
    const alike = shapes.has(shapeOf(row));
    const headed = names.length > 0 && !names.some(labelOf) && cells.some(looksLikeDecimal);
    if (alike || headed || (table && cells.some(looksLikeDecimal))) {
      fail(
        "INVALID_CSV",
        `Line ${row.line} looks like a payment, but stands above the header on line ` +
          `${header.line}. ${waysOut(header)}`,
      );
    }
  }
}

function refuseRival(rival: CsvRecord, header: CsvRecord, asGood: boolean): never {
  const first = `, or --skip-lines ${header.line}- for the first${asGood ? "" : " with its own --map"}`;
  fail(
    "INVALID_CSV",
    `Lines ${rival.line} and ${header.line} both look like the header. Import one table at a ` +
      `time: pass --skip-lines 1-${header.line - 1} for the second${first}.`,
  );
}

function waysOut({ line }: CsvRecord): string {
  return (
    `To leave out all that is above it, pass --skip-lines 1-${line - 1}. To import only that, ` +
    `pass --skip-lines ${line}-.`
  );
}

function isSummary({ cells }: CsvRecord): boolean {
  return cells.some((cell, at) => {
    const label = labelOf(cell);
    return label === "balance" || label === "sum" || (label !== undefined && at === 0);
  });
}

/** Where a row has its first date and its first amount. */
function shapeOf({ cells }: CsvRecord): string {
  const decimal = cells.findIndex(looksLikeDecimal);
  return `${cells.findIndex(looksLikeDate)} ${decimal < 0 ? cells.findIndex(looksLikeAmount) : decimal}`;
}
