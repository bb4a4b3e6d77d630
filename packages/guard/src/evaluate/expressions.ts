// The evaluator: what is known of each kind of expression.
import { typeNamed } from "../catalog/types.ts";
import type { Site } from "../rewrite/edit.ts";
import type { Expression, ExpressionOf } from "../syntax/nodes.ts";
import { approximation, arithmetic, type Operator, signed } from "./arithmetic.ts";
import { arrayOf, call, element, picked } from "./calls.ts";
import { cast } from "./casts.ts";
import { caseCheck, markerIn, testedSteps, testsForMoney, withMarker } from "./checks.ts";
import { choice } from "./choice.ts";
import { constantFormula, formula, literalOf } from "./formula.ts";
import { columnAt, resolve } from "./relations.ts";
import { field } from "./rows.ts";
import { type Scope, siteOf } from "./scope.ts";
import { together } from "./steps.ts";
import { holding } from "./texts.ts";
import { BOOLEAN, isNumber, NULL, refused, UNKNOWN, type Value } from "./value.ts";

/** What is known of an expression. Whatever is not understood here is unknown, and proves nothing. */
export function evaluate(node: Expression, scope: Scope): Value {
  // A sum of 2,000 terms is 2,000 deep on its left, so that side is walked in a loop.
  const chain: ExpressionOf<"operator">[] = [];
  let first = node;
  for (; first.kind === "operator" && first.left; first = first.left) chain.push(first);
  let value = placed(first, scope, (site) => single(first, site, scope));
  for (const link of chain.reverse()) {
    const left = value;
    value = placed(link, scope, (site) =>
      binary(link.name, left, scope.evaluate(link.right, scope), site, scope),
    );
  }
  return value;
}

function placed(node: Expression, scope: Scope, work: (site: Site | undefined) => Value): Value {
  const site = siteOf(node, scope, node);
  return { ...work(site), site };
}

function single(node: Expression, site: Site | undefined, scope: Scope): Value {
  const inner = (part: Expression): Value => scope.evaluate(part, scope);
  switch (node.kind) {
    // A default is the schema's, not the statement's.
    case "null":
    case "default":
      return NULL;
    case "number":
      return number(node.text);
    case "string":
      return { kind: "untyped", formula: constantFormula({ source: { text: node.text }, site }) };
    case "parameter":
      return scope.parameter(node, site);
    case "column":
      return resolve(node.path, scope);
    case "test":
      return BOOLEAN;
    case "cast":
      return cast(inner(node.operand), typeNamed(node.type, scope.catalog));
    case "operator":
      return /^[-+@]$/.test(node.name)
        ? signed(inner(node.right))
        : otherOperator(node.name, [inner(node.right)]);
    case "call":
      return call(node, scope);
    case "case":
      return caseCheck(node, scope) ?? caseOf(node, scope);
    case "array":
      return arrayOf(node.items.map(inner), scope);
    case "row":
      return { ...NULL, kind: "other", rows: [node.items.map(inner)] };
    case "subscript": {
      const whole = inner(node.operand);
      if (whole.array === false || whole.kind === "untyped") return holding("unknown", [whole]);
      // Each of `a[1][2]` is a subscript of the array itself.
      const array = node.operand.kind === "subscript" ? { ...whole, array: true } : whole;
      const value = picked(array);
      return node.slice ? { ...value, array: true } : element(value);
    }
    case "field":
      return field(inner(node.operand), node.name, scope);
    case "subquery": {
      const value = columnAt(scope.relation(node.query, scope), 0);
      if (node.array) return arrayOf([value], scope);
      return value.kind === "untyped" ? choice("each", [value, NULL], scope) : value;
    }
    default:
      return UNKNOWN;
  }
}

function number(written: string): Value {
  const digits = written.replaceAll("_", "");
  const [, sign, prefixed] = /^(-?)(0[box].+)/i.exec(digits) ?? [];
  const text =
    prefixed && /^0(?:b[01]+|o[0-7]+|x[\da-f]+)$/i.test(prefixed)
      ? `${sign}${BigInt(prefixed)}`
      : digits;
  const result = constantFormula({ source: { text } });
  // An integer too large for int4 is a bigint while it can be.
  const integer = /^-?\d{1,19}$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text);
  const value = literalOf(result);
  const whole = value && `${value.abs().units}`.length - value.scale;
  return {
    kind: integer ? "integer" : "numeric",
    formula: result,
    array: false,
    whole,
    padding: value?.scale,
  };
}

function binary(
  name: string,
  left: Value,
  right: Value,
  site: Site | undefined,
  scope: Scope,
): Value {
  if (/^[-+*/%]$/.test(name)) return arithmetic(name as Operator, left, right, scope, site);
  if (name === "^") return approximation("^", [left, right]);
  const parts = [left, right];
  if (name === "||") {
    // A declaration may not say whether a NUMERIC column is an array.
    const array = parts.some((part) => part.array || (isNumber(part) && part.array === undefined));
    const text = parts.some((part) => part.kind === "text" && !part.array);
    return array && !text ? arrayOf(parts, scope) : holding(text ? "text" : "unknown", parts);
  }
  if (name === "->>" || name === "#>>") return holding("text", [left]);
  return name === "->" || name === "#>" ? holding("other", [left]) : otherOperator(name, parts);
}

function otherOperator(name: string, operands: readonly Value[]): Value {
  const value = {
    ...UNKNOWN,
    steps: together(operands.filter(isNumber).map((part) => part.steps)),
  };
  if (name !== "|/" && name !== "||/") return value;
  return refused(value, `takes a root with ${name}, which works on floats. Use sqrt() or power().`);
}

function caseOf(node: ExpressionOf<"case">, scope: Scope): Value {
  const results = testsForMoney(node) ? node.results.slice(1) : node.results;
  // A marker fails the statement, so it is never the value.
  const given = results.filter((result) => markerIn(result) === undefined);
  const value = choice(
    "either",
    [...given.map((result) => scope.evaluate(result, scope)), NULL],
    scope,
  );
  const steps = together([value.steps, testedSteps(node, scope)]);
  if (given.length === results.length) return { ...value, steps };
  const marked = { ...value, steps, formula: formula("product", [value.formula]) };
  return withMarker(marked, results.find(markerIn));
}
