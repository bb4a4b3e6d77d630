// `released/index.ts.txt` is what the generator of 0.1.0 wrote for `prisma/schema.prisma`.
import fs from "node:fs";
import path from "node:path";
import { fixed } from "@pgfixed/core";
import { defineFixedExtension, total } from "@pgfixed/prisma";
import { expect, test } from "vitest";
import { BIG, ledger } from "./client.ts";

const { stock, stored } = await ledger();
const file = path.join(import.meta.dirname, "released/generated/index.ts");
fs.cpSync(path.join(import.meta.dirname, "released/index.ts.txt"), file);
const { columns, fixedExtension, fixedExtensionWith } = await import(file);
const db = stock.$extends(fixedExtension);

test("it reads, with relations, aggregates and raw SQL", async () => {
  const { account } = await db.entry.findUnique({ where: { id: 3 }, include: { account: true } });
  expect(account.balance).toStrictEqual(fixed(BIG));
  expect(await db.account.max({ field: "balance" })).toStrictEqual(fixed(BIG));
  const rows = await db.$queryRaw`select ${total(columns.Entry.rate)} as v from entry`;
  expect(rows).toStrictEqual([{ v: fixed("1.7500") }]);
});

test("it checks writes, and takes its options", async () => {
  const update = (on, balance) => on.account.update({ where: { id: 1 }, data: { balance } });
  await expect(update(db, fixed("1.005"))).rejects.toMatchObject({ code: "SCALE_EXCEEDED" });
  await update(db.$extends(fixedExtensionWith({ computed: "allow" })), { multiply: fixed("1.05") });
  expect(await stored("account", "balance")).toEqual(["10.61", BIG]);
});

test("a later format is refused", () => {
  expect(() => defineFixedExtension({ format: 2, models: {} })).toThrow("or upgrade pgfixed");
});
