import { Fixed, fixed, type Numeric, numeric, type ScalesUpTo } from "@pgfixed/core";
import { expectTypeOf, test } from "vitest";

declare const text: string;
declare const count: number;
const cents = fixed("19.99");
const rate = fixed("1.1750");

test("a literal gives its scale", () => {
  expectTypeOf(cents).toEqualTypeOf<Fixed<2>>();
  expectTypeOf(fixed("-7")).toEqualTypeOf<Fixed<0>>();
  expectTypeOf(fixed(5n)).toEqualTypeOf<Fixed<0>>();
  expectTypeOf(fixed(text, 4)).toEqualTypeOf<Fixed<4>>();
  expectTypeOf(fixed("0.000000000000000001")).toEqualTypeOf<Fixed<18>>();
});

test("text whose digits the compiler cannot count gives Fixed<number>", () => {
  expectTypeOf(fixed(text)).toEqualTypeOf<Fixed<number>>();
  expectTypeOf(fixed("1.5e-3")).toEqualTypeOf<Fixed<number>>();
  expectTypeOf(fixed("1e-3")).toEqualTypeOf<Fixed<number>>();
  expectTypeOf(fixed(`${count}` as const)).toEqualTypeOf<Fixed<number>>();
  expectTypeOf(fixed(`${count}.50` as const)).toEqualTypeOf<Fixed<number>>();
});

test("sums take the larger scale and products the sum of scales", () => {
  expectTypeOf(cents.add(rate)).toEqualTypeOf<Fixed<4>>();
  expectTypeOf(rate.sub(cents)).toEqualTypeOf<Fixed<4>>();
  expectTypeOf(cents.mod("0.005")).toEqualTypeOf<Fixed<3>>();
  expectTypeOf(cents.add(1)).toEqualTypeOf<Fixed<2>>();
  expectTypeOf(cents.add(text)).toEqualTypeOf<Fixed<number>>();
  expectTypeOf(cents.mul(rate)).toEqualTypeOf<Fixed<6>>();
  expectTypeOf(cents.pow(3)).toEqualTypeOf<Fixed<6>>();
  expectTypeOf(cents.clamp(0, "9.999")).toEqualTypeOf<Fixed<3>>();
  expectTypeOf(cents.mul(rate, 2, "halfEven")).toEqualTypeOf<Fixed<2>>();
  expectTypeOf(cents.div(rate, 8, "halfEven")).toEqualTypeOf<Fixed<8>>();
  expectTypeOf(cents.floor()).toEqualTypeOf<Fixed<0>>();
});

test("scales stay literal up to 100", () => {
  expectTypeOf(fixed(1, 50).mul(fixed(1, 50))).toEqualTypeOf<Fixed<100>>();
  expectTypeOf(fixed(1, 100).add(fixed(1, 99))).toEqualTypeOf<Fixed<100>>();
  expectTypeOf(fixed(1, 100).mul(cents)).toEqualTypeOf<Fixed<number>>();
  expectTypeOf(fixed(1, 5000).add(cents)).toEqualTypeOf<Fixed<number>>();
});

test("one scale never passes as another", () => {
  expectTypeOf(cents).toExtend<Fixed>();
  expectTypeOf(cents).toExtend<Fixed<ScalesUpTo<4>>>();
  expectTypeOf(cents).not.toExtend<Fixed<4>>();
  expectTypeOf(fixed(text)).not.toExtend<Fixed<ScalesUpTo<4>>>();
  expectTypeOf(cents.mul(rate)).not.toExtend<Fixed<ScalesUpTo<4>>>();
});

test("an empty sum has a scale only if it is given one", () => {
  const amounts = [cents];
  expectTypeOf(Fixed.sum(amounts)).toEqualTypeOf<Fixed<0 | 2>>();
  expectTypeOf(Fixed.sum(amounts, 2)).toEqualTypeOf<Fixed<2>>();
  expectTypeOf(Fixed.sum([cents, cents])).toEqualTypeOf<Fixed<2>>();
  expectTypeOf(Fixed.max(amounts)).toEqualTypeOf<Fixed<2>>();
  expectTypeOf(Fixed.min(cents, rate)).toEqualTypeOf<Fixed<2 | 4>>();
});

test("allocate gives one part for each weight", () => {
  expectTypeOf(cents.allocate([1, 2])).toEqualTypeOf<[Fixed<2>, Fixed<2>]>();
  expectTypeOf(cents.allocate([count].map(Math.abs))).toEqualTypeOf<Fixed<2>[]>();
});

test("a column type gives its scale to its values", () => {
  expectTypeOf(numeric(19, 4).from(text)).toEqualTypeOf<Fixed<4>>();
  expectTypeOf(numeric(19, 4).max).toEqualTypeOf<Fixed<4>>();
  expectTypeOf(numeric(5, -2).from(text)).toEqualTypeOf<Fixed<0>>();
  expectTypeOf(numeric(5).from(text)).toEqualTypeOf<Fixed<0>>();
  expectTypeOf(numeric().from(text)).toEqualTypeOf<Fixed<number>>();
  const any: Numeric[] = [numeric(19, 4), numeric(5, -2), numeric()];
  expectTypeOf(any).toBeArray();
});

test("mistakes do not compile", () => {
  // @ts-expect-error: a quotient needs a scale
  cents.div(rate);
  // @ts-expect-error: no such mode
  cents.rescale(1, "halfUp");
  // @ts-expect-error: no default mode
  cents.round();
  // @ts-expect-error: the constructor is closed
  new Fixed(1999, 2);
  // @ts-expect-error: values are immutable
  cents.scale = 2;
});
