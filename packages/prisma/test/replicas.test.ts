import { fixed } from "@pgfixed/core";
import { withFixed } from "@pgfixed/prisma";
import { readReplicas } from "@prisma/extension-read-replicas";
import { describe, expect, test } from "vitest";
import { BIG, ledger } from "./client.ts";
import { PrismaClient as JoiningClient } from "./joins/prisma/generated/client/client.ts";
import { fixedExtension as joiningExtension } from "./joins/prisma/generated/fixed/index.ts";
import { PrismaClient } from "./prisma/generated/client/client.ts";
import { fixedExtension } from "./prisma/generated/fixed/index.ts";

const { adapter, connect, joining, stock, stored } = await ledger();
const where = { id: 3 };
const include = { account: true };
const [joiningPrimary, joiningReplica] = [connect(JoiningClient), connect(JoiningClient)];

describe.each([
  [
    "first",
    (client, ours, replica) =>
      client.$extends(readReplicas({ replicas: [replica] })).$extends(ours),
  ],
  [
    "last",
    (client, ours, replica) =>
      client.$extends(ours).$extends(readReplicas({ replicas: [replica] })),
  ],
])("with the replicas added %s", (order, extend) => {
  const db = extend(connect(), fixedExtension, stock);

  test("$primary() checks writes and reads Fixed", async () => {
    const update = db.$primary().entry.update({ where, data: { amount: fixed("1.005") } });
    await expect(update).rejects.toMatchObject({ code: "SCALE_EXCEEDED" });
    expect((await db.$primary().entry.findUnique({ where })).amount).toStrictEqual(fixed(BIG));
  });

  test("a replica without the extension gives Fixed too, and no rounded average", async () => {
    const entries = await db.entry.findMany({ where: { amount: fixed("1.10") }, include });
    expect(entries).toMatchObject([
      { amount: fixed("1.10"), list: [], account: { balance: fixed("10.10") } },
    ]);
    const { _sum } = await db.entry.aggregate({ _sum: { rate: true } });
    expect(_sum.rate).toStrictEqual(fixed("1.7500"));
    const average = db.entry.aggregate({ _avg: { rate: true } });
    await expect(average).rejects.toMatchObject({ code: "LOSSY_SOURCE" });
  });

  test("a join on such a replica is refused, and extending the replica makes it exact", async () => {
    const load = (replica) =>
      extend(joiningPrimary, joiningExtension, replica).entry.findUnique({ where, include });
    await expect(load(joiningReplica)).rejects.toMatchObject({
      code: "LOSSY_SOURCE",
      column: "Account.balance",
    });
    expect((await load(joining)).account.balance).toStrictEqual(fixed(BIG));
  });

  test("the exact aggregates run on an extended replica", async () => {
    const routed = extend(joiningPrimary, joiningExtension, joining);
    expect(await routed.entry.max({ field: "amount" })).toStrictEqual(fixed(BIG));
  });

  test.runIf(order === "first")("$replica() is extended", async () => {
    expect((await db.$replica().entry.findUnique({ where })).amount).toStrictEqual(fixed(BIG));
  });
});

test("on a withFixed adapter, a client that an earlier extension has kept is checked", async () => {
  const base = new PrismaClient({ adapter: withFixed(adapter()) });
  const db = base.$extends({ client: { $kept: () => base } }).$extends(fixedExtension);
  const update = db.$kept().entry.update({ where, data: { amount: fixed("1.005") } });
  await expect(update).rejects.toMatchObject({ code: "SCALE_EXCEEDED" });
  expect(await stored("entry", "amount")).toContain(BIG);
});
