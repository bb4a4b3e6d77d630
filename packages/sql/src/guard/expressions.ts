import type { A_Const, A_Expr, A_Indirection, Node, SubLink } from "libpg-query";
import { cast } from "./casts.ts";
import { approximation, call, floatIf, MARKER, quotient, remainder } from "./functions.ts";
import { as, builtIn, names, qualifiedName, stringConstant } from "./parser.ts";
import { outputOf } from "./queries.ts";
import { columnAt, resolve, type Scope } from "./scope.ts";
import { choice, combine, INTEGER, input, NULL, ofType, UNKNOWN, type Value } from "./value.ts";

/** What is known of an expression. Whatever is not understood here is unknown, and proves nothing. */
export function evaluate(node: Node | undefined, scope: Scope): Value {
  const inner = (part: Node | undefined): Value => evaluate(part, scope);
  const anyOf = (parts: readonly Node[] = []): Value => choice(parts.map(inner));

  // A `case` with no `else` gives NULL. A default is the schema's, not the statement's.
  if (!node || "SetToDefault" in node) return NULL;
  if ("ParamRef" in node) return scope.parameter((node.ParamRef.number ?? 0) - 1);
  if ("A_Const" in node) return literal(node.A_Const);
  if ("ColumnRef" in node) return resolve(names(node.ColumnRef.fields), scope);
  if ("TypeCast" in node)
    return cast(inner(node.TypeCast.arg), node.TypeCast.typeName, scope.catalog);
  if ("A_Expr" in node) return operation(node.A_Expr, inner);
  if ("FuncCall" in node) return call(node.FuncCall, inner, scope.catalog);
  if ("CoalesceExpr" in node) return anyOf(node.CoalesceExpr.args);
  if ("MinMaxExpr" in node) return anyOf(node.MinMaxExpr.args);
  if ("A_ArrayExpr" in node) return { ...anyOf(node.A_ArrayExpr.elements), array: true };
  if ("RowExpr" in node) return { ...NULL, rows: [(node.RowExpr.args ?? []).map(inner)] };
  if ("A_Indirection" in node) return subscript(node.A_Indirection, scope);
  if ("SubLink" in node) return subquery(node.SubLink, scope);
  if ("BoolExpr" in node || "NullTest" in node || "BooleanTest" in node) return INTEGER;
  if (as("SQLValueFunction", node)?.op === "SVFOP_CURRENT_DATE") return ofType({ kind: "date" });
  if ("CaseExpr" in node) {
    const { args = [], defresult } = node.CaseExpr;
    return choice([...args.map((when) => as("CaseWhen", when)?.result), defresult].map(inner));
  }
  return UNKNOWN;
}

function literal(node: A_Const): Value {
  const { ival, fval, sval, isnull, boolval } = node;
  if (ival) return { formula: { kind: "value", value: ival.ival ?? 0 }, kind: "integer" };
  if (fval) {
    const digits = (fval.fval ?? "").replaceAll("_", "");
    const [, sign, prefixed] = /^(-?)(0[box].*)/i.exec(digits) ?? [];
    const value = prefixed ? `${sign}${BigInt(prefixed)}` : digits;
    // An integer too large for int4 is a bigint while it can be.
    const integer =
      /^-?\d{1,19}$/.test(value) && BigInt.asIntN(64, BigInt(value)) === BigInt(value);
    return { formula: { kind: "value", value }, kind: integer ? "integer" : "numeric" };
  }
  if (boolval) return INTEGER;
  if (isnull) return NULL;
  // The helpers fail a statement by casting such a marker, so it is never stored.
  if (sval?.sval?.startsWith(MARKER)) return { ...NULL, markers: [node] };
  return sval ? input({ kind: "value", value: sval.sval ?? "" }, "untyped") : UNKNOWN;
}

function operation({ kind, name, lexpr, rexpr }: A_Expr, inner: (node?: Node) => Value): Value {
  if (kind === "AEXPR_NULLIF") {
    const [value, other] = [inner(lexpr), inner(rexpr)];
    const unless = stringConstant(rexpr);
    if (unless !== undefined && value.inputs?.[0] === value.formula) {
      const formula = { ...value.formula, unless };
      return { ...value, formula, inputs: [formula] };
    }
    return other.kind === "float" ? choice([value, other]) : value;
  }
  // The other kinds are tests, such as `in` and `between`.
  if (kind !== "AEXPR_OP") return INTEGER;
  const operands = (): Value[] => (lexpr ? [inner(lexpr), inner(rexpr)] : [inner(rexpr)]);
  switch (builtIn(qualifiedName(name))) {
    case "+":
      return combine("sum", lexpr ? operands() : [floatIf(inner(rexpr), "untyped")]);
    case "-": {
      const terms = operands();
      // The days between two dates.
      return terms.every((term) => term.kind === "date") ? INTEGER : combine("sum", terms);
    }
    case "*":
      return combine("product", operands());
    case "/":
      return quotient(operands());
    case "%":
      return remainder(operands());
    case "^":
      return approximation(operands());
    case "||": {
      const joined = choice(operands());
      return joined.array && joined.kind !== "text" ? joined : { ...UNKNOWN, kind: "text" };
    }
    case "->>":
    case "#>>":
      return { ...UNKNOWN, kind: "text" };
    case "=":
    case "<>":
    case "<":
    case "<=":
    case ">":
    case ">=":
      return INTEGER;
    default:
      return UNKNOWN;
  }
}

function subscript({ arg, indirection = [] }: A_Indirection, scope: Scope): Value {
  const whole = evaluate(arg, scope);
  const sliced = indirection.some((step) => as("A_Indices", step)?.is_slice);
  let value = whole;
  for (const name of names(indirection)) {
    const columns = name && value.fields ? scope.catalog.table(value.fields)?.columns : undefined;
    const field = columns?.find((column) => column.name === name);
    if (field) value = ofType(field);
    else if (name || !whole.array) return { ...UNKNOWN, loss: whole.loss };
    else value = { ...value, array: sliced };
  }
  return value;
}

function subquery({ subLinkType, subselect }: SubLink, scope: Scope): Value {
  if (subLinkType !== "EXPR_SUBLINK" && subLinkType !== "ARRAY_SUBLINK") return INTEGER;
  const value = columnAt(outputOf(subselect, scope), 0);
  return subLinkType === "ARRAY_SUBLINK" ? { ...value, array: true } : value;
}
