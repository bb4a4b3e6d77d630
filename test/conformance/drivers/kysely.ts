import type { PGlite } from "@electric-sql/pglite";
import { type Fixed, numeric } from "@pgfixed/core";
import * as pgfixed from "@pgfixed/kysely";
import { fixedTypes } from "@pgfixed/pg";
import * as library from "kysely";
import { Kysely, PostgresDialect, sql } from "kysely";
import * as stockJson from "kysely/helpers/postgres";
import Cursor from "pg-cursor";
import type { Column, Driver, Session, Target } from "../driver.ts";

// Kysely 0.28 has no dialect for PGlite.
const { PGliteDialect } = library;

const money = numeric(19, 2);
const columns = {
  account: { balance: money },
  entry: {
    amount: money,
    rate: numeric(10, 4),
    small: numeric(5, 2),
    whole: numeric(36, 0),
    wide: numeric(96, 18),
    bare: numeric(),
    hundreds: numeric(5, -2),
    list: money,
    grid: money,
    domain: money,
    domains: money,
    strict: money,
  },
};

// The suite also sends what the column types would not let compile.
interface Database {
  account: { id: number; balance: unknown };
  entry: { id: number; account_id: number; quantity: number | null } & { [C in Column]: unknown };
  note: { id: number; entry_id: number };
}

function connect({ stock, pool, dialect: given }: Target): Kysely<Database> {
  const types = stock ? undefined : fixedTypes();
  const dialect = given ?? new PostgresDialect({ pool: pool({ types }), cursor: Cursor });
  if (stock) return new Kysely({ dialect });
  return new Kysely({
    dialect: pgfixed.fixedDialect(dialect),
    plugins: [new pgfixed.FixedPlugin(columns)],
  });
}

// PGlite takes its parsers for each query here, since the suite's witness shares the client.
function connectPglite(client: PGlite): Kysely<Database> {
  const { getTypeParser } = fixedTypes();
  const parsers = { 1700: getTypeParser(1700), 1231: getTypeParser(1231) };
  const reading = (on) => ({
    ready: true,
    query: (text, values, options) => on.query(text, values, { ...options, parsers }),
    transaction: (work) => on.transaction((transaction) => work(reading(transaction))),
  });
  const dialect = new PGliteDialect({ pglite: reading(client) });
  return new Kysely({
    dialect: pgfixed.fixedDialect(dialect),
    plugins: [new pgfixed.FixedPlugin(columns)],
  });
}

export const kysely: Driver = {
  name: "Kysely",
  open: (target) => session(connect(target), target),
  ...(PGliteDialect && {
    async onPglite(client) {
      // PGlite cannot send an array of a domain that was made after it started.
      await client.refreshArrayTypes();
      const { reads, ...rest } = session(connectPglite(client), { stock: false });
      // PGlite has no cursors.
      return {
        ...rest,
        reads: Object.fromEntries(Object.entries(reads).filter(([path]) => path !== "stream")),
      };
    },
  }),
};

function session(db: Kysely<Database>, target: Pick<Target, "stock">): Session {
  const { jsonArrayFrom, jsonObjectFrom } = target.stock ? stockJson : pgfixed;
  const { avg, divide, exact, max, min, round, sum, sumProduct, total, weightedAvg } = pgfixed;
  const amount = sql.ref<Fixed<2>>("amount");
  const quantity = sql.ref<number>("quantity");
  const entry = (id: number) => ({ id, account_id: 1 });
  const update = (on = db) => on.updateTable("entry").where("id", "=", 1);
  const compute = (operator: "+" | "*" | "/") => (operand: unknown) =>
    update()
      .set((eb) => ({ amount: eb("amount", operator, operand) }))
      .execute();
  const all = async (value: ReturnType<typeof sql>) => {
    const rows = await db.selectFrom("entry").select(value.as("value")).orderBy("id").execute();
    return rows.map((row) => row.value);
  };
  const one = async (value: ReturnType<typeof sql>) =>
    (await db.selectFrom("entry").select(value.as("value")).executeTakeFirstOrThrow()).value;

  return {
    reads: {
      select: async (column) =>
        (await db.selectFrom("entry").select(column).executeTakeFirstOrThrow())[column],
      returning: async (column) =>
        (await update().set({ quantity: 1 }).returning(column).executeTakeFirstOrThrow())[column],
      async toMany(column) {
        const { entries } = await db
          .selectFrom("account")
          .select((eb) =>
            jsonArrayFrom(
              eb.selectFrom("entry").select(column).whereRef("account_id", "=", "account.id"),
            ).as("entries"),
          )
          .executeTakeFirstOrThrow();
        return entries[0]?.[column];
      },
      async toOne(column) {
        const note = await db
          .selectFrom("note")
          .select((eb) =>
            jsonObjectFrom(
              eb.selectFrom("entry").selectAll().whereRef("entry.id", "=", "note.entry_id"),
            ).as("entry"),
          )
          .executeTakeFirstOrThrow();
        return note.entry?.[column];
      },
      async deep(column) {
        const entries = db
          .selectFrom("entry as e")
          .select(column)
          .where("e.account_id", "=", sql.ref<number>("account.id"));
        const account = db
          .selectFrom("account")
          .select(jsonArrayFrom(entries).as("entries"))
          .where("account.id", "=", sql.ref<number>("entry.account_id"));
        const owner = db
          .selectFrom("entry")
          .select(jsonObjectFrom(account).as("account"))
          .where("entry.id", "=", sql.ref<number>("note.entry_id"));
        const note = await db
          .selectFrom("note")
          .select(jsonObjectFrom(owner).as("entry"))
          .executeTakeFirstOrThrow();
        return note.entry?.account?.entries[0]?.[column];
      },
      async stream(column) {
        const values = [];
        for await (const row of db.selectFrom("entry").selectAll().stream())
          values.push(row[column]);
        return values[0];
      },
      async raw(column) {
        const { rows } = await sql<Database["entry"]>`select ${sql.ref(column)} from entry`.execute(
          db,
        );
        return rows[0]?.[column];
      },
    },
    writes: {
      insert: (column, value) =>
        db
          .insertInto("entry")
          .values({ ...entry(2), [column]: value })
          .execute(),
      insertMany: (column, value) =>
        db
          .insertInto("entry")
          .values([entry(2), { ...entry(3), [column]: value }])
          .execute(),
      update: (column, value) =>
        update()
          .set({ [column]: value })
          .execute(),
      upsert: (column, value) =>
        db
          .insertInto("entry")
          .values(entry(1))
          .onConflict((conflict) => conflict.column("id").doUpdateSet({ [column]: value }))
          .execute(),
      transaction: (column, value) =>
        db.transaction().execute((trx) =>
          update(trx)
            .set({ [column]: value })
            .execute(),
        ),
      merge: (column, value) =>
        db
          .mergeInto("entry")
          .using("note", "note.entry_id", "entry.id")
          .whenMatched()
          .thenUpdateSet({ [column]: value })
          .execute(),
      cte: (column, value) =>
        db
          .with("changed", (cte) =>
            cte
              .updateTable("entry")
              .set({ [column]: value })
              .returning("id"),
          )
          .selectFrom("changed")
          .selectAll()
          .execute(),
      prepared: (column, value) =>
        db.executeQuery(
          update()
            .set({ [column]: value })
            .compile(),
        ),
      raw: (column, value) =>
        sql`update entry set ${sql.ref(column)} = ${value} where id = 1`.execute(db),
    },
    computed: {
      add: compute("+"),
      multiply: compute("*"),
      divide: compute("/"),
      checkedMultiply(operand) {
        const product = sql`amount * ${operand}`;
        return update()
          .set({ amount: target.stock ? product : exact(product, money) })
          .execute();
      },
      insertSelect: (column) =>
        db
          .insertInto("entry")
          .columns(["id", "account_id", "amount"])
          .expression(db.selectFrom("entry").select([sql.lit(2).as("id"), "account_id", column]))
          .execute(),
    },
    async idsAbove(operand) {
      const rows = await db
        .selectFrom("entry")
        .select("id")
        .where("amount", ">", operand)
        .orderBy("id")
        .execute();
      return rows.map((row) => row.id);
    },
    helpers: {
      sum: () => one(sum(amount)),
      min: () => one(min(amount)),
      max: () => one(max(amount)),
      total: () => one(total(amount)),
      sumProduct: () => one(sumProduct(amount, quantity)),
      avg: (options) => one(avg(amount, options)),
      weightedAvg: (options) => one(weightedAvg(amount, quantity, options)),
      divide: (options) => all(divide(amount, quantity, options)),
      round: (options) => all(round(amount, options)),
      runningCredits: () => all(total(amount, { filter: sql`amount > 0`, over: sql`order by id` })),
      async sumsAbove(floor) {
        const rows = await db
          .selectFrom("entry")
          .select(sum(amount).as("sum"))
          .groupBy("account_id")
          .having(sum(amount), ">", pgfixed.operand(floor))
          .orderBy("account_id")
          .execute();
        return rows.map((row) => row.sum);
      },
    },
    recover: (first, second) =>
      db.transaction().execute(async (trx) => {
        await update(trx)
          .set({ amount: first })
          .execute()
          .catch(() => {});
        await update(trx).set({ amount: second }).execute();
      }),
    transfer: (legs) =>
      db.transaction().execute(async (trx) => {
        for (const query of booking(trx, legs)) await query.execute();
      }),
    async hastyTransfer(legs) {
      const trx = await db.startTransaction().execute();
      const queries = [...booking(trx, legs), trx.commit()];
      const outcomes = await Promise.allSettled(queries.map((query) => query.execute()));
      // After a commit whose outcome it does not know, Kysely keeps the connection until a rollback.
      if (!trx.isCommitted && !trx.isRolledBack) await trx.rollback().execute();
      for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
    },
  };
}

function booking(trx: Kysely<Database>, legs: Parameters<Session["transfer"]>[0]) {
  return legs.flatMap(({ id, account, amount }) => [
    trx
      .updateTable("account")
      .set((eb) => ({ balance: eb("balance", "+", amount) }))
      .where("id", "=", account),
    trx.insertInto("entry").values({ id, account_id: account, amount }),
  ]);
}
