import type { Numeric } from "@pgfixed/core";
import { quoteName } from "@pgfixed/sql";
import { expression, type FixedSql } from "./expression.ts";
import { type DecimalField, type FixedSchema, type Model, openSchema } from "./schema.ts";
import type { ScaleOfField } from "./types/fields.ts";

/**
 * A column as SQL, with its table's name in front: `"entry"."amount"`.
 *
 * ```ts
 * declare const amount: FixedColumn<2>; // columns.Entry.amount, from the generated module
 * const credits = total(amount.of("e")); // for "from entry e"
 * ```
 */
export interface FixedColumn<S extends number = number> extends FixedSql<S> {
  /** The same column, of the table that the statement calls `alias`. */
  of(alias: string): FixedColumn<S>;
}

/** A decimal column, which `exact` can check a value against. */
export interface DecimalColumn<S extends number = number> extends FixedColumn<S> {
  /** `Model.field`. */
  readonly name: string;
  readonly type: Numeric;
  readonly list: boolean;
}

/**
 * The type of the generated `columns`.
 *
 * ```ts
 * const columns: FixedColumns<FixedSchema> = defineFixedColumns({ format: 1, models: {} });
 * ```
 */
export type FixedColumns<S extends FixedSchema> = {
  readonly [M in keyof S["models"]]: {
    readonly [F in keyof S["models"][M]["decimals"]]: DecimalColumn<
      ScaleOfField<S["models"][M]["decimals"][F]>
    >;
  } & { readonly [F in keyof S["models"][M]["integers"]]: FixedColumn<0> };
};

/**
 * Makes the columns of a schema. Generated code calls it, and exports them as `columns`.
 *
 * ```ts
 * const columns = defineFixedColumns({ format: 1, models: {} });
 * ```
 */
export function defineFixedColumns<const S extends FixedSchema>(schema: S): FixedColumns<S> {
  const models = [...openSchema(schema)];
  return Object.fromEntries(models.map(([name, model]) => [name, columnsOf(model)])) as never;
}

function columnsOf({ table, decimals, integers }: Model): Record<string, FixedColumn> {
  const decimal = (field: DecimalField): DecimalColumn => {
    const { name, type, list } = field;
    return Object.assign(column(table, field.column, field.scale), { name, type, list });
  };
  return Object.fromEntries([
    ...[...decimals].map(([name, field]) => [name, decimal(field)]),
    ...[...integers].map(([name, own]) => [name, column(table, own, 0)]),
  ]);
}

function column(table: string, name: string, scale: number | undefined): FixedColumn {
  const strings = [`${quoteName(table)}.${quoteName(name)}`];
  const of = (alias: string): FixedColumn => column(alias, name, scale);
  return Object.assign(expression({ strings, operands: [] }, scale), { of });
}
