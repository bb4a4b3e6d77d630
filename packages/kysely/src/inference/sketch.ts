// Kysely puts no parentheses around nested operations or raw text, so only the SQL, and not the
// tree, shows what Postgres will compute. The engine parses that SQL. A part that means more to
// Kysely than its SQL says, such as a helper or a built subquery, is left out as a parameter.
import type { Expression, Query } from "@pgfixed/guard/internal";
import { longChain } from "../tree/chains.ts";
import { compiled } from "../tree/compiled.ts";
import { markOf, restore } from "../tree/marks.ts";
import { isQuery, known, mapChildren, type Node } from "../tree/nodes.ts";
import { jsonCall } from "../tree/stock-json.ts";

/** The SQL of a node, with `$1` for each value or part that is left out, and `(select $1)` for a query. */
export interface Sketch {
  readonly sql: string;
  readonly parameters: readonly unknown[];
}

class Part {
  readonly node: Node;

  constructor(node: Node) {
    this.node = node;
  }
}

export function sketchOf(root: Node): Sketch {
  // `inText` says that an operation here may be bracketed otherwise than the tree shows.
  const draft = (given: Node, inText: boolean): Node => {
    const node = restore(given);
    if (isQuery(node)) return subquery(parameter(node));
    if (node !== root && standsAlone(node, inText)) return parameter(node);
    const text = inText || UNBRACKETED.has(node.kind);
    return mapChildren(longChain(node)?.flat ?? node, (child) => draft(child, text));
  };
  const node = draft(root, false);
  return compiled(isQuery(node) ? ({ kind: "ParensNode", node } as Node) : node);
}

/** The node that a parameter of a sketch stands for. */
export function nodeAt({ parameters }: Sketch, index: number): Node {
  const value = parameters[index];
  return value instanceof Part ? value.node : ({ kind: "ValueNode", value } as Node);
}

/** The built query that a subquery of a sketch stands for, if it is one. */
export function builtQuery(sketch: Sketch, query: Query): Node | undefined {
  const value: Expression | undefined =
    query.kind === "select" ? query.outputs[0]?.value : undefined;
  const node = value?.kind === "parameter" ? nodeAt(sketch, value.index) : undefined;
  return node && isQuery(node) ? node : undefined;
}

const UNBRACKETED = new Set(["RawNode", "BinaryOperationNode", "UnaryOperationNode"]);

function standsAlone(given: Node, inText: boolean): boolean {
  const node = known(given);
  if (markOf(node) || jsonCall(node)) return true;
  switch (node.kind) {
    case "JSONReferenceNode":
      return true;
    case "ValueNode":
      return typeof node.value === "object";
    case "FunctionNode":
      return node.func === "coalesce";
    case "AggregateFunctionNode":
      return node.func === "avg" && !inText;
    default:
      return node.kind === "BinaryOperationNode" && !inText;
  }
}

function parameter(node: Node): Node {
  return { kind: "ValueNode", value: new Part(node) } as Node;
}

function subquery(selection: Node): Node {
  return { kind: "SelectQueryNode", selections: [{ kind: "SelectionNode", selection }] } as Node;
}
