import { abortMigration, migrate } from "@pgfixed/schema";
import { describe, expect, test } from "vitest";
import { at, migrationDatabase, stopAt } from "./fixture.ts";

const db = await migrationDatabase();
const ONLINE = { to: "numeric(19,2)", online: true };
const PHASES = ["prepare", "backfill", "index", "verify", "swap"];
const during = (phase, sql, options) =>
  db.migrate("entry.amount", { ...ONLINE, ...options, onProgress: at(phase, () => db.query(sql)) });
const begin = (phase, options = ONLINE) =>
  expect(db.migrate("entry.amount", { ...options, onProgress: stopAt(phase) })).rejects.toThrow(
    "stopped",
  );

describe("a write during the migration", () => {
  test.each(PHASES)("arrives if it is made before %s", async (phase) => {
    await db.entries("float8 not null unique", ["1", "2", "3"]);
    await during(
      phase,
      `begin; set local extra_float_digits = -3; set local session_replication_role = replica;
       insert into entry (amount) values (12345678901234.56);
       update entry set amount = amount + 0.25 where id = 1;
       delete from entry where id = 2; commit`,
    );
    expect(await db.amounts()).toEqual(["1.25", "3.00", "12345678901234.56"]);
  });

  test.each([["alter", false], ...PHASES.slice(0, 4).map((phase) => [phase, true])])(
    "that does not fit, made before %s, stands and undoes the migration",
    async (phase, online) => {
      await db.entries("numeric unique", ["1"]);
      const before = await db.definitions();
      await expect(
        during(phase, "insert into entry (amount) values (1.005)", { online, strict: true }),
      ).rejects.toMatchObject({
        code: "SCALE_EXCEEDED",
        message: expect.stringContaining("1.005 (id=2)"),
      });
      expect([await db.amounts(), await db.definitions()]).toEqual([["1", "1.005"], before]);
    },
  );

  test("that does not fit is refused between the verification and the swap", async () => {
    await db.entries("numeric", ["1"]);
    await begin("swap");
    await expect(db.query("update entry set amount = 1.005")).rejects.toMatchObject({
      code: "23514",
    });
  });

  test.each([
    ["alter", false],
    ["index", true],
  ])("before %s is rounded by the named mode, and counted", async (phase, online) => {
    await db.entries("numeric unique", ["1.001"]);
    const sql = "insert into entry (amount) values (2.009)";
    const result = await during(phase, sql, { rounding: "trunc", online });
    expect([result.rowsChanged, `${result.netDifference}`]).toEqual([2, "-0.010"]);
    expect(await db.amounts()).toEqual(["1.00", "2.00"]);
  });

  test("arrives even if it went round the trigger", async () => {
    await db.entries("numeric", ["1"]);
    await during("verify", "alter table entry disable trigger all; update entry set amount = 7");
    expect(await db.amounts()).toEqual(["7.00"]);
  });

  test("arrives if it moves a row to a partition that is new", async () => {
    await db.query(`
      create table entry (id int, amount int not null) partition by list (id);
      create table one partition of entry for values in (1, 2);
      create index on entry (amount);
      insert into entry values (1, 100), (2, 250)`);
    const sql =
      "create table rest partition of entry default; update entry set id = 3 where id = 1";
    await during("backfill", sql, { minorUnits: 2 });
    expect(await db.amounts()).toEqual(["2.50", "1.00"]);
  });

  test("works for a role with rights on the old columns alone", async () => {
    const role = await db.role();
    await db.entries("numeric", ["1"]);
    await db.query(`
      alter default privileges revoke execute on functions from public;
      grant update (amount) on entry to ${role}`);
    await during("swap", `begin; set local role ${role}; update entry set amount = 2; commit`);
    await db.query("alter default privileges grant execute on functions to public");
    expect(await db.amounts()).toEqual(["2.00"]);
  });
});

test("a table with no key is filled in batches, even if it is repacked midway", async () => {
  await db.query(`
    create table entry as select n as id, n as amount from generate_series(1, 5000) n;
    delete from entry where id <= 2000`);
  const seen = [];
  const onProgress = async ({ phase, done }) => {
    if (phase === "backfill" && seen.push(done) === 5) await db.query("vacuum full entry");
  };
  await db.migrate("entry.amount", { ...ONLINE, minorUnits: 2, batchSize: 300, onProgress });
  expect(seen.length).toBeGreaterThan(5);
  expect(await db.column("select count(*) from entry where amount * 100 = id")).toEqual(["3000"]);
});

describe("the table's own triggers", () => {
  test.each([
    ["a superuser", false, "enable"],
    ["a superuser, where they always fire", false, "enable always"],
    ["a plain owner", true, "enable"],
  ])("miss the backfill but not other writes, for %s", async (_, plain, firing) => {
    await db.entries("numeric", ["1", "2"]);
    await db.query(`
      create table log (id serial);
      create function log() returns trigger language plpgsql
        as 'begin insert into log default values; return new; end';
      create trigger each_row before update on entry for each row execute function log();
      create trigger once after update on entry execute function log();
      create constraint trigger late after update on entry deferrable initially deferred
        for each row execute function log();
      alter table entry ${firing} trigger each_row`);
    if (plain) {
      const role = await db.role();
      await db.query(`alter table entry owner to ${role}`);
      await db.client.query(`set role ${role}`);
    }
    const before = await db.definitions();
    await during("verify", "update entry set amount = 3 where id = 1");
    expect(await db.column("select count(*) from log")).toEqual(["3"]);
    expect([await db.amounts(), await db.definitions()]).toEqual([["3.00", "2.00"], before]);
  });

  test.each(["zzz", "~~", "über"])("have their say first, even one named %s", async (name) => {
    await db.entries("numeric", []);
    await db.query(`
      create function twice() returns trigger language plpgsql
        as 'begin new.amount := new.amount * 2; return new; end';
      create trigger "${name}" before insert on entry for each row execute function twice()`);
    await during("swap", "insert into entry (amount) values (1.25)");
    expect(await db.amounts()).toEqual(["2.50"]);
  });

  test("rule out the online route if they copy rows by position", async () => {
    await db.entries("numeric", []);
    await db.query(`
      create table log (like entry);
      create function log() returns trigger language plpgsql
        as 'begin insert into log select new.*; return new; end';
      create trigger copy after insert on entry for each row execute function log()`);
    await expect(db.migrate("entry.amount", ONLINE)).rejects.toThrow(/by position.*trigger copy/);
  });
});

test("indexes and checks that come or go meanwhile are followed", async () => {
  await db.entries("numeric constraint old check (amount > 0)", ["1"]);
  await during("swap", "create index new on entry (amount); alter table entry drop constraint old");
  const definitions = (await db.definitions()).join("\n");
  expect(definitions).toMatch(/CREATE INDEX new ON \S+ USING btree \(amount\)/);
  expect(definitions).not.toMatch(/CHECK|pgfixed_[0-9a-f]{8}/);
});

describe("another transaction", () => {
  const impatient = { ...ONLINE, lockTimeout: 20, retries: 2 };

  test("that holds the table makes the swap give up, and it resumes later", async () => {
    await db.entries("numeric", ["1"]);
    const reader = await db.connect();
    const onProgress = at("swap", () => reader.query("begin; lock entry in access share mode"));
    await expect(db.migrate("entry.amount", { ...impatient, onProgress })).rejects.toMatchObject({
      code: "MIGRATION_BUSY",
    });
    const resumed = db.migrate("entry.amount", {
      ...impatient,
      retries: 40,
      onProgress: at("swap", () => void reader.query("select pg_sleep(0.2); commit")),
    });
    expect((await resumed).plan.resumes).toBe(true);
    expect(await db.amounts()).toEqual(["1.00"]);
  });

  test("with a snapshot from before the backfill holds off the swap", async () => {
    await db.entries("numeric", ["1"]);
    const reader = await db.connect();
    await reader.query("begin isolation level repeatable read; select 1");
    await expect(db.migrate("entry.amount", impatient)).rejects.toThrow("still see the rows");
    expect((await reader.query("select amount from entry")).rows).toEqual([{ amount: "1" }]);
  });
});

describe("an unfinished migration", () => {
  test("keeps a second run, and an abort, out while it runs", async () => {
    await db.entries("integer", ["100"]);
    const options = { ...ONLINE, minorUnits: 2 };
    let outcomes = [];
    const intrude = async () => {
      outcomes = await Promise.allSettled([
        migrate(await db.connect(), "entry.amount", options),
        abortMigration(await db.connect(), "entry.amount"),
      ]);
    };
    await db.migrate("entry.amount", { ...options, onProgress: at("verify", intrude) });
    expect(outcomes.map(({ reason }) => reason?.code)).toEqual([
      "MIGRATION_BUSY",
      "MIGRATION_BUSY",
    ]);
    expect(await db.amounts()).toEqual(["1.00"]);
  });

  test.each([false, true])("is not begun from a stale plan (online: %s)", async (online) => {
    await db.entries("integer", ["100"]);
    const options = { ...ONLINE, minorUnits: 2, online };
    const onPlan = async () => migrate(await db.connect(), "entry.amount", options);
    await expect(db.migrate("entry.amount", { ...options, onPlan })).rejects.toThrow(
      "someone else",
    );
    expect(await db.amounts()).toEqual(["1.00"]);
  });

  test("is resumed only with the options that began it", async () => {
    await db.entries("integer", ["100"]);
    await begin("verify", { ...ONLINE, minorUnits: 2 });
    await expect(db.migrate("entry.amount", ONLINE)).rejects.toThrow(
      "amount to numeric(19,2), minor units 2",
    );
    await expect(db.migrate("entry.id", ONLINE)).rejects.toThrow("unfinished migration");
    expect(await db.abort("entry.id")).toBe(false);
    expect([await db.abort("entry.amount"), await db.abort("entry.amount")]).toEqual([true, false]);
  });

  test("stores its state in the documented format, and leaves a later one alone", async () => {
    await db.entries("numeric", []);
    await begin("backfill", { ...ONLINE, rounding: "floor", strict: true });
    const [state] = await db.column("select col_description('entry'::regclass, 3)::json");
    expect(state).toEqual({
      pgfixed: 1,
      name: expect.stringMatching(/^pgfixed_[0-9a-f]{8}$/),
      schema: db.schema,
      column: "amount",
      to: "numeric(19,2) strict",
      rounding: "floor",
      minorUnits: 0,
      lcMonetary: null,
      domain: "entry_amount_19_2",
    });
    await db.query(`comment on column entry.${state.name} is '{"pgfixed":2}'`);
    await expect(db.abort("entry.amount")).rejects.toThrow("A later release");
  });
});
