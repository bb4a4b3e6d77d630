import { Fixed, FixedError, fixed, type Operand } from "@pgfixed/core";
import { checkScale, create, describe, fail, type Units } from "@pgfixed/core/internal";
import { checkShape, type Shape, showPosition, showShape, sizeOf } from "./shape.ts";
import { read, type Store, StoreBuilder } from "./store.ts";

/** The state of a `FixedArray`: what the functions of this package take and give. */
export interface Grid {
  readonly shape: readonly number[];
  readonly scale: number;
  readonly _store: Store;
}

/** Marks a `FixedArray`, from this copy of the package or another. */
export const BRAND: unique symbol = Symbol.for("pgfixed.FixedArray");

/** Far below core's limit on digits: only units past this need core's check. */
const LARGE = 1n << 65536n;
const MINUS_LARGE = -LARGE;

/** Whether `value` is a `FixedArray`. */
export function isGrid(value: unknown): value is Grid {
  return (value as Record<symbol, unknown> | null)?.[BRAND] === true;
}

/** Refuses an argument of `operation` that is not a `FixedArray`. */
export function checkGrid(operation: string, value: unknown): Grid {
  if (isGrid(value)) return value;
  fail(
    "INVALID_ARGUMENT",
    `${operation} takes a FixedArray, not ${describe(value)}. Use FixedArray.from(values, scale).`,
  );
}

/** Refuses an argument of `operation` that is not a `FixedArray` of one dimension. */
export function checkVector(operation: string, value: unknown, advice = "Use ravel()."): Grid {
  const grid = checkGrid(operation, value);
  if (grid.shape.length === 1) return grid;
  fail(
    "INVALID_ARGUMENT",
    `${operation} takes arrays of one dimension, not of shape ${showShape(grid.shape)}. ${advice}`,
  );
}

/** A grid whose units come from `unitsAt`, called in storage order. An error gains its position. */
export function generate(shape: Shape, scale: number, unitsAt: (offset: number) => Units): Grid {
  const grid = { shape: checkShape(shape), scale: checkScale(scale) };
  const size = sizeOf(grid.shape);
  const builder = new StoreBuilder(size);
  try {
    for (let offset = 0; offset < size; offset++) {
      const value = unitsAt(offset);
      if (typeof value === "bigint" && (value > LARGE || value < MINUS_LARGE)) {
        Fixed.fromUnits(value, scale);
      }
      builder.push(value);
    }
  } catch (error) {
    throw located(`At ${showPosition(grid.shape, builder.length)}`, error);
  }
  return { ...grid, _store: builder.finish() };
}

/** The same values in another shape of the same size. Nothing is copied. */
export function withShape({ scale, _store }: Grid, shape: Shape): Grid {
  return { shape: checkShape(shape), scale, _store };
}

/** The value that is stored at `offset`. */
export function valueAt<S extends number>(grid: Grid, offset: number): Fixed<S> {
  return create(read(grid._store, offset), grid.scale);
}

/** One value as a `Fixed`. A Q value is known by its `toDecimal`. */
export function toValue(value: unknown): Fixed {
  if (value === null || value === undefined) {
    fail(
      "INVALID_DECIMAL",
      "A FixedArray cannot hold NULL. Filter such values out, or replace them: coalesce(x, 0).",
    );
  }
  const binary = value as { toDecimal?: () => Fixed };
  return fixed(typeof binary.toDecimal === "function" ? binary.toDecimal() : (value as Operand));
}

/** `error` with `place` in front of its message, if it is a `FixedError`. */
export function located(place: string, error: unknown): unknown {
  if (!(error instanceof FixedError)) return error;
  return new FixedError(error.code, `${place}: ${error.message}`, { column: error.column });
}
