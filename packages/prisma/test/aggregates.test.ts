import fs from "node:fs";
import { Fixed, fixed } from "@pgfixed/core";
import { sharedData, testDatabase } from "@pgfixed/test-postgres/vitest";
import * as fc from "fast-check";
import pg from "pg";
import { afterAll, expect, test } from "vitest";
import { BIG, ledger } from "./client.ts";
import { Prisma } from "./prisma/generated/client/client.ts";
import { fixedExtension } from "./prisma/generated/fixed/index.ts";

const { db, joining, witness, statements, connect } = await ledger();
const field = "amount";
const fields = ["amount", "quantity"];
const where = { accountId: 1 };
const cents = { scale: 2, rounding: "halfEven" };

test("each method is one statement, with its result at the right scale", async () => {
  expect(await db.entry.sum({ field, where })).toStrictEqual(fixed("3.30"));
  expect(await db.entry.min({ field: "rate" })).toStrictEqual(fixed("0.5000"));
  expect(await joining.entry.max({ field })).toStrictEqual(fixed(BIG));
  expect(await db.entry.sumProduct({ fields, where })).toStrictEqual(fixed("12.10"));
  expect(await db.entry.sumProduct({ fields: [field, "rate"] })).toStrictEqual(fixed("3.300000"));
  expect(await db.entry.sumProduct({ fields: [field, field], where })).toStrictEqual(
    fixed("6.0500"),
  );
  expect(await db.entry.avg({ field: "quantity", ...cents })).toStrictEqual(fixed("2.67"));
  const weighted = await db.entry.weightedAvg({ field, weight: "quantity", where, ...cents });
  expect(weighted).toStrictEqual(fixed("1.73"));
  expect(statements).toHaveLength(8);
});

test("avg is what core computes, in every mode", async () => {
  const modes = ["ceil", "floor", "expand", "trunc", "halfCeil", "halfFloor", "halfExpand"];
  const units = await fc.sample(fc.bigInt(-(10n ** 18n), 10n ** 18n), { numRuns: 40 });
  const data = units.map((n, i) => ({
    id: 9 + i,
    accountId: 1,
    serial: i >> 1,
    bare: Fixed.fromUnits(n, 2),
  }));
  await db.entry.createMany({ data });
  const pairs = { by: "serial", where: { id: { gte: 9 } }, orderBy: { serial: "asc" } };
  for (const rounding of [...modes, "halfTrunc", "halfEven", "halfOdd"]) {
    const groups = await db.entry.avg({ field: "bare", scale: 2, rounding, ...pairs });
    const mean = (n) => data[2 * n].bare.add(data[2 * n + 1].bare).div(2, 2, rounding);
    expect(groups).toStrictEqual(
      Array.from({ length: 20 }, (_, n) => ({ serial: BigInt(n), _value: mean(n) })),
    );
  }
});

test("with no mode, an inexact mean is SCALE_EXCEEDED", async () => {
  expect(await db.entry.avg({ field, where, scale: 2 })).toStrictEqual(fixed("1.65"));
  await expect(db.entry.avg({ field, where, scale: 1 })).rejects.toMatchObject({
    name: "FixedError",
    code: "SCALE_EXCEEDED",
    column: "Entry.amount",
  });
});

const day = new Date("2025-03-01");
const at = new Date("2025-03-01T23:30:00.123Z");
const hash = new Uint8Array([0, 255]);
const markEntry2 = () =>
  db.entry.update({
    where: { id: 2 },
    data: { day, at, hash, serial: 2n ** 62n + 1n, settled: true, meta: { a: [1] }, list: ["1.5"] },
  });

test.each([
  ["an enum", { kind: { in: ["TRANSFER"] }, id: { lt: 3 } }],
  ["a date", { day }],
  ["an instant", { at: { in: [at], lte: at } }],
  ["bytes", { hash }],
  ["a bigint", { serial: 2n ** 62n + 1n }],
  ["a boolean", { settled: true }],
  ["Json", { meta: { path: ["a"], array_contains: [1], not: Prisma.DbNull } }],
  ["a list", { list: { hasEvery: [fixed("1.500")] } }],
  ["a relation", { account: { name: { contains: "AS", mode: "insensitive" } }, quantity: 4 }],
  ["many to many", { account: { tags: { none: { label: "liquid" } } }, NOT: { kind: "FEE" } }],
  ["a finer decimal", { amount: { gt: fixed("1.1001"), lt: fixed("2.2001") } }],
  ["text that looks like SQL", { id: 2, account: { name: { not: 'AVG("amount")' } } }],
])("where may hold %s, alone or in a batch", async (_, where) => {
  await markEntry2();
  expect(await db.entry.sumProduct({ fields, where })).toStrictEqual(fixed("8.80"));
  const batch = [db.entry.count({ where }), db.entry.sumProduct({ fields, where })];
  expect(await db.$transaction(batch)).toStrictEqual([1, fixed("8.80")]);
});

test("a group's keys are what Prisma would give", async () => {
  await markEntry2();
  const by = ["kind", "day", "at", "hash", "serial", "settled", "rate", "meta", "list"];
  const [keys] = await db.entry.groupBy({ by, where: { id: 2 } });
  expect(keys).toMatchObject({ kind: "TRANSFER", day, at, hash, rate: fixed("1.2500") });
  expect(await db.entry.total({ field, by, where: { id: 2 } })).toStrictEqual([
    { ...keys, _value: fixed("2.20") },
  ]);
});

test("groups are filtered, sorted and paged by their exact value", async () => {
  const means = (more) =>
    db.entry.avg({ field, scale: 1, rounding: "ceil", by: "accountId", ...more });
  const first = { accountId: 1, _value: fixed("1.7") };
  const second = { accountId: 2, _value: fixed("12345678901234567.9") };
  expect(await means({ orderBy: { _value: "desc" } })).toStrictEqual([second, first]);
  expect(await means({ having: { in: [fixed("1.7")] } })).toStrictEqual([first]);
  const page = { orderBy: [{ _value: "asc" }, { accountId: "asc" }], skip: 1, take: 1 };
  expect(await means(page)).toStrictEqual([second]);
  expect(await means({ where: { id: 0 } })).toEqual([]);
});

test("inside a transaction a method sees its writes", async () => {
  const change = (on) => on.entry.update({ where: { id: 1 }, data: { amount: fixed("5") } });
  const abandoned = db.$transaction(async (tx) => {
    await change(tx);
    const sums = [tx, db].map((on) => on.entry.total({ field, where }));
    throw await Promise.all(sums);
  });
  await expect(abandoned).rejects.toStrictEqual([fixed("7.20"), fixed("3.30")]);
  const total = () => db.entry.total({ field, where });
  const [before, , after] = await db.$transaction([total(), change(db), total()]);
  expect([before, after]).toStrictEqual([fixed("3.30"), fixed("7.20")]);
});

test("a method that fails rolls its batch back", async () => {
  const inexact = db.entry.avg({ field, where, scale: 0 });
  const failed = db.$transaction([db.note.deleteMany(), inexact]);
  await expect(failed).rejects.toMatchObject({ code: "SCALE_EXCEEDED" });
  expect(await db.note.count()).toBe(1);
});

test("calls made at once get their own answers, whichever of them fail", async () => {
  const calls = Array.from({ length: 30 }, (_, n) =>
    db.entry
      .max({ field: "id", where: n % 5 ? { id: (n % 3) + 1 } : { nope: 1 } })
      .then(String, () => "failed"),
  );
  expect(await Promise.all(calls)).toEqual(
    calls.map((_, n) => (n % 5 ? `${(n % 3) + 1}` : "failed")),
  );
});

test("names with dots, spaces and quotes stay names", async () => {
  await db.odd.create({ data: { id: 1, dotted: fixed("1.5"), code: fixed("2.25"), weight: 2 } });
  expect(await db.odd.sumProduct({ fields: ["code", "weight"] })).toStrictEqual(fixed("4.50"));
  expect(await db.odd.total({ field: "dotted", by: "code" })).toStrictEqual([
    { code: fixed("2.25"), _value: fixed("1.50") },
  ]);
});

test("the adapter's schema is the one that is summed", async () => {
  const schema = `${witness.schema}_other`;
  await witness.query(`create schema ${schema};
    create table ${schema}.account as select 1 id, 'x' as name, 7.25 balance`);
  try {
    const other = connect(undefined, undefined, schema).$extends(fixedExtension);
    expect(await other.account.total({ field: "balance" })).toStrictEqual(fixed("7.25"));
  } finally {
    await witness.query(`drop schema ${schema} cascade`);
  }
});

test.each([
  [() => db.entry.sum({ field: "kind" }), '"kind" is not a Decimal, Int or BigInt field of Entry'],
  [() => db.entry.sum({ field: "list" }), '"list" is not a Decimal'],
  [() => db.entry.sum(), "undefined is not a Decimal"],
  [() => db.entry.sumProduct({ field }), "takes two fields"],
  [() => db.entry.avg({ field }), "A scale is an integer"],
  [() => db.entry.avg({ field, scale: 2, rounding: "up" }), "halfEven"],
  [() => db.entry.sum({ field, ...cents }), "takes no scale"],
  [() => db.entry.sum({ field, having: { gt: 0 } }), "together with by"],
  [() => db.tag.sum({ field: "id" }), "Tag has no decimal field"],
])("a wrong call says what is needed (%#)", async (call, advice) => {
  const message = expect.stringContaining(advice);
  await expect(call()).rejects.toMatchObject({ code: "INVALID_ARGUMENT", message });
});

const chinook = sharedData("chinook.sql");
const shop = await testDatabase();
const pool = new pg.Pool({ connectionString: shop.url, max: 1 });
afterAll(() => pool.end());

test.skipIf(!chinook)("Chinook totals 2328.60, by sum and by sumProduct", async () => {
  await shop.query(fs.readFileSync(chinook, "utf8"));
  const { invoice, invoiceLine } = connect(undefined, pool, shop.schema).$extends(fixedExtension);
  const total = fixed("2328.60");
  expect(await invoice.sum({ field: "total" })).toStrictEqual(total);
  expect((await invoice.aggregate({ _sum: { total: true } }))._sum.total).toStrictEqual(total);
  expect(await invoiceLine.sumProduct({ fields: ["unitPrice", "quantity"] })).toStrictEqual(total);
});
