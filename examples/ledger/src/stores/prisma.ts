import { total } from "@pgfixed/prisma";
import { PrismaPg } from "@prisma/adapter-pg";
import { columns, fixedExtension } from "../generated/fixed/index.ts";
import { Prisma, PrismaClient } from "../generated/prisma/client.ts";
import type { OpenStore, StatementLine, TrialBalanceLine } from "../store.ts";

export const prismaStore: OpenStore = (pool, schema) => {
  const db = new PrismaClient({ adapter: new PrismaPg(pool, { schema }) }).$extends(fixedExtension);
  const { amount } = columns.Entry;

  return {
    async addAccounts(accounts) {
      await db.account.createMany({ data: [...accounts] });
    },

    async addRates(rates) {
      await db.rate.createMany({
        data: rates.map((rate) => ({ ...rate, day: new Date(rate.day) })),
      });
    },

    post: ({ day, memo, entries }) =>
      db.$transaction(async (tx) => {
        const create = entries.map(({ account, ...rest }) => ({ accountName: account, ...rest }));
        await tx.transfer.create({ data: { day: new Date(day), memo, entries: { create } } });
        for (const { account: name, amount } of entries) {
          await tx.account.update({ where: { name }, data: { balance: { increment: amount } } });
        }
      }),

    account: (name) => db.account.findUniqueOrThrow({ where: { name } }),

    net: (currency) =>
      db.entry.total({ field: "amount", currency: "currency", where: { currency } }),

    async rate(day, currency) {
      const where = { day_currency: { day: new Date(day), currency } };
      return (await db.rate.findUnique({ where }))?.perEuro;
    },

    averageRate: (currency) =>
      db.rate.avg({ field: "perEuro", where: { currency }, scale: 6, rounding: "halfEven" }),

    // Prisma's API has no filtered aggregate and no window, so these two are raw.
    trialBalance: () => db.$queryRaw<TrialBalanceLine[]>`
      select name, account.currency, balance,
             ${total(amount, { filter: Prisma.sql`amount > 0` })} as debits,
             ${total(amount, { filter: Prisma.sql`amount < 0` })} as credits
      from account left join entry on account_name = name
      group by name`,

    statement: (account) => db.$queryRaw<StatementLine[]>`
      select day::text, memo, amount,
             ${total(amount, { over: Prisma.sql`order by entry.id` })} as balance
      from entry join transfer on transfer.id = transfer_id
      where account_name = ${account} order by entry.id`,
  };
};
