// Reads a Drizzle table by its registered symbols, so that this package needs neither Drizzle nor
// `@pgfixed/drizzle` to be installed. drizzle-zod.test.ts fails if either changes its symbol.
import type { Numeric } from "@pgfixed/core";
import { describe, fail } from "@pgfixed/core/internal";

const COLUMNS = Symbol.for("drizzle:Columns");
const CONTENTS = Symbol.for("pgfixed.drizzle.contents");

interface Column {
  readonly [CONTENTS]?: { readonly type?: Numeric };
  /** Only in Drizzle 1. Drizzle 0.45 has a pair of brackets for each in the SQL type. */
  readonly dimensions?: number;
  getSQLType(): string;
}

export interface FixedColumn {
  readonly key: string;
  readonly type: Numeric;
  /** 0 unless it is an array. */
  readonly dimensions: number;
}

/** The columns of a table that `fixedColumn` made. */
export function fixedColumnsOf(table: unknown): FixedColumn[] {
  const columns = (table as { [COLUMNS]?: Record<string, Column> } | undefined)?.[COLUMNS];
  if (!columns) {
    fail("INVALID_ARGUMENT", `fixedRefinements takes a Drizzle table, not ${describe(table)}.`);
  }
  return Object.entries(columns).flatMap(([key, column]) => {
    const type = column[CONTENTS]?.type;
    if (!type) return [];
    return {
      key,
      type,
      dimensions: column.dimensions || column.getSQLType().split("[").length - 1,
    };
  });
}
