// What stands at a decimal field in `data` and in `where`, as the value that Prisma sends on.
import { type Fixed, FixedError } from "@pgfixed/core";
import { abridge, MAX_SCALE } from "@pgfixed/core/internal";
import type { GuardSettings } from "@pgfixed/guard";
import {
  type Analysis,
  analyse,
  declaredCatalog,
  readScript,
  type Script,
} from "@pgfixed/guard/internal";
import { encodeWrite, naming, toOperand, valueScale } from "@pgfixed/sql/internal";
import { type Input, isInert, isInput, mapInput, unwrap } from "./input.ts";
import type { DecimalField } from "./schema.ts";
import type { ToSent } from "./sent-amounts.ts";

interface Writing {
  readonly computed: GuardSettings["computed"];
  readonly toSent: ToSent;
}

const ARITHMETIC = new Set(["increment", "decrement", "multiply", "divide"]);

/** Checks a value, a list of values, or an operation such as `{ increment }`. */
export function encodeAssignment(given: unknown, field: DecimalField, writing: Writing): unknown {
  const value = unwrap(given);
  if (!isInput(value)) return encodeValue(value, field, writing.toSent);
  const encoded: Input = {};
  for (const key in value) {
    const operand = unwrap(value[key]);
    if (isInert(operand)) encoded[key] = operand;
    else if (key === "set" || key === "push")
      encoded[key] = encodeValue(operand, field, writing.toSent);
    else if (!ARITHMETIC.has(key)) return encodeValue(value, field, writing.toSent);
    else Object.assign(encoded, encodeArithmetic(key, operandOf(operand, field), field, writing));
  }
  return encoded;
}

function encodeValue(value: unknown, field: DecimalField, toSent: ToSent): unknown {
  if (Array.isArray(value)) return value.map((item) => encodeValue(unwrap(item), field, toSent));
  return isInert(value) ? value : toSent(encodeWrite(value, field) as string);
}

function encodeArithmetic(
  operation: string,
  operand: Fixed,
  field: DecimalField,
  { computed, toSent }: Writing,
): Input {
  // Postgres's `/` rounds by itself, even in a bare `numeric`, and its `*` does not.
  const value = operation === "divide" ? exactReciprocal(operand, field) : operand;
  const operator = operation === "increment" || operation === "decrement" ? "+" : "*";
  if (value && (computed === "allow" || isProved(field, operator, value))) {
    return { [operation === "divide" ? "multiply" : operation]: toSent(`${value}`) };
  }
  if (computed !== "prove") return { [operation]: toSent(`${operand}`) };
  const [sign, helper] =
    operation === "divide" ? ["/", "divide(…)"] : ["*", "round(…) or exact(…)"];
  throw new FixedError(
    "UNCHECKED_WRITE",
    `${field.name} is ${field.type.sql}, and Postgres could round ${abridge(`${field.field} ${sign} ${operand}`)} ` +
      `to fit it. Set it in $executeRaw, with ${helper}. On a withFixed adapter, computed: "check" ` +
      'runs it wherever the result fits. To let Postgres round, pass computed: "allow".',
    { column: field.name },
  );
}

const analyses = new WeakMap<DecimalField, { "+"?: Analysis; "*"?: Analysis }>();

/** Has the engine judge the statement that Prisma will send. It throws for a value that cannot fit. */
function isProved(field: DecimalField, operator: "+" | "*", value: Fixed): boolean {
  const known = analyses.get(field) ?? {};
  analyses.set(field, known);
  known[operator] ??= analyse(
    readScript(`update t set c = c ${operator} $1`) as Script,
    declaredCatalog(() => ({ columns: [{ name: "c", label: field.name, numeric: field.type }] })),
  );
  return known[operator].judge([value]).unproved.length === 0;
}

/** 1 ÷ divisor with no trailing zero, or `undefined` if its digits never end. */
function exactReciprocal(divisor: Fixed, field: DecimalField): Fixed | undefined {
  if (divisor.isZero()) {
    const message = `${field.name} cannot be divided by zero.`;
    throw new FixedError("DIVISION_BY_ZERO", message, { column: field.name });
  }
  // 1 ÷ 2^n has n decimals, and no divisor of as many bits needs more.
  const scale = Math.min(divisor.abs().units.toString(2).length, MAX_SCALE);
  const reciprocal = divisor.reciprocal(scale, "trunc");
  if (!reciprocal.eq(divisor.reciprocal(scale, "expand"))) return undefined;
  return toOperand(`${reciprocal}`.replace(/\.?0*$/, ""));
}

/** Encodes an operand of any scale, a list of them, or a condition such as `{ gt }`. */
export function encodeCondition(given: unknown, field: DecimalField, toSent: ToSent): unknown {
  const value = unwrap(given);
  if (isInert(value)) return value;
  if (Array.isArray(value)) return value.map((item) => encodeCondition(item, field, toSent));
  if (!isInput(value)) return toSent(atColumnScale(operandOf(value, field), field));
  return mapInput(value, (key, operand) => {
    if (key === "_avg" && !isInert(operand)) refuseAverage(field);
    return key === "_count" || key === "isEmpty"
      ? operand
      : encodeCondition(operand, field, toSent);
  });
}

// Prisma finds the cursor of a nested list by comparing text, so 2.5 has to read "2.50".
function atColumnScale(operand: Fixed, { type }: DecimalField): string {
  const rescaled = operand.rescale(valueScale(type) ?? operand.scale, "trunc");
  return `${rescaled.eq(operand) ? rescaled : operand}`;
}

function operandOf(value: unknown, field: DecimalField): Fixed {
  try {
    return toOperand(value);
  } catch (error) {
    throw naming(field.name, error);
  }
}

/** Postgres rounds its own average before anyone sees it. */
export function refuseAverage({ name, field, scale = 2 }: DecimalField): never {
  throw new FixedError(
    "LOSSY_SOURCE",
    `Postgres rounds _avg of ${name} in a way of its own. Use the model's exact ` +
      `avg({ field: "${field}", scale: ${scale}, rounding: "halfEven" }), which also takes ` +
      "by and having.",
    { column: name },
  );
}
