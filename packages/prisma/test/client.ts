// The tables of prisma/schema.prisma, and clients on them.
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { afterAll, beforeEach } from "vitest";
import { PrismaClient as JoiningClient } from "./joins/prisma/generated/client/client.ts";
import { fixedExtension as joiningExtension } from "./joins/prisma/generated/fixed/index.ts";
import { Prisma, PrismaClient } from "./prisma/generated/client/client.ts";
import { fixedExtension } from "./prisma/generated/fixed/index.ts";

/** Whether the tests are running on an older Prisma than `version`, such as "7.6". */
export const olderThan = (version) =>
  Prisma.prismaVersion.client.localeCompare(version, "en", { numeric: true }) < 0;

export const BIG = "12345678901234567.89";

export const TABLES = `
  create type kind as enum ('fee', 'transfer');
  create table account (id int primary key, name text, balance numeric(19,2) not null);
  create table entry (
    id int primary key, account_id int not null references account, kind kind, day date,
    at timestamptz(3), hash bytea, serial bigint, settled boolean, quantity int,
    amount numeric(19,2), rate numeric(10,4), plain numeric(65,30), bare numeric,
    list numeric(19,2)[], meta jsonb, unique (account_id, amount));
  create table note (
    id int primary key, entry_id int not null unique references entry, data jsonb,
    count numeric(5,2), "create" numeric(5,2), "toString" numeric(5,2));
  create table tag (id int primary key, label text not null);
  create table "_AccountToTag" ("A" int not null, "B" int not null, primary key ("A", "B"));
  create table "odd.table name" (
    id int primary key, "net.amount due" numeric(19,2), "AVG(it's)" int, cash money,
    "'); \${process.exit()} \`*/ $1 $& \\" numeric(19,2))`;

/** Two accounts, three entries, a note and a tag. */
const ROWS = `
  delete from note; delete from entry; delete from account; delete from tag;
  delete from "_AccountToTag"; delete from "odd.table name";
  insert into account values (1, 'cash', 10.10), (2, 'bank', ${BIG});
  insert into entry (id, account_id, kind, quantity, amount, rate) values
    (1, 1, 'fee', 3, 1.10, 0.5), (2, 1, 'transfer', 4, 2.20, 1.25), (3, 2, 'transfer', 1, ${BIG}, null);
  insert into note (id, entry_id, count) values (1, 3, 2.30);
  insert into tag values (1, 'liquid');
  insert into "_AccountToTag" values (2, 1)`;

/** A database that has those rows before each test. Await it at the top level. */
export async function ledger() {
  const witness = await testDatabase();
  await witness.query(TABLES);
  beforeEach(() => witness.query(ROWS));

  const pool = new pg.Pool({ connectionString: witness.url, max: 4 }).setMaxListeners(0);
  afterAll(() => pool.end());
  const statements = [];
  const connect = (Client = PrismaClient, on = pool, schema = witness.schema) =>
    new Client({
      adapter: new PrismaPg(on, { schema }),
      log: [{ emit: "event", level: "query" }],
    }).$on("query", ({ query }) => statements.push(query));
  beforeEach(() => {
    statements.length = 0;
  });

  const stock = connect();
  return {
    witness,
    connect,
    /** A stock driver adapter on the same pool. */
    adapter: () => new PrismaPg(pool, { schema: witness.schema }),
    /** The SQL that Prisma has sent in this test. */
    statements,
    stock,
    db: stock.$extends(fixedExtension),
    joining: connect(JoiningClient).$extends(joiningExtension),
    /** One column of a table as Postgres prints it, by id. */
    stored: async (table, column) =>
      (await witness.query(`select "${column}"::text v from ${table} order by id`)).map((r) => r.v),
  };
}
