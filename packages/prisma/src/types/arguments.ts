// Prisma's own argument types, with `Fixed` in place of `Decimal`. They follow the same structure
// as `../arguments.ts`, and TypeScript expands only the parts that a call uses.
import type { DecimalJsLike } from "@prisma/client/runtime/client";
import type { StoredModel } from "../schema.ts";
import type { AnyScale, Models, Related, Written } from "./fields.ts";

/** What the compiler shows for `_avg` of a decimal. */
export type RoundedAverage =
  "Postgres rounds _avg. Use the model's avg({ field, scale, rounding }).";

/** The arguments of an operation, of an included relation or of a nested write. */
export type Args<T, All extends Models, M extends StoredModel> = T extends readonly (infer Item)[]
  ? Args<Item, All, M>[]
  : {
      [K in keyof T]: K extends "where" | "cursor" | "having"
        ? Where<T[K], All, M>
        : K extends "data" | "create" | "update"
          ? Data<T[K], All, M>
          : K extends "select" | "include"
            ? Selection<T[K], All, M>
            : K extends "_avg"
              ? Average<T[K], M>
              : T[K];
    };

export type Where<T, All extends Models, M extends StoredModel> = T extends readonly (infer Item)[]
  ? Where<Item, All, M>[]
  : {
      [K in keyof T]: K extends keyof M["decimals"]
        ? Swap<T[K], AnyScale>
        : K extends keyof M["relations"]
          ? M["relations"][K] extends { readonly list: true }
            ? EachWhere<T[K], All, Related<All, M, K>>
            : Where<T[K], All, Related<All, M, K>>
          : K extends "AND" | "OR" | "NOT" | "is" | "isNot" | CompoundKey<M>
            ? Where<T[K], All, M>
            : T[K];
    };

type CompoundKey<M> = M extends { readonly keys: readonly (infer Key)[] } ? Key : never;

type EachWhere<T, All extends Models, M extends StoredModel> = {
  [K in keyof T]: Where<T[K], All, M>;
};

export type Data<T, All extends Models, M extends StoredModel> = T extends readonly (infer Item)[]
  ? Data<Item, All, M>[]
  : {
      [K in keyof T]: K extends keyof M["decimals"]
        ? Swap<T[K], Written<M["decimals"][K]>>
        : K extends keyof M["relations"]
          ? NestedWrites<T[K], All, Related<All, M, K>, M["relations"][K]>
          : T[K];
    };

type NestedWrites<T, All extends Models, M extends StoredModel, Relation> = {
  [K in keyof T]: K extends "connect" | "set" | "disconnect" | "delete" | "deleteMany"
    ? Where<T[K], All, M>
    : K extends "create"
      ? Data<T[K], All, M>
      : [K, Relation] extends ["update", { readonly model: string; readonly list?: never }]
        ? ToOneUpdate<T[K], All, M>
        : Args<T[K], All, M>;
};

// Only the `{ where, data }` form requires `data`.
type ToOneUpdate<T, All extends Models, M extends StoredModel> = T extends { data: object }
  ? Args<T, All, M>
  : Data<T, All, M>;

type Selection<T, All extends Models, M extends StoredModel> = {
  [K in keyof T]: K extends keyof M["relations"]
    ? Args<T[K], All, Related<All, M, K>>
    : K extends "_count"
      ? Args<T[K], All, M>
      : T[K];
};

type Average<T, M extends StoredModel> = {
  [K in keyof T]: K extends keyof M["decimals"] ? RoundedAverage : T[K];
};

/** What stands at a decimal field, with `Value` as its only kind of value. */
type Swap<T, Value> = T extends number | string
  ? never
  : T extends DecimalJsLike
    ? Value
    : T extends readonly (infer Item)[]
      ? Item extends DecimalJsLike
        ? Value[]
        : never
      : T extends { readonly modelName: unknown } | { ifUndefined: unknown }
        ? T
        : {
            [K in keyof T]: K extends "_count"
              ? T[K]
              : K extends "_avg"
                ? RoundedAverage
                : Swap<T[K], K extends "multiply" | "divide" ? AnyScale : Value>;
          };
