// The tables of the guard's tests, and a guard for each `computed` on one connection to them.
import { numeric } from "@pgfixed/core";
import { Guard } from "@pgfixed/guard";
import * as helpers from "@pgfixed/sql";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import pg from "pg";
import { afterAll, expect } from "vitest";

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
  create view narrowed as select (amount * rate)::numeric(19,2) as cut, round(amount / 3, 2) as third from t;
  create function three() returns int language sql as 'select 3';
  create function coarse_rows() returns setof coarse language sql as 'table coarse';
  create function fine_rows() returns setof fine language sql as 'table fine';
  insert into t (id, amount, rate, qty, bare, weight, memo) values (1, 10.10, 1.0050, 3, 1, 0.5, '2');
  insert into fine values (1, 1.0050);
  insert into coarse values (1, 1.5)`);

export const client = new pg.Client(db.url);
await client.connect();
afterAll(() => client.end());
export const ask = async (text, values) => (await client.query(text, values)).rows[0];
const connect = (options) => new Guard(options).connection({ ask });
const connections = {
  check: connect(),
  prove: connect({ computed: "prove" }),
  allow: connect({ computed: "allow" }),
};

/** The text that a guard would send. */
export function cleared(text, values = [], computed = "check") {
  return connections[computed].run({ text, values }, { send: async (statement) => statement.text });
}

/**
 * Runs a write and undoes it. It gives a refusal's code, or what `read` selects, or "ok". Whatever
 * is sent must pass a second guard unchanged.
 */
export async function verdict(text, values = [], { computed = "check", read } = {}) {
  const codeOf = (error) => {
    if (error.name !== "FixedError") throw error;
    return error.code;
  };
  const sent = await cleared(text, values, computed).catch((error) => error);
  if (typeof sent !== "string") return codeOf(sent);
  expect(await cleared(sent, values, computed)).toBe(sent);
  await client.query("begin");
  try {
    await client.query(sent, values);
    return read ? (await client.query({ text: read, rowMode: "array" })).rows.join(" ") : "ok";
  } catch (error) {
    return codeOf(
      helpers.fromServerError(error) ??
        Object.assign(error, { message: `${error.message}: ${sent}` }),
    );
  } finally {
    await client.query("rollback");
  }
}

export const sql = (fragment) => helpers.render(fragment, String);
export const money = numeric(19, 2);
export const set = (expression) => `update t set amount = ${expression}`;
