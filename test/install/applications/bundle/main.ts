import { FixedError, fixed } from "@pgfixed/core";
import { fixedColumn, withFixed as withFixedDrizzle } from "@pgfixed/drizzle";
import { withFixed } from "@pgfixed/pg";
import { checkMigrations } from "@pgfixed/schema";
import { sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { pgTable } from "drizzle-orm/pg-core";
import pg from "pg";

const options = { connectionString: process.env.DATABASE_URL, allowExitOnIdle: true };
const pool = withFixed(new pg.Pool(options));
const db = withFixedDrizzle(drizzle(new pg.Pool(options)));
const entry = pgTable("entry", { amount: fixedColumn({ precision: 19, scale: 2 }).notNull() });

const WRITES = [
  (value: string) => pool.query("insert into entry values ($1)", [fixed(value)]),
  async (value: string) => db.insert(entry).values({ amount: sql`${value}::numeric` }),
  // A statement so rare that only Postgres's own parser reads it.
  (value: string) => pool.query("insert into entry select $1 where U&'a' = 'a'", [value]),
];

async function main() {
  for (const write of WRITES) {
    await write("12345678901234567.89");
    await write("1.005").catch((error) => console.log(error instanceof FixedError && error.code));
  }
  const rows = await db.select().from(entry);
  console.log(rows.map((row) => row.amount.add("0.01")).join(" "));
  console.log((await checkMigrations(["migration.sql"])).findings[0]?.column);
}

main();
