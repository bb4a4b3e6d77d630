import { Fixed, fixed, type Operand, type ScaleOf } from "@pgfixed/core";
import { fail } from "@pgfixed/core/internal";
import type { Fragment } from "@pgfixed/sql";
import { encodeOperand } from "@pgfixed/sql/internal";
import { Column, is, isSQLWrapper, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import { hiddenRounding, isIntegerType, numberOperands } from "./hidden-rounding.ts";
import { contentsOf, resultDecoder } from "./internals/column.ts";
import { decoderOf, roundedScales } from "./internals/tokens.ts";
import { unmixed } from "./mixed-floats.ts";
import { type Item, parse, print } from "./syntax.ts";

/**
 * What a helper takes: a column, a `sql` template, another helper's result, or a value to bind.
 *
 * ```ts
 * const cents = (value: Expression) => round(value, { scale: 2, rounding: "halfEven" });
 * ```
 */
export type Expression = SQLWrapper | Operand;

type IntegerColumn =
  | { columnType: `Pg${"Integer" | `${"Small" | "Big" | ""}${"Int" | "Serial"}${"" | 53 | 64}`}` }
  | { dataType: `${string} int${number}` };

/** The scale of an expression, or `number` where only Postgres knows it. */
export type ScaleIn<T> = T extends { _: infer Meta }
  ? Meta extends { data: Fixed<infer S> } | { type: Fixed<infer S> | null }
    ? S
    : Meta extends IntegerColumn
      ? 0
      : number
  : T extends SQLWrapper
    ? number
    : ScaleOf<T>;

/** `null` if the expression may be NULL. */
export type NullIn<T> = T extends Operand | { _: { notNull: true } | { type: Fixed } }
  ? never
  : null;

const decoders = new Map<number | undefined, Column>();

/**
 * A value of any scale for a filter, where Drizzle's types take only the column's own.
 *
 * ```ts
 * import { gt } from "drizzle-orm";
 * import { pgTable } from "drizzle-orm/pg-core";
 *
 * const entry = pgTable("entry", { amount: fixedColumn({ precision: 19, scale: 2 }) });
 * gt(entry.amount, operand("1.005"));
 * ```
 */
export function operand<const T extends Operand>(value: T): SQL<Fixed<ScaleOf<T>>> {
  const exact = fixed(value);
  return readAs(sql`${`${exact}`}::numeric`, exact.scale);
}

/** A helper's operand as something that can stand in a template. */
export function toChunk(expression: Expression): SQLWrapper {
  if (!isSQLWrapper(expression)) return sql`${encodeOperand(expression)}::numeric`;
  const items = parse(sql`${expression}`) ?? [];
  // Only for its refusal of a float.
  for (const number of numberOperands(items)) encodeOperand(number);
  const rounded = hiddenRounding(items);
  if (rounded) {
    fail(
      "LOSSY_SOURCE",
      `Postgres would round ${rounded} before the helper sees it, with no mode named. Use divide ` +
        "or avg from pgfixed, or name the rounding with SQL's own round(…).",
    );
  }
  const checked = unmixed(items);
  // Printed again, each Fixed in it is cast to numeric.
  return checked !== items || bindsFixed(items) ? print(checked) : expression;
}

function bindsFixed(items: readonly Item[]): boolean {
  return items.some((item) =>
    item.kind === "group"
      ? bindsFixed(item.items)
      : item.kind === "value" && Fixed.isFixed(item.value),
  );
}

/** The run-time side of `ScaleIn`. */
export function scaleIn(expression: Expression): number | undefined {
  if (!isSQLWrapper(expression)) return fixed(expression).scale;
  if (is(expression, Column) && isIntegerType(expression.getSQLType())) return 0;
  return contentsOf(decoderOf(expression))?.scale;
}

/** A fragment as a template. */
export function toSql({ strings, operands }: Fragment<SQLWrapper>): SQL {
  // Drizzle drops the table's name from a column at the top of a selected template.
  const nested = operands.map((expression) => sql`${expression}`);
  return sql(strings as TemplateStringsArray, ...nested);
}

/** Makes Drizzle read `expression` as `Fixed`, at `scale` where that is known. */
export function readAs<T>(expression: SQL, scale: number | undefined): SQL<T> {
  const decoder = decoders.get(scale) ?? resultDecoder(scale);
  decoders.set(scale, decoder);
  return expression.mapWith(decoder) as SQL<T>;
}

/** As `readAs`, for a fragment that cannot give more decimals than `scale`. */
export function readRounded<T>(fragment: Fragment<SQLWrapper>, scale: number): SQL<T> {
  const expression = readAs<T>(toSql(fragment), scale);
  roundedScales.set(expression, scale);
  return expression;
}
