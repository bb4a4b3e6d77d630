// NUMERIC with a float makes a float, which has lost digits before `exact` sees it. The map does not
// say which columns are floats, so the server is made to tell.
import { FixedError } from "@pgfixed/core";
import type { Formula } from "@pgfixed/sql/internal";
import type { Shape } from "../inference/shape.ts";
import { type Node, raw } from "../tree/nodes.ts";
import { is, type Tokens } from "../tree/tokens.ts";

/** Unary plus, which takes an integer or a NUMERIC and no float. */
const IDENTITY = "numeric_uplus";

/** Whether `tokens`, of this shape, compute with a value whose type only the server knows. */
export function mayTurnFloat(tokens: Tokens, { formula, column, array }: Shape): boolean {
  if (array || !hasUnknown(formula)) return false;
  return (column !== undefined && "parts" in formula) || hasArithmetic(tokens);
}

/** `value`, in a statement that Postgres refuses to plan if it is a float. */
export function notFloat(value: Node): Node {
  return raw(`${IDENTITY}(`, value, ")");
}

/** The `FixedError` for that refusal; `undefined` for any other error. */
export function fromFloatError(error: unknown): FixedError | undefined {
  const { code, message } = (error ?? {}) as { code?: string; message?: string };
  const float = ["double precision", "real"].some((type) =>
    message?.includes(`${IDENTITY}(${type})`),
  );
  if (code !== "42883" || !float) return undefined;
  return new FixedError(
    "LOSSY_SOURCE",
    "A value for a NUMERIC column is computed with a float, which keeps only about 15 digits. " +
      "Make the float NUMERIC first, as in rate::text::numeric.",
    { cause: error },
  );
}

function hasArithmetic(tokens: Tokens): boolean {
  return tokens.some((token) => is(token, "+", "-", "*") || hasArithmetic(token.items ?? []));
}

function hasUnknown(formula: Formula): boolean {
  return "parts" in formula ? formula.parts.some(hasUnknown) : formula.kind === "unknown";
}
