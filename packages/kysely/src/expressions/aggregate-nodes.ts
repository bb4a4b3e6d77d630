import { FixedError } from "@pgfixed/core";
import type { AggregateOptions as Clauses, Fragment, Rounding } from "@pgfixed/sql";
import {
  type Expression,
  type ExpressionWrapper,
  expressionBuilder,
  type OverBuilderCallback,
  type RawBuilder,
  type SqlBool,
} from "kysely";
import { shapeOf } from "../inference/expressions.ts";
import { NO_SCOPE, type Scope } from "../inference/scope.ts";
import { combine, roundingOf, type Shape, typeShape } from "../inference/shape.ts";
import { type Helper, marked, refusal } from "../tree/marks.ts";
import { type Node, raw } from "../tree/nodes.ts";
import { argumentNode, helperBody, toExpression } from "./operands.ts";

/** An aggregate's operand. One from `eb` also says which tables a window may name. */
export type Rows<DB, TB extends keyof DB> =
  ExpressionWrapper<DB, TB, unknown> | Expression<unknown>;

/**
 * Which rows an aggregate sees.
 *
 * ```ts
 * const running: AggregateOptions<{ entry: { id: number } }, "entry"> = {
 *   over: (window) => window.orderBy("id"),
 * };
 * ```
 */
export interface AggregateOptions<DB = unknown, TB extends keyof DB = never> {
  /** The condition of `filter (where …)`. */
  readonly filter?: Expression<SqlBool> | undefined;
  /** A window: Kysely's builder, or the SQL between the parentheses of `over (…)`. */
  readonly over?: OverBuilderCallback<DB, TB> | Expression<unknown> | undefined;
  /** The column of each row's currency. Rows that mix two fail as `CURRENCY_MISMATCH`. */
  readonly currency?: Expression<unknown> | undefined;
}

type Build<Options> = (operands: [Node, Node], options: Options & Clauses<Node>) => Fragment<Node>;

/** An aggregate whose scale is that of its operands' product. */
export function scaledAggregate<T, DB, TB extends keyof DB>(
  helper: string,
  values: readonly unknown[],
  options: (AggregateOptions<DB, TB> & { readonly scale?: number | undefined }) | undefined,
  build: Build<{ scale: number | undefined }>,
  zero?: "needs scale",
): RawBuilder<T> {
  const shape = (operands: readonly Shape[]): Shape => {
    const product = combine("product", operands.slice(0, values.length));
    const stated = options?.scale === undefined ? {} : { scale: options.scale, assumed: false };
    return { ...product, numeric: true, ...roundingOf([]), ...stated };
  };
  return aggregate(values, options, shape, (operands, clauses, scope) => {
    const shapes = operands.map((operand) => shapeOf(operand, scope));
    const { scale } = shape(shapes);
    const unseen = shapes.some(
      (each) => each.numeric === undefined && (each.assumed || each.scale === undefined),
    );
    if (zero && unseen && options?.scale === undefined) return refusal(unknownScale);
    // An unmapped column on its own may be NUMERIC, and then keeps the scale that it has.
    const known =
      options?.scale !== undefined || shapes.some((each) => each.numeric || !each.assumed);
    const given = { ...clauses, scale: known ? scale : undefined };
    return helperBody(operands, { helper }, (exact) => build(exact, given));
  });
}

/** An aggregate that is rounded to a stated scale. */
export function quotientAggregate<T, DB, TB extends keyof DB>(
  helper: string,
  values: readonly unknown[],
  options: AggregateOptions<DB, TB> & Rounding,
  build: Build<Rounding>,
): RawBuilder<T> {
  const shape = (): Shape => typeShape(options.scale);
  return aggregate(values, options, shape, (operands, clauses) =>
    helperBody(operands, { helper }, (exact, { once }) =>
      build(exact, { ...options, ...clauses, once }),
    ),
  );
}

function aggregate<T, DB, TB extends keyof DB>(
  values: readonly unknown[],
  { filter, over, currency }: AggregateOptions<DB, TB> = {},
  shape: Helper["shape"],
  build: (
    operands: [Node, Node],
    clauses: Record<keyof Clauses<Node>, Node | undefined>,
    scope: Scope,
  ) => Node,
): RawBuilder<T> {
  const rebuild = (nodes: readonly Node[], scope: Scope): Node => {
    const rest = nodes.slice(values.length);
    const clauses = {
      filter: filter && rest.shift(),
      over: over && rest.shift(),
      currency: rest.shift(),
    };
    return build(nodes.slice(0, values.length) as [Node, Node], clauses, scope);
  };
  const given = values.map(argumentNode);
  const nodes = [...given, ...(filter ? [argumentNode(filter)] : [])];
  if (over) nodes.push(typeof over === "function" ? windowNode(over) : argumentNode(over));
  if (currency !== undefined) nodes.push(argumentNode(currency));
  return toExpression(marked(rebuild(nodes, NO_SCOPE), { given, shape, build: rebuild }, nodes));
}

// Kysely hands out an OverBuilder only through one of its own aggregates.
function windowNode<DB, TB extends keyof DB>(build: OverBuilderCallback<DB, TB>): Node {
  const { over } = expressionBuilder<DB, TB>().fn.countAll().over(build).toOperationNode();
  return raw(over?.partitionBy ?? "", " ", over?.orderBy ?? "");
}

function unknownScale(): FixedError {
  return new FixedError(
    "INVALID_ARGUMENT",
    "total needs a scale for its zero, and no FixedPlugin could trace its operand to a mapped " +
      "column. State it: total(value, { scale: 2 }).",
  );
}
