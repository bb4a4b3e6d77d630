import { mayWrite } from "@pgfixed/guard";
import { expect, test } from "vitest";
import { BoundedCache } from "../src/connection/bounded-cache.ts";
import { effectsOf } from "../src/connection/screening.ts";

test.each([
  ["select updated_at from t", false],
  ["/* a */ select * from t for update;", false],
  ["delete from t where memo = 'update'", false],
  ["begin; select 1; commit", false],
  ["with j as (select id from t for no key update skip locked) select 'insert' from j", false],
  [
    "create table t (a int references u on update cascade, b int generated always as (a) stored)",
    false,
  ],
  ["create view v as select 1; create index on t (a)", false],
  ["create unlogged table t as (select 1.005::numeric(5,2))", true],
  ["create materialized view v as select 1", true],
  ["select 1.005::numeric(5,2) into t", true],
  ["prepare p as insert into t values ($1)", true],
  ["select e'a'\n'\\''; update t set a = 1 --'", true],
  ["select 1; update t set a = 1", true],
  ["/* /* */ select */ update t set a = 1", true],
  ["-- select\rupdate t set a = 1", true],
  ["(with w as (INSERT into t values (1) returning a) select a from w)", true],
  ["copy (update t set a = 1 returning a) to stdout", true],
])("the parser is needed for %j: %s", (text, expected) => {
  expect(mayWrite(text)).toBe(expected);
});

test.each([
  ["select string_agg(a, ';'), 'put into', $x$; drop$x$, e'\\';' from t -- ; drop", []],
  ["insert /* hint */ into t values (1)", []],
  ["set local statement_timeout = 5; select set_config('app.user', 'a', true);", []],
  ["select set_config($1, $2, true)", ["local"]],
  ["SET SCHEMA 'a'; set role b; reset all", ["setting", "setting", "setting"]],
  ["select 1 as a into t", ["schema"]],
  ["begin; set local role a; commit and chain", ["begin", "local", "end", "begin"]],
  ["create function f() returns int begin atomic select 1; end", ["schema"]],
  ["/* /* */ */ drop table t", ["schema"]],
  ["do $$ begin commit; end $$; rollback to s; commit", ["schema", "rewind", "end"]],
])("%j changes names in the ways %j", (text, expected) => {
  expect(effectsOf(text)).toEqual(expected);
});

test("a cache drops its oldest entries past either bound", () => {
  const cache = new BoundedCache(2, 6);
  const kept = () => ["a", "b", "c", "123456", "1234567"].filter((key) => cache.get(key));
  for (const key of ["a", "b", "c", "1234567"]) cache.set(key, true);
  expect(kept()).toEqual(["b", "c"]);
  cache.set("123456", true);
  expect(kept()).toEqual(["123456"]);
});
