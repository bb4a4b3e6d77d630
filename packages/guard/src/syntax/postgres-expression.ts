// libpg-query's tree of an expression, as the engine's.
import type { A_Const, A_Expr, FuncCall, Node, TypeName as PostgresType } from "libpg-query";
import {
  type Expression,
  type ExpressionBody,
  NOWHERE,
  operation,
  type Query,
  qualifiedName,
  type TypeName,
} from "./nodes.ts";
import { as, items, names } from "./postgres-tree.ts";

/** Translates a subquery. It is handed in, so that no two files import each other. */
export type QueryOfNode = (node: Node | undefined) => Query;

export function typeOfNode(type: PostgresType = {}): TypeName {
  const name = qualifiedName(names(type.names));
  const modifiers = (type.typmods ?? []).map((node) => {
    const body = constant(as("A_Const", node) ?? {});
    return "text" in body ? Number(body.text) : Number.NaN;
  });
  return { name, modifiers, array: type.arrayBounds !== undefined, ...NOWHERE };
}

export function expressionOfNode(node: Node | undefined, queryOf: QueryOfNode): Expression {
  const one = (part: Node | undefined): Expression => expressionOfNode(part, queryOf);
  const many = (parts: readonly (Node | undefined)[] = []): Expression[] =>
    parts.flatMap((part) => (part && "List" in part ? many(items(part)) : part ? [one(part)] : []));
  const test = (...parts: (Node | undefined)[]): ExpressionBody => ({
    kind: "test",
    conditions: many(parts),
  });
  const call = (
    name: string,
    args: readonly (Node | undefined)[] = [],
  ): ExpressionBody & { kind: "call" } => ({
    kind: "call",
    name: { schema: undefined, name },
    args: many(args),
    conditions: [],
  });

  function operator({ kind, name, lexpr, rexpr }: A_Expr): ExpressionBody {
    if (kind === "AEXPR_NULLIF") return call("nullif", [lexpr, rexpr]);
    if (kind !== "AEXPR_OP") return test(lexpr, rexpr);
    return operation(names(name), lexpr && one(lexpr), one(rexpr));
  }

  function functionCall(node: FuncCall): ExpressionBody {
    const { args = [], agg_order: order = [], agg_within_group: ordered, over } = node;
    const windowed = [...(over?.partitionClause ?? []), ...(over?.orderClause ?? [])];
    const firstNamed = args.findIndex((argument) => "NamedArgExpr" in argument);
    return {
      kind: "call",
      name: qualifiedName(names(node.funcname)),
      ...(firstNamed >= 0 && { firstNamed }),
      args: many(ordered ? [...args, ...order] : args),
      conditions: many([...(ordered ? [] : order), node.agg_filter, ...windowed]),
    };
  }

  function body(): ExpressionBody {
    if (!node) return { kind: "null" };
    if ("A_Const" in node) return constant(node.A_Const);
    if ("SetToDefault" in node) return { kind: "default" };
    if ("ParamRef" in node) return { kind: "parameter", index: (node.ParamRef.number ?? 0) - 1 };
    if ("A_Expr" in node) return operator(node.A_Expr);
    if ("FuncCall" in node) return functionCall(node.FuncCall);
    if ("SortBy" in node) return one(node.SortBy.node);
    if ("NamedArgExpr" in node) return one(node.NamedArgExpr.arg);
    if ("CollateClause" in node) return one(node.CollateClause.arg);
    if ("BoolExpr" in node) return test({ List: { items: node.BoolExpr.args ?? [] } });
    if ("NullTest" in node) return test(node.NullTest.arg);
    if ("BooleanTest" in node) return test(node.BooleanTest.arg);
    if ("CoalesceExpr" in node) return call("coalesce", node.CoalesceExpr.args);
    if ("A_ArrayExpr" in node) return { kind: "array", items: many(node.A_ArrayExpr.elements) };
    if ("RowExpr" in node) return { kind: "row", items: many(node.RowExpr.args) };
    if ("MinMaxExpr" in node) {
      return call(node.MinMaxExpr.op === "IS_LEAST" ? "least" : "greatest", node.MinMaxExpr.args);
    }
    if ("SQLValueFunction" in node) {
      return call((node.SQLValueFunction.op ?? "").replace(/^SVFOP_|_N$/g, "").toLowerCase());
    }
    if ("ColumnRef" in node) {
      const path = names(node.ColumnRef.fields);
      return path.at(-1) === ""
        ? { kind: "star", path: path.slice(0, -1) }
        : { kind: "column", path };
    }
    if ("TypeCast" in node) {
      return {
        kind: "cast",
        operand: one(node.TypeCast.arg),
        type: typeOfNode(node.TypeCast.typeName),
      };
    }
    if ("CaseExpr" in node) {
      const { arg, args = [], defresult } = node.CaseExpr;
      const whens = args.map((when) => as("CaseWhen", when) ?? {});
      const conditions = many([arg, ...whens.map((when) => when.expr)]);
      return {
        kind: "case",
        conditions,
        results: [...whens.map((w) => one(w.result)), one(defresult)],
      };
    }
    if ("SubLink" in node) {
      const { subLinkType: type, subselect, testexpr } = node.SubLink;
      const array = type === "ARRAY_SUBLINK";
      const subquery = { kind: "subquery", query: queryOf(subselect), array, ...NOWHERE } as const;
      if (array || type === "EXPR_SUBLINK") return subquery;
      return { kind: "test", conditions: [...many([testexpr]), subquery] };
    }
    if ("A_Indirection" in node) {
      const { arg, indirection = [] } = node.A_Indirection;
      return indirection.reduce((whole, step) => ({ ...part(whole, step), ...NOWHERE }), one(arg));
    }
    if ("JsonFuncExpr" in node && node.JsonFuncExpr.op === "JSON_VALUE_OP") {
      const { context_item, pathspec, on_empty, on_error, output } = node.JsonFuncExpr;
      const args = [context_item?.raw_expr, pathspec, on_empty?.expr, on_error?.expr];
      return { ...call("json_value", args), returning: output && typeOfNode(output.typeName) };
    }
    return { kind: "unknown" };
  }

  function part(operand: Expression, step: Node): ExpressionBody {
    if ("String" in step) return { kind: "field", operand, name: step.String.sval ?? "" };
    if (!("A_Indices" in step)) return { kind: "star", path: [], row: operand };
    const { is_slice: slice = false, lidx, uidx } = step.A_Indices;
    return { kind: "subscript", operand, slice, conditions: many([lidx, uidx]) };
  }

  return { ...body(), ...NOWHERE };
}

// The parser leaves out a zero and an empty string.
function constant({ ival, fval, sval, boolval, isnull }: A_Const): ExpressionBody {
  if (ival) return { kind: "number", text: `${ival.ival ?? 0}` };
  if (fval) return { kind: "number", text: fval.fval ?? "" };
  if (sval) return { kind: "string", text: sval.sval ?? "" };
  if (boolval) return { kind: "test", conditions: [] };
  return { kind: isnull ? "null" : "unknown" };
}
