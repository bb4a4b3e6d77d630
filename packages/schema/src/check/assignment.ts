import { attempt } from "@pgfixed/core/internal";
import { type Formula, provesFit } from "@pgfixed/sql/internal";
import type { Node } from "libpg-query";
import type { ColumnType } from "../column-type.ts";
import { namedScale } from "./expression.ts";
import type { ModelTable } from "./schema-model.ts";
import { isNullOrZero, literal, nameParts } from "./syntax.ts";
import { boundOf } from "./value.ts";

const UNKNOWN: Formula = { kind: "unknown" };
const OPERATORS = new Map([
  ["+", "sum"],
  ["-", "sum"],
  ["*", "product"],
] as const);

/**
 * Whether an update that is too intricate to count could be rounded to fit `to`. `qualifier` is
 * the name by which the statement knows `table`.
 */
export function mayRound(
  expression: Node | undefined,
  to: ColumnType | undefined,
  table: ModelTable | undefined,
  qualifier: string | undefined,
): boolean {
  function formula(node: Node | undefined): Formula {
    const choice = (parts: (Node | undefined)[] = []): Formula => ({
      kind: "choice",
      parts: parts.map(formula),
    });
    const scale = namedScale(node);
    if (scale !== undefined) return { kind: "scaled", scale };
    if (!node || isNullOrZero(node) || "SetToDefault" in node)
      return { kind: "value", value: null };
    if ("A_Const" in node) return { kind: "value", value: literal(node) };
    // A cast gives no more decimals than it was given.
    if ("TypeCast" in node) return formula(node.TypeCast.arg);
    if ("CoalesceExpr" in node) return choice(node.CoalesceExpr.args);
    if ("MinMaxExpr" in node) return choice(node.MinMaxExpr.args);
    if ("CaseWhen" in node) return formula(node.CaseWhen.result);
    if ("CaseExpr" in node) return choice([...(node.CaseExpr.args ?? []), node.CaseExpr.defresult]);
    if ("FuncCall" in node && `${nameParts(node.FuncCall.funcname)}` === "abs")
      return choice(node.FuncCall.args);
    if ("A_Expr" in node) {
      const kind = OPERATORS.get(`${nameParts(node.A_Expr.name)}` as "+");
      return kind ? { kind, parts: [node.A_Expr.lexpr, node.A_Expr.rexpr].map(formula) } : UNKNOWN;
    }
    if (!("ColumnRef" in node)) return UNKNOWN;
    const [name = "", owner = qualifier] = nameParts(node.ColumnRef.fields).toReversed();
    const type = owner === qualifier ? table?.columns.get(name)?.type : undefined;
    const declared = type && boundOf(type).scale;
    return declared === undefined ? UNKNOWN : { kind: "scaled", scale: declared };
  }

  // Where the column is not declared, only a literal or a named rounding is taken on trust.
  if (!to) return !["value", "scaled"].includes(formula(expression).kind);
  if (to.strict || to.array) return false;
  return !attempt(() => provesFit(formula(expression), { name: "", type: boundOf(to) })).value;
}
