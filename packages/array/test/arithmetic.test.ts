import { FixedArray } from "@pgfixed/array";
import { Fixed, fixed, numeric } from "@pgfixed/core";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";

const failure = (code, text = "") =>
  expect.objectContaining({ name: "FixedError", code, message: expect.stringContaining(text) });

const mode = fc.constantFrom(
  ...[undefined, "ceil", "floor", "expand", "trunc"],
  ...["halfCeil", "halfFloor", "halfExpand", "halfTrunc", "halfEven", "halfOdd"],
);
const scale = fc.nat(20);

// The storage changes form at 2^53 and at each multiple of 64 bits, and sums carry at 32.
const edge = fc
  .tuple(
    fc.constantFrom(31n, 32n, 52n, 53n, 63n, 64n, 127n, 191n),
    fc.bigInt(-2n, 2n),
    fc.boolean(),
  )
  .map(([bits, near, negative]) => ((1n << bits) + near) * (negative ? -1n : 1n));
const small = fc.bigInt(-60n, 60n);
const safe = fc.bigInt(1n - 2n ** 53n, 2n ** 53n - 1n);
const kinds = [small, safe, fc.oneof(small, edge), fc.oneof(edge, fc.bigInt())];

/** A list of `Fixed` at one scale, and the array made from it. */
const sample = (shape) =>
  fc.tuple(fc.constantFrom(...kinds), scale).chain(([units, at]) => {
    const size = shape.reduce((a, b) => a * b, 1);
    return fc.array(units, { minLength: size, maxLength: size }).map((all) => {
      const list = all.map((n) => Fixed.fromUnits(n, at));
      return { list, array: FixedArray.from(list, at).reshape(shape) };
    });
  });
const length = fc.integer({ min: 1, max: 4 });
const shapes = fc.array(length, { minLength: 1, maxLength: 3 });
const one = shapes.chain(sample);
const pair = shapes.chain((shape) => fc.tuple(sample(shape), sample(shape)));
const vector = fc.integer({ min: 1, max: 7 }).chain((n) => sample([n]));

const holds = (...args) => fc.assert(fc.asyncProperty(...args), { numRuns: 300 });
const range = (n) => [...Array(n).keys()];

/** Equal values, and equal storage: a result must be as narrow as one made afresh. */
function expectSame(array, list, shape) {
  expect([...array]).toEqual(list);
  expect(array).toEqual(FixedArray.from(list, list[0].scale).reshape(shape));
}

function expectLikeFixed(onArray, onValues, shape) {
  let list = [];
  try {
    list = onValues();
  } catch (error) {
    expect(onArray).toThrow(failure(error.code, error.message));
    return;
  }
  expectSame(onArray(), list, shape);
}

describe("against the same work done with Fixed", () => {
  test("an array gives back what it was given", () =>
    holds(one, async ({ list, array }) => {
      expect([...array]).toEqual(list);
      expect(FixedArray.from(JSON.parse(JSON.stringify(array)), array.scale)).toEqual(array);
    }));

  test.each(["add", "sub", "mul"])("%s is exact, with an array or one value", (op) =>
    holds(pair, async ([a, b]) => {
      const { shape } = a.array;
      expectSame(
        a.array[op](b.array),
        a.list.map((x, i) => x[op](b.list[i])),
        shape,
      );
      expectSame(
        a.array[op](b.list[0]),
        a.list.map((x) => x[op](b.list[0])),
        shape,
      );
    }),
  );

  test.each(["mul", "div"])("%s rounds once, or fails as Fixed does", (op) =>
    holds(pair, scale, mode, async ([a, b], to, how) =>
      expectLikeFixed(
        () => a.array[op](b.array, to, how),
        () => a.list.map((x, i) => x[op](b.list[i], to, how)),
        a.array.shape,
      ),
    ),
  );

  test("rescale rounds, or fails as Fixed does", () =>
    holds(one, scale, mode, async ({ list, array }, to, how) =>
      expectLikeFixed(
        () => array.rescale(to, how),
        () => list.map((x) => x.rescale(to, how)),
        array.shape,
      ),
    ));

  test("sum and cumulativeSum cover the whole array", () =>
    holds(one, async ({ list, array }) => {
      expect(array.sum()).toEqual(Fixed.sum(list));
      expectSame(
        array.cumulativeSum(),
        list.map((_, i) => Fixed.sum(list.slice(0, i + 1))),
        [list.length],
      );
    }));

  test("sum and cumulativeSum follow each of three axes", () =>
    holds(
      fc.tuple(length, length, length).chain(sample),
      fc.nat(2),
      async ({ list, array }, axis) => {
        const { shape } = array;
        const [l, m, n] = shape;
        const cells = range(l).flatMap((i) =>
          range(m).flatMap((j) => range(n).map((k) => [i, j, k])),
        );
        const value = ([i, j, k]) => list[(i * m + j) * n + k];
        const upTo = (cell) =>
          Fixed.sum(range(cell[axis] + 1).map((i) => value(cell.with(axis, i))));
        const last = cells.filter((cell) => cell[axis] === shape[axis] - 1);
        expectSame(array.cumulativeSum(axis), cells.map(upTo), shape);
        expectSame(array.sum(axis - 3), last.map(upTo), shape.toSpliced(axis, 1));
      },
    ));

  test("dot and matmul are sums of products", () =>
    holds(
      fc
        .tuple(length, length, length)
        .chain(([l, m, n]) => fc.tuple(sample([l, m]), sample([m, n]))),
      async ([a, b]) => {
        const [[l, m], [, n]] = [a.array.shape, b.array.shape];
        const cell = (i, k) =>
          Fixed.sum(range(m).map((j) => a.list[i * m + j].mul(b.list[j * n + k])));
        const column = b.array.swapAxes(0, 1).row(0);
        expectSame(
          a.array.matmul(b.array),
          range(l * n).map((i) => cell(Math.floor(i / n), i % n)),
          [l, n],
        );
        expectSame(
          a.array.matmul(column),
          range(l).map((i) => cell(i, 0)),
          [l],
        );
        expect(a.array.row(0).dot(column)).toEqual(cell(0, 0));
      },
    ));

  test("convolve multiplies polynomials", () =>
    holds(vector, vector, async (a, b) => {
      const full = [];
      for (const [i, x] of a.list.entries()) {
        for (const [j, y] of b.list.entries()) full[i + j] = x.mul(y).add(full[i + j] ?? 0);
      }
      const extra = Math.min(a.list.length, b.list.length) - 1;
      const trimmed = (front, back) => full.slice(front, full.length - back);
      expectSame(a.array.convolve(b.array), full, -1);
      expectSame(
        a.array.convolve(b.array, "same"),
        trimmed(Math.floor(extra / 2), Math.ceil(extra / 2)),
        -1,
      );
      expectSame(a.array.convolve(b.array, "valid"), trimmed(extra, extra), -1);
    }));
});

describe("widening", () => {
  test("takes 8 bytes a value up to 2^63, and 8 more for each further 64 bits", () => {
    const ends = [2n ** 53n, 2n ** 63n - 1n, -(2n ** 63n), 2n ** 63n, -(2n ** 127n), 2n ** 127n];
    const bytes = ends.map((n) => FixedArray.from([1, n], 0).byteLength / 2);
    expect(bytes).toEqual([8, 8, 8, 16, 16, 24]);
  });

  test.each([2n ** 53n - 1n, 2n ** 42n + 1n, 2n ** 63n - 1n, -(2n ** 64n) - 1n])(
    "a long sum of %s does not wrap",
    (n) => expect(FixedArray.full(10_001, n).sum().units).toBe(n * 10_001n),
  );

  test("holds the largest value that Postgres does, and refuses a larger result", () => {
    const largest = fixed("9".repeat(131072));
    const array = FixedArray.from([1, largest, largest.neg()], 0);
    expect([...array]).toEqual([fixed(1), largest, largest.neg()]);
    expect(() => array.add(1)).toThrow(failure("LIMIT_EXCEEDED", "At [1]"));
    expect(() => FixedArray.from([1, largest], 0).sum()).toThrow(failure("LIMIT_EXCEEDED"));
  });
});

describe("refusals", () => {
  const grid = FixedArray.from(
    [
      ["1.00", "2.00"],
      ["3.00", "4.05"],
    ],
    2,
  );
  const line = grid.ravel();

  test("an error says at which position", () => {
    expect(() => grid.rescale(1)).toThrow(failure("SCALE_EXCEEDED", "At [1, 1]: 4.05"));
    expect(() => grid.div(grid.sub(3), 2, "floor")).toThrow(
      failure("DIVISION_BY_ZERO", "At [1, 0]"),
    );
  });

  test("shapes must match, until one is broadcast", () => {
    expect(() => grid.add(line)).toThrow(
      failure("INVALID_ARGUMENT", "[2, 2] and [4] do not match"),
    );
    expect(() => grid.mul(grid.row(0))).toThrow(failure("INVALID_ARGUMENT", "broadcastTo"));
    expect(`${grid.add(grid.row(0).broadcastTo(grid.shape))}`).toBe("[[2.00, 4.00], [4.00, 6.05]]");
    expect(() => line.dot(grid.row(0))).toThrow(failure("INVALID_ARGUMENT", "[4] and [2]"));
    expect(() => grid.dot(grid)).toThrow(failure("INVALID_ARGUMENT", "use matmul"));
    expect(() => grid.convolve(line)).toThrow(failure("INVALID_ARGUMENT", "one dimension"));
  });

  test("a float, a plain list and a misspelt mode are refused", () => {
    expect(() => grid.mul(1.1)).toThrow(failure("LOSSY_SOURCE"));
    expect(() => line.add([1, 2, 3, 4])).toThrow(failure("INVALID_ARGUMENT", "FixedArray.from"));
    expect(() => grid.rescale(2, "nearest")).toThrow(failure("INVALID_ARGUMENT"));
    expect(() => line.convolve(line, "middle")).toThrow(failure("INVALID_ARGUMENT"));
    expect(() => grid.sum(2)).toThrow(failure("INVALID_ARGUMENT", "no axis 2"));
  });

  test("work that would block the process is refused at once", () => {
    const long = FixedArray.zeros(200_000, 0);
    expect(() => long.convolve(long)).toThrow(failure("LIMIT_EXCEEDED", "multiplications"));
  });

  test("fitTo checks against a column type, and rounds only when told", () => {
    const column = "plan.rates";
    expect(() => grid.fitTo(numeric(3, 1), { column })).toThrow(
      expect.objectContaining({ code: "SCALE_EXCEEDED", column }),
    );
    expect(() => grid.mul(10).fitTo(numeric(3, 2))).toThrow(failure("PRECISION_EXCEEDED"));
    expect(`${line.fitTo(numeric(3, 1), { rounding: "halfEven" })}`).toBe("[1.0, 2.0, 3.0, 4.0]");
    expect(grid.fitTo(numeric())).toEqual(grid);
  });
});

test("an empty array sums to zero at its scale", () => {
  const empty = FixedArray.from([], 2);
  expect([empty.sum(), empty.dot(empty)]).toEqual([fixed("0.00"), fixed("0.0000")]);
  expect(FixedArray.zeros([0, 2], 2).sum(0).toJSON()).toEqual(["0.00", "0.00"]);
});
