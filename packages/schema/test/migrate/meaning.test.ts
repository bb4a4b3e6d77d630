import { describe, expect, test } from "vitest";
import { migrationDatabase, ROUTES } from "./fixture.ts";

const db = await migrationDatabase();
const columns = (values) => ["id", "amount", "cap_cents"].slice(0, values.split(",").length);
const accepts = (values) =>
  db.query(`insert into entry (${columns(values)}) values (${values})`).then(
    () => true,
    (error) => (error.code.startsWith("23") ? false : Promise.reject(error)),
  );
const CENTS = { to: "numeric(19,2)", minorUnits: 2 };

describe.each(ROUTES)("by the $route route", ({ online }) => {
  test("defaults, checks and partial indexes follow the switch from minor units", async () => {
    await db.query(`
      create table entry (id int, amount bigint default 500, cap_cents int,
        check (amount between -100 and 100000), check (amount <= cap_cents), check (amount % 5 = 0));
      create unique index large on entry (id) where amount > 5000;
      insert into entry values (1, 1995, 2000)`);
    await db.migrate("entry.amount", { ...CENTS, online });
    await db.query("insert into entry (id) values (2)");
    expect(await db.amounts()).toEqual(["19.95", "5.00"]);
    for (const row of ["3, 1000.00", "4, -1.00", "5, 20.00, 2000", "3, 50.00"]) {
      expect(await accepts(row), row).toBe(true);
    }
    for (const row of ["6, 1000.05", "7, -1.05", "8, 20.05, 2000", "9, 0.01", "3, 50.05"]) {
      expect(await accepts(row), row).toBe(false);
    }
  });

  test("a default that is computed is converted each time", async () => {
    await db.query(`
      create function fee() returns int language sql as 'select 250';
      create table entry (id int, amount int default fee())`);
    await db.migrate("entry.amount", { ...CENTS, online });
    await db.query(`
      insert into entry (id) values (1);
      create or replace function fee() returns int language sql as 'select 1';
      insert into entry (id) values (2)`);
    expect(await db.amounts()).toEqual(["2.50", "0.01"]);
  });

  test.each([
    ["float8", "0.1", "amount > 0.05"],
    ["money", "'0.10'", "amount > '0.05'::money"],
    ["money", "0.1", "'0.05'::money < amount"],
    ["text", "'0.1'", "amount::numeric > 0.05 and amount <> ''"],
  ])("a %s column keeps its default %s and its check %s", async (type, value, check) => {
    await db.query(`create table entry (id int, amount ${type} default ${value} check (${check}))`);
    await db.migrate("entry.amount", { to: "numeric(19,2)", online });
    expect([await accepts("1"), await accepts("2, 0.06"), await accepts("3, 0.05")]).toEqual([
      true,
      true,
      false,
    ]);
    expect(await db.amounts()).toEqual(["0.10", "0.06"]);
  });

  test("a column that leaves a domain keeps the domain's default and rules", async () => {
    await db.query(`
      create domain cents as bigint not null default 100 check (value <= 5000);
      create table entry (id int, amount cents);
      insert into entry values (1, 1999)`);
    await db.migrate("entry.amount", { ...CENTS, online });
    expect([await accepts("2"), await accepts("3, 50.01"), await accepts("4, null")]).toEqual([
      true,
      false,
      false,
    ]);
    expect(await db.amounts()).toEqual(["19.99", "1.00"]);
  });
});

test.each([
  "select id, amount from entry where amount > 0 order by amount",
  "select coalesce(sum(amount), 0) as total, count(amount), max(abs(amount)) from entry",
  "select sum(case when id = 1 then amount else -amount end) from entry",
  "select sum(amount * id) filter (where amount is not null) from entry",
  "select sum(amount) over (order by id) from entry",
  "select (select max(amount) from entry) as top",
])("a view that means the same in any unit is carried: %s", async (query) => {
  await db.entries("integer", []);
  await db.query(`create view v as ${query}`);
  expect((await db.plan("entry.amount", CENTS)).refusals).toEqual([]);
});

test.each([
  "create view v as select amount / 100.0 from entry",
  "create view v as select amount * 0.01 from entry",
  "create view v as select id from entry where amount > 5000",
  "create view v as select sum(amount)::int from entry",
  "create view v as select e.amount + o.amount from entry e, other o",
  "create view v as select amount from entry union all select amount from other",
  "create view v as select e.id from entry e join other using (amount)",
  "create view v as select 1 from other where amount in (select amount from entry)",
  "create view v as select t / 100 from (select sum(amount) as t from entry) s",
  "create view v as select t / 100 from (select amount from entry) s (t)",
  "create view u (t) as select amount from entry; create view v as select t - 1 from u",
  "create policy v on entry using (amount < 5000)",
  "create rule v as on insert to entry do also insert into other select new.amount",
  `create function log() returns trigger language plpgsql
     as 'begin insert into other values (NEW.AMOUNT); return new; end';
   create trigger v after insert on entry for each row execute function log()`,
  "alter table entry add constraint v check (amount / 100 < 5)",
  "create unique index v on entry ((amount / 100))",
])("what may assume minor units is refused: %s", async (setup) => {
  await db.entries("integer", []);
  await db.query(`create table other (amount int); ${setup}`);
  const { refusals } = await db.plan("entry.amount", CENTS);
  expect(refusals.map(({ message }) => message)).toEqual([expect.stringMatching(/[ .]v /)]);
});

test("the plan warns of the switch, and of functions that use the column", async () => {
  await db.entries("integer", []);
  await db.query("alter table entry add note text");
  await db.query(
    "create function total() returns int language sql as 'select sum(amount) from entry'",
  );
  const { warnings } = await db.plan("entry.amount", { ...CENTS, online: true });
  expect(warnings.join("\n")).toMatch(/100 times too large.*total\(\).*moves to the end/s);
});
