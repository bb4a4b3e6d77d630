// A CommonJS program. Drizzle's CommonJS types are not its ESM types, so ours must match.
import { type Fixed, FixedError, fixed } from "@pgfixed/core";
import { fixedColumn, round, sum, withFixed } from "@pgfixed/drizzle";
import { sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { pgTable } from "drizzle-orm/pg-core";
import { Pool } from "pg";

export const entry = pgTable("entry", {
  amount: fixedColumn({ precision: 19, scale: 2 }).notNull(),
});

async function main(): Promise<void> {
  const pool = new Pool({ connectionString: process.env.DATABASE_URL, allowExitOnIdle: true });
  const db = withFixed(drizzle(pool));
  await db.insert(entry).values({ amount: fixed("12345678901234567.89") });
  const half = sql`${entry.amount} * 0.5`;
  await db.update(entry).set({ amount: round(half, { scale: 2, rounding: "ceil" }) });
  const [row] = await db.select({ total: sum(entry.amount) }).from(entry);
  const total: Fixed<2> | null = row.total;
  try {
    // @ts-expect-error: a Fixed<3>
    await db.insert(entry).values({ amount: fixed("1.005") });
  } catch (error) {
    console.log(`${total}`, error instanceof FixedError && error.code);
  }
}

main();
