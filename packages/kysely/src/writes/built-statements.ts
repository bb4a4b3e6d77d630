import { encodeWrite } from "@pgfixed/sql/internal";
import type {
  ColumnUpdateNode,
  InsertQueryNode,
  PrimitiveValueListNode,
  ValueListNode,
} from "kysely";
import { columnOf, type Table } from "../column-map.ts";
import type { Scope } from "../inference/scope.ts";
import { tokensOf } from "../tree/lexer.ts";
import { known, type Node } from "../tree/nodes.ts";
import { pathOf, toNode } from "../tree/tokens.ts";
import { type Columns, checkAssignment, checkValue } from "./assignment.ts";
import { checkSelect } from "./insert-source.ts";
import { checkUnnamed } from "./unnamed-columns.ts";

/** The rows or the query of an insert into `table`, checked. */
export function checkInsert(
  insert: InsertQueryNode,
  values: Node,
  table: Table,
  scope: Scope,
): Node {
  const source = known(values);
  if (!insert.columns) {
    const allowed = scope.lenient && source.kind === "SelectQueryNode";
    if (!allowed) checkUnnamed(tokensOf(values), table, scope);
    return values;
  }
  const columns = insert.columns.map(({ column }) => columnOf(table, column.name));
  if (!columns.some(Boolean)) return values;
  if (source.kind !== "ValuesNode") return checkSelect(source, columns, scope);
  return { ...source, values: source.values.map((row) => checkRow(row, columns, scope)) } as Node;
}

/** An insert of bound values and nothing else, checked with no walk of its tree; else `undefined`. */
export function checkPlainInsert(insert: InsertQueryNode, scope: Scope): Node | undefined {
  const { into, values, with: ctes, returning, onConflict, endModifiers } = insert;
  const plain =
    into?.kind === "TableNode" && values && !(ctes || returning || onConflict || endModifiers);
  if (!plain || !isPlainRows(values)) return undefined;
  const table = scope.map?.find(pathOf(into));
  return table && ({ ...insert, values: checkInsert(insert, values, table, scope) } as Node);
}

/** Whether `node` is rows that hold only bound values. */
export function isPlainRows(node: Node): boolean {
  const self = known(node);
  return (
    self.kind === "ValuesNode" && self.values.every((row) => row.kind === "PrimitiveValueListNode")
  );
}

/** One `column = value` of an update, an upsert or a merge into `table`, checked. */
export function checkUpdate(
  update: ColumnUpdateNode,
  table: Table,
  scope: Scope,
): ColumnUpdateNode {
  const name = pathOf(update.column).at(-1);
  const value =
    name === undefined
      ? toNode(checkAssignment(tokensOf(update.column), tokensOf(update.value), table, scope))
      : checkValue(update.value, columnOf(table, name), scope);
  return value === update.value ? update : { ...update, value };
}

function checkRow(
  row: ValueListNode | PrimitiveValueListNode,
  columns: Columns,
  scope: Scope,
): Node {
  if (row.kind === "ValueListNode") {
    const values = row.values.map((value, index) => checkValue(value, columns[index], scope));
    return { kind: row.kind, values } as Node;
  }
  // Kysely freezes its lists, which makes `slice` and `map` on them slow.
  const values = columns.map((column, index) =>
    column ? encodeWrite(row.values[index], column) : row.values[index],
  );
  return { kind: row.kind, values } as Node;
}
