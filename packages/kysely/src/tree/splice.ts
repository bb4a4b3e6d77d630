// The engine's changes are to text, and later plugins work on the tree. So each change goes into the
// smallest node that holds it, and every node that it only wraps or moves stays a node.
import type { Change, Span } from "@pgfixed/guard/internal";
import { type Placed, placed } from "./compiled.ts";
import {
  childrenOf,
  identifier,
  isQuery,
  mapChildren,
  type Node,
  type Piece,
  pathOf,
  raw,
} from "./nodes.ts";

/** What to put in the tree for a node that has become text. */
export type Replace = (text: Node, original: Node) => Node;

/** `node`, which compiles to `sql`, with `changes` made. They are in order, and do not overlap. */
export function spliced(
  node: Node,
  sql: string,
  changes: readonly Change[],
  replace: Replace = (text) => text,
): Node {
  return changes.length === 0 ? node : new Splicer(node, sql, replace).result(changes);
}

class Splicer {
  readonly #root: Placed;
  readonly #sql: string;
  readonly #replace: Replace;

  constructor(node: Node, sql: string, replace: Replace) {
    this.#root = placed(node);
    this.#sql = sql;
    this.#replace = replace;
  }

  result(changes: readonly Change[]): Node {
    return this.#changed(this.#root, changes);
  }

  #changed(at: Placed, changes: readonly Change[]): Node {
    if (changes.length === 0) return at.node;
    const inside = this.#changedInside(at, changes);
    return inside ?? this.#replace(this.#text(this.#pieces(at, changes, at.children)), at.node);
  }

  /** The node with new children; `undefined` unless each change lies within one of them. */
  #changedInside({ node, children }: Placed, changes: readonly Change[]): Node | undefined {
    if (changes.length === 0) return node;
    if (ATOMS.has(node.kind)) return undefined;
    let next = 0;
    const shares = children.map((child) => {
      const first = next;
      while (next < changes.length && holds(child, changes[next] as Change)) next++;
      return changes.slice(first, next);
    });
    if (next < changes.length) return undefined;

    // One node may stand in several places, and be changed in only some.
    const results = new Map<Node, Node[]>();
    for (const [index, child] of children.entries()) {
      const list = results.get(child.node) ?? [];
      list.push(this.#changed(child, shares[index] ?? []));
      results.set(child.node, list);
    }
    return mapChildren(node, (child) => results.get(child)?.shift() ?? child);
  }

  /** A stretch of the text with `changes` made, as new text and the largest nodes that it holds. */
  #pieces(span: Span, changes: readonly Change[], nodes = [this.#root]): Piece[] {
    const pieces: Piece[] = [];
    let at = span.start;
    let next = 0;
    const copyUpTo = (end: number): void => {
      for (let change = changes[next]; change && change.start < end; change = changes[++next]) {
        pieces.push(this.#sql.slice(at, change.start));
        for (const part of change.nested()) {
          if (typeof part === "string") pieces.push(...this.#newText(part));
          else for (const piece of this.#pieces(part, part.changes ?? [])) pieces.push(piece);
        }
        at = change.end;
      }
      if (at < end) pieces.push(this.#sql.slice(at, end));
      at = Math.max(at, end);
    };
    const visit = (given: Placed): void => {
      const place = this.#withoutParentheses(given);
      if (place.start >= span.end) return;
      copyUpTo(place.start);
      if (place.end <= at) return;
      let last = next;
      while (last < changes.length && (changes[last] as Change).start < place.end) last++;
      const whole = place.start === at && place.end <= span.end;
      const node = whole ? this.#changedInside(place, changes.slice(next, last)) : undefined;
      if (node) {
        pieces.push(node);
        [at, next] = [place.end, last];
      } else
        for (const child of overlapping(place.children, { start: at, end: span.end })) visit(child);
    };
    for (const node of nodes) visit(node);
    copyUpTo(span.end);
    return pieces;
  }

  /** A changed column keeps its name through an alias, which CamelCasePlugin must rename with it. */
  #newText(text: string): Piece[] {
    const [, before, name = ""] = /^(.* as )"([^"]+)"$/s.exec(text) ?? [];
    return before && hasIdentifier(this.#root.node, name) ? [before, identifier(name)] : [text];
  }

  /** Kysely puts a subquery in parentheses or not by what holds it, so they count as its holder's. */
  #withoutParentheses(place: Placed): Placed {
    const { node, start, end } = place;
    const enclosed = node.kind === "SelectQueryNode" && this.#sql[start] === "(";
    return enclosed ? { ...place, start: start + 1, end: end - 1 } : place;
  }

  /** Raw text would put a second pair of parentheses around a subquery. */
  #text(given: readonly Piece[]): Node {
    const pieces = given.filter((piece) => piece !== "");
    for (const [index, node] of pieces.entries()) {
      const [before, after] = [pieces[index - 1], pieces[index + 1]];
      if (typeof node === "string" || !isQuery(node)) continue;
      if (typeof before !== "string" || typeof after !== "string") continue;
      if (!before.endsWith("(") || !after.startsWith(")")) continue;
      pieces.splice(
        index - 1,
        3,
        before.slice(0, -1),
        { kind: "ParensNode", node } as Node,
        after.slice(1),
      );
    }
    return raw(pieces);
  }
}

/** Nodes in which only a name or a value can stand. */
const ATOMS = new Set(["ReferenceNode", "ColumnNode", "TableNode", "PrimitiveValueListNode"]);

function hasIdentifier(node: Node, name: string): boolean {
  if (node.kind === "IdentifierNode") return pathOf(node)[0] === name;
  return childrenOf(node).some((child) => hasIdentifier(child, name));
}

function holds(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** A binary search, since an insert may have thousands of rows and a change in each. */
function overlapping(places: readonly Placed[], { start, end }: Span): Placed[] {
  let [low, high] = [0, places.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((places[middle] as Placed).end <= start) low = middle + 1;
    else high = middle;
  }
  while (high < places.length && (places[high] as Placed).start < end) high++;
  return places.slice(low, high);
}
