import { MAX_REPORTED } from "../bad-rows.ts";
import type { CsvRecord } from "../file/records.ts";

/** Counts rows of one kind, and keeps only the first few, so that memory stays flat. */
export class Tally {
  count = 0;
  readonly first: { readonly record: CsvRecord; readonly what: string }[] = [];

  add(record: CsvRecord, what = ""): void {
    if (this.count++ < MAX_REPORTED) this.first.push({ record, what });
  }

  /** `line 4, line 9 and 3 more`. */
  get lines(): string {
    const more =
      this.count > this.first.length ? ` and ${this.count - this.first.length} more` : "";
    return this.first.map(({ record }) => `line ${record.line}`).join(", ") + more;
  }
}
