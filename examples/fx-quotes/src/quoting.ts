import type { Fixed } from "@pgfixed/core";
import { sql } from "kysely";
import { AMOUNT, type Asset, type Database, type Rate, type Side } from "./database.ts";

export interface QuoteRequest {
  account: string;
  side: Side;
  base: string;
  counter: string;
  /** How much of the base asset to buy or sell. */
  amount: Fixed<18>;
  /** The rate that the client has seen, at any scale, and how far the quote may be from it. */
  expectedRate: Fixed;
  tolerancePpm: number;
}

export interface Quote {
  status: "accepted";
  id: string;
  rate: Rate;
  expiresAt: Date;
  base: { asset: Asset; amount: Fixed };
  counter: { asset: Asset; amount: Fixed };
}

export interface Rejection {
  status: "rejected";
  code: "NO_RATE_AVAILABLE" | "NO_SUITABLE_OFFER" | "OUTSIDE_TOLERANCE" | "AMOUNT_TOO_FINE";
  message: string;
}

/** Quotes the best offer for the whole amount, and holds its rate for `lifetimeSeconds`. */
export async function requestQuote(
  db: Database,
  request: QuoteRequest,
  lifetimeSeconds: number,
): Promise<Quote | Rejection> {
  const { account, side, amount, expectedRate, tolerancePpm } = request;
  const pair = `${request.base}/${request.counter}`;
  const offers = await db
    .selectFrom("offer")
    .selectAll()
    .where("base", "=", request.base)
    .where("counter", "=", request.counter)
    .orderBy("rate", side === "buy" ? "asc" : "desc")
    .orderBy("provider")
    .execute();
  if (offers.length === 0) return reject("NO_RATE_AVAILABLE", `Nobody quotes ${pair}.`);

  const base = await findAsset(db, request.base);
  const counter = await findAsset(db, request.counter);
  const size = amount.rescale(base.decimals, "trunc");
  if (!size.eq(amount)) {
    return reject("AMOUNT_TOO_FINE", `${base.code} has only ${base.decimals} decimals.`);
  }
  const best = offers.find(
    (offer) => offer.side === side && size.gte(offer.min_amount) && size.lte(offer.max_amount),
  );
  if (!best) return reject("NO_SUITABLE_OFFER", `No offer lets you ${side} ${size} on ${pair}.`);

  const { provider, rate } = best;
  if (!rate.withinTolerance(expectedRate, tolerancePpm)) {
    return reject("OUTSIDE_TOLERANCE", `The rate is ${rate}, over ${tolerancePpm} ppm from yours.`);
  }

  // The one rounding in a trade. It favours the provider, so that splitting a trade gains nothing.
  const price = size.mul(rate, counter.decimals, side === "buy" ? "ceil" : "floor");
  const { id, expires_at } = await db
    .insertInto("quote")
    .values({
      account,
      provider,
      side,
      base: base.code,
      counter: counter.code,
      rate,
      amount,
      counter_amount: AMOUNT.from(price),
      // The database's clock sets the expiry and judges it, so every instance agrees.
      expires_at: sql`clock_timestamp() + make_interval(secs => ${lifetimeSeconds})`,
    })
    .returning(["id", "expires_at"])
    .executeTakeFirstOrThrow();
  return {
    status: "accepted",
    id,
    rate,
    expiresAt: expires_at,
    base: { asset: base, amount: size },
    counter: { asset: counter, amount: price },
  };
}

function reject(code: Rejection["code"], message: string): Rejection {
  return { status: "rejected", code, message };
}

function findAsset(db: Database, code: string): Promise<Asset> {
  return db.selectFrom("asset").selectAll().where("code", "=", code).executeTakeFirstOrThrow();
}
