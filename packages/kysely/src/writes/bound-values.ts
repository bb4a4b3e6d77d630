// A value that the builder binds straight to a mapped column is checked where it stands, and sent as
// text at the column's scale. A statement that stores nothing else has no SQL for the engine to read.
import { encodeWrite, type NumericColumn } from "@pgfixed/sql/internal";
import type {
  ColumnUpdateNode,
  InsertQueryNode,
  PrimitiveValueListNode,
  ValueListNode,
} from "kysely";
import { columnOf, type Table } from "../column-map.ts";
import { isQuery, known, type Node, pathOf } from "../tree/nodes.ts";

type Columns = readonly (NumericColumn | undefined)[];

/** The rows of an insert into `table`, with each bound value checked. */
export function encodeRows(insert: InsertQueryNode, values: Node, table: Table): Node {
  const rows = known(values);
  const columns = insert.columns?.map(({ column }) => columnOf(table, column.name)) ?? [];
  if (rows.kind !== "ValuesNode" || !columns.some(Boolean)) return values;
  return { ...rows, values: rows.values.map((row) => encodeRow(row, columns)) } as Node;
}

/** One `column = value` of an update, an upsert or a merge into `table`, checked if it is bound. */
export function encodeUpdate(update: ColumnUpdateNode, table: Table): ColumnUpdateNode {
  const value = encodeValue(update.value, columnOf(table, pathOf(update.column).at(-1)));
  return value === update.value ? update : { ...update, value };
}

/** Whether `node` is rows that hold only bound values and defaults. */
export function isBoundRows(node: Node): boolean {
  const rows = known(node);
  return (
    rows.kind === "ValuesNode" &&
    rows.values.every((row) => row.kind !== "ValueListNode" || row.values.every(isBound))
  );
}

/** Whether a statement stores nothing, or only what `encodeRows` and `encodeUpdate` have checked. */
export function storesOnlyBound(node: Node): boolean {
  if (!isQuery(node)) return false;
  if (node.with && !node.with.expressions.every((cte) => storesOnlyBound(inner(cte.expression)))) {
    return false;
  }
  if (node.kind === "SelectQueryNode" || node.kind === "DeleteQueryNode") return true;
  if (node.kind === "MergeQueryNode" || node.endModifiers?.length) return false;
  if (node.kind === "UpdateQueryNode") return isTable(node.table) && areBound(node.updates);
  const { into, columns, values, onConflict } = node;
  const rows = !values || (columns !== undefined && isBoundRows(values));
  return isTable(into) && rows && areBound(onConflict?.updates);
}

function encodeRow(row: ValueListNode | PrimitiveValueListNode, columns: Columns): Node {
  if (row.kind === "ValueListNode") {
    const values = row.values.map((value, index) => encodeValue(value, columns[index]));
    return { kind: row.kind, values } as Node;
  }
  // Kysely freezes its lists, which makes `slice` and `map` on them slow.
  const values = columns.map((column, index) =>
    column ? encodeWrite(row.values[index], column) : row.values[index],
  );
  return { kind: row.kind, values } as Node;
}

function encodeValue(given: Node, column: NumericColumn | undefined): Node {
  const node = known(given);
  if (!column || node.kind !== "ValueNode") return given;
  return { ...node, value: encodeWrite(node.value, column) } as Node;
}

function areBound(updates: readonly ColumnUpdateNode[] = []): boolean {
  return updates.every(({ column, value }) => pathOf(column).length === 1 && isBound(value));
}

function isBound(given: Node): boolean {
  const node = known(given);
  return node.kind === "ValueNode" ? !node.immediate : node.kind === "DefaultInsertValueNode";
}

function isTable(node: Node | undefined): boolean {
  const self = node && known(node);
  return (self?.kind === "AliasNode" ? self.node : self)?.kind === "TableNode";
}

function inner(given: Node): Node {
  const node = known(given);
  return node.kind === "ParensNode" ? node.node : node;
}
