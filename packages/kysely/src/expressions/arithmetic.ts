import { type Fixed, fixed, type Numeric, type Operand, type ValueScale } from "@pgfixed/core";
import type { OperandOptions } from "@pgfixed/guard/internal";
import type { Rounding } from "@pgfixed/sql";
import * as fragments from "@pgfixed/sql";
import { valueScale } from "@pgfixed/sql/internal";
import type { Expression, RawBuilder } from "kysely";
import { typeShape, valueShape } from "../inference/shape.ts";
import { marked } from "../tree/marks.ts";
import {
  type Argument,
  argumentNode,
  type Build,
  bound,
  helperBody,
  toExpression,
  type ValueOf,
} from "./operands.ts";

type NullIn<A> = Extract<ValueOf<A>, null>;

/**
 * `dividend / divisor`, rounded once; with no mode, an inexact quotient fails the statement.
 *
 * ```ts
 * import { sql } from "kysely";
 * divide(sql.ref("amount"), 12, { scale: 2, rounding: "halfEven" }).as("monthly");
 * ```
 */
export function divide<A extends Argument, B extends Argument, S extends number>(
  dividend: A,
  divisor: B,
  options: Rounding<S>,
): RawBuilder<Fixed<S> | NullIn<A> | NullIn<B>> {
  return scalar(
    [dividend, divisor],
    { helper: "divide", column: options?.column },
    () => options.scale,
    ([a, b], { once }) => fragments.divide(a, b, { ...options, once }),
  );
}

/**
 * `value` at another scale, in any mode.
 *
 * ```ts
 * import { sql } from "kysely";
 * round(sql`amount * rate`, { scale: 2, rounding: "halfEven" }).as("converted");
 * ```
 */
export function round<A extends Argument, S extends number>(
  value: A,
  options: Rounding<S>,
): RawBuilder<Fixed<S> | NullIn<A>> {
  return scalar(
    [value],
    { helper: "round", column: options?.column },
    () => options.scale,
    ([x], { once }) => fragments.round(x, { ...options, once }),
  );
}

/**
 * The value at the scale of `type`, or a failed statement where a column of that type would round it.
 *
 * ```ts
 * import { sql } from "kysely";
 * exact(sql`amount * rate`, numeric(19, 6)).as("converted");
 * ```
 */
export function exact<A extends Argument, S extends number>(
  value: A,
  type: Numeric<S>,
): RawBuilder<Fixed<ValueScale<S>> | NullIn<A>>;
export function exact<A extends Argument, S extends number>(
  value: A,
  type: Numeric<S>,
  options: { readonly array: true },
): RawBuilder<(Fixed<ValueScale<S>> | null)[] | NullIn<A>>;
export function exact(
  value: Argument,
  type: Numeric,
  options: fragments.ExactOptions = {},
): RawBuilder<unknown> {
  return scalar(
    [value],
    { helper: "exact", column: options.column },
    () => valueScale(type),
    ([x], { once, array }) =>
      fragments.exact(x, type, { ...options, once, array: options.array ?? array }),
  );
}

/**
 * A value of any scale, for a filter or an operator, where Kysely's types want the column's own.
 *
 * ```ts
 * import type { Kysely } from "kysely";
 * declare const db: Kysely<{ entry: { amount: FixedColumn<2> } }>;
 * db.selectFrom("entry").selectAll().where("amount", ">", operand("1.005"));
 * ```
 */
export function operand(value: Operand): Expression<never> {
  const decimal = fixed(value);
  // It adds nothing to the type of what it is part of, so it adds nothing to that scale either.
  const shape = { ...valueShape(decimal), untyped: true };
  return toExpression(marked(bound(decimal), { given: [], shape: () => shape }));
}

/** A helper whose SQL and scale do not depend on the tables. */
function scalar<T>(
  values: readonly Argument[],
  options: OperandOptions,
  scale: () => number | undefined,
  build: Build,
): RawBuilder<T> {
  const given = values.map(argumentNode);
  const body = helperBody(given, { ...options, settle: true }, build);
  return toExpression(marked(body, { given, shape: () => typeShape(scale()) }));
}
