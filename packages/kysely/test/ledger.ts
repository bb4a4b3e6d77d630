import { numeric } from "@pgfixed/core";
import { FixedPlugin, fixedDialect } from "@pgfixed/kysely";
import { fixedTypes, withFixed } from "@pgfixed/pg";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { Kysely, PostgresDialect } from "kysely";
import pg from "pg";
import Cursor from "pg-cursor";
import { afterAll, beforeEach } from "vitest";

export const BIG = "12345678901234567.89";

const money = numeric(19, 2);
export const columns = {
  account: { balance: money },
  entry: { amount: money, fx_rate: numeric(10, 4), strict: money, list: money, bare: numeric() },
  archive: { amount: money },
};

export const POOLS = {
  fixedTypes: (config) => new pg.Pool({ ...config, types: fixedTypes() }),
  withFixed: (config) => withFixed(new pg.Pool(config)),
};

/** A database that has account 1 with entries 1 and 2 before each test, and account 2 with none. */
export async function ledger() {
  const witness = await testDatabase();
  await witness.query(`
    create domain strict_amount as numeric check (value = trunc(value, 2) and abs(value) < 1e17);
    create table account (id int primary key, name text, balance numeric(19,2) not null default 0);
    create table entry (id int primary key, account_id int, quantity int, memo jsonb,
      amount numeric(19,2), fx_rate numeric(10,4), strict strict_amount, list numeric(19,2)[],
      bare numeric);
    create table archive (id int, amount numeric(19,2))`);
  beforeEach(() =>
    witness.query(`
      delete from account; delete from entry; delete from archive;
      insert into account values (1, 'Cash', 10.10), (2, 'Bank', 0);
      insert into entry values
        (1, 1, 3, '{"amount": 0.1}', 9.10, 1.0050, 2.5, '{1.10,${BIG}}', 0.100),
        (2, 1, 2, null, 10.10, 2.0000, 1, null, null)`),
  );

  const opened = [];
  afterAll(() => Promise.all(opened.map((db) => db.destroy())));
  return {
    witness,
    connect({
      plugins = [new FixedPlugin(columns)],
      pool = POOLS.fixedTypes,
      wrap = fixedDialect,
      log,
    } = {}) {
      const config = { pool: pool({ connectionString: witness.url, max: 2 }), cursor: Cursor };
      const db = new Kysely({ dialect: wrap(new PostgresDialect(config)), plugins, log });
      opened.push(db);
      return db;
    },
    /** A column as Postgres prints it, by id. */
    async stored(column = "amount", table = "entry") {
      const rows = await witness.query(`select ${column}::text v from ${table} order by id`);
      return rows.map((row) => row.v);
    },
  };
}

export const refused = (code, column) => ({ name: "FixedError", code, ...(column && { column }) });
