import { type Fixed, numeric } from "@pgfixed/core";
import { readCsv } from "@pgfixed/csv";
import { expectTypeOf, test } from "vitest";

test("a row has each amount at its column's scale", () => {
  expectTypeOf(
    readCsv("a.csv", { day: "date", net: numeric(19, 2), rate: numeric() }),
  ).toEqualTypeOf<
    AsyncIterable<{ day: string | null; net: Fixed<2> | null; rate: Fixed | null }>
  >();
});
