import { Fixed, FixedError, fixed } from "@pgfixed/core";
import { attempt, describe, fail } from "@pgfixed/core/internal";
import { type OperandOptions, type ReadOperand, readOperand } from "@pgfixed/guard/internal";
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
import { compiled } from "../tree/compiled.ts";
import { refusal } from "../tree/marks.ts";
import { type Node, raw } from "../tree/nodes.ts";
import { spliced } from "../tree/splice.ts";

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

/** What a helper makes of its operands. */
export type Build = (
  operands: [Node, Node],
  read: Pick<ReadOperand, "once" | "array">,
) => Fragment<Node>;

/**
 * The SQL of a helper, with each operand as the engine has made it exact. Where Postgres would round
 * an operand first, it is a refusal.
 */
export function helperBody(given: readonly Node[], options: OperandOptions, build: Build): Node {
  const { value: reads, error } = attempt(() => given.map((operand) => read(operand, options)));
  const operands = (reads?.map(({ node }) => node) ?? given) as [Node, Node];
  const once = reads?.some((each) => each.once) === true;
  // A wrong option or a bound float is a fault of the call, and is thrown at once.
  const body = fragmentNode(build(operands, { once, array: reads?.[0]?.array === true }));
  if (!error) return body;
  if (!attempt(() => given.map((operand) => readOperand(compiled(operand).sql, options))).error) {
    throw error;
  }
  return refusal(() => error);
}

function read(node: Node, options: OperandOptions): { node: Node; once: boolean; array: boolean } {
  if (node.kind === "ReferenceNode" && options.helper !== "exact") {
    return { node, once: false, array: false };
  }
  const { sql: text, parameters: values } = compiled(node);
  const { changes, once, array } = readOperand(text, { ...options, values });
  return { node: spliced(node, text, changes), once, array };
}

/** Throws if a helper computes with a column that Postgres has rounded in a subquery or a CTE. */
export function refuseRoundedColumns(operands: readonly Node[], scope: Scope): void {
  for (const operand of operands) {
    const { roundedEarlier, column } = shapeOf(operand, scope);
    if (roundedEarlier) throw roundedByPostgres(roundedEarlier, column);
  }
}

export function roundedByPostgres(what: string | undefined, column?: string): FixedError {
  return new FixedError(
    "LOSSY_SOURCE",
    `Postgres rounds ${what} by itself, in a mode that no one named. Use pgfixed's ` +
      "divide(a, b, { scale, rounding }) or avg, or put that part in SQL's own round(…).",
    { column },
  );
}
