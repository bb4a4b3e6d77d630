import type { Token } from "./lexer.ts";
import { known, type Node, raw } from "./nodes.ts";

export type Tokens = readonly Token[];

/** Whether `token` is one of these key words or symbols. */
export function is(token: Token | undefined, ...texts: string[]): boolean {
  return (token?.kind === "word" || token?.kind === "symbol") && texts.includes(token.text);
}

/** What is between the parentheses, if `token` is such a group. */
export function inParens(token: Token | undefined): Tokens | undefined {
  return token?.text === "(" ? token.items : undefined;
}

/** `tokens` without the parentheses around all of them. */
export function unwrap(tokens: Tokens): Tokens {
  const items = tokens.length === 1 && inParens(tokens[0]);
  return items ? unwrap(items) : tokens;
}

/** The node, if `tokens` are one node and nothing else. */
export function onlyNode(tokens: Tokens): Node | undefined {
  return tokens.length === 1 ? tokens[0]?.node : undefined;
}

export function toNode(tokens: Tokens): Node {
  return onlyNode(tokens) ?? raw(tokens.flatMap((token) => token.pieces));
}

export function toToken(node: Node): Token {
  return { kind: "node", text: "", pieces: [" ", node, " "], node };
}

export function parenthesized(items: Tokens): Token {
  return {
    kind: "group",
    text: "(",
    pieces: [" (", ...items.flatMap((t) => t.pieces), ")"],
    items,
  };
}

/** `group` with other tokens inside. */
export function regrouped(group: Token, items: Tokens): Token {
  const [open, close] =
    group.text === "case" ? [" case ", " end "] : group.text === "[" ? "[]" : "()";
  return { ...group, items, pieces: [`${open}`, ...items.flatMap((t) => t.pieces), `${close}`] };
}

/** The runs of tokens between the commas, or between the binary operators, among `marks`. */
export function split(tokens: Tokens, ...marks: string[]): Tokens[] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    const part = parts.at(-1) as Token[];
    const infix = part.length > 0 && (part.at(-1)?.kind !== "symbol" || token.text === ",");
    if (infix && is(token, ...marks)) parts.push([]);
    else part.push(token);
  }
  return parts;
}

/** `tokens` with each run between `marks` replaced; the same array where none changes. */
export function mapParts(
  tokens: Tokens,
  marks: string[],
  change: (part: Tokens, index: number) => Tokens,
): Tokens {
  let end = -1;
  let changed = false;
  const result = split(tokens, ...marks).flatMap((part, index) => {
    const next = change(part, index);
    changed ||= next !== part;
    end += part.length + 1;
    return [...next, ...tokens.slice(end, end + 1)];
  });
  return changed ? result : tokens;
}

/** The dotted name that starts at `from`, and the place after it. */
export function pathAt(tokens: Tokens, from = 0): { names: string[]; end: number } {
  const names = namesOf(tokens[from]);
  let end = names.length ? from + 1 : from;
  while (names.length && is(tokens[end], ".") && namesOf(tokens[end + 1]).length) {
    names.push(...namesOf(tokens[end + 1]));
    end += 2;
  }
  return { names, end };
}

/** The dotted name, if `tokens` are one and nothing else. */
export function onlyPath(tokens: Tokens): string[] | undefined {
  const { names, end } = pathAt(tokens);
  return end > 0 && end === tokens.length ? names : undefined;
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

function namesOf(token: Token | undefined): string[] {
  return token?.kind === "word" || token?.kind === "name" ? [token.text] : pathOf(token?.node);
}
