import { fixed, numeric } from "@pgfixed/core";
import {
  avg,
  type FixedColumn,
  FixedPlugin,
  fixedDialect,
  total,
  type WithDefault,
} from "@pgfixed/kysely";
import { type Generated, Kysely, PostgresDialect, sql } from "kysely";
import type { OpenStore } from "../store.ts";

interface Database {
  account: { name: string; currency: string; balance: WithDefault<FixedColumn<2>> };
  transfer: { id: Generated<number>; day: string; memo: string };
  entry: {
    id: Generated<number>;
    transfer_id: number;
    account_name: string;
    amount: FixedColumn<2>;
    currency: string;
  };
  rate: { day: string; currency: string; per_euro: FixedColumn<6> };
}

const columns = {
  account: { balance: numeric(19, 2) },
  entry: { amount: numeric(19, 2) },
  rate: { per_euro: numeric(18, 6) },
};

const ZERO = fixed("0.00");

export const kyselyStore: OpenStore = (pool) => {
  const db = new Kysely<Database>({
    dialect: fixedDialect(new PostgresDialect({ pool })),
    plugins: [new FixedPlugin(columns)],
  });

  return {
    async addAccounts(accounts) {
      await db.insertInto("account").values(accounts).execute();
    },

    async addRates(rates) {
      const rows = rates.map(({ day, currency, perEuro }) => ({
        day,
        currency,
        per_euro: perEuro,
      }));
      await db.insertInto("rate").values(rows).execute();
    },

    post: ({ day, memo, entries }) =>
      db.transaction().execute(async (tx) => {
        const { id } = await tx
          .insertInto("transfer")
          .values({ day, memo })
          .returning("id")
          .executeTakeFirstOrThrow();
        for (const { account, amount, currency } of entries) {
          await tx
            .insertInto("entry")
            .values({ transfer_id: id, account_name: account, amount, currency })
            .execute();
          await tx
            .updateTable("account")
            .set((eb) => ({ balance: eb("balance", "+", amount) }))
            .where("name", "=", account)
            .execute();
        }
      }),

    account: (name) =>
      db.selectFrom("account").selectAll().where("name", "=", name).executeTakeFirstOrThrow(),

    async net(currency) {
      const all = db
        .selectFrom("entry")
        .select((eb) => total(eb.ref("amount"), { currency: eb.ref("currency") }).as("net"));
      const query = currency ? all.where("currency", "=", currency) : all;
      return (await query.executeTakeFirstOrThrow()).net;
    },

    async rate(day, currency) {
      const query = db
        .selectFrom("rate")
        .selectAll()
        .where((eb) => eb.and({ day, currency }));
      return (await query.executeTakeFirst())?.per_euro;
    },

    async averageRate(currency) {
      const { mean } = await db
        .selectFrom("rate")
        .select((eb) => avg(eb.ref("per_euro"), { scale: 6, rounding: "halfEven" }).as("mean"))
        .where("currency", "=", currency)
        .executeTakeFirstOrThrow();
      return mean;
    },

    trialBalance: () =>
      db
        .selectFrom("account")
        .leftJoin("entry", "account_name", "name")
        .select((eb) => [
          "name",
          "account.currency",
          "balance",
          total(eb.ref("amount"), { filter: eb("amount", ">", ZERO) }).as("debits"),
          total(eb.ref("amount"), { filter: eb("amount", "<", ZERO) }).as("credits"),
        ])
        .groupBy("name")
        .execute(),

    statement: (account) =>
      db
        .selectFrom("entry")
        .innerJoin("transfer", "transfer.id", "transfer_id")
        .select((eb) => [
          eb.cast<string>("day", "text").as("day"),
          "memo",
          "amount",
          total(eb.ref("amount"), { over: sql`order by entry.id` }).as("balance"),
        ])
        .where("account_name", "=", account)
        .orderBy("entry.id")
        .execute(),
  };
};
