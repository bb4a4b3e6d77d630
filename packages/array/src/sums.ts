import { type Units, units } from "@pgfixed/core/internal";
import { type Grid, generate, withShape } from "./grid.ts";
import { resolve, resolveAxes, sizeOf } from "./shape.ts";
import { read } from "./store.ts";

/** The sums along some axes, which the result no longer has. */
export function sumOver(grid: Grid, axes: readonly number[]): Grid {
  // From the last axis back, so that those still to come keep their numbers.
  const order = resolveAxes(axes, grid.shape.length).sort((a, b) => b - a);
  return order.reduce(sumAlong, grid);
}

function sumAlong(grid: Grid, axis: number): Grid {
  const { index, length, stride } = along(grid, axis);
  return generate(grid.shape.toSpliced(index, 1), grid.scale, (offset) => {
    const start = Math.floor(offset / stride) * stride * length + (offset % stride);
    let sum: Units = 0;
    for (let i = 0; i < length; i++) sum = units.add(sum, read(grid._store, start + i * stride));
    return sum;
  });
}

/** The running sums along one axis, or over all the values as one vector. */
export function cumulativeSum(grid: Grid, axis?: number): Grid {
  if (axis === undefined) return cumulativeSum(withShape(grid, sizeOf(grid.shape)), 0);
  const { length, stride } = along(grid, axis);
  const running: Units[] = [];
  return generate(grid.shape, grid.scale, (offset) => {
    const lane = offset % stride;
    const before = offset % (stride * length) < stride ? 0 : (running[lane] as Units);
    running[lane] = units.add(before, read(grid._store, offset));
    return running[lane];
  });
}

function along({ shape }: Grid, axis: number): { index: number; length: number; stride: number } {
  const index = resolve("axis", axis, shape.length);
  return { index, length: shape[index] as number, stride: sizeOf(shape.slice(index + 1)) };
}
