import assert from "node:assert";
import { inspect } from "node:util";
import { Fixed, FixedError, fixed, numeric } from "@pgfixed/core";
import { describe, expect, test, vi } from "vitest";

const code = (expected) => expect.objectContaining({ name: "FixedError", code: expected });

describe("input", () => {
  test.each([
    "",
    " 1",
    "1 ",
    "1\n",
    "1,5",
    "1_000",
    "0x10",
    ".",
    "-",
    "1.2.3",
    "e5",
    "1e",
    "--1",
    "١",
  ])("%j is not a decimal", (text) => expect(() => fixed(text)).toThrow(code("INVALID_DECIMAL")));

  test.each([null, undefined, true, {}, [], Object.create(null), Symbol("x")])(
    "a value of another type is not a decimal (%#)",
    (value) => expect(() => fixed(value)).toThrow(code("INVALID_DECIMAL")),
  );

  test.each([
    ["+1.0", "1.0"],
    [".5", "0.5"],
    ["5.", "5"],
    ["-0.00", "0.00"],
    ["007.50", "7.50"],
    ["1.5E-3", "0.0015"],
    ["0e999999999", "0"],
  ])("%s reads as %s", (text, value) => expect(`${fixed(text)}`).toBe(value));

  test.each(["NaN", "-Infinity", Number.NaN, Number.POSITIVE_INFINITY])("%s is not finite", (x) => {
    expect(() => fixed(x)).toThrow(code("NOT_FINITE"));
  });

  test.each([0.1, 2 ** 53, -1e21])("the float %s is refused, with the way out", (float) => {
    expect(() => fixed(float, 2)).toThrow(/Fixed\.fromNumber/);
    expect(() => fixed(1).add(float)).toThrow(code("LOSSY_SOURCE"));
    expect(() => Fixed.fromUnits(float, 2)).toThrow(code("LOSSY_SOURCE"));
  });

  test("a bad scale or mode is refused even where nothing needs rounding", () => {
    for (const scale of [-1, 1.5, "2", null, Number.NaN]) {
      expect(() => fixed("1", scale)).toThrow(code("INVALID_ARGUMENT"));
    }
    expect(() => fixed("1.00").mul(2, 2, "halfUp")).toThrow(/"halfUp" is not a rounding mode/);
    expect(() => numeric(5, 2).from(1, { rounding: "up" })).toThrow(code("INVALID_ARGUMENT"));
    expect(() => numeric(5, 2).from(1, { overflow: "wrap" })).toThrow(code("INVALID_ARGUMENT"));
    expect(() => numeric(1001, 2)).toThrow(code("INVALID_ARGUMENT"));
    expect(() => Fixed.sum(fixed(1), fixed(2))).toThrow(/takes a list/);
  });
});

describe("limits", () => {
  const largest = `${"9".repeat(131072)}.${"9".repeat(16383)}`;

  test("the largest value that Postgres stores is kept", () => {
    expect(`${fixed(largest).neg()}`).toBe(`-${largest}`);
    expect(`${fixed(10).pow(131071)}`).toBe(`1${"0".repeat(131071)}`);
  });

  test.each([
    () => fixed("1e999999999"),
    () => fixed("1e-999999999"),
    () => fixed("1e131072"),
    () => fixed(`1e${"9".repeat(400)}`),
    () => fixed(largest).add("1e-16383"),
    () => fixed(largest).neg().rescale(0, "floor"),
    () => fixed("1e131071").mul(10),
    () => fixed("1e131071").div("0.1", 0),
    () => fixed("1e-16383").mul("0.1"),
    () => fixed(1, 16384),
    () => fixed(10n ** 131072n),
    () => fixed(10).pow(131072),
    () => fixed(2).pow(2 ** 50),
    () => fixed("0.5").pow(2 ** 50, 2, "halfEven"),
  ])("case %# is past them", (work) => expect(work).toThrow(code("LIMIT_EXCEEDED")));

  test("a message stays short", () => {
    expect(numeric(5, 2).safeFrom(largest).error.message.length).toBeLessThan(200);
  });
});

describe("as a JS value", () => {
  test("deep equality is equality of units and scale", () => {
    assert.deepStrictEqual(fixed("9007199254740993").sub(2), fixed(2 ** 53 - 1));
    assert.deepStrictEqual(fixed("-1.50").mul(0), fixed(-0, 2));
    assert.notDeepStrictEqual(fixed("1.5"), fixed("1.50"));
    expect(fixed("1.5")).not.toEqual(fixed("1.6"));
  });

  test("it prints its digits", () => {
    expect(JSON.stringify({ a: fixed("33.440") })).toBe('{"a":"33.440"}');
    expect(inspect([fixed("-0.50")])).toBe("[ Fixed<2>(-0.50) ]");
  });

  test("operators throw", () => {
    expect(() => fixed("9") < fixed("10")).toThrow(FixedError);
    expect(() => fixed("9") + fixed("10")).toThrow(FixedError);
    expect(() => Number(fixed("9"))).toThrow(FixedError);
  });

  test("predicates go by value", () => {
    const answers = (x) => [x.sign(), x.isZero(), x.isPositive(), x.isNegative(), x.isInteger()];
    expect(answers(fixed("0.00"))).toEqual([0, true, false, false, true]);
    expect(answers(fixed("-1.50"))).toEqual([-1, false, false, true, false]);
    expect(answers(fixed("1e30", 2))).toEqual([1, false, true, false, true]);
    const compared = (y) =>
      ["lt", "lte", "eq", "gte", "gt"].map((op) => +fixed("1.5")[op](y)).join("");
    expect([compared(2), compared("1.50"), compared(1)]).toEqual(["11000", "01110", "00011"]);
  });

  test("a second copy of core takes its values and knows its errors", async () => {
    vi.resetModules();
    const other = await import("@pgfixed/core");
    expect(other.Fixed).not.toBe(Fixed);
    expect(other.Fixed.isFixed(fixed("1.5"))).toBe(true);
    expect(fixed("1.5").add(other.fixed("0.25"))).toStrictEqual(fixed("1.75"));
    expect(() => other.fixed("x")).toThrow(FixedError);
    expect(Fixed.isFixed({ ...fixed("1.5") })).toBe(false);
  });
});

describe("a column type", () => {
  test("describes itself", () => {
    const described = (t) => [t.sql, t.precision, t.scale, `${t.min}`, `${t.max}`].join(" ");
    expect(described(numeric(5, 2))).toBe("numeric(5,2) 5 2 -999.99 999.99");
    expect(described(numeric(2, -3))).toBe("numeric(2,-3) 2 -3 -99000 99000");
    expect(described(numeric(2, 4))).toBe("numeric(2,4) 2 4 -0.0099 0.0099");
    expect(numeric().from("1.500")).toStrictEqual(fixed("1.500"));
  });

  test("names the column, the value and the way out", () => {
    expect(numeric(19, 2).safeFrom("1.005", { column: "entry.amount" }).error).toMatchObject({
      code: "SCALE_EXCEEDED",
      column: "entry.amount",
      message:
        'entry.amount is numeric(19,2) and cannot hold 1.005. Round it first: value.rescale(2, "halfEven").',
    });
    expect(numeric(19, 2).safeFrom(0.1, { column: "entry.amount" }).error).toMatchObject({
      code: "LOSSY_SOURCE",
      column: "entry.amount",
    });
  });
});
