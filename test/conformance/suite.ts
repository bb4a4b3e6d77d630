import { fixed } from "@pgfixed/core";
import type { TestDatabase } from "@pgfixed/test-postgres/vitest";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { CASES } from "./cases.ts";
import type { Driver } from "./driver.ts";
import { drivers as allDrivers } from "./drivers.ts";
import { type Opened, open, reset } from "./fixture.ts";
import { helperAnswers, insertLedger, LEDGER_ANSWERS } from "./ledger.ts";

interface Deployment {
  /** Where the drivers connect. */
  readonly url?: string;
  /** The paths that fail there with the stock libraries too. */
  readonly lacks?: readonly string[];
  readonly drivers?: readonly Driver[];
}

/** Every case through every driver. `db` is the witness of what is stored. */
export function conformance(
  db: TestDatabase,
  { url = db.url, lacks = [], drivers = allDrivers }: Deployment = {},
): void {
  describe.each(drivers)("$name", (driver) => {
    let opened: Opened;
    beforeAll(async () => {
      opened = await open(driver, { url, schema: db.schema });
    });
    afterAll(() => opened.close());

    const applicable = CASES.filter(
      ({ since, path, kind }) =>
        since <= db.version && !lacks.includes(path) && !driver.lacks?.includes(kind.column),
    );
    for (const [title, cases] of Map.groupBy(applicable, (c) => `${c.group}: ${c.path}`)) {
      test(title, async ({ skip }) => {
        for (const { kind, required, run } of cases) {
          const outcome = await run({ db, session: opened.session, stock: false });
          if (!outcome) return skip("the library has no such path");
          expect.soft(required, `${kind.title}: ${outcome.detail}`).toContain(outcome.word);
        }
      });
    }

    test("a float is refused on every write path", async () => {
      await reset(db);
      for (const [path, write] of Object.entries(opened.session.writes)) {
        if (path === "merge" && db.version < 15) continue;
        const sent = (async () => write("amount", 0.1))();
        await expect.soft(sent, path).rejects.toMatchObject({ code: "LOSSY_SOURCE" });
      }
    });

    test("NaN is never written", async () => {
      await reset(db);
      for (const value of [Number.NaN, "NaN", Number.POSITIVE_INFINITY]) {
        const sent = (async () => opened.session.writes.update("bare", value))();
        await expect.soft(sent).rejects.toMatchObject({ code: "NOT_FINITE" });
      }
    });

    test("a stored NaN is NOT_FINITE", async () => {
      await reset(db);
      await db.query("update entry set amount = 'NaN'");
      const { select, toMany, returning } = opened.session.reads;
      for (const read of [select, toMany, returning]) {
        await expect.soft(read("amount")).rejects.toMatchObject({ code: "NOT_FINITE" });
      }
    });

    test("NULL goes in and comes out", async () => {
      await reset(db);
      await db.query("update entry set amount = 1");
      await opened.session.writes.update("amount", null);
      expect(await db.query("select amount from entry")).toEqual([{ amount: null }]);
      for (const read of Object.values(opened.session.reads)) {
        expect(await read("amount")).toBeNull();
      }
    });

    test("a refusal leaves the transaction usable", async () => {
      await reset(db);
      await opened.session.recover(fixed("1.005"), fixed("1.01"));
      expect(await db.query("select amount from entry")).toEqual([{ amount: "1.01" }]);
    });

    test("a filter takes any scale and compares exactly", async () => {
      await reset(db);
      await db.query(`insert into entry (id, account_id, amount) values
        (2, 1, 1.00), (3, 1, 1.01), (4, 1, 12345678901234567.89)`);
      const { idsAbove } = opened.session;
      expect(await idsAbove(fixed("1.005"))).toEqual([3, 4]);
      expect(await idsAbove(fixed("0.9999999999999999999999999999999999"))).toEqual([2, 3, 4]);
      expect(await idsAbove(fixed("12345678901234567.889"))).toEqual([4]);
      expect(await idsAbove(fixed("1e30"))).toEqual([]);
    });

    test("the helpers give exact answers at the stated scale", async () => {
      await insertLedger(db);
      expect(await helperAnswers(opened.session)).toStrictEqual(LEDGER_ANSWERS);
    });

    test("over no rows, total is zero at the column's scale and the others are null", async () => {
      await db.query("delete from note; delete from entry");
      const { sum, total, avg } = opened.session.helpers;
      expect(await total()).toStrictEqual(fixed("0.00"));
      expect(await sum()).toBeNull();
      expect(await avg({ scale: 2, rounding: "halfEven" })).toBeNull();
    });

    test("no pool client is left checked out", () => {
      expect(opened.checkedOut()).toBe(0);
    });
  });
}
