import { fixed, numeric } from "@pgfixed/core";
import * as helpers from "@pgfixed/sql";
import { Guard } from "@pgfixed/sql/guard";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import * as fc from "fast-check";
import pg from "pg";
import { afterAll, describe, expect, test } from "vitest";

const db = await testDatabase();
await db.query(`
  create domain cents as numeric(19,2);
  create domain strict_cents as numeric check (value = trunc(value, 2) and abs(value) < 1e17);
  create type price as (currency text, amount numeric(19,2));
  create table t (
    id int unique, gone int, amount numeric(19,2), rate numeric(10,4), qty int, bare numeric,
    weight float8, memo text, list numeric(19,2)[], cents cents, strict strict_cents,
    price price, prices price[]);
  alter table t drop column gone;
  create table fine (id int, amount numeric(19,4));
  create table coarse (id int, amount numeric(19,1));
  create table parted (id int, amount numeric(19,2)) partition by list (id);
  create table part (amount numeric(19,2), id int);
  alter table parted attach partition part default;
  create view renamed (value, key) as select amount, id from t;
  create view totals as select id, sum(amount) as total, avg(amount) as mean from t group by id;
  create function three() returns int language sql as 'select 3';
  insert into t (id, amount, rate, qty, bare, weight) values (1, 10.10, 1.0050, 3, 1, 0.5);
  insert into fine values (1, 1.0050);
  insert into coarse values (1, 1.5)`);

const client = new pg.Client(db.url);
await client.connect();
afterAll(() => client.end());
const ask = async (text, values) => (await client.query(text, values)).rows[0].answer;
const strictSession = new Guard().session(ask);
const lenientSession = new Guard({ computed: "allow" }).session(ask);

/** The refusal's code, or "ok" once Postgres has also taken the statement. */
async function verdict(text, values = [], session = strictSession) {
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

const sql = (fragment) => helpers.render(fragment, String);
const money = numeric(19, 2);
const set = (expression) => `update t set amount = ${expression}`;
const runsHere = (text) => db.version >= 15 || !text.includes("merge");

describe("1.50 is taken and 1.005 is refused", () => {
  const paths = [
    "insert into t (id, amount) values (2, @)",
    "insert into t (amount) values (1), (default), (null), (@)",
    "insert into t values (2, @)",
    "insert into t (cents) values (@)",
    "insert into t (strict) values (@)",
    "insert into t (amount) select @",
    "insert into t (amount) (select 1 union all select @::numeric)",
    "insert into t (amount) select v from (values (1), (@::numeric)) s (v)",
    "with s (v) as (select @::numeric), r as (select * from s) insert into t (amount) table r",
    "insert into t (amount) select s.v from coarse, lateral (select @ + amount as v) s",
    "insert into t (id, amount) select * from unnest(array[2], array[@::numeric])",
    "insert into t (amount) select v from unnest(array[@::numeric]) with ordinality u (v, n)",
    "insert into t (id) values (1) on conflict (id) do update set amount = t.amount + @",
    "insert into t as x (id, amount) values (1, @) on conflict (id) do update set amount = x.amount + excluded.amount",
    "insert into renamed values (@, 2)",
    "update renamed set value = @",
    "insert into parted values (1, @)",
    "insert into part values (@, 1)",
    `UPDATE "${db.schema}"."t" AS "x" SET "amount" = ("x"."amount" - @)`,
    `update "${db.schema}".t set amount = "${db.schema}".t.amount + @`,
    "update only t set (qty, amount) = (1, @)",
    "update t set (qty, amount) = row(1, @)",
    "update t set (qty, amount) = (select 1, @::numeric)",
    "update t set amount = amount + d.delta from (values (1, 1), (2, @::numeric)) d (id, delta)",
    set("-(@::numeric)"),
    set("cast(@ as decimal)"),
    set("@::numeric(19,4)"),
    set("@::text::numeric"),
    set("coalesce(@, amount)"),
    set("greatest(0, amount - @)"),
    set("case when id = 1 then @ else amount end"),
    set("nullif(@::numeric, 0)"),
    set("(select @::numeric)"),
    "update t set rate = @::numeric(19,2)",
    "update t set rate = @::cents",
    "update t set list[1] = @",
    "update t set list = array[1, @::numeric]",
    "update t set list = list || @::numeric",
    "update t set list = array_append(list, @::numeric)",
    "update t set price.amount = @",
    "update t set price = row('EUR', @::numeric)",
    "update t set prices = array[('EUR', @::numeric)::price]",
    "with w as (update t set amount = @ returning id) select * from w",
    "(with w as (update t set amount = @ returning id) select * from w)",
    "with w as (update t set amount = @) delete from fine",
    "with t as (select 1 as amount) update t set amount = @",
    "create table copied as with w as (update t set amount = @ returning id) table w",
    "/* a /* select */ b */ -- select\n update t set amount = @",
    "explain analyze update t set amount = @",
    "merge into t using coarse c on false when not matched then insert (amount) values (amount + @)",
    "merge into t using coarse c on true when matched then update set amount = c.amount + @",
    "merge into t using coarse c on false when not matched then insert values (2, @)",
  ].filter(runsHere);

  test.each(paths)("%s", async (path) => {
    const bound = path.replace("@", "$1");
    expect(await verdict(bound, [fixed("1.50")])).toBe("ok");
    expect(await verdict(bound, [fixed("1.005")])).toBe("SCALE_EXCEEDED");
    expect(await verdict(bound, ["1.500"])).toBe("ok");
    expect(await verdict(bound, ["1005e-3"])).toBe("SCALE_EXCEEDED");
    expect(await verdict(bound, [0.5])).toBe("LOSSY_SOURCE");
    expect(await verdict(bound, ["NaN"])).toBe("NOT_FINITE");
    expect(await verdict(bound, [null])).toBe("ok");
    expect(await verdict(path.replace("@", "1.50"))).toBe("ok");
    expect(await verdict(path.replace("@", "1.005"))).toBe("SCALE_EXCEEDED");
    expect(await verdict(path.replace("@", "'1.005'"))).toBe("SCALE_EXCEEDED");
  });

  test.each([
    [
      "update t set list = $1",
      (v) => [
        [1, null],
        [2, v],
      ],
    ],
    ["update t set list = $1", (v) => `{1,"${v}"}`],
    ["insert into t (amount) select unnest($1::numeric[])", (v) => [1, v]],
    ["insert into t (memo, amount) select * from unnest('{}'::uuid[], $1::numeric[])", (v) => [v]],
    ["update t set amount = amount + d from unnest($1::numeric[]) d", (v) => ["1", v]],
    ["update t set price = $1", (v) => `("a,""b",${v})`],
    ["update t set prices = $1", (v) => [null, "(EUR,)", `(EUR,"${v}")`]],
    ["update t set prices = $1", (v) => `{NULL,"(\\"a)\\",${v})"}`],
    [set("$1"), (v) => ({ toPostgres: () => v })],
    ["insert into t (amount) select nullif(unnest($1::text[]), '')::numeric", (v) => ["", v]],
  ])("inside a parameter: %s", async (text, wrap) => {
    expect(await verdict(text, [wrap("1.50")])).toBe("ok");
    expect(await verdict(text, [wrap("1.005")])).toBe("SCALE_EXCEEDED");
  });
});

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
    set("coalesce(amount, weight)"),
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

describe("the SQL helpers", () => {
  const MODES = [
    ...[undefined, "ceil", "floor", "expand", "trunc"],
    ...["halfCeil", "halfFloor", "halfExpand", "halfTrunc", "halfEven", "halfOdd"],
  ];
  const over = (fragment) => `insert into t (amount) select ${sql(fragment)} from t where false`;

  test.each(MODES)("pass at the column's scale and not beyond, in mode %s", async (rounding) => {
    for (const [scale, expected] of [
      [2, "ok"],
      [3, "UNCHECKED_WRITE"],
    ]) {
      for (const [a, b] of [
        ["rate", "qty"],
        ["qty", "qty"],
        ["bare", "memo::numeric"],
      ]) {
        const options = { scale, rounding };
        for (const fragment of [
          helpers.divide(a, b, options),
          helpers.round(a, options),
          helpers.avg(a, options),
          helpers.weightedAvg(a, b, { ...options, filter: "id > 0", over: "order by id" }),
        ]) {
          expect.soft(await verdict(over(fragment)), sql(fragment)).toBe(expected);
        }
      }
    }
  });

  test.each([helpers.sum, helpers.min, helpers.max, helpers.total])(
    "$name keeps its operand's scale",
    async (helper) => {
      expect(await verdict(over(helper("amount", { scale: 2 })))).toBe("ok");
      expect(await verdict(over(helper("amount", {})))).toBe("ok");
      expect(await verdict(over(helper("rate", { scale: 2 })))).toBe("UNCHECKED_WRITE");
    },
  );

  test("sumProduct adds its operands' scales", async () => {
    expect(await verdict(over(helpers.sumProduct("amount", "qty")))).toBe("ok");
    expect(await verdict(over(helpers.sumProduct("amount", "amount")))).toBe("UNCHECKED_WRITE");
  });

  test("exact passes, for values and arrays", async () => {
    const column = 'it\'s "a\\b", numeric(1 1) cannot hold';
    for (const value of ["amount * rate", "weight", "memo", "(memo::json->>'a')"]) {
      expect(await verdict(over(helpers.exact(value, money, { column })))).toBe("ok");
    }
    for (const value of ["array[bare]", "memo", "string_to_array(memo, ',')"]) {
      const list = sql(helpers.exact(value, money, { array: true }));
      expect(await verdict(`update t set list = ${list}`)).toBe("ok");
    }
    expect(await verdict(`update t set bare = ${sql(helpers.exact("rate", numeric()))}`)).toBe(
      "ok",
    );
  });
});

test("a value past the column's precision is refused, naming the column", async () => {
  await expect(
    strictSession.check("update renamed set value = $1", ["1e17"]),
  ).rejects.toMatchObject({
    code: "PRECISION_EXCEEDED",
    column: "renamed.value",
  });
});

test("a text that cannot be parsed is refused", async () => {
  for (const text of ["update t set amount = = 1", set(`${"(".repeat(20000)}1`), set("1\0.005")]) {
    expect(await verdict(text)).toBe("UNCHECKED_WRITE");
  }
  expect(await verdict(set(`1${" + 1".repeat(50000)}`))).toBe("UNCHECKED_WRITE");
  expect(await verdict(set("2 + 2"))).toBe("ok");
});

test("a write after DDL in one text is refused where the caller cannot send it in steps", async () => {
  const text = "alter table t alter amount type numeric(19,1); update t set amount = 1.25";
  expect(await verdict(text)).toBe("UNCHECKED_WRITE");
});

test("a warm check is synchronous, and one that was dropped from the cache still works", async () => {
  const session = new Guard().session(ask);
  await session.check(set("$1"), ["1"]);
  expect(session.check(set("$1"), ["2"])).toBeUndefined();
  for (let i = 0; i < 2000; i++) session.check(`select ${i}`);
  await expect(session.check(set("$1"), ["2"])).resolves.toBeUndefined();
});
