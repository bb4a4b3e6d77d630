import { numeric } from "@pgfixed/core";
import { NUMERIC_TYPES_QUERY } from "@pgfixed/sql/internal";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import pg from "pg";
import { describe, expect, onTestFinished, test } from "vitest";
import { ask, catalogOf, question } from "../src/catalog/look-up.ts";
import { ANSWERS } from "../src/catalog/queries.ts";

const db = await testDatabase();
const unique = `${process.pid}_${Date.now()}`;
await db.query(`
  create domain cents as numeric(19,2);
  create domain code as varchar(3);
  create domain strict_cents as numeric check (value = trunc(value, 2) and abs(value) < 1e17);
  create type band as range (subtype = cents, multirange_type_name = bands);
  create domain some_band as band;
  create table kinds (
    amount numeric(19,2), codes code[], initial char(1) collate "C", weight real, band some_band,
    bands bands[], open numrange, strict strict_cents, at timestamp(3),
    checked numeric check (checked = trunc(checked, 4) and abs(checked) < 1e15),
    positive numeric check (positive > 0));
  create function twice(numeric) returns cents language sql as 'select $1 * 2'`);

async function connect() {
  const client = new pg.Client(db.url);
  await client.connect();
  onTestFinished(() => client.end());
  const run = async (text, values) => Object.values((await client.query(text, values)).rows[0])[0];
  const one = async (...what) => (await ask(run, [question(...what)]))[0];
  return { client, one, table: (name, schema) => one("table", { name, schema }) };
}

const cents = { base: "numeric", numeric: numeric(19, 2), strict: false };
const KINDS = [
  { name: "amount", ...cents },
  { name: "codes", base: "varchar", length: 3, array: true },
  { name: "initial", base: "bpchar", length: 1 },
  { name: "weight", base: "float4", length: undefined },
  { name: "band", bounds: cents },
  { name: "bands", bounds: cents, array: true },
  { name: "open", base: "numrange", bounds: { numeric: numeric() } },
  { name: "strict", numeric: numeric(19, 2), strict: true },
  { name: "at", base: "timestamp", length: undefined },
  { name: "checked", numeric: numeric(19, 4), strict: true },
  { name: "positive", numeric: numeric(), strict: false },
];

test("a column's type is seen through domains, arrays, ranges and a strict check", async () => {
  const { table } = await connect();
  expect((await table("kinds")).columns).toMatchObject(KINDS);
});

test("nothing is found, and nothing fails, for a name that does not exist", async () => {
  const { one } = await connect();
  for (const subject of ["table", "type", "function", "prepared"]) {
    for (const schema of [undefined, "no such", "pg_temp"]) {
      const answer = await one(subject, { schema, name: 'no "such' }, 1);
      expect(answer).toMatchObject({ name: undefined, columns: [] });
    }
  }
});

test("the planner expects too little work to compile a look-up by JIT", async () => {
  const { client } = await connect();
  const { jit_above_cost: threshold } = (await client.query("show jit_above_cost")).rows[0];
  for (const [text, ...values] of [[ANSWERS, "[]"], [NUMERIC_TYPES_QUERY]]) {
    const { rows } = await client.query(`explain (format json) ${text}`, values);
    expect(rows[0]["QUERY PLAN"][0].Plan["Total Cost"]).toBeLessThan(threshold / 20);
  }
});

test("a role sees a table and a type in a schema that it may not use", async () => {
  const [schema, role] = [`hidden_${unique}`, `reader_${unique}`];
  const { client, one, table } = await connect();
  await client.query(`begin; create role ${role}; create schema ${schema};
    create domain ${schema}.d as numeric(19,2); create table ${schema}.t (amount ${schema}.d);
    set role ${role}`);
  expect((await table("t", schema)).columns).toMatchObject([cents]);
  expect((await one("type", { schema, name: "d" })).columns).toMatchObject([cents]);
});

test("no function, operator or type of another role's runs in place of a built-in one", async () => {
  const schema = `shadow_${unique}`;
  const { client, one, table } = await connect();
  await client.query(`create table shadowed (amount numeric(19,1))`);
  await client.query("prepare p(real) as select $1");
  await client.query("begin isolation level repeatable read; select 1");
  await db.query("alter table shadowed alter amount type numeric(19,2)");
  // Each stands where a built-in one would be found, and has a result that no query could use.
  await client.query(`create schema ${schema}; do $$ declare each record; begin
    for each in select proname, oidvectortypes(proargtypes) as types from pg_proc
      where pronamespace = 'pg_catalog'::regnamespace and proname ~ '^(pg_|has_|to_reg|json_|format|concat|string_agg|chr|quote_|current_|unnest|generate_series)'
    loop begin
      execute format('create function ${schema}.%I(%s) returns point language plpgsql as %L',
        each.proname, replace(each.types, '"any"', 'text'), 'begin raise ''shadowed''; end');
    exception when others then null; end; end loop;
    for each in select oprname, oprleft::regtype as l, oprright::regtype as r, oid from pg_operator
      where oprleft <> 0 and oprname in ('=', '<>', '<', '>', '<=', '>=', '+', '-', '*', '->>')
    loop begin
      execute format('create function ${schema}.f%s(%s, %s) returns point language plpgsql as %L',
        each.oid, each.l, each.r, 'begin raise ''shadowed''; end');
      execute format('create operator ${schema}.%s (function = ${schema}.f%s, leftarg = %s, rightarg = %s)',
        each.oprname, each.oid, each.l, each.r);
    exception when others then null; end; end loop;
    for each in select unnest('{text,oid,name,json,int2,int4,int8,pg_class,pg_type,pg_attribute,pg_range}'::text[]) as name
    loop execute format('create table ${schema}.%I ()', each.name); end loop;
    end $$; set search_path = ${schema}, "${db.schema}", pg_catalog`);
  expect((await table("kinds")).columns).toMatchObject(KINDS);
  expect((await table("shadowed")).columns).toMatchObject([cents]);
  expect((await one("function", { name: "twice" }, 1)).columns).toMatchObject([
    { ...cents, number: 0 },
    { base: "numeric", number: 1 },
  ]);
  expect((await one("prepared", { name: "p" })).columns).toMatchObject([{ base: "float4" }]);
  expect((await client.query(NUMERIC_TYPES_QUERY)).rowCount).toBeGreaterThanOrEqual(6);
  await expect(client.query("select 1 = 1 and true")).rejects.toThrow(/point/);
});

describe("in a transaction whose snapshot is older than a change", () => {
  async function after(before, change) {
    await db.query(`drop table if exists t cascade; ${before}`);
    const connection = await connect();
    await connection.client.query("begin isolation level repeatable read; select 1");
    await connection.table("t");
    await db.query(change);
    return connection;
  }

  test("a new table has its columns", async () => {
    const { table } = await after("", "create table t (like kinds)");
    const answer = await table("t");
    expect(answer.columns).toMatchObject(KINDS.with(9, { name: "checked", strict: false }));
    expect(answer).toMatchObject({ name: "t", provisional: true });
  });

  test("columns are added, dropped, renamed and changed", async () => {
    const { table } = await after(
      "create table t (gone int, old numeric(19,4), weight real)",
      `alter table t drop gone, add fee numeric(5,1)[], alter weight type numeric(19,2);
       alter table t rename old to "New one"`,
    );
    expect((await table("t")).columns).toMatchObject([
      { name: "New one", number: 2, numeric: numeric(19, 4) },
      { name: "weight", number: 3, ...cents },
      { name: "fee", number: 4, numeric: numeric(5, 1), array: true },
    ]);
  });

  test("an answer that the change did not touch is whole, and may be kept", async () => {
    const { table } = await after(
      "create table t (like kinds including all)",
      "grant select on t to public",
    );
    expect(await table("t")).toMatchObject({ columns: KINDS, provisional: false });
  });

  test("a table with a column of a new type is refused", async () => {
    const { table } = await after(
      "",
      "create domain late as numeric(5,1); create table t (a late)",
    );
    const answer = await table("t");
    expect(() => catalogOf(() => answer).table({ name: "t" })).toThrow(
      expect.objectContaining({ code: "UNCHECKED_WRITE", column: "t.a" }),
    );
  });
});
