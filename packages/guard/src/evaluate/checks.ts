// The SQL of the helpers and of our own rewrites, met again. A marker shows where one stands.
import { isMarker, isRemainderMarker, isTiePattern, markedType } from "@pgfixed/sql/internal";
import { wholeDigits } from "../catalog/types.ts";
import { descendants, type Expression, type ExpressionOf } from "../syntax/nodes.ts";
import { asNumber } from "./conversions.ts";
import { unapproximated } from "./fit.ts";
import { ANY_DIGITS, formula, scaled } from "./formula.ts";
import { settle } from "./quotients.ts";
import type { Scope } from "./scope.ts";
import { type Steps, together } from "./steps.ts";
import { type Value, withStep } from "./value.ts";

/** The marker that an expression starts with, under its casts and concatenations. */
export function markerIn(given: Expression | undefined): string | undefined {
  let node = given;
  while (node?.kind === "cast" || (node?.kind === "operator" && node.name === "||")) {
    node = node.kind === "cast" ? node.operand : node.left;
  }
  return node?.kind === "string" && isMarker(node.text) ? node.text : undefined;
}

/** `regexp_replace(x::text, …)` as a helper writes it, which rounds `x` or fails. It gives a text. */
export function patternCheck({ args }: ExpressionOf<"call">, scope: Scope): Value | undefined {
  const [subject, pattern, replacement] = args;
  const marker = markerIn(replacement);
  const rounds = pattern?.kind === "string" && isTiePattern(pattern.text);
  if (!subject || (marker === undefined && !rounds)) return undefined;
  const operand = scope.evaluate(withoutText(subject), scope);
  if (marker !== undefined && isRemainderMarker(marker)) {
    // With a pattern that depends on the operands' types, the quotient may go on past the point.
    const whole = pattern?.kind === "string" && {
      quotient: undefined,
      formula: scaled(0, operand.formula),
    };
    return withMarker({ ...operand, ...whole, kind: "text" }, replacement);
  }
  const value = settle(operand);
  const result = marker === undefined ? value : withMarker(heldBy(marker, value), replacement);
  return { ...result, kind: "text", convert: undefined };
}

/** `case when min_scale(x) <= 2 … then trunc(x, 2) else <a pattern check> end`. */
export function caseCheck(node: ExpressionOf<"case">, scope: Scope): Value | undefined {
  const [passed, failed] = node.results;
  const call = failed?.kind === "cast" ? failed.operand : undefined;
  const marker = call?.kind === "call" ? markerIn(call.args[2]) : undefined;
  const operand = passed?.kind === "call" ? passed.args[0] : undefined;
  if (marker === undefined || !operand || !failed || node.results.length !== 2) return undefined;
  const value = heldBy(marker, settle(asNumber(scope.evaluate(operand, scope))));
  const steps = together([
    value.steps,
    testedSteps(node, scope),
    scope.evaluate(failed, scope).steps,
  ]);
  return {
    ...value,
    steps,
    kind: "numeric",
    maybeInteger: false,
    padding: markedType(marker)?.scale,
  };
}

/**
 * A helper tests its operand in a `case`, for a tie or a remainder, and so the test must see the
 * same exact value as the results. Any other condition only chooses, and is left as it is written.
 */
export function testedSteps({ conditions }: ExpressionOf<"case">, scope: Scope): Steps | undefined {
  const pending = [...conditions];
  const steps: (Steps | undefined)[] = [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === "test") for (const part of node.conditions) pending.push(part);
    else if (node.kind === "operator" && node.left) pending.push(node.left);
    else if (isBuiltIn(node, /^(?:min_scale|mod|abs)$/)) {
      for (const part of node.args) {
        if (isBuiltIn(part, /^mod$/)) pending.push(part);
        else steps.push(settle(asNumber(scope.evaluate(uncapped(part), scope))).steps);
      }
    }
  }
  return together(steps);
}

function isBuiltIn(node: Expression | undefined, name: RegExp): node is ExpressionOf<"call"> {
  return node?.kind === "call" && node.name.schema === "pg_catalog" && name.test(node.name.name);
}

/** The `x` of `least(numeric_abs(x), …)`, as `exact` writes it. */
function uncapped(node: Expression): Expression {
  const first = node.kind === "call" && node.name.name === "least" ? node.args[0] : undefined;
  return (isBuiltIn(first, /^numeric_abs$/) && first.args[0]) || node;
}

/** Whether a condition is that of `castThroughText`, whose first result is only for money. */
export function testsForMoney({ conditions }: ExpressionOf<"case">): boolean {
  const [test] = conditions;
  const [call, type] = test?.kind === "test" ? test.conditions : [];
  if (call?.kind !== "call" || call.name.name !== "pg_typeof" || !type) return false;
  return [...descendants(type)].some((node) => node.kind === "string" && node.text === "money");
}

/** Notes that a helper's check is on the value's way, so that its failure can name the column. */
export function withMarker(value: Value, marker: Expression | undefined): Value {
  return withStep(value, { reason: "", open: () => false, marker });
}

function heldBy(marker: string, operand: Value): Value {
  const type = markedType(marker);
  const value = unapproximated(operand);
  if (type?.scale === undefined) return value;
  return {
    ...value,
    formula: formula("rounded", [value.formula], type.scale),
    whole: Math.min(value.whole ?? ANY_DIGITS, wholeDigits({ numeric: type }) ?? ANY_DIGITS),
  };
}

// `exact` writes `x::text::numeric::text`, of which each step keeps every digit.
function withoutText(given: Expression): Expression {
  const isCast = (node: Expression, name: string): node is ExpressionOf<"cast"> =>
    node.kind === "cast" && node.type.name.name === name && node.type.modifiers.length === 0;
  let node = given;
  if (isCast(node, "text")) node = node.operand;
  if (isCast(node, "numeric") && isCast(node.operand, "text")) node = node.operand.operand;
  return node;
}
