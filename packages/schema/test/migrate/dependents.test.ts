import { describe, expect, test } from "vitest";
import { migrationDatabase, ROUTES } from "./fixture.ts";

const db = await migrationDatabase();
const ALL_ROUTES = [
  { route: "catalog", to: "numeric(12,2)" },
  ...ROUTES.map((each) => ({ ...each, to: "numeric(12,2)", from: "numeric(14,2)" })),
].map((each) => ({ from: "numeric(10,2)", ...each }));

describe.each(ALL_ROUTES)("the $route route keeps", ({ route, from, ...options }) => {
  async function expectSameDefinitions(column = "entry.amount") {
    const before = await db.definitions();
    const { plan } = await db.migrate(column, options);
    expect(plan.route).toBe(route);
    expect(await db.definitions()).toEqual(before);
  }

  test("the default, NOT NULL, checks, indexes, comments, grants and settings", async () => {
    const role = await db.role();
    await db.query(`
      create table entry (id int, amount ${from} constraint needed not null default 1.50, fee numeric,
        primary key (id, amount), constraint positive check (amount > 0 and 'amount' <> ''),
        constraint once unique (amount) include (fee));
      insert into entry values (1, 2.25, 0);
      alter table entry add constraint covers check (amount >= fee) not valid,
        alter amount set statistics 500, alter amount set (n_distinct = 7),
        alter amount set storage external, replica identity using index once;
      create index by_size on entry (abs(amount) desc nulls last, id) with (fillfactor = 70)
        where amount > 1 and fee is not null;
      create index plain on entry (amount);
      alter table entry cluster on plain;
      create statistics pair on id, amount from entry;
      comment on column entry.amount is 'It''s net';
      comment on index plain is 'plain';
      comment on constraint positive on entry is 'positive';
      comment on constraint once on entry is 'once';
      grant select (amount), update (amount) on entry to ${role} with grant option`);
    await expectSameDefinitions();
    expect(await db.amounts()).toEqual(["2.25"]);
    expect(
      await db.column(
        "select attstorage from pg_attribute where attrelid = 'entry'::regclass and attname = 'amount'",
      ),
    ).toEqual(["e"]);
    expect(await db.column("select attname from pg_stats where tablename = 'entry'")).toContain(
      "amount",
    );
  });

  test("views on views, with their owners, options, grants, comments and triggers", async () => {
    const [owner, reader, stranger] = [await db.role(), await db.role(), await db.role()];
    await db.entries(from, ["1.25"]);
    await db.query(`
      create schema api;
      create view api.entry with (security_barrier, check_option = local) as
        select id, amount from entry where amount > 0;
      create view summary (n, total) as select count(*), sum(amount) from api.entry;
      create view "Both" as select e.id, e.amount, s.total from entry e, summary s group by e.id, s.total;
      alter view api.entry alter amount set default 9.99;
      alter view summary owner to ${owner};
      grant select on api.entry to ${owner};
      grant select (total) on summary to ${reader};
      grant select, insert on "Both" to ${reader} with grant option;
      revoke delete on "Both" from current_user;
      comment on view summary is 'summary';
      comment on column summary.total is 'total';
      create function ignore() returns trigger language plpgsql as 'begin return new; end';
      create trigger ignore instead of insert on "Both" for each row execute function ignore();
      create rule keep as on delete to summary do instead nothing;
      alter default privileges grant select on tables to ${stranger}`);
    await expectSameDefinitions();
    expect(await db.column('select total from "Both"')).toEqual(["1.25"]);
  });

  test("UPDATE OF triggers and policies", async () => {
    const role = await db.role();
    await db.entries(from, ["1.25"]);
    await db.query(`
      create function ignore() returns trigger language plpgsql as 'begin return new; end';
      create trigger changed before update of amount on entry for each row
        when (new.amount <> old.amount) execute function ignore();
      alter table entry enable replica trigger changed, enable row level security;
      comment on trigger changed on entry is 'changed';
      create policy small on entry as restrictive for update to ${role}
        using (amount < 100) with check (amount > 0);
      create view large as select id from entry where amount > 100;
      create table note (id int);
      create policy of_large on note using (id in (select id from large))`);
    await expectSameDefinitions();
  });

  test("foreign keys from the column and to it", async () => {
    await db.query(`
      create table tier (amount numeric primary key);
      create table entry (id int, amount ${from} unique references tier);
      create table refund (amount numeric references entry (amount) on delete cascade deferrable);
      insert into tier values (5); insert into entry values (1, 5); insert into refund values (5)`);
    await expectSameDefinitions();
    await expect(db.query("insert into refund values (6)")).rejects.toThrow("refund_amount_fkey");
  });

  test("all of that on each level of a partitioned table", async () => {
    await db.query(`
      create table entry (id int, amount ${from} default 1.00 check (amount > 0), unique (id, amount))
        partition by range (id);
      create table low partition of entry for values from (0) to (10);
      create table high partition of entry default partition by hash (id);
      create table high_0 partition of high for values with (modulus 2, remainder 0);
      create table high_1 (gone int, amount ${from} not null default 2.00, id int,
        constraint entry_amount_check check (amount > 0), constraint own check (amount < 50));
      alter table high_1 drop gone;
      alter table high attach partition high_1 for values with (modulus 2, remainder 1);
      create index by_amount on entry (amount);
      alter index low_amount_idx rename to renamed;
      create index own_index on high_0 (amount desc);
      comment on column low.amount is 'low';
      create view of_low as select amount from low;
      create function ignore() returns trigger language plpgsql as 'begin return new; end';
      create trigger changed after update of amount on entry for each row execute function ignore();
      alter table low disable trigger changed;
      insert into entry select n, n + 0.25 from generate_series(1, 20) n`);
    await expectSameDefinitions();
    expect(await db.column("select sum(amount) from entry")).toEqual(["215.00"]);
    expect(await db.type("high_1")).toBe(options.to);
  });

  test("the names that partitions gave their constraints", async () => {
    await db.query(`
      create table tier (amount numeric primary key);
      create table entry (id int, amount ${from} not null, unique (id, amount)) partition by list (id);
      create table old (id int, amount ${from} constraint old_required not null, constraint old_once unique (id, amount));
      alter table entry attach partition old default;
      ${
        route === "online"
          ? ""
          : `
        alter table old add constraint old_tier foreign key (amount) references tier;
        alter table entry add foreign key (amount) references tier;`
      }`);
    // Postgres 18 takes a NOT NULL that was added under its own name for the partition's own.
    const names = async () =>
      (await db.definitions()).map((line) => line.replace("old_required | t", "old_required | f"));
    const before = await names();
    await db.migrate("entry.amount", options);
    expect(await names()).toEqual(before);
  });

  test("names that need quotes", async () => {
    const [table, column] = ['"Line ""item"" $body$"', `"it's $1 (net)\\ %s"`];
    await db.query(`
      create table ${table} (${column} ${from} not null default 1.00 unique check (${column} > 0));
      create view "a.b" as select ${column} from ${table};
      insert into ${table} values (2.5)`);
    await expectSameDefinitions(`${table}.${column}`);
    expect(await db.column('select * from "a.b"')).toEqual(["2.50"]);
  });
});

describe.each(ALL_ROUTES.slice(0, 2))("under its lock, the $route route", ({ from, to }) => {
  test("carries materialized views, exclusions, deferrable keys and inheritance", async () => {
    await db.query(`
      create table entry (id int, amount ${from} unique deferrable initially deferred check (amount > 0),
        exclude using gist (numrange(amount, amount + 1) with &&));
      create table child (check (amount > 1)) inherits (entry);
      insert into child values (1, 2.5);
      create materialized view frozen as select sum(amount) as total from entry;
      create materialized view later as select total from frozen with no data;
      create unique index on frozen (total)`);
    const before = await db.definitions();
    const refusals = (await db.plan("entry.amount", { to, online: true })).refusals;
    expect(refusals.map(({ message }) => message).join("\n")).toMatch(
      /inheritance.*materialized view \S*frozen.*entry_amount_key.*entry_numrange_excl/s,
    );
    await db.migrate("entry.amount", { to });
    expect(await db.definitions()).toEqual(before);
    expect(await db.column("select total from frozen")).toEqual(["2.50"]);
  });
});

test.each([
  ["alter table entry add twice numeric generated always as (amount * 2) stored", /entry\.twice/],
  ["create function f() returns numeric begin atomic select amount from entry; end", /f\(\)/],
  [
    `create view v as select amount from entry;
     create function rows() returns setof v language sql as 'select * from v'`,
    /rows\(\)/,
  ],
  ["create table log (old entry)", /log\.old/],
  ["create sequence s owned by entry.amount", /sequence \S*s /],
  ["alter table entry alter amount set default 1.005", /default of entry\.amount, 1\.005/],
  [
    "drop table entry; create table entry (amount numeric) partition by range (abs(amount))",
    /partition key/,
  ],
  [
    `drop table entry; create table parent (id int, amount numeric) partition by list (id);
     create table entry partition of parent default`,
    /parent table/,
  ],
  ["drop table entry; create view entry as select 1.5 as amount", /not a column of a table/],
  ["drop table entry; create table entry (amount date)", /is date/],
  ["drop table entry; create table entry (amount int generated always as identity)", /identity/],
  [
    "drop table entry; create table entry (amount numeric generated always as (1) stored)",
    /generated/,
  ],
  [
    "drop table entry; create table entry (amount text); create index odd on entry (lower(amount))",
    /index odd would not work on numeric\(19,2\)/,
  ],
  [
    `drop table entry; create table entry (amount money);
     create view v as select amount + '1'::money from entry`,
    /view \S*v would not work/,
  ],
  [
    `drop table entry; create table tier (amount float8 primary key);
     create table entry (amount float8 references tier)`,
    /foreign key entry_amount_fkey/,
  ],
])("what cannot be carried is named before anything changes: %s", async (setup, reason) => {
  await db.entries("numeric", []);
  await db.query(setup);
  const before = await db.definitions();
  for (const { online } of ROUTES) {
    const options = { to: "numeric(19,2)", online };
    expect((await db.plan("entry.amount", options)).refusals[0]?.message).toMatch(reason);
    await expect(db.migrate("entry.amount", options)).rejects.toThrow(reason);
  }
  expect(await db.definitions()).toEqual(before);
});

test("a role is told what it does not own, and which rows it cannot see", async () => {
  const role = await db.role();
  await db.entries("numeric", ["1.005"]);
  await db.query(`
    create view theirs as select amount from entry;
    alter table entry owner to ${role}, enable row level security, force row level security`);
  await db.client.query(`set role ${role}`);
  await expect(db.migrate("entry.amount", { to: "numeric(19,2)" })).rejects.toThrow(
    /Row-level security.*does not own view \S*theirs/s,
  );
});

test("a published table is kept off the online route, and the plan warns of subscribers", async () => {
  await db.entries("numeric", []);
  await db.query("create publication feed for table entry");
  const plan = (online) => db.plan("entry.amount", { to: "numeric(19,2)", online });
  expect((await plan(true)).refusals[0].message).toContain("publication feed");
  expect((await plan(false)).warnings.join()).toContain("Subscribers to feed");
  await db.query("drop publication feed");
});

test.each(ROUTES)("keys that collide once rounded undo the $route route", async ({ online }) => {
  await db.entries("numeric unique", ["1.001", "1.002"]);
  const before = await db.definitions();
  await expect(
    db.migrate("entry.amount", { to: "numeric(19,2)", rounding: "trunc", online }),
  ).rejects.toMatchObject({ code: "MIGRATION_REFUSED", message: expect.stringContaining("1.00") });
  expect([await db.amounts(), await db.definitions()]).toEqual([["1.001", "1.002"], before]);
});
