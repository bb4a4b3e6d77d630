import type { Numeric } from "@pgfixed/core";
import { parseNumericType } from "@pgfixed/sql/internal";
import type { DeclaredColumn } from "./declared.ts";

// Drizzle's internals. Its tables keep their parts under registered symbols, so they can be read
// whichever version made them, and with no dependency on it. test/drift.test.ts reads real ones.
const COLUMNS = Symbol.for("drizzle:Columns");
const NAME = Symbol.for("drizzle:OriginalName");
const SCHEMA = Symbol.for("drizzle:Schema");
// What `fixedColumn` records, in @pgfixed/drizzle.
const CONTENTS: unique symbol = Symbol.for("pgfixed.drizzle.contents");

interface DrizzleColumn {
  readonly [CONTENTS]?: { readonly type?: Numeric; readonly strict?: boolean };
  readonly name: string;
  readonly keyAsName?: boolean;
  /** Since 1.0 an array is its element's column with this set. */
  readonly dimensions?: number;
  getSQLType(): string;
}

/** The columns of a Drizzle table; `undefined` for any other value. */
export function drizzleColumns(value: object): DeclaredColumn[] | undefined {
  const parts = value as Record<symbol, unknown>;
  if (!parts[COLUMNS]) return undefined;
  return Object.values(parts[COLUMNS] as Record<string, DrizzleColumn>).map((column) => {
    const sql = column.getSQLType();
    const element = sql.replace(/(\[\d*\])+$/, "");
    const migratesTo = parseNumericType(element);
    const { type = migratesTo ?? element, strict } = column[CONTENTS] ?? {};
    return {
      schema: parts[SCHEMA] as string | undefined,
      table: parts[NAME] as string,
      name: column.name,
      type,
      migratesTo,
      strict,
      array: element !== sql || !!column.dimensions,
      recased: column.keyAsName ? "column" : undefined,
    };
  });
}
