import type { FixedSchema } from "../schema.ts";
import type { Aggregates } from "./aggregates.ts";
import type { Args, Where } from "./arguments.ts";
import type { Models, Read } from "./fields.ts";
import type { Operation, OperationName } from "./operations.ts";

/**
 * The type of the generated `fixedExtension`.
 *
 * ```ts
 * const extension: FixedExtension<FixedSchema> = defineFixedExtension({ format: 1, models: {} });
 * ```
 */
export type FixedExtension<S extends FixedSchema> = (client: unknown) => {
  $extends: { extArgs: Overrides<S["models"]> };
};

type Overrides<All extends Models> = {
  result: {
    [M in keyof All & string as Uncapitalize<M>]: {
      [F in keyof All[M]["decimals"]]: () => { compute(): Read<All[M]["decimals"][F]> };
    };
  };
  model: {
    $allModels: { [Op in OperationName]: () => Operation<Op, All> } & Aggregates<All>;
  };
  query: Record<never, never>;
  client: Record<never, never>;
};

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
  S["models"],
  S["models"][M]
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
  ? Where<Exclude<W, undefined | { ifUndefined: unknown }>, S["models"], S["models"][M]>
  : never;
