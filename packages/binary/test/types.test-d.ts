import { type QFormat, type QValue, qFormat } from "@pgfixed/binary";
import type { BoundedNumeric, Fixed } from "@pgfixed/core";
import { expectTypeOf, test } from "vitest";

declare const text: string;
const q = qFormat("4.20");
const x = q.from(1);
const y = qFormat("UQ8.8").from(1);

test("the notation gives the fraction bits", () => {
  expectTypeOf(q).toEqualTypeOf<QFormat<20>>();
  expectTypeOf(qFormat({ signed: true, bits: 16, fractionBits: 15 })).toEqualTypeOf<QFormat<15>>();
  expectTypeOf(qFormat(text)).toEqualTypeOf<QFormat<number>>();
  expectTypeOf(x.toDecimal()).toEqualTypeOf<Fixed<20>>();
  expectTypeOf(q.numeric).toEqualTypeOf<BoundedNumeric<20>>();
});

test("arithmetic keeps the fraction bits in the type", () => {
  expectTypeOf(y.add(x)).toEqualTypeOf<QValue<20>>();
  expectTypeOf(x.mul(y)).toEqualTypeOf<QValue<28>>();
  expectTypeOf(x.div(3, y.format)).toEqualTypeOf<QValue<8>>();
  expectTypeOf(x).toExtend<QValue>();
  expectTypeOf(x).not.toExtend<QValue<8>>();
});

test("a result that has no exact format needs one named", () => {
  // @ts-expect-error
  x.div(y);
  // @ts-expect-error
  x.mul("0.1");
  // @ts-expect-error
  q.overflowingFrom(9, { overflow: "throw" });
});
