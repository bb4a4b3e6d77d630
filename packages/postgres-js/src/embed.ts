import type { Fragment } from "@pgfixed/sql";

/**
 * One of the exact helpers of `@pgfixed/sql`, as a fragment for a template. Its operands are what
 * you would interpolate: `sql("amount")` for a column, another fragment, or a value.
 *
 * ```ts
 * import { avg } from "@pgfixed/sql";
 * import postgres from "postgres";
 * const sql = withFixed(postgres());
 * const mean = embed(sql, avg(sql("amount"), { scale: 2, rounding: "halfEven" }));
 * await sql`select ${mean} from entry`;
 * ```
 */
export function embed<Embedded>(
  sql: (strings: TemplateStringsArray, ...operands: never[]) => Embedded,
  { strings, operands }: Fragment<unknown>,
): Embedded {
  return sql(Object.assign([...strings], { raw: strings }), ...(operands as never[]));
}
