import type { Numeric } from "@pgfixed/core";

/** A column as an application declares it. */
export interface DeclaredColumn {
  /** `undefined` for a table on the search path. */
  readonly schema: string | undefined;
  readonly table: string;
  readonly name: string;
  /** Its NUMERIC type, or the name of any other. */
  readonly type: Numeric | string;
  /** The type that the library's own migrations give it, where it has such migrations. */
  readonly migratesTo?: Numeric | undefined;
  /** Whether it is declared as strict, by a check. */
  readonly strict?: boolean | undefined;
  /** `undefined` where the declaration does not say. */
  readonly array: boolean | undefined;
  /** Which names the library may turn into snake_case or camelCase. */
  readonly recased?: "column" | "all" | undefined;
}
