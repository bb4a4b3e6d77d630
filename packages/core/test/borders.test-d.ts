import {
  type Fixed,
  fixed,
  fromPlain,
  fromWire,
  parseAmount,
  toPlain,
  toWire,
} from "@pgfixed/core";
import { expectTypeOf, test } from "vitest";

test("the scale survives each border", () => {
  expectTypeOf(parseAmount("1", { scale: 4 })).toEqualTypeOf<Fixed<4>>();
  expectTypeOf(fromWire(toWire(fixed("1.50")))).toEqualTypeOf<Fixed<2>>();
  expectTypeOf(fromWire({} as unknown)).toEqualTypeOf<Fixed>();
  expectTypeOf(fromWire({} as unknown, 3)).toEqualTypeOf<Fixed<3>>();

  type Row = { id: bigint; at: Date; fee: Fixed<4> | null; lines: { net?: Fixed<2> }[] };
  expectTypeOf(fromPlain(toPlain([] as Row[]))).toEqualTypeOf<Row[]>();
});
