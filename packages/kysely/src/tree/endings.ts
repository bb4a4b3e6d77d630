// The plugin keeps a statement's refusal, and whatever else must last until it is compiled, in a
// node at the statement's end. Kysely runs plugins on a subquery built from `db` as if it were the
// whole statement, so the pass over the real statement takes such nodes off again.
import { marked, markOf } from "./marks.ts";
import { isQuery, type Node, type Query, raw } from "./nodes.ts";

/** `statement` with `ending` after it. */
export function withEnding(statement: Node, ending: Node): Node {
  const last = marked(ending, "ending");
  if (!isQuery(statement)) return raw(statement, last);
  return { ...statement, endModifiers: [...(statement.endModifiers ?? []), last] } as Query;
}

/** Whether `withEnding` can take the statement. The schema builder's have no place for an ending. */
export function takesEnding(statement: Node): boolean {
  return isQuery(statement) || statement.kind === "RawNode";
}

export function withoutEndings<T extends Node>(statement: T): T {
  if (!isQuery(statement)) {
    const [inner, last] = (statement as { parameters?: readonly Node[] }).parameters ?? [];
    return last && isEnding(last) ? withoutEndings(inner as T) : statement;
  }
  const modifiers: readonly Node[] = statement.endModifiers ?? [];
  if (!modifiers.some(isEnding)) return statement;
  const others = modifiers.filter((modifier) => !isEnding(modifier));
  return { ...statement, endModifiers: others.length > 0 ? others : undefined };
}

function isEnding(node: Node): boolean {
  return markOf(node)?.note === "ending";
}
