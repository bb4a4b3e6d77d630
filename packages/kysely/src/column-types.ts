import type { Fixed, Numeric, ScalesUpTo, ValueScale } from "@pgfixed/core";
import type { ColumnType, InsertType, SelectType, UpdateType } from "kysely";

/**
 * A NUMERIC column that reads as `Fixed<S>` and takes any scale up to `S`; with no `S`, bare
 * `numeric`.
 *
 * ```ts
 * interface Database {
 *   entry: { amount: FixedColumn<2>; rate: FixedColumn<4> | null };
 * }
 * ```
 */
export type FixedColumn<S extends number = number> = ColumnType<
  Fixed<S>,
  Fixed<ScalesUpTo<S>>,
  Fixed<ScalesUpTo<S>>
>;

type ArrayOf<T, Dimensions, Outer extends unknown[] = [0]> = Outer["length"] extends Dimensions
  ? T[]
  : ArrayOf<T[], Dimensions, [...Outer, 0]>;

/**
 * A column of NUMERIC arrays, whose elements Postgres always allows to be NULL.
 *
 * ```ts
 * interface Database {
 *   plan: { instalments: FixedArrayColumn<2>; grid: FixedArrayColumn<4, 2> | null };
 * }
 * ```
 */
export type FixedArrayColumn<
  S extends number = number,
  Dimensions extends 1 | 2 | 3 | 4 | 5 | 6 = 1,
> = ColumnType<
  ArrayOf<Fixed<S> | null, Dimensions>,
  ArrayOf<Fixed<ScalesUpTo<S>> | null, Dimensions>,
  ArrayOf<Fixed<ScalesUpTo<S>> | null, Dimensions>
>;

/**
 * A column that an insert may leave out: Kysely's `Generated`, for a type that is a column already.
 *
 * ```ts
 * interface Database {
 *   account: { balance: WithDefault<FixedColumn<2>> };
 * }
 * ```
 */
export type WithDefault<Column> = ColumnType<
  SelectType<Column>,
  InsertType<Column> | undefined,
  UpdateType<Column>
>;

/**
 * The column types of one table of the plugin's map, so that each scale is written once.
 *
 * ```ts
 * const columns = { entry: { amount: numeric(19, 2) } };
 * interface Database {
 *   entry: FixedColumns<typeof columns.entry> & { id: number };
 * }
 * ```
 */
export type FixedColumns<Table extends Readonly<Record<string, Numeric>>> = {
  -readonly [Name in keyof Table]: FixedColumn<ValueScale<NonNullable<Table[Name]["scale"]>>>;
};
