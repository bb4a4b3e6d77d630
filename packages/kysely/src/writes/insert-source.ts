import type { SelectionNode, SelectQueryNode } from "kysely";
import { roundingIn } from "../inference/arithmetic.ts";
import { isStar, rowOf, scopeOf, selectionsOf } from "../inference/queries.ts";
import type { Scope } from "../inference/scope.ts";
import { type Row, roundingOf, shapesOf, UNKNOWN } from "../inference/shape.ts";
import { tokensOf } from "../tree/lexer.ts";
import { identifier, known, mapChildren, type Node, raw, withCommas } from "../tree/nodes.ts";
import {
  inParens,
  is,
  mapParts,
  onlyNode,
  parenthesized,
  pathOf,
  split,
  type Tokens,
  toNode,
  toToken,
  unwrap,
} from "../tree/tokens.ts";
import { type Columns, checkList, checkTokens, checkValue } from "./assignment.ts";

/** The words that end a select list. */
const CLAUSES = [
  "from",
  "where",
  "group",
  "having",
  "window",
  "order",
  "limit",
  "offset",
  "fetch",
  "for",
];

/** The source of an `INSERT … SELECT`, with each value that goes to a mapped column checked. */
export function checkSelect(source: Node, columns: Columns, scope: Scope): Node {
  const node = known(source);
  if (node.kind !== "SelectQueryNode") return toNode(checkSource(tokensOf(source), columns, scope));
  const selections = selectionsOf(node);
  const distinct = node.frontModifiers?.some(({ modifier }) => modifier === "Distinct");
  if (distinct || node.setOperations || selections.some(({ selection }) => isStar(selection))) {
    return checkOutside(node, rowOf(node, scope), columns, scope);
  }
  const inner = scopeOf(node, scope);
  const check = (each: SelectionNode, index: number): SelectionNode =>
    mapChildren(each, (selection) => {
      const self = known(selection);
      const value = self.kind === "AliasNode" ? self.node : self;
      const checked = checkValue(value, columns[index], inner);
      if (checked === value) return selection;
      const alias =
        self.kind === "AliasNode" ? self.alias : identifier(pathOf(self).at(-1) ?? "value");
      return { kind: "AliasNode", node: checked, alias } as Node;
    });
  return { ...node, selections: selections.map(check) } as SelectQueryNode;
}

/** The same for SQL text: `values (…), (…)`, a select, or any other query. */
export function checkSource(source: Tokens, columns: Columns, scope: Scope): Tokens {
  const tokens = unwrap(source);
  const node = onlyNode(tokens);
  if (node?.kind === "SelectQueryNode") return [toToken(checkSelect(node, columns, scope))];

  const rows = tokens.slice(1);
  if (
    is(tokens[0], "values") &&
    split(rows, ",").every((row) => row.length === 1 && inParens(row[0]))
  ) {
    const check = (row: Tokens): Tokens => [
      parenthesized(checkList(inParens(row[0]) ?? [], columns, scope)),
    ];
    return [...tokens.slice(0, 1), ...mapParts(rows, [","], check)];
  }

  const end = tokens.findIndex(
    (token, at) => is(token, ...CLAUSES) && !is(tokens[at - 1], "distinct", ".", "as"),
  );
  const list = tokens.slice(1, end < 0 ? undefined : end);
  const after = tokens.slice(1 + list.length);
  const plain =
    is(tokens[0], "select") &&
    !is(tokens[1], "distinct", "all") &&
    !after.some((token) => is(token, "union", "intersect", "except")) &&
    !list.some((token) => is(token, "union", "intersect", "except")) &&
    !split(list, ",").some((item) => is(item.at(-1), "*")) &&
    split(list, ",").length === columns.length;
  if (!plain)
    return [toToken(checkOutside(toNode(tokens), rowOf(toNode(tokens), scope), columns, scope))];

  const inner = unread(
    after.filter((token) => token.items || token.node),
    scope,
  );
  const checked = mapParts(list, [","], (item, index) => {
    const value = withoutAlias(item);
    return [...checkTokens(value, columns[index], inner), ...item.slice(value.length)];
  });
  return [...tokens.slice(0, 1), ...checked, ...after];
}

/** A scope in which any name may come from `tokens`, of which only the rounding is known. */
export function unread(tokens: Tokens, scope: Scope): Scope {
  const rounded =
    roundingIn(tokens, scope) ?? scope.sources.find(({ name }) => !name)?.row.rest?.rounded;
  const row = { fields: [], rest: { ...UNKNOWN, rounded } };
  return { ...scope, outer: undefined, sources: [{ name: "", row }] };
}

// A check in place is better where it can be had: a subquery makes text of untyped parameters.
function checkOutside(source: Node, row: Row, columns: Columns, scope: Scope): Node {
  const unplaced = { ...UNKNOWN, ...roundingOf(shapesOf(row)) };
  const fields = columns.map((_, index) => {
    const shape = (!row.rest && row.fields[index]?.shape) || unplaced;
    return { name: `c${index}`, shape };
  });
  const inner = { ...scope, sources: [{ name: "source", row: { fields } }] };
  const names = fields.map(({ name }) => raw(name));
  const values = names.map((name, index) => checkValue(name, columns[index], inner));
  if (values.every((value, index) => value === names[index])) return source;
  return raw(
    "select ",
    withCommas(values),
    " from (",
    source,
    ") as source (",
    withCommas(names),
    ")",
  );
}

function withoutAlias(item: Tokens): Tokens {
  if (is(item.at(-2), "as")) return item.slice(0, -2);
  const [before, last] = [item.at(-2), item.at(-1)];
  const bare =
    (last?.kind === "word" || last?.kind === "name") && before && before.kind !== "symbol";
  return bare && !is(before, "over", "double") ? item.slice(0, -1) : item;
}
