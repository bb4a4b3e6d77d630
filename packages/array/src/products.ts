import { describe, fail, type Units, units } from "@pgfixed/core/internal";
import { checkGrid, checkVector, type Grid, generate } from "./grid.ts";
import { showShape, sizeOf } from "./shape.ts";
import { read } from "./store.ts";

/**
 * Which part of a convolution to keep: all of it, the middle at the longer input's length, or only
 * the positions where the inputs overlap completely.
 *
 * ```ts
 * const modes: ConvolveMode[] = ["full", "same", "valid"];
 * ```
 */
export type ConvolveMode = "full" | "same" | "valid";

/** The most multiplications in one call. More would block the process for many minutes. */
const MAX_PRODUCTS = 1e10;

/** The sum of products of two vectors, as a grid with no axis. */
export function dot(a: Grid, b: unknown): Grid {
  const advice = "For a matrix product, use matmul.";
  return matmul(checkVector("dot", a, advice), checkVector("dot", b, advice));
}

export function matmul(a: Grid, other: unknown): Grid {
  const b = checkGrid("matmul", other);
  const [count, columns = 1, ...deeper] = b.shape;
  if (count === undefined || a.shape.at(-1) !== count || deeper.length > 0) {
    fail(
      "INVALID_ARGUMENT",
      `Shapes ${showShape(a.shape)} and ${showShape(b.shape)} do not match. The second must be ` +
        "a vector or a matrix that is as long as the last axis of the first.",
    );
  }
  const shape = [...a.shape.slice(0, -1), ...b.shape.slice(1)];
  checkWork(sizeOf(shape) * count);
  return generate(shape, a.scale + b.scale, (offset) =>
    sumProducts(a, Math.floor(offset / columns) * count, b, offset % columns, columns, count),
  );
}

export function convolve(a: Grid, other: unknown, mode: ConvolveMode): Grid {
  const m = sizeOf(checkVector("convolve", a).shape);
  const b = checkVector("convolve", other);
  const n = sizeOf(b.shape);
  const [shorter, longer] = m < n ? [m, n] : [n, m];
  if (shorter === 0) fail("INVALID_ARGUMENT", "convolve needs at least one value in each array.");
  const [first, length] = windowOf(mode, shorter, longer);
  checkWork(length * shorter);
  return generate(length, a.scale + b.scale, (offset) => {
    const position = first + offset;
    const start = Math.max(0, position - n + 1);
    return sumProducts(a, start, b, position - start, -1, Math.min(position + 1, m) - start);
  });
}

function windowOf(mode: ConvolveMode, shorter: number, longer: number): [number, number] {
  if (mode === "full") return [0, longer + shorter - 1];
  if (mode === "same") return [(shorter - 1) >> 1, longer];
  if (mode === "valid") return [shorter - 1, longer - shorter + 1];
  fail("INVALID_ARGUMENT", `convolve takes "full", "same" or "valid", not ${describe(mode)}.`);
}

/** Walks `a` one value at a time from `i`, and `b` by `step` from `j`. */
function sumProducts(a: Grid, i: number, b: Grid, j: number, step: number, count: number): Units {
  let sum: Units = 0;
  for (let k = 0; k < count; k++) {
    sum = units.add(sum, units.multiply(read(a._store, i + k), read(b._store, j + k * step)));
  }
  return sum;
}

function checkWork(products: number): void {
  if (products <= MAX_PRODUCTS) return;
  fail(
    "LIMIT_EXCEEDED",
    `This needs ${products} multiplications, and one call makes at most ${MAX_PRODUCTS}.`,
  );
}
