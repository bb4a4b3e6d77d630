// A parameter has one type for the whole statement, so `set weight = weight + $1, amount = amount + $1`
// takes the amount through a float. This looks at the parts of a statement that are not evaluated.
import type { Catalog } from "../catalog/catalog.ts";
import { roleOf } from "../catalog/functions.ts";
import { kindOf, typeNamed } from "../catalog/types.ts";
import {
  builtIn,
  type Command,
  descendants,
  type Expression,
  type Place,
} from "../syntax/nodes.ts";

type Node = ReturnType<typeof descendants> extends Generator<infer T> ? T : never;

/** The uses of each repeated parameter at which Postgres may take it for a float, or for money. */
export function floatUses(command: Command, catalog: Catalog): Map<number, Expression[]> {
  const nodes = [...descendants(command)];
  const counts = new Map<number, number>();
  for (const node of nodes) {
    if (node.kind === "parameter") counts.set(node.index, (counts.get(node.index) ?? 0) + 1);
  }
  const repeated = (node: Expression | undefined): boolean =>
    node?.kind === "parameter" && counts.get(node.index) !== 1;
  const inexact = (kind: string): boolean => kind === "float" || kind === "money";

  // By name alone, whatever the table: a false alarm costs only a second parameter.
  let floatColumns: Set<string> | undefined;
  const isFloatColumn = (name: string | undefined): boolean => {
    floatColumns ??= new Set(
      nodes
        .flatMap((node) => (node.kind === "table" && catalog.table(node.name)?.columns) || [])
        .filter((column) => inexact(kindOf(column)))
        .map((column) => column.name),
    );
    return floatColumns.has(name ?? "");
  };

  const isFloat = (root: Expression): boolean => {
    const pending = [root];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (node.kind === "column" && isFloatColumn(node.path.at(-1))) return true;
      if (node.kind === "cast") {
        if (inexact(kindOf(typeNamed(node.type, catalog)))) return true;
      } else if (node.kind === "call" && makesFloat(node, catalog)) return true;
      else if (node.kind === "subquery" && node.query.kind === "select") {
        pending.push(...node.query.outputs.map((output) => output.value));
      } else if (node.kind !== "test" || node === root)
        for (const part of operands(node)) pending.push(part);
    }
    return false;
  };

  const uses = new Map<number, Expression[]>();
  const note = (node: Expression | undefined): void => {
    if (node?.kind === "parameter" && repeated(node))
      uses.set(node.index, [...(uses.get(node.index) ?? []), node]);
  };
  for (const node of nodes) {
    const found = operands(node).filter(repeated);
    if (found.length > 0 && isFloat(node as Expression)) found.forEach(note);
    for (const [place, value] of assigned(node))
      if (repeated(value) && isFloatColumn(place?.column)) note(value);
  }
  return uses;
}

/** Given a parameter of no type, `abs` and its like take it for a float. */
function makesFloat(node: Expression & { kind: "call" }, catalog: Catalog): boolean {
  const role = roleOf(builtIn(node.name));
  if (role === undefined) {
    return (
      catalog.returnTypes(node.name, node.args.length)?.some((type) => kindOf(type) === "float") ??
      false
    );
  }
  if (/^(?:float|measure|random)$/.test(role)) return true;
  const bare = node.args.every(
    (argument) => argument.kind === "parameter" || argument.kind === "number",
  );
  const single = node.args.length === 1 && /^(?:abs|sign|round|cut)$/.test(role);
  return bare && (single || role === "approximate");
}

/** The expressions that must agree on a type here. */
function operands(node: Node): Expression[] {
  switch (node.kind) {
    case "cast":
      return [node.operand];
    case "operator":
      return node.left ? [node.left, node.right] : [node.right];
    case "test":
      return node.conditions.flatMap((part) => (part.kind === "row" ? part.items : [part]));
    case "case":
      return [...node.results];
    case "array":
      return [...node.items];
    case "call":
      return [...node.args];
    default:
      return [];
  }
}

/** The values that go straight into a listed column. */
function assigned(node: Node): [Place | undefined, Expression | undefined][] {
  if (node.kind === "update" && "set" in node)
    return node.set.map(({ places, value }) => [places[0], value]);
  if (node.kind !== "insert" || !node.rows) return [];
  const { rows, places = [] } = node;
  const lists =
    rows.kind === "values"
      ? rows.rows
      : rows.kind === "select"
        ? [rows.outputs.map(({ value }) => value)]
        : [];
  return lists.flatMap((row) =>
    places.map((place, index): [Place, Expression | undefined] => [place, row[index]]),
  );
}
