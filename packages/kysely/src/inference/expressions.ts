import { type Expression, readExpression } from "@pgfixed/guard/internal";
import type { BinaryOperationNode, JSONReferenceNode } from "kysely";
import { markOf, restore } from "../tree/marks.ts";
import { isQuery, known, type Node, pathOf } from "../tree/nodes.ts";
import { type JsonCall, jsonCall } from "../tree/stock-json.ts";
import { derivedShape } from "./derived-shapes.ts";
import { findNamed } from "./names.ts";
import { rowOf } from "./queries.ts";
import { resolve, type Scope, sourceNamed } from "./scope.ts";
import {
  combine,
  NOT_NUMERIC,
  type Row,
  roundingOf,
  type Shape,
  shapesOf,
  UNKNOWN,
  valueShape,
} from "./shape.ts";
import { builtQuery, nodeAt, type Sketch, sketchOf } from "./sketch.ts";

/** The operators whose result Kysely gives the type of the left operand. */
const TYPED_BY_LEFT = ["+", "-", "*", "/", "%", "^", "||"];

/** What is known of an expression's value. The cases here are those where Kysely's types have a say. */
export function shapeOf(expression: Node, scope: Scope): Shape {
  const node = known(restore(expression));
  const shapes = (nodes: readonly Node[]): Shape[] => nodes.map((each) => shapeOf(each, scope));
  const mark = markOf(node);
  if (mark) return typeof mark.note === "string" ? UNKNOWN : mark.note.shape(shapes(mark.operands));
  const json = jsonCall(node);
  if (json) return jsonShape(json, scope);
  if (isQuery(node)) return scalar(rowOf(node, scope));

  switch (node.kind) {
    case "ValueNode":
      return valueShape(node.value);
    case "ColumnNode":
    case "ReferenceNode":
    case "TableNode":
    case "IdentifierNode":
      return columnShape(pathOf(node), scope);
    case "ParensNode":
      return shapeOf(node.node, scope);
    case "JSONReferenceNode":
      return member(node, scope);
    case "BinaryOperationNode":
      return operationShape(node, scope);
    case "RawNode":
      // The user states the type of raw SQL, so Kysely's types mislead no one.
      return { ...sqlShape(node, scope), misleading: false };
    case "FunctionNode": {
      if (node.func !== "coalesce") break;
      const args = shapes(node.arguments);
      const typedByFirst = args[0]?.numeric && !args[0].untyped;
      return { ...combine("choice", args), firstScale: typedByFirst ? args[0]?.scale : undefined };
    }
    case "AggregateFunctionNode": {
      if (node.func !== "avg") break;
      const { numeric, column } = shapes(node.aggregated)[0] ?? UNKNOWN;
      return { numeric: numeric || undefined, column, rounded: "avg", misleading: numeric };
    }
  }
  return sqlShape(node, scope);
}

/** The shape of an expression that the engine has found in a sketch. */
export function shapeIn(sketch: Sketch, expression: Expression, scope: Scope): Shape {
  return derivedShape(expression, (leaf) => {
    if (leaf.kind === "column") return columnShape(leaf.path, scope);
    if (leaf.kind === "parameter") return shapeOf(nodeAt(sketch, leaf.index), scope);
    const query = leaf.kind === "subquery" && !leaf.array && builtQuery(sketch, leaf.query);
    return query ? shapeOf(query, scope) : undefined;
  });
}

function sqlShape(node: Node, scope: Scope): Shape {
  const sketch = sketchOf(node);
  const expression = readExpression(sketch.sql);
  return expression ? shapeIn(sketch, expression, scope) : UNKNOWN;
}

function columnShape(path: readonly string[], scope: Scope): Shape {
  const shape = path.length > 0 ? resolve(path, scope) : UNKNOWN;
  return shape.rounded ? { ...shape, roundedEarlier: shape.rounded } : shape;
}

/** The table that `fn.jsonAgg` or `fn.toJson` was given; `undefined` if it was given a value. */
export function tableArgument(node: Node, scope: Scope): { name: string; row: Row } | undefined {
  const path = pathOf(node);
  const name = path.at(-1);
  // Kysely makes a table node of any string, and Postgres looks for a column first.
  if (name === undefined || resolve(path, scope).numeric) return undefined;
  return path.length === 1 || node.kind === "TableNode" ? sourceNamed(name, scope) : undefined;
}

// Kysely gives `eb(a, "*", b)` the type of `a`, so that is the scale at which it must be read.
function operationShape(node: BinaryOperationNode, scope: Scope): Shape {
  const shape = sqlShape(node, scope);
  let left: Node = node;
  while (isTypedByLeft(left)) left = left.leftOperand;
  if (left === node) return shape;
  const { numeric, scale, assumed, column } = shapeOf(left, scope);
  if (!numeric) return shape;
  const misleading = shape.rounded !== undefined;
  return { ...shape, numeric, scale, assumed, column, misleading, computed: true };
}

function isTypedByLeft(given: Node): given is BinaryOperationNode {
  const node = known(given);
  const operator = node.kind === "BinaryOperationNode" ? known(node.operator) : undefined;
  return operator?.kind === "OperatorNode" && TYPED_BY_LEFT.includes(operator.operator);
}

function scalar(row: Row): Shape {
  const only = row.rest ? undefined : row.fields[0];
  return only?.shape ?? { ...UNKNOWN, ...roundingOf(shapesOf(row)) };
}

function jsonShape(call: JsonCall, scope: Scope): Shape {
  const json: Shape = { ...NOT_NUMERIC, json: true };
  if (call.form === "object") {
    const fields = call.entries.map(([name, value]) => ({ name, shape: shapeOf(value, scope) }));
    return { ...json, row: { fields } };
  }
  const { source, many } = call;
  const row = call.form === "subquery" ? rowOf(source, scope) : tableArgument(source, scope)?.row;
  const one = row ? { ...json, row } : inJson(shapeOf(source, scope));
  return many ? { ...json, item: one } : one;
}

function member({ reference, traversal }: JSONReferenceNode, scope: Scope): Shape {
  const keys = traversal.kind === "JSONPathNode" ? traversal.pathLegs : traversal.values;
  let shape: Shape | undefined = shapeOf(reference, scope);
  for (const { value } of keys) {
    shape = shape?.item ?? (shape?.row && findNamed(shape.row.fields, `${value}`)?.shape);
  }
  return shape ? inJson(shape) : NOT_NUMERIC;
}

function inJson(shape: Shape): Shape {
  return { ...shape, bare: false, json: true };
}
