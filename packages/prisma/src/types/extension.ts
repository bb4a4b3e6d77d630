import type { GetResult } from "@prisma/client/runtime/client";
import type { FixedSchema } from "../schema.ts";
import type { Aggregates } from "./aggregates.ts";
import type { Args, Where } from "./arguments.ts";
import type { ModelOf, Read, Subject } from "./fields.ts";
import type { Operation, OperationName } from "./operations.ts";

/**
 * The type of the generated `fixedExtension`.
 *
 * ```ts
 * const extension: FixedExtension<FixedSchema> = defineFixedExtension({ format: 1, models: {} });
 * ```
 */
export type FixedExtension<S extends FixedSchema> = (client: unknown) => {
  $extends: { extArgs: FixedOverrides<S> };
};

/**
 * What the extension changes in a client's type. The compiler writes this name into declaration
 * files; a program has no need of it.
 *
 * ```ts
 * type Results = FixedOverrides<FixedSchema>["result"];
 * ```
 */
export interface FixedOverrides<S extends FixedSchema> {
  // Prisma spells out an extension's type in full, unless it is a function. With this signature a
  // declaration file has only the name, where it would have every method of every model.
  (): never;
  result: Empty & {
    [M in keyof S["models"] & string as Uncapitalize<M>]: {
      [F in keyof S["models"][M]["decimals"]]: () => {
        compute(): Read<S["models"][M]["decimals"][F]>;
      };
    };
  };
  model: Empty & {
    [M in keyof S["models"] & string as S["models"][M] extends { readonly unaffected: true }
      ? never
      : Uncapitalize<M>]: Methods<ModelOf<S, M>>;
  };
  query: Empty;
  client: Empty;
}

// In an intersection it satisfies Prisma's constraint, which spares a look at every model.
type Empty = Record<never, never>;

type Methods<M extends Subject> = { [Op in OperationName]: () => Operation<Op, M> } & Aggregates<M>;

/**
 * A record of the model `M`, as the `select`, `include` and `omit` in `A` shape it. It is behind the
 * generated `FixedPayload`.
 *
 * ```ts
 * type Entry = PayloadWithFixed<FixedSchema, "Entry", { select: { amount: true } }>;
 * ```
 */
export type PayloadWithFixed<S extends FixedSchema, M extends keyof S["models"], A> = GetResult<
  ModelOf<S, M>["types"]["payload"],
  A
>;

/**
 * A record of the model `M`, with `Fixed` in place of `Decimal`. It is behind the generated
 * `FixedRecord`.
 *
 * ```ts
 * type Entry = RecordWithFixed<{ id: number }, FixedSchema, "Entry">;
 * ```
 */
export type RecordWithFixed<T, S extends FixedSchema, M extends keyof S["models"]> = {
  [K in keyof T]: K extends keyof S["models"][M]["decimals"]
    ? Read<S["models"][M]["decimals"][K]>
    : T[K];
};

/**
 * The arguments of one of Prisma's operations on `M`. It is behind the generated `FixedArgs`.
 *
 * ```ts
 * type FindMany = ArgsWithFixed<{ args: { take?: number } }, FixedSchema, "Entry">;
 * ```
 */
export type ArgsWithFixed<Op, S extends FixedSchema, M extends keyof S["models"]> = Args<
  Op[keyof Op & "args"],
  ModelOf<S, M>
>;

/**
 * The `where` of one of Prisma's operations on `M`. It is behind the generated `FixedWhere`.
 *
 * ```ts
 * type Filter = WhereWithFixed<{ args: { where?: { id?: number } } }, FixedSchema, "Entry">;
 * ```
 */
export type WhereWithFixed<Op, S extends FixedSchema, M extends keyof S["models"]> = Op extends {
  args: { where?: infer W };
}
  ? Where<Exclude<W, undefined | { ifUndefined: unknown }>, ModelOf<S, M>>
  : never;
