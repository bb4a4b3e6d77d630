// The tables of these tests, and a database on each driver.
import { fixed } from "@pgfixed/core";
import { fixedColumn } from "@pgfixed/drizzle";
import * as orm from "drizzle-orm";
import { drizzle as onPg } from "drizzle-orm/node-postgres";
import { doublePrecision, integer, jsonb, numeric, pgTable, text } from "drizzle-orm/pg-core";
import { drizzle as onPostgresJs } from "drizzle-orm/postgres-js";
import pg from "pg";
import postgres from "postgres";
import { afterAll, expect } from "vitest";

export const isDrizzle1 = "defineRelations" in orm;
export const BIG = "12345678901234567.89";
export const money = (name) => fixedColumn(name, { precision: 19, scale: 2 });

export const account = pgTable("account", { id: integer().primaryKey(), balance: money() });

export const entry = pgTable("entry", {
  id: integer().primaryKey(),
  accountId: integer("account_id"),
  quantity: integer(),
  amount: money(),
  rate: fixedColumn({ precision: 10, scale: 4 }),
  bare: fixedColumn(),
  list: money().array(),
  stock: numeric({ precision: 19, scale: 2 }),
  ratio: doublePrecision(),
  memo: text(),
  data: jsonb(),
});

/** Makes the tables anew, with account 1 and its entry 1. */
export const RESET = `
  drop table if exists account, entry cascade;
  create table account (id integer primary key, balance numeric(19,2));
  create table entry (
    id integer primary key, account_id integer, quantity integer, amount numeric(19,2),
    rate numeric(10,4), bare numeric, list numeric(19,2)[], stock numeric(19,2), ratio float8,
    memo text, data jsonb);
  insert into account values (1, ${BIG});
  insert into entry values (1, 1, 3, 10.10, 1.0050, 0.5, '{1.10}', 2.30, 0.25, 'a/b', '{"n": 2}')`;

const related = isDrizzle1
  ? {
      relations: orm.defineRelations({ account, entry }, (r) => ({
        account: { entries: r.many.entry() },
        entry: { account: r.one.account({ from: r.entry.accountId, to: r.account.id }) },
      })),
    }
  : {
      schema: {
        account,
        entry,
        entries: orm.relations(account, ({ many }) => ({ entries: many(entry) })),
        owner: orm.relations(entry, ({ one }) => ({
          account: one(account, { fields: [entry.accountId], references: [account.id] }),
        })),
      },
    };

/** For each driver, a way to make a plain Drizzle database on `url`. */
export function drivers(url, { max = 3 } = {}) {
  const pool = new pg.Pool({ connectionString: url, max });
  const client = postgres(url, { max, onnotice: () => {} });
  afterAll(() => Promise.all([pool.end(), client.end()]));
  return [
    { name: "pg", connect: (config?) => onPg({ client: pool, ...related, ...config }) },
    { name: "postgres.js", connect: (config?) => onPostgresJs({ client, ...related, ...config }) },
  ];
}

/** A logger, and the statements that Drizzle has sent through it. */
export function statementLog() {
  const sent: string[] = [];
  return { sent, logger: { logQuery: (statement) => sent.push(statement) } };
}

/** Expects `work` to throw or reject with a `FixedError` itself, not one that is wrapped. */
export async function expectRefusal(work, code, column?) {
  await expect((async () => await work())()).rejects.toMatchObject({
    name: "FixedError",
    code,
    ...(column && { column }),
  });
}

export const all = (...texts) => texts.map((value) => fixed(value));
