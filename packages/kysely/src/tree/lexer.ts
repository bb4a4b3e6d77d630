import { markOf } from "./marks.ts";
import { isQuery, known, type Node, type Piece } from "./nodes.ts";
import { jsonCall } from "./stock-json.ts";

/** A token of SQL. A `word` is bare and in lower case; a `name` was quoted. */
export interface Token {
  readonly kind: "word" | "name" | "number" | "string" | "symbol" | "node" | "group";
  /** For a group, what opens it: `(`, `[` or `case`. */
  readonly text: string;
  /** The token as it was written, with the space and comments in front of it. */
  readonly pieces: readonly Piece[];
  readonly node?: Node;
  readonly items?: readonly Token[];
}

// Stands for a node in the text. Postgres takes no statement that has this character.
const HOLE = "\0";

const SPACE = /(?:\s+|--[^\n\r]*)*/y;
const TOKEN = new RegExp(
  [
    /(?<string>[eE]'(?:[^'\\]+|\\.|'')*'?|'(?:[^']+|'')*'?|(?<tag>\$(?:[^\W\d]\w*)?\$).*?(?:\k<tag>|$))/,
    /"(?<name>(?:[^"]+|"")*)"?/,
    /(?<word>[A-Za-z_\u0080-\uffff][\w$\u0080-\uffff]*)/,
    /(?<number>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)/,
    /(?<operator>(?:(?!--|\/\*)[-+*/<>=~!@#%^&|`?])+)|::|\$\d+|./,
  ]
    .map((part) => part.source)
    .join("|"),
  "sy",
);
const CLOSERS: Record<string, string> = { "(": ")", "[": "]", case: "end" };

/**
 * The tokens of what `node` compiles to. Kysely puts no parentheses around nested operations or raw
 * text, so only the tokens, and not the tree, show what Postgres will compute.
 */
export function tokensOf(node: Node): Token[] {
  const nodes: Node[] = [];
  return nest(lex(flatten(node, nodes), nodes.reverse()).reverse());
}

/** Whether `node` is text that `tokensOf` looks into. */
export function isPlainRaw(node: Node): boolean {
  return node.kind === "RawNode" && !markOf(node) && !jsonCall(node);
}

function flatten(node: Node, nodes: Node[]): string {
  const self = known(node);
  const text = (child: Node | undefined): string => (child ? flatten(child, nodes) : "");
  if (self.kind === "RawNode" && isPlainRaw(self)) {
    return self.sqlFragments.map((part, index) => part + text(self.parameters[index])).join("");
  }
  if (self.kind === "BinaryOperationNode") {
    return `${text(self.leftOperand)} ${text(self.operator)} ${text(self.rightOperand)}`;
  }
  if (self.kind === "UnaryOperationNode") return `${text(self.operator)} ${text(self.operand)}`;
  if (self.kind === "ParensNode" && !isQuery(self.node)) return `(${text(self.node)})`;
  if (self.kind === "AliasNode") return `${text(self.node)} as ${text(self.alias)}`;
  if (self.kind === "CastNode") return `cast(${text(self.expression)} as ${text(self.dataType)})`;
  if (self.kind === "TupleNode") return `(${self.values.map(text).join(", ")})`;
  if (self.kind === "OperatorNode") return self.operator;
  nodes.push(node);
  return HOLE;
}

function lex(text: string, nodes: Node[]): Token[] {
  const tokens: Token[] = [];
  const piecesOf = (source: string): Piece[] => {
    const hole = source.indexOf(HOLE);
    if (hole < 0) return [source];
    if (hole === source.length - 1) return [source.slice(0, hole), nodes.pop() ?? HOLE, ""];
    return source.split(HOLE).flatMap((part, at) => (at ? [nodes.pop() ?? HOLE, part] : [part]));
  };

  for (let start = 0; start < text.length; ) {
    const at = skipSpace(text, start);
    TOKEN.lastIndex = at;
    const match = TOKEN.exec(text);
    if (!match) {
      // A closing comment must not swallow whatever is put after these tokens.
      const last = tokens.pop();
      const rest = [...piecesOf(text.slice(start)), "\n"];
      return last ? [...tokens, { ...last, pieces: [...last.pieces, ...rest] }] : tokens;
    }
    const { string, name, word, number, operator } = match.groups ?? {};
    const source = operator ? withoutSigns(operator) : match[0];
    const pieces = piecesOf(text.slice(start, at + source.length));
    start = at + source.length;

    if (source === HOLE)
      tokens.push({ kind: "node", text: "", pieces, node: pieces.at(-2) as Node });
    else if (word) tokens.push({ kind: "word", text: word.toLowerCase(), pieces });
    else if (name) tokens.push({ kind: "name", text: name.replaceAll('""', '"'), pieces });
    else
      tokens.push({ kind: string ? "string" : number ? "number" : "symbol", text: source, pieces });
  }
  return tokens;
}

// In `amount=-1` the minus is a sign, and no part of the operator.
function withoutSigns(operator: string): string {
  return /[~!@#%^&|`?]/.test(operator) ? operator : operator.replace(/(?<=.)[-+]+$/, "");
}

function skipSpace(text: string, from: number): number {
  SPACE.lastIndex = from;
  SPACE.test(text);
  let at = SPACE.lastIndex;
  if (!text.startsWith("/*", at)) return at;
  let depth = 0;
  do {
    const step = text.startsWith("/*", at) ? 1 : text.startsWith("*/", at) ? -1 : 0;
    depth += step;
    at += step ? 2 : 1;
  } while (depth > 0 && at < text.length);
  return skipSpace(text, at);
}

// Takes tokens off the end of `rest`, up to `closer`.
function nest(rest: Token[], closer?: string): Token[] {
  const tokens: Token[] = [];
  for (let token = rest.at(-1); token; token = rest.at(-1)) {
    const bare = token.kind === "symbol" || (token.kind === "word" && !isLabelAfter(tokens.at(-1)));
    if (bare && token.text === closer) break;
    rest.pop();
    if (!bare || !Object.hasOwn(CLOSERS, token.text)) {
      tokens.push(token);
      continue;
    }
    const items = nest(rest, CLOSERS[token.text]);
    const pieces = [token, ...items, ...rest.splice(-1)].flatMap((item) => item.pieces);
    tokens.push({ kind: "group", text: token.text, pieces, items });
  }
  return tokens;
}

function isLabelAfter(token: Token | undefined): boolean {
  return token?.kind !== "name" && (token?.text === "." || token?.text === "as");
}
