import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { inspect } from "node:util";
import { fixed, numeric } from "@pgfixed/core";
import { exact, withFixed } from "@pgfixed/drizzle";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { gt, sql } from "drizzle-orm";
import { pgTable } from "drizzle-orm/pg-core";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { drivers, entry, expectRefusal, money, RESET } from "./ledger.ts";

const server = await testDatabase();
beforeEach(() => server.query(RESET));

const stored = async () => (await server.query("select amount from entry"))[0].amount;
const set = (db, amount) => db.update(entry).set({ amount });
const UNFIT = fixed("7654.325");
let names = 0;
const prepared = (db, amount) =>
  set(db, amount).prepare(`set_${++names}`).execute({ value: UNFIT });

// Each write, and what stock Postgres stores for it.
const REFUSED = [
  ["a builder's value", (db) => set(db, UNFIT), "7654.33"],
  ["a float", (db) => set(db, 7654.325), "7654.33"],
  ["a placeholder", (db) => prepared(db, sql.placeholder("value")), "7654.33"],
  ["a computed value", (db) => set(db, sql`amount + ${UNFIT}`), "7664.43"],
  [
    "a computed placeholder",
    (db) => prepared(db, sql`amount + ${sql.placeholder("value")}`),
    "7664.43",
  ],
  ["hand-written SQL", (db) => db.execute(sql`update entry set amount = ${UNFIT}`), "7654.33"],
  ["a write in a transaction", (db) => db.transaction(async (tx) => set(tx, UNFIT)), "7654.33"],
];

describe.each(drivers(server.url))("on $name", ({ connect }) => {
  function listening(options) {
    const heard = [];
    const db = withFixed(connect(), { ...options, onRefusal: (refusal) => heard.push(refusal) });
    return { db, heard };
  }
  const report = (outcome) =>
    expect.objectContaining({
      outcome,
      column: "entry.amount",
      statement: expect.stringMatching(/^update "?entry"? set/),
    });

  test.each(REFUSED)("a trial lets %s through, and reports it", async (_, write, rounded) => {
    const { db, heard } = listening({ enforce: false });
    await write(db);
    expect(await stored()).toBe(rounded);
    expect(heard).toEqual([report("wouldRefuse")]);
  });

  test.each([
    ["a builder", (db) => set(db, sql`amount * rate`)],
    ["hand-written SQL", (db) => db.execute(sql`update entry set amount = amount * rate`)],
  ])("a trial lets Postgres round what %s computes, and reports it", async (_, write) => {
    const { db, heard } = listening({ enforce: false });
    await write(db);
    expect(await stored()).toBe("10.15");
    expect(heard).toEqual([report("unproved")]);
  });

  test.each([
    ["a builder", (db) => set(db, sql`bare * 1`)],
    ["a helper in a builder", (db) => set(db, exact(sql`bare * 1`, numeric(19, 2)))],
    ["hand-written SQL", (db) => db.execute(sql`update entry set amount = bare * 1`)],
    [
      "a helper in a select",
      (db) => db.select({ v: exact(entry.bare, numeric(19, 2)) }).from(entry),
    ],
  ])("under redact, the server's own error for %s quotes no amount", async (_, write) => {
    await server.query("update entry set bare = 7654.325");
    const sent = [];
    const logger = { logQuery: (text) => sent.push(text) };
    const db = withFixed(connect({ logger }), { redact: true });
    await expectRefusal(() => write(db), "SCALE_EXCEEDED");
    const raised = await server.query(sent.at(-1)).catch((error) => error);
    expect(raised.code).toBe("22P02");
    expect(inspect(raised)).not.toContain("7654");
  });

  test("a trial reports nothing of what fits, and lets an array and a filter through", async () => {
    const { db, heard } = listening({ enforce: false });
    await set(db, sql`${entry.amount} + ${fixed("1.5")}`);
    expect(heard).toEqual([]);
    await db
      .update(entry)
      .set({ list: [UNFIT, null] })
      .where(gt(entry.amount, 0.5));
    expect(await server.query("select list::text from entry")).toEqual([
      { list: "{7654.33,NULL}" },
    ]);
    expect(heard.map(({ code }) => code)).toEqual(["SCALE_EXCEEDED", "LOSSY_SOURCE"]);
  });

  test.each(REFUSED)("the refusal of %s is reported once, and published", async (_, write) => {
    const { db, heard } = listening();
    const published = [];
    const listener = (refusal) => published.push(refusal);
    subscribe("pgfixed:refusal", listener);
    onTestFinished(() => void unsubscribe("pgfixed:refusal", listener));
    await expect(write(db)).rejects.toThrow("7654.325");
    expect(heard).toEqual([report("refused")]);
    expect(published).toEqual(heard);
  });

  test.each(REFUSED)("redact keeps the amount out of the refusal of %s", async (_, write) => {
    const { db, heard } = listening({ redact: true });
    const error = await write(db).catch((thrown) => thrown);
    expect(error).toMatchObject({ name: "FixedError", column: "entry.amount" });
    expect(inspect([error, heard], { depth: 9 })).not.toContain("7654");
  });

  test("redact keeps the amount out of a failed read, of toSQL and of Drizzle's error", async () => {
    await server.query("update entry set bare = 7654.325");
    const { db } = listening({ redact: true });
    for (const work of [
      async () => db.select().from(pgTable("entry", { bare: money() })),
      async () => set(db, UNFIT).toSQL().sql,
      async () => db.insert(entry).values({ id: 1, amount: fixed("7654.32") }),
    ]) {
      const error = await work().catch((thrown) => thrown);
      expect(error).toBeInstanceOf(Error);
      expect(inspect(error, { depth: 9 })).not.toContain("7654");
    }
  });
});
