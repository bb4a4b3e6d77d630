// N-dimensional arrays of decimals of one scale, with no object kept for each value.
//
// - A *store* packs the values' units into one typed array, as wide as they need (`store.ts`).
// - A *grid* is a store with a shape and a scale. Every function here takes and gives grids.
// - `FixedArray` is the public face of a grid: `shaped-array.ts` has the methods that move values,
//   and `fixed-array.ts` those that make and compute them.
//
// Start reading at `fixed-array.ts`.

export type { BinaryFormat, MeshOptions } from "./creation.ts";
export type { CsvOptions } from "./csv.ts";
export { FixedArray } from "./fixed-array.ts";
export type { ArraySource, NestedList } from "./nested.ts";
export type { ColumnQuery, Queryable } from "./pg-query.ts";
export type { ConvolveMode } from "./products.ts";
export type { Shape } from "./shape.ts";
