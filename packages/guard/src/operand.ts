// The operand of a helper, such as `balance * rate` in `round(…)`. A helper rounds once only if
// Postgres has not rounded its operand first. Nothing is known here of the operand's columns.
import { FixedError } from "@pgfixed/core";
import { abridge } from "@pgfixed/core/internal";
import { MAX_REPEATED } from "@pgfixed/sql/internal";
import { analyseWith } from "./analysis.ts";
import { declaredCatalog } from "./catalog/catalog.ts";
import { roleOf } from "./catalog/functions.ts";
import { kindOf, typeNamed } from "./catalog/types.ts";
import { BoundedCache } from "./connection/bounded-cache.ts";
import { scaleOf } from "./evaluate/formula.ts";
import { settle } from "./evaluate/quotients.ts";
import { UNKNOWN, withStep } from "./evaluate/value.ts";
import type { Values } from "./judgement.ts";
import { type Change, mayRepeat } from "./rewrite/render.ts";
import { Unreadable } from "./syntax/lexer.ts";
import { descendants, type Expression } from "./syntax/nodes.ts";
import { parseExpression } from "./syntax/parse-command.ts";

export interface OperandOptions {
  /** The helper's name, for errors. */
  readonly helper: string;
  readonly column?: string | undefined;
  readonly values?: Values;
  /** Makes a quotient exact, where it would be refused. Only for a helper that rounds. */
  readonly settle?: boolean | undefined;
}

/** What a helper is to be given in place of an operand. */
export interface ReadOperand {
  readonly text: string;
  readonly changes: readonly Change[];
  /** The helper's option of that name. */
  readonly once: boolean;
  readonly array: boolean;
}

/** What is known of an operand before its values are. */
type Reader = (values: Values) => ReadOperand;

const NO_TABLES = declaredCatalog(() => undefined);
// A program calls a helper with the same text on each request.
const readers = new BoundedCache<Reader>(500, 500_000);

/** Reads a helper's operand. It throws where Postgres would round part of it with no mode named. */
export function readOperand(text: string, options: OperandOptions): ReadOperand {
  const key = JSON.stringify([options.helper, options.column, options.settle, text]);
  let read = readers.get(key);
  if (!read) {
    read = readerOf(text, options);
    readers.set(key, read);
  }
  return read(options.values);
}

function readerOf(text: string, { helper, column, settle: settles }: OperandOptions): Reader {
  const node = parsed(text);
  // Postgres will say what is wrong with it.
  if (!node) return () => ({ text, changes: [], once: true, array: false });
  const refuse = (reason: string): never => {
    const message = `The operand of ${helper}(), ${abridge(text)}, ${reason}`;
    throw new FixedError(helper === "exact" ? "UNCHECKED_WRITE" : "LOSSY_SOURCE", message, {
      column,
    });
  };

  const repeats = text.length <= MAX_REPEATED && mayRepeat(node, false);
  // A helper refuses a float by itself, and so needs no conversions, unless something hides one.
  const converts = hidesFloats(node) || (helper === "exact" && !repeats);
  let value = UNKNOWN;
  const analysis = analyseWith(text, NO_TABLES, (scope, { obligations }) => {
    value = scope.evaluate(node, scope);
    if (value.approximate)
      refuse(
        `comes from ${value.approximate}, which Postgres rounds first. Put that part in SQL's own round(…).`,
      );
    if (value.quotient && !settles) {
      refuse(
        "has a quotient, which Postgres rounds first. Use divide(a, b, { scale }) or avg(x, { scale }), or put that part in SQL's own round(…).",
      );
    }
    const { formula } = value;
    // Working out the scale refuses a bound value that is a float or NaN.
    const inputs = {
      reason: "",
      open: (given: Parameters<typeof scaleOf>[1]) => Number.isNaN(scaleOf(formula, given)),
    };
    obligations.add(withStep(settle(value), inputs).steps, column ?? "");
    const kept = obligations.list.filter(({ step }) => converts || !step.precaution);
    obligations.list.splice(0, obligations.list.length, ...kept);
    const lost = kept.find(({ step, remote }) => !step.edit && !step.open && !remote);
    if (lost) refuse(lost.step.reason);
  });
  const array = value.array === true;
  // Only the slower form of `exact` takes a float column or a text as it is.
  const plain = helper === "exact" && (value.kind !== "numeric" || array);
  return (values) => {
    const verdict = analysis.judge(values);
    const once = !repeats || plain || verdict.text.length > MAX_REPEATED;
    return { text: verdict.text, changes: verdict.changes, once, array };
  };
}

function parsed(text: string): Expression | undefined {
  try {
    return parseExpression(text);
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

/** Whether something in it would turn a float into NUMERIC, or pick the float form of a function. */
function hidesFloats(root: Expression): boolean {
  return [...descendants(root)].some((node) => {
    if (node.kind === "operator") return node.name === "/";
    if (node.kind === "call") {
      return (
        node.name.schema === undefined &&
        /^(?:round|cut|sign|avg)$/.test(roleOf(node.name.name) ?? "")
      );
    }
    if (node.kind !== "cast" || kindOf(typeNamed(node.type)) === "text") return false;
    return node.operand.kind === "operator" && node.operand.name !== "||";
  });
}
