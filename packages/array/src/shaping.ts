import { fail } from "@pgfixed/core/internal";
import { type Grid, generate, withShape } from "./grid.ts";
import {
  checkShape,
  resolve,
  resolveAxes,
  type Shape,
  showShape,
  sizeOf,
  stridesOf,
} from "./shape.ts";
import { read } from "./store.ts";

/** Where the value with these indexes is stored. */
export function offsetOf({ shape }: Grid, indexes: readonly number[]): number {
  if (indexes.length !== shape.length) {
    fail(
      "INVALID_ARGUMENT",
      `at takes one index for each axis of shape ${showShape(shape)}, not ${indexes.length}. ` +
        "For a whole row, use row(index).",
    );
  }
  return shape.reduce(
    (offset, length, axis) => offset * length + resolve("index", indexes[axis] as number, length),
    0,
  );
}

export function row(grid: Grid, index: number): Grid {
  const [count = 0, ...rest] = grid.shape;
  const start = resolve("index", index, count) * sizeOf(rest);
  return generate(rest, grid.scale, (offset) => read(grid._store, start + offset));
}

export function reshape(grid: Grid, shape: Shape): Grid {
  const wanted = [shape].flat();
  const size = sizeOf(grid.shape);
  const open = wanted.indexOf(-1);
  const lengths = checkShape(open < 0 ? wanted : wanted.with(open, 1));
  if (open >= 0) lengths[open] = Math.floor(size / (sizeOf(lengths) || 1));
  if (sizeOf(lengths) === size) return withShape(grid, lengths);
  fail(
    "INVALID_ARGUMENT",
    `Shape ${showShape(grid.shape)} has ${size} values, which do not fill ${showShape(wanted)}.`,
  );
}

export function squeeze(grid: Grid, axis?: number): Grid {
  const { shape } = grid;
  const kept =
    axis === undefined
      ? shape.filter((length) => length !== 1)
      : shape.toSpliced(resolve("axis", axis, shape.length), 1);
  if (axis === undefined || shape.at(axis) === 1) return withShape(grid, kept);
  fail("INVALID_ARGUMENT", `Axis ${axis} of shape ${showShape(shape)} does not have length 1.`);
}

export function expandDims(grid: Grid, axis: number): Grid {
  return withShape(grid, grid.shape.toSpliced(resolve("axis", axis, grid.shape.length + 1), 0, 1));
}

export function moveAxis(grid: Grid, from: number, to: number): Grid {
  const axes = [...grid.shape.keys()];
  const moved = axes.splice(resolve("axis", from, axes.length), 1);
  return permute(grid, axes.toSpliced(resolve("axis", to, grid.shape.length), 0, ...moved));
}

export function swapAxes(grid: Grid, first: number, second: number): Grid {
  const axes = [...grid.shape.keys()];
  const a = resolve("axis", first, axes.length);
  const b = resolve("axis", second, axes.length);
  return permute(grid, axes.with(a, b).with(b, a));
}

export function transpose(grid: Grid, axes?: readonly number[]): Grid {
  const count = grid.shape.length;
  const order = axes === undefined ? [...grid.shape.keys()].reverse() : resolveAxes(axes, count);
  if (order.length === count) return permute(grid, order);
  fail("INVALID_ARGUMENT", `transpose takes all ${count} axes, not just ${showShape(order)}.`);
}

export function broadcastTo(grid: Grid, shape: Shape): Grid {
  const lengths = checkShape(shape);
  const added = lengths.length - grid.shape.length;
  if (added < 0 || grid.shape.some((own, axis) => own !== 1 && own !== lengths[added + axis])) {
    fail(
      "INVALID_ARGUMENT",
      `Shape ${showShape(grid.shape)} cannot be repeated to fill ${showShape(lengths)}. ` +
        "Counting from the last axis, each length must match or be 1.",
    );
  }
  const own = stridesOf(grid.shape).map((stride, axis) => (grid.shape[axis] === 1 ? 0 : stride));
  return gather(grid, lengths, [...Array(added).fill(0), ...own]);
}

/** A copy in `shape`, in which a step along each axis moves by its stride in `grid`. */
export function gather(grid: Grid, shape: readonly number[], strides: readonly number[]): Grid {
  return generate(shape, grid.scale, (offset) => {
    let source = 0;
    for (let axis = shape.length - 1, rest = offset; axis >= 0; axis--) {
      const length = shape[axis] as number;
      source += (rest % length) * (strides[axis] as number);
      rest = Math.floor(rest / length);
    }
    return read(grid._store, source);
  });
}

function permute(grid: Grid, axes: readonly number[]): Grid {
  const reorder = (list: readonly number[]): number[] => axes.map((axis) => list[axis] as number);
  return gather(grid, reorder(grid.shape), reorder(stridesOf(grid.shape)));
}
