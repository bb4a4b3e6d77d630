import type { Numeric } from "@pgfixed/core";

/** A column as an application declares it. */
export interface DeclaredColumn {
  /** `undefined` for a table on the search path. */
  readonly schema: string | undefined;
  readonly table: string;
  readonly name: string;
  /** Its NUMERIC type, or the name of any other. */
  readonly type: Numeric | string;
  /** `undefined` where the declaration does not say. */
  readonly array: boolean | undefined;
  /** Which names the library may turn into snake_case or camelCase. */
  readonly recased?: "column" | "all" | undefined;
}
