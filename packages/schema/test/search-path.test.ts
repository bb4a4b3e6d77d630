import { numeric } from "@pgfixed/core";
import * as schema from "@pgfixed/schema";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { afterAll, expect, test } from "vitest";
import { pgfixed } from "../../cli/test/run.ts";
import { poolOn, projects } from "./project.ts";

const db = await testDatabase();
const project = projects();

// Another role has a namesake of every built-in function and operator that it can have, and of
// some types. Its schema comes first on the search path, and each namesake fails the statement that runs it.
const stranger = `pgfixed_role_${crypto.randomUUID().slice(0, 8)}`;
afterAll(() => db.query(`drop owned by ${stranger} cascade; drop role ${stranger}`));
await db.query(`
  create role ${stranger}; create schema other authorization ${stranger}; set local role ${stranger};
  create function other.fail() returns bool language plpgsql as 'begin raise ''a namesake ran''; end';
  create domain other.text as pg_catalog.text check (other.fail());
  create domain other.int4 as pg_catalog.int4 check (other.fail());
  create domain other.oid as pg_catalog.oid check (other.fail());
  set local check_function_bodies = off;
  do $$ declare f record; begin
    for f in select p.oid, proname, prorettype::regtype::text as result,
        replace(oidvectortypes(proargtypes), '"any"', 'anyelement') as arguments
      from pg_proc p where pronamespace = 'pg_catalog'::regnamespace and not exists (
        select from pg_type where oid = any (proargtypes::oid[] || prorettype) and typtype = 'p' and typname !~ '^any.')
        or proname in ('format', 'concat', 'concat_ws', 'pg_typeof', 'num_nulls', 'count') and pronamespace = 11
    loop
      execute format('create function other.%I(%s) returns %s language plpgsql as %L',
        f.proname, f.arguments, f.result, 'begin raise ''a namesake ran''; end');
    end loop;
    for f in select oprname, oprleft::regtype as a, oprright::regtype as b, p.proname
      from pg_operator join pg_proc p on p.oid = oprcode where oprkind = 'b' and exists (
        select from pg_proc where proname = p.proname and proargtypes = p.proargtypes and oid <> p.oid)
    loop
      execute format('create operator other.%s (leftarg = %s, rightarg = %s, function = other.%I)',
        f.oprname, f.a, f.b, f.proname);
    end loop;
  end $$;
  reset role;
  create function twice(n numeric) returns numeric immutable language plpgsql
    as 'begin return n operator(pg_catalog.*) 2; end';
  create function small(n numeric) returns bool immutable language sql
    as 'select twice(n) operator(pg_catalog.<) 9999'`);

const options = `-c search_path=other,${db.schema},pg_catalog`;
const connection = poolOn(db.url, { options });

const create = () =>
  db.query(`
    drop table if exists entry cascade;
    create table entry (id int primary key check (small(id)), currency text, span numrange,
      amount float8 not null default 1 check (amount > 0 and small(amount::numeric)),
      cents int default 5, many float8[]) partition by list (id);
    create table part partition of entry default;
    create index on entry (abs(amount)) where amount < 100;
    ${db.version < 17 ? "create index on entry (small(id));" : ""}
    create view total as select sum(amount) from entry;
    insert into entry values (1, 'JPY', '[1,2)', 1.005, 1999, '{1.005}')`);

test("the namesakes do catch SQL that is not qualified", async () => {
  for (const sql of ["abs(1.5)", "1 = 1", "1::text", "num_nulls(1)", "array[1] = array[1]"]) {
    await expect(connection.query(`select ${sql}`), sql).rejects.toThrow(
      /a namesake ran|not unique/,
    );
  }
});

test("audit, check and codegen run none", async () => {
  await create();
  const { columns } = await schema.audit(connection, { sample: 1, columns: ["entry.many"] });
  expect(columns).toHaveLength(4);
  const files = project({
    "1.sql": "drop view total; alter table entry alter amount type numeric(9,2), drop cents",
  });
  const { findings } = await schema.checkMigrations([files], { connection });
  expect(findings.map(({ verdict }) => verdict)).toEqual(["lossy", "lossy"]);
  expect((await schema.checkSchema(connection, { entry: { amount: numeric(9, 2) } })).ok).toBe(
    false,
  );
  await schema.codegen(connection, { for: "drizzle" });
  expect((await connection.query("show search_path")).rows[0].search_path).toContain("other");
});

test("a table with no function of the user's gets nothing but pg_catalog", async () => {
  await db.query("create table simple (amount float8); insert into simple values (1.5)");
  await schema.audit(connection, { tables: ["simple"] });
  await schema.migrate(connection, "simple.amount", { to: "numeric(9,2)" });
  expect(await db.query("table simple")).toEqual([{ amount: "1.50" }]);
});

test.each([
  { online: false, strict: true },
  { online: true, strict: true },
  { online: true, strictBy: "check" },
  { file: true, strictBy: "check" },
])("migrate runs none, while the table's checks find their own functions: %j", async (how) => {
  await create();
  const change = async (columns, more) => {
    const all = { to: "numeric(9,2)", ...how, ...more };
    if (!how.file) return schema.migrateColumns(connection, columns, all);
    const { sql } = await schema.migrationScript(connection, columns, all);
    return connection.query(sql + sql);
  };
  await change(["entry.amount", "entry.many"], { rounding: "floor" });
  await change(["entry.cents"], { minorUnits: 2 });
  await schema.migrate(connection, "entry.cents", { to: "numeric(9,2)", minorUnits: 2, ...how });
  expect(await schema.abortMigration(connection, "entry.amount")).toBe(false);
  expect(await db.query("select amount, cents, many::text from entry")).toEqual([
    { amount: "1.00", cents: "19.99", many: "{1.00}" },
  ]);
});

test("nor does the command, as it takes a schema from the URL", async () => {
  await create();
  const url = new URL(db.url);
  url.searchParams.set("options", options);
  url.searchParams.set("schema", db.schema);
  const { json } = await pgfixed(["audit", "--table", "entry", "--json", "--url", url.href]);
  expect(json.columns).toHaveLength(3);
});
