import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { fixed } from "@pgfixed/core";
import { withFixed } from "@pgfixed/prisma";
import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { describe, expect, onTestFinished, test } from "vitest";
import { BIG, ledger } from "./client.ts";
import { PrismaClient } from "./prisma/generated/client/client.ts";
import { fixedExtension, fixedExtensionWith } from "./prisma/generated/fixed/index.ts";

const { adapter, stock, stored, witness } = await ledger();
const client = (options, on = adapter()) => new PrismaClient({ adapter: withFixed(on, options) });
const base = client();
const db = base.$extends(fixedExtension);
const where = { id: 1 };
const set = (on, amount) => on.entry.update({ where, data: { amount }, select: { amount: true } });
const first = async () => (await stored("entry", "amount"))[0];
const refusal = (call) =>
  call.then(
    () => expect.unreachable("It was not refused."),
    (error) => error,
  );

function single(options) {
  const pool = new pg.Pool({ connectionString: witness.url, max: 1 });
  onTestFinished(() => pool.end());
  return client({}, new PrismaPg(pool, { schema: witness.schema, ...options })).$extends(
    fixedExtension,
  );
}

test("raw SQL is checked, by every method", async () => {
  const bad = fixed("1.005");
  for (const call of [
    db.$executeRaw`update entry set amount = ${bad}`,
    db.$queryRaw`update entry set amount = ${bad} returning id`,
    db.$executeRawUnsafe("update entry set amount = $1", bad),
    db.$queryRawUnsafe("update entry set amount = 1.005 returning id"),
    db.$executeRaw`update entry set amount = amount + ${bad}`,
  ]) {
    expect(await refusal(call)).toMatchObject({
      name: "FixedError",
      code: "SCALE_EXCEEDED",
      column: "entry.amount",
    });
  }
  expect((await refusal(db.$executeRaw`update entry set amount = ${0.1}`)).code).toBe(
    "LOSSY_SOURCE",
  );
  expect(await db.$executeRaw`update entry set amount = ${fixed("1.5")} where id = 1`).toBe(1);
  expect(await first()).toBe("1.50");
  expect(await db.$queryRaw`select ${fixed("2.30")}::numeric v`).toStrictEqual([
    { v: fixed("2.30") },
  ]);
});

test("a Fixed is not rounded into a float column", async () => {
  await witness.query("create table gauge as select 0::real as v");
  const write = (value) => db.$executeRaw`update gauge set v = ${value}`;
  expect((await refusal(write(fixed("1234567.89")))).name).toBe("FixedError");
  expect(await write(1234567.89)).toBe(1);
});

test("a client with no extension is checked too", async () => {
  expect((await refusal(set(client(), "1.005"))).code).toBe("SCALE_EXCEEDED");
  expect(await first()).toBe("1.10");
});

test("a column that is narrower than the schema says is not rounded into", async () => {
  await witness.query("alter table entry alter rate type numeric(10,2)");
  onTestFinished(() => witness.query("alter table entry alter rate type numeric(10,4)"));
  const update = client()
    .$extends(fixedExtension)
    .entry.update({ where, data: { rate: fixed("1.2345") } });
  expect(await refusal(update)).toMatchObject({ code: "SCALE_EXCEEDED", column: "entry.rate" });
});

test("the server's own errors are Prisma's, as on the stock client", async () => {
  for (const call of [
    (on) => on.account.create({ data: { id: 1 } }),
    (on) => on.$executeRaw`update nowhere set amount = 1`,
    (on) => on.$executeRaw`update entry set amount = = 1`,
  ]) {
    const [ours, theirs] = [await refusal(call(db)), await refusal(call(stock))];
    expect([ours.name, ours.code]).toEqual([theirs.name, theirs.code]);
    expect(ours.message.split("\n").at(-1)).toBe(theirs.message.split("\n").at(-1));
  }
});

test("a script that makes a table is checked part by part, and is all or nothing", async () => {
  const script = (v) =>
    db.$executeRawUnsafe(`create table made (v numeric(5,2)); insert into made values (${v})`);
  expect((await refusal(script("1.005"))).code).toBe("SCALE_EXCEEDED");
  await script("1.5");
  expect(await witness.query("select v from made")).toEqual([{ v: "1.50" }]);
});

test("a named statement is prepared anew once its column is no longer a float", async () => {
  const named = single({ statementNameGenerator: ({ sql }) => `s${sql.length}` });
  await named.$executeRaw`create table floating as select 0::real as v`;
  const write = (text) => named.$executeRaw`update floating set v = ${text}`;
  await write("1");
  await named.$executeRaw`alter table floating alter v type numeric(19,4)`;
  await write("12345.67");
  expect(await witness.query("select v from floating")).toEqual([{ v: "12345.6700" }]);
});

test("it takes only a Postgres adapter, once, with known options", () => {
  expect(() => withFixed(new pg.Pool())).toThrow("takes a Prisma driver adapter");
  expect(() => withFixed({ provider: "mysql", connect() {} })).toThrow('not "mysql"');
  expect(() => withFixed(withFixed(adapter()))).toThrow("already");
  expect(() => withFixed(adapter(), { computed: "round" })).toThrow("computed is");
  expect(withFixed(adapter())).toBeInstanceOf(PrismaPg);
});

describe("on 1.10", () => {
  test.each([
    [{ multiply: fixed("1.5") }, "1.65"],
    [{ divide: 2n }, "0.55"],
    [{ divide: 11n }, "0.10"],
  ])("%o runs, as its result fits", async (operation, expected) => {
    expect(await set(db, operation)).toStrictEqual({ amount: fixed(expected) });
  });

  test.each([{ multiply: fixed("1.05") }, { divide: 3n }, { increment: fixed("0.005") }])(
    "%o fails",
    async (operation) => {
      expect((await refusal(set(db, operation))).code).toBe("SCALE_EXCEEDED");
      expect(await first()).toBe("1.10");
    },
  );

  test("updateMany, upsert and a nested update are checked in the same way", async () => {
    const calls = (data) => [
      db.entry.updateMany({ where, data }),
      db.entry.upsert({ where, create: { id: 1, accountId: 1 }, update: data }),
      db.account.update({ where, data: { entries: { update: { where, data } } } }),
    ];
    for (const call of calls({ amount: { multiply: fixed("1.05") } })) {
      expect((await refusal(call)).code).toBe("SCALE_EXCEEDED");
    }
    await witness.query("update entry set amount = 8 where id = 1");
    for (const call of calls({ amount: { multiply: fixed("1.5") } })) await call;
    expect(await first()).toBe("27.00");
  });

  test('"prove" refuses a product that only happens to fit', async () => {
    const proving = client({ computed: "prove" }).$extends(fixedExtension);
    for (const call of [
      set(proving, { multiply: fixed("1.5") }),
      proving.$executeRaw`update entry set amount = amount * 1.5 where id = 1`,
      set(db.$extends(fixedExtensionWith({ computed: "prove" })), { multiply: fixed("1.5") }),
    ]) {
      expect((await refusal(call)).code).toBe("UNCHECKED_WRITE");
    }
    expect(await set(proving, { multiply: 3n })).toStrictEqual({ amount: fixed("3.30") });
  });

  test('"allow" lets Postgres round, unless the extension is stricter', async () => {
    const rounding = client({ computed: "allow" });
    const stricter = rounding.$extends(fixedExtensionWith({ computed: "check" }));
    const multiply = fixed("1.05");
    expect((await refusal(set(stricter, { multiply }))).code).toBe("UNCHECKED_WRITE");
    await set(rounding.$extends(fixedExtension), { multiply });
    expect(await first()).toBe("1.16");
  });
});

describe("a trial run", () => {
  const heard = [];
  const options = { enforce: false, onRefusal: (each) => heard.push(each) };
  const reports = () => heard.splice(0).map((r) => [r.outcome, r.code, r.column, r.statement]);

  test("stores what the stock client would, and reports each write once", async () => {
    const trial = client(options).$extends(fixedExtension);
    expect(await set(trial, fixed("1.005"))).toStrictEqual({ amount: fixed("1.01") });
    await trial.$executeRaw`update entry set amount = ${fixed("2.005")} where id = 1`;
    await set(trial, 0.1);
    await set(trial, { multiply: fixed("1.05") });
    expect(await first()).toBe("0.11");
    expect(reports()).toEqual([
      ["wouldRefuse", "SCALE_EXCEEDED", "entry.amount", expect.stringMatching(/^UPDATE /)],
      [
        "wouldRefuse",
        "SCALE_EXCEEDED",
        "entry.amount",
        "update entry set amount = $1 where id = 1",
      ],
      ["wouldRefuse", "LOSSY_SOURCE", "Entry.amount", "entry.update"],
      ["unproved", "UNCHECKED_WRITE", "entry.amount", expect.stringMatching(/^UPDATE /)],
    ]);
  });

  test("works with the extension alone, and tells the diagnostics channel", async () => {
    const published = [];
    const listen = ({ column }) => published.push(column);
    subscribe("pgfixed:refusal", listen);
    onTestFinished(() => unsubscribe("pgfixed:refusal", listen));
    await set(stock.$extends(fixedExtensionWith(options)), fixed("1.005"));
    expect(await first()).toBe("1.01");
    expect(reports()).toEqual([["wouldRefuse", "SCALE_EXCEEDED", "Entry.amount", "entry.update"]]);
    expect(published).toEqual(["Entry.amount"]);
  });

  test("once it ends, onRefusal hears of each refusal once", async () => {
    const enforcing = client({ onRefusal: options.onRefusal }).$extends(fixedExtension);
    await refusal(set(enforcing, fixed("1.005")));
    await refusal(enforcing.$executeRaw`update entry set amount = 1.005`);
    await refusal(set(enforcing, { divide: 3n }));
    expect(reports().map(([outcome]) => outcome)).toEqual(["refused", "refused", "refused"]);
  });
});

test("under redact no error or report holds an amount", async () => {
  const heard = [];
  const quiet = client({ redact: true, onRefusal: (r) => heard.push(r) }).$extends(fixedExtension);
  const alone = stock.$extends(fixedExtensionWith({ redact: true }));
  const secret = fixed("4242.425");
  await witness.query("update entry set amount = 4242.42 where id = 1");
  for (const call of [
    set(quiet, secret),
    set(quiet, 4242.42),
    set(quiet, { multiply: fixed("1.0001") }),
    quiet.$executeRaw`update entry set amount = ${secret}`,
    quiet.$executeRaw`update entry set amount = 4242.425`,
    quiet.entry.findMany({ where: { amount: { gt: 4242.42 } } }),
    set(alone, secret),
    set(alone, { multiply: secret }),
  ]) {
    const error = await refusal(call);
    expect(error.column).toMatch(/^entry\.amount$/i);
    expect(`${error.stack} ${error.cause?.message}`).not.toContain("4242");
  }
  expect(heard).toHaveLength(6);
  expect(heard.map((r) => r.message + r.statement).join()).not.toContain("4242");
});

test("the aggregates are exact on a subclass that makes its own adapter", async () => {
  class Service extends PrismaClient {
    db = this.$extends(fixedExtension);
    constructor() {
      super({ adapter: withFixed(adapter()) });
    }
  }
  const { db: own } = new Service();
  expect(await own.entry.max({ field: "amount" })).toStrictEqual(fixed(BIG));
});
