import type { Fixed } from "@pgfixed/core";
import { exp, ln, log10, pow } from "@pgfixed/math";
import { expectTypeOf, test } from "vitest";

test("a result has the scale that was asked for, and one has to be", () => {
  expectTypeOf(pow("1.05", "0.25", 10, "halfEven")).toEqualTypeOf<Fixed<10>>();
  expectTypeOf([exp(0, 2), ln(1, 2), log10(10, 2)]).toEqualTypeOf<Fixed<2>[]>();
  // @ts-expect-error: no scale
  ln(2);
  // @ts-expect-error: not a rounding mode
  exp(1, 2, "up");
});
