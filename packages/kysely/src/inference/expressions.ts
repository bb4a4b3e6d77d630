import type { BinaryOperationNode, JSONReferenceNode } from "kysely";
import { tokensOf } from "../tree/lexer.ts";
import { markOf, restore } from "../tree/marks.ts";
import { childrenOf, isQuery, known, type Node } from "../tree/nodes.ts";
import { type JsonCall, jsonCall } from "../tree/stock-json.ts";
import { pathOf } from "../tree/tokens.ts";
import { shapeOfTokens } from "./arithmetic.ts";
import { callShape, castShape, typeText } from "./functions.ts";
import { findNamed } from "./names.ts";
import { rowOf } from "./queries.ts";
import { resolve, type Scope, sourceNamed } from "./scope.ts";
import {
  combine,
  type Row,
  roundingOf,
  type Shape,
  shapesOf,
  UNKNOWN,
  valueShape,
} from "./shape.ts";

const ARITHMETIC = ["+", "-", "*", "/", "%", "^", "||"];

/** What is known of an expression's value. */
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
    case "IdentifierNode": {
      const path = pathOf(node);
      return path.length ? resolve(path, scope) : UNKNOWN;
    }
    case "ParensNode":
      return shapeOf(node.node, scope);
    case "BinaryOperationNode":
      return operationShape(node, scope);
    case "RawNode":
      // The user states the type of raw SQL, so Kysely's types mislead no one.
      return { ...shapeOfTokens(tokensOf(node), scope), misleading: false };
    case "UnaryOperationNode":
      return shapeOfTokens(tokensOf(node), scope);
    case "FunctionNode": {
      const args = shapes(node.arguments);
      const shape = callShape(node.func, args);
      const typedByFirst = node.func === "coalesce" && args[0]?.numeric && !args[0].untyped;
      return typedByFirst ? { ...shape, firstScale: args[0]?.scale } : shape;
    }
    case "AggregateFunctionNode": {
      const shape = callShape(node.func, shapes(node.aggregated));
      return node.func === "avg" ? { ...shape, misleading: shape.numeric } : shape;
    }
    case "CastNode":
      return castShape(shapeOf(node.expression, scope), typeText(tokensOf(node.dataType)));
    case "CaseNode": {
      const results = (node.when ?? []).flatMap((when) => when.result ?? []);
      return combine("choice", shapes(node.else ? [...results, node.else] : results));
    }
    case "JSONReferenceNode":
      return member(node, scope);
    default:
      return { ...UNKNOWN, ...roundingOf(shapes(childrenOf(node))) };
  }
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
  const operator = known(node.operator);
  if (operator.kind === "OperatorNode" && !ARITHMETIC.includes(operator.operator)) {
    return operator.operator.includes("->") ? UNKNOWN : { ...UNKNOWN, numeric: false };
  }
  const shape = shapeOfTokens(tokensOf(node), scope);
  const { numeric, scale, assumed, column } = shapeOf(node.leftOperand, scope);
  if (!numeric || operator.kind !== "OperatorNode") return shape;
  const misleading = shape.rounded !== undefined;
  return { ...shape, numeric, scale, assumed, column, misleading, computed: true };
}

function scalar(row: Row): Shape {
  const only = row.rest ? undefined : row.fields[0];
  return only?.shape ?? { ...UNKNOWN, ...roundingOf(shapesOf(row)) };
}

function jsonShape(call: JsonCall, scope: Scope): Shape {
  const json: Shape = { ...UNKNOWN, numeric: false, json: true };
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
  return shape ? inJson(shape) : { ...UNKNOWN, numeric: false };
}

function inJson(shape: Shape): Shape {
  return { ...shape, formula: UNKNOWN.formula, json: true };
}
