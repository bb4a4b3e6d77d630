// What the stored schema says of each field, as types.
import type { Fixed, ScalesUpTo, ValueScale } from "@pgfixed/core";
import type { FixedSchema, StoredModel } from "../schema.ts";

export type Models = FixedSchema["models"];

/** The scale at which a stored decimal is read. */
export type ScaleOfField<D> = D extends { readonly scale: infer S extends number }
  ? ValueScale<S>
  : number;

/** What a stored decimal is read as. */
export type Read<D> = D extends { readonly list: true }
  ? Fixed<ScaleOfField<D>>[]
  : D extends { readonly optional: true }
    ? Fixed<ScaleOfField<D>> | null
    : Fixed<ScaleOfField<D>>;

/** One value that a stored decimal takes. */
export type Written<D> = Fixed<ScalesUpTo<ScaleOfField<D>>>;

/** An operand of any scale. Of the JS numbers, a type can tell only zero from a fraction. */
export type AnyScale = Fixed | bigint | 0;

/** The model at the other end of a relation. */
export type Related<All extends Models, M extends StoredModel, K> = All[M["relations"][K &
  string]["model"]];
