import type { Fixed } from "@pgfixed/core";
import type { Column } from "./database/table.ts";
import type { RowReader } from "./rows/row-reader.ts";

/**
 * How a dry run read a file.
 *
 * ```ts
 * declare const preview: ImportPreview;
 * console.table(preview.columns);
 * ```
 */
export interface ImportPreview {
  /** Each cell of a row, in the file's order. */
  readonly columns: readonly {
    /** From 1, as `--map` counts. */
    readonly position: number;
    readonly header: string;
    /** Where it would be stored; `undefined` if it is not loaded. */
    readonly column: string | undefined;
    /** How it is read, such as `numeric(19,2), decimal comma`. */
    readonly reading: string;
  }[];
  /** The first rows, with the value of each column. */
  readonly rows: readonly {
    readonly line: number;
    readonly values: Readonly<Record<string, Fixed | string | null>>;
  }[];
}

const SHOWN_ROWS = 5;

/** Checks every row, and keeps the first few. `targets` has the column of each field. */
export async function preview(
  reader: RowReader,
  targets: readonly Column[],
): Promise<ImportPreview> {
  const rows: ImportPreview["rows"][number][] = [];
  for await (const batch of reader.batches()) {
    for (const { record, values } of batch.slice(0, SHOWN_ROWS - rows.length)) {
      const named = targets.map(({ name }, at) => [name, values[at]]);
      rows.push({ line: record.line, values: Object.fromEntries(named) });
    }
  }
  const { header, fields } = reader.layout;
  const width = Math.max(header.names.length || header.widest, ...fields.map((f) => f.index + 1));
  const columns = Array.from({ length: width }, (_, index) => {
    const at = fields.findIndex((field) => field.index === index);
    const way = fields[at]?.reader.convention?.name;
    const reading = [targets[at]?.type ?? "not loaded", way].filter(Boolean).join(", ");
    const column = targets[at]?.name;
    return { position: index + 1, header: header.names[index] ?? "", column, reading };
  });
  return { columns, rows };
}
