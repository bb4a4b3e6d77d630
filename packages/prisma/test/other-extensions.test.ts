import { fixed } from "@pgfixed/core";
import { describe, expect, test } from "vitest";
import { BIG, ledger } from "./client.ts";
import { PrismaClient } from "./joins/prisma/generated/client/client.ts";
import { fixedExtension } from "./joins/prisma/generated/fixed/index.ts";

const { connect, stored } = await ledger();
const base = connect(PrismaClient);
const where = { id: 3 };

describe.each([
  ["before", (other) => base.$extends(other).$extends(fixedExtension)],
  ["after", (other) => base.$extends(fixedExtension).$extends(other)],
])("an extension %s ours", (_, extend) => {
  const hooked = ($allOperations) => extend({ query: { entry: { $allOperations } } });

  test("passes a Fixed on, and sees Fixed in the result", async () => {
    const seen = [];
    const db = hooked(async ({ args, query }) => {
      seen.push(await query(args));
      return seen[0];
    });
    const data = { amount: { decrement: fixed(BIG) }, bare: fixed("2.30") };
    await db.entry.update({ where: { ...where, amount: { gte: fixed(BIG) } }, data });
    expect(seen[0]).toMatchObject({ amount: fixed("0.00"), bare: fixed("2.30") });
  });

  test("cannot add a write that goes unchecked", async () => {
    const db = hooked(({ args, query }) => query({ ...args, data: { amount: "1.005" } }));
    const update = db.entry.update({ where, data: {} });
    await expect(update).rejects.toMatchObject({ code: "SCALE_EXCEEDED" });
    expect(await stored("entry", "amount")).toContain(BIG);
  });

  test("cannot add a relation that loses digits", async () => {
    const db = hooked(({ args, query }) => query({ ...args, include: { account: true } }));
    expect((await db.entry.findFirst({ where })).account.balance).toStrictEqual(fixed(BIG));
  });

  test("applies its filter to the model methods", async () => {
    const db = hooked(({ args, query }) =>
      query({ ...args, where: { ...args.where, accountId: 1 } }),
    );
    const fields = ["amount", "quantity"];
    expect(await db.entry.sumProduct({ fields })).toStrictEqual(fixed("12.10"));
    const groups = await db.entry.total({ field: "amount", by: "accountId" });
    expect(groups).toStrictEqual([{ accountId: 1, _value: fixed("3.30") }]);
  });

  test("may wrap each call in a transaction, as row-level security does", async () => {
    const db = hooked(async ({ args, query }) => {
      const first = base.$executeRaw`update entry set amount = 1 where id = 3`;
      return (await base.$transaction([first, query(args)]))[1];
    });
    expect(await db.entry.total({ field: "amount" })).toStrictEqual(fixed("4.30"));
    expect((await db.entry.findFirst({ where })).amount).toStrictEqual(fixed("1.00"));
  });

  test("computes its fields from a Fixed", async () => {
    const debt = { needs: { balance: true }, compute: ({ balance }) => balance.neg() };
    const db = extend({ result: { account: { debt } } });
    const { account } = await db.entry.findFirst({
      where,
      select: { account: { select: { debt: true } } },
    });
    expect(account.debt).toStrictEqual(fixed(`-${BIG}`));
  });
});

test("extending twice changes nothing", async () => {
  const db = base.$extends(fixedExtension).$extends(fixedExtension);
  expect((await db.entry.findFirst({ where })).amount).toStrictEqual(fixed(BIG));
});
