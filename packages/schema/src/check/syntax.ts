import type { A_Const, ColumnRef, Node, RangeVar } from "libpg-query";

/** The parts of a dotted name, without a leading `pg_catalog`. */
export function nameParts(nodes: readonly Node[] = []): string[] {
  const parts = nodes.map((node) => ("String" in node ? (node.String.sval ?? "") : "*"));
  return parts.length > 1 && parts[0] === "pg_catalog" ? parts.slice(1) : parts;
}

/** The name of an object in a `drop`, a `rename` or a `set schema`. */
export function objectName(node: Node | undefined): string[] {
  if (!node) return [];
  if ("List" in node) return nameParts(node.List.items);
  if ("ObjectWithArgs" in node) return nameParts(node.ObjectWithArgs.objname);
  return nameParts("TypeName" in node ? node.TypeName.names : [node]);
}

/** The text of a number or a string literal. The parser leaves a zero or an empty value out. */
export function literal(node: Node | undefined): string | undefined {
  const { ival, fval, sval }: A_Const = node && "A_Const" in node ? node.A_Const : {};
  if (ival) return `${ival.ival ?? 0}`;
  return sval ? (sval.sval ?? "") : fval?.fval?.replaceAll("_", "");
}

/** Whether an expression is NULL or zero, which every type holds. */
export function isNullOrZero(node: Node | undefined): boolean {
  if (node && "TypeCast" in node) return isNullOrZero(node.TypeCast.arg);
  if (node && "A_Const" in node && node.A_Const.isnull) return true;
  return /^0+(\.0*)?$/.test(literal(node) ?? "");
}

/** The column that an expression is, if it is nothing more. */
export function columnName(node: Node | undefined): string | undefined {
  return node && "ColumnRef" in node ? nameParts(node.ColumnRef.fields).at(-1) : undefined;
}

/** A reference to a column. */
export function columnNode(sval: string): Node {
  return { ColumnRef: { fields: [{ String: { sval } }] } };
}

/** The columns that an expression reads. */
export function columnsIn(expression: Node | undefined): string[] {
  const references = [...descendants<ColumnRef>(expression, "ColumnRef")];
  return [...new Set(references.map(({ fields }) => nameParts(fields).at(-1) ?? ""))];
}

/** Every node of one kind in a tree, outermost first. */
export function* descendants<T>(tree: unknown, kind: string): Generator<T> {
  if (typeof tree !== "object" || tree === null) return;
  for (const [key, child] of Object.entries(tree)) {
    if (key === kind) yield child as T;
    yield* descendants(child, kind);
  }
}

/** Whether two expressions are written alike. */
export function sameSyntax(a: unknown, b: unknown): boolean {
  const print = (tree: unknown): string =>
    JSON.stringify(tree, (key, value) => (key === "location" ? undefined : value));
  return print(a) === print(b);
}

/** The parts of a table's name. */
export function relationName({
  schemaname,
  relname = "",
  relpersistence,
}: RangeVar = {}): string[] {
  const schema = relpersistence === "t" ? "pg_temp" : schemaname;
  return schema === undefined ? [relname] : [schema, relname];
}
