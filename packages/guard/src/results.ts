// For adapters that must know a result's scale before it arrives, since Postgres gives an expression
// no typmod. This says how one step of an expression derives from its parts. The adapter, which
// knows its own columns and its library's types, puts the steps together.
import { roleOf } from "./catalog/functions.ts";
import { kindOf, typeNamed } from "./catalog/types.ts";
import { BoundedCache } from "./connection/bounded-cache.ts";
import { Unreadable } from "./syntax/lexer.ts";
import {
  builtIn,
  type Command,
  descendants,
  type Expression,
  type ExpressionOf,
  type Output,
  type Source,
} from "./syntax/nodes.ts";
import { parseCommands } from "./syntax/parse-command.ts";

export type Derivation = {
  readonly parts: readonly Expression[];
} /** `a + b`, `a * b`, or any one of the parts, at the scale that Postgres gives each. */ & (
  | { readonly kind: "sum" | "product" | "choice" }
  /** A NUMERIC keeps its scale. Another type may become NUMERIC, as in the `sum` of a `bigint`. */
  | { readonly kind: "same" }
  /** An array of the part. */
  | { readonly kind: "list" }
  /** A cast to NUMERIC. With no scale it keeps that of the part. */
  | { readonly kind: "numeric"; readonly scale: number | undefined }
  /** The first part at as many decimals as the second says, or none. */
  | { readonly kind: "rounding" }
  /** Postgres stops at as many digits as it sees fit. `what` is a phrase, such as "a division". */
  | { readonly kind: "inexact"; readonly what: string }
  /** A value that is no NUMERIC. A cast to `json` keeps the JSON that it is given. */
  | { readonly kind: "integer" | "json" | "other" }
  | { readonly kind: "unknown" }
);

/** How an expression derives from its parts. A name, a constant or a subquery is "unknown". */
export function derivationOf(node: Expression): Derivation {
  switch (node.kind) {
    case "operator":
      return ofOperator(node);
    case "call":
      return ofCall(node);
    case "cast":
      return ofCast(node);
    case "case":
      return { kind: "choice", parts: node.results };
    case "test":
      return { kind: "other", parts: [] };
    case "array":
      return { kind: "unknown", parts: node.items };
    default:
      return { kind: "unknown", parts: [] };
  }
}

function ofOperator(node: ExpressionOf<"operator">): Derivation {
  const { name, left, right } = node;
  const parts = left ? [left, right] : [right];
  if (name === "/") return { kind: "inexact", what: "a division", parts };
  if (name === "^") return { kind: "inexact", what: "a power", parts };
  if (name === "*") return { kind: "product", parts };
  if (!isSign(node)) return { kind: "unknown", parts };
  // A loop, since a sum may have thousands of terms.
  const terms: Expression[] = [];
  let rest: Expression | undefined = node;
  for (; rest?.kind === "operator" && isSign(rest); rest = rest.left) terms.push(rest.right);
  return { kind: "sum", parts: [...(rest ? [rest] : []), ...terms.reverse()] };
}

function isSign({ name }: ExpressionOf<"operator">): boolean {
  return name === "+" || name === "-";
}

function ofCall({ name, args }: ExpressionOf<"call">): Derivation {
  const first = args.slice(0, 1);
  switch (roleOf(builtIn(name))) {
    case "count":
      return { kind: "integer", parts: [] };
    case "first":
    case "nullif":
      return { kind: "choice", parts: first };
    case "coalesce":
    case "either":
      return { kind: "choice", parts: args };
    case "fallback":
      return { kind: "choice", parts: args.toSpliced(1, 1) };
    case "unnest":
      return { kind: args.length === 1 ? "choice" : "unknown", parts: args };
    case "abs":
    case "sum":
      return { kind: "same", parts: first };
    case "collect":
      return { kind: "list", parts: first };
    case "round":
    case "cut":
      return { kind: "rounding", parts: args };
    case "avg":
    case "approximate":
      return { kind: "inexact", what: name.name, parts: args };
    default:
      return { kind: "unknown", parts: args };
  }
}

function ofCast({ operand, type: name }: ExpressionOf<"cast">): Derivation {
  const type = typeNamed(name);
  const kind = kindOf(type);
  const parts = [operand];
  if (type.numeric) return { kind: "numeric", scale: type.numeric.scale, parts };
  if (type.base === "json" || type.base === "jsonb") return { kind: "json", parts };
  if (kind === "integer") return { kind, parts };
  // A float or an interval would give its own type to a product with a NUMERIC.
  return { kind: kind === "text" ? "other" : "unknown", parts };
}

const commands = new BoundedCache<readonly Command[]>(2000, 1_000_000);

/** The statements of a text, which are remembered; none where it is not understood. */
function commandsOf(text: string): readonly Command[] {
  let found = commands.get(text);
  if (found) return found;
  try {
    found = parseCommands(text).map(({ command }) => command);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    found = [];
  }
  commands.set(text, found);
  return found;
}

/** The expression, if `text` is one. */
export function readExpression(text: string): Expression | undefined {
  const [command] = commandsOf(`select ${text}`);
  const outputs = command?.kind === "select" && command.from.length === 0 ? command.outputs : [];
  return outputs.length === 1 ? outputs[0]?.value : undefined;
}

/** The item of a `from` clause, if `text` is one. */
export function readSource(text: string): Source | undefined {
  const [command] = commandsOf(`select 1 from ${text}`);
  return command?.kind === "select" && command.from.length === 1 ? command.from[0] : undefined;
}

/** What a statement gives back. */
export interface Outputs {
  /** Its own list, and the lists of the subqueries from which it may pass a column on. */
  readonly outputs: readonly Output[];
  /** Whether it stores what it computes, and so gives back only its `returning` list. */
  readonly stores: boolean;
}

export function readOutputs(text: string): Outputs {
  const all = commandsOf(text);
  const stores =
    /^\s*create\b/i.test(text) || all.some(({ kind }) => /^(?:insert|update|merge)$/.test(kind));
  const lists = stores ? all.map((each) => ("returning" in each ? each.returning : [])) : [];
  const inner = [...descendants(stores ? lists : all)].flatMap((node) =>
    "outputs" in node
      ? node.outputs
      : "returning" in node && Array.isArray(node.returning)
        ? node.returning
        : [],
  );
  // Parents come first among descendants, and of two columns with one name the later counts.
  return { outputs: [...inner.reverse(), ...lists.flat()], stores };
}
