import type { AndNode, BinaryOperationNode } from "kysely";
import { type Node, type Piece, raw } from "./nodes.ts";

/** Past this many links, a walk of a chain could run out of stack where Kysely's compiler does not. */
const LONGEST = 200;

/** A long chain such as `a + b + …` or `a or b or …`: its links, and flat text with the same SQL. */
export function longChain(node: Node): { links: Node[]; flat: Node } | undefined {
  const links: Node[] = [];
  let first = node;
  for (let left = leftOf(first); left; left = leftOf(first)) {
    links.push(first);
    first = left;
  }
  if (links.length <= LONGEST) return undefined;
  return { links, flat: raw(first, links.toReversed().flatMap(afterLeft)) };
}

function leftOf(node: Node): Node | undefined {
  if (node.kind === "BinaryOperationNode") return (node as BinaryOperationNode).leftOperand;
  return node.kind === "AndNode" || node.kind === "OrNode" ? (node as AndNode).left : undefined;
}

function afterLeft(link: Node): Piece[] {
  if (link.kind !== "BinaryOperationNode") {
    return [link.kind === "AndNode" ? " and " : " or ", (link as AndNode).right];
  }
  const { operator, rightOperand } = link as BinaryOperationNode;
  return [" ", operator, " ", rightOperand];
}
