import { fail, print } from "@pgfixed/core/internal";
import { type Grid, valueAt } from "./grid.ts";
import { showShape, sizeOf, stridesOf } from "./shape.ts";
import { read } from "./store.ts";

/** A little under the longest string that V8 makes. */
const MAX_TEXT_LENGTH = 500_000_000;

const VALUES_PER_CHUNK = 4096;

/** How many items a preview shows at each end of a long axis, and in all. */
const PREVIEW_EDGE = 3;
const PREVIEW_ITEMS = 500;

/** The digits of every value in storage order, each followed by what `after` gives for it. */
export function joinValues(grid: Grid, after: (written: number) => string): string {
  const size = sizeOf(grid.shape);
  let text = "";
  for (let start = 0; start < size; start += VALUES_PER_CHUNK) {
    const parts: string[] = [];
    let length = text.length;
    for (let i = start; i < Math.min(start + VALUES_PER_CHUNK, size); i++) {
      const part = print(read(grid._store, i), grid.scale) + after(i + 1);
      length += part.length;
      if (length > MAX_TEXT_LENGTH) {
        fail("LIMIT_EXCEEDED", `An array's text has at most ${MAX_TEXT_LENGTH} characters.`);
      }
      parts.push(part);
    }
    text += parts.join("");
  }
  return text;
}

/** Every value, between one pair of brackets for each axis. */
export function printNested(grid: Grid, open: string, comma: string, close: string): string {
  const { shape } = grid;
  const size = sizeOf(shape);
  if (size === 0) return open + close;
  const spans = shape.map((_, axis) => sizeOf(shape.slice(axis)));
  const text = joinValues(grid, (written) => {
    let ended = 0;
    for (const span of spans) if (written % span === 0) ended++;
    if (ended === 0 && written < size) return comma;
    return close.repeat(ended) + (written < size ? comma + open.repeat(ended) : "");
  });
  return open.repeat(shape.length) + text;
}

/** What `console.log` shows: the scale, the shape, and the two ends of each long axis. */
export function preview(grid: Grid): string {
  const { shape, scale } = grid;
  const strides = stridesOf(shape);
  let budget = PREVIEW_ITEMS;
  const show = (axis: number, start: number): string => {
    const length = shape[axis];
    if (length === undefined) return `${valueAt(grid, start)}`;
    const items: string[] = [];
    for (let index = 0; index < length; index++) {
      if (budget-- <= 0) {
        items.push("…");
        break;
      }
      if (index === PREVIEW_EDGE && length > 4 * PREVIEW_EDGE) {
        items.push("…");
        index = length - PREVIEW_EDGE;
      }
      items.push(show(axis + 1, start + index * (strides[axis] as number)));
    }
    return `[${items.join(axis === shape.length - 1 ? ", " : `,\n${" ".repeat(axis + 3)}`)}]`;
  };
  const gap = shape.length > 1 ? "\n  " : " ";
  return `FixedArray<${scale}>(shape ${showShape(shape)})${gap}${show(0, 0)}`;
}
