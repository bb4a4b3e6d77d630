// A database with withFixed keeps the order and the transactions of a stock one.
import { fixed } from "@pgfixed/core";
import { withFixed } from "@pgfixed/drizzle";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import pg from "pg";
import { afterAll, beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { account, BIG, drivers, entry, expectRefusal, RESET } from "./ledger.ts";

const server = await testDatabase();
const tenant = `${server.schema}_tenant`;
await server.query(`create schema ${tenant}; create table ${tenant}.entry (amount numeric(9,1));
  insert into ${tenant}.entry values (0)`);
afterAll(() => server.query(`drop schema ${tenant} cascade`));
beforeEach(() => server.query(RESET));

const stored = async () =>
  (await server.query("select balance, amount from account, entry")).flatMap(Object.values);
const rawSet = (db, text) => db.execute(sql`update entry set amount = ${fixed(text)}`);
const debit = (db) => db.update(account).set({ balance: sql`${account.balance} - 5` });
/** Starts a query, and gives its error's code later. */
const start = (query) =>
  (async () => query.execute())().then(
    () => "done",
    (error) => error.code ?? error.cause?.code,
  );

const CREDITS = [
  ["hand-written SQL", (db) => rawSet(db, "5.005")],
  ["a builder's value", (db) => db.update(entry).set({ amount: fixed("5.005") })],
  ["a builder's sum", (db) => db.update(entry).set({ amount: sql`amount + ${fixed("5.005")}` })],
  [
    "a placeholder",
    (db) => {
      const set = db.update(entry).set({ amount: sql.placeholder("amount") });
      return { execute: () => set.prepare("credit").execute({ amount: fixed("5.005") }) };
    },
  ],
];

describe.each(drivers(server.url))("on $name", ({ connect }) => {
  test.each(CREDITS)("a refusal of %s that nobody awaits commits nothing", async (_, credit) => {
    let legs = [];
    await withFixed(connect())
      .transaction(async (tx) => {
        legs = [start(debit(tx)), start(credit(tx))];
      })
      .catch(() => {});
    expect(await Promise.all(legs)).toEqual(["done", "SCALE_EXCEEDED"]);
    expect(await stored()).toEqual([BIG, "10.10"]);
  });

  test.each(CREDITS)("a refusal of %s that is awaited leaves the rest", async (_, credit) => {
    await withFixed(connect()).transaction(async (tx) => {
      await debit(tx);
      expect(await start(credit(tx))).toBe("SCALE_EXCEEDED");
    });
    expect(await stored()).toEqual(["12345678901234562.89", "10.10"]);
  });

  test("a write that waits for the catalog is still in its transaction", async () => {
    let leg: unknown;
    const undone = withFixed(connect()).transaction(async (tx) => {
      leg = start(rawSet(tx, "7"));
      tx.rollback();
    });
    await expect(undone).rejects.toThrow("Rollback");
    expect(await leg).toBe("done");
    expect(await stored()).toEqual([BIG, "10.10"]);
  });

  test("a set_config that a builder sends changes the table that is checked", async () => {
    const db = withFixed(connect(), { maxAgeMillis: 60_000 });
    await db.transaction(async (tx) => {
      await rawSet(tx, "1.25");
      await tx.select({ path: sql`set_config('search_path', ${tenant}, true)` }).from(account);
      await expectRefusal(() => rawSet(tx, "1.25"), "SCALE_EXCEEDED");
    });
    await rawSet(db, "1.25");
  });

  test("a parameter is read when the statement is given, not after the look-up", async () => {
    await server.query("alter table entry add bytes bytea");
    const bytes = Buffer.from("old");
    const write = sql`update entry set amount = 1, bytes = ${bytes}`;
    const sent = withFixed(connect()).execute(write).execute();
    bytes.write("new");
    await sent;
    expect(await server.query("select encode(bytes, 'escape') from entry")).toEqual([
      { encode: "old" },
    ]);
  });

  test("a look-up that waits for a lock holds up no other query", async () => {
    await server.query("create view entries as select * from entry");
    const db = withFixed(connect());
    const locker = new pg.Client(server.url);
    await locker.connect();
    onTestFinished(() => locker.end());
    await locker.query("begin; lock entry");
    const waiting = start(db.execute(sql`update entries set amount = ${fixed("1.5")}`));
    const isWaiting = "select from pg_locks where relation = 'entry'::regclass and not granted";
    await expect.poll(() => server.query(isWaiting), { timeout: 30_000 }).toHaveLength(1);
    expect(await db.select({ id: account.id }).from(account)).toEqual([{ id: 1 }]);
    await locker.query("commit");
    expect(await waiting).toBe("done");
  });

  test("without withFixed, a with query may lock its rows", async () => {
    const db = connect();
    const locked = sql`with one as (select 1) select ${entry.amount} from ${entry} for update`;
    await db.execute(locked);
    const ids = db.$with("ids", { id: entry.id }).as(sql`select id from ${entry}`);
    const rows = await db.with(ids).select({ amount: entry.amount }).from(entry).for("update");
    expect(rows).toStrictEqual([{ amount: fixed("10.10") }]);
  });
});

describe.each(drivers(server.url, { max: 1 }))("on a pool of one of $name", ({ connect }) => {
  test.each([
    ["outside", (db, statement) => db.execute(statement)],
    ["inside", (db, statement) => db.transaction((tx) => tx.execute(statement))],
  ])("a SET %s a transaction holds for what follows", async (_, send) => {
    const db = withFixed(connect(), { maxAgeMillis: 60_000 });
    const writes = [() => rawSet(db, "1.25"), () => db.transaction((tx) => rawSet(tx, "1.25"))];
    for (const write of writes) await write();
    await send(db, `set search_path = ${tenant}`);
    onTestFinished(() => db.execute("reset search_path").execute());
    for (const write of writes) await expectRefusal(write, "SCALE_EXCEEDED");
  });

  test("statements keep their order while one waits for the catalog", async () => {
    const db = withFixed(connect());
    const [, rows] = await Promise.all([rawSet(db, "7"), db.select().from(entry)]);
    expect(rows[0].amount).toStrictEqual(fixed("7.00"));
  });

  test.each(CREDITS)("a queued commit keeps nothing after a refusal of %s", async (_, credit) => {
    const db = withFixed(connect());
    const queue = [db.execute("begin"), debit(db), credit(db), db.execute("commit")];
    expect((await Promise.all(queue.map(start)))[2]).toBe("SCALE_EXCEEDED");
    expect(await stored()).toEqual([BIG, "10.10"]);
  });
});

test("a pool of one that replaces its connection is checked by the new one's path", async () => {
  const pool = new pg.Pool({ connectionString: server.url, max: 1 });
  onTestFinished(() => pool.end());
  const db = withFixed(drizzle({ client: pool }), { maxAgeMillis: 60_000 });
  await server.query("alter table entry alter amount type numeric(9,0)");
  await db.execute(`set search_path = ${tenant}`);
  await rawSet(db, "1.5");
  (await pool.connect()).release(true);
  await expectRefusal(() => rawSet(db, "1.5"), "SCALE_EXCEEDED");
});

test.each(CREDITS)("on a client, a queued commit keeps nothing after %s", async (_, credit) => {
  const client = new pg.Client(server.url);
  await client.connect();
  onTestFinished(() => client.end());
  const db = withFixed(drizzle({ client }));
  await Promise.all([db.execute("begin"), debit(db), credit(db), db.execute("commit")].map(start));
  expect(await stored()).toEqual([BIG, "10.10"]);
});
