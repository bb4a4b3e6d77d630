// Scale arithmetic in the type system. A scale from 0 to 100 stays a literal; any other is `number`.

// biome-ignore format: a table
type KnownScale =
  | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17 | 18 | 19
  | 20 | 21 | 22 | 23 | 24 | 25 | 26 | 27 | 28 | 29 | 30 | 31 | 32 | 33 | 34 | 35 | 36 | 37 | 38 | 39
  | 40 | 41 | 42 | 43 | 44 | 45 | 46 | 47 | 48 | 49 | 50 | 51 | 52 | 53 | 54 | 55 | 56 | 57 | 58 | 59
  | 60 | 61 | 62 | 63 | 64 | 65 | 66 | 67 | 68 | 69 | 70 | 71 | 72 | 73 | 74 | 75 | 76 | 77 | 78 | 79
  | 80 | 81 | 82 | 83 | 84 | 85 | 86 | 87 | 88 | 89 | 90 | 91 | 92 | 93 | 94 | 95 | 96 | 97 | 98 | 99
  | 100;

/** The tuple `[0, 1, …, N - 1]`. */
type Count<N extends number> = CountUp<N, []> extends infer T extends number[] ? T : never;

type CountUp<N, T extends number[]> = T["length"] extends N ? T : CountUp<N, [...T, T["length"]]>;

type Known<N> = N extends KnownScale ? N : number;

/**
 * Every scale from 0 to `S`: what a column of scale `S` takes.
 *
 * ```ts
 * const amount: Fixed<ScalesUpTo<4>> = fixed("19.99");
 * ```
 */
export type ScalesUpTo<S extends number> = S extends KnownScale ? Count<S>[number] | S : number;

/**
 * The scale of a sum or a difference.
 *
 * ```ts
 * const scale: MaxScale<2, 4> = 4;
 * ```
 */
export type MaxScale<A extends number, B extends number> = A extends KnownScale
  ? B extends KnownScale
    ? B extends ScalesUpTo<A>
      ? A
      : B
    : number
  : number;

/**
 * The scale of a product.
 *
 * ```ts
 * const scale: AddScales<2, 4> = 6;
 * ```
 */
export type AddScales<A extends number, B extends number> = A extends KnownScale
  ? B extends KnownScale
    ? Known<[...Count<A>, ...Count<B>]["length"]>
    : number
  : number;

/** The scale of a power. */
export type TimesScale<S extends number, N extends number> = S extends KnownScale
  ? N extends KnownScale
    ? Repeat<S, Count<N>, 0>
    : number
  : number;

type Repeat<S extends number, Left, Total extends number> = Left extends [unknown, ...infer Rest]
  ? Repeat<S, Rest, AddScales<Total, S>>
  : Total;

/**
 * The scale at which a column's values are read: 0 for a negative declared scale.
 *
 * ```ts
 * const scale: ValueScale<-2> = 0;
 * ```
 */
export type ValueScale<S extends number> = S extends unknown
  ? `${S}` extends `-${string}`
    ? 0
    : S
  : never;

type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

type FractionLength<Text, T extends unknown[] = []> = Text extends ""
  ? T["length"]
  : T["length"] extends 100
    ? number
    : Text extends `${Digit}${infer Rest}`
      ? FractionLength<Rest, [...T, unknown]>
      : number;

// `{} extends Record<Text, …>` holds for `string` and for patterns such as `${number}`, whose
// digits are not known.
type LiteralScale<Text extends string> =
  Record<never, never> extends Record<Text, unknown>
    ? number
    : Text extends `${string}.${infer Fraction}`
      ? FractionLength<Fraction>
      : Text extends `${string}${"e" | "E"}${string}`
        ? number
        : 0;

/**
 * The scale of an operand: a `Fixed`'s own, a literal's count of decimals, 0 for an integer.
 *
 * ```ts
 * const scale: ScaleOf<"19.99"> = 2;
 * ```
 */
export type ScaleOf<T> = T extends { readonly scale: infer S extends number }
  ? S
  : T extends string
    ? LiteralScale<T>
    : 0;
