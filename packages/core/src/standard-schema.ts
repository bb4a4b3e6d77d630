import { describe, type FixedError, fail } from "./error.ts";

type Validation<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

type JsonSchema = Record<string, unknown>;

type ToJsonSchema = (options: { readonly target: string }) => JsonSchema;

/**
 * Version 1 of the Standard Schema and Standard JSON Schema interfaces, which validation-aware
 * libraries and OpenAPI generators look for.
 */
export interface StandardSchema<Output, Input = Output | string | bigint | number> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "pgfixed";
    readonly validate: (value: unknown) => Validation<Output>;
    readonly jsonSchema: { readonly input: ToJsonSchema; readonly output: ToJsonSchema };
    readonly types?: { readonly input: Input; readonly output: Output };
  };
}

const TARGETS = ["draft-2020-12", "draft-07", "draft-04", "openapi-3.0"];

/** Presents a non-throwing conversion as a Standard Schema. `json` must read alike in every draft. */
export function standardSchema<Output, Input>(
  convert: (value: unknown) => { ok: true; value: Output } | { ok: false; error: FixedError },
  json: () => JsonSchema,
): StandardSchema<Output, Input>["~standard"] {
  const toJsonSchema: ToJsonSchema = (options) =>
    TARGETS.includes(options?.target)
      ? json()
      : fail(
          "INVALID_ARGUMENT",
          `A JSON Schema's target is one of ${TARGETS.join(", ")}, not ${describe(options?.target)}.`,
        );
  return {
    version: 1,
    vendor: "pgfixed",
    validate(value) {
      const result = convert(value);
      return result.ok ? { value: result.value } : { issues: [{ message: result.error.message }] };
    },
    jsonSchema: { input: toJsonSchema, output: toJsonSchema },
  };
}

/**
 * The JSON Schema of a decimal that fits `numeric(precision, scale)`; either may be unbounded. It
 * is a string, since a JSON number is read as a float.
 */
export function decimalJsonSchema(precision?: number, scale?: number): JsonSchema {
  return { type: "string", pattern: `^-?${digitsPattern(precision, scale)}$` };
}

function digitsPattern(precision?: number, scale?: number): string {
  const upTo = (count?: number): string => (count === undefined ? "[0-9]+" : `[0-9]{1,${count}}`);
  const fraction = scale === 0 ? "" : `(\\.${upTo(scale)})?`;
  if (precision === undefined || scale === undefined) return upTo() + fraction;
  if (scale < 0) return `(0|${upTo(precision)}0{${-scale}})`;
  if (scale < precision) return upTo(precision - scale) + fraction;
  return `0(\\.0{${scale - precision}}${upTo(precision)})?`;
}
