// A bundler or a package manager may put two copies of a package in one process. Here the database
// comes from one copy, and the tables, helpers and values from the other.
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { eq, gt, sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { integer, pgTable } from "drizzle-orm/pg-core";
import { Kysely, PostgresDialect } from "kysely";
import pg from "pg";
import { afterAll, beforeEach, describe, expect, test, vi } from "vitest";

async function copy() {
  vi.resetModules();
  return {
    core: await import("@pgfixed/core"),
    money: await import("@pgfixed/money"),
    binary: await import("@pgfixed/binary"),
    array: await import("@pgfixed/array"),
    pg: await import("@pgfixed/pg"),
    kysely: await import("@pgfixed/kysely"),
    drizzle: await import("@pgfixed/drizzle"),
  };
}

const [first, second] = [await copy(), await copy()];
const witness = await testDatabase();
const pools = [];
afterAll(() => Promise.all(pools.map((pool) => pool.end())));

function connect() {
  pools.push(new pg.Pool({ connectionString: witness.url, max: 1 }));
  return pools.at(-1);
}

beforeEach(() =>
  witness.query(`drop table if exists entry;
    create table entry (id integer primary key, amount numeric(19,2) not null);
    insert into entry values (1, 10.01)`),
);

const stored = async () =>
  (await witness.query("select amount from entry order by id")).map((row) => row.amount);
const refused = (work) => expect(work).rejects.toMatchObject({ code: "SCALE_EXCEEDED" });
const HALF_EVEN = { scale: 2, rounding: "halfEven" };

test("the copies are two", () => {
  expect(first.core.Fixed).not.toBe(second.core.Fixed);
  expect(first.drizzle.fixedColumn).not.toBe(second.drizzle.fixedColumn);
});

test("each copy knows the other's values and errors", () => {
  const amount = second.core.fixed("1.10");
  expect(amount instanceof first.core.Fixed).toBe(true);
  expect({ ...amount } instanceof first.core.Fixed).toBe(false);
  expect(`${first.core.fixed("2.2").add(amount)}`).toBe("3.30");
  expect(second.core.numeric(1).safeFrom(amount).error).toBeInstanceOf(first.core.FixedError);
});

test.each([
  ["money", "Money", ({ money }) => money.money("1.25", "USD"), "2.50 USD"],
  ["binary", "QValue", ({ binary }) => binary.qFormat("4.2").from("1.25"), "2.50"],
  ["array", "FixedArray", ({ array }) => array.FixedArray.from(["1.25"], 2), "2.50"],
])("the values of two copies of %s add up", (name, type, make, sum) => {
  expect(make(second)).toBeInstanceOf(first[name][type]);
  expect(`${make(first).add(make(second))}`).toContain(sum);
});

describe.each([
  ["first", first, second],
  ["second", second, first],
])("a database of the %s copy", (_, own, other) => {
  const { fixed, numeric } = other.core;

  test("takes the other's Drizzle tables and helpers", async () => {
    const { fixedColumn, round, sum } = other.drizzle;
    const db = own.drizzle.withFixed(drizzle({ client: connect() }));
    const entry = pgTable("entry", {
      id: integer().primaryKey(),
      amount: fixedColumn({ precision: 19, scale: 2 }).notNull(),
    });
    const half = sql`${entry.amount} * 0.5`;
    await refused(db.insert(entry).values({ id: 2, amount: fixed("1.005") }));
    await refused(db.update(entry).set({ amount: half }));
    await refused(db.execute(sql`update entry set amount = ${fixed("1.005")}`));
    expect(await stored()).toEqual(["10.01"]);

    await db.transaction(async (tx) => {
      await tx.insert(entry).values({ id: 2, amount: fixed("1.01") });
      await tx
        .update(entry)
        .set({ amount: round(half, HALF_EVEN) })
        .where(eq(entry.id, 1));
    });
    expect(await stored()).toEqual(["5.00", "1.01"]);
    const [{ total }] = await db
      .select({ total: sum(entry.amount) })
      .from(entry)
      .where(gt(entry.amount, fixed("1.005")));
    expect(`${total}`).toBe("6.01");
  });

  test("keeps its Drizzle options when the other's withFixed is called on it", async () => {
    const db = own.drizzle.withFixed(drizzle({ client: connect() }), { computed: "allow" });
    await other.drizzle.withFixed(db).execute(sql`update entry set amount = amount * 0.5`);
    expect(await stored()).toEqual(["5.01"]);
  });

  test("takes the other's column types and helpers in Kysely", async () => {
    const { round, sum } = other.kysely;
    const db = new Kysely({
      dialect: own.kysely.fixedDialect(
        new PostgresDialect({ pool: other.pg.withFixed(connect()) }),
      ),
      plugins: [new own.kysely.FixedPlugin({ entry: { amount: numeric(19, 2) } })],
    });
    const half = (eb) => eb("amount", "*", fixed("0.5"));
    const set = (amount) => db.updateTable("entry").set({ amount }).execute();
    await refused(set(fixed("1.005")));
    await refused(set((eb) => other.kysely.exact(half(eb), numeric(19, 2))));
    expect(await stored()).toEqual(["10.01"]);
    await set((eb) => round(half(eb), HALF_EVEN));
    const { total } = await db
      .selectFrom("entry")
      .select((eb) => sum(eb.ref("amount")).as("total"))
      .executeTakeFirst();
    expect(`${total}`).toBe("5.00");
  });

  test("takes the other's values and helpers in pg", async () => {
    const pool = other.pg.withFixed(own.pg.withFixed(connect()));
    await refused(pool.query("update entry set amount = $1", [fixed("1.005")]));
    const half = own.pg.round(other.pg.sql`amount * 0.5`, HALF_EVEN);
    await pool.query(`update entry set amount = ${half}`);
    expect(await stored()).toEqual(["5.00"]);
  });
});
