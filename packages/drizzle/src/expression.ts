import { type Fixed, fixed, type Operand, type ScaleOf } from "@pgfixed/core";
import { fail } from "@pgfixed/core/internal";
import { kindOf, readOperand } from "@pgfixed/guard/internal";
import type { Fragment } from "@pgfixed/sql";
import { encodeOperand } from "@pgfixed/sql/internal";
import { Column, isSQLWrapper, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import { decoderOf } from "./internals/chunks.ts";
import { contentsOf, resultDecoder } from "./internals/column.ts";
import { typeOf } from "./internals/declarations.ts";
import { is } from "./internals/is.ts";
import { TemplateText } from "./internals/template-text.ts";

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

/** A helper's operand, as the engine has read it. */
export interface HelperOperand {
  /** What stands for it in a template. */
  readonly chunk: SQLWrapper;
  /** Whether it is too long or too volatile to write twice. */
  readonly once: boolean;
}

/** Reads an operand of `helper`. It throws where Postgres would round part of it first. */
export function operandOf(expression: Expression, helper: string, column?: string): HelperOperand {
  if (!isSQLWrapper(expression)) {
    return { chunk: sql`${encodeOperand(expression)}::numeric`, once: false };
  }
  if (is(expression, Column)) {
    const kind = kindOf(typeOf(expression));
    if (kind === "numeric" || kind === "integer") return { chunk: expression, once: false };
    if (kind === "float" || kind === "money") refuseInexact(expression, helper);
  }
  const template = new TemplateText(expression);
  const { changes, once } = readOperand(template.text, { helper, column, values: template.values });
  const isChanged = changes.length > 0 || template.bindsFixed;
  return { chunk: isChanged ? template.changed(changes) : expression, once };
}

function refuseInexact(column: Column, helper: string): never {
  return fail(
    "LOSSY_SOURCE",
    `${helper}() takes NUMERIC, and ${column.name} is ${column.getSQLType()}. Cast it in a template: ` +
      "::text::numeric keeps every digit of a float, and ::numeric of money.",
  );
}

/** The run-time side of `ScaleIn`. */
export function scaleIn(expression: Expression): number | undefined {
  if (!isSQLWrapper(expression)) return fixed(expression).scale;
  if (is(expression, Column) && kindOf(typeOf(expression)) === "integer") return 0;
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
