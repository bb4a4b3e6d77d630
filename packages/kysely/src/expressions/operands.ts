import { Fixed, FixedError, fixed } from "@pgfixed/core";
import { describe, fail } from "@pgfixed/core/internal";
import type { Fragment } from "@pgfixed/sql";
import {
  type Expression,
  ExpressionWrapper,
  isOperationNodeSource,
  type RawBuilder,
  sql,
} from "kysely";
import { shapeOf } from "../inference/expressions.ts";
import type { Scope } from "../inference/scope.ts";
import { refusal } from "../tree/marks.ts";
import { type Node, raw } from "../tree/nodes.ts";

/** What a helper computes with: an expression, a `Fixed` or an integer. */
export type Argument = Expression<unknown> | Fixed | bigint | number;

export type ValueOf<A> = A extends Expression<infer T> ? T : A;

/** The scale of a value; `number` for text, which is how pg gives a `bigint` column. */
export type ScaleOfValue<T> = T extends null | undefined
  ? never
  : T extends Fixed<infer S>
    ? S
    : T extends number | bigint
      ? 0
      : number;

export function toExpression<T>(node: Node): RawBuilder<T> {
  return sql<T>`${new ExpressionWrapper(node)}`;
}

/** The node of an expression, or of a value bound as NUMERIC. */
export function argumentNode(argument: unknown): Node {
  if (isOperationNodeSource(argument)) return argument.toOperationNode();
  if (Fixed.isFixed(argument) || typeof argument === "number" || typeof argument === "bigint") {
    return bound(fixed(argument));
  }
  fail(
    "INVALID_ARGUMENT",
    `Expected an expression, a Fixed or an integer, not ${describe(argument)}. ` +
      'Name a column with eb.ref("amount"), and make a value with fixed("1.50").',
  );
}

// Without the cast, Postgres gives a parameter the type of its neighbour, which may be an integer.
export function bound(value: Fixed): Node {
  return raw({ kind: "ValueNode", value: `${value}` } as Node, "::numeric");
}

export function fragmentNode({ strings, operands }: Fragment<Node>): Node {
  return { kind: "RawNode", sqlFragments: strings, parameters: operands } as Node;
}

/** A refusal, if Postgres rounds one of the operands before a helper could see it. */
export function refuseRounded(operands: readonly Node[], scope: Scope): Node | undefined {
  const rounded = operands.map((operand) => shapeOf(operand, scope)).find((shape) => shape.rounded);
  return rounded && refusal(() => roundedByPostgres(rounded.rounded, rounded.column));
}

export function roundedByPostgres(what: string | undefined, column?: string): FixedError {
  return new FixedError(
    "LOSSY_SOURCE",
    `Postgres rounds ${what} by itself, in a mode that no one named. ${EXACT_WAYS}`,
    { column },
  );
}

export const EXACT_WAYS: string =
  "Use pgfixed's divide(a, b, { scale, rounding }) or avg, or put that part in SQL's own round(…).";
