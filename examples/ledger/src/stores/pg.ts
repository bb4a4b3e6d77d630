import { avg, sql, total, withFixed } from "@pgfixed/pg";
import type { OpenStore } from "../store.ts";

export const pgStore: OpenStore = (plainPool) => {
  const pool = withFixed(plainPool);
  const rows = async (text: string, ...values: unknown[]) => (await pool.query(text, values)).rows;

  return {
    async addAccounts(accounts) {
      await rows(
        "insert into account (name, currency) select * from unnest($1::text[], $2::text[])",
        accounts.map((account) => account.name),
        accounts.map((account) => account.currency),
      );
    },

    async addRates(rates) {
      await rows(
        "insert into rate select * from unnest($1::date[], $2::text[], $3::numeric[])",
        rates.map((rate) => rate.day),
        rates.map((rate) => rate.currency),
        rates.map((rate) => rate.perEuro),
      );
    },

    async post({ day, memo, entries }) {
      const tx = await pool.connect();
      try {
        await tx.query("begin");
        const made = await tx.query(
          "insert into transfer (day, memo) values ($1, $2) returning id",
          [day, memo],
        );
        for (const { account, amount, currency } of entries) {
          await tx.query(
            "insert into entry (transfer_id, account_name, amount, currency) values ($1, $2, $3, $4)",
            [made.rows[0].id, account, amount, currency],
          );
          await tx.query("update account set balance = balance + $1 where name = $2", [
            amount,
            account,
          ]);
        }
        await tx.query("commit");
      } catch (error) {
        await tx.query("rollback");
        throw error;
      } finally {
        tx.release();
      }
    },

    async account(name) {
      return (await rows("select * from account where name = $1", name))[0];
    },

    async net(currency) {
      const net = total("amount", { scale: 2, currency: "currency" });
      const query = `select ${net} as net from entry where currency = coalesce($1, currency)`;
      return (await rows(query, currency))[0].net;
    },

    async rate(day, currency) {
      const found = await rows(
        "select * from rate where day = $1 and currency = $2",
        day,
        currency,
      );
      return found[0]?.per_euro;
    },

    async averageRate(currency) {
      const mean = avg("per_euro", { scale: 6, rounding: "halfEven" });
      return (await rows(`select ${mean} as mean from rate where currency = $1`, currency))[0].mean;
    },

    trialBalance: () =>
      rows(`
        select name, account.currency, balance,
               ${total("amount", { scale: 2, filter: sql`amount > 0` })} as debits,
               ${total("amount", { scale: 2, filter: sql`amount < 0` })} as credits
        from account left join entry on account_name = name
        group by name`),

    statement: (account) =>
      rows(
        `select day::text, memo, amount,
                ${total("amount", { scale: 2, over: sql`order by entry.id` })} as balance
         from entry join transfer on transfer.id = transfer_id
         where account_name = $1 order by entry.id`,
        account,
      ),
  };
};
