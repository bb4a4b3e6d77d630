import { Fixed, FixedError } from "@pgfixed/core";
import { isArrayText, parseArrayText } from "../array-text.ts";
import { encodeOperand, encodeWrite, type NumericColumn, naming } from "../column.ts";
import { type Formula, provesFit, uncheckedWrite } from "../formula.ts";
import { fieldTexts } from "./record-text.ts";
import type { Write } from "./target.ts";
import { type Loss, type OpenFormula, scaled } from "./value.ts";

/** How strictly writes are judged. */
export interface CheckOptions {
  readonly computed?: "check" | "allow" | undefined;
}

const LOSSES: Record<Loss, string> = {
  amount:
    "takes an amount or a parameter through a float, which keeps only about 15 digits. Make " +
    "each operand numeric first, as in rate::text::numeric or abs($1::numeric)",
  division: "comes from a division, which Postgres rounds by itself. Use divide() or avg()",
  float: "passes through a float. Cast the operands to numeric, as in floor(quantity::numeric)",
  function: "comes from a function whose result Postgres rounds. Put it in SQL's own round(…)",
  money: "passes through a cast to money, which rounds. Keep it numeric",
  parameter:
    "has a parameter that Postgres may take for a float. Cast it to numeric inside a function, " +
    "as in abs($1::numeric), or give each use its own parameter",
  record: "is rounded by the record's type. Use json_to_recordset with bare numeric, and exact()",
};

/**
 * Throws a `FixedError` unless, given these parameters, each write is certain to store its value
 * exactly or to fail in the server.
 */
export function checkWrites(
  writes: readonly Write[],
  values: readonly unknown[],
  { computed }: CheckOptions = {},
): void {
  const prove = computed !== "allow";
  for (const write of writes) {
    const { column, formula, inputs, casts, loss, field } = write;
    const fits = check(formula, column, values, field, prove);
    // Such a value has just been checked in full.
    if (inputs[0] !== formula) {
      for (const input of inputs) encodeOperand(constant(input, values), column.name);
    }
    if (prove && loss) {
      throw refusal(column, `The value for ${column.name} ${LOSSES[loss]}.`);
    }
    if (!fits && !write.strict) {
      const type = column.type.sql.replace(",", ", ");
      const fix = `Have the server check it with exact(…, ${type}), or name a mode with round().`;
      throw uncheckedWrite(column, "the computed value", fix);
    }
    for (const cast of casts)
      checkCast(cast.formula, { ...column, type: cast.type }, values, prove);
  }
}

function checkCast(
  formula: Formula,
  { name, type }: NumericColumn,
  values: readonly unknown[],
  prove: boolean,
): void {
  const subject = `A cast on the way to ${name}`;
  try {
    if (check(formula, { name: subject, type }, values, [], prove)) return;
  } catch (error) {
    if (!(error instanceof FixedError)) throw error;
    throw new FixedError(error.code, error.message, { column: name });
  }
  throw refusal(
    { name, type },
    `${subject} could round the value to scale ${type.scale}, and names no mode. ` +
      "Use exact() or round() in its place.",
  );
}

function refusal({ name }: NumericColumn, reason: string): FixedError {
  const message = `${reason} To let Postgres round, pass computed: "allow".`;
  return new FixedError("UNCHECKED_WRITE", message, { column: name });
}

/** Throws for a constant that does not fit, and is false for a computation that may not. */
function check(
  formula: Formula,
  column: NumericColumn,
  values: readonly unknown[],
  field: readonly number[],
  prove: boolean,
): boolean {
  if (formula.kind === "choice") {
    return formula.parts.filter((part) => !check(part, column, values, field, prove)).length === 0;
  }
  if (formula.kind === "value" || formula.kind === "parameter") {
    const value = constant(formula, values);
    if (field.length > 0) checkFields(value, field, column);
    // A Fixed needs no printing to be judged.
    else if (Fixed.isFixed(value)) column.type.from(value, { column: column.name });
    else encodeWrite(value, column);
    return true;
  }
  if (!prove) return true;
  const bound = bind(formula, values, column.name);
  if (provesFit(bound, column)) return true;
  // In `balance + delta`, where the deltas are a list, name the one that does not fit.
  const lists = bound.kind === "sum" ? bound.parts.filter(({ kind }) => kind === "choice") : [];
  if (lists.length === 1) check(lists[0] as Formula, column, values, field, false);
  return false;
}

function checkFields(value: unknown, field: readonly number[], column: NumericColumn): void {
  try {
    for (const text of fieldTexts(value, field)) encodeWrite(text, column);
  } catch (error) {
    throw naming(column.name, error);
  }
}

/** The formula with each parameter's value in place, and each array as a choice of its elements. */
function bind(formula: OpenFormula, values: readonly unknown[], columnName: string): Formula {
  const places = formula.places && `${constant(formula.places, values)}`;
  if (places && /^-?\d+$/.test(places)) return scaled(Number(places));
  if ("parts" in formula) {
    return { kind: formula.kind, parts: formula.parts.map((p) => bind(p, values, columnName)) };
  }
  if (formula.kind !== "value" && formula.kind !== "parameter") return formula;
  const value = constant(formula, values);
  if (!Array.isArray(value) && !(typeof value === "string" && isArrayText(value))) {
    return { kind: "value", value };
  }
  const elements: unknown[] = parseArrayText(encodeOperand(value, columnName) as string, String);
  return { kind: "choice", parts: elements.flat(6).map((value) => ({ kind: "value", value })) };
}

function constant(formula: OpenFormula, values: readonly unknown[]): unknown {
  if (formula.kind === "parameter") return sent(values[formula.index], formula.unless);
  return formula.kind === "value" ? sent(formula.value, formula.unless) : undefined;
}

function sent(value: unknown, nullText?: string): unknown {
  if (value === nullText) return null;
  if (typeof value !== "object" || value === null || Fixed.isFixed(value)) return value;
  if (Array.isArray(value)) return value.map((item) => sent(item, nullText));
  // Drivers let an object say what is sent for it.
  const { toPostgres } = value as { toPostgres?: unknown };
  return typeof toPostgres === "function" ? sent(toPostgres.call(value, sent), nullText) : value;
}
