import { type Fixed, numeric } from "@pgfixed/core";
import { type FixedColumns, FixedPlugin } from "@pgfixed/kysely";
import { fixedTypes } from "@pgfixed/pg";
import { type Generated, Kysely, PostgresDialect } from "kysely";
import pg from "pg";

/** Wide enough for every asset. Each amount is also held to its own asset's decimals. */
export const AMOUNT = numeric(38, 18);

/** How much of the counter asset one whole base asset costs. */
export const RATE = numeric(20, 8);

export type Rate = Fixed<8>;

/** What the client does with the base asset. */
export type Side = "buy" | "sell";

const columns = {
  offer: { rate: RATE, min_amount: AMOUNT, max_amount: AMOUNT },
  quote: { rate: RATE, amount: AMOUNT, counter_amount: AMOUNT },
  entry: { amount: AMOUNT },
};

export interface Asset {
  code: string;
  /** The smallest amount that can change hands is 10^-decimals: one unit. */
  decimals: number;
  /** How many decimals people are shown. It never affects a stored value. */
  display_decimals: number;
}

interface Terms {
  provider: string;
  side: Side;
  base: string;
  counter: string;
}

export interface Tables {
  asset: Asset;
  offer: FixedColumns<typeof columns.offer> & Terms;
  quote: FixedColumns<typeof columns.quote> &
    Terms & { id: Generated<string>; account: string; expires_at: Date; settled_at: Date | null };
  entry: FixedColumns<typeof columns.entry> & {
    quote_id: string;
    party: "client" | "provider";
    account: string;
    asset: string;
  };
}

export type Database = Kysely<Tables>;

/** Reads every NUMERIC as a `Fixed`, and refuses a write that its column would round. */
export function connect(url: string): Database {
  const pool = new pg.Pool({ connectionString: url, types: fixedTypes() });
  // The pool replaces a connection that the server closes while idle. Unheard, it ends the process.
  pool.on("error", () => {});
  return new Kysely<Tables>({
    dialect: new PostgresDialect({ pool }),
    plugins: [new FixedPlugin(columns)],
  });
}
