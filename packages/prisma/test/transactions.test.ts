// A refused write never leaves half a transfer behind, unless the program has seen the refusal.
import { fixed } from "@pgfixed/core";
import { withFixed } from "@pgfixed/prisma";
import { describe, expect, test } from "vitest";
import { BIG, ledger, olderThan } from "./client.ts";
import { PrismaClient } from "./prisma/generated/client/client.ts";
import { fixedExtension } from "./prisma/generated/fixed/index.ts";

const { adapter, db: unguarded, stored, witness } = await ledger();
const guarded = () => new PrismaClient({ adapter: withFixed(adapter()) });
const db = guarded().$extends(fixedExtension);

const byModel = (on, id, amount) =>
  on.account.update({ where: { id }, data: { balance: { increment: amount } } });
const bySql = (on, id, amount) =>
  on.$executeRaw`update account set balance = balance + ${amount} where id = ${id}`;
const balances = () => stored("account", "balance");
const refused = { code: "SCALE_EXCEEDED" };
const ignore = () => {};

describe.each([
  ["the extension alone", unguarded, byModel],
  ["a model on a withFixed adapter", db, byModel],
  ["raw SQL on a withFixed adapter", db, bySql],
])("%s", (_, client, add) => {
  const debit = (on) => add(on, 1, fixed("-5.00"));
  const credit = (on) => add(on, 2, fixed("5.005"));

  test.each([
    ["a batch", () => client.$transaction([debit(client), credit(client), debit(client)])],
    [
      "calls made together",
      () => client.$transaction((tx) => Promise.allSettled([debit(tx), credit(tx), debit(tx)])),
    ],
    [
      "a call behind one not awaited",
      () =>
        client.$transaction(async (tx) => {
          credit(tx).catch(ignore);
          await debit(tx);
        }),
    ],
    [
      "a commit behind a call not awaited",
      () =>
        client.$transaction(async (tx) => {
          await debit(tx);
          credit(tx).catch(ignore);
        }),
    ],
  ])("%s stores nothing", async (_, run) => {
    await expect(run()).rejects.toMatchObject(refused);
    expect(await balances()).toEqual(["10.10", BIG]);
  });

  test("a refusal that is awaited leaves the transaction usable", async () => {
    await client.$transaction(async (tx) => {
      await debit(tx);
      await expect(credit(tx)).rejects.toMatchObject(refused);
      await debit(tx);
    });
    expect(await balances()).toEqual(["0.10", BIG]);
  });

  // Prisma nests transactions from 7.5 on.
  test.skipIf(olderThan("7.5"))("a nested transaction fails alone", async () => {
    await client.$transaction(async (tx) => {
      await debit(tx);
      const nested = tx.$transaction((sub) => Promise.allSettled([credit(sub), debit(sub)]));
      await expect(nested).rejects.toMatchObject(refused);
    });
    expect(await balances()).toEqual(["5.10", BIG]);
  });
});

test("with no extension, a refusal aborts the transaction, as the server's error would", async () => {
  await guarded().$transaction((tx) =>
    Promise.allSettled([bySql(tx, 1, "-5"), bySql(tx, 2, "5.005"), bySql(tx, 1, "-1")]),
  );
  expect(await balances()).toEqual(["10.10", BIG]);
});

test("a nested write that the adapter refuses halfway is not committed", async () => {
  await witness.query("alter table entry alter rate type numeric(10,2)");
  const data = { balance: fixed("0"), entries: { create: { id: 9, rate: fixed("1.2345") } } };
  const run = guarded()
    .$extends(fixedExtension)
    .$transaction((tx) => tx.account.update({ where: { id: 1 }, data }).catch(ignore));
  await expect(run).rejects.toMatchObject(refused);
  expect(await balances()).toEqual(["10.10", BIG]);
});
