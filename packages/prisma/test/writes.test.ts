import { fixed } from "@pgfixed/core";
import { describe, expect, test } from "vitest";
import { BIG, ledger } from "./client.ts";
import { Prisma } from "./prisma/generated/client/client.ts";
import { fixedExtensionWith } from "./prisma/generated/fixed/index.ts";

const { db, stock, stored, statements, witness } = await ledger();
const where = { id: 1 };
const set = (data, on = db) => on.entry.update({ where, data });

test("8.7 is stored as 8.70, from every exact kind of value", async () => {
  for (const amount of [fixed("8.7"), "8.700", new Prisma.Decimal("8.7"), { set: fixed("8.7") }]) {
    await witness.query("update entry set amount = null");
    expect((await set({ amount })).amount).toStrictEqual(fixed("8.70"));
    expect((await stored("entry", "amount"))[0]).toBe("8.70");
  }
  expect((await set({ amount: 5n, rate: 7 })).rate).toStrictEqual(fixed("7.0000"));
});

test.each([
  ["SCALE_EXCEEDED", fixed("1.005")],
  ["SCALE_EXCEEDED", "1.005"],
  ["SCALE_EXCEEDED", new Prisma.Decimal("1.005")],
  ["SCALE_EXCEEDED", { toJSON: () => "1.005" }],
  ["SCALE_EXCEEDED", { set: fixed("1.005") }],
  ["PRECISION_EXCEEDED", fixed("1e17")],
  ["LOSSY_SOURCE", 0.1],
  ["LOSSY_SOURCE", { increment: 0.5 }],
  ["NOT_FINITE", Number.NaN],
  ["NOT_FINITE", new Prisma.Decimal("NaN")],
  ["INVALID_DECIMAL", "1,50"],
  ["INVALID_DECIMAL", true],
  ["INVALID_DECIMAL", { $type: "Decimal", value: "1.005" }],
  ["DIVISION_BY_ZERO", { divide: 0n }],
])("%s is raised before anything is sent (%#)", async (code, amount) => {
  await expect(set({ amount })).rejects.toMatchObject({ code, column: "Entry.amount" });
  expect(statements).toEqual([]);
});

test("data is checked however the object was made", async () => {
  const inherited = Object.create({ amount: "1.005" });
  for (const data of [inherited, { toJSON: () => ({ amount: "1.005" }) }]) {
    await expect(set(data)).rejects.toMatchObject({ code: "SCALE_EXCEEDED" });
  }
  await set(JSON.parse('{"__proto__": {"amount": "1.005"}}'));
  expect((await stored("entry", "amount"))[0]).toBe("1.10");
});

test("the caller's arguments are left as they were", async () => {
  const amount = fixed("1.5");
  const data = Object.freeze({ amount, list: Object.freeze([amount]) });
  expect((await set(data)).list).toStrictEqual([fixed("1.50")]);
});

// Each writes `amount` to an entry, starting from another model or from a bulk operation.
const account = (entries) => db.account.update({ where, data: { entries } });
const note = (entry) => db.note.update({ where, data: { entry } });
const fresh = { id: 9 };
const PATHS = {
  createMany: (data) => db.entry.createMany({ data: { ...fresh, accountId: 1, ...data } }),
  createManyAndReturn: (data) =>
    db.entry.createManyAndReturn({ data: [{ ...fresh, accountId: 1, ...data }] }),
  updateMany: (data) => db.entry.updateMany({ where, data }),
  updateManyAndReturn: (data) => db.entry.updateManyAndReturn({ where, data }),
  "upsert's create": (data) =>
    db.entry.upsert({ where: fresh, create: { ...fresh, accountId: 1, ...data }, update: {} }),
  "nested create": (data) => account({ create: [{ ...fresh, ...data }] }),
  "nested createMany": (data) => account({ createMany: { data: [{ ...fresh, ...data }] } }),
  "nested connectOrCreate": (data) =>
    account({ connectOrCreate: { where: fresh, create: { ...fresh, ...data } } }),
  "nested update": (data) => account({ update: [{ where, data }] }),
  "nested updateMany": (data) => account({ updateMany: { where, data } }),
  "nested upsert": (update) => account({ upsert: { where, create: fresh, update } }),
  "to-one update": (update) => note({ update }),
  "to-one update with data": (data) => note({ update: { where: { id: 3 }, data } }),
  "to-one upsert": (update) => note({ upsert: { create: { ...fresh, accountId: 1 }, update } }),
  "three deep": (data) => {
    const entries = { create: { ...fresh, ...data } };
    return db.tag.update({ where, data: { accounts: { create: { ...fresh, entries } } } });
  },
};

test.each(Object.entries(PATHS))("%s stores what fits and refuses the rest", async (_, write) => {
  await expect(write({ amount: fixed("1.005") })).rejects.toMatchObject({
    code: "SCALE_EXCEEDED",
    column: "Entry.amount",
  });
  expect(statements).toEqual([]);
  await write({ amount: fixed(`-${BIG}`) });
  expect(await stored("entry", "amount")).toContain(`-${BIG}`);
});

test("the filters of nested writes take a Fixed and refuse a float", async () => {
  await expect(account({ deleteMany: [{ amount: 1.1 }] })).rejects.toThrow("float");
  await account({
    deleteMany: { amount: { lt: fixed("1.105") } },
    connect: { accountId_amount: { accountId: 2, amount: fixed(BIG) } },
  });
  expect(await stored("entry", "account_id")).toEqual(["1", "1"]);
});

test("a list is checked item by item, when set and when pushed", async () => {
  await set({ list: { set: [fixed("1.1")] } });
  await set({ list: { push: fixed(BIG) } });
  await set({ list: { push: [fixed("3")] } });
  for (const list of [["1", "1.005"], { set: ["1.005"] }, { push: "1.005" }, { push: ["1.005"] }]) {
    await expect(set({ list })).rejects.toMatchObject({ code: "SCALE_EXCEEDED" });
  }
  expect((await stored("entry", "list"))[0]).toBe(`{1.10,${BIG},3.00}`);
});

describe("arithmetic on 1.10", () => {
  test.each([
    [{ increment: fixed(BIG) }, "12345678901234568.99"],
    [{ decrement: fixed("0.2500") }, "0.85"],
    [{ multiply: fixed("-3.00") }, "-3.30"],
    [{ divide: fixed("0.125") }, "8.80"],
    [{ divide: fixed("-0.01") }, "-110.00"],
    [{ divide: 1n }, "1.10"],
  ])("is sent as one statement where it is sure to fit (%#)", async (amount, result) => {
    expect((await set({ amount })).amount).toStrictEqual(fixed(result));
    expect(statements).toHaveLength(1);
  });

  test.each([
    [{ increment: fixed("1.005") }, "SCALE_EXCEEDED", "cannot hold 1.005"],
    [{ multiply: fixed("1.05") }, "UNCHECKED_WRITE", "round(…) or exact(…)"],
    [{ divide: 2n }, "UNCHECKED_WRITE", "divide(…)"],
    [{ divide: fixed("0.3") }, "UNCHECKED_WRITE", "divide(…)"],
  ])("is refused where Postgres could round (%#)", async (amount, code, fix) => {
    const message = expect.stringContaining(fix);
    await expect(set({ amount })).rejects.toMatchObject({ code, message, column: "Entry.amount" });
  });

  test("a bare numeric takes every product, and the quotients that end", async () => {
    await set({ bare: fixed("100000000000000000000.01") });
    expect((await set({ bare: { divide: 8n } })).bare.eq("12500000000000000000.00125")).toBe(true);
    await set({ bare: { multiply: fixed("0.3") } });
    expect((await stored("entry", "bare"))[0]).toBe("3750000000000000000.000375");
    await expect(set({ bare: { divide: 3n } })).rejects.toMatchObject({ code: "UNCHECKED_WRITE" });
  });

  test('computed: "allow" lets Postgres round, and lifts no other check', async () => {
    const lax = stock.$extends(fixedExtensionWith({ computed: "allow" }));
    expect((await set({ amount: { divide: 3n } }, lax)).amount).toStrictEqual(fixed("0.37"));
    await expect(set({ amount: fixed("1.005") }, lax)).rejects.toThrow("cannot hold 1.005");
    await expect(set({ amount: { multiply: 1.5 } }, lax)).rejects.toThrow("float");
    await expect(set({ amount: { divide: 3n } })).rejects.toThrow("could round");
    expect(() => fixedExtensionWith({ computed: true })).toThrow('"prove" or "allow"');
  });
});

test("a Json column keeps its numbers, and holds a Fixed as text", async () => {
  const meta = { amount: 1.005, price: fixed("2.30"), rate: { set: 0.1 } };
  expect((await set({ meta })).meta).toEqual({ ...meta, price: "2.30" });
  const filter = { meta: { path: ["amount"], equals: 1.005 } };
  expect(await db.entry.count({ where: filter })).toBe(1);
});

test("fields called data, create and toString are fields", async () => {
  const update = (note) => db.entry.update({ where: { id: 3 }, data: { note: { update: note } } });
  await update({ data: { count: 0.005, other: 1 } });
  await update({ data: { create: fixed("1.5") } });
  await update({ toString: fixed("2.5") });
  for (const unfit of [{ create: "1.005" }, { data: { count: "1.005" } }, { toString: "1.005" }]) {
    await expect(update(unfit)).rejects.toMatchObject({ code: "SCALE_EXCEEDED" });
  }
  expect(await db.note.findFirst({ omit: { id: true, entryId: true } })).toEqual({
    data: { count: 0.005, other: 1 },
    count: fixed("2.30"),
    create: fixed("1.50"),
    toString: fixed("2.50"),
  });
});

test("a refusal in a batch transaction writes nothing", async () => {
  const batch = (amount) => db.$transaction([set({ quantity: 9 }), set({ amount })]);
  await expect(batch(fixed("1.005"))).rejects.toMatchObject({ code: "SCALE_EXCEEDED" });
  expect((await stored("entry", "quantity"))[0]).toBe("3");
  expect((await batch(fixed("7")))[1]).toMatchObject({ quantity: 9, amount: fixed("7.00") });
});

test("Prisma's own errors stay Prisma's", async () => {
  await expect(set({ amount: fixed("2.20") })).rejects.toMatchObject({ code: "P2002" });
  await expect(set({ amuont: 1 })).rejects.toBeInstanceOf(Prisma.PrismaClientValidationError);
});
