import { fixed, numeric } from "@pgfixed/core";
import { expect, test } from "vitest";

const refused = (code) => expect.objectContaining({ code });

test.each([
  ["20.00", [125, -25], ["25.00", "-5.00"]],
  ["-20.00", [-125, 25], ["-25.00", "5.00"]],
  ["0.10", [-1, -1, -1], ["0.04", "0.03", "0.03"]],
  ["0.01", [0, 5, -2], ["0.00", "0.02", "-0.01"]],
  ["0.00", [0, "0.00"], ["0.00", "0.00"]],
  ["0.00", [], []],
])("%s over %j is %j", (total, weights, parts) => {
  expect(fixed(total).allocate(weights)).toStrictEqual(parts.map((part) => fixed(part)));
});

test.each([
  ["20.00", [25, -25]],
  ["0.00", [25, -25]],
  ["0.01", [0, 0]],
  ["0.01", []],
])("%s cannot be allocated over %j", (total, weights) => {
  expect(() => fixed(total).allocate(weights)).toThrow("do not add up to zero");
});

test("roundTo takes any positive step, and needs a mode only to move", () => {
  expect(fixed("1.34").roundTo("0.05", "halfEven")).toStrictEqual(fixed("1.35"));
  expect(fixed("1234.56").roundTo(25, "floor")).toStrictEqual(fixed("1225"));
  expect(fixed("1.5").roundTo("0.25")).toStrictEqual(fixed("1.50"));
  expect(() => fixed("1.34").roundTo("0.05")).toThrow(refused("SCALE_EXCEEDED"));
  for (const step of [0, "-0.05"]) {
    expect(() => fixed(1).roundTo(step, "floor")).toThrow("above zero");
  }
  expect(() => fixed(1).roundTo(1, "up")).toThrow("not a rounding mode");
});

test("a type has a step, and arithmetic that stays within it", () => {
  const type = numeric(5, 2);
  expect([type.step, numeric(5, -2).step]).toStrictEqual([fixed("0.01"), fixed(100)]);
  expect(numeric().step).toBeUndefined();
  expect(type.div(1, 4)).toStrictEqual(fixed("0.25"));
  expect(type.add(type.max, type.step, { overflow: "saturate" })).toStrictEqual(fixed("999.99"));
  expect(() => type.sub(type.min, type.step)).toThrow(refused("PRECISION_EXCEEDED"));
  expect(() => type.div("1.0000001", 1)).toThrow(refused("SCALE_EXCEEDED"));
  expect(() => type.div(1, 0, { overflow: "saturate" })).toThrow(refused("DIVISION_BY_ZERO"));
});
