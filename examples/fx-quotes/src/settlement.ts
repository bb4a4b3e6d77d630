import type { Fixed } from "@pgfixed/core";
import { total } from "@pgfixed/kysely";
import { sql } from "kysely";
import type { Asset, Database } from "./database.ts";

export type Settlement = "SETTLED" | "UNKNOWN_QUOTE" | "ALREADY_SETTLED" | "QUOTE_EXPIRED";

/** Moves both assets between the client and the provider: once, and only before the expiry. */
export function settle(db: Database, id: string): Promise<Settlement> {
  return db.transaction().execute(async (trx) => {
    // Rivals wait at this lock, and then see what the winner did.
    const quote = await trx
      .selectFrom("quote")
      .selectAll()
      .where("id", "=", id)
      .forUpdate()
      .executeTakeFirst();
    if (!quote) return "UNKNOWN_QUOTE";
    if (quote.settled_at) return "ALREADY_SETTLED";

    // A statement of its own reads the clock after the wait. `now()` would be from before it.
    const clock = sql<Date>`statement_timestamp()`;
    const { numUpdatedRows } = await trx
      .updateTable("quote")
      .set({ settled_at: clock })
      .where("id", "=", id)
      .where("expires_at", ">", clock)
      .executeTakeFirstOrThrow();
    if (numUpdatedRows === 0n) return "QUOTE_EXPIRED";

    const buying = quote.side === "buy";
    const legs = [
      { asset: quote.base, amount: buying ? quote.amount : quote.amount.neg() },
      { asset: quote.counter, amount: buying ? quote.counter_amount.neg() : quote.counter_amount },
    ];
    await trx
      .insertInto("entry")
      .values(
        legs.flatMap(({ asset, amount }) => [
          { quote_id: id, party: "client", account: quote.account, asset, amount },
          { quote_id: id, party: "provider", account: quote.provider, asset, amount: amount.neg() },
        ]),
      )
      .execute();
    return "SETTLED";
  });
}

/** The sum of an account's entries in each asset that it has traded. */
export function balances(db: Database, account: string): Promise<(Asset & { amount: Fixed })[]> {
  return db
    .selectFrom("entry")
    .innerJoin("asset", "asset.code", "entry.asset")
    .selectAll("asset")
    .select((eb) => total(eb.ref("entry.amount")).as("amount"))
    .where("account", "=", account)
    .groupBy("asset.code")
    .orderBy("asset.code")
    .execute();
}
