import { FixedArray } from "@pgfixed/array";
import { qFormat } from "@pgfixed/binary";
import { numeric } from "@pgfixed/core";
import { expect, test } from "vitest";

// The value at [i, j, k] is 12i + 4j + k.
const cube = FixedArray.arange(24).reshape([2, 3, 4]);

test("transpose reverses the axes, or puts them in a given order", () => {
  expect(`${FixedArray.arange(6).reshape([2, 3]).transpose()}`).toBe("[[0, 3], [1, 4], [2, 5]]");
  expect(cube.transpose().shape).toEqual([4, 3, 2]);
  const turned = cube.transpose([1, -1, 0]);
  expect([turned.shape, `${turned.at(2, 1, 1)}`]).toEqual([[3, 4, 2], "21"]);
  expect(() => cube.transpose([0, 1])).toThrow("all 3 axes");
  expect(() => cube.transpose([0, 2, -1])).toThrow("one axis twice");
  expect(() => cube.transpose(1, 0, 2)).toThrow("a list of axes");
});

test("sum takes a list of axes, in any order", () => {
  expect(`${cube.sum([0, 2])}`).toBe("[60, 92, 124]");
  expect(`${cube.sum([-1, 1])}`).toBe("[66, 210]");
  expect(`${cube.sum([1, 0, 2]).at()}`).toBe("276");
  expect(cube.sum([])).toStrictEqual(cube);
  expect(() => cube.sum([0, -3])).toThrow("one axis twice");
});

const q = qFormat("2.2");

test.each([
  [numeric(19, 2), "0.985", "1.02", "[0.99, 1.00, 1.01]"],
  [numeric(2, 1), "9.8", 1000, "[9.8, 9.9]"],
  [numeric(2, 1), -1000, "-9.75", "[-9.9, -9.8]"],
  [numeric(3, -2), -150, 101, "[-100, 0, 100]"],
  [numeric(19, 2), 2, 1, "[]"],
  [q, "-0.3", q.from("0.5"), "[-0.25, 0.00, 0.25]"],
  [qFormat("UQ63.1"), -5, 1, "[0.0, 0.5]"],
])("the range of type %# from %s to %s is %s", (type, start, stop, values) => {
  expect(`${FixedArray.range(type, start, stop)}`).toBe(values);
});

test("a range that is too long, or has no step, is refused", () => {
  expect(() => FixedArray.range(numeric(19, 2), 0, "1e15")).toThrow("an array has at most");
  expect(() => FixedArray.range(numeric(), 0, 1)).toThrow("has a precision");
});
