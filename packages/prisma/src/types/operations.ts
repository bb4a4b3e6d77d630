// The operations of a model, retyped. Each reads Prisma's types from `this`, so that the fields of
// a later `result` extension can be selected.
import type {
  DynamicModelExtensionThis,
  Exact,
  GetResult,
  OperationPayload,
  PrismaPromise,
} from "@prisma/client/runtime/client";
import type { Args } from "./arguments.ts";
import type { Models } from "./fields.ts";

/** A model of an extended client, such as `db.entry`. */
export interface Delegate {
  [key: symbol]: {
    types: { payload: OperationPayload; operations: Record<string, { args: unknown }> };
  };
}

export type Payload<T extends Delegate> = T[symbol]["types"]["payload"];

/** The arguments of `Op` on the model `T`. */
export type ArgsOf<T extends Delegate, Op extends string, All extends Models> = Args<
  T[symbol]["types"]["operations"][Op]["args"],
  All,
  All[Payload<T>["name"]]
>;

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

export type Operation<Op extends OperationName, All extends Models> = Op extends WithoutArgs
  ? <T extends Delegate, const A>(
      this: T,
      args?: Exact<A, ArgsOf<T, Op, All>>,
    ) => Outcome<T, A, Op, All, GlobalOmits<T>>
  : <T extends Delegate, const A>(
      this: T,
      args: Exact<A, ArgsOf<T, Op, All>>,
    ) => Outcome<T, A, Op, All, GlobalOmits<T>>;

type Outcome<
  T extends Delegate,
  A,
  Op extends OperationName,
  All extends Models,
  Omits,
> = Op extends Fluent | FluentWithoutArgs
  ? PrismaPromise<GetResult<Payload<T>, A, Op, Omits>> &
      Relations<
        Payload<T>,
        ArgsOf<T, "findFirst", All>,
        Op extends "findUnique" | "findFirst" ? null : never,
        Omits
      >
  : PrismaPromise<GetResult<Payload<T>, A, Op, Omits>>;

/** The fluent API: `findUnique(…).account()`. `Parent` is the arguments that led here. */
type Relations<P extends OperationPayload, Parent, Null, Omits> = {
  [K in keyof P["objects"]]: <const A>(
    args?: Exact<A, RelationArgs<Parent, K>>,
  ) => Followed<P["objects"][K], A, RelationArgs<Parent, K>, Null, Omits>;
};

type RelationArgs<Parent, K> = Parent extends { select?: infer S }
  ? Exclude<
      NonNullable<S>[K & keyof NonNullable<S>],
      boolean | undefined | { ifUndefined: unknown }
    >
  : never;

type Followed<Target, A, Parent, Null, Omits> = [Target] extends [
  (infer P extends OperationPayload)[],
]
  ? PrismaPromise<GetResult<P, A, "findMany", Omits> | Null>
  : NonNullable<Target> extends infer P extends OperationPayload
    ? PrismaPromise<GetResult<P, A, "findUniqueOrThrow", Omits> | Null | (Target & null)> &
        Relations<P, Parent, Null | (Target & null), Omits>
    : never;
