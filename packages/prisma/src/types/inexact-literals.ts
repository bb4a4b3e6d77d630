// Prisma's own types let any JS number stand at a decimal, so a method that takes them would take
// `{ gt: 0.1 }` too. To keep that a compile error, each call's arguments are searched first.
//
// The search follows required keys only. Every key of an object literal is required, while a value
// that was declared with one of Prisma's types has optional ones, and is left to the run-time check.
import type { Fixed } from "@pgfixed/core";
import type { DecimalJsLike } from "@prisma/client/runtime/client";
import type { Related, Subject } from "./fields.ts";

/** The `Stock` of `arguments.ts` for a call with the arguments `A`: strict if the search finds any. */
export type StockFor<A, M extends Subject> = [Search<A, M, never, []>] extends [never]
  ? unknown
  : never;

type WriteKey = "data" | "create" | "update";

type OtherKey =
  | ("where" | "cursor" | "having" | "select" | "include" | "_count")
  | ("AND" | "OR" | "NOT" | "is" | "isNot" | "some" | "every" | "none")
  | ("createMany" | "updateMany" | "upsert" | "connectOrCreate")
  | ("connect" | "set" | "disconnect" | "delete" | "deleteMany");

type Items<T> = T extends readonly unknown[] ? T[number] : T;

type RequiredKey<T, K extends keyof T> = T extends Record<K, unknown> ? K : never;

/** `Unscaled` is what a write refuses besides floats. `Depth` ends the search of a recursive type. */
type Search<A, M extends Subject, Unscaled, Depth extends unknown[]> = unknown extends A
  ? never
  : A extends object
    ? Depth["length"] extends 12
      ? never
      : AtKey<A, keyof A, M, Unscaled, [...Depth, 0]>
    : never;

type AtKey<
  A,
  K extends keyof A,
  M extends Subject,
  Unscaled,
  Depth extends unknown[],
> = K extends keyof M["decimals"]
  ? Inexact<A[K], Unscaled, []> extends never
    ? never
    : RequiredKey<A, K>
  : K extends keyof M["relations"]
    ? Search<A[RequiredKey<A, K>], Related<M, K>, Unscaled, Depth>
    : K extends WriteKey
      ? Search<Items<A[RequiredKey<A, K>]>, M, number | string | DecimalJsLike, Depth>
      : K extends OtherKey | M["compoundKey"]
        ? Search<Items<A[RequiredKey<A, K>]>, M, Unscaled, Depth>
        : never;

/** The values at a decimal field, or in its `{ gt }` or `{ increment }`, that may be inexact. */
type Inexact<V, Unscaled, Depth extends unknown[]> = DecimalJsLike extends V
  ? never
  : Depth["length"] extends 4
    ? never
    : EachInexact<Items<V>, Unscaled, Depth>;

type EachInexact<V, Unscaled, Depth extends unknown[]> = V extends Unscaled
  ? V
  : V extends number
    ? `${V}` extends `${bigint}`
      ? never
      : V
    : V extends Pick<Fixed, "scale"> | DecimalJsLike | { readonly modelName: unknown }
      ? never
      : V extends object
        ? {
            [K in keyof V]-?: [RequiredKey<V, K>] extends ["_count"]
              ? never
              : Inexact<V[K], Unscaled, [...Depth, 0]>;
          }[keyof V]
        : never;
