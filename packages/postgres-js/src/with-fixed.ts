import type { Fixed } from "@pgfixed/core";
import { describe, fail } from "@pgfixed/core/internal";
import { Guard, type GuardOptions } from "@pgfixed/guard";
import type postgres from "postgres";
import { guardedSql } from "./guarded-sql.ts";
import type { Sql } from "./internals.ts";
import { Session } from "./session.ts";

/**
 * How `withFixed` judges writes, reports refusals, and how long it trusts what it knows of the schema.
 *
 * ```ts
 * const options: WithFixedOptions = { enforce: false, onRefusal: console.warn };
 * ```
 */
export type WithFixedOptions = GuardOptions;

/**
 * A postgres.js `sql` that also takes a `Fixed` as a parameter.
 *
 * ```ts
 * const balances = (sql: FixedSql) => sql<{ balance: Fixed<2> }[]>`select balance from account`;
 * ```
 */
export type FixedSql<Types extends Record<string, unknown> = Record<never, never>> = postgres.Sql<
  Types & { fixed: Fixed }
>;

// In the registry, so that two copies of this package do not guard one `sql` twice.
const GUARDED = Symbol.for("pgfixed.guarded");

/**
 * A `sql` that reads `numeric` as `Fixed` and checks each write before sending it. The one that it
 * is given shares its connections, and stays as it was.
 *
 * ```ts
 * import postgres from "postgres";
 * const sql = withFixed(postgres("postgres://localhost/ledger"));
 * await sql`insert into entry (amount) values (${fixed("1.005")})`; // SCALE_EXCEEDED
 * ```
 */
export function withFixed<Types extends Record<string, unknown>>(
  sql: postgres.Sql<Types>,
  options: WithFixedOptions = {},
): FixedSql<Types> {
  const stock = sql as unknown as Sql | undefined;
  if (typeof stock !== "function" || !stock.options?.transform || !stock.reserve) {
    fail("INVALID_ARGUMENT", `withFixed takes what postgres(…) returns, not ${describe(sql)}.`);
  }
  if (GUARDED in stock) fail("INVALID_ARGUMENT", "This sql came from withFixed already.");
  if (stock.options.transform.row.from) {
    fail(
      "INVALID_ARGUMENT",
      "withFixed cannot find the amounts in rows that transform.row has changed. Map the rows after the query.",
    );
  }
  const session = new Session({ guard: new Guard(options), options: stock.options }, stock);
  const guarded = Object.defineProperty(guardedSql(session), GUARDED, { value: true });
  return guarded as unknown as FixedSql<Types>;
}
