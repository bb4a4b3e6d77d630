import {
  type AddScales,
  type BoundedNumeric,
  type FitOptions,
  Fixed,
  type MaxScale,
  type Numeric,
  type Operand,
  type RoundingMode,
  type ScaleOf,
  type ValueScale,
} from "@pgfixed/core";
import { checkScale, units } from "@pgfixed/core/internal";
import * as creation from "./creation.ts";
import { type CsvOptions, fromCsv } from "./csv.ts";
import * as elementwise from "./elementwise.ts";
import { checkGrid, type Grid, isGrid, toValue, valueAt } from "./grid.ts";
import { type ArraySource, fromNested } from "./nested.ts";
import { type ColumnQuery, fromQuery, type Queryable } from "./pg-query.ts";
import { fromPostgres } from "./postgres.ts";
import { type ConvolveMode, convolve, dot, matmul } from "./products.ts";
import type { Shape } from "./shape.ts";
import { ShapedArray } from "./shaped-array.ts";
import { cumulativeSum, sumOver } from "./sums.ts";
import { total } from "./total.ts";

/**
 * An immutable n-dimensional array of decimals with `S` digits after the point.
 *
 * ```ts
 * const prices = FixedArray.from(["19.99", "5.00"], 2);
 * const gross: FixedArray<2> = prices.mul("1.19", 2, "halfEven");
 * gross.sum(); // Fixed<2>: 29.74
 * ```
 */
export class FixedArray<S extends number = number> extends ShapedArray<S> {
  /** Whether `value` is a `FixedArray`, from this copy of the package or another. */
  static isFixedArray(value: unknown): value is FixedArray {
    return isGrid(value);
  }

  /** From lists of values, to any depth. Dropping a non-zero digit takes a mode. */
  static from<S extends number>(values: ArraySource, scale: S, mode?: RoundingMode): FixedArray<S> {
    if (isGrid(values)) return make(elementwise.rescale(values, scale, mode));
    return make(fromNested(values, scale, mode));
  }

  /** From a `numeric[]` as a driver gave it: its text, or lists of `Fixed` or of strings. */
  static fromPostgres<S extends number>(
    raw: unknown,
    scale: S,
    mode?: RoundingMode,
  ): FixedArray<S> {
    return make(fromPostgres(raw, scale, mode));
  }

  /** The one column of a query as a vector, streamed in with no object kept for each value. */
  static async fromQuery<S extends number>(
    db: Queryable,
    query: ColumnQuery,
    scale: S,
    mode?: RoundingMode,
  ): Promise<FixedArray<S>> {
    return make(await fromQuery(db, query, scale, mode));
  }

  /** From CSV text: a vector if one column is read, and otherwise a matrix. */
  static fromCsv<S extends number>(text: string, scale: S, options?: CsvOptions): FixedArray<S> {
    return make(fromCsv(text, scale, options));
  }

  /** Filled with 0. */
  static zeros<S extends number>(shape: Shape, scale: S): FixedArray<S> {
    return make(creation.full(shape, 0, checkScale(scale)));
  }

  /** Filled with 1. */
  static ones<S extends number>(shape: Shape, scale: S): FixedArray<S> {
    return make(creation.full(shape, 1, checkScale(scale)));
  }

  /** Filled with one value, at its own scale or at `scale`. */
  static full<T extends Operand>(shape: Shape, value: T): FixedArray<ScaleOf<T>>;
  static full<S extends number>(
    shape: Shape,
    value: Operand,
    scale: S,
    mode?: RoundingMode,
  ): FixedArray<S>;
  static full(shape: Shape, value: Operand, scale?: number, mode?: RoundingMode): FixedArray {
    return make(creation.full(shape, value, scale, mode));
  }

  /** Filled with 0, in the shape and at the scale of `like`. */
  static zerosLike<S extends number>(like: FixedArray<S>): FixedArray<S> {
    return FixedArray.fullLike(like, 0);
  }

  /** Filled with 1, in the shape and at the scale of `like`. */
  static onesLike<S extends number>(like: FixedArray<S>): FixedArray<S> {
    return FixedArray.fullLike(like, 1);
  }

  /** Filled with one value, in the shape and at the scale of `like`. */
  static fullLike<S extends number>(
    like: FixedArray<S>,
    value: Operand,
    mode?: RoundingMode,
  ): FixedArray<S> {
    const { shape, scale } = checkGrid("A …Like method", like);
    return make(creation.full(shape, value, scale, mode));
  }

  /** A matrix of a size or of `[rows, columns]`, with 1 on a diagonal. Those above are positive. */
  static eye<S extends number>(shape: Shape, scale: S, diagonal = 0): FixedArray<S> {
    return make(creation.eye(shape, scale, diagonal));
  }

  /** The identity matrix. */
  static identity<S extends number>(size: number, scale: S): FixedArray<S> {
    return FixedArray.eye([size, size], scale);
  }

  /** From `start` (or 0) up to but not including `stop`, by `step` (or 1), at the largest scale. */
  static arange<Stop extends Operand>(stop: Stop): FixedArray<ScaleOf<Stop>>;
  static arange<Start extends Operand, Stop extends Operand, Step extends Operand = 1>(
    start: Start,
    stop: Stop,
    step?: Step,
  ): FixedArray<MaxScale<MaxScale<ScaleOf<Start>, ScaleOf<Stop>>, ScaleOf<Step>>>;
  static arange(first: Operand, stop?: Operand, step: Operand = 1): FixedArray {
    return make(
      stop === undefined ? creation.arange(0, first, step) : creation.arange(first, stop, step),
    );
  }

  /** Every value of a `numeric(p,s)` or of a Q format, from the least up. */
  static fullRange<S extends number>(
    type: BoundedNumeric<S> | creation.BinaryFormat<S>,
  ): FixedArray<ValueScale<S>> {
    return make(creation.range(type));
  }

  /** The values of a `numeric(p,s)` or of a Q format from `start` up to but not including `stop`. */
  static range<S extends number>(
    type: BoundedNumeric<S> | creation.BinaryFormat<S>,
    start: Operand | { toDecimal(): Fixed },
    stop: Operand | { toDecimal(): Fixed },
  ): FixedArray<ValueScale<S>> {
    return make(creation.range(type, [toValue(start), toValue(stop)]));
  }

  /** For each vector, its values repeated over the grid that all the vectors span. */
  static meshgrid<T extends FixedArray[]>(...vectors: T): T;
  static meshgrid<T extends FixedArray[]>(...args: [...T, creation.MeshOptions]): T;
  static meshgrid(...args: unknown[]): FixedArray[] {
    return creation.meshgrid(args).map(make);
  }

  /** The exact sums with an array of the same shape or with one value, at the larger scale. */
  add<A extends number, B extends FixedArray | Operand>(
    this: FixedArray<A>,
    other: B,
  ): FixedArray<MaxScale<A, ScaleOf<B>>> {
    return make(elementwise.combine(this, other, units.add));
  }

  /** The exact differences, at the larger scale. */
  sub<A extends number, B extends FixedArray | Operand>(
    this: FixedArray<A>,
    other: B,
  ): FixedArray<MaxScale<A, ScaleOf<B>>> {
    return make(elementwise.combine(this, other, units.subtract));
  }

  /** The products: exact at the sum of the scales, or each rounded once to `scale`. */
  mul<A extends number, B extends FixedArray | Operand>(
    this: FixedArray<A>,
    other: B,
  ): FixedArray<AddScales<A, ScaleOf<B>>>;
  mul<R extends number>(other: FixedArray | Operand, scale: R, mode?: RoundingMode): FixedArray<R>;
  mul(other: FixedArray | Operand, scale?: number, mode?: RoundingMode): FixedArray {
    return make(elementwise.multiply(this, other, scale, mode));
  }

  /** The quotients, each rounded once to `scale`. */
  div<R extends number>(other: FixedArray | Operand, scale: R, mode?: RoundingMode): FixedArray<R> {
    return make(elementwise.divide(this, other, scale, mode));
  }

  /** The same values at another scale. Dropping a non-zero digit takes a mode. */
  rescale<R extends number>(scale: R, mode?: RoundingMode): FixedArray<R> {
    return make(elementwise.rescale(this, scale, mode));
  }

  /** The write check: the values as a column of `type` stores them, or the error of `type.from`. */
  fitTo<R extends number>(type: Numeric<R>, options?: FitOptions): FixedArray<ValueScale<R>> {
    return make(elementwise.fitTo(this, type, options));
  }

  /** The exact sum of every value, or the sums along one axis or a list of them. */
  sum(): Fixed<S>;
  sum(axis: number): FixedArray<S>;
  sum(axes: readonly number[]): FixedArray<S>;
  sum(axis?: number | readonly number[]): Fixed<S> | FixedArray<S> {
    if (axis === undefined) return Fixed.fromUnits(total(this._store), this.scale);
    return make<S>(sumOver(this, [axis].flat()));
  }

  /** The running sums along one axis, or over every value as one vector. */
  cumulativeSum(axis?: number): FixedArray<S> {
    return make(cumulativeSum(this, axis));
  }

  /** The exact sum of the products of two vectors. */
  dot<A extends number, B extends number>(
    this: FixedArray<A>,
    other: FixedArray<B>,
  ): Fixed<AddScales<A, B>> {
    return valueAt(dot(this, other), 0);
  }

  /** The exact product with a matrix or a vector, summed over this array's last axis. */
  matmul<A extends number, B extends number>(
    this: FixedArray<A>,
    other: FixedArray<B>,
  ): FixedArray<AddScales<A, B>> {
    return make(matmul(this, other));
  }

  /** The exact convolution of two vectors. */
  convolve<A extends number, B extends number>(
    this: FixedArray<A>,
    other: FixedArray<B>,
    mode: ConvolveMode = "full",
  ): FixedArray<AddScales<A, B>> {
    return make(convolve(this, other, mode));
  }
}

function make<S extends number>(grid: Grid): FixedArray<S> {
  // @ts-expect-error: the constructor is closed to users, and this is the one way in.
  return new FixedArray(grid);
}

// So that `instanceof` also knows the values of a second copy of this package.
Object.defineProperty(FixedArray, Symbol.hasInstance, { value: FixedArray.isFixedArray });
