// The same operations in each library, stock or with pgfixed. A transfer moves the new row's amount
// between two balances, and inserts the row, in one transaction.
import { numeric } from "@pgfixed/core";
import { fixedTypes, withFixed } from "@pgfixed/pg";

export const CLIENTS = {
  async pg(makePool, stock) {
    const pool = stock ? makePool() : withFixed(makePool());
    const row = (_, i) => `($${4 * i + 1}, $${4 * i + 2}, $${4 * i + 3}, $${4 * i + 4})`;
    return {
      read: async (limit) => (await pool.query("select * from entry limit $1", [limit])).rows,
      insert: (rows) =>
        pool.query(
          `insert into entry (id, account, amount, balance) values ${rows.map(row).join(", ")}`,
          rows.flatMap(Object.values),
        ),
      async transfer(from, to, booked) {
        const client = await pool.connect();
        const { amount } = booked;
        await client.query("begin");
        await client.query("update entry set balance = balance - $1 where id = $2", [amount, from]);
        await client.query("update entry set balance = balance + $1 where id = $2", [amount, to]);
        await client.query("insert into entry values ($1, $2, $3, $4)", Object.values(booked));
        await client.query("commit");
        client.release();
      },
    };
  },

  async Kysely(makePool, stock) {
    const { Kysely, PostgresDialect } = await import("kysely");
    const { FixedPlugin } = await import("@pgfixed/kysely");
    const entry = { amount: numeric(19, 2), balance: numeric(19, 2) };
    const db = new Kysely({
      dialect: new PostgresDialect({ pool: makePool(stock ? {} : { types: fixedTypes() }) }),
      plugins: stock ? [] : [new FixedPlugin({ entry })],
    });
    return {
      read: (limit) => db.selectFrom("entry").selectAll().limit(limit).execute(),
      insert: (rows) => db.insertInto("entry").values(rows).execute(),
      transfer: (from, to, booked) =>
        db.transaction().execute(async (tx) => {
          for (const [id, sign] of [
            [from, "-"],
            [to, "+"],
          ]) {
            const change = (eb) => ({ balance: eb("balance", sign, booked.amount) });
            await tx.updateTable("entry").set(change).where("id", "=", id).execute();
          }
          await tx.insertInto("entry").values(booked).execute();
        }),
    };
  },

  async Drizzle(makePool, stock) {
    const { drizzle } = await import("drizzle-orm/node-postgres");
    const { eq, sql } = await import("drizzle-orm");
    const core = await import("drizzle-orm/pg-core");
    const ours = await import("@pgfixed/drizzle");
    const money = () => (stock ? core.numeric : ours.fixedColumn)({ precision: 19, scale: 2 });
    const entry = core.pgTable("entry", {
      id: core.integer(),
      account: core.integer(),
      amount: money(),
      balance: money(),
    });
    const plain = drizzle({ client: makePool() });
    const db = stock ? plain : ours.withFixed(plain);
    return {
      read: (limit) => db.select().from(entry).limit(limit),
      insert: (rows) => db.insert(entry).values(rows),
      transfer: (from, to, booked) =>
        db.transaction(async (tx) => {
          const set = (id, balance) => tx.update(entry).set({ balance }).where(eq(entry.id, id));
          await set(from, sql`${entry.balance} - ${booked.amount}`);
          await set(to, sql`${entry.balance} + ${booked.amount}`);
          await tx.insert(entry).values(booked);
        }),
    };
  },

  async Prisma(makePool, stock) {
    const { PrismaPg } = await import("@prisma/adapter-pg");
    const { PrismaClient, fixedExtension } = await import("../prisma/generated/bundle.mjs");
    const ours = await import("@pgfixed/prisma");
    const adapter = new PrismaPg(makePool());
    const plain = new PrismaClient({ adapter: stock ? adapter : ours.withFixed(adapter) });
    const db = stock ? plain : plain.$extends(fixedExtension);
    return {
      read: (take) => db.entry.findMany({ take }),
      insert: (data) =>
        data.length === 1 ? db.entry.create({ data: data[0] }) : db.entry.createMany({ data }),
      transfer: (from, to, booked) =>
        db.$transaction(async (tx) => {
          const change = (id, balance) => tx.entry.update({ where: { id }, data: { balance } });
          await change(from, { decrement: booked.amount });
          await change(to, { increment: booked.amount });
          await tx.entry.create({ data: booked });
        }),
    };
  },
};
