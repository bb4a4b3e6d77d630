import { Fixed, FixedError } from "@pgfixed/core";
import { exact } from "@pgfixed/sql";
import {
  encodeOperand,
  encodeWrite,
  type Formula,
  type NumericColumn,
  provesFit,
} from "@pgfixed/sql/internal";
import { Param, type SQL, sql } from "drizzle-orm";
import { toSql } from "./expression.ts";
import { hasArithmetic, noFloat } from "./hidden-rounding.ts";
import { unmixed } from "./mixed-floats.ts";
import { readFormula, type Scope, type Term, unread } from "./read-formula.ts";
import { type Item, parse, textOf } from "./syntax.ts";

/** The column that a computed value is written to, and what the names in that value stand for. */
export interface Destination extends Omit<Scope, "placeholder"> {
  readonly array: boolean;
}

/** A placeholder that is an operand, and the check that its value gets when it is given. */
interface Pending {
  readonly formula: Formula;
  check?: (value: unknown) => void;
}

/** `expression` as it may be sent: proved to fit, or inside the server's check. */
export function checkedValue(expression: SQL, destination: Destination): SQL {
  const { target, array, allowed } = destination;
  const inServer = (value: SQL): SQL =>
    allowed ? value : toSql(exact(value, target.type, { column: target.name, array }));
  const items = parse(expression);
  if (!items) return inServer(expression);
  if (items.length === 1 && textOf(items[0]) === "default") return expression;

  const pending: Pending[] = [];
  const scope: Scope = { ...destination, placeholder: (item) => watch(item, pending, target) };
  const {
    formula,
    sql: value,
    rounds,
    decimal,
  } = array ? unread(items) : readFormula(allowed ? items : unmixed(items, scope.resolve), scope);
  // A value in a template is not computed, whatever the options say.
  if (formula.kind === "value") encodeWrite(formula.value, target);
  if (pending[0]?.formula === formula) {
    pending[0].check = (given) => encodeWrite(given, target);
    return value;
  }
  if (allowed) return value;
  // A float that is only copied keeps its digits through the check.
  if (rounds && items.length === 1 && items[0]?.kind === "column") return inServer(value);
  if (rounds) throw roundsTooEarly(target, rounds);
  const proved = !array && (provesFit(formula, target) || defer(formula, pending, target));
  if (proved) return value;
  const mixes = "parts" in formula && (decimal || formula.kind !== "choice");
  return inServer(mixes || (!array && hasArithmetic(items)) ? noFloat(value) : value);
}

function watch(item: Item & { kind: "placeholder" }, all: Pending[], target: NumericColumn): Term {
  // One that is in `sql.param` has an encoder of its own.
  if (item.chunk !== item.placeholder) return unread([item]);
  const pending: Pending = { formula: { kind: "unknown" } };
  all.push(pending);
  const mapToDriverValue = (value: unknown): unknown => {
    pending.check?.(value);
    const isNumber = Fixed.isFixed(value) || typeof value === "number";
    return isNumber ? encodeOperand(value, target.name) : value;
  };
  return { formula: pending.formula, sql: sql`${new Param(item.chunk, { mapToDriverValue })}` };
}

/** Proves `balance + placeholder` each time that the statement runs, rather than in the server. */
function defer(formula: Formula, [only, more]: Pending[], target: NumericColumn): boolean {
  const terms = formula.kind === "sum" ? formula.parts : [];
  if (!only || more || !terms.includes(only.formula)) return false;
  const parameter: Formula = { kind: "parameter", index: 0 };
  const parts = terms.map((term) => (term === only.formula ? parameter : term));
  const check = (value: unknown): boolean => provesFit({ kind: "sum", parts }, target, [value]);
  if (!check(null)) return false;
  only.check = check;
  return true;
}

function roundsTooEarly({ name }: NumericColumn, what: string): FixedError {
  return new FixedError(
    "UNCHECKED_WRITE",
    `Postgres would round ${what} before the value for ${name} could be checked. Use divide, ` +
      'avg or round from pgfixed, which take a rounding mode. To let Postgres round, pass computed: "allow" to withFixed.',
    { column: name },
  );
}
