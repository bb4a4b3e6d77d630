// The engine reads SQL text, so a tree is compiled for it as Kysely will compile it for Postgres.
// This leans on the protected methods of Kysely's compiler, with a test in splice.test.ts.
import { Fixed } from "@pgfixed/core";
import { createQueryId, PostgresQueryCompiler, type RootOperationNode } from "kysely";
import { isRefusal } from "./marks.ts";
import type { Node } from "./nodes.ts";

/** SQL text, and the values of its `$n`. */
export interface Compiled {
  readonly sql: string;
  readonly parameters: readonly unknown[];
}

/** A node, and the stretch of the text that it compiled to. */
export interface Placed {
  readonly node: Node;
  readonly start: number;
  end: number;
  readonly children: Placed[];
}

const ID = createQueryId();

/** Compiles a tree that may not be ready to send. */
class DraftCompiler extends PostgresQueryCompiler {
  compile(node: Node): Compiled {
    return this.compileQuery(node as RootOperationNode, ID);
  }

  protected override appendImmediateValue(value: unknown): void {
    if (isRefusal(value)) this.append("null");
    else if (Fixed.isFixed(value)) this.append(`(${value})`);
    else super.appendImmediateValue(value);
  }
}

class PlacingCompiler extends DraftCompiler {
  readonly #open: Placed[] = [];

  constructor() {
    super();
    const visit = this.visitNode;
    Object.assign(this, {
      visitNode: (node: Node): void => {
        this.#enter(node);
        visit(node);
        this.#leave();
      },
    });
  }

  place(node: Node): Placed {
    const top: Placed = { node, start: 0, end: 0, children: [] };
    this.#open.splice(0, this.#open.length, top);
    this.compile(node);
    return top.children[0] as Placed;
  }

  // A list of plain values has no node for each.
  protected override appendValue(value: unknown): void {
    const listed = this.#open.at(-1)?.node.kind === "PrimitiveValueListNode";
    if (listed) this.#enter({ kind: "ValueNode", value } as Node);
    super.appendValue(value);
    if (listed) this.#leave();
  }

  #enter(node: Node): void {
    const placed = { node, start: this.getSql().length, end: 0, children: [] };
    this.#open.at(-1)?.children.push(placed);
    this.#open.push(placed);
  }

  #leave(): void {
    (this.#open.pop() as Placed).end = this.getSql().length;
  }
}

let drafting: DraftCompiler | undefined;
let placing: PlacingCompiler | undefined;

export function compiled(node: Node): Compiled {
  drafting ??= new DraftCompiler();
  return drafting.compile(node);
}

/** Where each node under `node` is in the text that `compiled` gives. */
export function placed(node: Node): Placed {
  placing ??= new PlacingCompiler();
  return placing.place(node);
}
