// Small readers of libpg-query's nodes, each of which is an object with its type as its one key.
import type { Node } from "libpg-query";

type KeysOf<T> = T extends unknown ? keyof T : never;

/** The content of a node, if it is of this type. */
export function as<K extends KeysOf<Node>>(
  type: K,
  node: Node | undefined,
): Extract<Node, Record<K, unknown>>[K] | undefined {
  return (node as Extract<Node, Record<K, unknown>> | undefined)?.[type];
}

export function items(node: Node | undefined): Node[] {
  return as("List", node)?.items ?? [];
}

/** The parts of a dotted name, with "" for a star or a subscript. */
export function names(nodes: readonly Node[] = []): string[] {
  return nodes.map((node) => as("String", node)?.sval ?? "");
}
