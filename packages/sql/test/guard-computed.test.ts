import { numeric } from "@pgfixed/core";
import * as helpers from "@pgfixed/sql";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  client,
  lenientSession,
  money,
  set,
  sql,
  strictSession,
  verdict,
} from "./guard-database.ts";

describe("a computed value", () => {
  test.each([
    set("amount * qty + 1"),
    set("amount * 100 * 0.01"),
    set("abs(amount) % 7"),
    set("round(amount * rate, 2)"),
    set("trunc(amount / 3, 1)"),
    set("floor(rate) + ceil(bare)"),
    set("round(weight::numeric, 2)"),
    set("amount * sign(rate)"),
    set("amount * three() * char_length(memo) * (qty > 1)::int * memo::int"),
    set("list[1] + cents + strict"),
    set("(select coalesce(sum(amount), 0) + count(*) from coarse)"),
    set("(select max(c.amount) from coarse c where c.id = t.id)"),
    set("(select total from totals where id = 1)"),
    set("(price).amount"),
    set("amount * (current_date - due) + amount * ($$2025-01-01$$::date + 1 - due)"),
    set("amount * extract(day from due) * length(memo)"),
    set("amount + floor(random() * 100)::numeric"),
    "insert into t (id, amount) select id + 1, amount from coarse_rows()",
    "update t set bare = amount * rate + bare",
    "update t set bare = weight::text::numeric",
    "update t set strict = bare",
    "update t set price = price, list = array(select amount from coarse)",
    "update t set qty = rate, weight = rate / 3, memo = 1.005",
    "insert into t (id, amount) select * from coarse where false",
    "insert into t (id, amount) select 1 + g, g * 0.25 from generate_series(1, 3) g",
    "insert into t (id, qty, amount) select * from (select 2 id, 1) a join coarse using (id)",
    "insert into t (amount) select lag(amount, 1, 0) over () from coarse",
    "with m as (delete from coarse returning *) insert into fine select * from m",
    "insert into t default values",
    "explain update t set amount = 1.005",
    "select 1.005::numeric(5,2) from t where amount > 1.005 for update",
  ])("is proved to fit: %s", async (text) => {
    expect(await verdict(text)).toBe("ok");
  });

  test.each([
    set("rate"),
    set("bare"),
    set("amount * rate"),
    set("amount * 1.5"),
    set("round(rate, 3)"),
    set("round(rate, qty)"),
    set("amount / 2"),
    set("qty / 2"),
    set("rate::numeric(19,2)"),
    set("rate::cents"),
    set("rate::int"),
    set("rate::money::numeric"),
    set("round(rate::numeric(19,3), 2)"),
    set("memo::numeric"),
    set("('1.00' || '5')::numeric"),
    set("weight"),
    set("amount::float8"),
    set("amount * sign(qty)"),
    set("amount + floor(qty)"),
    set("amount + floor(random() * 100)"),
    set("qty / 100.0"),
    set("amount * extract(epoch from now() - now())"),
    set("round(rate::money::numeric, 3)"),
    "update t set bare = amount * random()",
    "update t set bare = rate::money",
    "insert into t (amount) select amount from fine_rows()",
    set("coalesce(amount, weight)"),
    set("(select floor(amount * weight) from t)"),
    set("(select floor(x) from (select amount * weight as x from t) s)"),
    set("(select amount from fine)"),
    set("(select amount from coarse c join fine using (amount))"),
    set("(select amount from coarse c natural join (select amount from fine) f)"),
    set("(select mean from totals)"),
    set("(select t.amount from fine t)"),
    set(sql(helpers.exact("rate", numeric(19, 4)))),
    set(sql(helpers.exact("amount / 2", money))),
    set(sql(helpers.exact("amount * weight", money))),
    set(sql(helpers.exact("rate::numeric(19,2)", money))),
    set(`(select ${sql(helpers.exact("avg(amount)", money))} from coarse)`),
    "update t set bare = bare / 3",
    "update t set bare = sqrt(bare)",
    "update t set bare = weight",
    "update t set list = array[rate]",
    "update t set list = array[rate]::numeric(19,2)[]",
    "update t set price = row('EUR', rate)",
    "update fine set amount = (select s.v from coarse, (select amount * 0.1 as v) s)",
    "insert into t (id, amount) select * from fine where false",
    "insert into t (amount) select amount from coarse union select amount from fine",
    "with coarse as (table fine) insert into t (amount) select amount from coarse",
    "insert into t (amount) select id from coarse c (amount, id), fine f (a, b) union select b from fine f (a, b)",
    `with recursive r (n, v) as (select 1, 1.0 union all select n + 1, v * 0.5 from r where n < 5)
     insert into t (amount) select v from r`,
    "insert into t (amount) select a from json_to_recordset('[]') r (a numeric(19,2))",
    "insert into t select * from json_populate_recordset(null::t, '[]')",
    `insert into t (amount) select ${sql(helpers.exact("amount", money))}
     from json_populate_recordset(null::t, '[]')`,
  ])("is refused unless computed values are allowed: %s", async (text) => {
    expect(await verdict(text)).toBe("UNCHECKED_WRITE");
    expect(await verdict(text, [], lenientSession)).toBe("ok");
  });

  test("is judged by the parameters of each call", async () => {
    expect(await verdict(set("amount * $1"), ["3.00"])).toBe("ok");
    expect(await verdict(set("amount * $1"), ["1.5"])).toBe("UNCHECKED_WRITE");
    expect(await verdict(set("round(rate, $1)"), [2])).toBe("ok");
    expect(await verdict(set("round(rate, $1)"), [3])).toBe("UNCHECKED_WRITE");
  });

  test("may not take in a float or NaN, even where it is rounded", async () => {
    expect(await verdict(set("round(amount * $1, 2)"), [0.1])).toBe("LOSSY_SOURCE");
    expect(await verdict(set("round(amount * $1, 2)"), ["NaN"])).toBe("NOT_FINITE");
  });

  test.each([
    "update t set weight = weight + $1, amount = amount + $1",
    "update t set amount = $1 where weight < $1",
    "insert into t (weight, amount) values ($1::real, $1)",
    set("abs($1)"),
    set("round(abs($1)::numeric, 2)"),
    set("floor(weight * $1)"),
    set("+ $1"),
    `${set("amount + $1")} where amount >= abs($1)`,
    `${set("$1")} where random() < $1`,
    `${set("$1")} where case when id = 1 then $1 else weight end > 0`,
    "insert into t (qty, amount) values (sign($1), $1)",
  ])("is refused where Postgres makes its parameter a float: %s", async (text) => {
    expect(await verdict(text, ["1234567890123456.78"])).toBe("UNCHECKED_WRITE");
  });

  test("may use a parameter twice beside a float that has its own", async () => {
    const text = "update t set amount = amount - $1, weight = weight + $2 where amount >= $1";
    expect(await verdict(text, ["1.50", 0.1])).toBe("ok");
  });

  test("is all that computed: allow lets through", async () => {
    expect(await verdict(set("amount + $1"), ["1.005"], lenientSession)).toBe("ok");
    expect(await verdict(set("$1"), ["1.005"], lenientSession)).toBe("SCALE_EXCEEDED");
    expect(await verdict(set("amount * $1"), [0.1], lenientSession)).toBe("LOSSY_SOURCE");
  });

  test("that is let through is stored as Postgres computed it", async () => {
    const leaves = ["amount", "rate", "qty", "bare", "weight", "1.5", "0.125", "200", "-3"];
    const forms = [
      ...["a + b", "a - b", "a * b", "a / b", "a % b", "coalesce(a, b)", "least(a, b)", "- a"],
      ...["abs(a)", "sign(a)", "floor(a)", "round(a, 1)", "trunc(a, 3)", "a::numeric"],
      ...["(select sum(a + id) from coarse)", "case when qty > 0 then a else b end"],
    ];
    const { expression } = fc.letrec((tie) => ({
      expression: fc.oneof(
        { maxDepth: 2, depthSize: "max" },
        fc.constantFrom(...leaves),
        fc
          .tuple(fc.constantFrom(...forms), tie("expression"), tie("expression"))
          .map(([form, a, b]) => form.replace(/\b[ab]\b/g, (x) => `(${x === "a" ? a : b})`)),
      ),
    }));
    await client.query("begin; update t set amount = 1234567890.13, bare = 0.33333");
    let passed = 0;
    for (const text of new Set(await fc.sample(expression, { numRuns: 800 }))) {
      if (await strictSession.check(set(text))?.catch(() => true)) continue;
      await client.query("savepoint s");
      const same = await client
        .query(`with before as (select (${text})::text::numeric as v from t)
                ${set(text)} returning amount = (select v from before) as same`)
        .then(
          ({ rows }) => rows[0].same,
          () => undefined,
        );
      await client.query("rollback to s");
      if (same !== undefined) passed++;
      expect.soft(same, text).not.toBe(false);
    }
    await client.query("rollback");
    expect(passed).toBeGreaterThan(100);
  });
});
