// What a conversion could do to values that nobody has counted. The engine judges the expression.
// What is left here is whether the new type has room for the digits that the engine finds.
import type { Numeric } from "@pgfixed/core";
import { type Description, roleOf } from "@pgfixed/guard/internal";
import type { FuncCall, Node } from "libpg-query";
import type { ColumnType } from "../column-type.ts";
import type { Problem } from "../survey.ts";
import { boundFor, heldTo, judgeExpression, type Row } from "./engine.ts";
import type { SchemaModel } from "./schema-model.ts";
import { columnNode, columnsIn, descendants, nameParts } from "./syntax.ts";
import { boundOf, lengthOf, resolveType } from "./type-name.ts";

/** What could become of any value of the old type. */
export interface Forecast {
  readonly problems: readonly Problem[];
  /** The step of the expression that could round, and what to write instead. */
  readonly cause?: string | undefined;
  /** A step that goes wrong only past the 15th digit, which is no problem. */
  readonly warning?: string | undefined;
  /** Whether the expression names a rounding. */
  readonly named: boolean;
  /** A type that holds every result, if their decimals have a limit. */
  readonly bound: Numeric | undefined;
}

/** The forecast for storing `expression`, or else the column `name` of `row`, as type `to`. */
export function forecast(
  model: SchemaModel,
  row: Row,
  [name, label]: readonly [name: string, label: string],
  expression: Node | undefined,
  to: ColumnType,
  action: "type" | "update" | "insert",
): Forecast {
  const value = withoutCastTo(model, expression, to) ?? columnNode(name);
  // A strict type would stop the migration where another rounds, which fails the check as well.
  const into = { ...heldTo(name, label, to), strict: false };
  const found = judgeExpression(model, value, row, into);
  const named = [...descendants<FuncCall>(value, "FuncCall")].some(({ funcname }) =>
    /^(round|cut)$/.test(roleOf(nameParts(funcname).join(".")) ?? ""),
  );
  // A change of type leaves no copy of the old values. So even a remote risk fails it, unless a
  // rounding was asked for.
  const error = found.risks.find(({ remote }) => !remote || (action === "type" && !named))?.error;
  const [whole, scale] = digitsOf(to);
  const readsText = columnsIn(value).some((each) => {
    const column = row.get(each);
    const bound = column?.contents.bound;
    return column?.type?.kind === "text" && (!bound || (to.kind === "integer" && bound.scale));
  });
  // An integer type or money holds only some of the numbers with its full count of digits.
  const room = to.kind === "numeric" || found.kind === to.kind ? whole : whole - 1;

  const problems: Problem[] = [];
  if (error || cutsDigits(found, to)) problems.push("rounds");
  if (found.whole > room) problems.push("overflows");
  if (readsText && to.kind !== "text") problems.push("invalid");
  const digits = { whole: Math.min(found.whole, whole), scale: Math.min(found.scale, scale) };
  return {
    problems,
    cause: "ColumnRef" in value ? undefined : error?.message,
    warning: error ? undefined : found.risks.find(({ remote }) => remote)?.error.message,
    named,
    bound: to.kind === "float" || to.kind === "other" ? undefined : boundFor(digits),
  };
}

/** `using amount::bigint` only spells out the change to `bigint`. */
function withoutCastTo(
  model: SchemaModel,
  node: Node | undefined,
  to: ColumnType,
): Node | undefined {
  if (!node || !("TypeCast" in node)) return node;
  const { arg, typeName } = node.TypeCast;
  return resolveType(typeName, model.findDomain).sql === to.sql ? arg : node;
}

function digitsOf(type: ColumnType): [whole: number, scale: number] {
  const { precision = Infinity, scale } = boundOf(type);
  return [precision - (scale ?? 0), scale ?? Infinity];
}

/** Whether a float or a text of limited length is too short for such a value. */
function cutsDigits({ whole, scale, type }: Description, to: ColumnType): boolean {
  if (to.kind === "text")
    return Math.max(whole, 1) + Math.max(scale, 0) + "-.".length > (lengthOf(to) ?? Infinity);
  if (to.kind !== "float" || type.base === to.base) return false;
  return whole + scale > (to.base === "float4" ? 6 : 15) || Math.abs(scale) >= 30;
}
