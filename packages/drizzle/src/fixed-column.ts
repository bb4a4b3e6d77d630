import { type Fixed, numeric, type ValueScale } from "@pgfixed/core";
import { fail } from "@pgfixed/core/internal";
import type { Table } from "drizzle-orm";
import { type PgCustomColumnBuilder, PgDialect } from "drizzle-orm/pg-core";
import { columnBuilder } from "./internals/column.ts";
import { hookDialect } from "./internals/dialect.ts";
import { requiredDialects } from "./internals/required-copy.ts";

/**
 * What `fixedColumn` returns: a Drizzle column builder whose values are `Fixed<S>`.
 *
 * ```ts
 * const money = (): FixedColumnBuilder<2> => fixedColumn({ precision: 19, scale: 2 });
 * ```
 */
export type FixedColumnBuilder<S extends number, Name extends string = ""> = PgCustomColumnBuilder<{
  name: Name;
  dataType: "custom";
  columnType: "PgCustomColumn";
  data: Fixed<S>;
  driverParam: string;
  enumValues: undefined;
}>;

interface Config<S extends number> {
  readonly precision: number;
  readonly scale?: S | undefined;
  /**
   * Declares a bare `numeric` with a CHECK constraint, so that the server refuses from every client
   * what it would have rounded. `pgfixed migrate --strict-by check` makes the same column.
   */
  readonly strict?: boolean | undefined;
}

/**
 * A NUMERIC column that is read and written as `Fixed`, in place of Drizzle's `numeric()`.
 *
 * ```ts
 * import { pgTable } from "drizzle-orm/pg-core";
 *
 * const entry = pgTable("entry", {
 *   amount: fixedColumn("amount", { precision: 19, scale: 2 }).notNull(),
 * });
 * ```
 */
export function fixedColumn<Name extends string, const S extends number = 0>(
  name: Name,
  config: Config<S>,
): FixedColumnBuilder<ValueScale<S>, Name>;
export function fixedColumn<const S extends number = 0>(
  config: Config<S>,
): FixedColumnBuilder<ValueScale<S>>;
export function fixedColumn<Name extends string = "">(
  name?: Name,
): FixedColumnBuilder<number, Name>;
export function fixedColumn(first?: string | Config<number>, second?: Config<number>): unknown {
  const [name, config] = typeof first === "object" ? ["", first] : [first ?? "", second];
  const { precision, scale, strict = false } = config ?? {};
  const type = numeric(precision as number, scale as number);
  if (strict && type.precision === undefined) {
    fail(
      "INVALID_ARGUMENT",
      "A strict column needs a precision, as in { precision: 19, scale: 2 }.",
    );
  }
  // Spelled as `numeric()` spells it, since drizzle-kit compares the text.
  const modifiers = [precision, scale].filter((part) => part !== undefined).join(", ");
  const sqlType = modifiers && !strict ? `numeric(${modifiers})` : "numeric";
  return columnBuilder(name, { type, strict }, sqlType, hookDialects);
}

// A column is not shown the `sql` values written to it, so it cannot keep its promise alone.
function hookDialects(table: Table): void {
  for (const prototype of [PgDialect.prototype, ...requiredDialects(table)]) hookDialect(prototype);
}
