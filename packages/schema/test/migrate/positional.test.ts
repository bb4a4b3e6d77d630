import { expect, test } from "vitest";
import { migrationDatabase } from "./fixture.ts";

const db = await migrationDatabase();
const ONLINE = { to: "numeric(19,2)", online: true };
const TABLES = `
  create table e (id int, amount numeric(9,4), fee numeric(9,4));
  create table archive (like e); create table other (like e);
  insert into e values (1, 100.25, 0.5);`;
const procedure = (body, declare = "") =>
  `create procedure p(t text default 'e') language plpgsql as $f$ ${declare} begin ${body}; end $f$`;
const trigger = (body, table = "e", argument = "") => `
  create function p() returns trigger language plpgsql as $f$ begin ${body}; return new; end $f$;
  create trigger t after insert on ${table} for each row execute function p(${argument})`;
const refusals = async (setup) => {
  await db.query(TABLES + setup);
  return (await db.plan("e.amount", ONLINE)).refusals.map(({ message }) => message);
};

test.each([
  procedure("insert into archive select * from e"),
  procedure("insert into archive (id, amount, fee) select x.* from E x"),
  procedure("insert into archive table e"),
  procedure("insert into archive select distinct on (id) * from e"),
  procedure("with gone as (delete from e returning *) insert into archive table gone"),
  procedure("insert into e values (2, 1, 2)"),
  procedure(`insert into ${db.schema}."e" as n (select id, amount, fee from other)`),
  procedure("copy e from '/dev/null'"),
  procedure("perform a from e x (i, a, b)"),
  procedure("perform (row(1, 2, 3)::e).fee"),
  procedure("select 1, 2, 3 into r", "declare r e%rowtype;"),
  procedure("r := row(1, 2, 3)", "declare n int; r e;"),
  procedure("execute format('insert into archive select * from %I', t)"),
  procedure("execute format('insert into %I values (2, 1, 2)', t)"),
  procedure("execute 'insert into ' || quote_ident(t) || ' values (2, 1, 2)'"),
  trigger("execute 'insert into archive select ($1).*' using new"),
  trigger("insert into archive values (NEW.*)"),
  trigger("perform (new::text::archive).fee"),
  trigger("execute format('insert into %I select ($1).*', tg_argv[0]) using new", "other", "e"),
  "create function p() returns setof e language sql as 'select id, amount, fee from other'",
  "create function p(r e) returns void language sql as 'insert into archive select (r).*'",
])("the online route is refused, naming it: %s", async (setup) => {
  expect(await refusals(setup)).toEqual([
    expect.stringMatching(/by position.*\bp\(.*--allow-reorder/),
  ]);
});

test.each([
  procedure("insert into archive (id, amount) select id, amount * 2 from e"),
  procedure("insert into e (id, amount) values (2, 1); lock table e; truncate e"),
  procedure("perform count(*), jsonb_agg(e.*) from e where exists (select * from other)"),
  procedure("insert into archive select * from other /* not e */"),
  procedure("execute format('analyze %I', t)"),
  trigger("insert into archive (fee) values (new.fee); perform to_jsonb(new)"),
  trigger("if new is distinct from old then return coalesce(new, old); end if"),
  trigger(
    "execute format('insert into %I select ($1).*', tg_argv[0]) using new",
    "other",
    "archive",
  ),
])("but not for: %s", async (setup) => {
  expect(await refusals(setup)).toEqual([]);
});

test("each way out leaves the archive right, or says that it may not", async () => {
  await db.query(TABLES + procedure("insert into archive select * from e"));
  await expect(db.migrate("e.amount", ONLINE)).rejects.toMatchObject({ code: "MIGRATION_REFUSED" });
  const allowed = await db.plan("e.amount", { ...ONLINE, allowReorder: true });
  expect(allowed).toMatchObject({ ok: true, moves: { from: 2, to: 3 } });
  expect(allowed.warnings.join()).toMatch(/moves to the end.*procedure \S*p\(text\)/);

  await db.migrate("e.amount", { ...ONLINE, online: false });
  await db.query("call p()");
  expect(await db.amounts("archive")).toEqual(["100.2500"]);
  await db.migrate("e.amount", { to: "numeric(19,3)", online: true, allowReorder: true });
  expect(await db.amounts("e")).toEqual(["100.250"]);
});
