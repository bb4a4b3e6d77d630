import type { CsvRecord } from "../file/records.ts";

/** Why a row is not taken for a payment. */
export interface Finding {
  /**
   * - `sure`: `--totals-row skip` leaves it out. Without the flag it is a bad row.
   * - `harmless`: the same, but it has no amount, so it loads without the flag if it can.
   * - `doubtful`: it may as well be a payment, so it is a bad row under `skip` too.
   * - `deferred`: the rest of the file will tell.
   */
  readonly certainty: "sure" | "harmless" | "doubtful" | "deferred";
  /** What the row looks like, such as "a balance". For a doubtful row: the reason and the way out. */
  readonly what: string;
}

export const BALANCE: Finding = { certainty: "sure", what: "a balance" };
export const TOTAL: Finding = { certainty: "sure", what: "a totals row" };
export const REMARK: Finding = { certainty: "sure", what: "a remark" };
export const HEADER: Finding = { certainty: "sure", what: "the header again" };
export const UNDATED: Finding = { certainty: "sure", what: "a balance or a total, having no date" };
export const HARMLESS: Finding = { certainty: "harmless", what: "a remark" };
export const DEFERRED: Finding = { certainty: "deferred", what: "" };

/** A row that may be a payment or not. */
export function doubtful(reason: string, line: number, also = ""): Finding {
  const what =
    `${reason} If it is no payment, pass --skip-lines ${line}.${also} ` +
    "To load every row that is not named there, pass --totals-row keep.";
  return { certainty: "doubtful", what };
}

/** The cause to report for a row, which is `loadable` if its cells are all good. */
export function causeOf({ certainty, what }: Finding, loadable: boolean): string {
  if (certainty === "doubtful") return what;
  const keep = loadable ? ", or --totals-row keep to load it" : "";
  return `It looks like ${what}. Pass --totals-row skip to leave it out${keep}.`;
}

/** The findings that only later rows show. The first for a row stands, unless it was deferred. */
export class LateFindings {
  readonly #byLine = new Map<number, { record: CsvRecord; finding: Finding }>();

  add(record: CsvRecord, finding: Finding): void {
    if (!this.of(record) || this.isDeferred(record)) {
      this.#byLine.set(record.line, { record, finding });
    }
  }

  of({ line }: CsvRecord): Finding | undefined {
    return this.#byLine.get(line)?.finding;
  }

  isDeferred(record: CsvRecord): boolean {
    return this.of(record) === DEFERRED;
  }

  all(): Iterable<{ readonly record: CsvRecord; readonly finding: Finding }> {
    return this.#byLine.values();
  }
}
