// Runs one scenario through each adapter, and exits with 1 unless they agree to the digit.
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual, parseArgs } from "node:util";
import { launchPostgres, type Scratch } from "@pgfixed/test-postgres";
import pg from "pg";
import { findFaults, type Run } from "./checks.ts";
import { readRates } from "./rates.ts";
import { report } from "./report.ts";
import { CURRENCIES, runScenario, tryMistakes } from "./scenario.ts";
import { SCHEMA } from "./schema.ts";
import type { OpenStore, Rate, Store } from "./store.ts";
import { drizzleStore } from "./stores/drizzle.ts";
import { kyselyStore } from "./stores/kysely.ts";
import { pgStore } from "./stores/pg.ts";
import { prismaStore } from "./stores/prisma.ts";

const STORES: Record<string, OpenStore> = {
  pg: pgStore,
  Kysely: kyselyStore,
  Drizzle: drizzleStore,
  Prisma: prismaStore,
};

const OWN_RATES = fileURLToPath(new URL("../rates.csv", import.meta.url));

/** Gives `work` a pool of its own, on empty tables. */
async function withTables<T>({ url }: Scratch, work: (pool: pg.Pool) => Promise<T>): Promise<T> {
  const setup = new pg.Client({ connectionString: url });
  await setup.connect();
  await setup.query(`drop table if exists entry, transfer, account, rate; ${SCHEMA}`);
  await setup.end();
  // An idle connection that the server closes is no reason to stop.
  const pool = new pg.Pool({ connectionString: url }).on("error", () => {});
  return work(pool).finally(() => pool.end());
}

async function run(adapter: string, store: Store, rates: readonly Rate[]): Promise<Run> {
  const books = await runScenario(store, rates);
  const refusals = await tryMistakes(store);
  const untouched = isDeepStrictEqual(await store.statement("bank:EUR"), books.statement);
  return { adapter, books, refusals, untouched };
}

async function storePlainly(pool: pg.Pool): Promise<string> {
  const { rows } = await pool.query("insert into account values ('a', 'EUR', 1.005) returning *");
  return rows[0].balance;
}

async function main(): Promise<void> {
  const { values } = parseArgs({ options: { rates: { type: "string", default: OWN_RATES } } });
  const rates = readRates(values.rates, CURRENCIES);
  const days = new Set(rates.map((rate) => rate.day)).size;

  const postgres = await launchPostgres();
  try {
    const runs: Run[] = [];
    for (const [adapter, open] of Object.entries(STORES)) {
      console.log(`Running ${days} days of business through ${adapter}`);
      runs.push(
        await withTables(postgres, (pool) => run(adapter, open(pool, postgres.schema), rates)),
      );
    }
    console.log(`\n${report(runs, days, await withTables(postgres, storePlainly))}`);

    const faults = findFaults(runs);
    if (faults.length > 0) throw new Error(faults.join("\n"));
    console.log("All four adapters agree to the digit, and the books balance.");
  } finally {
    await postgres.stop();
  }
}

await main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
