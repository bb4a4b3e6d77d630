// What stands at a decimal field in `data` and in `where`, as the text that Prisma sends on.
import { type Fixed, FixedError } from "@pgfixed/core";
import { MAX_SCALE } from "@pgfixed/core/internal";
import {
  encodeWrite,
  type Formula,
  naming,
  provesFit,
  toOperand,
  uncheckedWrite,
} from "@pgfixed/sql/internal";
import { type Input, isInert, isInput, mapInput, unwrap } from "./input.ts";
import type { DecimalField } from "./schema.ts";

const ARITHMETIC = new Set(["increment", "decrement", "multiply", "divide"]);

/** Checks a value, a list of values, or an operation such as `{ increment }`. */
export function encodeAssignment(given: unknown, field: DecimalField, allow: boolean): unknown {
  const value = unwrap(given);
  if (!isInput(value)) return encodeValue(value, field);
  const encoded: Input = {};
  for (const key in value) {
    const operand = unwrap(value[key]);
    if (isInert(operand)) encoded[key] = operand;
    else if (key === "set" || key === "push") encoded[key] = encodeValue(operand, field);
    else if (!ARITHMETIC.has(key)) return encodeValue(value, field);
    else Object.assign(encoded, encodeArithmetic(key, operandOf(operand, field), field, allow));
  }
  return encoded;
}

function encodeValue(value: unknown, field: DecimalField): unknown {
  if (Array.isArray(value)) return value.map((item) => encodeValue(unwrap(item), field));
  return isInert(value) ? value : encodeWrite(value, field);
}

function encodeArithmetic(
  operation: string,
  operand: Fixed,
  field: DecimalField,
  allow: boolean,
): Input {
  // Postgres's `/` rounds by itself, even in a bare `numeric`, and its `*` does not.
  const value = operation === "divide" ? exactReciprocal(operand, field) : operand;
  const kind = operation === "increment" || operation === "decrement" ? "sum" : "product";
  const stored: Formula = { kind: "scaled", scale: field.type.scale ?? MAX_SCALE };
  if (value && (allow || provesFit({ kind, parts: [stored, { kind: "value", value }] }, field))) {
    return { [operation === "divide" ? "multiply" : operation]: `${value}` };
  }
  if (allow) return { [operation]: `${operand}` };
  throw uncheckedWrite(
    field,
    `${field.field} ${operation === "divide" ? "/" : "*"} ${operand}`,
    `Set it in $executeRaw, with ${operation === "divide" ? "divide(…)" : "round(…) or exact(…)"}.`,
  );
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
export function encodeCondition(given: unknown, field: DecimalField): unknown {
  const value = unwrap(given);
  if (isInert(value)) return value;
  if (Array.isArray(value)) return value.map((item) => encodeCondition(item, field));
  if (!isInput(value)) return atColumnScale(operandOf(value, field), field);
  return mapInput(value, (key, operand) => {
    if (key === "_avg" && !isInert(operand)) refuseAverage(field);
    return key === "_count" || key === "isEmpty" ? operand : encodeCondition(operand, field);
  });
}

// Prisma finds the cursor of a nested list by comparing text, so 2.5 has to read "2.50".
function atColumnScale(operand: Fixed, { scale = operand.scale }: DecimalField): string {
  const rescaled = operand.rescale(scale, "trunc");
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
