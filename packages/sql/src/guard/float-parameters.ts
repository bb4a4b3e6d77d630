import type { Node } from "libpg-query";
import { kindOf } from "./casts.ts";
import type { Catalog } from "./catalog.ts";
import { declaredResult } from "./functions.ts";
import { as, builtIn, items, names, qualifiedName } from "./parser.ts";

/**
 * The indexes of the parameters that Postgres may take as floats. A parameter has one type for the
 * whole statement, so `set weight = weight + $1, amount = amount + $1` sends `amount` through one.
 */
export function floatParameters(statement: Node | undefined, catalog: Catalog): Set<number> {
  const nodes = descendants(statement);
  const uses = new Map<number, number>();
  for (const node of nodes) {
    const number = as("ParamRef", node)?.number;
    if (number) uses.set(number, (uses.get(number) ?? 0) + 1);
  }
  const repeated = (node: Node | undefined): number[] => {
    const number = as("ParamRef", node)?.number ?? 0;
    return (uses.get(number) ?? 0) > 1 ? [number - 1] : [];
  };

  let floatColumns: Set<string> | undefined;
  const isFloat = (node: Node | undefined): boolean => {
    if (!node) return false;
    if ("TypeCast" in node) {
      return kindOf(builtIn(qualifiedName(node.TypeCast.typeName?.names))) === "float";
    }
    if ("FuncCall" in node) {
      // Given a parameter of no type, `abs` and its like take it for a float.
      const { args } = node.FuncCall;
      const mayBe = !args || args.some((arg) => "ParamRef" in arg || isFloat(arg));
      return mayBe && declaredResult(node.FuncCall, catalog).kind === "float";
    }
    if (!("ColumnRef" in node)) return operands(node).some(isFloat);
    floatColumns ??= floatColumnNames(nodes, catalog);
    return floatColumns.has(names(node.ColumnRef.fields).at(-1) ?? "");
  };

  return new Set(
    nodes.flatMap((node) => {
      const indexes = operands(node).flatMap(repeated);
      return indexes.length > 0 && isFloat(node) ? indexes : [];
    }),
  );
}

/** The expressions that must agree on a type here. */
function operands(node: Node): (Node | undefined)[] {
  if ("TypeCast" in node) return [node.TypeCast.arg];
  if ("A_Expr" in node) return [node.A_Expr.lexpr, node.A_Expr.rexpr, ...items(node.A_Expr.rexpr)];
  if ("CaseExpr" in node) {
    const { args = [], defresult } = node.CaseExpr;
    return [...args.map((when) => as("CaseWhen", when)?.result), defresult];
  }
  return (as("CoalesceExpr", node) ?? as("MinMaxExpr", node) ?? as("FuncCall", node))?.args ?? [];
}

// By name alone, whatever the table: a false alarm costs only a second parameter.
function floatColumnNames(nodes: readonly object[], catalog: Catalog): Set<string> {
  const columns = nodes.flatMap((node) => {
    const { schemaname: schema, relname: name } = node as Record<string, string | undefined>;
    return (name && catalog.table({ schema, name })?.columns) || [];
  });
  return new Set(columns.filter(({ kind }) => kind === "float").map(({ name }) => name));
}

function descendants(tree: unknown, found: Node[] = []): Node[] {
  if (typeof tree !== "object" || tree === null) return found;
  found.push(tree as Node);
  for (const child of Object.values(tree)) descendants(child, found);
  return found;
}
