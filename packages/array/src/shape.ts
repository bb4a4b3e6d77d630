import { describe, fail } from "@pgfixed/core/internal";
import { MAX_WORDS } from "./store.ts";

/**
 * The length along each axis. One number stands for a vector.
 *
 * ```ts
 * const shapes: Shape[] = [12, [3, 4]];
 * ```
 */
export type Shape = number | readonly number[];

/** The most axes in an array. */
const MAX_DIMENSIONS = 32;

/** A shape as a list of its own, if an array can have it. */
export function checkShape(shape: Shape): number[] {
  const lengths = Array.from(Array.isArray(shape) ? shape : [shape], (length: number) => {
    // Adding zero turns -0 into 0, which deep equality would tell apart.
    if (Number.isInteger(length) && length >= 0) return length + 0;
    return fail("INVALID_ARGUMENT", `A length is an integer from 0 up, not ${describe(length)}.`);
  });
  if (lengths.length > MAX_DIMENSIONS) {
    fail("LIMIT_EXCEEDED", `An array has at most ${MAX_DIMENSIONS} dimensions.`);
  }
  // An empty axis counts as 1, since the other axes still make lists when the array is printed.
  if (sizeOf(lengths.map((length) => length || 1)) > MAX_WORDS) {
    fail(
      "LIMIT_EXCEEDED",
      `Shape ${showShape(lengths)} is too large: an array has at most ${MAX_WORDS} values.`,
    );
  }
  return lengths;
}

/** The count of values. */
export function sizeOf(shape: readonly number[]): number {
  return shape.reduce((size, length) => size * length, 1);
}

/** How far apart, in storage, neighbours along each axis are. The last axis moves fastest. */
export function stridesOf(shape: readonly number[]): number[] {
  return shape.map((_, axis) => sizeOf(shape.slice(axis + 1)));
}

/** An index or an axis from 0 up. A negative one counts back from `count`. */
export function resolve(what: "index" | "axis", position: number, count: number): number {
  if (Number.isInteger(position) && position >= -count && position < count) {
    return position < 0 ? position + count : position;
  }
  const range = count === 0 ? "there is none" : `it goes from ${-count} to ${count - 1}`;
  fail("INVALID_ARGUMENT", `There is no ${what} ${describe(position)} here: ${range}.`);
}

/** A list of different axes, each from 0 up. */
export function resolveAxes(axes: readonly number[], count: number): number[] {
  if (!Array.isArray(axes))
    fail("INVALID_ARGUMENT", `Expected a list of axes, not ${describe(axes)}.`);
  const resolved = Array.from(axes, (axis) => resolve("axis", axis, count));
  if (new Set(resolved).size === resolved.length) return resolved;
  fail("INVALID_ARGUMENT", `The list ${showShape(axes)} names one axis twice.`);
}

/** A shape or a list of indexes, for a message. */
export function showShape(shape: readonly number[]): string {
  return `[${shape.join(", ")}]`;
}

/** The indexes of the value that is stored at `offset`, for a message. */
export function showPosition(shape: readonly number[], offset: number): string {
  const index = (stride: number, axis: number): number =>
    Math.floor(offset / stride) % (shape[axis] as number);
  return showShape(stridesOf(shape).map(index));
}
