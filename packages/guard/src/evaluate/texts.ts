// Functions of text. They matter where a number is printed, worked on, and read again.
import type { Role } from "../catalog/functions.ts";
import type { Expression, ExpressionOf } from "../syntax/nodes.ts";
import { printed } from "./casts.ts";
import { together } from "./steps.ts";
import { isNumber, refused, UNKNOWN, type Value } from "./value.ts";

/** A text or a document that holds these values whole. */
export function holding(kind: Value["kind"], values: readonly Value[]): Value {
  const parts = values.map(printed);
  // A part that was never a number may still have lost digits, as `raw::varchar(4)` has.
  const steps = together(parts.map((part) => part.steps));
  return { ...UNKNOWN, kind, steps, printed: parts.some((part) => part.printed) };
}

/** What a function of text makes of its arguments. */
export function textCall(role: Role, node: ExpressionOf<"call">, args: readonly Value[]): Value {
  const [first = UNKNOWN] = args;
  const [, second] = node.args;
  const value = holding("text", role === "concat" ? args : [first]);
  const cut = (): Value =>
    refused(
      value,
      `passes through ${node.name.name}(), which may drop digits. Keep it a number, and round it with round().`,
    );
  switch (role) {
    case "concat":
      return value;
    case "toNumber": {
      const reason =
        "comes from to_number(), which drops the digits that its format lacks. Cast the text, as in replace(raw, ',', '')::numeric.";
      return { ...refused(value, reason), kind: "numeric" };
    }
    case "toChar":
      // The format of a date has no 9 or 0 in it.
      return isNumber(first) ||
        (first.kind !== "date" && first.kind !== "other" && mayMatch(second, /[09]/))
        ? cut()
        : value;
    case "strip":
      return value.printed && second && mayMatch(second, /[\d.-]/) ? cut() : value;
    default:
      return value.printed ? cut() : value;
  }
}

function mayMatch(node: Expression | undefined, pattern: RegExp): boolean {
  return node?.kind !== "string" || pattern.test(node.text);
}
