import type { Fixed } from "@pgfixed/core";
import { fail } from "@pgfixed/core/internal";
import { type CsvOptions, toCsv } from "./csv.ts";
import { BRAND, type Grid, valueAt } from "./grid.ts";
import { type NestedList, toNested } from "./nested.ts";
import { toPostgres } from "./postgres.ts";
import type { Shape } from "./shape.ts";
import * as shaping from "./shaping.ts";
import { lengthOf, type Store } from "./store.ts";
import { preview, printNested } from "./text.ts";

/** The half of `FixedArray` that reads, moves and prints values, and computes none. */
export abstract class ShapedArray<S extends number> {
  // The state is in own enumerable fields, in one canonical form, so that deep equality sees it.
  /** The length along each axis. */
  readonly shape: readonly number[];
  /** The count of digits after the point, in every value. */
  readonly scale: S;
  /** Not public: the units, in one typed array. */
  readonly _store: Store;

  /** Not public: use `FixedArray.from` or another of its static methods. */
  protected constructor({ shape, scale, _store }: Grid) {
    this.shape = Object.freeze(shape);
    this.scale = scale as S;
    this._store = _store;
    Object.freeze(this);
  }

  /** The count of values. */
  get size(): number {
    return lengthOf(this._store);
  }

  /** The bytes that the values take. */
  get byteLength(): number {
    return this._store.words.byteLength;
  }

  /** One value, by an index for each axis. A negative index counts from the end. */
  at(...indexes: number[]): Fixed<S> {
    return valueAt(this, shaping.offsetOf(this, indexes));
  }

  /** The part at one index of the first axis: a row of a matrix. */
  row(index: number): this {
    return derive(this, shaping.row(this, index));
  }

  /** The same values in another shape. One length may be -1, for "the rest". */
  reshape(shape: Shape): this {
    return derive(this, shaping.reshape(this, shape));
  }

  /** The same values as a vector. */
  ravel(): this {
    return this.reshape(this.size);
  }

  /** Without its axes of length 1, or without just `axis`. */
  squeeze(axis?: number): this {
    return derive(this, shaping.squeeze(this, axis));
  }

  /** With a new axis of length 1 at `axis`. */
  expandDims(axis: number): this {
    return derive(this, shaping.expandDims(this, axis));
  }

  /** With one axis moved, and the others in their order. */
  moveAxis(from: number, to: number): this {
    return derive(this, shaping.moveAxis(this, from, to));
  }

  /** With its axes in the order of `axes`, or reversed. */
  transpose(axes?: readonly number[]): this {
    return derive(this, shaping.transpose(this, axes));
  }

  /** With two axes exchanged. */
  swapAxes(first: number, second: number): this {
    return derive(this, shaping.swapAxes(this, first, second));
  }

  /** Repeated along new leading axes, and along axes of length 1, until it fills `shape`. */
  broadcastTo(shape: Shape): this {
    return derive(this, shaping.broadcastTo(this, shape));
  }

  /** Every value, with the last axis moving fastest. */
  *[Symbol.iterator](): IterableIterator<Fixed<S>> {
    for (let offset = 0; offset < this.size; offset++) yield valueAt(this, offset);
  }

  /** Nested lists of `Fixed`. An array with no axis gives a list of its one value. */
  toNested(): NestedList<Fixed<S>> {
    return toNested(this, (value) => value as Fixed<S>);
  }

  /** Nested lists of decimal strings, which `FixedArray.from` reads back. */
  toJSON(): NestedList<string> {
    return toNested(this, String);
  }

  /** Every value, in brackets: `"[[1.00, 2.50], [3.00, 4.00]]"`. */
  toString(): string {
    return printNested(this, "[", ", ", "]");
  }

  /** The text of a `numeric[]`. node-postgres calls it on a parameter. */
  toPostgres(): string {
    return toPostgres(this);
  }

  /** A line for each value of a vector, or for each row of a matrix. */
  toCsv(options?: Pick<CsvOptions, "delimiter">): string {
    return toCsv(this, options);
  }

  /** Throws, so that `a < b` and `a + b` cannot quietly compare or join text. */
  valueOf(): never {
    fail("LOSSY_SOURCE", "Operators do not work on a FixedArray. Use add, sum, at or toString.");
  }
}

Object.defineProperties(ShapedArray.prototype, {
  [BRAND]: { value: true },
  [Symbol.for("nodejs.util.inspect.custom")]: {
    value(this: Grid): string {
      return preview(this);
    },
  },
});

function derive<T extends object>(array: T, grid: Grid): T {
  return Reflect.construct(array.constructor, [grid]);
}
