import { checkMigrations } from "@pgfixed/schema";
import { describe, expect, test } from "vitest";
import { CREATE, checkedDatabase, NARROW } from "./fixture.ts";

const { db, numbered, online, offline } = await checkedDatabase();
await db.query(`
  create table account (id int primary key, balance numeric(12,2), credit money, rate float8);
  insert into account values (1, 10.01, 5, 0.5);
  create view entry_view as select * from entry`);

describe("a write that Postgres may round fails", () => {
  test.each([
    "insert into account values (2, 1.50), (3, 1.005)",
    "insert into account (credit, id) values ('$1,200.505', 2)",
    "insert into account select id + 1, amount from entry where id = 2",
    "insert into account select id + 1, amount from entry_view",
    "insert into account select 2, 1 union all select 3, 1.005",
    "insert into account select 2, sum(amount) from entry",
    "insert into account select 2, avg(balance) from account",
    "insert into account (id, balance) select * from json_to_record('{\"balance\": 1.005}') r (id int, balance numeric)",
    "with account as (select 2 id, 1.005 balance) insert into account select id, balance from account",
    "with e (id, balance) as (select id, amount from entry) insert into account select * from e",
    "insert into account select id + 1, balance from entry e (id, balance)",
    "insert into account values (1) on conflict (id) do update set balance = account.balance * 1.5",
    "merge into account a using entry e on e.id = a.id when matched then update set balance = amount",
    "merge into account a using entry e on false when not matched then insert values (e.id, amount)",
    "update account set balance = (select max(amount) from entry)",
    "update account set (id, balance) = (select id, amount from entry where id = 2)",
    "update account set balance = balance::numeric(12,1) where id = 1",
    "update entry_view set amount = amount / 7",
    "alter table account add fee numeric(5,2) default 1.005",
    "alter table account alter balance set default 1.005",
    "alter table account alter balance set expression as (id * 1.075)",
    "create table fee (amount numeric(5,2) default 1.005)",
    "alter table account rename balance to total; insert into account values (2, 1.005)",
  ])("%s", async (sql) => {
    expect(await online(sql)).toEqual(["unknown"]);
  });
});

describe("a write that is sure to fit passes", () => {
  test.each([
    "insert into account values (2, -1.500, '$1,200.50', 0.125), (3, default, null, 'NaN')",
    "insert into account default values",
    "insert into account select n, n * 1.25 from generate_series(2, 9) n",
    "insert into account select id + 1, round(amount, 2) from entry where id = 2",
    "insert into entry (id, amount, fee_cents) select 3, sum(balance), count(*) from account",
    "insert into entry (id, amount) select 3, balance * 1.05 from account join entry using (id)",
    `insert into account values (1, 2) on conflict (id)
     do update set balance = account.balance + excluded.balance`,
    "merge into entry e using account a on e.id = a.id when matched then update set amount = balance",
    "update entry e set amount = a.balance from account a where a.id = e.id",
    "update entry set amount = (select sum(balance) from account where account.id = entry.id)",
    "update entry set (note, amount) = ('x', 1.005) where id = 1",
    "with s as (select sum(balance) from account) update entry set amount = s.sum from s",
    "alter table account alter balance set default '0.50', alter rate drop default",
    "select gen_random_uuid(), string_agg(note, ',') from entry",
  ])("%s", async (sql) => {
    expect(await online(sql)).toEqual([]);
  });
});

describe("the files alone", () => {
  const SCHEMA = `
    create table plan (id int, price numeric(7,2), rate numeric(9,6), tiers numeric(7,2)[], cents bigint);
    create view due (id, gross, net) as select id, price * rate, round(price * rate, 2) from plan;
    create function narrow(x numeric) returns numeric(7,2) return x * 0.029;`;
  const stage = "create temp table stage as select round(rate, 2) as x from plan;";

  test.each([
    ["update plan set tiers = array_append(tiers, 30.505)", "30.505"],
    ["update plan set tiers[1] = 1.005", "1.005"],
    ["insert into plan (price) values (100000)", "100000"],
    ["update plan set price = round(cents / 100, 2) where id = 1", "integer division"],
    ["with u as (update plan set price = price * rate returning id) select from u", "decimals"],
    ["update plan set price = gross from due", "decimals"],
    ["update plan set price = narrow(price)", "decimals"],
    ["create table copy as select (price * rate)::numeric(7,2) as x from plan", "a cast"],
    [`${stage} insert into stage values (1.005); update plan set price = x from stage`, "decimals"],
    ["drop view due; update plan set price = net from due", "decimals"],
    ["alter table plan alter price type numeric(9,2) using round(cents / 100, 2)", "division"],
  ])("fail %s", async (sql, cause) => {
    const { findings } = await checkMigrations([numbered([SCHEMA, sql])]);
    expect(findings.at(-1)).toMatchObject({ fails: true, reason: expect.stringContaining(cause) });
  });

  test.each([
    "update plan set tiers = array_append(tiers, 30.50)",
    "update plan set price = price + 1",
    "update plan set price = floor(price * rate * 100) / 100 where id = 1",
    "alter table plan rename to p; update p set price = net from due",
    `${stage} update plan set price = x from stage`,
    "select price into copy from plan; update plan set price = c.price from copy c; drop table copy",
    "alter table plan alter price type numeric(9,2) using abs(price)",
    "alter table plan add n numeric(19,0) default nextval('s'), add t decimal(9,2)[] default array[]::decimal(9,2)[]",
  ])("pass %s", async (sql) => {
    const { findings } = await checkMigrations([numbered([SCHEMA, sql])]);
    expect(findings.filter(({ fails, warning }) => fails || warning)).toEqual([]);
  });

  test.each(["cents / 100.0 where id = 1", "cents / 100.0", "round(price / rate, 2)"])(
    "warn of %s, which is wrong only past the 15th digit",
    async (value) => {
      const report = await checkMigrations([
        numbered([SCHEMA, `update plan set price = ${value}`]),
      ]);
      expect(report).toMatchObject({
        ok: true,
        findings: [{ warning: true, reason: expect.stringContaining("has a quotient") }],
      });
    },
  );
});

describe("a copy of a whole table", () => {
  const rebuild = (type) => `
    create table next (id int, amount ${type});
    insert into next select id, amount from entry;
    drop table entry cascade;
    alter table next rename to entry;`;

  test("is counted like a change of type", async () => {
    expect((await online(rebuild("numeric(19,2)")))[0]).toBe("lossy next.amount");
    expect((await offline(CREATE, rebuild("numeric(19,3)")))[0]).toBe("lossy next.amount");
  });

  test("lets the old table go, and its values are followed", async () => {
    expect(await online(rebuild("numeric(19,3)"), NARROW)).toEqual([
      "rewrite next.amount",
      "instant entry.amount",
      "instant entry.fee_cents",
      "lossy entry.amount",
    ]);
  });

  test.each(["where id = 1", "limit 1", "on conflict do nothing"])(
    "is none with %s",
    async (rest) => {
      const sql = rebuild("numeric").replace("from entry", `from entry ${rest}`);
      expect(await online(sql)).toContain("lossy entry.amount");
    },
  );
});
