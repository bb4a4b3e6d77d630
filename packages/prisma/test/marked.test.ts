// The generator's options: `fields = "marked"` and `plainDecimal = "trimmed"`.
import { fixed } from "@pgfixed/core";
import { withFixed } from "@pgfixed/prisma";
import { expect, test } from "vitest";
import { ledger } from "./client.ts";
import { Prisma, PrismaClient } from "./marked/prisma/generated/client/client.ts";
import { fixedExtension, fixedExtensionWith } from "./marked/prisma/generated/fixed/index.ts";

const { adapter, connect, stored, witness } = await ledger();
const stock = connect(PrismaClient);
const db = stock.$extends(fixedExtension);
const where = { id: 1 };

test("an unmarked field, and raw SQL, behave as on the stock client", async () => {
  for (const call of [
    (on) => on.account.update({ where, data: { balance: 1.005 } }),
    (on) => on.account.findMany({ where: { balance: { gt: 0.5 } }, orderBy: { id: "asc" } }),
    (on) => on.account.aggregate({ _avg: { balance: true } }),
    (on) => on.entry.update({ where, data: { rate: 0.1 }, select: { rate: true } }),
    (on) => on.note.findMany(),
    (on) => on.$queryRaw`select 1.10 as v`,
  ]) {
    expect(await call(db)).toStrictEqual(await call(stock));
  }
});

test("a marked field is a Fixed and is checked, through an unmarked model too", async () => {
  const account = await db.account.findUnique({ where, include: { entries: { where } } });
  expect(account.balance).toStrictEqual(new Prisma.Decimal("10.1"));
  expect(account.entries[0].amount).toStrictEqual(fixed("1.10"));
  const entries = { create: { id: 9, amount: fixed("1.005") } };
  await expect(db.account.update({ where, data: { entries } })).rejects.toMatchObject({
    code: "SCALE_EXCEEDED",
  });
});

test("rawResults gives raw SQL a Fixed", async () => {
  const moved = stock.$extends(fixedExtensionWith({ rawResults: "fixed" }));
  expect(await moved.$queryRaw`select 1.10 as v`).toStrictEqual([{ v: fixed("1.10") }]);
  expect(() => fixedExtensionWith({ rawResults: "text" })).toThrow('"fixed" or "decimal"');
});

test("on a withFixed adapter an unmarked field takes a number, but is not rounded", async () => {
  const guarded = new PrismaClient({ adapter: withFixed(adapter()) }).$extends(fixedExtension);
  const set = (balance) => guarded.account.update({ where, data: { balance } });
  await set(19.99);
  await expect(set(1.005)).rejects.toMatchObject({ code: "SCALE_EXCEEDED" });
  expect((await stored("account", "balance"))[0]).toBe("19.99");
});

test("a bare column with a stated type is read at that type's scale", async () => {
  await witness.query("update entry set bare = 1.5");
  expect((await db.entry.findUnique({ where })).bare).toStrictEqual(fixed("1.5000"));
  const update = db.entry.update({ where, data: { bare: fixed("1.00005") } });
  await expect(update).rejects.toMatchObject({ code: "SCALE_EXCEEDED" });
});

test.each(["19.99", "100", "0", "-0.5", `0.${"0".repeat(29)}1`])(
  "a plain Decimal reads back as %s",
  async (text) => {
    const { plain } = await db.entry.update({ where, data: { plain: fixed(text) } });
    expect(JSON.stringify(plain)).toBe(`"${text}"`);
  },
);

test("a plain Decimal is still checked, and its aggregates have no padding", async () => {
  const update = db.entry.update({ where, data: { plain: fixed("1e-31") } });
  await expect(update).rejects.toMatchObject({ code: "SCALE_EXCEEDED" });
  await witness.query("update entry set plain = 2.5");
  const field = "plain";
  const { _sum } = await db.entry.aggregate({ _sum: { plain: true } });
  expect(_sum.plain).toStrictEqual(fixed("7.5"));
  expect(await db.entry.total({ field })).toStrictEqual(fixed("7.5"));
  expect(await db.entry.sumProduct({ fields: ["quantity", field] })).toStrictEqual(fixed("20"));
  expect(await db.entry.avg({ field, scale: 2 })).toStrictEqual(fixed("2.50"));
});
