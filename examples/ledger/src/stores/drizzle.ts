import { fixed } from "@pgfixed/core";
import { avg, fixedColumn, operand, total, withFixed } from "@pgfixed/drizzle";
import { and, eq, gt, lt, sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { date, integer, pgTable, serial, text } from "drizzle-orm/pg-core";
import type { OpenStore } from "../store.ts";

const account = pgTable("account", {
  name: text().primaryKey(),
  currency: text().notNull(),
  balance: fixedColumn({ precision: 19, scale: 2 }).notNull().default(fixed("0.00")),
});

const transfer = pgTable("transfer", {
  id: serial().primaryKey(),
  day: date().notNull(),
  memo: text().notNull(),
});

const entry = pgTable("entry", {
  id: serial().primaryKey(),
  transferId: integer("transfer_id").notNull(),
  account: text("account_name").notNull(),
  amount: fixedColumn({ precision: 19, scale: 2 }).notNull(),
  currency: text().notNull(),
});

const rate = pgTable("rate", {
  day: date().notNull(),
  currency: text().notNull(),
  perEuro: fixedColumn("per_euro", { precision: 18, scale: 6 }).notNull(),
});

export const drizzleStore: OpenStore = (pool) => {
  const db = withFixed(drizzle({ client: pool }));

  return {
    async addAccounts(accounts) {
      await db.insert(account).values([...accounts]);
    },

    async addRates(rates) {
      await db.insert(rate).values([...rates]);
    },

    post: ({ day, memo, entries }) =>
      db.transaction(async (tx) => {
        for (const { id } of await tx.insert(transfer).values({ day, memo }).returning()) {
          await tx.insert(entry).values(entries.map((each) => ({ ...each, transferId: id })));
        }
        for (const { account: name, amount } of entries) {
          await tx
            .update(account)
            .set({ balance: sql`${account.balance} + ${amount}` })
            .where(eq(account.name, name));
        }
      }),

    async account(name) {
      const [row] = await db.select().from(account).where(eq(account.name, name));
      if (!row) throw new Error(`There is no account ${name}.`);
      return row;
    },

    async net(currency) {
      const [row] = await db
        .select({ net: total(entry.amount, { currency: entry.currency }) })
        .from(entry)
        .where(currency ? eq(entry.currency, currency) : undefined);
      return row?.net ?? fixed("0.00");
    },

    async rate(day, currency) {
      const [row] = await db
        .select()
        .from(rate)
        .where(and(eq(rate.day, day), eq(rate.currency, currency)));
      return row?.perEuro;
    },

    async averageRate(currency) {
      const [row] = await db
        .select({ mean: avg(rate.perEuro, { scale: 6, rounding: "halfEven" }) })
        .from(rate)
        .where(eq(rate.currency, currency));
      return row?.mean ?? null;
    },

    trialBalance: () =>
      db
        .select({
          name: account.name,
          currency: account.currency,
          balance: account.balance,
          debits: total(entry.amount, { filter: gt(entry.amount, operand(0)) }),
          credits: total(entry.amount, { filter: lt(entry.amount, operand(0)) }),
        })
        .from(account)
        .leftJoin(entry, eq(entry.account, account.name))
        .groupBy(account.name),

    statement: (name) =>
      db
        .select({
          day: transfer.day,
          memo: transfer.memo,
          amount: entry.amount,
          balance: total(entry.amount, { over: sql`order by ${entry.id}` }),
        })
        .from(entry)
        .innerJoin(transfer, eq(transfer.id, entry.transferId))
        .where(eq(entry.account, name))
        .orderBy(entry.id),
  };
};
