// Kysely gives a plugin nowhere to keep notes on a query, and other plugins rebuild every node.
// This file leans on three of its internals, each with a test in marks.test.ts:
// - a raw node's parameters beyond its text are transformed by plugins, but never compiled;
// - transformers leave a value node as it is;
// - the compiler calls `toString` on a literal that it cannot print.
import { redactChecks } from "@pgfixed/sql/internal";
import type { RawNode, ValueNode } from "kysely";
import type { Scope } from "../inference/scope.ts";
import type { Shape } from "../inference/shape.ts";
import { childrenOf, known, mapChildren, type Node } from "./nodes.ts";

/** One of pgfixed's expressions. */
export interface Helper {
  /** The values that it computes with, as the user built them. */
  readonly given: readonly Node[];
  /** Builds it again once the plugin knows the tables, if its SQL depends on them. */
  readonly build?: (operands: readonly Node[], scope: Scope) => Node;
  shape(operands: readonly Shape[]): Shape;
}

/**
 * A helper; a node that stands for its one operand; a selection that the plugin has added; or what
 * it has put at the end of a statement.
 */
type Note = Helper | "replacement" | "label" | "ending";

export interface Mark {
  readonly note: Note;
  readonly operands: readonly Node[];
}

const NOTE = Symbol.for("pgfixed.kysely.note");

/** A node that compiles to `body`, and carries a note and operands beside it. */
export function marked(body: Node, note: Note, operands: readonly Node[] = []): RawNode {
  const carrier: ValueNode = { kind: "ValueNode", value: { [NOTE]: note } };
  return { kind: "RawNode", sqlFragments: [""], parameters: [body, carrier, ...operands] };
}

export function markOf(node: Node): Mark | undefined {
  const self = known(node);
  if (self.kind !== "RawNode" || self.sqlFragments.length !== 1) return undefined;
  const carrier = self.parameters[1] as ValueNode | undefined;
  const note = (carrier?.value as { [NOTE]?: Note } | undefined)?.[NOTE];
  return note && { note, operands: self.parameters.slice(2) };
}

/**
 * `body` in place of `original`. Kysely runs plugins on a subquery built from `db` as if it were the
 * whole statement, so the pass over the real statement has to be able to start again.
 */
export function replacement(body: Node, original: Node): Node {
  return marked(body, "replacement", [original]);
}

/** The node as the user built it. */
export function restore(node: Node): Node {
  const mark = markOf(node);
  return mark?.note === "replacement" ? restore(mark.operands[0] as Node) : node;
}

/** A node that throws when it is compiled, which gives a later pass the chance to replace it. */
export function refusal(error: () => unknown): ValueNode {
  const value = {
    [NOTE]: "refusal",
    toString(): never {
      throw error();
    },
  };
  return { kind: "ValueNode", value, immediate: true };
}

export function isRefusal(value: unknown): boolean {
  return (value as { [NOTE]?: unknown } | null | undefined)?.[NOTE] === "refusal";
}

/** `node` with checks that keep the value out of the server's error. */
export function redacted(given: Node): Node {
  const node = known(mapChildren(given, redacted));
  if (node.kind !== "RawNode") return node;
  return { ...node, sqlFragments: node.sqlFragments.map(redactChecks) } as Node;
}

/** Whether one of pgfixed's helpers is anywhere in `node`. */
export function hasHelper(node: Node): boolean {
  const note = markOf(node)?.note;
  if (note) return note !== "ending";
  return childrenOf(node).some(hasHelper);
}
