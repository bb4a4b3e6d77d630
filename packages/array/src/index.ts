export type { BinaryFormat, MeshOptions } from "./creation.ts";
export type { CsvOptions } from "./csv.ts";
export { FixedArray } from "./fixed-array.ts";
export type { ArraySource, NestedList } from "./nested.ts";
export type { ColumnQuery, Queryable } from "./pg-query.ts";
export type { ConvolveMode } from "./products.ts";
export type { Shape } from "./shape.ts";
