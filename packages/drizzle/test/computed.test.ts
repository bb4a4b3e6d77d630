import { Fixed, fixed, numeric } from "@pgfixed/core";
import { avg, divide, exact, operand, round, total, withFixed } from "@pgfixed/drizzle";
import { withFixed as guardedPool } from "@pgfixed/pg";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { eq, getTableColumns, gt, sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { alias, integer, pgTable } from "drizzle-orm/pg-core";
import * as fc from "fast-check";
import pg from "pg";
import { afterAll, beforeEach, describe, expect, test } from "vitest";
import { account, drivers, entry, expectRefusal, money, RESET, statementLog } from "./ledger.ts";

const server = await testDatabase();
const pool = guardedPool(new pg.Pool({ connectionString: server.url, max: 2 }));
afterAll(() => pool.end());
beforeEach(() => server.query(RESET));

const { id, amount, rate, quantity, bare, list, ratio } = entry;
const cents = { scale: 2, rounding: "halfEven" };
const stored = async (column = "amount") =>
  (await server.query(`select ${column}::text v from entry order by id desc`))[0].v;
const isServerChecked = (statement) => statement.includes("cannot hold");

// Entry 1 has amount 10.10, rate 1.0050, quantity 3, bare 0.5 and ratio 0.25.
const PROVED = [
  ["a Fixed added", sql`${amount} + ${fixed("1.00")}`, "11.10"],
  ["a finer Fixed that fits", sql`${amount} - ${fixed("0.500")}`, "9.60"],
  ["a string, a bigint and an integer", sql`${amount} + ${"0.25"} + ${1n} + ${2}`, "13.35"],
  ["literals", sql`amount+-1.5+'2.25'+1e1`, "20.85"],
  ["a product with an integer column", sql`${amount} * ${quantity}`, "30.30"],
  ["an integer column by a Fixed", sql`${quantity} * ${fixed("1.5")}`, "4.50"],
  ["parentheses", sql`-(${amount} + 1) * 2`, "-22.20"],
  ["coalesce and greatest", sql`greatest(coalesce(${amount}, 0) - 20, 0)`, "0.00"],
  ["case", sql`case when ${quantity} / 2 = 1 then ${fixed("7.5")} else ${amount} end`, "7.50"],
  ["a Fixed in a condition", sql`case when ${quantity} > ${fixed("2.5")} then 1 end`, "1.00"],
  ["a filter of any scale", sql`case when ${gt(amount, "1.005")} then 1 end`, "1.00"],
  ["qualified and quoted names", sql`entry."amount" + ${sql.identifier("amount")}`, "20.20"],
  ["round()", sql`round(${amount} * ${rate}, 2)`, "10.15"],
  ["the round helper", round(sql`${amount} * ${rate}`, cents), "10.15"],
  ["the divide helper in a sum", sql`${amount} + ${divide(amount, 3, cents)}`, "13.47"],
  ["an operand", sql`${amount} + ${operand("0.100")}`, "10.20"],
  ["a cast that changes nothing", sql`${"1.5"}::numeric(19, 2)`, "1.50"],
  ["a cast() that changes nothing", sql`cast(${"1.5"} as numeric(19, 2))`, "1.50"],
  ["comments", sql`${amount} /* 1/3 */ + 1 -- and / or`, "11.10"],
  ["inlined values", sql`${amount} + ${fixed("1.5")}`.inlineParams(), "11.60"],
  ["null", sql`null`, null],
  ["default", sql`default`, null],
];

const CHECKED = [
  ["a product", sql`${amount} * ${fixed("1.5")}`, "15.15", sql`${amount} * ${rate}`],
  ["another column", bare, "0.50", rate],
  ["a float column, copied", ratio, "0.25", rate],
  ["a quotient", sql`${amount} / ${fixed("0.5")}`, "20.20", sql`${amount} / 3`],
  ["a quotient in a sum", sql`amount + amount * 10 / 100`, "11.11", sql`amount + amount / 100`],
  ["a quotient that Postgres would round", sql`1.5 / 3`, "0.50", sql`30000000000000000.01 / 3`],
  ["a narrowing cast", sql`${bare}::numeric(19,2)`, "0.50", sql`${rate}::numeric(19,2)`],
  ["cast()", sql`cast(${bare} as decimal(19,2))`, "0.50", sql`cast(${rate} as numeric(19,2))`],
  [
    "a subquery that has a float or a quotient only in its conditions",
    sql`(select case when ${ratio} > 0 then bare end from entry where id / 2 = 0 order by ${ratio})`,
    "0.50",
    sql`(select sum(rate) filter (where ${ratio} > 0) from entry)`,
  ],
  ["a subquery", sql`(select max(bare) from entry)`, "0.50", sql`(select max(rate) from entry)`],
  ["JSON", sql`(data->>'n')::int`, "2.00", sql`(data->>'n')::numeric * 0.001`],
  ["text with a slash", sql`length('a/b' || $$/$$)`, "4.00", sql`length(e'\\'/') * 0.001`],
  [
    "an alias",
    sql`(select count(${rate})::int as money from entry)`,
    "1.00",
    sql`(select ${rate})`,
  ],
  ["a remainder", sql`${amount} % 3`, "1.10", sql`${rate} % 3`],
  ["a choice", sql`least(${bare}, ${rate})`, "0.50", sql`greatest(${bare}, ${rate})`],
  ["an integer division", sql`${quantity} / 3`, "1.00", sql`${quantity} / 2`],
  ["a mean", sql`(select avg(amount) from entry)`, "10.10", sql`(select avg(rate) from entry)`],
  [
    "a quotient in a subquery",
    sql`(select amount / 2 from entry)`,
    "5.05",
    sql`(select amount / 3 from entry)`,
  ],
  ["a float column", sql`${amount} * 2 * ${ratio}`, "5.05", sql`${amount} * ${ratio}`],
  ["an integer cast", sql`(${amount} * 10)::int`, "101.00", sql`${amount}::int`],
  ["a cast of a bare name", sql`(rate * 200)::int`, "201.00", sql`rate::int`],
  ["cast() to an integer", sql`cast(bare * 2 as integer)`, "1.00", sql`cast(${rate} as integer)`],
  [
    "a quotient after distinct on",
    sql`(select distinct on (id) amount / 2 from entry)`,
    "5.05",
    sql`(select distinct on (id) amount / 3 from entry)`,
  ],
  [
    "a quotient after a condition",
    sql`(select 1 where false union select amount / 2 from entry)`,
    "5.05",
    sql`(select 1 where false union select amount / 3 from entry)`,
  ],
  [
    "an ordered set",
    sql`(select mode() within group (order by amount / 2) from entry)`,
    "5.05",
    sql`(select mode() within group (order by amount / 3) from entry)`,
  ],
];

const ROUNDS_UNSEEN = [
  ["a root", sql`sqrt(${amount})`],
  ["a power", sql`${amount} ^ 2`],
  ["a float cast", sql`${amount}::float8`],
];

describe.each([
  ...drivers(server.url),
  { name: "a withFixed pool", connect: (config?) => drizzle({ client: pool, ...config }) },
])("on $name", ({ name, connect }) => {
  const { sent, logger } = statementLog();
  const db = withFixed(connect({ logger }));
  const set = (value, on = db) => on.update(entry).set({ amount: value }).where(eq(id, 1));
  beforeEach(() => void sent.splice(0));

  test.each(PROVED)("sends %s in one statement, with no check", async (_, value, result) => {
    await set(value);
    expect(await stored()).toBe(result);
    expect(sent.map(isServerChecked)).toEqual([false]);
  });

  test.each(CHECKED)("has the server check %s", async (_, fitting, result, unfit) => {
    await expectRefusal(() => set(unfit), "SCALE_EXCEEDED", "entry.amount");
    expect(await stored()).toBe("10.10");
    await set(fitting);
    expect(await stored()).toBe(result);
  });

  test.each(ROUNDS_UNSEEN)("refuses %s, which Postgres rounds first", async (_, value) => {
    await expectRefusal(() => set(value), "UNCHECKED_WRITE", "entry.amount");
    expect(sent).toEqual([]);
  });

  test.each([
    [sql`${amount} + ${fixed("1.005")}`, "SCALE_EXCEEDED"],
    [sql`${amount} - 1.005`, "SCALE_EXCEEDED"],
    [sql`${"1.005"}::numeric(19,2)`, "SCALE_EXCEEDED"],
    [sql`${fixed("1e17")}`, "PRECISION_EXCEEDED"],
    [sql`${amount} * ${0.5}`, "LOSSY_SOURCE"],
    [sql`${amount} / ${0.5}`, "LOSSY_SOURCE"],
    [sql`'NaN'`, "NOT_FINITE"],
  ])("refuses what is certain not to fit before sending it, %#", async (value, code) => {
    await expectRefusal(() => set(value), code, "entry.amount");
    expect(sent).toEqual([]);
  });

  test("proves a placeholder in a sum each time it is given", async () => {
    const add = set(sql`${amount} + ${sql.placeholder("delta")}`).prepare("add");
    await add.execute({ delta: fixed("0.9") });
    for (const [delta, code] of [
      [fixed("1.005"), "SCALE_EXCEEDED"],
      ["1.005", "SCALE_EXCEEDED"],
      [0.5, "LOSSY_SOURCE"],
    ]) {
      await expectRefusal(() => add.execute({ delta }), code, "entry.amount");
    }
    expect(await stored()).toBe("11.00");
    expect(sent.map(isServerChecked)).toEqual([false]);
  });

  test("has the server check any other placeholder", async () => {
    const scale = set(sql`${amount} * ${sql.placeholder("by")}`).prepare("scale");
    await expectRefusal(() => scale.execute({ by: fixed("1.05") }), "SCALE_EXCEEDED");
    await scale.execute({ by: fixed("1.5") });
    expect(await stored()).toBe("15.15");
  });

  test("checks a builder's subquery", async () => {
    const from = (value) => db.select({ value }).from(alias(entry, "entry"));
    await expectRefusal(() => set(from(total(rate))), "SCALE_EXCEEDED", "entry.amount");
    await set(sql`${from(avg(rate, cents))}`);
    expect(await stored()).toBe("1.00");
  });

  test("does not trust the type of a subquery's column", async () => {
    const source = db.select({ amount }).from(entry).where(eq(id, 0));
    const both = source.union(db.select({ amount: rate }).from(entry)).as("both");
    const update = () => db.update(entry).set({ amount: both.amount }).from(both);
    await expectRefusal(update, "SCALE_EXCEEDED", "entry.amount");
  });

  test("checks an array element by element", async () => {
    const append = (value) => db.update(entry).set({ list: sql`array_append(${list}, ${value})` });
    await expectRefusal(() => append(fixed("1.005")), "SCALE_EXCEEDED", "entry.list");
    await append(fixed("2.5"));
    expect(await stored("list")).toBe("{1.10,2.50}");
    await db.update(entry).set({ list: sql`${list} || ${fixed("3.5")}` });
    expect(await stored("list")).toBe("{1.10,2.50,3.50}");
  });

  test("checks an insert's and an upsert's templates", async () => {
    const upsert = (first, then) =>
      db
        .insert(entry)
        .values({ id: 1, amount: first, rate: fixed("0.0001") })
        .onConflictDoUpdate({ target: id, set: { amount: then } });
    const one = fixed("1.00");
    await expectRefusal(() => upsert(sql`1.01 * 1.5`, one), "SCALE_EXCEEDED", "entry.amount");
    await expectRefusal(() => upsert(one, sql`excluded.rate`), "SCALE_EXCEEDED", "entry.amount");
    await upsert(one, sql`${amount} + excluded.amount`);
    expect(await stored()).toBe("11.10");
    expect(isServerChecked(sent.at(-1))).toBe(false);
  });

  test("checks $defaultFn and $onUpdate", async () => {
    let next: unknown;
    const table = pgTable("entry", {
      id: integer(),
      amount: money()
        .$defaultFn(() => next)
        .$onUpdate(() => next),
    });
    for (next of [fixed("1.005"), sql`1.01 * 1.5`]) {
      await expectRefusal(() => db.insert(table).values({ id: 2 }), "SCALE_EXCEEDED");
      await expectRefusal(() => db.update(table).set({ id: 2 }), "SCALE_EXCEEDED");
    }
    next = sql`amount * 1.5`;
    await db.update(table).set({ id: 1 });
    expect(await stored()).toBe("15.15");
    next = fixed("2.5");
    await db.insert(table).values({ id: 2 });
    expect(await stored()).toBe("2.50");
  });

  test("checks each branch of an insert's select", async () => {
    const from = (n, balance) => db.select({ id: sql`${n}::int`.as("id"), balance }).from(entry);
    const insert = (select) => db.insert(account).select(select);
    const refused = [from(2, rate), from(2, amount).unionAll(from(3, rate))];
    for (const select of refused) {
      await expectRefusal(() => insert(select), "SCALE_EXCEEDED", "account.balance");
    }
    const doubled = sql`${rate} * 2`.as("doubled");
    await insert(from(2, doubled).orderBy(doubled).unionAll(from(3, bare)));
    await insert(from(4, total(amount).as("total")));
    expect(await server.query("select balance from account where id > 1 order by id")).toEqual(
      ["2.01", "0.50", "10.10"].map((balance) => ({ balance })),
    );
  });

  test("leaves the other columns of an insert's select alone", async () => {
    const fields = { ...getTableColumns(entry), id: sql`${2}`.as("id"), stock: rate };
    const insert = db.insert(entry).select(db.select(fields).from(entry));
    // A withFixed pool checks stock columns too.
    if (name.includes("pool")) return expectRefusal(() => insert, "SCALE_EXCEEDED", "entry.stock");
    await insert;
    expect([await stored("stock"), await stored("list")]).toEqual(["1.01", "{1.10}"]);
  });

  test("checks a hand-written select against the catalog", async () => {
    const insert = (source) => db.insert(account).select(sql`select 2, ${source} from entry`);
    await expectRefusal(() => insert(rate), "SCALE_EXCEEDED", "account.balance");
    await expectRefusal(() => insert(exact(rate, numeric(19, 2))), "SCALE_EXCEEDED");
    await insert(amount);
  });

  test.skipIf(name.includes("pool"))('computed: "allow" lifts that check alone', async () => {
    const lax = withFixed(connect(), { computed: "allow" });
    for (const value of [fixed("1.005"), sql`${fixed("1.005")}`]) {
      await expectRefusal(() => set(value, lax), "SCALE_EXCEEDED");
    }
    await expectRefusal(() => set(sql`${amount} * ${0.5}`, lax), "LOSSY_SOURCE");
    await set(sql`${amount} / 3`, lax);
    expect(await stored()).toBe("3.37");
    await lax.execute(sql`update entry set amount = amount * rate`);
    expect(await stored()).toBe("3.39");
    await expectRefusal(() => set(sql`${amount} / 7`), "SCALE_EXCEEDED");
  });
});

test("any arithmetic is stored as bigint arithmetic gives it, or is refused", async () => {
  const db = withFixed(drizzle({ client: pool }));
  const leaf = fc.oneof(
    fc.constantFrom([amount, fixed("10.10")], [rate, fixed("1.005")], [quantity, fixed(3)]),
    fc.tuple(fc.bigInt(-999n, 999n), fc.nat(3), fc.boolean()).map(([units, scale, bound]) => {
      const value = Fixed.fromUnits(units, scale);
      return [bound ? value : sql.raw(`${value}`), value];
    }),
  );
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof({ maxDepth: 2 }, leaf, tie("pair"), tie("pair")),
    pair: fc
      .tuple(tie("tree"), fc.constantFrom(["+", "add"], ["-", "sub"], ["*", "mul"]), tie("tree"))
      .map(([a, [sign, method], b]) => [
        sql`(${a[0]} ${sql.raw(sign)} ${b[0]})`,
        a[1][method](b[1]),
      ]),
  }));
  for (const [expression, value] of await fc.sample(tree, { numRuns: 150 })) {
    const wide = sql`${expression} + 0.0`;
    await server.query("update entry set amount = 10.10");
    const outcome = await (async () => db.update(entry).set({ amount: wide }))().then(
      () => stored(),
      (error) => error.code ?? error.cause.code,
    );
    const fitted = numeric(19, 2).safeFrom(value);
    // Postgres's own integer product may overflow, which it reports.
    if (outcome !== "22003") expect(outcome).toBe(`${fitted.value ?? fitted.error.code}`);
  }
});
