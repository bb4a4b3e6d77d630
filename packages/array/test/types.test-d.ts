import { FixedArray } from "@pgfixed/array";
import { qFormat } from "@pgfixed/binary";
import { type Fixed, fixed, numeric } from "@pgfixed/core";
import pg from "pg";
import { expectTypeOf, test } from "vitest";

const cents = FixedArray.from([["1.50", fixed(2)]], 2);
const rates = FixedArray.full([1, 2], "1.1750");

test("every way to make an array gives its scale", () => {
  expectTypeOf(cents).toEqualTypeOf<FixedArray<2>>();
  expectTypeOf(rates).toEqualTypeOf<FixedArray<4>>();
  expectTypeOf(FixedArray.onesLike(rates)).toEqualTypeOf<FixedArray<4>>();
  expectTypeOf(FixedArray.arange(1, 13)).toEqualTypeOf<FixedArray<0>>();
  expectTypeOf(FixedArray.arange("0.5", 2, "0.25")).toEqualTypeOf<FixedArray<2>>();
  expectTypeOf(FixedArray.fullRange(numeric(2, -1))).toEqualTypeOf<FixedArray<0>>();
  expectTypeOf(FixedArray.fullRange(qFormat("4.4"))).toEqualTypeOf<FixedArray<4>>();
  expectTypeOf(FixedArray.meshgrid(cents, rates)).toEqualTypeOf<[FixedArray<2>, FixedArray<4>]>();
  expectTypeOf(FixedArray.meshgrid(cents, { indexing: "ij" })).toEqualTypeOf<[FixedArray<2>]>();
  expectTypeOf(FixedArray.fromQuery(new pg.Pool(), "", 2)).resolves.toEqualTypeOf<FixedArray<2>>();
});

test("arithmetic follows core's scale rules", () => {
  expectTypeOf(cents.add(rates)).toEqualTypeOf<FixedArray<4>>();
  expectTypeOf(cents.sub("0.005")).toEqualTypeOf<FixedArray<3>>();
  expectTypeOf(cents.mul(rates)).toEqualTypeOf<FixedArray<6>>();
  expectTypeOf(cents.mul(rates, 2, "halfEven")).toEqualTypeOf<FixedArray<2>>();
  expectTypeOf(cents.div(3, 5, "floor")).toEqualTypeOf<FixedArray<5>>();
  expectTypeOf(cents.sum()).toEqualTypeOf<Fixed<2>>();
  expectTypeOf(cents.sum(0)).toEqualTypeOf<FixedArray<2>>();
  expectTypeOf(cents.dot(rates)).toEqualTypeOf<Fixed<6>>();
  expectTypeOf(cents.convolve(rates, "same")).toEqualTypeOf<FixedArray<6>>();
  expectTypeOf([...cents.ravel().swapAxes(0, 0)]).toEqualTypeOf<Fixed<2>[]>();
});

test("one scale does not pass for another", () => {
  expectTypeOf(cents).toExtend<FixedArray>();
  expectTypeOf(cents).not.toExtend<FixedArray<4>>();
  // @ts-expect-error
  cents.div(3);
  // @ts-expect-error
  FixedArray.from([null], 2);
  // @ts-expect-error
  FixedArray.from("12", 2);
});
