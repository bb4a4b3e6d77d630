import type { Fixed } from "@pgfixed/core";
import type * as z from "zod/v4";
import { fixedColumnsOf } from "./drizzle-columns.ts";
import { type FixedSchema, type FixedSchemaOptions, fixedSchema } from "./fixed-schema.ts";

interface Table {
  readonly $inferSelect: object;
  readonly $inferInsert: object;
}

/** The schema of a column's values, or `never` if they are not `Fixed` or arrays of it. */
type SchemaOf<Value> = [Value] extends [Fixed<infer S>]
  ? FixedSchema<S>
  : [Value] extends [readonly (infer Item)[]]
    ? [Item] extends [Fixed | readonly Fixed[] | readonly (readonly Fixed[])[]]
      ? z.ZodArray<SchemaOf<Item>>
      : never
    : never;

type ColumnSchema<T extends Table, Key> = SchemaOf<
  NonNullable<T["$inferSelect"][Key & keyof T["$inferSelect"]]>
>;

// drizzle-zod makes a refined column optional at run time, but not in its types.
type Optionality<Value> = undefined extends Value ? { _zod: { optin: "optional" } } : unknown;

/**
 * What `fixedRefinements` gives for a table: a function for each Fixed column.
 *
 * ```ts
 * import { fixedColumn } from "@pgfixed/drizzle";
 * import { pgTable } from "drizzle-orm/pg-core";
 *
 * const entry = pgTable("entry", { amount: fixedColumn({ precision: 19, scale: 2 }) });
 * const refinements: FixedRefinements<typeof entry> = fixedRefinements(entry);
 * refinements.amount().parse("12.5"); // Fixed<2>: 12.50
 * ```
 */
export type FixedRefinements<T extends Table> = {
  // A generated column is left out of the type, since `createInsertSchema` refuses its key.
  [Key in keyof T["$inferInsert"] as [ColumnSchema<T, Key>] extends [never]
    ? never
    : Key]-?: () => ColumnSchema<T, Key> & Optionality<T["$inferInsert"][Key]>;
};

/**
 * The refinements with which drizzle-zod checks the Fixed columns of a table. Without them it takes
 * anything for such a column.
 *
 * ```ts
 * import { fixedColumn } from "@pgfixed/drizzle";
 * import { pgTable } from "drizzle-orm/pg-core";
 * import { createInsertSchema } from "drizzle-zod";
 *
 * const entry = pgTable("entry", { amount: fixedColumn({ precision: 19, scale: 2 }).notNull() });
 * createInsertSchema(entry, fixedRefinements(entry)).parse({ amount: "12.5" });
 * ```
 */
export function fixedRefinements<T extends Table>(
  table: T,
  options: FixedSchemaOptions = {},
): FixedRefinements<T> {
  const refinements = fixedColumnsOf(table).map(({ key, type, dimensions }) => {
    let schema: z.ZodType = fixedSchema(type, options);
    for (let level = 0; level < dimensions; level++) schema = schema.array();
    // drizzle-zod adds `nullable` and `optional` only to what a function returns.
    return [key, () => schema];
  });
  return Object.fromEntries(refinements);
}
