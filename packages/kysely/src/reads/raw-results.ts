import { readExpression, readOutputs } from "@pgfixed/guard/internal";
import type { RawNode } from "kysely";
import { shapeIn } from "../inference/expressions.ts";
import { rowOf } from "../inference/queries.ts";
import type { Scope } from "../inference/scope.ts";
import { type Row, UNKNOWN } from "../inference/shape.ts";
import { builtQuery, sketchOf } from "../inference/sketch.ts";
import { markOf } from "../tree/marks.ts";
import type { Node } from "../tree/nodes.ts";
import { jsonCall } from "../tree/stock-json.ts";

export interface RawOutput {
  /** The columns that were built with Kysely: those of a whole query, or JSON by its alias. */
  readonly row: Row;
  /** Whether the statement gives back only what it has after `returning`. */
  readonly stores: boolean;
}

export function rawOutput(statement: RawNode, scope: Scope): RawOutput {
  if (!hasExpression(statement)) return { row: { fields: [], rest: UNKNOWN }, stores: false };
  const sketch = sketchOf(statement);
  const whole = readExpression(sketch.sql);
  const query = whole?.kind === "subquery" && builtQuery(sketch, whole.query);
  if (query) return { row: rowOf(query, scope), stores: false };

  const { outputs, stores } = readOutputs(sketch.sql);
  const fields = outputs
    .flatMap(({ alias, value }) =>
      alias ? { name: alias, shape: shapeIn(sketch, value, scope) } : [],
    )
    .filter(({ shape }) => shape.json);
  return { row: { fields, rest: UNKNOWN }, stores };
}

// Most raw statements hold only text, names and values, and need not be read.
function hasExpression(node: Node): boolean {
  if (node.kind === "RawNode" && !markOf(node) && !jsonCall(node)) {
    return (node as RawNode).parameters.some(hasExpression);
  }
  return !["ValueNode", "IdentifierNode", "ReferenceNode", "TableNode"].includes(node.kind);
}
