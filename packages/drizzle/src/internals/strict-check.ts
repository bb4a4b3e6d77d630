// Uses the property in which a table keeps `pgTable`'s third argument, because a column's builder
// has no way to declare a CHECK constraint. test/strict.test.ts fails if Drizzle changes it.
import type { BoundedNumeric } from "@pgfixed/core";
import { columnCheck, columnCheckName } from "@pgfixed/sql/internal";
import { type Column, sql, type Table } from "drizzle-orm";
import { check } from "drizzle-orm/pg-core";

const EXTRA_CONFIG = Symbol.for("drizzle:ExtraConfigBuilder");
const CHECKS = Symbol.for("pgfixed.drizzle.checks");

type ExtraConfig = (columns: unknown) => object;

/** Has drizzle-kit find the check of a strict column among its table's own constraints. */
export function addStrictCheck(
  table: Table,
  column: { readonly name: string },
  type: BoundedNumeric,
  array: boolean,
): void {
  // Drizzle prints the column's name, since its `casing` option may change it.
  const pieces = columnCheck("\0", type, array).split("\0");
  const condition = sql.join(
    pieces.map((piece) => sql.raw(piece)),
    sql`${column as Column}`,
  );
  // Drizzle 0.45 builds an array's element first, under the same name.
  checksOf(table).set(column.name, check(columnCheckName(column.name, type), condition));
}

function checksOf(table: Table): Map<string, unknown> {
  const known = (table as { [CHECKS]?: Map<string, unknown> })[CHECKS];
  if (known) return known;
  const checks = new Map<string, unknown>();
  // `pgTable` builds the columns first, and sets its third argument afterwards.
  let own: ExtraConfig | undefined;
  const combined: ExtraConfig = (columns) => [
    ...Object.values(own?.(columns) ?? {}),
    ...checks.values(),
  ];
  Object.defineProperties(table, {
    [CHECKS]: { value: checks },
    [EXTRA_CONFIG]: {
      configurable: true,
      enumerable: true,
      get: () => combined,
      set(config: ExtraConfig | undefined) {
        own = config;
      },
    },
  });
  return checks;
}
