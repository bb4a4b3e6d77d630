// Prisma's own argument types, with `Fixed` in place of `Decimal`. They follow the same structure
// as `../arguments.ts`, and TypeScript expands only the parts that a call uses.
//
// Each type has two forms, chosen by `Stock`. With `never` it is strict. With `unknown` it also
// takes Prisma's own `EntryWhereInput`, `EntryInclude` and their kin, and so any JS number that
// those let through. `inexact-literals.ts` says which form a call gets.
import type { DecimalJsLike } from "@prisma/client/runtime/client";
import type { AnyScale, Related, Subject, Written } from "./fields.ts";

/** What the compiler shows for `_avg` of a decimal. */
export type RoundedAverage =
  "Postgres rounds _avg. Use the model's avg({ field, scale, rounding }).";

/** The arguments of an operation, of an included relation or of a nested write. */
export type Args<T, M extends Subject, Stock = never> = T extends readonly unknown[]
  ? Args<T[number], M, Stock>[]
  : {
      [K in keyof T]: K extends "where" | "cursor" | "having"
        ? Where<T[K], M, Stock>
        : K extends "data" | "create" | "update"
          ? Data<T[K], M, Stock>
          : K extends "select" | "include"
            ? Selection<T[K], M, Stock>
            : K extends "_avg"
              ? Average<T[K], M>
              : T[K];
    };

// At a relation, the lenient form lists Prisma's type and the strict one beside its own. The
// compiler then knows a declared value at a glance, and does not compare the whole graph of models.

export type Where<T, M extends Subject, Stock = never> = T extends readonly unknown[]
  ? Where<T[number], M, Stock>[]
  : { [K in keyof T]: WhereAt<K, T[K], M, Stock> };

// Apart from `Where`, so that the compiler does not work out the whole of `T` again at each key.
type WhereAt<K, V, M extends Subject, Stock> = K extends keyof M["decimals"]
  ? Swap<V, AnyScale | string | DecimalJsLike | (number & Stock)>
  : K extends keyof M["relations"]
    ?
        | (V & Stock)
        | RelatedWhere<V, Related<M, K>, M["relations"][K], never>
        | RelatedWhere<V, Related<M, K>, M["relations"][K], Stock>
    : K extends "AND" | "OR" | "NOT" | "is" | "isNot" | M["compoundKey"]
      ? Where<V, M, Stock>
      : V;

type RelatedWhere<T, M extends Subject, Relation, Stock> = Relation extends {
  readonly list: true;
}
  ? EachWhere<T, M, Stock>
  : Where<T, M, Stock>;

type EachWhere<T, M extends Subject, Stock> = {
  [K in keyof T]: Where<T[K], M, Stock>;
};

type Data<T, M extends Subject, Stock> = T extends readonly unknown[]
  ? Data<T[number], M, Stock>[]
  : { [K in keyof T]: DataAt<K, T[K], M, Stock> };

type DataAt<K, V, M extends Subject, Stock> = K extends keyof M["decimals"]
  ? Swap<V, Written<M["decimals"][K]>>
  : K extends keyof M["relations"]
    ?
        | (V & Stock)
        | NestedWrites<V, Related<M, K>, M["relations"][K], never>
        | NestedWrites<V, Related<M, K>, M["relations"][K], Stock>
    : V;

type NestedWrites<T, M extends Subject, Relation, Stock> = {
  [K in keyof T]: K extends "connect" | "set" | "disconnect" | "delete" | "deleteMany"
    ? Where<T[K], M, Stock>
    : K extends "create"
      ? Data<T[K], M, Stock>
      : [K, Relation] extends ["update", { readonly model: string; readonly list?: never }]
        ? ToOneUpdate<T[K], M, Stock>
        : Args<T[K], M, Stock>;
};

// Only the `{ where, data }` form requires `data`.
type ToOneUpdate<T, M extends Subject, Stock> = T extends { data: object }
  ? Args<T, M, Stock>
  : Data<T, M, Stock>;

// As a bare mapped type, two selections would be compared by their `T`, through every model.
type Selection<T, M extends Subject, Stock> = T extends object
  ? {
      [K in keyof T]: K extends keyof M["relations"]
        ? Declared<StockSelection<M, K> & Stock, Related<M, K>> | Args<T[K], Related<M, K>, Stock>
        : K extends "_count"
          ? Args<T[K], M, Stock>
          : T[K];
    }
  : T;

// `T[K]` will not do, as it does above: a selection's type depends on the client's extensions.
type StockSelection<M extends Subject, K> = M["select"][K & keyof M["select"]];

type Declared<T, M extends Subject> = T | Args<T, M>;

type Average<T, M extends Subject> = {
  [K in keyof T]: K extends keyof M["decimals"] ? RoundedAverage : T[K];
};

/** What stands at a decimal field, with `Value` as its only kind of value. */
type Swap<T, Value> = T extends number | string
  ? never
  : T extends DecimalJsLike
    ? Value
    : T extends readonly unknown[]
      ? T[number] extends DecimalJsLike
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
