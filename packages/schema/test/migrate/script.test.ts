import { checkMigrations, migrationScript } from "@pgfixed/schema";
import { describe, expect, test } from "vitest";
import { projects } from "../project.ts";
import { migrationDatabase, stopAt } from "./fixture.ts";

const db = await migrationDatabase();
const project = projects();
const CENTS = { to: "numeric(19,2)", minorUnits: 2 };
const script = async (options, columns = ["entry.amount"]) =>
  (await migrationScript(db.client, columns, options)).sql;
const printed = async (options) =>
  (await db.plan("entry.amount", options)).steps.flatMap((step) => step.sql).join(";");
const reset = () => db.query(`drop schema ${db.schema} cascade; create schema ${db.schema}`);

describe.each([
  ["a migration file", script],
  ["the SQL of a plan", printed],
])("%s", (_, write) => {
  test.each([false, true])("divides cents once, after --apply (online: %s)", async (online) => {
    await db.entries("bigint", ["1999", "500"]);
    const sql = await write(CENTS);
    await db.migrate("entry.amount", { ...CENTS, online });
    await db.query(sql);
    expect(await db.amounts()).toEqual(["19.99", "5.00"]);
  });

  test("divides cents once if it runs twice, and --apply then has nothing to do", async () => {
    await db.entries("bigint", ["100", "500"]);
    const sql = await write(CENTS);
    await db.query(sql);
    await db.query(sql);
    expect((await db.migrate("entry.amount", CENTS)).plan).toMatchObject({
      steps: [],
      warnings: [],
    });
    expect(await db.amounts()).toEqual(["1.00", "5.00"]);
  });

  test("reads a float in full whatever the session prints, and leaves its settings", async () => {
    await db.entries("float8", ["12345678901234.56"]);
    const sql = await write({ to: "numeric(19,2)" });
    await db.client.query("begin; set extra_float_digits = 0");
    const settings =
      "select current_setting('search_path') p, current_setting('extra_float_digits') d";
    const { rows } = await db.client.query(settings);
    await db.client.query(sql);
    expect((await db.client.query(settings)).rows).toEqual(rows);
    await db.client.query("commit");
    expect(await db.amounts()).toEqual(["12345678901234.56"]);
  });
});

describe("a migration file fails, and changes nothing,", () => {
  test.each([
    [
      "after a plain ALTER of cents",
      "alter table entry alter amount type numeric(19,2)",
      /no record/,
    ],
    [
      "on another type",
      "alter table entry alter amount type float8",
      /expects entry.amount as bigint/,
    ],
    ["on a value that does not fit", "update entry set amount = 9e18 + 1", /cannot hold/],
    [
      "on a check that it does not know",
      "alter table entry add constraint cap check (amount < 5000)",
      /check cap/,
    ],
    ["on such an index", "create index big on entry (id) where amount > 5000", /index big/],
    ["on such a default", "alter table entry alter amount set default 500", /default 500/],
    ["on such a view", "create view euros as select amount / 100.0 from entry", /view \S*euros/],
  ])("%s", async (_, change, message) => {
    await db.entries("bigint", ["1999"]);
    await db.query("create view plain as select amount from entry");
    const sql = await script({ ...CENTS, to: "numeric(18,2)" });
    if (change.includes(" type ")) await db.query("drop view plain");
    await db.query(change.replace("19,2", "18,2"));
    const before = [await db.amounts(), await db.definitions()];
    await expect(db.query(sql)).rejects.toThrow(message);
    expect([await db.amounts(), await db.definitions()]).toEqual(before);
  });

  test("during an online migration", async () => {
    await db.entries("bigint", ["1999"]);
    const sql = await script(CENTS);
    const stopped = { ...CENTS, online: true, onProgress: stopAt("swap") };
    await expect(db.migrate("entry.amount", stopped)).rejects.toThrow("stopped");
    await expect(db.query(sql)).rejects.toThrow("unfinished");
  });

  test("if its snapshot is from before another run of it", async () => {
    await db.entries("bigint", ["1999"]);
    const sql = await script({ ...CENTS, to: "numeric(19,4)" });
    await db.client.query("begin isolation level repeatable read; select 1");
    await db.query(sql);
    await expect(db.client.query(sql)).rejects.toThrow("has just changed");
    await db.client.query("rollback");
    expect(await db.amounts()).toEqual(["19.9900"]);
  });
});

test("a file is not written from a database that has the change", async () => {
  await db.entries("numeric(19,2)", []);
  await expect(script({ to: "numeric(19,2)" })).rejects.toThrow("already in this database");
});

describe("a file does what --apply does, on a database with its own partitions and roles", () => {
  const history = (type) => `
    create function twice(n numeric) returns numeric immutable language sql as 'select n * 2';
    create function small(n int) returns bool immutable language sql as 'select twice(n) < 999';
    create table entry (id int, amount ${type} not null default 5, "Fee %s" ${type}, unique (id, amount),
      constraint capped check (amount::numeric <= 100000 or not small(id)),
      constraint covers check (amount >= "Fee %s")) partition by list (id);
    create index large on entry (id) where amount > ${type === "money" ? "'50'" : 50};
    comment on column entry.amount is 'It''s 100% net';
    create view net as select id, amount from entry;
    create view fees as select net.amount, e."Fee %s" from net join entry e using (id);
    create view only_fees as select "Fee %s" from entry;
    create function ignore() returns trigger language plpgsql as 'begin return new; end';
    create trigger changed after update of amount on entry for each row execute function ignore();`;
  const columns = ["entry.amount", 'entry."Fee %s"'];

  test.each([
    ["bigint", CENTS, "19.99"],
    ["bigint", { ...CENTS, strict: true }, "19.99"],
    ["float8", { to: "numeric(19,4)", strictBy: "check" }, "1999.0000"],
    ["money", { to: "numeric(19,4)" }, "1999.0000"],
    ["numeric(65,30)", { to: "numeric(19,4)", rounding: "halfEven" }, "1999.0000"],
    ["numeric(10,2)", { to: "numeric(19,2)", strictBy: "check" }, "1999.00"],
  ])("%s, %j", async (type, options, becomes) => {
    await db.query(`${history(type)} create table developers partition of entry default`);
    const sql = await script(options, columns);
    const role = await db.role();
    const production = async () => {
      await reset();
      await db.query(`${history(type)}
        create table first partition of entry for values in (1);
        alter table first rename constraint first_id_amount_key to once;
        grant select on fees to ${role}; alter view only_fees owner to ${role};
        insert into entry values (1, 1999, 1)`);
    };
    await production();
    await db.migrateColumns(columns, options);
    const applied = await db.definitions();
    await db.query(sql);
    expect(await db.definitions()).toEqual(applied);

    await production();
    await db.query(sql);
    await db.query(sql);
    expect([await db.amounts(), await db.definitions()]).toEqual([[becomes], applied]);
    const [comment] = await db.column("select col_description('entry'::regclass, 2)");
    expect(comment.split("\n")[0]).toBe("It's 100% net");
  });
});

test("a file finds its table on the search path, as the ORMs' own SQL does", async () => {
  const create =
    "create table entry (id int, amount int[] default '{5}'); insert into entry values (1, '{1995}')";
  await db.query(create);
  const sql = await script({ ...CENTS, to: "numeric(9,1)", rounding: "floor", strict: true });
  await db.client.query(`create schema api; set search_path = api; ${create}; ${sql} ${sql}`);
  expect([await db.amounts("api.entry"), await db.amounts()]).toEqual([["{19.9}"], ["{1995}"]]);
});

test("a file takes a column from one kind of strictness to the other, and to none", async () => {
  await db.entries("numeric(9,2)", ["1.25"]);
  const before = await db.definitions();
  for (const [options, type] of [
    [{ strict: true }, "numeric(9,2) strict"],
    [{ strictBy: "check" }, "numeric(9,2) strict by check"],
    [{ strictBy: "check", to: "numeric(12,4)" }, "numeric(12,4) strict by check"],
    [{ to: "numeric" }, "numeric"],
  ]) {
    const sql = await script({ to: "numeric(9,2)", ...options });
    await db.query(sql + sql);
    expect((await db.plan("entry.amount", { to: "numeric(1,0)" })).from).toBe(type);
  }
  expect([await db.amounts(), await db.definitions()]).toEqual([["1.25"], before]);
});

describe("check knows a file", () => {
  const CREATE = "create table entry (id serial primary key, amount bigint);";
  const verdicts = async (files, options) =>
    (await checkMigrations([project({ "1.sql": CREATE, ...files })], options)).findings.map(
      ({ verdict }) => verdict,
    );

  test("before and after --apply, and with no database", async () => {
    await db.entries("bigint", ["1999"]);
    const files = { "2.sql": (await script(CENTS)).replaceAll("\n", " \r\n") };
    const options = { connection: db.client, after: "1" };
    expect([await verdicts(files, options), await verdicts(files)]).toEqual([
      ["rewrite"],
      ["rewrite"],
    ]);
    await db.migrate("entry.amount", CENTS);
    expect(await verdicts(files, options)).toEqual(["instant"]);
  });

  test("and follows its values into the next", async () => {
    await db.entries("bigint", ["1990"]);
    const narrow = (scale) => `alter table entry alter amount type numeric(19,${scale})`;
    const files = { "2.sql": await script(CENTS), "3.sql": narrow(1), "4.sql": narrow(0) };
    expect(await verdicts(files, { connection: db.client })).toEqual([
      "rewrite",
      "rewrite",
      "lossy",
    ]);
  });

  test("and tells whether it would stop, or round", async () => {
    await db.entries("bigint", ["1990"]);
    const options = { ...CENTS, to: "numeric(19,1)" };
    const [exact, rounded] = [
      await script(options),
      await script({ ...options, rounding: "floor" }),
    ];
    await db.query("update entry set amount = 1999");
    expect(await verdicts({ "2.sql": exact }, { connection: db.client })).toEqual(["refused"]);
    expect(await verdicts({ "2.sql": rounded }, { connection: db.client })).toEqual(["rounded"]);
  });

  test.each([{ strict: true }, { strictBy: "check" }])("and what undoes %j", async (strict) => {
    await db.entries("bigint", []);
    const undo = "alter table entry alter amount set data type numeric(19, 2)";
    const files = { "2.sql": await script({ ...CENTS, ...strict }), "3.sql": undo };
    expect(await verdicts(files)).toEqual(["rewrite", "rewrite", "lossy"]);
  });

  test("but not one that was edited", async () => {
    await db.entries("bigint", []);
    const edited = (await script(CENTS)).replace("1e-2", "1e-3");
    expect(await verdicts({ "2.sql": edited })).toEqual(["unknown"]);
  });
});
