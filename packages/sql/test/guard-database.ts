// The tables of the guard's tests, and two guards on one connection to them.
import { numeric } from "@pgfixed/core";
import * as helpers from "@pgfixed/sql";
import { Guard } from "@pgfixed/sql/guard";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import pg from "pg";
import { afterAll } from "vitest";

export const db = await testDatabase();
await db.query(`
  create domain cents as numeric(19,2);
  create domain strict_cents as numeric check (value = trunc(value, 2) and abs(value) < 1e17);
  create type price as (currency text, amount numeric(19,2));
  create table t (
    id int unique, gone int, amount numeric(19,2), rate numeric(10,4), qty int, bare numeric,
    weight float8, memo text, list numeric(19,2)[], cents cents, strict strict_cents,
    price price, prices price[], due date);
  alter table t drop column gone;
  create table fine (id int, amount numeric(19,4));
  create table coarse (id int, amount numeric(19,1));
  create table parted (id int, amount numeric(19,2)) partition by list (id);
  create table part (amount numeric(19,2), id int);
  alter table parted attach partition part default;
  create view renamed (value, key) as select amount, id from t;
  create view totals as select id, sum(amount) as total, avg(amount) as mean from t group by id;
  create function three() returns int language sql as 'select 3';
  create function coarse_rows() returns setof coarse language sql as 'table coarse';
  create function fine_rows() returns setof fine language sql as 'table fine';
  insert into t (id, amount, rate, qty, bare, weight) values (1, 10.10, 1.0050, 3, 1, 0.5);
  insert into fine values (1, 1.0050);
  insert into coarse values (1, 1.5)`);

export const client = new pg.Client(db.url);
await client.connect();
afterAll(() => client.end());
export const ask = async (text, values) => (await client.query(text, values)).rows[0].answer;
export const strictSession = new Guard().session(ask);
export const lenientSession = new Guard({ computed: "allow" }).session(ask);

/** The refusal's code, or "ok" once Postgres has also taken the statement. */
export async function verdict(text, values = [], session = strictSession) {
  try {
    await session.check(text, values);
  } catch (error) {
    if (!error.code?.includes("_")) throw error;
    return error.code;
  }
  await client.query("begin");
  try {
    await client.query(text, values);
  } finally {
    await client.query("rollback");
  }
  return "ok";
}

export const sql = (fragment) => helpers.render(fragment, String);
export const money = numeric(19, 2);
export const set = (expression) => `update t set amount = ${expression}`;
