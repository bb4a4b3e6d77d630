import { type Fixed, fixed, numeric } from "@pgfixed/core";
import { avg, exact, type FixedSql, type ResultOf, sum, sumProduct, total } from "@pgfixed/prisma";
import type { PrismaPg } from "@prisma/adapter-pg";
import { expectTypeOf, test } from "vitest";
import { Prisma, PrismaClient } from "./prisma/generated/client/client.ts";
import {
  columns,
  type FixedArgs,
  type FixedRecord,
  type FixedWhere,
  fixedExtension,
} from "./prisma/generated/fixed/index.ts";

declare const adapter: PrismaPg;
const db = new PrismaClient({ adapter }).$extends(fixedExtension);
const where = { id: 1 };
const two = fixed("1.00");
const four = fixed("1.0000");
const six = fixed("1.000000");

test("a field reads at its column's scale", async () => {
  const entry = await db.entry.findUniqueOrThrow({ where });
  expectTypeOf(entry.rate).toEqualTypeOf<Fixed<4> | null>();
  expectTypeOf(entry.plain).toEqualTypeOf<Fixed<30> | null>();
  expectTypeOf(entry.bare).toEqualTypeOf<Fixed | null>();
  expectTypeOf(entry.list).toEqualTypeOf<Fixed<2>[]>();
  expectTypeOf(entry.quantity).toEqualTypeOf<number | null>();
  expectTypeOf((await db.account.findMany())[0]?.balance).toEqualTypeOf<Fixed<2> | undefined>();
  expectTypeOf((await db.odd.findFirstOrThrow()).cash).toEqualTypeOf<Prisma.Decimal | null>();
  expectTypeOf<FixedRecord<"Account">["balance"]>().toEqualTypeOf<Fixed<2>>();
});

test("select, include and omit shape the result at any depth", async () => {
  const tags = await db.tag.findMany({
    include: {
      accounts: { select: { entries: { where: { rate: { gt: six } }, select: { rate: true } } } },
    },
  });
  expectTypeOf(tags[0]?.accounts).toEqualTypeOf<
    { entries: { rate: Fixed<4> | null }[] }[] | undefined
  >();
  const account = await db.account.findFirst({ omit: { name: true } });
  expectTypeOf(account).toEqualTypeOf<{ id: number; balance: Fixed<2> } | null>();
});

test("the client's own omit still holds", async () => {
  const secretive = new PrismaClient({ adapter, omit: { account: { name: true } } });
  const account = await secretive.$extends(fixedExtension).account.findFirstOrThrow();
  expectTypeOf(account).toEqualTypeOf<{ id: number; balance: Fixed<2> }>();
});

test("the fluent API is typed at each step", async () => {
  const account = await db.note.findUniqueOrThrow({ where }).entry().account();
  expectTypeOf(account.balance).toEqualTypeOf<Fixed<2>>();
  const entries = await db.account
    .findUnique({ where })
    .entries({ where: { amount: two }, select: { rate: true } });
  expectTypeOf(entries).toEqualTypeOf<{ rate: Fixed<4> | null }[] | null>();
  expectTypeOf((await db.entry.findFirstOrThrow().note())?.count).toEqualTypeOf<
    Fixed<2> | null | undefined
  >();
});

test("a write takes the column's scale or less, and nothing else", () => {
  db.entry.update({ where, data: { rate: four, amount: null, list: [two] } });
  db.entry.update({ where, data: { rate: two, bare: six, list: { push: two } } });
  db.entry.update({ where, data: { rate: { increment: two }, amount: { multiply: 3n } } });
  db.entry.create({ data: { id: 1, account: { connect: where }, meta: { amount: 0.1 } } });
  // @ts-expect-error: too fine
  db.entry.update({ where, data: { rate: six } });
  // @ts-expect-error: a float
  db.entry.update({ where, data: { rate: 1.5 } });
  // @ts-expect-error: text has no scale
  db.entry.update({ where, data: { rate: "1.5" } });
  // @ts-expect-error: nor has a Decimal
  db.entry.update({ where, data: { rate: new Prisma.Decimal(1) } });
  // @ts-expect-error: too fine
  db.entry.update({ where, data: { rate: { increment: six } } });
  // @ts-expect-error: too fine
  db.entry.update({ where, data: { list: [four] } });
  // @ts-expect-error: too fine
  db.entry.createMany({ data: [{ id: 1, accountId: 1, rate: six }] });
  // @ts-expect-error: too fine
  db.account.upsert({ where, create: { id: 1 }, update: { balance: four } });
  // @ts-expect-error: not nullable
  db.account.update({ where, data: { balance: null } });
});

test("nested writes are typed by their own model", () => {
  db.account.create({ data: { id: 1, entries: { create: [{ id: 1, rate: four }] } } });
  db.entry.update({ where, data: { account: { update: { balance: two } } } });
  db.entry.update({ where, data: { account: { update: { data: { balance: two } } } } });
  db.entry.update({ where, data: { note: { update: { create: two, data: { count: 0.5 } } } } });
  // @ts-expect-error: too fine
  db.account.create({ data: { id: 1, entries: { create: [{ id: 1, rate: six }] } } });
  // @ts-expect-error: too fine
  db.account.create({ data: { id: 1, entries: { createMany: { data: { id: 1, rate: six } } } } });
  // @ts-expect-error: too fine
  db.entry.update({ where, data: { account: { update: { balance: four } } } });
  // @ts-expect-error: too fine
  db.entry.update({ where, data: { account: { update: { data: { balance: four } } } } });
});

test("a misspelt name does not compile", () => {
  // @ts-expect-error: an argument
  db.entry.findMany({ where, tkae: 1 });
  // @ts-expect-error: a filter, beside a right one
  db.entry.findMany({ where: { id: 1, amuont: two } });
  // @ts-expect-error: a write, beside a right one
  db.entry.update({ where, data: { rate: two, amuont: two } });
  // @ts-expect-error: a selection, beside a right one
  db.entry.findMany({ select: { id: true, amuont: true } });
});

test("a filter takes any scale, but no float", () => {
  db.entry.findMany({ where: { amount: { gt: six, in: [two, four] }, rate: { not: 0 } } });
  db.entry.findMany({ where: { amount: { gt: db.entry.fields.rate }, list: { has: six } } });
  db.entry.findUnique({ where: { accountId_amount: { accountId: 1, amount: two } } });
  db.tag.findMany({ where: { accounts: { some: { OR: [{ balance: six }] } } } });
  const filter: FixedWhere<"Entry"> = { account: { balance: { lt: six } } };
  const data: FixedArgs<"Entry", "updateMany">["data"] = { rate: four };
  db.entry.updateMany({ where: filter, data });
  // @ts-expect-error: a float
  db.entry.findMany({ where: { amount: { gt: 0.1 } } });
});

test("Prisma's aggregates give Fixed, and its average does not compile", async () => {
  const { _sum } = await db.entry.aggregate({ _sum: { rate: true }, _avg: { quantity: true } });
  expectTypeOf(_sum.rate).toEqualTypeOf<Fixed<4> | null>();
  const [group] = await db.entry.groupBy({
    by: ["amount"],
    _max: { rate: true },
    having: { rate: { _sum: { gt: six }, _count: { gt: 1 } } },
  });
  expectTypeOf(group?.amount).toEqualTypeOf<Fixed<2> | null | undefined>();
  expectTypeOf(group?._max.rate).toEqualTypeOf<Fixed<4> | null | undefined>();
  expectTypeOf(await db.entry.count({ where: { rate: six } })).toEqualTypeOf<number>();
  // @ts-expect-error: rounded by Postgres
  db.entry.aggregate({ _avg: { rate: true } });
});

test("the model methods have their result's scale in the type", async () => {
  const mean = await db.entry.avg({ field: "amount", where: { rate: six }, scale: 3 });
  expectTypeOf(mean).toEqualTypeOf<Fixed<3> | null>();
  expectTypeOf(await db.entry.total({ field: "rate" })).toEqualTypeOf<Fixed<4>>();
  const product = await db.entry.sumProduct({ fields: ["amount", "rate"] });
  expectTypeOf(product).toEqualTypeOf<Fixed<6> | null>();
  const groups = await db.entry.total({
    field: "amount",
    by: ["accountId"],
    orderBy: { _value: "desc" },
  });
  expectTypeOf(groups).toEqualTypeOf<{ accountId: number; _value: Fixed<2> }[]>();
  // @ts-expect-error: not a number
  db.entry.sum({ field: "kind" });
  // @ts-expect-error: having needs by
  db.entry.sum({ field: "amount", having: { gt: 0 } });
});

test("transactions and later extensions keep the types", async () => {
  const [one, all] = await db.$transaction([
    db.account.findFirstOrThrow(),
    db.account.total({ field: "balance" }),
  ]);
  expectTypeOf([one.balance, all]).toEqualTypeOf<Fixed<2>[]>();
  const inside = await db.$transaction((tx) => tx.entry.total({ field: "rate" }));
  expectTypeOf(inside).toEqualTypeOf<Fixed<4>>();
  const extended = db.$extends({
    result: { account: { debt: { needs: { balance: true }, compute: (a) => a.balance.neg() } } },
  });
  const row = await extended.account.findFirstOrThrow({ select: { debt: true, balance: true } });
  expectTypeOf(row).toEqualTypeOf<{ debt: Fixed<2>; balance: Fixed<2> }>();
});

test("the SQL helpers have their result's scale in the type", () => {
  const { amount, rate, quantity } = columns.Entry;
  const read = <E extends FixedSql>(_: E) => undefined as unknown as ResultOf<E>;
  expectTypeOf(read(sum(rate))).toEqualTypeOf<Fixed<4> | null>();
  expectTypeOf(read(total(amount))).toEqualTypeOf<Fixed<2>>();
  expectTypeOf(read(sum(Prisma.sql`a`))).toEqualTypeOf<Fixed | null>();
  expectTypeOf(read(sum("a", { scale: 3 }))).toEqualTypeOf<Fixed<3> | null>();
  expectTypeOf(read(sumProduct(amount, quantity))).toEqualTypeOf<Fixed<2> | null>();
  expectTypeOf(read(sumProduct(rate, two))).toEqualTypeOf<Fixed<6> | null>();
  expectTypeOf(read(total(avg(rate, { scale: 1 })))).toEqualTypeOf<Fixed<1>>();
  expectTypeOf(read(exact("a", rate))).toEqualTypeOf<Fixed<4> | null>();
  expectTypeOf(read(exact("a", numeric(5, -2)))).toEqualTypeOf<Fixed<0> | null>();
});
