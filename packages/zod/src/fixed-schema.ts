import { Fixed, type FixedError, type Numeric, type Operand, type ValueScale } from "@pgfixed/core";
import { describe, fail } from "@pgfixed/core/internal";
import * as z from "zod/v4";

/**
 * A Zod schema whose output is `Fixed<S>`.
 *
 * ```ts
 * const amount: FixedSchema<2> = fixedSchema(numeric(19, 2));
 * ```
 */
export type FixedSchema<S extends number = number> = z.ZodType<Fixed<S>, Operand>;

/**
 * What `fixedSchema` and `fixedRefinements` may be told.
 *
 * ```ts
 * const options: FixedSchemaOptions = { error: "Give an amount such as 19.99." };
 * ```
 */
export interface FixedSchemaOptions {
  /** The message for a refused amount, in place of pgfixed's, which is meant for a programmer. */
  readonly error?: string | ((error: FixedError) => string) | undefined;
}

/**
 * A schema that takes what fits a column type, and never rounds. In JSON Schema it is a string
 * with a pattern.
 *
 * ```ts
 * import { z } from "zod";
 *
 * const payment = z.object({ amount: fixedSchema(numeric(19, 2)) });
 * payment.parse({ amount: "12.5" }).amount; // Fixed<2>: 12.50
 * ```
 */
export function fixedSchema<S extends number>(
  type: Numeric<S>,
  { error: message }: FixedSchemaOptions = {},
): FixedSchema<ValueScale<S>> {
  if (typeof type?.safeFrom !== "function") {
    fail("INVALID_ARGUMENT", `fixedSchema takes numeric(p, s), not ${describe(type)}.`);
  }
  const { $schema: _, ...jsonSchema } = type["~standard"].jsonSchema.input({ target: "draft-07" });

  // A check that replaces the value, because `z.toJSONSchema` refuses the output of a transform.
  // An issue with no `continue` keeps the user's own refinements from seeing a refused input.
  const schema = z.unknown().check((payload) => {
    const input = payload.value;
    const { value, error } = type.safeFrom(input);
    if (!error) payload.value = value;
    else if (message === undefined && !isOperand(input)) {
      payload.issues.push({ code: "invalid_type", expected: "string", input });
    } else {
      const text = typeof message === "function" ? message(error) : (message ?? error.message);
      payload.issues.push({ code: "custom", message: text, params: { code: error.code }, input });
    }
  });
  return schema.meta(jsonSchema) as unknown as FixedSchema<ValueScale<S>>;
}

function isOperand(value: unknown): boolean {
  return Fixed.isFixed(value) || ["string", "number", "bigint"].includes(typeof value);
}
