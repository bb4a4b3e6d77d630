import { fixed } from "@pgfixed/core";
import { withFixed } from "@pgfixed/drizzle";
import { testDatabase } from "@pgfixed/test-postgres/vitest";
import { sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/neon-http";
import { beforeEach, expect, test } from "vitest";
import { account, all, BIG, entry, expectRefusal, isDrizzle1, RESET } from "./ledger.ts";
import { neonOn } from "./neon.ts";

const server = await testDatabase();
const { client, requests } = neonOn(server.url);
const db = withFixed(drizzle({ client }));
beforeEach(async () => {
  await server.query(RESET);
  requests.length = 0;
});

const stored = async () =>
  (await server.query("select balance, amount from account, entry")).flatMap(Object.values);
const rawSet = (text, on = db) => on.execute(sql`update entry set amount = ${fixed(text)}`);
const empty = () => db.update(account).set({ balance: fixed("0.00") });

test.each([
  ["hand-written SQL", () => rawSet("1.005")],
  ["a builder's value", () => db.update(entry).set({ amount: fixed("1.005") })],
  ["a check in the server", () => db.update(entry).set({ amount: sql`amount * rate` })],
])("a batch keeps nothing when %s does not fit", async (_, unfit) => {
  await expectRefusal(() => db.batch([empty(), unfit()]), "SCALE_EXCEEDED", "entry.amount");
  expect(await stored()).toEqual([BIG, "10.10"]);
});

test("a batch that fits gives each statement's result, in one request", async () => {
  const send = () =>
    db.batch([rawSet("1.5"), empty().returning(), db.select({ list: entry.list }).from(entry)]);
  await send();
  requests.length = 0;
  const [raw, returned, selected] = await send();
  expect(requests).toHaveLength(1);
  expect(raw.rowCount).toBe(1);
  expect(returned).toStrictEqual([{ id: 1, balance: fixed("0.00") }]);
  expect(selected).toStrictEqual([{ list: all("1.10") }]);
  expect(await stored()).toEqual(["0.00", "1.50"]);
});

test("a batch is checked by the search_path that it sets", async () => {
  const tenant = `${server.schema}_neon`;
  await server.query(`create schema ${tenant};
    create table ${tenant}.entry as select 0::numeric(9,1) as amount`);
  const enter = () =>
    db.select({ _: sql`set_config('search_path', ${tenant}, true)` }).from(sql`(values (1)) v`);
  const local = () => db.execute(sql`select set_config('search_path', ${tenant}, true)`);
  await rawSet("1.25");
  await expectRefusal(() => db.batch([local(), rawSet("1.25")]), "SCALE_EXCEEDED");
  await expectRefusal(() => db.batch([enter(), rawSet("1.25")]), "UNCHECKED_WRITE");
  await db.batch([local(), rawSet("1.2")]);
  expect(await server.query(`table ${tenant}.entry`)).toEqual([{ amount: "1.2" }]);
  await server.query(`drop schema ${tenant} cascade`);
});

test("execute gives every digit of a numeric[], and other types as Drizzle does", async () => {
  const others = sql`select 1 as a, true as a, now()::date as day, null::int as none, '{"a":1}'::json`;
  const list = () => db.execute(sql`select array[balance, null] as list from account`);
  const exact = isDrizzle1 ? [BIG, null] : `{${BIG},NULL}`;
  expect((await list()).rows).toEqual([{ list: exact }]);
  expect((await db.batch([list()]))[0].rows).toEqual([{ list: exact }]);
  const { rows } = await drizzle({ client }).execute(others);
  expect((await db.execute(others)).rows).toEqual(rows);
  expect((await db.batch([db.execute(others)]))[0].rows).toEqual(rows);
});

test("$withAuth is checked too, and asks the catalog with its token", async () => {
  const authorised = withFixed(drizzle({ client })).$withAuth("token");
  await expectRefusal(() => rawSet("1.005", authorised), "SCALE_EXCEEDED");
  await rawSet("1.5", authorised);
  expect(new Set(requests.map((request) => request.authorization))).toEqual(
    new Set(["Bearer token"]),
  );
});
