import { type Fixed, fixed, type Numeric, type Operand, type ValueScale } from "@pgfixed/core";
import type { Rounding } from "@pgfixed/sql";
import type { Expression, RawBuilder } from "kysely";
import { NO_SCOPE } from "../inference/scope.ts";
import { valueShape } from "../inference/shape.ts";
import { type Helper, helperNode } from "../tree/marks.ts";
import { divideNode, exactNode, roundNode } from "./exact-nodes.ts";
import { type Argument, argumentNode, bound, toExpression, type ValueOf } from "./operands.ts";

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
  return toExpression(divideNode(argumentNode(dividend), argumentNode(divisor), options, NO_SCOPE));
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
  return toExpression(roundNode(argumentNode(value), options, NO_SCOPE));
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
export function exact(value: Argument, type: Numeric, options = {}): RawBuilder<unknown> {
  return toExpression(exactNode(argumentNode(value), type, options, NO_SCOPE));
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
  const helper: Helper = {
    // It adds nothing to the type of what it is part of, so it adds nothing to that scale either.
    shape: () => ({ ...valueShape(decimal), untyped: true }),
    build: () => bound(decimal),
  };
  return toExpression(helperNode(helper, [], NO_SCOPE));
}
