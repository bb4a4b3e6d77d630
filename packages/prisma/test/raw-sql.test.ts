import { createRequire } from "node:module";
import { fixed, numeric } from "@pgfixed/core";
import { withFixed } from "@pgfixed/pg";
import * as helpers from "@pgfixed/prisma";
import pg from "pg";
import { afterAll, describe, expect, test } from "vitest";
import { BIG, ledger } from "./client.ts";
import { Prisma } from "./prisma/generated/client/client.ts";
import { columns, fixedExtension } from "./prisma/generated/fixed/index.ts";

const { avg, divide, exact, max, min, round, sum, sumProduct, total, weightedAvg } = helpers;
const { db, stock, witness, stored, connect } = await ledger();
const { sql } = Prisma;
const { amount, rate, quantity, list } = columns.Entry;
const cents = { scale: 2, rounding: "halfEven" };
const select = async (value, rest = sql`where account_id = 1`) =>
  (await db.$queryRaw`select ${value} as v from entry ${rest}`).map((row) => row.v);

test("$queryRaw gives Fixed at Postgres's scale, and binds a Fixed exactly", async () => {
  const row = { a: fixed("2.30"), b: fixed(BIG), c: [[fixed("1.10"), null]], d: { n: 1.5 }, e: 1n };
  const text = `select 2.30 a, $1::numeric b, '{{1.10,NULL}}'::numeric[] c, '{"n":1.5}'::json d, 1::int8 e`;
  expect(await db.$queryRawUnsafe(text, fixed(BIG))).toStrictEqual([row]);
  const values = [fixed(BIG), fixed("1.105")];
  expect(await select(amount, sql`where amount = any(${values})`)).toStrictEqual([fixed(BIG)]);
  expect(await select(amount, sql`where amount in (${Prisma.join(values)})`)).toHaveLength(1);
  await expect(select(sql`'NaN'::numeric`)).rejects.toMatchObject({
    code: "NOT_FINITE",
    column: "v",
  });
});

test.each([
  [sum(amount), "3.30"],
  [sum("amount", { scale: 3 }), "3.300"],
  [min(rate), "0.5000"],
  [max(quantity), "4"],
  [total(amount, { filter: sql`amount > ${fixed("5.005")}` }), "0.00"],
  [sumProduct(amount, quantity), "12.10"],
  [sumProduct(amount, fixed("0.5")), "1.650"],
  [avg(quantity, { scale: 0, rounding: "halfOdd" }), "3"],
  [weightedAvg(amount, quantity, cents), "1.73"],
  [divide(sum(amount), 7, cents), "0.47"],
  [sum(round(sql`amount * rate`, { scale: 1, rounding: "floor" })), "3.2"],
  [exact(avg(amount, { scale: 4 }), numeric(5, 2)), "1.65"],
])("a helper gives its exact value (%#)", async (expression, value) => {
  expect(await select(expression)).toStrictEqual([fixed(value)]);
});

test("helpers work as windows, in HAVING and ORDER BY, and on an alias", async () => {
  const running = total(amount.of("e x"), { over: sql`order by id` });
  expect(await select(running, sql`"e x" where id < 3`)).toStrictEqual([
    fixed("1.10"),
    fixed("3.30"),
  ]);
  const mean = avg(amount, cents);
  const groups = sql`group by account_id having ${mean} > ${fixed("1.649")} order by ${mean} desc`;
  expect(await select(mean, groups)).toStrictEqual([fixed(BIG), fixed("1.65")]);
});

test("exact stores what fits, and otherwise fails with the field's name", async () => {
  const scale = (by) =>
    db.$executeRaw`update entry set amount = ${exact(sql`amount * ${fixed(by)}`, amount)} where id = 1`;
  const refusal = { name: "FixedError", code: "SCALE_EXCEEDED", column: "Entry.amount" };
  await expect(scale("1.05")).rejects.toMatchObject(refusal);
  await scale("1.5");
  expect((await stored("entry", "amount"))[0]).toBe("1.65");
  const items = db.$executeRaw`update entry set list = ${exact(sql`array[1.005]`, list)}`;
  await expect(items).rejects.toMatchObject({ code: "SCALE_EXCEEDED", column: "Entry.list" });
});

test("a value that Postgres would round first is refused, and only that", () => {
  for (const rounded of [sql`amount / ${3}`, sql`AVG (amount)`]) {
    expect(() => exact(rounded, amount)).toThrow("Use divide(");
    expect(() => round(rounded, cents)).toThrow("operand of round()");
    expect(() => divide(1, rounded, cents)).toThrow("operand of divide()");
  }
  const harmless = sql`"a/b" /* c/d */ * length('e/f' || $$/$$) -- g/h\n`;
  expect(exact(harmless, amount).scale).toBe(2);
  expect(round(exact(amount, rate), cents).scale).toBe(2);
  expect(exact(divide(amount, 3, { scale: 2 }), amount).scale).toBe(2);
});

test("a wrong operand or option is refused at once", () => {
  expect(() => divide(amount, 0.1, cents)).toThrow("float");
  expect(() => sum(amount, { filter: "amount > 0" })).toThrow("filter takes Prisma.sql");
  expect(() => sum(rate, { scale: 2 })).toThrow("put it in round()");
});

test("a name stays a name", async () => {
  await witness.query(`insert into "odd.table name" values (1, 1.50, 2, null, 2.25)`);
  const { code, weight } = columns.Odd;
  const [row] = await db.$queryRaw`select ${sumProduct(code, weight)} a, ${sum("net.amount due")} b,
    ${sum('x"y')} c, ${sum("__proto__")} d from "odd.table name", (select 1.0 "x""y", 2.0 __proto__) t`;
  expect(row).toStrictEqual({
    a: fixed("4.50"),
    b: fixed("1.50"),
    c: fixed("1.0"),
    d: fixed("2.0"),
  });
});

test("helpers mix with the Sql of Prisma's CommonJS build", async () => {
  const { sqltag } = createRequire(import.meta.url)("@prisma/client/runtime/client");
  const doubled = sum(sqltag`${amount} * ${2}`);
  const rows = await db.$queryRaw(sqltag`select ${doubled} v from entry where id < ${3}`);
  expect(rows).toStrictEqual([{ v: fixed("6.60") }]);
});

test("a Fixed and a Decimal are bound with every digit, alone or in a list", async () => {
  for (const value of [fixed(BIG), new Prisma.Decimal(BIG)]) {
    const rows = [
      ...(await db.$queryRaw`select ${value}::numeric v`),
      ...(await db.$queryRawUnsafe("select ($1::numeric[])[1] v", [value])),
    ];
    expect(rows).toStrictEqual([{ v: fixed(BIG) }, { v: fixed(BIG) }]);
  }
});

test.each([
  ["first", (raw, calls) => [raw, ...calls]],
  ["last", (raw, calls) => [...calls, raw]],
])("every digit survives a batch with raw SQL %s", async (_, order) => {
  const [big, near] = [fixed(BIG), fixed("12345678901234567.88")];
  const raw = db.$executeRaw`update account set balance = ${new Prisma.Decimal(BIG)}::numeric - ${near} where id = 1`;
  const cursor = { accountId_amount: { accountId: 2, amount: near } };
  const results = await db.$transaction(
    order(raw, [
      db.entry.create({ data: { id: 4, accountId: 2, amount: near, list: [big] } }),
      db.account.update({
        where: { id: 2, balance: { in: [big] } },
        data: { balance: { decrement: near } },
      }),
      db.entry.findUnique({ where: cursor }),
    ]),
  );
  expect(results.filter((each) => each.id === 4)).toMatchObject(
    Array(2).fill({ amount: near, list: [big] }),
  );
  expect(await stored("account", "balance")).toEqual(["0.01", "0.01"]);
});

test("helpers also run on a client that is not extended", async () => {
  const [{ v }] = await stock.$queryRaw`select ${max(amount)} v from entry`;
  expect(v).toStrictEqual(new Prisma.Decimal(BIG));
});

describe("on a withFixed pool", () => {
  const pool = new pg.Pool({ connectionString: witness.url, max: 2 });
  afterAll(() => pool.end());
  const guarded = () => connect(undefined, withFixed(pool)).$extends(fixedExtension);

  test("a raw write is checked", async () => {
    const db = guarded();
    const refusal = { name: "FixedError", code: "SCALE_EXCEEDED", column: "entry.amount" };
    const put = (on, value) => on.$executeRaw`update entry set amount = ${value} where id = 1`;
    await expect(put(db, fixed("1.005"))).rejects.toMatchObject(refusal);
    await expect(
      db.$transaction([put(db, fixed("1.005")), db.note.deleteMany()]),
    ).rejects.toMatchObject(refusal);
    await expect(put(db, sql`amount * rate * 0.001`)).rejects.toMatchObject(refusal);
    await put(db, round(sql`amount * rate`, cents));
    await put(db, exact(sql`amount * ${fixed("2.2")}`, amount));
    await put(db, divide(amount, 2, cents));
    expect((await stored("entry", "amount"))[0]).toBe("0.60");
  });

  test("Prisma's own statements and the model methods pass as before", async () => {
    const db = guarded();
    const data = {
      amount: { divide: fixed("0.25") },
      rate: { increment: 1n },
      list: { push: "1.5" },
    };
    expect(await db.entry.update({ where: { id: 1 }, data })).toMatchObject({
      amount: fixed("4.40"),
      rate: fixed("1.5000"),
      list: [fixed("1.50")],
    });
    expect(await db.entry.max({ field: "amount" })).toStrictEqual(fixed(BIG));
    expect(await db.$queryRaw`select 2.30 v`).toStrictEqual([{ v: fixed("2.30") }]);
  });
});

test("a helper refuses arithmetic on a fractional number, and a cast to a float", () => {
  const refusal = (code) => expect.objectContaining({ code });
  expect(() => round(Prisma.sql`balance * ${0.1}`, cents)).toThrow(refusal("LOSSY_SOURCE"));
  expect(() => total(Prisma.sql`${0.1} * balance`)).toThrow(refusal("LOSSY_SOURCE"));
  for (const float of [Prisma.sql`balance::float8 * 2`, Prisma.sql`cast(balance as real)`]) {
    expect(() => exact(float, columns.Account.balance)).toThrow(refusal("UNCHECKED_WRITE"));
  }
  expect(round(Prisma.sql`balance * ${2}`, cents).values).toContain(2);
});

test("exact keeps a float out of its arithmetic", async () => {
  const set = (value) =>
    db.$executeRaw`update account set balance = ${exact(value, columns.Account.balance)} where id = 2`;
  await expect(set(sql`balance + pi()::text::numeric`)).rejects.toMatchObject({
    code: "SCALE_EXCEEDED",
  });
  await set(sql`balance + floor(id) - ${2}`);
  await set(sql`balance + abs(${fixed("-0.50")}) + id * ${fixed("0.25")}`);
  expect(await stored("account", "balance")).toEqual(["10.10", "12345678901234568.89"]);
});

test("a result with more decimals than its stated scale is refused", async () => {
  for (const value of [sum("rate", { scale: 1 }), sumProduct("rate", "amount", { scale: 0 })]) {
    await expect(select(value)).rejects.toMatchObject({ code: "SCALE_EXCEEDED" });
  }
});
