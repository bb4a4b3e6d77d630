// A refusal never reaches the server, which would have aborted the transaction for an error of its own.
import { fixed } from "@pgfixed/core";
import { FixedPlugin } from "@pgfixed/kysely";
import { sql } from "kysely";
import { describe, expect, test } from "vitest";
import { columns, ledger, POOLS, refused } from "./ledger.ts";

const { connect, stored } = await ledger();
const SCALE = refused("SCALE_EXCEEDED", "account.balance");
const balances = () => stored("balance", "account");

describe.each([
  ["the plugin", { pool: POOLS.fixedTypes }],
  ["the plugin, with a log", { pool: POOLS.fixedTypes, log: async () => {} }],
  ["the plugin on a withFixed pool", { pool: POOLS.withFixed }],
  [
    "a withFixed pool, for a table not in the map",
    { pool: POOLS.withFixed, plugins: [new FixedPlugin({})] },
  ],
  ["a withFixed pool alone", { pool: POOLS.withFixed, plugins: [] }],
])("a refusal by %s", (_, options) => {
  const db = connect(options);
  const update = (on, id, amount) =>
    on
      .updateTable("account")
      .set((eb) => ({ balance: eb("balance", "+", fixed(amount)) }))
      .where("id", "=", id);
  const built = (on, id, amount) => update(on, id, amount).execute();
  const written = (on, id, amount) =>
    sql`update account set balance = balance + ${fixed(amount)} where id = ${id}`.execute(on);

  describe.each([
    ["a built", built],
    ["a raw", written],
    ["a handed-over", (on, id, amount) => on.executeQuery(update(on, id, amount))],
  ])("of %s statement", (_, add) => {
    test.each([
      ["after the debit", (trx) => [add(trx, 1, "-5.00"), add(trx, 2, "5.005")], 1],
      ["before the debit", (trx) => [add(trx, 2, "5.005"), add(trx, 1, "-5.00")], 0],
    ])("aborts a transaction whose commit is queued, %s", async (_, legs, at) => {
      const trx = await db.startTransaction().execute();
      const results = await Promise.allSettled([...legs(trx), trx.commit().execute()]);
      expect(results[at].reason).toMatchObject(SCALE);
      expect(results[2].status).toBe("rejected");
      expect(await balances()).toEqual(["10.10", "0.00"]);
    });

    test("aborts a transaction whose callback returns without it", async () => {
      let credit: Promise<unknown>;
      const transfer = db.transaction().execute(async (trx) => {
        await add(trx, 1, "-5.00");
        credit = add(trx, 2, "5.005").catch((error) => error);
      });
      await expect(transfer).rejects.toThrow(/abort/i);
      expect(await credit).toMatchObject(SCALE);
      expect(await balances()).toEqual(["10.10", "0.00"]);
    });

    test("leaves the transaction usable where it is awaited", async () => {
      await db.transaction().execute(async (trx) => {
        await expect(add(trx, 2, "5.005")).rejects.toMatchObject(SCALE);
        await Promise.all([add(trx, 1, "-5.00"), add(trx, 2, "5.00")]);
        await add(trx, 2, "0.001").catch(() => {});
      });
      expect(await balances()).toEqual(["5.10", "5.00"]);
    });

    test("leaves other transactions alone", async () => {
      const trx = await db.startTransaction().execute();
      const statements = [add(trx, 1, "-5.00"), add(db, 2, "5.005"), trx.commit().execute()];
      const results = await Promise.allSettled(statements);
      expect(results.map(({ status }) => status)).toEqual(["fulfilled", "rejected", "fulfilled"]);
      expect(await balances()).toEqual(["5.10", "0.00"]);
    });
  });
});

test("compile() throws at once, also from a function named execute", () => {
  const db = connect({ plugins: [new FixedPlugin(columns)] });
  const command = {
    execute: () => db.updateTable("account").set("balance", fixed("5.005")).compile(),
  };
  expect(() => command.execute()).toThrow(expect.objectContaining(SCALE));
});
