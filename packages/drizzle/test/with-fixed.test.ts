import { fixed } from "@pgfixed/core";
import { fixedColumn, sum, withFixed } from "@pgfixed/drizzle";
import { fromServerError } from "@pgfixed/sql";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { DrizzleQueryError, eq, sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import * as core from "drizzle-orm/pg-core";
import pg from "pg";
import { beforeEach, describe, expect, test } from "vitest";
import {
  account,
  drivers,
  entry,
  expectRefusal,
  isDrizzle1,
  money,
  RESET,
  statementLog,
} from "./ledger.ts";

const server = await testDatabase();
beforeEach(() => server.query(RESET));

const { id, amount, rate } = entry;
const stored = async () =>
  (await server.query("select amount from entry order by id desc"))[0].amount;
const rawSet = (db, text) => db.execute(sql`update ${entry} set amount = ${fixed(text)}`);
const multiply = (db) => db.update(entry).set({ amount: sql`${amount} * ${rate}` });
const expectUnfit = (work, column = "entry.amount") =>
  expectRefusal(work, "SCALE_EXCEEDED", column);

describe.each(drivers(server.url))("on $name", ({ connect }) => {
  test("hand-written SQL is checked against the catalog", async () => {
    const db = withFixed(connect());
    await expectUnfit(() => rawSet(db, "1.005"));
    await expectUnfit(() => db.execute("update entry set stock = 1.005"), "entry.stock");
    const product = () => db.execute(sql`update entry set amount = amount * rate`);
    await expectUnfit(product);
    await db.execute(sql`update entry set amount = amount + ${fixed("0.9")}`);
    expect(await stored()).toBe("11.00");
    await db.execute(sql`update entry set amount = amount * bare`);
    expect(await stored()).toBe("5.50");
  });

  test("a hand-written write in a builder's CTE is checked", async () => {
    const db = withFixed(connect());
    const through = (text) => {
      const write = sql`update entry set amount = ${fixed(text)} returning id`;
      const changed = db.$with("changed", { id }).as(write);
      return db.with(changed).select({ one: sql`1` }).from(changed);
    };
    await expectUnfit(() => through("1.005"));
    await through("1.5");
    expect(await stored()).toBe("1.50");
  });

  test("a builder inside hand-written SQL passes", async () => {
    const db = withFixed(connect());
    const update = db.update(entry).set({ amount: sql`${amount} * 1.5 / 3` });
    await db.execute(sql`with changed as ${update} select 1`);
    expect(await stored()).toBe("5.05");
  });

  test("a warm check costs no round trip, in a transaction or out of one", async () => {
    const { sent, logger } = statementLog();
    const db = withFixed(connect({ logger }), { maxAgeMillis: 60_000 });
    const both = async () => {
      await rawSet(db, "1");
      await db.transaction((tx) => rawSet(tx, "2"));
    };
    await both();
    sent.length = 0;
    await both();
    expect(sent.filter((text) => !/^(begin|commit)/.test(text))).toHaveLength(2);
  });

  test("savepoints are checked, and recover from a failed check in the server", async () => {
    await withFixed(connect()).transaction(async (tx) => {
      await expectUnfit(() => tx.transaction(multiply));
      await tx.transaction((inner) =>
        inner.transaction(async (innermost) => {
          await expectUnfit(() => rawSet(innermost, "1.005"));
          await rawSet(innermost, "1.5");
        }),
      );
      await expectUnfit(() => rawSet(tx, "2.005"));
    });
    expect(await stored()).toBe("1.50");
  });

  test("a transaction's own tables are seen, and forgotten when it ends", async () => {
    const db = withFixed(connect(), { maxAgeMillis: 60_000 });
    await db.transaction(async (tx) => {
      await tx.execute(sql`create temp table entry (amount numeric(9,3)) on commit drop`);
      await rawSet(tx, "1.005");
    });
    await expectUnfit(() => db.transaction((tx) => rawSet(tx, "1.005")));
  });

  test("a schema change that a transaction commits is seen at once", async () => {
    const db = withFixed(connect(), { maxAgeMillis: 60_000 });
    await db.transaction(async (tx) => {
      await rawSet(db, "1.25");
      await tx.execute(sql`alter table entry alter amount type numeric(19,1)`);
    });
    await expectUnfit(() => rawSet(db, "1.25"));
  });

  test("statements sent together keep their order while one is being checked", async () => {
    const [, [row]] = await withFixed(connect()).transaction((tx) =>
      Promise.all([rawSet(tx, "7"), tx.select({ amount }).from(entry)]),
    );
    expect(row.amount).toStrictEqual(fixed("7.00"));
  });

  test("a placeholder among an insert's values is checked each time", async () => {
    const values = { id: sql.placeholder("id"), amount: sql.placeholder("amount") };
    const insert = withFixed(connect()).insert(entry).values(values).prepare("insert");
    await expectUnfit(() => insert.execute({ id: 2, amount: fixed("1.005") }));
    await insert.execute({ id: 2, amount: null });
    await insert.execute({ id: 3, amount: fixed("1.5") });
    expect(await stored()).toBe("1.50");
  });

  test("any other error stays Drizzle's own", async () => {
    const duplicate = withFixed(connect()).insert(entry).values({ id: 1 });
    await expect(duplicate).rejects.toBeInstanceOf(DrizzleQueryError);
  });

  test.each([
    ["around", () => withFixed(core.withReplicas(connect(), [connect()]))],
    ["inside", () => core.withReplicas(withFixed(connect()), [withFixed(connect())])],
  ])("it works %s withReplicas", async (_, make) => {
    const db = make();
    await expectUnfit(() => rawSet(db, "1.005"));
    await expectUnfit(() => db.transaction(multiply));
    await expectUnfit(() => rawSet(db.$replicas[0], "1.005"));
    expect(await db.select({ sum: sum(amount) }).from(entry)).toStrictEqual([
      { sum: fixed("10.10") },
    ]);
  });

  test("casing gives the column's name in SQL and in errors", async () => {
    await server.query("alter table account rename balance to open_balance");
    const table = isDrizzle1 ? core.snakeCase.table : core.pgTable;
    const cased = table("account", { openBalance: money() });
    const db = withFixed(connect({ casing: "snake_case" }));
    const set = (openBalance) => db.update(cased).set({ openBalance }).returning();
    await expectUnfit(() => set(fixed("1.005")), "account.open_balance");
    await expectUnfit(() => set(sql`open_balance + 1.005`), "account.open_balance");
    expect(await set(sql`${cased.openBalance} * 0`)).toStrictEqual([
      { openBalance: fixed("0.00") },
    ]);
  });

  test.each([`it's "odd"`, "a.b c", "__proto__", "$1 -- {,}"])(
    "a table and a column named %s stay names",
    async (name) => {
      const quoted = `"${name.replaceAll('"', '""')}"`;
      await server.query(
        `drop table if exists ${quoted}; create table ${quoted} (${quoted} numeric(19,2))`,
      );
      const table = core.pgTable(name, { value: money(name) });
      const db = withFixed(connect());
      const set = (value) => db.update(table).set({ value });
      await db.insert(table).values({ value: fixed("1.10") });
      for (const value of [fixed("1.005"), sql`${table.value} * 1.05`, sql`${table.value} / 3`]) {
        await expectUnfit(() => set(value), `${name}.${name}`);
      }
      await set(sql`${table.value} * 1.5`);
      const [row] = await db.select({ sum: sum(table.value) }).from(table);
      expect(row.sum).toStrictEqual(fixed("1.65"));
    },
  );

  test("an aliased table with a schema is named by its own name", async () => {
    const table = new core.PgSchema(server.schema).table("entry", { amount: money() });
    const other = core.alias(table, "e");
    const set = (amount) => withFixed(connect()).update(other).set({ amount });
    await expectUnfit(() => set(sql`${other.amount} + 1.005`).toSQL());
    await set(sql`${other.amount} + 1`);
    expect(await stored()).toBe("11.10");
  });

  test("without withFixed, a builder's write is still exact or refused", async () => {
    const db = connect();
    await expectUnfit(() => db.update(entry).set({ amount: sql`${amount} + 1.005` }));
    expect(await multiply(db).catch(fromServerError)).toMatchObject({ code: "SCALE_EXCEEDED" });
    await db
      .update(entry)
      .set({ amount: sql`${amount} + ${fixed("1")}` })
      .where(eq(id, 1));
    expect(await stored()).toBe("11.10");
  });

  test("without withFixed, a hand-written write that names anything Fixed is refused", async () => {
    const db = connect();
    for (const work of [
      async () => db.insert(account).select(sql`select 2, rate from entry`),
      async () => db.execute(sql`update entry set amount = ${fixed("1.005")}`),
      async () => db.execute(sql`update ${entry} set amount = 1.005`),
      async () => db.execute(sql`update entry set amount = ${rate}`),
    ]) {
      await expect(work()).rejects.toThrow("withFixed(drizzle(…))");
    }
    await db.execute(sql`select ${amount} from ${entry} for update`);
    await db.execute(sql`update entry set memo = ${"x"}`);
  });
});

test("it works on a single client of pg", async () => {
  const client = new pg.Client(server.url);
  await client.connect();
  try {
    await withFixed(drizzle({ client })).transaction(async (tx) => {
      await expectUnfit(() => tx.transaction((inner) => rawSet(inner, "1.005")));
      await rawSet(tx, "1.5");
    });
    expect(await stored()).toBe("1.50");
  } finally {
    await client.end();
  }
});

test("bad arguments are refused", async () => {
  for (const work of [
    () => withFixed(new pg.Pool()),
    () => withFixed(undefined),
    () => withFixed(drizzle.mock(), { computed: "yes" }),
    () => withFixed(withFixed(drizzle.mock()), { computed: "allow" }),
    () => fixedColumn({ scale: 2 }),
    () => fixedColumn({ precision: 1001 }),
  ]) {
    await expectRefusal(work, "INVALID_ARGUMENT");
  }
});
