import { Fixed, fixed } from "@pgfixed/core";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BIG, ledger } from "./client.ts";
import { Prisma } from "./prisma/generated/client/client.ts";

const { db, joining, stock, witness, statements } = await ledger();
const big = fixed(BIG);
const ids = (rows) => rows.map((row) => row.id).sort();

test("each kind of field is read at its column's scale", async () => {
  await witness.query(`update entry set plain = 1.5, bare = 2.500, list = '{1.1,${BIG}}'`);
  expect(await db.entry.findUnique({ where: { id: 1 } })).toMatchObject({
    amount: fixed("1.10"),
    rate: fixed("0.5000"),
    plain: fixed("1.5", 30),
    bare: fixed("2.500"),
    list: [fixed("1.10"), big],
    quantity: 3,
  });
});

test("any value comes back as it was written, directly and through a relation", async () => {
  const decimal = fc
    .tuple(fc.oneof(fc.bigInt(-999n, 999n), fc.bigInt(-(10n ** 90n), 10n ** 90n)), fc.nat(60))
    .map(([units, scale]) => Fixed.fromUnits(units, scale));
  const values = await fc.sample(decimal, { numRuns: 300 });
  await db.entry.createMany({ data: values.map((bare, n) => ({ id: 9 + n, accountId: 2, bare })) });
  const args = { where: { id: { gte: 9 } }, orderBy: { id: "asc" } };
  const direct = await db.entry.findMany(args);
  const related = await joining.account.findUnique({ where: { id: 2 } }).entries(args);
  expect(direct.map((row) => row.bare)).toStrictEqual(values);
  expect(related.map((row) => row.bare)).toStrictEqual(values);
});

describe.each([
  ["off", db],
  ["on", joining],
])("with relationJoins %s", (_, db) => {
  const where = { id: 3 };
  const include = { account: true };

  test("relations are exact at any depth, through a model with no decimals too", async () => {
    const entries = { select: { amount: true, note: { omit: { id: true } } } };
    const tag = await db.tag.findFirst({ include: { accounts: { include: { entries } } } });
    expect(tag.accounts[0].balance).toStrictEqual(big);
    expect(tag.accounts[0].entries[0].amount).toStrictEqual(big);
    expect(tag.accounts[0].entries[0].note.count).toStrictEqual(fixed("2.30"));
    const tags = { include: { accounts: true } };
    const account = await db.account.findUnique({ where: { id: 2 }, select: { tags } });
    expect(account.tags[0].accounts[0].balance).toStrictEqual(big);
  });

  test("the fluent API is exact", async () => {
    const note = db.note.findUnique({ where: { id: 1 } });
    expect((await note.entry().account()).balance).toStrictEqual(big);
    expect(await db.note.findUnique({ where: { id: 9 } }).entry()).toBeNull();
  });

  test("lookups that Prisma batches are exact", async () => {
    const found = await Promise.all(
      [1, 3].map((id) => db.entry.findUnique({ where: { id }, include })),
    );
    expect(found.map((entry) => entry.account.balance)).toStrictEqual([fixed("10.10"), big]);
  });

  test.each([
    ["create", { data: { id: 9, accountId: 2 } }],
    ["createManyAndReturn", { data: [{ id: 9, accountId: 2 }] }],
    ["update", { where, data: { quantity: 1 } }],
    ["updateManyAndReturn", { where, data: { quantity: 1 } }],
    ["upsert", { where, create: { id: 3, accountId: 2 }, update: { quantity: 1 } }],
    ["delete", { where }],
    ["findFirstOrThrow", { where }],
  ])("%s returns exact relations", async (operation, args) => {
    await witness.query("delete from note");
    const [entry] = [await db.entry[operation]({ ...args, include })].flat();
    expect(entry.account.balance).toStrictEqual(big);
  });

  test("a cursor may hold a Fixed, in a nested list too", async () => {
    const cursor = { accountId_amount: { accountId: 1, amount: fixed("2.2") } };
    const page = { cursor, orderBy: { amount: "desc" }, skip: 1, take: 1 };
    expect(ids(await db.entry.findMany(page))).toEqual([1]);
    const accounts = await db.account.findMany({ include: { entries: page } });
    expect(ids(accounts.flatMap((account) => account.entries))).toEqual([1]);
  });
});

test("a join that was asked for is replaced only where it would lose digits", async () => {
  const args = { where: { id: 2 }, relationLoadStrategy: "join" };
  await joining.account.findUnique({ ...args, include: { tags: true, entries: false } });
  expect(statements).toHaveLength(1);
  const { entries } = await joining.account.findUnique({ ...args, include: { entries: true } });
  expect(entries[0].amount).toStrictEqual(big);
});

test("the client that was extended stays as it was, even in a shared batch", async () => {
  const args = { where: { id: 3 }, include: { account: true } };
  const [ours, theirs] = await Promise.all([db, stock].map((on) => on.entry.findUnique(args)));
  expect(ours.account.balance).toStrictEqual(big);
  expect(theirs.account.balance).toBeInstanceOf(Prisma.Decimal);
});

test("a filter takes any scale, wherever it stands", async () => {
  await witness.query("update entry set list = '{1.10}' where id = 2");
  const found = async (where) => ids(await db.entry.findMany({ where }));
  const near = fixed("1.1000001");
  expect(await found({ amount: near })).toEqual([]);
  expect(await found({ amount: { in: [near, fixed("2.2"), big] } })).toEqual([2, 3]);
  expect(await found({ amount: { not: { lt: near } } })).toEqual([2, 3]);
  expect(await found({ OR: [{ amount: { lt: near } }, { rate: null }] })).toEqual([1, 3]);
  expect(await found({ account: { is: { balance: { gt: big.sub("0.001") } } } })).toEqual([3]);
  expect(await found({ account: { entries: { some: { amount: { lt: near } } } } })).toEqual([1, 2]);
  expect(await found({ list: { has: near } })).toEqual([]);
  expect(
    await found({ list: { hasSome: [fixed("1.1")] }, NOT: { list: { isEmpty: true } } }),
  ).toEqual([2]);
  expect(await found({ amount: { gt: db.entry.fields.rate }, rate: undefined })).toEqual([1, 2]);
  const entries = { where: { amount: { gt: near } } };
  const counted = await db.account.findMany({ select: { _count: { select: { entries } } } });
  expect(counted.map((row) => row._count.entries)).toEqual([1, 1]);
});

test.each([
  { amount: 0.1 },
  { NOT: [{ amount: { in: [0.1] } }] },
  { account: { entries: { none: { amount: { not: { gt: 0.1 } } } } } },
  { note: { isNot: { entry: { amount: 0.1 } } } },
])("a float in the filter %j is refused", async (where) => {
  const refusal = { code: "LOSSY_SOURCE", column: "Entry.amount" };
  await expect(db.entry.findMany({ where })).rejects.toMatchObject(refusal);
  await expect(db.entry.deleteMany({ where })).rejects.toMatchObject(refusal);
});

test("a compound key finds a value at any scale, alone or in a batch", async () => {
  const find = (amount) =>
    db.entry.findUnique({ where: { accountId_amount: { accountId: 1, amount: fixed(amount) } } });
  expect((await find("2.2000")).id).toBe(2);
  const found = await Promise.all(["1.1", "2.200", "2.201"].map(find));
  expect(found.map((entry) => entry?.id)).toEqual([1, 2, undefined]);
  await expect(
    db.entry.findUnique({ where: { accountId_amount: { accountId: 1, amount: 2.2 } } }),
  ).rejects.toMatchObject({ code: "LOSSY_SOURCE" });
});

test("_sum, _min and _max are Fixed, in groups too", async () => {
  const amount = { amount: true };
  const args = { where: { accountId: 1 }, _sum: amount, _min: amount, _max: amount };
  expect(await db.entry.aggregate({ ...args, _count: amount, _avg: { quantity: true } })).toEqual({
    _sum: { amount: fixed("3.30") },
    _min: { amount: fixed("1.10") },
    _max: { amount: fixed("2.20") },
    _count: { amount: 2 },
    _avg: { quantity: 3.5 },
  });
  const having = { amount: { _sum: { gt: fixed("1.105") }, _count: { equals: 1 } } };
  const grouped = { by: ["rate"], _sum: amount, _count: true, having, orderBy: { rate: "asc" } };
  expect(await db.entry.groupBy(grouped)).toStrictEqual([
    { rate: fixed("1.2500"), _sum: { amount: fixed("2.20") }, _count: 1 },
    { rate: null, _sum: { amount: big }, _count: 1 },
  ]);
});

test("_avg of a decimal is refused, with the way out", async () => {
  const refusal = { code: "LOSSY_SOURCE", message: expect.stringContaining('avg({ field: "rate"') };
  await expect(db.entry.aggregate({ _avg: { rate: true } })).rejects.toMatchObject(refusal);
  const having = { rate: { _avg: { gt: fixed("1") } } };
  await expect(db.entry.groupBy({ by: ["kind"], having })).rejects.toMatchObject(refusal);
});

test("a field called count does not disturb a count", async () => {
  expect(await db.note.count({ select: { count: true } })).toEqual({ count: 1 });
  expect(await db.note.updateMany({ data: { count: fixed("1") } })).toEqual({ count: 1 });
});

test("a stored value that the schema does not describe is an error that names the field", async () => {
  await witness.query("update entry set bare = 'Infinity'");
  await expect(db.entry.findMany()).rejects.toMatchObject({
    name: "FixedError",
    code: "NOT_FINITE",
    column: "Entry.bare",
  });
});

test("a money field stays a Decimal", async () => {
  await witness.query(`insert into "odd.table name" (id, cash) values (1, 12.5)`);
  expect((await db.odd.findFirst()).cash).toStrictEqual(new Prisma.Decimal("12.5"));
});

test("lookups that Prisma batches tell apart keys that differ in the last digit", async () => {
  const near = fixed(BIG).sub(fixed("0.01"));
  await db.entry.create({ data: { id: 4, accountId: 2, amount: near } });
  const found = await Promise.all(
    [near, fixed(BIG), near.sub(fixed("0.01"))].map((amount) =>
      db.entry.findUnique({ where: { accountId_amount: { accountId: 2, amount } } }),
    ),
  );
  expect(found.map((entry) => entry?.id)).toEqual([4, 3, undefined]);
});
