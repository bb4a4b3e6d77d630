// The `currency` option of every aggregate, through every adapter.
import { fixed, numeric } from "@pgfixed/core";
import * as onDrizzle from "@pgfixed/drizzle";
import * as onKysely from "@pgfixed/kysely";
import { money } from "@pgfixed/money";
import * as onPg from "@pgfixed/pg";
import * as onPrisma from "@pgfixed/prisma";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { PrismaPg } from "@prisma/adapter-pg";
import { sql as drizzleSql, eq } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { char, integer, pgTable } from "drizzle-orm/pg-core";
import { Kysely, sql as kyselySql, PostgresDialect } from "kysely";
import pg from "pg";
import { afterAll, describe, expect, test } from "vitest";
import { PrismaClient } from "./prisma/generated/client/client.ts";
import { columns, fixedExtension } from "./prisma/generated/fixed/index.ts";

const db = await testDatabase();
const [ONE, MIXED, UNSTATED, NO_AMOUNT, ALL_UNSTATED, EMPTY] = [1, 2, 3, 4, 5, 6];
await db.query(`
  create type tender as enum ('USD', 'JPY');
  create table balance (amount numeric(19,4));
  insert into balance values (0);
  create table payment (id integer primary key, batch integer not null, quantity integer not null,
    amount numeric(19,4), currency_code char(3), tender tender);
  insert into payment values
    (1, ${ONE}, 1, 10, 'USD'), (2, ${ONE}, 3, 2.5, 'USD'),
    (3, ${MIXED}, 1, 10, 'USD'), (4, ${MIXED}, 3, 1000, 'JPY'),
    (5, ${UNSTATED}, 1, 10, 'USD'), (6, ${UNSTATED}, 3, 2.5, null),
    (7, ${NO_AMOUNT}, 1, 10, 'USD'), (8, ${NO_AMOUNT}, 3, 2.5, 'USD'), (9, ${NO_AMOUNT}, 5, null, 'JPY'),
    (10, ${ALL_UNSTATED}, 1, 10, null), (11, ${ALL_UNSTATED}, 3, 2.5, null);
  update payment set tender = currency_code::text::tender`);

const pools = [];
const pool = (config) =>
  pools[pools.push(new pg.Pool({ connectionString: db.url, ...config })) - 1];
afterAll(() => Promise.all(pools.map((each) => each.end())));

const guarded = onPg.withFixed(pool());
const kysely = new Kysely({
  dialect: onKysely.fixedDialect(new PostgresDialect({ pool: pool({ types: onPg.fixedTypes() }) })),
  plugins: [
    new onKysely.FixedPlugin({
      payment: { amount: numeric(19, 4) },
      balance: { amount: numeric(19, 4) },
    }),
  ],
});
const amount = () => onDrizzle.fixedColumn({ precision: 19, scale: 4 });
const balance = pgTable("balance", { amount: amount() });
const payment = pgTable("payment", {
  id: integer(),
  batch: integer(),
  quantity: integer(),
  amount: amount(),
  currency: char("currency_code", { length: 3 }),
});
const orm = onDrizzle.withFixed(drizzle({ client: pool() }));
const prisma = new PrismaClient({ adapter: new PrismaPg(pool(), { schema: db.schema }) }).$extends(
  fixedExtension,
);

const TWO_OPERANDS = ["sumProduct", "weightedAvg"];
const call = (helpers, name, [value, weight], options) =>
  helpers[name](value, ...(TWO_OPERANDS.includes(name) ? [weight] : []), options);

const ADAPTERS = {
  async pg(name, batch, options) {
    const given = { scale: 4, ...options, currency: "currency_code" };
    const value = call(onPg, name, ["amount", "quantity"], given);
    const text = `select ${value} as value from payment where batch = $1`;
    return (await guarded.query(text, [batch])).rows[0].value;
  },
  async Kysely(name, batch, options) {
    const row = await kysely
      .selectFrom("payment")
      .select(({ ref }) =>
        call(onKysely, name, [ref("amount"), ref("quantity")], {
          ...options,
          currency: ref("currency_code"),
        }).as("value"),
      )
      .where("batch", "=", batch)
      .executeTakeFirst();
    return row.value;
  },
  async Drizzle(name, batch, options) {
    const given = { ...options, currency: payment.currency };
    const value = call(onDrizzle, name, [payment.amount, payment.quantity], given);
    return (await orm.select({ value }).from(payment).where(eq(payment.batch, batch)))[0].value;
  },
  "Prisma's models"(name, batch, options) {
    const operands = { field: "amount", weight: "quantity", fields: ["amount", "quantity"] };
    return prisma.payment[name]({
      ...operands,
      ...options,
      currency: "currency",
      where: { batch },
    });
  },
  async "Prisma's raw SQL"(name, batch, options) {
    const { amount, quantity } = columns.Payment;
    const value = call(onPrisma, name, [amount, quantity], {
      ...options,
      currency: "currency_code",
    });
    return (await prisma.$queryRaw`select ${value} as value from payment where batch = ${batch}`)[0]
      .value;
  },
};

const mismatch = (currencies) => ({
  code: "CURRENCY_MISMATCH",
  message: expect.stringContaining(`mix currencies: ${currencies}.`),
});
const rounded = { scale: 2, rounding: "halfEven" };

describe.each(Object.keys(ADAPTERS))("%s", (adapter) => {
  test.each([
    ["sum", "12.5000"],
    ["total", "12.5000"],
    ["min", "2.5000"],
    ["max", "10.0000"],
    ["sumProduct", "17.5000"],
    ["avg", "6.25", rounded],
    ["weightedAvg", "4.38", rounded],
  ])("%s answers for one currency, and fails over two", async (name, expected, options) => {
    const over = (batch) => ADAPTERS[adapter](name, batch, options);
    for (const batch of [ONE, NO_AMOUNT, ALL_UNSTATED]) {
      expect(await over(batch)).toStrictEqual(fixed(expected));
    }
    expect(await over(EMPTY)).toStrictEqual(name === "total" ? fixed("0.0000") : null);
    await expect(over(MIXED)).rejects.toMatchObject(mismatch("JPY and USD"));
    await expect(over(UNSTATED)).rejects.toMatchObject(mismatch("USD and NULL"));
  });
});

test("a filter and a window choose the rows whose currencies count", async () => {
  const totals = async (rows) => {
    const total = onKysely.total(kyselySql.ref("amount"), {
      ...rows,
      currency: kyselySql.ref("tender"),
    });
    const query = kysely
      .selectFrom("payment")
      .select(total.as("total"))
      .where("batch", "<=", MIXED);
    return (await query.execute()).map((row) => `${row.total}`).sort();
  };
  const filter = kyselySql`id = 1 or id = 3`;
  expect(await totals({ filter })).toEqual(["20.0000"]);
  expect(await totals({ over: kyselySql`partition by tender order by id` })).toEqual([
    "10.0000",
    "1000.0000",
    "12.5000",
    "22.5000",
  ]);
  const over = kyselySql`order by id`;
  expect(await totals({ filter, over })).toEqual(["10.0000", "10.0000", "20.0000", "20.0000"]);
  await expect(totals({ over })).rejects.toMatchObject(mismatch("JPY and USD"));
});

test("Prisma checks each group, by a text or an enum", async () => {
  const args = { field: "amount", currency: "tender", where: { batch: { lte: MIXED } } };
  expect(
    await prisma.payment.total({ ...args, by: "currency", orderBy: { _value: "asc" } }),
  ).toStrictEqual([
    { currency: "USD", _value: fixed("22.5000") },
    { currency: "JPY", _value: fixed("1000.0000") },
  ]);
  await expect(prisma.payment.total({ ...args, by: "batch" })).rejects.toMatchObject(
    mismatch("JPY and USD"),
  );
  await expect(prisma.payment.total({ ...args, currency: "nope" })).rejects.toThrow(
    '"nope" is not a String, enum or integer field of Payment',
  );
});

test("a whole Money in place of its amount is refused, with the way out", async () => {
  const write = (value) => guarded.query("update balance set amount = $1", [value]);
  await expect(write(money("1.50", "USD"))).rejects.toThrow("For Money, pass its .amount");
  await write(money("1.50", "USD").amount);
  expect(await db.query("select amount from balance")).toEqual([{ amount: "1.5000" }]);
});

test("a column's name in place of the column is refused, where it would be bound as a value", () => {
  const options = { currency: "currency_code" };
  expect(() => onDrizzle.total(payment.amount, options)).toThrow("currency takes a column");
  expect(() => onKysely.total(kyselySql.ref("amount"), options)).toThrow("eb.ref");
});

test.each(
  Object.entries({
    pg: (batch) =>
      guarded.query(
        `update balance set amount = (select ${onPg.total("amount", { scale: 4, currency: "tender" })}
         from payment where batch = $1)`,
        [batch],
      ),
    Kysely: (batch) =>
      kysely
        .updateTable("balance")
        .set((eb) => ({
          amount: eb
            .selectFrom("payment")
            .select(({ ref }) => onKysely.total(ref("amount"), { currency: ref("tender") }).as("t"))
            .where("batch", "=", batch),
        }))
        .execute(),
    Drizzle: async (batch) =>
      orm.update(balance).set({
        amount: drizzleSql`(select ${onDrizzle.total(payment.amount, { currency: payment.currency })}
          from ${payment} where ${eq(payment.batch, batch)})`,
      }),
  }),
)("%s stores a checked total, and nothing for a mixed one", async (_, store) => {
  await db.query("update balance set amount = 0");
  await store(ONE);
  await expect(store(MIXED)).rejects.toMatchObject(mismatch("JPY and USD"));
  expect(await db.query("select amount from balance")).toEqual([{ amount: "12.5000" }]);
});
