// What the stored schema says of each field, as types.
import type { Fixed, ScalesUpTo, ValueScale } from "@pgfixed/core";
import type { OperationPayload } from "@prisma/client/runtime/client";
import type { FixedSchema, StoredModel } from "../schema.ts";

/** What Prisma's `TypeMap` has for one model. */
export interface ModelTypes {
  payload: OperationPayload;
  operations: Record<string, { args: unknown }>;
}

/** One model, as the types of its methods see it. */
export interface Subject extends Pick<StoredModel, "decimals" | "integers" | "relations"> {
  schema: FixedSchema;
  compoundKey: unknown;
  /** `Prisma.EntrySelect`. */
  select: unknown;
  /** For `Parameters<…>` and `ReturnType<…>`, which have no `this` to read the types from. */
  types: ModelTypes;
}

/**
 * The `Subject` called `Name` in a schema. As an interface over two names it costs the compiler next
 * to nothing to hand on, where it would walk an object type again for each field of each argument.
 */
export interface ModelOf<S extends FixedSchema, Name extends keyof S["models"]> {
  schema: S;
  decimals: S["models"][Name]["decimals"];
  integers: S["models"][Name]["integers"];
  relations: S["models"][Name]["relations"];
  compoundKey: S["models"][Name] extends { readonly keys: readonly (infer Key)[] } ? Key : never;
  select: Phantom<S, "$stock", Name> extends {
    operations: { findMany: { args: { select?: infer T } } };
  }
    ? Exclude<T, null | undefined | { ifUndefined: unknown }>
    : never;
  types: Phantom<S, "$extended", Name> extends infer T extends ModelTypes ? T : ModelTypes;
}

/**
 * The model `M` in one of the `Prisma.TypeMap`s that a generated file adds to the type of its schema:
 * `$stock` as Prisma has it, and `$extended` with the extension. An older file has neither.
 */
type Phantom<S, Name, M> = Name extends keyof S
  ? NonNullable<S[Name]>[M & keyof NonNullable<S[Name]>]
  : unknown;

/** The scale at which a stored decimal is read. */
export type ScaleOfField<D> = D extends {
  readonly scale: infer S extends number;
  readonly trimmed?: never;
}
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
export type Related<M extends Subject, K> = ModelOf<
  M["schema"],
  M["relations"][K & string]["model"]
>;
