import { type SQL, type SQLChunk, sql } from "drizzle-orm";
import { type Token, tokenize } from "./internals/tokens.ts";

/** What stands between `(` and `)`, `[` and `]`, or `case` and `end`. */
export interface Group {
  readonly kind: "group";
  readonly open: Token;
  readonly items: readonly Item[];
  readonly close: Token;
}

export type Item = Token | Group;

const CLOSERS = new Map([
  ["(", ")"],
  ["[", "]"],
  ["case", "end"],
]);

/** The tokens of `expression`, grouped; `undefined` where it is not balanced. */
export function parse(expression: SQL): Item[] | undefined {
  const tokens = tokenize(expression);
  if (!tokens) return undefined;
  const outer: { open: Token; items: Item[] }[] = [];
  let items: Item[] = [];
  for (const token of tokens) {
    const parent = outer.at(-1);
    if (CLOSERS.has(textOf(token))) {
      outer.push({ open: token, items });
      items = [];
    } else if (parent && textOf(token) === CLOSERS.get(textOf(parent.open))) {
      outer.pop();
      parent.items.push({ kind: "group", open: parent.open, items, close: token });
      items = parent.items;
    } else items.push(token);
  }
  return outer.length === 0 ? items : undefined;
}

/** The keyword or symbol that `item` is, or that opens it; otherwise "". */
export function textOf(item: Item | undefined): string {
  if (item?.kind === "group") return textOf(item.open);
  return item?.kind === "word" || item?.kind === "symbol" ? item.text : "";
}

/** The items as a template again, with some of them replaced. */
export function print(items: readonly Item[], replace?: Map<Item, unknown>): SQL {
  const chunks = items.map(
    (item) =>
      replace?.get(item) ??
      (item.kind === "group" ? print([item.open, ...item.items, item.close], replace) : item.chunk),
  );
  return sql.join(chunks as SQLChunk[]);
}

/** The runs of items between those for which `isSeparator` holds. */
export function split(
  items: readonly Item[],
  isSeparator: (item: Item, before: Item | undefined) => boolean,
): { separator: string; items: Item[] }[] {
  const runs = [{ separator: "", items: [] as Item[] }];
  items.forEach((item, index) => {
    if (isSeparator(item, items[index - 1])) runs.push({ separator: textOf(item), items: [] });
    else runs.at(-1)?.items.push(item);
  });
  return runs;
}

/** What is inside `item`: a group's items, or those of the SQL behind a subquery or an alias. */
export function inside(item: Item): readonly Item[] {
  if (item.kind === "group") return item.items;
  return (item.kind === "other" && item.behind && parse(item.behind)) || [];
}

/** The names in `a`, `a.b` or `a.b.c`. */
export function namePath(items: readonly Item[]): string[] | undefined {
  const path = split(items, (item) => textOf(item) === ".").map(({ items: [name, more] }) =>
    !more && (name?.kind === "word" || name?.kind === "name") ? name.text : undefined,
  );
  return path.every((name) => name !== undefined) ? path : undefined;
}
