export type { FixedArrayColumn, FixedColumn, FixedColumns, WithDefault } from "./column-types.ts";
