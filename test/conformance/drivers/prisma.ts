import { divide, exact, round, total, withFixed } from "@pgfixed/prisma";
import { PrismaPg } from "@prisma/adapter-pg";
import { PrismaPGlite } from "pglite-prisma-adapter";
import type { Driver, Session } from "../driver.ts";
import { Prisma, PrismaClient } from "../prisma/generated/client/client.ts";
import { columns, fixedExtension } from "../prisma/generated/fixed/index.ts";

const { amount, quantity } = columns.Entry;
const where = { id: 1 };
const field = "amount";

export const prisma: Driver = {
  name: "Prisma",
  lacks: ["grid", "domains"],
  open: ({ pool, schema, stock }) => session(new PrismaPg(pool(), { schema }), stock),
  // That adapter needs Prisma 7.1.
  onPglite: /^(6|7\.0)\./.test(Prisma.prismaVersion.client)
    ? undefined
    : (client) => session(new PrismaPGlite(client), false),
};

function session(adapter, stock: boolean): Session {
  const client = new PrismaClient({
    adapter: stock ? adapter : withFixed(adapter),
    transactionOptions: { maxWait: 60_000, timeout: 60_000 },
  });
  const db = stock ? client : client.$extends(fixedExtension);

  const only = (column) => ({ select: { [column]: true } });
  const set = (data, on = db) => on.entry.update({ where, data, select: { id: true } });
  const each = async (value) =>
    (await db.$queryRaw`select ${value} as value from entry order by id`).map((r) => r.value);

  return {
    reads: {
      select: async (column) => (await db.entry.findUnique({ where, ...only(column) }))[column],
      returning: async (column) =>
        (await db.entry.update({ where, data: { quantity: 1 }, ...only(column) }))[column],
      async toMany(column) {
        const account = await db.account.findFirst({ include: { entries: only(column) } });
        return account.entries[0][column];
      },
      toOne: async (column) => (await db.note.findUnique({ where }).entry(only(column)))[column],
      async deep(column) {
        const account = { include: { entries: only(column) } };
        const note = await db.note.findFirst({ include: { entry: { select: { account } } } });
        return note.entry.account.entries[0][column];
      },
      raw: async (column) => (await each(Prisma.raw(`"${column}"`)))[0],
    },
    writes: {
      insert: (column, value) =>
        db.entry.create({ data: { id: 2, accountId: 1, [column]: value } }),
      insertMany: (column, value) =>
        db.entry.createMany({
          data: [
            { id: 2, accountId: 1 },
            { id: 3, accountId: 1, [column]: value },
          ],
        }),
      update: (column, value) => set({ [column]: value }),
      upsert: (column, value) =>
        db.entry.upsert({ where, create: { id: 1, accountId: 1 }, update: { [column]: value } }),
      transaction: (column, value) => db.$transaction((tx) => set({ [column]: value }, tx)),
      nested: (column, value) =>
        db.account.update({ where, data: { entries: { create: { id: 2, [column]: value } } } }),
      raw: (column, value) =>
        db.$executeRaw`update entry set ${Prisma.raw(`"${column}"`)} = ${value} where id = 1`,
    },
    computed: {
      add: (operand) => set({ amount: { increment: operand } }),
      multiply: (operand) => set({ amount: { multiply: operand } }),
      divide: (operand) => set({ amount: { divide: operand } }),
      checkedMultiply(operand) {
        const product = Prisma.sql`amount * ${operand}`;
        return db.$executeRaw`update entry set amount = ${stock ? product : exact(product, amount)}`;
      },
      insertSelect: (column) =>
        db.$executeRaw`insert into entry (id, account_id, amount)
            select 2, 1, ${Prisma.raw(column)} from entry`,
    },
    async idsAbove(gt) {
      const rows = await db.entry.findMany({ where: { amount: { gt } }, orderBy: { id: "asc" } });
      return rows.map((row) => row.id);
    },
    helpers: {
      sum: () => db.entry.sum({ field }),
      min: () => db.entry.min({ field }),
      max: () => db.entry.max({ field }),
      total: () => db.entry.total({ field }),
      sumProduct: () => db.entry.sumProduct({ fields: [field, "quantity"] }),
      avg: (options) => db.entry.avg({ field, ...options }),
      weightedAvg: (options) => db.entry.weightedAvg({ field, weight: "quantity", ...options }),
      divide: (options) => each(divide(amount, quantity, options)),
      round: (options) => each(round(amount, options)),
      runningCredits: () =>
        each(total(amount, { filter: Prisma.sql`amount > 0`, over: Prisma.sql`order by id` })),
      async sumsAbove(gt) {
        const orderBy = { accountId: "asc" };
        const groups = await db.entry.sum({ field, by: "accountId", having: { gt }, orderBy });
        return groups.map((group) => group._value);
      },
    },
    recover: (first, second) =>
      db.$transaction(async (tx) => {
        await set({ amount: first }, tx).catch(() => {});
        await set({ amount: second }, tx);
      }),
    transfer: (legs) =>
      db.$transaction(async (tx) => {
        for (const { id, account, amount } of legs) {
          const data = { balance: { increment: amount } };
          await tx.account.update({ where: { id: account }, data });
          await tx.entry.create({ data: { id, accountId: account, amount } });
        }
      }),
    hastyTransfer: (legs) =>
      db.$transaction(
        legs.flatMap(({ id, account, amount }) => [
          db.account.update({ where: { id: account }, data: { balance: { increment: amount } } }),
          db.entry.create({ data: { id, accountId: account, amount } }),
        ]),
      ),
    close: () => db.$disconnect(),
  };
}
