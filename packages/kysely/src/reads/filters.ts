import { encodeOperand } from "@pgfixed/sql/internal";
import { shapeOf } from "../inference/expressions.ts";
import type { Scope } from "../inference/scope.ts";
import { childrenOf, known, type Node } from "../tree/nodes.ts";

/** Throws where a float is compared with a NUMERIC. Any other value compares exactly as it is. */
export function refuseFloats(given: Node, scope: Scope): void {
  const node = known(given);
  if (node.kind !== "BinaryOperationNode") return;
  const { leftOperand, rightOperand } = node;
  const float = valuesIn(rightOperand).find(
    (value) => typeof value === "number" && !Number.isSafeInteger(value),
  );
  if (float === undefined) return;
  const { numeric, column } = shapeOf(leftOperand, scope);
  if (numeric && column) encodeOperand(float, column);
}

// `in` has a list of values, and `between` an `and` of two.
function valuesIn(operand: Node): readonly unknown[] {
  const node = known(operand);
  if (node.kind === "ValueNode")
    return Array.isArray(node.value) ? node.value.flat(5) : [node.value];
  if (node.kind === "PrimitiveValueListNode") return node.values;
  return ["ValueListNode", "AndNode"].includes(node.kind) ? childrenOf(node).flatMap(valuesIn) : [];
}
