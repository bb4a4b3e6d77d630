import { sql } from "kysely";
import { AMOUNT, type Database, RATE } from "./database.ts";

export async function createSchema(db: Database): Promise<void> {
  const [amount, rate] = [sql.raw(AMOUNT.sql), sql.raw(RATE.sql)];
  await sql`
    create table asset (
      code text primary key,
      decimals smallint not null check (decimals between 0 and 18),
      display_decimals smallint not null check (display_decimals between 0 and decimals)
    );
    create table offer (
      provider text not null,
      side text not null check (side in ('buy', 'sell')),
      base text not null references asset,
      counter text not null references asset check (counter <> base),
      rate ${rate} not null check (rate > 0),
      min_amount ${amount} not null,
      max_amount ${amount} not null,
      primary key (base, counter, side, provider)
    );
    create table quote (
      id uuid primary key default gen_random_uuid(),
      account text not null,
      provider text not null,
      side text not null check (side in ('buy', 'sell')),
      base text not null references asset,
      counter text not null references asset,
      rate ${rate} not null,
      amount ${amount} not null check (amount > 0),
      counter_amount ${amount} not null,
      expires_at timestamptz not null,
      settled_at timestamptz
    );
    create table entry (
      quote_id uuid not null references quote,
      party text not null check (party in ('client', 'provider')),
      account text not null,
      asset text not null references asset,
      amount ${amount} not null,
      primary key (quote_id, party, asset)
    );
    create index on entry (account, asset);
  `.execute(db);
}

/** Made-up assets and offers. A real service would take its offers from a price feed. */
export async function seed(db: Database): Promise<void> {
  await db
    .insertInto("asset")
    .values([
      { code: "USD", decimals: 6, display_decimals: 2 },
      { code: "BTC", decimals: 8, display_decimals: 8 },
      { code: "ETH", decimals: 18, display_decimals: 6 },
    ])
    .execute();

  const offers = [
    ["desk-a", "buy", "BTC", "42000", "0.0001", "1"],
    ["desk-b", "buy", "BTC", "42037.50", "0.0001", "10"],
    ["desk-a", "sell", "BTC", "41958.25", "0.0001", "1"],
    ["desk-b", "sell", "BTC", "41916", "0.0001", "10"],
    ["desk-a", "buy", "ETH", "2251.37", "0.001", "100"],
  ] as const;
  await db
    .insertInto("offer")
    .values(
      offers.map(([provider, side, base, rate, least, most]) => ({
        provider,
        side,
        base,
        counter: "USD",
        rate: RATE.from(rate),
        min_amount: AMOUNT.from(least),
        max_amount: AMOUNT.from(most),
      })),
    )
    .execute();
}
