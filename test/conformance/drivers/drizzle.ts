import * as fixed from "@pgfixed/drizzle";
import * as orm from "drizzle-orm";
import { eq, gt, sql } from "drizzle-orm";
import { drizzle as onPg } from "drizzle-orm/node-postgres";
import { integer, numeric, pgTable } from "drizzle-orm/pg-core";
import { drizzle as onPglite } from "drizzle-orm/pglite";
import { drizzle as onPostgresJs } from "drizzle-orm/postgres-js";
import postgres from "postgres";
import type { Driver, Session } from "../driver.ts";
import { CLIENTS } from "../fixture.ts";

const isDrizzle1 = "defineRelations" in orm;

export const drizzle: Driver = {
  name: "Drizzle",
  open: ({ pool, stock }) => session(onPg, pool(), stock),
  onPglite: (client) => session(onPglite, client, false),
};

export const drizzleOnPostgresJs: Driver = {
  name: "Drizzle on postgres.js",
  open({ url, stock }) {
    // postgres.js 3 would prepare its `commit`, which an old PgBouncer does not carry.
    const client = postgres(url, { max: CLIENTS, prepare: false });
    return { ...session(onPostgresJs, client, stock), close: () => client.end({ timeout: 1 }) };
  },
};

function tables(decimal) {
  const money = () => decimal({ precision: 19, scale: 2 });
  return {
    account: pgTable("account", { id: integer().primaryKey(), balance: money().notNull() }),
    entry: pgTable("entry", {
      id: integer().primaryKey(),
      accountId: integer("account_id").notNull(),
      quantity: integer(),
      amount: money(),
      rate: decimal({ precision: 10, scale: 4 }),
      small: decimal({ precision: 5, scale: 2 }),
      whole: decimal({ precision: 36 }),
      wide: decimal({ precision: 96, scale: 18 }),
      bare: decimal(),
      hundreds: decimal({ precision: 5, scale: -2 }),
      list: money().array(),
      grid: isDrizzle1 ? money().array("[][]") : money().array().array(),
      domain: money(),
      domains: money().array(),
      strict: money(),
    }),
    note: pgTable("note", { id: integer().primaryKey(), entryId: integer("entry_id").notNull() }),
  };
}

function related({ account, entry, note }) {
  if (isDrizzle1) {
    const relations = orm.defineRelations({ account, entry, note }, (r) => ({
      account: { entries: r.many.entry() },
      entry: { account: r.one.account({ from: r.entry.accountId, to: r.account.id }) },
      note: { entry: r.one.entry({ from: r.note.entryId, to: r.entry.id }) },
    }));
    return { relations };
  }
  const to = (table, field) => ({ fields: [field], references: [table.id] });
  const links = [
    orm.relations(account, ({ many }) => ({ entries: many(entry) })),
    orm.relations(entry, ({ one }) => ({ account: one(account, to(account, entry.accountId)) })),
    orm.relations(note, ({ one }) => ({ entry: one(entry, to(entry, note.entryId)) })),
  ];
  return { schema: { account, entry, note, ...links } };
}

function session(connect, client, stock: boolean): Session {
  const schema = tables(stock ? numeric : fixed.fixedColumn);
  const { account, entry } = schema;
  const { id, amount, quantity } = entry;
  const plain = connect({ client, ...related(schema) });
  const db = stock ? plain : fixed.withFixed(plain);

  const set = (values, on = db) => on.update(entry).set(values).where(eq(id, 1));
  const only = (column) => ({ columns: { [column]: true } });
  const each = (value) => db.select({ value }).from(entry);
  const values = async (query) => (await query).map((row) => row.value);
  const one = async (value) => (await each(value))[0].value;
  const multiply = async (operand) => set({ amount: sql`${amount} * ${operand}` });
  const statementsOf = (legs, tx) =>
    legs.flatMap((leg) => [
      tx
        .update(account)
        .set({ balance: sql`${account.balance} + ${leg.amount}` })
        .where(eq(account.id, leg.account)),
      tx.insert(entry).values({ id: leg.id, accountId: leg.account, amount: leg.amount }),
    ]);

  return {
    reads: {
      select: (column) => one(entry[column]),
      returning: async (column) => (await set({ quantity: 1 }).returning())[0][column],
      toMany: async (column) =>
        (await db.query.account.findFirst({ with: { entries: only(column) } })).entries[0][column],
      toOne: async (column) =>
        (await db.query.note.findFirst({ with: { entry: only(column) } })).entry[column],
      async deep(column) {
        const { entry } = await db.query.note.findFirst({
          with: { entry: { with: { account: { with: { entries: only(column) } } } } },
        });
        return entry.account.entries[0][column];
      },
      async raw(column) {
        const result = await db.execute(sql`select ${entry[column]} from entry`);
        return (result.rows ?? result)[0][column];
      },
    },
    writes: {
      insert: async (column, value) =>
        db.insert(entry).values({ id: 2, accountId: 1, [column]: value }),
      insertMany: async (column, value) =>
        db.insert(entry).values([
          { id: 2, accountId: 1 },
          { id: 3, accountId: 1, [column]: value },
        ]),
      update: async (column, value) => set({ [column]: value }),
      upsert: async (column, value) =>
        db
          .insert(entry)
          .values({ id: 1, accountId: 1 })
          .onConflictDoUpdate({ target: id, set: { [column]: value } }),
      transaction: (column, value) => db.transaction(async (tx) => set({ [column]: value }, tx)),
      async cte(column, value) {
        const changed = db.$with("changed").as(set({ [column]: value }).returning({ id }));
        return db.with(changed).select().from(changed);
      },
      prepared: async (column, value) =>
        set({ [column]: sql.placeholder("value") })
          .prepare(`set_${column}`)
          .execute({ value }),
      raw: async (column, value) =>
        db.execute(sql`update entry set ${sql.identifier(column)} = ${sql.param(value)}`),
    },
    computed: {
      add: async (operand) => set({ amount: sql`${amount} + ${operand}` }),
      multiply,
      divide: async (operand) => set({ amount: sql`${amount} / ${operand}` }),
      checkedMultiply: multiply,
      insertSelect: async (column) => {
        const fields = {
          ...orm.getTableColumns(entry),
          id: sql`2`.as("id"),
          amount: entry[column],
        };
        return db.insert(entry).select(db.select(fields).from(entry));
      },
    },
    idsAbove: async (operand) => values(each(id).where(gt(amount, operand)).orderBy(id)),
    helpers: {
      sum: () => one(fixed.sum(amount)),
      min: () => one(fixed.min(amount)),
      max: () => one(fixed.max(amount)),
      total: () => one(fixed.total(amount)),
      sumProduct: () => one(fixed.sumProduct(amount, quantity)),
      avg: (options) => one(fixed.avg(amount, options)),
      weightedAvg: (options) => one(fixed.weightedAvg(amount, quantity, options)),
      divide: (options) => values(each(fixed.divide(amount, quantity, options)).orderBy(id)),
      round: (options) => values(each(fixed.round(amount, options)).orderBy(id)),
      runningCredits() {
        const rows = { filter: gt(amount, fixed.operand(0)), over: sql`order by ${id}` };
        return values(each(fixed.total(amount, rows)).orderBy(id));
      },
      sumsAbove: (floor) =>
        values(
          each(fixed.sum(amount))
            .groupBy(entry.accountId)
            .having(gt(fixed.sum(amount), floor))
            .orderBy(entry.accountId),
        ),
    },
    recover: (first, second) =>
      db.transaction(async (tx) => {
        await (async () => set({ amount: first }, tx))().catch(() => {});
        await set({ amount: second }, tx);
      }),
    transfer: (legs) =>
      db.transaction(async (tx) => {
        for (const statement of statementsOf(legs, tx)) await statement;
      }),
    async hastyTransfer(legs) {
      let sent: Promise<PromiseSettledResult<unknown>[]> | undefined;
      const ended = await Promise.allSettled([
        db.transaction(async (tx) => {
          sent = Promise.allSettled(statementsOf(legs, tx).map((each) => each.execute()));
        }),
      ]);
      for (const outcome of [...((await sent) ?? []), ...ended]) {
        if (outcome.status === "rejected") throw outcome.reason;
      }
    },
  };
}
