import type { AddScales, Fixed, RoundingMode } from "@pgfixed/core";
import type { PrismaPromise } from "@prisma/client/runtime/client";
import type { StoredModel } from "../schema.ts";
import type { AnyScale, Models, ScaleOfField } from "./fields.ts";
import type { ArgsOf, Delegate, Payload } from "./operations.ts";

type ModelOf<T extends Delegate, All extends Models> = All[Payload<T>["name"]];

/** The decimal and integer fields that are not lists. */
type NumberField<M extends StoredModel> =
  | {
      [K in keyof M["decimals"]]: M["decimals"][K] extends { list: true } ? never : K;
    }[keyof M["decimals"]]
  | keyof M["integers"];

type Scale<M extends StoredModel, F> = F extends keyof M["decimals"]
  ? ScaleOfField<M["decimals"][F]>
  : 0;

type GroupKey<T extends Delegate> = keyof Payload<T>["scalars"];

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
interface Rows<T extends Delegate, All extends Models, By extends PropertyKey> {
  where?: ArgsOf<T, "findMany", All> extends { where?: infer W } ? W : never;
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
type Answer<T extends Delegate, By extends GroupKey<T>, Value> = PrismaPromise<
  [By] extends [never]
    ? Value
    : { [K in By | "_value"]: K extends By ? Payload<T>["scalars"][K] : Value }[]
>;

type AtOwnScale<All extends Models, Empty> = <
  T extends Delegate,
  F extends NumberField<ModelOf<T, All>>,
  By extends GroupKey<T> = never,
>(
  this: T,
  args: { field: F } & Rows<T, All, By>,
) => Answer<T, By, Fixed<Scale<ModelOf<T, All>, F>> | Empty>;

/** The exact aggregates of every model, each as the function that an extension's type wants. */
export type Aggregates<All extends Models> = {
  /** The sum, or `null` over no rows. */
  sum: () => AtOwnScale<All, null>;
  /** The least value, or `null` over no rows. */
  min: () => AtOwnScale<All, null>;
  /** The greatest value, or `null` over no rows. */
  max: () => AtOwnScale<All, null>;
  /** The sum, or zero at the field's scale over no rows. */
  total: () => AtOwnScale<All, never>;
  /** The exact sum of the products of two fields, or `null` over no rows. */
  sumProduct: () => <
    T extends Delegate,
    A extends NumberField<ModelOf<T, All>>,
    B extends NumberField<ModelOf<T, All>>,
    By extends GroupKey<T> = never,
  >(
    this: T,
    args: { fields: readonly [A, B] } & Rows<T, All, By>,
  ) => Answer<T, By, Fixed<AddScales<Scale<ModelOf<T, All>, A>, Scale<ModelOf<T, All>, B>>> | null>;
  /** The mean, rounded once, or `null` over no rows. */
  avg: () => <T extends Delegate, S extends number, By extends GroupKey<T> = never>(
    this: T,
    args: { field: NumberField<ModelOf<T, All>> } & Rounded<S> & Rows<T, All, By>,
  ) => Answer<T, By, Fixed<S> | null>;
  /** The weighted mean, rounded once, or `null` where the weights add up to zero. */
  weightedAvg: () => <T extends Delegate, S extends number, By extends GroupKey<T> = never>(
    this: T,
    args: Record<"field" | "weight", NumberField<ModelOf<T, All>>> & Rounded<S> & Rows<T, All, By>,
  ) => Answer<T, By, Fixed<S> | null>;
};
