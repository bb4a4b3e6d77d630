import { fixedTypes } from "@pgfixed/pg";
import { migrate } from "@pgfixed/schema";
import { CompiledQuery, Kysely, PostgresDialect } from "kysely";
import pg from "pg";
import { describe, expect, test } from "vitest";
import { migrationDatabase, ROUTES } from "./fixture.ts";

const db = await migrationDatabase();
const to = "numeric(19,2)";
const settings = async () =>
  (await db.client.query("select name, setting from pg_settings where name !~ '^pgfixed'")).rows;

test.each(ROUTES)("a pool can take the $route route", async ({ online }) => {
  await db.entries("float8", ["1.5"]);
  const pool = new pg.Pool({ connectionString: db.url, types: fixedTypes() });
  await migrate(pool, "entry.amount", { to, online }).finally(() => pool.end());
  expect(await db.amounts()).toEqual(["1.50"]);
});

test("the online route leaves the session's settings and locks as it found them", async () => {
  await db.entries("float8", ["1.5"]);
  await db.client.query("set statement_timeout = '1min'; set lock_timeout = '7s'; load 'plpgsql'");
  const before = await settings();
  await db.migrate("entry.amount", { to, online: true });
  expect(await settings()).toEqual(before);
  const locks = "select from pg_locks where locktype = 'advisory' and pid = pg_backend_pid()";
  expect((await db.client.query(locks)).rows).toEqual([]);
});

test("a plan needs no write access, and says what it could not try", async () => {
  await db.entries("float8 check (amount > 0)", ["1.005"]);
  await db.client.query("set default_transaction_read_only = on");
  const plan = await db.plan("entry.amount", { to, rounding: "floor" });
  expect([plan.ok, plan.survey.rounds]).toEqual([true, 1]);
  expect(plan.warnings.at(-1)).toContain("were not tried");
});

describe("inside the caller's transaction", () => {
  test("it commits nothing, and changes no setting", async () => {
    await db.entries("float8 check (amount > 0)", ["1.5"]);
    await db.client.query("begin; set local extra_float_digits = 0; set local lock_timeout = '7s'");
    const before = await settings();
    await db.migrate("entry.amount", { to });
    expect(await settings()).toEqual(before);
    expect((await db.client.query("select amount from entry")).rows).toEqual([{ amount: "1.50" }]);
    await db.client.query("rollback");
    expect(await db.type()).toBe("double precision");
  });

  test("a refusal leaves the transaction usable", async () => {
    await db.entries("float8", ["1.5"]);
    await db.client.query("begin; insert into entry (amount) values (1.005)");
    await expect(db.migrate("entry.amount", { to })).rejects.toThrow("1.005");
    await expect(
      db.migrate("entry.amount", { to, rounding: "floor", online: true }),
    ).rejects.toThrow("inside a transaction");
    await db.client.query("commit");
    expect(await db.amounts()).toEqual(["1.5", "1.005"]);
  });

  test.each([
    ["numeric", "1.005"],
    ["text", "n/a"],
  ])("a %s row that its snapshot cannot see is guarded all the same", async (type, value) => {
    await db.entries(type, []);
    await db.client.query("begin isolation level repeatable read; select 1");
    await db.query("insert into entry (amount) values ($1)", [value]);
    await expect(db.migrate("entry.amount", { to })).rejects.toMatchObject({ name: "FixedError" });
    await db.client.query("commit");
    expect(await db.amounts()).toEqual([value]);
  });

  test("a Kysely migration can call it", async () => {
    await db.entries("float8", ["1.005"]);
    const pool = new pg.Pool({ connectionString: db.url });
    const kysely = new Kysely({ dialect: new PostgresDialect({ pool }) });
    await kysely.transaction().execute((transaction) => {
      const query = (text, values) => transaction.executeQuery(CompiledQuery.raw(text, values));
      return migrate({ query }, "entry.amount", { to, rounding: "ceil" });
    });
    await kysely.destroy();
    expect(await db.amounts()).toEqual(["1.01"]);
  });
});

describe("a large table", () => {
  const large = () =>
    db.query(`
      create table entry as select n as id, n::numeric(10,2) as amount from generate_series(1, 100001) n;
      alter table entry add constraint positive check (amount > 0);
      comment on constraint positive on entry is 'positive';
      analyze entry`);

  test("goes online, unless the catalog will do or the caller says otherwise", async () => {
    await large();
    const route = async (options) => (await db.plan("entry.amount", options)).route;
    expect(await route({ to: "numeric(12,4)" })).toBe("online");
    expect(await route({ to: "numeric(12,4)", online: false })).toBe("rewrite");
    expect(await route({ to })).toBe("catalog");
    await db.query("create index on entry (id) where amount < 5");
    expect(await route({ to })).toBe("online");
  });

  test("has its checks validated after the catalog route's lock, by the next run if need be", async () => {
    await large();
    const before = await db.definitions();
    const cut = {
      query: (text, values) =>
        text.includes("validate constraint")
          ? Promise.reject(new Error("stopped"))
          : db.client.query(text, values),
    };
    await expect(migrate(cut, "entry.amount", { to })).rejects.toThrow("stopped");
    expect(await db.type()).toBe(to);
    expect((await db.definitions()).join()).toContain("NOT VALID");
    expect((await db.migrate("entry.amount", { to })).plan.resumes).toBe(true);
    expect(await db.definitions()).toEqual(before);
  });
});
