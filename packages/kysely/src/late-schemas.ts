// A plugin that comes after FixedPlugin, such as WithSchemaPlugin, may put a schema on a name that
// was checked as another schema's table. Kysely shows FixedPlugin nothing of that. But a transformer
// goes through a list by calling its `map`, so a list of our own can try what it does to each name.
// names.test.ts fails if that changes.
import { FixedError } from "@pgfixed/core";
import { attempt } from "@pgfixed/core/internal";
import type { RawNode, SelectQueryNode } from "kysely";
import type { ColumnMap } from "./column-map.ts";
import { childrenOf, type Node, pathOf } from "./tree/nodes.ts";

/** The tables in `node` that have no schema, and for which the map has several. */
export function openTables(node: Node, map: ColumnMap): Node[] {
  if (node.kind !== "TableNode") return childrenOf(node).flatMap((child) => openTables(child, map));
  const [name = "", afterSchema] = pathOf(node);
  return afterSchema === undefined && map.dependsOnSchema(name) ? [node] : [];
}

/**
 * A node that compiles to nothing, until a later plugin makes one of `tables` another table of the
 * map. It then becomes what `onMove` gives.
 */
export function schemaWatch(
  tables: readonly Node[],
  map: ColumnMap,
  onMove: (error: FixedError) => Node,
): RawNode {
  const find = (table: Node): unknown => attempt(() => map.find(pathOf(table))).value;
  const checkedAs = tables.map(find);

  const watching = (froms: readonly Node[]): Node[] => {
    const map = (transform: (node: Node) => Node): Node[] => {
      const probe = { kind: "SelectQueryNode", from: { kind: "FromNode", froms } } as Node;
      const now = (transform(probe) as SelectQueryNode).from?.froms ?? froms;
      const moved = now.find((table, index) => find(table) && find(table) !== checkedAs[index]);
      return moved ? [onMove(movedTable(pathOf(moved).join(".")))] : watching(now);
    };
    return Object.defineProperty([], "map", { value: map });
  };
  return { kind: "RawNode", sqlFragments: [""], parameters: watching(tables) };
}

function movedTable(name: string): FixedError {
  return new FixedError(
    "INVALID_ARGUMENT",
    `A plugin after FixedPlugin sends this query to ${name}, which is not the table that was ` +
      "checked. Put that plugin before FixedPlugin, or use db.withSchema or fixedDialect.",
  );
}
