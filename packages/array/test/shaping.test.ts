import assert from "node:assert";
import { inspect } from "node:util";
import { FixedArray } from "@pgfixed/array";
import { qFormat } from "@pgfixed/binary";
import { fixed, numeric } from "@pgfixed/core";
import { describe, expect, test } from "vitest";

const failure = (code, text = "") =>
  expect.objectContaining({ name: "FixedError", code, message: expect.stringContaining(text) });
const { arange, eye, from, full, fullRange, meshgrid, ones, zeros } = FixedArray;
const cube = arange(24).reshape([2, 3, 4]);

describe("creating", () => {
  test.each([
    [from(["1.5", fixed("2.25"), 3, 4n], 2), "[1.50, 2.25, 3.00, 4.00]"],
    [from([["1.005"]], 2, "halfExpand"), "[[1.01]]"],
    [from(Int32Array.of(1, 2), 1), "[1.0, 2.0]"],
    [from([arange(2), ones(2, 0)], 0), "[[0, 1], [1, 1]]"],
    [from([qFormat("4.2").from("1.25")], 2), "[1.25]"],
    [zeros([2, 1], 2), "[[0.00], [0.00]]"],
    [ones(2, 18), "[1.000000000000000000, 1.000000000000000000]"],
    [full(2, "-1.50"), "[-1.50, -1.50]"],
    [full(1, "1.55", 1, "trunc"), "[1.5]"],
    [FixedArray.zerosLike(ones([1, 2], 1)), "[[0.0, 0.0]]"],
    [FixedArray.onesLike(zeros([1, 2], 1)), "[[1.0, 1.0]]"],
    [FixedArray.fullLike(zeros(2, 1), "2.55", "ceil"), "[2.6, 2.6]"],
    [FixedArray.identity(2, 1), "[[1.0, 0.0], [0.0, 1.0]]"],
    [eye([2, 3], 0, 1), "[[0, 1, 0], [0, 0, 1]]"],
    [eye(2, 0, -1), "[[0, 0], [1, 0]]"],
    [arange(0, 1, "0.3"), "[0.0, 0.3, 0.6, 0.9]"],
    [arange("0.1", "0.4", "0.1"), "[0.1, 0.2, 0.3]"],
    [arange(1, "0.00", "-0.5"), "[1.00, 0.50]"],
    [arange(5, 2), "[]"],
    [fullRange(qFormat("1.2")), "[-1.00, -0.75, -0.50, -0.25, 0.00, 0.25, 0.50, 0.75]"],
    [fullRange(qFormat("UQ1.1")), "[0.0, 0.5, 1.0, 1.5]"],
  ])("%s is as written", (array, text) => expect(`${array}`).toBe(text));

  test("fullRange has every value of a numeric(p,s)", () => {
    expect(fullRange(numeric(3, 2))).toEqual(arange("-9.99", 10, "0.01"));
    expect(fullRange(numeric(1, -2))).toEqual(arange(-900, 1000, 100));
    expect(() => fullRange(numeric())).toThrow(failure("INVALID_ARGUMENT"));
  });

  test("meshgrid repeats each vector at its own scale", () => {
    const [x, y] = [from(["0.5", "1.5"], 1), arange(3)];
    expect(meshgrid(x, y).map(String)).toEqual([
      "[[0.5, 1.5], [0.5, 1.5], [0.5, 1.5]]",
      "[[0, 0], [1, 1], [2, 2]]",
    ]);
    expect(meshgrid(x, y, { indexing: "ij" }).map(String)).toEqual([
      "[[0.5, 0.5, 0.5], [1.5, 1.5, 1.5]]",
      "[[0, 1, 2], [0, 1, 2]]",
    ]);
    expect(meshgrid(x, y, arange(4))[2].shape).toEqual([3, 2, 4]);
  });

  test.each([
    [
      [[1, 2], [3]],
      "INVALID_ARGUMENT",
      "[1] is a list of 1, but the first at that depth is a list of 2",
    ],
    [[[1], 2], "INVALID_ARGUMENT", "ragged: [1] is 2"],
    [[1, [2]], "INVALID_ARGUMENT", "At [1]: The input is ragged"],
    [[[], [1]], "INVALID_ARGUMENT", "ragged"],
    [[[1, null]], "INVALID_DECIMAL", "At [0, 1]: A FixedArray cannot hold NULL"],
    [[1, 0.1], "LOSSY_SOURCE", "At [1]"],
    [["1.005"], "SCALE_EXCEEDED", "At [0]"],
    [["NaN"], "NOT_FINITE", "At [0]"],
    [[Object("12")], "INVALID_DECIMAL", "At [0]"],
    ["12", "INVALID_ARGUMENT", "list of values"],
  ])("from refuses %j", (input, code, text) => {
    expect(() => from(input, 2)).toThrow(failure(code, text));
  });

  test("a size past the limit is refused at once", () => {
    const circular = [];
    circular.push(circular);
    for (const make of [
      () => zeros(100_000_001, 0),
      () => zeros([1e9, 0], 0),
      () => zeros(Array(33).fill(1), 0),
      () => full(60_000_000, 2n ** 64n),
      () => arange(0, "1e30"),
      () => fullRange(numeric(19, 2)),
      () => fullRange(qFormat("32.32")),
      () => from(circular, 0),
      () => from(Array(20_000).fill(Array(20_000).fill(0)), 0),
      () => meshgrid(arange(20_000), arange(20_000)),
    ]) {
      expect(make).toThrow(failure("LIMIT_EXCEEDED"));
    }
  });

  test("a bad shape, scale or step is refused", () => {
    for (const make of [
      () => zeros(-1, 0),
      () => zeros([1.5], 0),
      () => zeros(2),
      () => from([], -1),
      () => arange(0, 1, 0),
      () => eye([1, 2, 3], 0),
      () => meshgrid(cube),
    ]) {
      expect(make).toThrow(failure("INVALID_ARGUMENT"));
    }
  });
});

describe("shaping", () => {
  test("at and row count from either end", () => {
    expect([cube.at(1, 2, 3), cube.at(-1, 0, -4)]).toEqual([fixed(23), fixed(12)]);
    expect(`${cube.row(-1).row(1)}`).toBe("[16, 17, 18, 19]");
  });

  test("reshape, ravel, squeeze and expandDims keep the order of the values", () => {
    const column = cube.reshape([-1, 1]);
    const results = [
      column,
      column.squeeze(),
      column.expandDims(0),
      cube.expandDims(-1).squeeze(3),
    ];
    expect(results.map(({ shape }) => shape)).toEqual([[24, 1], [24], [1, 24, 1], [2, 3, 4]]);
    for (const result of results) expect(result.ravel()).toEqual(arange(24));
  });

  test("moveAxis and swapAxes carry each value to its new indexes", () => {
    const [moved, back, swapped] = [cube.moveAxis(0, -1), cube.moveAxis(2, 0), cube.swapAxes(0, 2)];
    expect([moved.shape, back.shape, swapped.shape]).toEqual([
      [3, 4, 2],
      [4, 2, 3],
      [4, 3, 2],
    ]);
    for (let n = 0; n < 24; n++) {
      const [i, j, k] = [Math.floor(n / 12), Math.floor(n / 4) % 3, n % 4];
      expect([moved.at(j, k, i), back.at(k, i, j), swapped.at(k, j, i)]).toEqual(
        Array(3).fill(fixed(n)),
      );
    }
  });

  test("broadcastTo repeats along axes of length 1", () => {
    expect(`${arange(2).expandDims(1).broadcastTo([1, 2, 3])}`).toBe("[[[0, 0, 0], [1, 1, 1]]]");
  });

  test("an array with no axis holds one value", () => {
    const sum = arange(4).sum(0);
    expect([sum.shape, sum.at(), [...sum], sum.toJSON()]).toEqual([
      [],
      fixed(6),
      [fixed(6)],
      ["6"],
    ]);
  });

  test.each([
    [() => cube.at(0, 3, 0), "no index 3 here: it goes from -3 to 2"],
    [() => cube.at(0, 0.5, 0), "no index 0.5"],
    [() => cube.at(0), "one index for each axis"],
    [() => cube.reshape([5, -1]), "24 values, which do not fill [5, -1]"],
    [() => cube.reshape([-1, -1]), "A length is an integer"],
    [() => cube.squeeze(1), "does not have length 1"],
    [() => cube.expandDims(4), "no axis 4"],
    [() => cube.swapAxes(0, 3), "no axis 3"],
    [() => cube.broadcastTo([3, 4]), "cannot be repeated"],
  ])("%s is refused", (work, text) => expect(work).toThrow(failure("INVALID_ARGUMENT", text)));
});

describe("an array", () => {
  const grid = from(
    [
      [1, 2],
      [3, 4],
    ],
    1,
  );

  test("is deeply equal only to the same values, shape and scale", () => {
    assert.deepStrictEqual(grid, grid.mul(10n ** 40n).div(10n ** 40n, 1));
    for (const other of [grid.ravel(), grid.rescale(2), grid.add(1), grid.div(10, 2)]) {
      expect(grid).not.toEqual(other);
      assert.notDeepStrictEqual(grid, other);
    }
  });

  test("cannot be changed, even through the list that gave its shape", () => {
    const shape = [2, 2];
    const array = zeros(shape, 0);
    shape.pop();
    expect(array.shape).toEqual([2, 2]);
    expect(() => array.shape.pop()).toThrow(TypeError);
    expect(() => Object.assign(array, { scale: 5 })).toThrow(TypeError);
  });

  test("becomes nested strings or values, and refuses operators", () => {
    expect(JSON.stringify(grid)).toBe('[["1.0","2.0"],["3.0","4.0"]]');
    expect(grid.toNested()[1]).toEqual([fixed("3.0"), fixed("4.0")]);
    expect(() => grid + grid).toThrow(failure("LOSSY_SOURCE"));
    expect([grid, [], null].map(FixedArray.isFixedArray)).toEqual([true, false, false]);
  });

  test("shows its values in console.log, and only a few of many", () => {
    expect(inspect(grid)).toBe("FixedArray<1>(shape [2, 2])\n  [[1.0, 2.0],\n   [3.0, 4.0]]");
    expect(inspect(arange(100))).toBe("FixedArray<0>(shape [100]) [0, 1, 2, …, 97, 98, 99]");
    expect(inspect(zeros(Array(16).fill(2), 0)).length).toBeLessThan(5000);
  });
});
