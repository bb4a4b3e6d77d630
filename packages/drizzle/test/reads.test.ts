import { fixed } from "@pgfixed/core";
import { operand, round, total, withFixed } from "@pgfixed/drizzle";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import * as orm from "drizzle-orm";
import { arrayContains, between, eq, gt, inArray, lt, sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { alias, pgView } from "drizzle-orm/pg-core";
import pg from "pg";
import { beforeEach, describe, expect, test } from "vitest";
import { account, all, BIG, drivers, entry, expectRefusal, isDrizzle1, RESET } from "./ledger.ts";

const server = await testDatabase();
beforeEach(() =>
  server.query(`${RESET};
    insert into entry (id, account_id, amount, list) values
      (2, 1, ${BIG}, '{${BIG},NULL}'), (3, 1, 9.00, '{}')`),
);

const { id, amount } = entry;

/** `extras` as this version of Drizzle takes them. */
function extras(makers) {
  if (isDrizzle1) return makers;
  return (table) =>
    Object.fromEntries(Object.entries(makers).map(([key, make]) => [key, make(table).as(key)]));
}

const modes = drivers(server.url).flatMap(({ name, connect }) => [
  { name: `${name} with withFixed`, db: withFixed(connect()) },
  { name: `${name} without withFixed`, db: connect() },
]);

describe.each(modes)("on $name", ({ db }) => {
  const ids = async (filter) =>
    (await db.select({ id }).from(entry).where(filter).orderBy(id)).map((row) => row.id);

  test("a relation gives what a direct read gives, in numeric order", async () => {
    const direct = await db.select().from(entry).orderBy(amount);
    const columns = { amount: true, list: true, bare: true, data: true };
    const { entries } = await db.query.account.findFirst({
      with: { entries: { columns, orderBy: (e) => [e.amount], limit: 3, with: { account: true } } },
    });
    expect(entries.map((e) => e.amount)).toStrictEqual(all("9.00", "10.10", BIG));
    expect(entries.map((e) => e.list)).toStrictEqual([[], all("1.10"), [fixed(BIG), null]]);
    expect(direct).toMatchObject(entries.map(({ account: _, ...row }) => row));
    expect(entries[0].account).toStrictEqual({ id: 1, balance: fixed(BIG) });
  });

  test("extras are exact at the top and in a relation", async () => {
    const computed = extras({
      tenths: (e) => round(e.amount, { scale: 1, rounding: "floor" }),
      mapped: (e) => sql`${e.amount} + 1`.mapWith(amount),
      copy: (e) => sql`${e.list}`.mapWith(entry.list),
      plain: (e) => sql`${e.amount} * 2`,
      sum: () => sql`(select sum(amount) from ${entry})`,
      large: (e) => sql`${e.amount} > 10`,
      next: (e) => sql`${e.id} + 1`,
    });
    const second = isDrizzle1 ? { id: 2 } : (e) => eq(e.id, 2);
    const query = { columns: { id: true }, where: second, extras: computed };
    const expected = {
      id: 2,
      tenths: fixed("12345678901234567.8"),
      mapped: fixed("12345678901234568.89"),
      copy: [fixed(BIG), null],
      plain: "24691357802469135.78",
      sum: "12345678901234586.99",
      large: true,
      next: 3,
    };
    expect(await db.query.entry.findFirst(query)).toStrictEqual(expected);
    const { entries } = await db.query.account.findFirst({ with: { entries: query } });
    expect(entries).toStrictEqual([expected]);
  });

  test("aliases, subqueries, CTEs and unions keep Fixed", async () => {
    const other = alias(entry, "other");
    const sums = db.select({ total: total(other.amount).as("total") }).from(other);
    const cte = db.$with("sums").as(sums);
    const sum = [{ total: fixed("12345678901234586.99") }];
    expect(await db.select().from(sums.as("sums"))).toStrictEqual(sum);
    expect(await db.with(cte).select().from(cte)).toStrictEqual(sum);
    const balances = db.select({ amount: account.balance }).from(account);
    const both = db.select({ amount }).from(entry).where(eq(id, 2)).union(balances);
    expect(await both).toStrictEqual([{ amount: fixed(BIG) }]);
  });

  test("a view's column is Fixed", async () => {
    await server.query("create view balances as select * from account");
    const view = pgView("balances").as((qb) => qb.select().from(account));
    expect(await db.select().from(view)).toStrictEqual([{ id: 1, balance: fixed(BIG) }]);
  });

  test("a stock numeric column beside a Fixed one behaves as before", async () => {
    const [row] = await db.update(entry).set({ stock: "1.005" }).where(eq(id, 1)).returning();
    expect([row.stock, row.amount]).toStrictEqual(["1.01", fixed("10.10")]);
  });

  test("a json column still holds a Fixed as its text", async () => {
    for (const data of [all("1.10"), { price: fixed("1.10") }]) {
      const [row] = await db.update(entry).set({ data }).where(eq(id, 1)).returning();
      expect(row.data).toEqual(JSON.parse(JSON.stringify(data)));
    }
  });

  test("every kind of filter takes any scale", async () => {
    expect(await ids(gt(amount, fixed("10.095")))).toEqual([1, 2]);
    expect(await ids(lt(amount, fixed("1e30")))).toEqual([1, 2, 3]);
    expect(await ids(eq(amount, operand("10.104")))).toEqual([]);
    expect(await ids(between(amount, fixed("8.999"), fixed("9.001")))).toEqual([3]);
    expect(await ids(inArray(amount, all("9.001", "10.100")))).toEqual([1]);
    expect(await ids(arrayContains(entry.list, all("1.100")))).toEqual([1]);
    expect(await ids(sql`${amount} = any(${sql.param(all("9", "9.001"))})`)).toEqual([3]);
    expect(await ids(sql`${amount} < ${fixed("9.001")}`)).toEqual([3]);
    await expectRefusal(() => ids(gt(amount, 0.1)), "LOSSY_SOURCE", "entry.amount");
  });

  test("a write's filter takes any scale, and its value does not", async () => {
    const update = (value) =>
      db
        .update(entry)
        .set({ amount: value })
        .where(lt(amount, fixed("9.001")));
    await expectRefusal(() => update(fixed("9.001")), "SCALE_EXCEEDED", "entry.amount");
    expect(await update(fixed("8.7")).returning({ amount })).toStrictEqual([
      { amount: fixed("8.70") },
    ]);
  });

  test("Drizzle's sum and max are exact, and its avg is refused", async () => {
    const [row] = await db.select({ sum: orm.sum(amount), max: orm.max(amount) }).from(entry);
    expect(row).toStrictEqual({ sum: "12345678901234586.99", max: fixed(BIG) });
    for (const mean of [orm.avg(amount), { nested: orm.avgDistinct(amount).as("mean") }]) {
      await expectRefusal(() => db.select({ mean }).from(entry), "LOSSY_SOURCE", "entry.amount");
    }
    const stock = await db.select({ mean: orm.avg(entry.stock) }).from(entry);
    expect(stock).toEqual([{ mean: "2.3000000000000000" }]);
  });

  test("a column that has more decimals than is declared is refused", async () => {
    await server.query(
      "alter table entry alter amount type numeric; update entry set amount = 0.125",
    );
    await expectRefusal(() => db.select({ amount }).from(entry), "SCALE_EXCEEDED", "entry.amount");
  });
});

describe.each(drivers(server.url))("with withFixed on $name", ({ connect }) => {
  test("a placeholder in a filter takes any scale", async () => {
    const db = withFixed(connect());
    const below = db
      .select({ id })
      .from(entry)
      .where(lt(amount, sql.placeholder("limit")))
      .prepare("below");
    expect(await below.execute({ limit: fixed("9.001") })).toEqual([{ id: 3 }]);
    expect(await below.execute({ limit: fixed("9") })).toEqual([]);
  });
});

test("a driver that gives floats is refused", async () => {
  const parser = pg.types.getTypeParser(1700);
  const client = new pg.Client(server.url);
  await client.connect();
  pg.types.setTypeParser(1700, Number);
  try {
    const read = () => drizzle({ client }).select({ amount }).from(entry);
    await expectRefusal(read, "LOSSY_SOURCE", "entry.amount");
  } finally {
    pg.types.setTypeParser(1700, parser);
    await client.end();
  }
});
