// Tells SQL that only passes a column on from SQL that computes with it. `sum(amount)` and
// `amount > 0` mean the same in any unit; `amount / 100` and `amount > 5000` do not.

import { loadParser } from "@pgfixed/guard/internal";

interface Node {
  readonly [field: string]: unknown;
}

/** The column that a value is in the unit of, as it is written; `undefined` for any other value. */
type Origin = string | undefined;

const SAME_UNIT = /^(sum|min|max|avg|abs|first_value|last_value)$/;
const COMPARISON = /^(=|<>|<|>|<=|>=)$/;
const NO_VALUE = ["NullTest", "SortBy", "BoolExpr"];

/**
 * Gives a test for whether a statement computes with `column`. Give it views before their readers:
 * it learns the names under which each passes the column on. In doubt it answers yes.
 */
export async function unitUseTest(column: string): Promise<(statement: string) => boolean> {
  const { parseSync } = await loadParser();
  const names = new Set([column]);
  let computes = false;

  function refuse(): undefined {
    computes = true;
  }

  function origin(value: unknown): Origin {
    if (typeof value !== "object" || value === null) return undefined;
    const origins = Object.entries(value).map(([key, child]) =>
      /^[A-Z]/.test(key) ? nodeOrigin(key, child as Node) : origin(child),
    );
    return origins.find(Boolean);
  }

  // Operands that all come from one column, or are zero or NULL, have a unit in common.
  function common(operands: readonly unknown[]): Origin {
    const origins = operands.filter((operand) => operand && !isZeroOrNull(operand)).map(origin);
    return origins.every((each) => each === origins[0]) ? origins[0] : refuse();
  }

  function nodeOrigin(type: string, node: Node): Origin {
    switch (type) {
      case "ColumnRef": {
        const path = words(node.fields);
        return names.has(path.at(-1) ?? "") ? path.join(".").replace(/^old\./, "new.") : undefined;
      }
      case "A_Expr":
        return operationOrigin(node);
      case "CoalesceExpr":
        return common(node.args as Node[]);
      case "CaseExpr": {
        const arms = (node.args as Node[]).map((arm) => arm.CaseWhen as Node);
        if (origin([node.arg, arms.map((arm) => arm.expr)])) refuse();
        return common([...arms.map((arm) => arm.result), node.defresult]);
      }
      case "JoinExpr":
        if (words(node.usingClause).some((name) => names.has(name))) refuse();
    }
    const inner = origin(node);
    if (!inner || NO_VALUE.includes(type)) return undefined;
    switch (type) {
      case "ResTarget":
        if (node.name) names.add(node.name as string);
        return inner;
      case "FuncCall": {
        const name = words(node.funcname).join(".");
        return name === "count" ? undefined : SAME_UNIT.test(name) ? inner : refuse();
      }
      case "TypeCast": {
        const { names: typeName, typmods } = node.typeName as Node;
        return words(typeName).at(-1) === "numeric" && !typmods ? inner : refuse();
      }
      case "SelectStmt":
        return node.larg || node.valuesLists ? refuse() : inner;
      case "SubLink":
        return node.testexpr || node.subLinkType === "EXISTS_SUBLINK" ? refuse() : inner;
      case "RangeSubselect":
      case "CommonTableExpr":
        return node.aliascolnames || (node.alias as Node)?.colnames ? refuse() : undefined;
      case "ViewStmt":
      case "CreateTableAsStmt":
        return undefined;
      default:
        return refuse();
    }
  }

  function operationOrigin({ name, lexpr, rexpr }: Node): Origin {
    const [operator = ""] = words(name);
    const operands = [lexpr, rexpr] as (Node | undefined)[];
    if (operator === "+" || operator === "-") return common(operands);
    if (COMPARISON.test(operator)) return void common(operands);
    const [left, right] = operands.map(origin);
    if (!left && !right) return undefined;
    // A price times a quantity. A constant factor may be a change of unit.
    const factor = uncast(left ? rexpr : lexpr);
    return operator === "*" && !(left && right) && factor?.ColumnRef ? (left ?? right) : refuse();
  }

  return (statement) => {
    const tree = parseSync(statement);
    computes = false;
    // A subquery's alias is used before the place that defines it.
    for (let known = 0; known < names.size; origin(tree)) known = names.size;
    return computes;
  };
}

function words(list: unknown): string[] {
  return ((list ?? []) as { String?: { sval: string } }[]).map((item) => item.String?.sval ?? "*");
}

function uncast(value: unknown): Node | undefined {
  const cast = (value as Node | undefined)?.TypeCast as Node | undefined;
  return cast ? uncast(cast.arg) : (value as Node | undefined);
}

function isZeroOrNull(value: unknown): boolean {
  const constant = uncast(value)?.A_Const as Record<string, Node | undefined> | undefined;
  if (!constant) return false;
  const digits = constant.ival?.ival ?? constant.fval?.fval ?? constant.sval?.sval ?? 0;
  return /^[0.]+$/.test(`${digits}`);
}
