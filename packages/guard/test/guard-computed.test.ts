// The one row of `t` has amount 10.10, rate 1.0050, qty 3, bare 1, weight 0.5 and memo '2'.
import { numeric } from "@pgfixed/core";
import * as helpers from "@pgfixed/sql";
import { describe, expect, test } from "vitest";
import { cleared, db, money, set, sql, verdict } from "./guard-database.ts";

const PROVE = { computed: "prove" };
const ALLOW = { computed: "allow" };
const BIG = "12345678901234567.89";
const read = "select amount from t";
const added = "select amount from t where id is distinct from 1 order by 1";
const UNFIT = "SCALE_EXCEEDED";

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
    "update t set strict = amount + strict",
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
    set("amount * 100 / 100 + qty / 100.0 + rate * 100 / 0.5 + 100 / 4"),
    set("floor(amount * rate * 100) / 100"),
    set("round(amount * rate / 12, 2) + round(sqrt(amount), 2)"),
    set("round(amount, 4)"),
    set("(select percentile_disc(0.5) within group (order by amount) from coarse)"),
    set("(select third from narrowed)"),
    `with recursive r (n, v) as (select 1, amount::numeric from t union all
     select n + 1, v - 0.25 + round(v * 0.01, 2) from r where n < 5) insert into t (amount) select v from r`,
    ...(db.version >= 18
      ? ["with m as (update coarse set id = 2 returning old.amount) insert into t (amount) table m"]
      : []),
  ])("is proved to fit: %s", async (text) => {
    expect(await verdict(text, [], PROVE)).toBe("ok");
  });

  test.each([
    "amount + 1.25",
    "round(amount * rate, 2)",
    "qty / 100.0",
    "ceil(qty / 15.0) * amount",
  ])("is sent as it is where Postgres computes it exactly: %s", async (expression) => {
    expect(await cleared(set(expression))).toBe(set(expression));
  });

  test.each([
    ["rate", UNFIT],
    ["bare", "1.00"],
    ["amount * rate", UNFIT],
    ["amount * 1.5", "15.15"],
    ["round(rate, 3)", UNFIT],
    ["round(rate, qty)", UNFIT],
    ["amount / 2", "5.05"],
    ["amount / qty", UNFIT],
    ["amount / qty * 3", "10.10"],
    ["qty / 2", UNFIT],
    ["round(qty / 2, 2)", UNFIT],
    ["qty * 2 / 3", "2.00"],
    ["qty / 10 ^ 2", "0.03"],
    ...(db.version >= 17 ? ["json_value", "json_query"] : []).map((name) => [
      `${name}(jsonb '1.005', '$' returning numeric(19,2))`,
      UNFIT,
    ]),
    ["floor(bare / 3 * 3)::int / 2", UNFIT],
    ["(floor(random()) + 4)::int / 2", "2.00"],
    ["rate::numeric(19,2)", UNFIT],
    ["rate::numeric(19,3) * 2", "2.01"],
    ["rate::cents", UNFIT],
    ["cents(rate)", UNFIT],
    ["rate::int", UNFIT],
    ["int4(rate)", UNFIT],
    ["bare::int", "1.00"],
    ["round(rate::numeric(19,2), 1)", UNFIT],
    ["memo::numeric", "2.00"],
    ["('1.00' || '5')::numeric", UNFIT],
    ["weight", "0.50"],
    ["rate * sign(100)", UNFIT],
    ["(select rate * n from generate_series(0, 100) n where n = 1)", UNFIT],
    ["(select rate * n from generate_series(100, 300) n where n = 102)", "102.51"],
    ...(db.version >= 17 ? [["random(1.00000000000000000000, 2)", UNFIT]] : []),
    ["round(coalesce((rate * 2)::numeric(40,2), 3.0) / 1.005, 2)", "2.00"],
    ["amount * weight", "5.05"],
    ["coalesce(amount, weight) * bare", "10.10"],
    ["amount * extract(epoch from interval '1.5 s')", "15.15"],
    ["(select amount from fine_rows())", UNFIT],
    ["(select amount from fine)", UNFIT],
    ["(select amount from coarse c full join fine using (amount) order by 1 limit 1)", UNFIT],
    ["(select t.amount from fine t)", UNFIT],
    ["(select avg(amount) from coarse)", "1.50"],
    ["(select s.v from coarse, (select t.amount * 0.1 as v) s)", "1.01"],
    ["(select a from json_to_recordset('[{\"a\": 1.005}]') r (a numeric(19,2)))", UNFIT],
    ["(select a from json_to_record('{\"a\": 1.005}') r (a real))", UNFIT],
    [sql(helpers.exact("rate", numeric(19, 4))), UNFIT],
    [sql(helpers.exact("rate::numeric(19,2)", money)), UNFIT],
  ])("is checked in the server, and refused by prove: %s", async (expression, outcome) => {
    expect(await verdict(set(expression), [], { read })).toBe(outcome);
    expect(await verdict(set(expression), [], PROVE)).toBe("UNCHECKED_WRITE");
    expect(await cleared(set(expression), [], "allow")).toBe(set(expression));
  });

  test.each([
    [`${BIG} * sign(qty)`, BIG],
    [`${BIG} - floor(qty)`, "12345678901234564.89"],
    [`${BIG} + floor(random())`, BIG],
    [`floor(${BIG} * 100) / 100`, BIG],
    [`trunc(${BIG} / 2, 2)`, "6172839450617283.94"],
    [`round((${BIG} * weight)::numeric, 2)`, "6172839450617283.95"],
    [`round(nullif(${BIG}, weight)::numeric, 2)`, BIG],
    [`round(coalesce(${BIG}, weight)::numeric, 2)`, BIG],
    ["round('12345.67'::real::numeric, 2)", "12345.67"],
    ["floor('19.99'::float8 * 100) / 100", "19.99"],
    [`round(${BIG} * 10 ^ 30 / power(10, 30), 2)`, BIG],
    ["trunc(24 * (20 / 60.0), 2)", "8.00"],
    ["round(1 / 12.0 * 0.06, 2)", "0.01"],
    ["(select round(sum(x / 3.0), 0) from (values (0.5), (1)) v (x))", "1.00"],
    ["(select floor(q * 3) from (select bare / qty as q) s)", "1.00"],
    ["(select floor(sum(x) / 3 * 3) from (select bare as x) s)", "1.00"],
    [
      `(select round(avg(x), 2) from (select 5000000000000.00 x from generate_series(1, 100)
        union all select 5000000000000.50) s)`,
      "5000000000000.00",
    ],
    [
      `(select ${sql(helpers.round("q", { scale: 2, rounding: "halfEven" }))}
        from (select bare / 3 * 0.015 as q) s)`,
      "0.00",
    ],
    [sql(helpers.exact("amount / 2", money)), "5.05"],
    [sql(helpers.exact("amount * weight", money, { once: false })), "5.05"],
  ])("is made exact where Postgres would lose a digit: %s", async (expression, stored) => {
    expect(await verdict(set(expression), [], { ...PROVE, read })).toBe(stored);
  });

  test.each([
    set("rate::money::numeric"),
    set("round(rate::money::numeric, 2)"),
    set("amount::float8"),
    set("round(0.05::real::float8::numeric, 2)"),
    set("round(greatest(0.5::real, weight)::real::numeric, 2)"),
    set("round(amount::real::numeric, 2)"),
    set("round(amount::varchar(3)::numeric, 2)"),
    set("trim(memo::varchar(3))::numeric"),
    set("(memo::varchar(3) || '0')::numeric"),
    set("round(left(amount::text, 3)::numeric, 2)"),
    set("round(to_char(rate, '0.00')::numeric, 2)"),
    set("round(to_number(memo, '9.9'), 2)"),
    set("round(degrees(amount)::numeric, 2)"),
    set(
      "(select round((percentile_cont(0.5) within group (order by amount))::numeric, 2) from fine)",
    ),
    set("(select mean from totals)"),
    set("(select round(cut, 2) from narrowed)"),
    set(sql(helpers.exact("sqrt(bare)", money))),
    "update t set bare = rate::money",
    "update t set bare = sqrt(bare)",
    "insert into t select * from json_populate_recordset(null::t, (select '[]'::json))",
    `insert into t (amount) select amount from json_populate_recordset(null::t, '[{"amount": 1.005}]')`,
  ])("is refused unless computed values are allowed: %s", async (text) => {
    expect(await verdict(text)).toBe("UNCHECKED_WRITE");
    expect(await verdict(text, [], ALLOW)).toBe("ok");
  });

  test.each([
    ["bare = bare / 8", "bare", "0.1250"],
    ["bare = bare / (qty + 1)", "bare", "0.25"],
    ["bare = bare / 3", "bare", UNFIT],
    ["bare = weight", "bare", "0.5"],
    ["strict = rate", "strict", UNFIT],
    ["strict = amount * 10000000000000000", "strict", "PRECISION_EXCEEDED"],
    ["list = array[rate]", "list::text", UNFIT],
    ["list = array[amount / 2, weight]", "list::text", "{5.05,0.50}"],
    ["list = array[rate]::numeric(19,2)[]", "list::text", UNFIT],
    ["list[1] = rate", "list::text", UNFIT],
    ["price = row('EUR', rate)", "price", UNFIT],
    ["price = row('EUR', amount / 2)", "price", "(EUR,5.05)"],
    ["(qty, amount) = (select qty, amount / 2 order by amount)", "amount", "5.05"],
  ])("in %s is exact or fails", async (assignment, column, outcome) => {
    const stored = await verdict(`update t set ${assignment}`, [], {
      read: `select ${column} from t`,
    });
    expect(stored.replace(/(?<=1250)0+/, "")).toBe(outcome);
  });

  test.each([
    ["(id, amount) select id + 1, f.amount from fine f", UNFIT],
    ["(id, amount) select * from (select 2, rate * 2 from t) s", "2.01"],
    ["(amount) select amount from coarse union select amount from fine", UNFIT],
    ["(amount) select amount from coarse union table one except select amount from fine", "1.50"],
    ["(amount) select x from unnest(array[1.5, 2]) x, fine order by x * amount limit 1", "1.50"],
    ["(amount) select distinct amount * 2 from fine order by amount * 2", "2.01"],
    ["(amount, due, qty) select amount * 2, '2026-01-31', null from fine", "2.01"],
    ["(amount) select round(amount / qty, 2) from t group by amount / qty", "3.37"],
    ["(amount) select rate from (select (rate * 2)::numeric(9,2) as rate from t) s", "2.01"],
    ["(amount) select bare from (select bare::numeric(9,2) from t) s", "1.00"],
    ["(amount) select sum(bare) over (order by id) / 4 from t", "0.25"],
    ["(amount) select unnest(array[bare, 2]) / qty * 3 from t", "1.00 2.00"],
    [
      `(amount) with recursive r (n, v) as (select 1, 1.0 union all
       select n + 1, v * 0.5 from r where n < 5) select v from r`,
      UNFIT,
    ],
    [
      `(amount) with recursive r (n, v) as (select 1, 9.0 union all
       select n + 1, v / 7 * 7 from r where n < 3) select floor(v) from r`,
      "9.00 9.00 9.00",
    ],
  ])("in the rows of %s is exact or fails", async (rest, outcome) => {
    const text = `with one as (select amount from fine) insert into t ${rest}`;
    expect(await verdict(text, [], { read: added })).toBe(outcome);
  });

  test("that a cast narrows is checked in a new table too", async () => {
    const query = "select id, (amount * rate)::numeric(19,2) as cut, amount / 3 as third";
    expect(await verdict(`create table made as ${query} from t`)).toBe(UNFIT);
    expect(await verdict(`${query} into made from t`)).toBe(UNFIT);
    const fitting =
      "create table made as select (amount * 2)::numeric(19,1), amount / 3 as third from t";
    const shown = `select "numeric", third from made`;
    expect(await verdict(fitting, [], { read: shown })).toBe("20.2,3.3666666666666667");
  });

  test("is judged by the parameters of each call", async () => {
    expect(await verdict(set("amount * $1"), ["3.00"], PROVE)).toBe("ok");
    expect(await verdict(set("amount * $1"), ["1.5"], PROVE)).toBe("UNCHECKED_WRITE");
    expect(await verdict(set("round(rate, $1)"), [2], PROVE)).toBe("ok");
    expect(await verdict(set("round(rate, $1)"), [3], PROVE)).toBe("UNCHECKED_WRITE");
    expect(await verdict(set("qty / $1"), [2], { read })).toBe(UNFIT);
    expect(await verdict(set("qty / $1"), ["2.0"], { read })).toBe("1.50");
    expect(await verdict(set("qty * $1"), ["0.25"], { read })).toBe("0.75");
  });

  test("may not take in a float or NaN, even where it is rounded", async () => {
    expect(await verdict(set("round(amount * $1, 2)"), [0.1])).toBe("LOSSY_SOURCE");
    expect(await verdict(set("round(amount * $1, 2)"), ["NaN"])).toBe("NOT_FINITE");
  });

  test.each([
    "update t set weight = weight + $1, amount = amount + $1",
    "update t set amount = $1 where weight < $1",
    "update t set amount = $1 where weight in ($1, 2)",
    "insert into t (weight, amount) values ($1::real, $1)",
    "insert into t (weight, amount) values ($1, 0), (0, $1)",
    `${set("amount + $1")} where amount >= abs($1)`,
    `${set("$1")} where random() < $1`,
    `${set("$1")} where case when id = 1 then $1 else weight end > 0`,
    "insert into t (qty, amount) values (sign($1), $1)",
  ])("is refused where another use makes its parameter a float: %s", async (text) => {
    expect(await verdict(text, ["1234567890123456.78"])).toBe("UNCHECKED_WRITE");
  });

  test.each([
    "abs($1)",
    "round(abs($1)::numeric, 2)",
    "round(weight * $1 * 2, 2)",
    "+ $1",
    "least($1, $1)",
  ])("keeps a parameter NUMERIC in %s", async (expression) => {
    expect(await verdict(set(expression), [BIG], { read })).toBe(BIG);
  });

  test("may use a parameter twice beside a float that has its own", async () => {
    const text = "update t set amount = amount - $1, weight = weight + $2 where amount >= $1";
    expect(await verdict(text, ["1.50", 0.1])).toBe("ok");
  });

  test("is all that computed: allow lets through", async () => {
    expect(await verdict(set("amount + $1"), ["1.005"], ALLOW)).toBe("ok");
    expect(await verdict(set("$1"), ["1.005"], ALLOW)).toBe(UNFIT);
    expect(await verdict(set("case when id = 1 then $1 else amount end"), ["1.005"], ALLOW)).toBe(
      UNFIT,
    );
    expect(await verdict(set("amount * $1"), [0.1], ALLOW)).toBe("LOSSY_SOURCE");
  });
});
