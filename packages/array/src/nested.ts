import type { Fixed, Operand, RoundingMode } from "@pgfixed/core";
import { checkMode, describe, fail } from "@pgfixed/core/internal";
import { type Grid, generate, isGrid, toValue, valueAt } from "./grid.ts";
import { checkShape, showPosition } from "./shape.ts";
import { MAX_WORDS } from "./store.ts";

/**
 * Lists of `T`, to any depth.
 *
 * ```ts
 * const rows: NestedList<string> = [["1.50", "2.25"]];
 * ```
 */
export type NestedList<T> = (T | NestedList<T>)[];

/**
 * What an array is made from: operands or Q values, in lists of any depth.
 *
 * ```ts
 * const rows: ArraySource = [["1.50", fixed("2.25")], [3, 4n]];
 * ```
 */
export type ArraySource = Iterable<Operand | { toDecimal(): Fixed } | ArraySource> & object;

/** A grid from nested lists, which must all have one length at each depth. */
export function fromNested(
  source: unknown,
  scale: number,
  mode?: RoundingMode,
  convert: (value: unknown) => Fixed = toValue,
): Grid {
  checkMode(mode);
  const top = asList(source);
  if (!top) {
    fail("INVALID_ARGUMENT", `An array is made from a list of values, not ${describe(source)}.`);
  }
  const shape: number[] = [];
  let items: readonly unknown[] = [top];
  // One depth at a time: the first list sets the length, and the limits, for all the others.
  for (let first = top as typeof top | undefined; first; first = asList(items[0])) {
    checkShape([...shape, first.length]);
    items = descend([first, ...items.slice(1)], shape);
    shape.push(first.length);
  }
  return generate(shape, scale, (offset) => {
    const item = items[offset];
    if (Array.isArray(item) || isGrid(item)) {
      fail("INVALID_ARGUMENT", "The input is ragged: this is a list, but the first is a value.");
    }
    return convert(item).rescale(scale, mode)._units;
  });
}

/** The values as nested lists. A grid with no axis gives a list of its one value. */
export function toNested<T>(grid: Grid, convert: (value: Fixed) => T): NestedList<T> {
  let offset = 0;
  const build = (axis: number): T | NestedList<T> => {
    const length = grid.shape[axis];
    if (length === undefined) return convert(valueAt(grid, offset++));
    return Array.from({ length }, () => build(axis + 1));
  };
  return (grid.shape.length > 0 ? build(0) : [build(0)]) as NestedList<T>;
}

function descend(items: readonly unknown[], shape: readonly number[]): readonly unknown[] {
  const first = items[0] as readonly unknown[];
  if (items.length === 1) return first;
  const below: unknown[] = [];
  for (const [offset, item] of items.entries()) {
    const list = asList(item);
    if (list?.length !== first.length) {
      fail(
        "INVALID_ARGUMENT",
        `The input is ragged: ${showPosition(shape, offset)} is ` +
          `${list ? `a list of ${list.length}` : describe(item)}, ` +
          `but the first at that depth is a list of ${first.length}.`,
      );
    }
    for (const child of list) below.push(child);
  }
  return below;
}

function asList(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value;
  if (typeof value !== "object" || value === null || !(Symbol.iterator in value)) return undefined;
  if (value instanceof String) return undefined;
  // A FixedArray iterates over single values, which would lose its shape.
  if (isGrid(value)) return toNested(value, toValue);
  const list: unknown[] = [];
  for (const item of value as Iterable<unknown>) {
    if (list.push(item) > MAX_WORDS) checkShape(list.length);
  }
  return list;
}
