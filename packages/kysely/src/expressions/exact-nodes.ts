import type { Numeric } from "@pgfixed/core";
import { describe, fail } from "@pgfixed/core/internal";
import { divide, type ExactOptions, exact, type Rounding, round } from "@pgfixed/sql";
import { NO_FLOAT, provesFit, valueScale } from "@pgfixed/sql/internal";
import { castIn, isOperand, shapeOfTokens } from "../inference/arithmetic.ts";
import { parseCast } from "../inference/functions.ts";
import type { Scope } from "../inference/scope.ts";
import { typeShape } from "../inference/shape.ts";
import { tokensOf } from "../tree/lexer.ts";
import { type Helper, helperNode } from "../tree/marks.ts";
import { type Node, raw } from "../tree/nodes.ts";
import {
  inParens,
  is,
  mapParts,
  parenthesized,
  split,
  type Tokens,
  toNode,
  toToken,
  unwrap,
} from "../tree/tokens.ts";
import { inDecimals, notFloat } from "./float-arithmetic.ts";
import { fragmentNode, refuseRounded } from "./operands.ts";

export function divideNode(a: Node, b: Node, options: Rounding, scope: Scope): Node {
  const helper: Helper = {
    shape: () => typeShape(options.scale, options.scale),
    build(given, scope) {
      const operands = given.map((operand) => inDecimals(operand, scope));
      const quotient = fragmentNode(divide(operands[0] as Node, operands[1] as Node, options));
      return refuseRounded(operands, scope) ?? quotient;
    },
  };
  return helperNode(helper, [a, b], scope);
}

export function roundNode(value: Node, options: Rounding, scope: Scope): Node {
  const helper: Helper = {
    shape: () => typeShape(options.scale, options.scale),
    build(operands, scope) {
      const operand = inDecimals(operands[0] as Node, scope);
      const rounded = fragmentNode(round(operand, options));
      const quotient = quotientIn(unwrap(tokensOf(operand)), scope);
      if (quotient) return divideNode(...quotient, options, scope);
      return refuseRounded(operands, scope) ?? rounded;
    },
  };
  return helperNode(helper, [value], scope);
}

export function exactNode(value: Node, type: Numeric, options: ExactOptions, scope: Scope): Node {
  if (typeof type?.sql !== "string") {
    fail("INVALID_ARGUMENT", `exact needs a type, such as numeric(19, 2), not ${describe(type)}.`);
  }
  const helper: Helper = {
    shape: () => ({ ...typeShape(type.scale, valueScale(type)), array: options.array }),
    build(operands, scope) {
      const tokens = tokensOf(inDecimals(operands[0] as Node, scope));
      const operand = toNode(withoutRounding(tokens, type, options.column, scope));
      const computed = options.array ? operand : notFloat(operand, scope);
      const checked = fragmentNode(exact(computed, type, options));
      return refuseRounded([operand], scope) ?? checked;
    },
  };
  return helperNode(helper, [value], scope);
}

/** `tokens` with each term that is a division or a cast made to fail where it would round. */
export function withoutRounding(
  tokens: Tokens,
  type: Numeric,
  column: string | undefined,
  scope: Scope,
): Tokens {
  return mapParts(tokens, ["+", "-"], (term) => {
    if (!shapeOfTokens(term, scope).rounded) return term;
    const caller = term.slice(0, -1);
    const group = caller.every((token) => is(token, NO_FLOAT)) && inParens(term.at(-1));
    if (group) return [...caller, parenthesized(withoutRounding(group, type, column, scope))];

    const cast = castIn(term);
    const { element, array } = parseCast(cast?.type ?? "");
    if (cast && element) {
      // This throws, before anything is sent, for a constant that the cast would round.
      if (column)
        provesFit(shapeOfTokens(cast.value, scope).formula, { name: column, type: element });
      const target = element.scale === undefined ? type : element;
      return [toToken(exactNode(toNode(cast.value), target, { column, array }, scope))];
    }
    const scale = valueScale(type);
    const quotient = quotientIn(term, scope);
    if (!quotient || scale === undefined) return term;
    return [toToken(divideNode(...quotient, { scale, column }, scope))];
  });
}

/** `a / b * c` as `a * c` and `b`, unless it may be a division of integers, which truncates. */
function quotientIn(tokens: Tokens, scope: Scope): [Node, Node] | undefined {
  const factors = split(tokens, "*", "/");
  const operators = tokens.filter((token) => is(token, "*", "/"));
  const first = operators.findIndex((token) => is(token, "/"));
  if (first < 0 || !factors.every(isOperand)) return undefined;
  const decimal = factors
    .slice(0, first + 2)
    .some((factor) => shapeOfTokens(factor, scope).numeric);
  if (!decimal) return undefined;
  const product = (below: boolean): Node => {
    const chosen = factors.filter((_, index) => is(operators[index - 1], "/") === below);
    return raw(
      "1e0",
      chosen.flatMap((factor) => [" * ", toNode(factor)]),
    );
  };
  return [product(false), product(true)];
}
