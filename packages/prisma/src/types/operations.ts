// The operations of a model, retyped. Each reads Prisma's types from `this`, so that the fields of
// a later `result` extension can be selected.
import type {
  DynamicModelExtensionThis,
  GetResult,
  OperationPayload,
  PrismaPromise,
} from "@prisma/client/runtime/client";
import type { FixedSchema } from "../schema.ts";
import type { Args } from "./arguments.ts";
import type { ModelOf, ModelTypes, Related, Subject } from "./fields.ts";
import type { StockFor } from "./inexact-literals.ts";

/** A model of an extended client, such as `db.entry`. */
interface Delegate {
  [key: symbol]: { types: ModelTypes };
}

type TypesOf<T, M extends Subject> = T extends Delegate ? T[symbol]["types"] : M["types"];

export type Payload<T, M extends Subject> = TypesOf<T, M>["payload"];

/** Prisma's own arguments of `Op`. */
export type StockArgs<T, M extends Subject, Op extends string> = TypesOf<
  T,
  M
>["operations"][Op]["args"];

/**
 * A parameter that takes `Stock` with `Fixed` in it. The first branch is never taken: it is there
 * for the compiler to infer `A`, what the caller wrote. The `infer`s have it wait until it knows
 * `A`. Without them it expands the type twice, first for any `A`.
 */
export type Given<A, Stock, M extends Subject> = [A] extends [never]
  ? A
  : [Stock, StockFor<A, M>] extends [infer Known, infer Form]
    ? Args<Known, M, Form>
    : never;

// A model's own types do not carry the client's `omit` option, but the arguments of its alias do.
type GlobalOmits<T> =
  T extends DynamicModelExtensionThis<
    infer TypeMap,
    infer _Model extends PropertyKey,
    infer _Extensions
  >
    ? TypeMap["globalOmitOptions"]
    : unknown;

type Fluent = "create" | "update" | "upsert" | "delete" | "findUnique" | "findUniqueOrThrow";
type FluentWithoutArgs = "findFirst" | "findFirstOrThrow";
type WithoutArgs = "findMany" | "count" | "deleteMany" | FluentWithoutArgs;

export type OperationName =
  | Fluent
  | WithoutArgs
  | "createMany"
  | "createManyAndReturn"
  | "updateMany"
  | "updateManyAndReturn"
  | "aggregate"
  | "groupBy";

export type Operation<Op extends OperationName, M extends Subject> = Op extends WithoutArgs
  ? <const A, T = unknown>(
      this: T,
      args?: Given<A, StockArgs<T, M, Op>, M>,
    ) => Outcome<T, A, Op, M, GlobalOmits<T>>
  : <const A, T = unknown>(
      this: T,
      args: Given<A, StockArgs<T, M, Op>, M>,
    ) => Outcome<T, A, Op, M, GlobalOmits<T>>;

type Outcome<T, A, Op extends OperationName, M extends Subject, Omits> = Op extends
  | Fluent
  | FluentWithoutArgs
  ? PrismaPromise<GetResult<Payload<T, M>, A, Op, Omits>> &
      FixedRelations<
        Payload<T, M>,
        StockArgs<T, M, "findFirst">,
        M["schema"],
        Op extends "findUnique" | "findFirst" ? null : never,
        Omits
      >
  : PrismaPromise<GetResult<Payload<T, M>, Op extends "groupBy" ? Grouping<A> : A, Op, Omits>>;

// Prisma does not know the `readonly` list that `const A` makes of `by`.
type Grouping<A> = A extends { by: readonly (infer Key)[] } ? Omit<A, "by"> & { by: Key[] } : A;

/**
 * The fluent API: `findUnique(…).account()`. `Parent` is Prisma's arguments that led here. The
 * compiler writes this name into declaration files; a program has no need of it.
 *
 * ```ts
 * type None = FixedRelations<never, never, FixedSchema, null, unknown>;
 * ```
 */
export type FixedRelations<
  P extends OperationPayload,
  Parent,
  S extends FixedSchema,
  Null,
  Omits,
> = {
  [K in keyof P["objects"]]: <const A>(
    args?: Given<A, RelationArgs<Parent, K>, Related<ModelOf<S, P["name"]>, K>>,
  ) => Followed<P["objects"][K], A, RelationArgs<Parent, K>, S, Null, Omits>;
};

type RelationArgs<Parent, K> = Parent extends { select?: infer S }
  ? Exclude<
      NonNullable<S>[K & keyof NonNullable<S>],
      boolean | undefined | { ifUndefined: unknown }
    >
  : never;

type Followed<Target, A, Parent, S extends FixedSchema, Null, Omits> = [Target] extends [
  (infer P extends OperationPayload)[],
]
  ? PrismaPromise<GetResult<P, A, "findMany", Omits> | Null>
  : NonNullable<Target> extends infer P extends OperationPayload
    ? PrismaPromise<GetResult<P, A, "findUniqueOrThrow", Omits> | Null | (Target & null)> &
        FixedRelations<P, Parent, S, Null | (Target & null), Omits>
    : never;
