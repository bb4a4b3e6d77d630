import type { FixedError } from "./error.ts";

type Validation<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

/** Version 1 of the Standard Schema interface, which validation-aware libraries look for. */
export interface StandardSchema<Output> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "pgfixed";
    readonly validate: (value: unknown) => Validation<Output>;
    readonly types?: {
      readonly input: Output | string | bigint | number;
      readonly output: Output;
    };
  };
}

/** Presents a non-throwing conversion as a Standard Schema. */
export function standardSchema<Output>(
  convert: (value: unknown) => { ok: true; value: Output } | { ok: false; error: FixedError },
): StandardSchema<Output>["~standard"] {
  return {
    version: 1,
    vendor: "pgfixed",
    validate(value) {
      const result = convert(value);
      return result.ok ? { value: result.value } : { issues: [{ message: result.error.message }] };
    },
  };
}
