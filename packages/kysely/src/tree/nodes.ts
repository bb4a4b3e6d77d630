import type * as K from "kysely";

/** The statements that have tables of their own. */
export type Query =
  K.SelectQueryNode | K.InsertQueryNode | K.UpdateQueryNode | K.DeleteQueryNode | K.MergeQueryNode;

export type Node = K.OperationNode;

/** SQL text, or a node in the middle of it. */
export type Piece = string | Node;

type KnownNode =
  | Query
  | K.AggregateFunctionNode
  | K.AliasNode
  | K.AndNode
  | K.BinaryOperationNode
  | K.CaseNode
  | K.CastNode
  | K.ColumnNode
  | K.ColumnUpdateNode
  | K.CreateTableNode
  | K.CreateViewNode
  | K.DataTypeNode
  | K.DefaultInsertValueNode
  | K.FunctionNode
  | K.HavingNode
  | K.IdentifierNode
  | K.JSONReferenceNode
  | K.ListNode
  | K.OnNode
  | K.OperatorNode
  | K.OrNode
  | K.ParensNode
  | K.PrimitiveValueListNode
  | K.RawNode
  | K.ReferenceNode
  | K.SelectAllNode
  | K.TableNode
  | K.TupleNode
  | K.UnaryOperationNode
  | K.ValueListNode
  | K.ValueNode
  | K.ValuesNode
  | K.WhereNode;

/** Kysely's node type is not a union, so a test of `kind` narrows nothing without this. */
export function known(node: Node): KnownNode {
  return node as KnownNode;
}

export function isQuery(node: Node): node is Query {
  return node.kind.endsWith("QueryNode");
}

/** A node that compiles to its pieces, in order. */
export function raw(...pieces: (Piece | readonly Piece[])[]): K.RawNode {
  const sqlFragments = [""];
  const parameters: Node[] = [];
  for (const piece of pieces.flat()) {
    if (typeof piece === "string") {
      sqlFragments.push(sqlFragments.pop() + piece);
    } else {
      parameters.push(piece);
      sqlFragments.push("");
    }
  }
  return { kind: "RawNode", sqlFragments, parameters };
}

export function identifier(name: string): K.IdentifierNode {
  return { kind: "IdentifierNode", name };
}

export function withCommas(items: readonly Piece[]): Piece[] {
  return items.flatMap((item, index) => (index ? [", ", item] : [item]));
}

/** `node` with each child replaced. Whatever does not change is shared, and so costs nothing. */
export function mapChildren<T extends Node>(node: T, change: (child: Node) => Node): T {
  // These two hold the user's values, which may look like anything.
  if (node.kind === "ValueNode" || node.kind === "PrimitiveValueListNode") return node;
  let copy: T | undefined;
  for (const key in node) {
    const child = node[key];
    if (typeof child !== "object" || child === null) continue;
    const changed = Array.isArray(child) ? mapList(child, change) : change(child as object as Node);
    if (changed !== child) copy = { ...(copy ?? node), [key]: changed };
  }
  return copy ?? node;
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  mapChildren(node, (child) => {
    children.push(child);
    return child;
  });
  return children;
}

function mapList(list: readonly Piece[], change: (child: Node) => Node): readonly Piece[] {
  const changed = list.map((item) => (typeof item === "object" ? change(item) : item));
  return changed.some((item, index) => item !== list[index]) ? changed : list;
}

/** The parts of a node that is a name; none for any other node. */
export function pathOf(node: Node | undefined): string[] {
  const self = node && known(node);
  switch (self?.kind) {
    case "IdentifierNode":
      return [self.name];
    case "ColumnNode":
      return [self.column.name];
    case "TableNode":
      return [...pathOf(self.table.schema), self.table.identifier.name];
    case "ReferenceNode":
      return self.column.kind === "ColumnNode"
        ? [...pathOf(self.table), ...pathOf(self.column)]
        : [];
    default:
      return [];
  }
}
