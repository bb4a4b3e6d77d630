import { describe, expect, test } from "vitest";
import { at, migrationDatabase, ROUTES, stopAt } from "./fixture.ts";

const db = await migrationDatabase();
const BOTH = ["entry.credit", "entry.amount"];
const CENTS = { to: "numeric(19,2)", minorUnits: 2 };
const rows = () => db.column("select concat_ws(' ', amount, credit) from entry order by id");
const create = () =>
  db.query(`
    create table entry (id int, amount bigint not null default 100, credit int, note text,
      constraint within check (credit <= amount + 500), constraint pair unique (amount, credit));
    create index on entry (credit) where amount > 5000;
    create view own as select credit from entry;
    create view shared as select amount, own.credit from entry, own;
    insert into entry values (1, 1999, 2400)`);

describe.each(ROUTES)("several columns by the $route route", ({ online }) => {
  test("keep what they share, with its meaning", async () => {
    await create();
    await db.migrateColumns(BOTH, { ...CENTS, online, strictBy: "check" });
    await db.query("insert into entry (id, credit) values (2, 6)");
    await expect(db.query("insert into entry (amount, credit) values (1, 6.01)")).rejects.toThrow(
      "within",
    );
    await expect(db.query("insert into entry (amount, credit) values (1, 6)")).rejects.toThrow(
      "pair",
    );
    expect(await rows()).toEqual(["19.99 24.00", "1.00 6"]);
    expect(await db.column("select count(*) from shared")).toEqual(["4"]);
    expect((await db.definitions()).join()).not.toMatch(/pgfixed_[0-9a-f]{8}/);
  });

  test("are all left alone if one is refused", async () => {
    await create();
    await db.query("create table other (amount bigint); insert into other values (9e18)");
    const before = await db.definitions();
    const all = db.migrateColumns([...BOTH, "other.amount"], {
      ...CENTS,
      to: "numeric(9,2)",
      online,
    });
    await expect(all).rejects.toThrow("other.amount has 1 row");
    expect([await rows(), await db.definitions()]).toEqual([["1999 2400"], before]);
  });

  test("each report their own rounding", async () => {
    await create();
    const options = { ...CENTS, to: "numeric(9,1)", rounding: "floor", online };
    const results = await db.migrateColumns(BOTH, options);
    expect(results.map(({ plan, rowsChanged }) => [plan.column, rowsChanged])).toEqual([
      ["entry.credit", 0],
      ["entry.amount", 1],
    ]);
  });
});

test("a table is rewritten once, and all tables in one transaction", async () => {
  await create();
  await db.query(`
    create table other (amount int); insert into other values (1);
    create table rewrites (name text);
    create function note() returns event_trigger language plpgsql as
      'begin insert into ${db.schema}.rewrites values (pg_event_trigger_table_rewrite_oid()::regclass); end';
    create event trigger note on table_rewrite execute function note()`);
  const all = [...BOTH, "other.amount"];
  const options = { ...CENTS, to: "numeric(5,2)" };
  const onProgress = at("alter", () => db.query("update other set amount = 1e6"));
  await expect(db.migrateColumns(all, { ...options, onProgress })).rejects.toThrow("too large");
  expect(await rows()).toEqual(["1999 2400"]);
  await db.query("update other set amount = 1");
  await db.migrateColumns(all, options);
  expect(await db.column("select name from rewrites")).toEqual([
    `${db.schema}.entry`,
    `${db.schema}.other`,
  ]);
});

test("online, each row is written once, and the migration resumes or aborts as a whole", async () => {
  await create();
  const before = await db.definitions();
  const stopped = () => ({ ...CENTS, online: true, onProgress: stopAt("swap") });
  await expect(db.migrateColumns(BOTH, stopped())).rejects.toThrow("stopped");
  expect(await db.column("select ctid from entry")).toEqual(["(0,2)"]);
  await expect(db.migrate("entry.amount", CENTS)).rejects.toThrow(/unfinished.*amount.*credit/);
  expect([await db.abort("entry.credit"), await db.definitions()]).toEqual([true, before]);

  await expect(db.migrateColumns(BOTH, stopped())).rejects.toThrow("stopped");
  await db.query("insert into entry values (2, 5, null)");
  await db.migrateColumns(BOTH.toReversed(), CENTS);
  expect(await rows()).toEqual(["19.99 24.00", "0.05"]);
});

test("in a large table, a column that needs only the catalog keeps its place", async () => {
  await db.query(`
    create table entry (amount numeric(9,2), credit float8, id int);
    insert into entry values (1, 2.5, 1);
    update pg_class set reltuples = 1e6 where oid = 'entry'::regclass`);
  const results = await db.migrateColumns(BOTH, { to: "numeric(19,2)" });
  expect(results.map(({ plan }) => [plan.route, plan.moves])).toEqual([
    ["online", { from: 2, to: 3 }],
    ["catalog", undefined],
  ]);
  expect(await db.query("table entry")).toEqual([{ amount: "1.00", id: 1, credit: "2.50" }]);
});

test("a column is named once", async () => {
  await create();
  await expect(db.migrateColumns(["entry.amount", "ENTRY.amount"], CENTS)).rejects.toThrow("twice");
});
