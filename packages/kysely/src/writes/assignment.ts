import { attempt } from "@pgfixed/core/internal";
import {
  encodeWrite,
  type NumericColumn,
  naming,
  provesFit,
  uncheckedWrite,
} from "@pgfixed/sql/internal";
import { columnOf, type Table } from "../column-map.ts";
import { exactNode, withoutRounding } from "../expressions/exact-nodes.ts";
import { inDecimals } from "../expressions/float-arithmetic.ts";
import { EXACT_WAYS } from "../expressions/operands.ts";
import { shapeOfTokens } from "../inference/arithmetic.ts";
import { shapeOf } from "../inference/expressions.ts";
import type { Scope } from "../inference/scope.ts";
import type { Shape } from "../inference/shape.ts";
import { tokensOf } from "../tree/lexer.ts";
import { known, type Node } from "../tree/nodes.ts";
import {
  inParens,
  is,
  mapParts,
  onlyNode,
  parenthesized,
  pathAt,
  split,
  type Tokens,
  toNode,
  toToken,
} from "../tree/tokens.ts";

/** The columns that a list of values goes to; `undefined` for one that is not mapped. */
export type Columns = readonly (NumericColumn | undefined)[];

/** `value` as it is where it is sure to fit `column`, or else with a check in the server. */
export function checkValue(given: Node, column: NumericColumn | undefined, scope: Scope): Node {
  const node = known(given);
  if (!column || node.kind === "DefaultInsertValueNode") return given;
  if (node.kind === "ValueNode") return { ...node, value: encodeWrite(node.value, column) } as Node;
  const { value, error } = attempt(() => inDecimals(given, scope));
  if (!value) throw naming(column.name, error);
  const shape = shapeOf(value, scope);
  if (fits(shape, column, scope)) return value;

  const tokens = tokensOf(value);
  if (tokens.length === 1 && is(tokens[0], "default")) return value;
  const exactly = withoutRounding(tokens, column.type, column.name, scope);
  const result = exactly === tokens ? shape : shapeOfTokens(exactly, scope);
  if (result.rounded) throw uncheckedWrite(column, result.rounded, EXACT_WAYS);
  if (fits(result, column, scope)) return toNode(exactly);
  return exactNode(
    toNode(exactly),
    column.type,
    { column: column.name, array: result.array },
    scope,
  );
}

/** Whether a value of this shape needs no check in the server. Throws if it is sure not to fit. */
export function fits({ formula, rounded }: Shape, column: NumericColumn, scope: Scope): boolean {
  if (formula.kind !== "value") return scope.lenient || (!rounded && provesFit(formula, column));
  encodeWrite(formula.value, column);
  return true;
}

/** The values of a list such as `1, 2.50`, each checked against its column. */
export function checkList(values: Tokens, columns: Columns, scope: Scope): Tokens {
  return mapParts(values, [","], (value, index) => checkTokens(value, columns[index], scope));
}

export function checkTokens(
  value: Tokens,
  column: NumericColumn | undefined,
  scope: Scope,
): Tokens {
  if (!column) return value;
  const node = toNode(value);
  const checked = checkValue(node, column, scope);
  return checked === node ? value : [toToken(checked)];
}

/** The right side of `amount = …`, `list[1] = …` or `(amount, rate) = …`, checked. */
export function checkAssignment(left: Tokens, right: Tokens, table: Table, scope: Scope): Tokens {
  const names = inParens(left[0]);
  if (!names) return checkTokens(right, columnsIn(left, table)[0], scope);
  const columns = columnsIn(names, table);
  const column = columns.find(Boolean);
  if (!column) return right;
  const values = right.length === (is(right[0], "row") ? 2 : 1) && inParens(right.at(-1));
  if (values && isList(values, columns.length)) {
    return [...right.slice(0, -1), parenthesized(checkList(values, columns, scope))];
  }
  if (scope.lenient) return right;
  throw uncheckedWrite(column, "a row from a subquery", "Assign each column by itself.");
}

/** The columns of a list such as `id, amount`. */
export function columnsIn(names: Tokens, table: Table): Columns {
  return split(names, ",").map((name) => columnOf(table, pathAt(name).names.at(-1)));
}

function isList(values: Tokens, length: number): boolean {
  if (is(values[0], "select", "with", "values", "table")) return false;
  return split(values, ",").length === length && (length > 1 || !onlyNode(values));
}
