import type { AddScales, Fixed, RoundingMode } from "@pgfixed/core";
import type { PrismaPromise } from "@prisma/client/runtime/client";
import type { Where } from "./arguments.ts";
import type { AnyScale, ScaleOfField, Subject } from "./fields.ts";
import type { StockFor } from "./inexact-literals.ts";
import type { Payload, StockArgs } from "./operations.ts";

/** The decimal and integer fields that are not lists. */
type NumberField<M extends Subject> =
  | {
      [K in keyof M["decimals"]]: M["decimals"][K] extends { list: true } ? never : K;
    }[keyof M["decimals"]]
  | keyof M["integers"];

type Scale<M extends Subject, F> = F extends keyof M["decimals"]
  ? ScaleOfField<M["decimals"][F]>
  : 0;

type GroupKey<T, M extends Subject> = keyof Payload<T, M>["scalars"];

/** A `where`, of which `W` is what the caller wrote. See `Given`. */
type Filter<W, Stock, M extends Subject> = [W] extends [never]
  ? W
  : Stock extends { where?: infer Own }
    ? Where<Own, M, StockFor<W, M>>
    : never;

/** A condition on the value of each group. */
interface Having {
  equals?: AnyScale | null;
  in?: AnyScale[];
  notIn?: AnyScale[];
  lt?: AnyScale;
  lte?: AnyScale;
  gt?: AnyScale;
  gte?: AnyScale;
  not?: AnyScale | Having | null;
}

type Order<By extends PropertyKey> = { [K in By | "_value"]?: "asc" | "desc" };

/** Which rows an aggregate sees, and how they are grouped. The rest needs `by`. */
interface Rows<T, M extends Subject, By extends PropertyKey, W> {
  where?: Filter<W, StockArgs<T, M, "findMany">, M>;
  /** The field of each row's currency. Rows that mix two fail as `CURRENCY_MISMATCH`. */
  currency?: GroupKey<T, M>;
  by?: By | readonly By[];
  having?: [By] extends [never] ? never : Having;
  orderBy?: [By] extends [never] ? never : NoInfer<Order<By> | Order<By>[]>;
  take?: [By] extends [never] ? never : number;
  skip?: [By] extends [never] ? never : number;
}

interface Rounded<S> {
  scale: S;
  /** Without a mode, an inexact result is `SCALE_EXCEEDED`. */
  rounding?: RoundingMode;
}

/** The value, or with `by` one row for each group. */
type Answer<T, M extends Subject, By extends GroupKey<T, M>, Value> = PrismaPromise<
  [By] extends [never]
    ? Value
    : { [K in By | "_value"]: K extends By ? Payload<T, M>["scalars"][K] : Value }[]
>;

type AtOwnScale<M extends Subject, Empty> = <
  T,
  F extends NumberField<M>,
  By extends GroupKey<T, M> = never,
  const W = unknown,
>(
  this: T,
  args: { field: F } & Rows<T, M, By, W>,
) => Answer<T, M, By, Fixed<Scale<M, F>> | Empty>;

/** The exact aggregates of a model, each as the function that an extension's type wants. */
export type Aggregates<M extends Subject> = {
  /** The sum, or `null` over no rows. */
  sum: () => AtOwnScale<M, null>;
  /** The least value, or `null` over no rows. */
  min: () => AtOwnScale<M, null>;
  /** The greatest value, or `null` over no rows. */
  max: () => AtOwnScale<M, null>;
  /** The sum, or zero at the field's scale over no rows. */
  total: () => AtOwnScale<M, never>;
  /** The exact sum of the products of two fields, or `null` over no rows. */
  sumProduct: () => <
    T,
    A extends NumberField<M>,
    B extends NumberField<M>,
    By extends GroupKey<T, M> = never,
    const W = unknown,
  >(
    this: T,
    args: { fields: readonly [A, B] } & Rows<T, M, By, W>,
  ) => Answer<T, M, By, Fixed<AddScales<Scale<M, A>, Scale<M, B>>> | null>;
  /** The mean, rounded once, or `null` over no rows. */
  avg: () => <T, S extends number, By extends GroupKey<T, M> = never, const W = unknown>(
    this: T,
    args: { field: NumberField<M> } & Rounded<S> & Rows<T, M, By, W>,
  ) => Answer<T, M, By, Fixed<S> | null>;
  /** The weighted mean, rounded once, or `null` where the weights add up to zero. */
  weightedAvg: () => <T, S extends number, By extends GroupKey<T, M> = never, const W = unknown>(
    this: T,
    args: Record<"field" | "weight", NumberField<M>> & Rounded<S> & Rows<T, M, By, W>,
  ) => Answer<T, M, By, Fixed<S> | null>;
};
